pkginclude_HEADERS += include/vahydro/medium.h
library_sources += lib/matter/boltzmann_gas.c lib/matter/boltzmann_gas.h lib/matter/eos.c \
  lib/matter/eos.h lib/matter/eos_point.h lib/matter/eos_rows.c lib/matter/eos_rows.h \
  lib/matter/eos_smoothing.c lib/matter/eos_smoothing.h lib/matter/eos_table.c \
  lib/matter/eos_table.h lib/matter/equilibrium.c lib/matter/lane_table.c lib/matter/lane_table.h \
  lib/matter/medium.c lib/matter/medium.h lib/matter/shared.h lib/matter/speed_moment.h \
  lib/matter/speed_moment_fits.c lib/matter/speed_moment_fits.h lib/matter/viscosity.c \
  lib/matter/viscosity.h lib/matter/viscosity_law.h
EXTRA_DIST += lib/integrals/generator/speed_moment.py
