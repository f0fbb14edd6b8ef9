flow_program_sources = examples/flows/flags.c examples/flows/flags.h \
  examples/flows/table.c examples/flows/table.h

bin_PROGRAMS += vahydro-bjorken
vahydro_bjorken_SOURCES = examples/flows/bjorken.c $(flow_program_sources)
vahydro_bjorken_LDADD = examples/libsupport.la libvahydro.la
