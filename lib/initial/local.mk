pkginclude_HEADERS += include/vahydro/initial.h
library_sources += lib/initial/configurations.c lib/initial/system.c lib/initial/system.h \
  lib/initial/centrality.c lib/initial/centrality.h lib/initial/collision.c \
  lib/initial/collision.h lib/initial/event.c lib/initial/generator.c lib/initial/generator.h \
  lib/initial/nucleus.c lib/initial/nucleus.h lib/initial/profile.c lib/initial/recipe.c \
  lib/initial/recipe.h lib/initial/thickness.c lib/initial/thickness.h
