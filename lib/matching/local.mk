pkginclude_HEADERS += include/vahydro/matching.h
library_sources += lib/matching/decompose.c lib/matching/frame.c lib/matching/frame.h \
  lib/matching/match.c lib/matching/match.h lib/matching/match_calls.c lib/matching/traceless.h
