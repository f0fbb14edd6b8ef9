bin_PROGRAMS += vahydro-table
vahydro_table_SOURCES = examples/table/vahydro-table.c
vahydro_table_LDADD = lib/libcommand.la libvahydro.la
dist_man_MANS += doc/man/vahydro-table.1
