library_sources += lib/team/gather.c lib/team/gather.h lib/team/memory.c lib/team/memory.h \
  lib/team/part.c lib/team/part.h lib/team/team.h
