pkginclude_HEADERS += include/vahydro/rfunctions.h
library_sources += lib/integrals/r_moment.c lib/integrals/rfunctions.c
pkginclude_HEADERS += include/vahydro/gas.h
library_sources += lib/integrals/gas.c lib/integrals/gas.h lib/integrals/gas_integrals.c
library_sources += lib/integrals/polylog.c lib/integrals/polylog.h
library_sources += lib/integrals/radial.c lib/integrals/radial.h
library_sources += lib/integrals/moment_table.c lib/integrals/moment_table.h lib/integrals/densities.c
