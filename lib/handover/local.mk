pkginclude_HEADERS += include/vahydro/handover.h
library_sources += lib/handover/handover.c lib/handover/handover.h lib/handover/particle_writer.c \
  lib/handover/surface_reader.c lib/handover/surface_rows.c lib/handover/surface_rows.h \
  lib/handover/surface_writer.c
