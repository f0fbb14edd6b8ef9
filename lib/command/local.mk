# It has its own copy of the keys, for the programs that link the shared library.
noinst_LTLIBRARIES += lib/libcommand.la
lib_libcommand_la_SOURCES = lib/command/command.c lib/command/command.h \
  lib/settings/keys.c lib/settings/medium.c lib/settings/option.c
lib_libcommand_la_LIBTOOLFLAGS = $(compile_once)
job_sources = lib/command/request_line.c lib/command/request_line.h
