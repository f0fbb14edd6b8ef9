pkginclude_HEADERS += include/vahydro/rfunctions.h
