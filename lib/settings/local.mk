pkginclude_HEADERS += include/vahydro/settings.h
library_sources += lib/settings/settings.c
