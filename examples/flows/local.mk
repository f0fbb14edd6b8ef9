flow_program_sources = examples/flows/flags.c examples/flows/flags.h \
  examples/flows/table.c examples/flows/table.h

bin_PROGRAMS += vahydro-bjorken
vahydro_bjorken_SOURCES = examples/flows/bjorken.c $(flow_program_sources)
vahydro_bjorken_LDADD = lib/libcommand.la libvahydro.la
dist_man_MANS += doc/man/vahydro-bjorken.1

bin_PROGRAMS += vahydro-gubser
vahydro_gubser_SOURCES = examples/flows/gubser.c $(flow_program_sources)
vahydro_gubser_LDADD = lib/libcommand.la libvahydro.la
dist_man_MANS += doc/man/vahydro-gubser.1
