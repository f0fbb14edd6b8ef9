# What both programs that make hadrons share. It goes before examples/libsupport.la.
noinst_LTLIBRARIES += examples/libhadrons.la
examples_libhadrons_la_SOURCES = examples/hadrons/report.c examples/hadrons/report.h
examples_libhadrons_la_LIBTOOLFLAGS = $(compile_once)

bin_PROGRAMS += vahydro-hadrons
vahydro_hadrons_SOURCES = examples/hadrons/vahydro-hadrons.c
vahydro_hadrons_LDADD = examples/libhadrons.la examples/libsupport.la libvahydro.la
dist_man_MANS += doc/man/vahydro-hadrons.1

# The manual's example, which tests/programs/hadrons.sh runs.
check_PROGRAMS += examples/hadrons/event_to_hadrons
examples_hadrons_event_to_hadrons_LDADD = libvahydro.la
