pkginclude_HEADERS += include/vahydro/hadron_list.h
library_sources += lib/hadron_list/built_in_hadrons.c lib/hadron_list/hadron_channels.c \
  lib/hadron_list/hadron_draft.c lib/hadron_list/hadron_draft.h lib/hadron_list/hadron_gas.c \
  lib/hadron_list/hadron_list.c lib/hadron_list/hadron_list.h lib/hadron_list/isospin.c \
  lib/hadron_list/isospin.h lib/hadron_list/multiplets.c lib/hadron_list/multiplets.h \
  lib/hadron_list/particle_id.c lib/hadron_list/particle_id.h lib/hadron_list/qcd.c
