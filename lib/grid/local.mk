pkginclude_HEADERS += include/vahydro/fields.h include/vahydro/grid.h
library_sources += lib/grid/fields.h
