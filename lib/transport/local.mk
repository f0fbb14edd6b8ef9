library_sources += lib/transport/closure.c lib/transport/closure.h lib/transport/closure_array.h \
  lib/transport/closure_fits.c lib/transport/closure_fits.h lib/transport/closure_function_fits.c \
  lib/transport/closure_function_fits.h lib/transport/closure_values.h \
  lib/transport/coefficients.c lib/transport/coefficients.h lib/transport/forces.c \
  lib/transport/relaxation.c lib/transport/residual_moments.h
pkginclude_HEADERS += include/vahydro/closure.h include/vahydro/transport.h
lane_sources += lib/transport/closure_lanes.c
