pkginclude_HEADERS += include/vahydro/io.h
io_sources = \
  lib/io/cells.c lib/io/cells.h \
  lib/io/decimal.c lib/io/decimal.h \
  lib/io/eta_s.c \
  lib/io/header.c \
  lib/io/ipglasma.c \
  lib/io/lines.c lib/io/lines.h \
  lib/io/names.c \
  lib/io/notes.c lib/io/notes.h \
  lib/io/reader.c lib/io/reader.h \
  lib/io/row.c lib/io/row.h \
  lib/io/sink.c lib/io/sink.h \
  lib/io/source.c \
  lib/io/system_error.h \
  lib/io/table.c \
  lib/io/trento.c \
  lib/io/writer.c
library_sources += $(io_sources)
