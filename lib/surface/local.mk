pkginclude_HEADERS += include/vahydro/surface.h
library_sources += lib/surface/box.c lib/surface/box.h lib/surface/isotherm.c \
  lib/surface/isotherm.h lib/surface/queue.c lib/surface/queue.h
