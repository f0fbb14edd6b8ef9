bin_PROGRAMS += vahydro-table
vahydro_table_SOURCES = examples/table/vahydro-table.c
vahydro_table_LDADD = examples/libsupport.la libvahydro.la
dist_man_MANS += doc/man/vahydro-table.1
