pkginclude_HEADERS += include/vahydro/medium.h
library_sources += lib/matter/medium.c lib/matter/medium.h

pkginclude_HEADERS += include/vahydro/hadron_list.h
library_sources += \
  lib/matter/built_in_hadrons.c \
  lib/matter/hadron_channels.c \
  lib/matter/hadron_draft.c lib/matter/hadron_draft.h \
  lib/matter/hadron_gas.c \
  lib/matter/hadron_list.c lib/matter/hadron_list.h \
  lib/matter/isospin.c lib/matter/isospin.h \
  lib/matter/multiplets.c lib/matter/multiplets.h \
  lib/matter/particle_id.c lib/matter/particle_id.h \
  lib/matter/qcd.c
library_sources += lib/matter/shared.h lib/matter/equilibrium.c
library_sources += lib/matter/eos.c lib/matter/eos.h lib/matter/eos_point.h
library_sources += lib/matter/boltzmann_gas.c lib/matter/boltzmann_gas.h
library_sources += lib/matter/viscosity.c lib/matter/viscosity.h lib/matter/viscosity_law.h
library_sources += lib/matter/speed_moment.h
library_sources += lib/matter/speed_moment_fits.c lib/matter/speed_moment_fits.h
EXTRA_DIST += lib/integrals/generator/speed_moment.py
library_sources += lib/matter/eos_table.c lib/matter/eos_table.h
library_sources += lib/matter/eos_rows.c lib/matter/eos_rows.h
library_sources += lib/matter/eos_smoothing.c lib/matter/eos_smoothing.h
library_sources += lib/matter/lane_table.c lib/matter/lane_table.h
