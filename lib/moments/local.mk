pkginclude_HEADERS += include/vahydro/moments.h
library_sources += lib/moments/modes.c lib/moments/modes.h
library_sources += lib/moments/inversion.c lib/moments/distribution.c
library_sources += lib/moments/deviation.h lib/moments/negative.c
