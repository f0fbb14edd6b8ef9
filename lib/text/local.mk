library_sources += lib/text/decimal.c lib/text/decimal.h lib/text/document.c lib/text/document.h \
  lib/text/lines.c lib/text/lines.h lib/text/names.c lib/text/names.h lib/text/notes.c \
  lib/text/notes.h lib/text/number_text.h lib/text/row.c lib/text/row.h lib/text/sink.c \
  lib/text/sink.h lib/text/system_error.h
