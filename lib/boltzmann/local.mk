pkginclude_HEADERS += include/vahydro/boltzmann.h
library_sources += lib/boltzmann/average.c lib/boltzmann/collision.c lib/boltzmann/collision.h \
  lib/boltzmann/directions.c lib/boltzmann/directions.h lib/boltzmann/distribution.c \
  lib/boltzmann/ellipsoid.c lib/boltzmann/ellipsoid.h lib/boltzmann/gas.c lib/boltzmann/gas.h \
  lib/boltzmann/kernels.h lib/boltzmann/landau.c lib/boltzmann/landau.h lib/boltzmann/linear.h \
  lib/boltzmann/step.c lib/boltzmann/stepper.c
lane_sources += lib/boltzmann/kernels_lanes.c
