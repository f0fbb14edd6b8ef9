pkginclude_HEADERS += include/vahydro/rfunctions.h include/vahydro/gas.h
library_sources += lib/integrals/angular_row.c lib/integrals/angular_row_fits.c \
  lib/integrals/angular_row_fits.h lib/integrals/array_form.h lib/integrals/densities.c \
  lib/integrals/fit_variables.h lib/integrals/gas.c lib/integrals/gas.h \
  lib/integrals/gas_integrals.c lib/integrals/inverse_fits.c lib/integrals/inverse_fits.h \
  lib/integrals/inverses.c lib/integrals/inverses.h lib/integrals/lane_array.h \
  lib/integrals/moment_table.c lib/integrals/moment_table.h lib/integrals/polar_rule.c \
  lib/integrals/polar_rule.h lib/integrals/polylog.c lib/integrals/polylog.h \
  lib/integrals/r_moment.c lib/integrals/radial.c lib/integrals/radial.h lib/integrals/rational.h \
  lib/integrals/rfunction_fits.c lib/integrals/rfunction_fits.h lib/integrals/rfunctions.c \
  lib/integrals/rfunctions.h lib/integrals/unrolled.h lib/integrals/xi_function.c \
  lib/integrals/xi_function.h
lane_sources += lib/integrals/inverses_lanes.c lib/integrals/xi_function_lanes.c
EXTRA_DIST += lib/integrals/generator/fits.py lib/integrals/generator/generate.py \
  lib/integrals/generator/rational.py lib/integrals/generator/state.py
