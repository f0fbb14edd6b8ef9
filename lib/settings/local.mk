pkginclude_HEADERS += include/vahydro/settings.h
library_sources += lib/settings/config.c lib/settings/config.h lib/settings/keys.c \
  lib/settings/keys.def lib/settings/keys.h lib/settings/medium.c lib/settings/medium.h \
  lib/settings/option.c lib/settings/option.h lib/settings/request.c lib/settings/request.h \
  lib/settings/settings.c lib/settings/settings.h
