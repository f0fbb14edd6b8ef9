pkginclude_HEADERS += include/vahydro/io.h

# Initial states and field tables.
library_sources += \
  lib/io/cells.c lib/io/cells.h \
  lib/io/eta_s.c \
  lib/io/formats.h \
  lib/io/header.c \
  lib/io/ipglasma.c \
  lib/io/names.c lib/io/names.h \
  lib/io/reader.c \
  lib/io/source.c lib/io/source.h \
  lib/io/table.c \
  lib/io/trento.c \
  lib/io/writer.c lib/io/writer.h

# Equations of state.

# Events of the generator.
library_sources += lib/io/generated_event.c

# Hadron lists.
library_sources += \
  lib/io/hadron_file.c lib/io/hadron_file.h \
  lib/io/hadron_reader.c \
  lib/io/hadrons_music.c \
  lib/io/hadrons_smash.c

# Surfaces and particles.
library_sources += lib/io/surface_writer.c
