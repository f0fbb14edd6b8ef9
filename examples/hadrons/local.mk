bin_PROGRAMS += vahydro-hadrons
vahydro_hadrons_SOURCES = examples/hadrons/vahydro-hadrons.c
vahydro_hadrons_LDADD = lib/libjobs.la $(job_libs)
dist_man_MANS += doc/man/vahydro-hadrons.1
