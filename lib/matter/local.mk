pkginclude_HEADERS += include/vahydro/medium.h
library_sources += lib/matter/medium.c lib/matter/medium.h
