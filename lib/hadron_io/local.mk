library_sources += lib/hadron_io/hadron_file.c lib/hadron_io/hadron_file.h \
  lib/hadron_io/hadron_reader.c lib/hadron_io/hadrons_music.c lib/hadron_io/hadrons_smash.c
