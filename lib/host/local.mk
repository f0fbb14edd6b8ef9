pkginclude_HEADERS += include/vahydro/host.h
library_sources += lib/host/host.c lib/host/host.h lib/host/host_calls.c \
  lib/host/paper_variables.c
lane_sources += lib/host/host_lanes.c
