pkginclude_HEADERS += include/vahydro/fields.h
library_sources += lib/fields/admitted.c lib/fields/admitted.h lib/fields/fields.c \
  lib/fields/fields.h lib/fields/mesh.c lib/fields/mesh.h
