pkginclude_HEADERS += include/vahydro/measurements.h
library_sources += lib/measure/classes.c lib/measure/count.c lib/measure/estimate.c \
  lib/measure/estimate.h lib/measure/files.c lib/measure/moments.c lib/measure/rows.c \
  lib/measure/table.c lib/measure/table.h
