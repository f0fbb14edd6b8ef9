pkginclude_HEADERS += include/vahydro/medium.h
library_sources += lib/transport/medium.c lib/transport/medium.h
library_sources += lib/transport/closure_values.h
pkginclude_HEADERS += include/vahydro/closure.h
library_sources += lib/transport/closure.c lib/transport/closure.h
pkginclude_HEADERS += include/vahydro/transport.h
library_sources += lib/transport/coefficients.c lib/transport/coefficients.h
library_sources += lib/transport/forces.c lib/transport/relaxation.c lib/transport/residual_moments.h
