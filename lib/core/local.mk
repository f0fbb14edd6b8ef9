pkginclude_HEADERS += include/vahydro/core.h
library_sources += lib/core/clock.h lib/core/constants.h lib/core/dispatch.c lib/core/dispatch.h \
  lib/core/hash.h lib/core/lanes.h lib/core/memory.c lib/core/memory.h lib/core/message.c \
  lib/core/message.h lib/core/pile.h lib/core/problem.h lib/core/random.h lib/core/status.c \
  lib/core/threads.c lib/core/threads.h lib/core/version.c
