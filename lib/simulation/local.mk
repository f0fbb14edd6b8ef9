pkginclude_HEADERS += include/vahydro/simulation.h
library_sources += lib/simulation/advice.c lib/simulation/advice.h lib/simulation/checkpoint.c \
  lib/simulation/checkpoint.h lib/simulation/comparison.c lib/simulation/comparison.h \
  lib/simulation/event.c lib/simulation/event.h lib/simulation/fingerprint.c \
  lib/simulation/fingerprint.h lib/simulation/hadron_files.c lib/simulation/hadron_files.h \
  lib/simulation/history.c lib/simulation/history.h lib/simulation/load.c lib/simulation/load.h \
  lib/simulation/recorder.c lib/simulation/recorder.h lib/simulation/remarks.c \
  lib/simulation/remarks.h lib/simulation/results.c lib/simulation/sampling.c \
  lib/simulation/sampling.h lib/simulation/services.h lib/simulation/simulation.c \
  lib/simulation/stepping.c lib/simulation/stepping.h lib/simulation/stored.c \
  lib/simulation/stored.h lib/simulation/stored_list.c lib/simulation/stored_list.h \
  lib/simulation/summary.c lib/simulation/summary.h lib/simulation/supplies.c \
  lib/simulation/supplies.h lib/simulation/text_input.c lib/simulation/text_input.h
