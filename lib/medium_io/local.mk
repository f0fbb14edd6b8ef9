pkginclude_HEADERS += include/vahydro/medium_io.h
library_sources += lib/medium_io/eos_file.c lib/medium_io/medium_notes.c lib/medium_io/viscosity.c \
  lib/medium_io/viscosity.h
