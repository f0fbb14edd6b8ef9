pkginclude_HEADERS += include/vahydro/io.h

# Initial states and field tables.
library_sources += \
  lib/io/cells.c lib/io/cells.h \
  lib/io/formats.c lib/io/formats.h \
  lib/io/lab_frame.c lib/io/lab_frame.h \
  lib/io/matrix.c lib/io/matrix.h \
  lib/io/music.c \
  lib/io/names.c lib/io/names.h \
  lib/io/pack.c lib/io/pack.h \
  lib/io/plane.c lib/io/plane.h \
  lib/io/reader.c lib/io/reader_settings.c \
  lib/io/restate.c lib/io/restate.h \
  lib/io/slices.c lib/io/slices.h \
  lib/io/source.c lib/io/source.h \
  lib/io/supermc.c \
  lib/io/table.c lib/io/table.h lib/io/table_writer.c \
  lib/io/tmunu.c \
  lib/io/trento.c \
  lib/io/viscosity.c \
  lib/io/writer.c lib/io/writer.h

# Equations of state.
pkginclude_HEADERS += include/vahydro/medium_io.h
library_sources += lib/io/medium_notes.c lib/io/medium_tables.c
library_sources += lib/io/eos_file.c

# Events of the generator.
library_sources += lib/io/generated_event.c

# A run's settings.
pkginclude_HEADERS += include/vahydro/settings.h
library_sources += lib/io/settings.c

# Hadron lists.
library_sources += \
  lib/io/hadron_file.c lib/io/hadron_file.h \
  lib/io/hadron_reader.c \
  lib/io/hadrons_music.c \
  lib/io/hadrons_smash.c

# Surfaces and particles.
pkginclude_HEADERS += include/vahydro/handover.h
library_sources += \
  lib/io/handover.c lib/io/handover.h \
  lib/io/particle_writer.c \
  lib/io/surface_reader.c \
  lib/io/surface_rows.c lib/io/surface_rows.h \
  lib/io/surface_writer.c
