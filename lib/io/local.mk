pkginclude_HEADERS += include/vahydro/io.h
library_sources += lib/io/nucleus.c lib/io/nucleus.h \
  lib/io/cells.c lib/io/cells.h lib/io/formats.c lib/io/formats.h \
  lib/io/lab_frame.c lib/io/lab_frame.h lib/io/matrix.c lib/io/matrix.h lib/io/music.c \
  lib/io/pack.c lib/io/pack.h lib/io/plane.c lib/io/plane.h lib/io/reader.c \
  lib/io/reader_settings.c lib/io/restate.c lib/io/restate.h lib/io/slices.c lib/io/slices.h \
  lib/io/source.c lib/io/source.h lib/io/supermc.c lib/io/table.c lib/io/table.h \
  lib/io/table_writer.c lib/io/tmunu.c lib/io/trento.c lib/io/writer.c lib/io/writer.h
