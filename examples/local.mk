# What the programs share. A program links examples/libsupport.la and libvahydro.la.
noinst_LTLIBRARIES += examples/libsupport.la
examples_libsupport_la_SOURCES = examples/support/options.c examples/support/options.h
examples_libsupport_la_LIBTOOLFLAGS = $(compile_once)
include examples/flows/local.mk
