pkginclude_HEADERS += include/vahydro/io.h
