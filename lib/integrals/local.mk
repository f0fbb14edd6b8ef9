pkginclude_HEADERS += include/vahydro/rfunctions.h
library_sources += lib/integrals/r_moment.c lib/integrals/rfunctions.c
