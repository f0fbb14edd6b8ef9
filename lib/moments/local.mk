pkginclude_HEADERS += include/vahydro/moments.h
library_sources += lib/moments/deviation.h lib/moments/distribution.c lib/moments/inversion.c \
  lib/moments/modes.c lib/moments/modes.h lib/moments/negative.c
