pkginclude_HEADERS += include/vahydro/grid.h
library_sources += lib/grid/advance.c lib/grid/balance.c lib/grid/bands.c lib/grid/bands.h \
  lib/grid/bdf.c lib/grid/faces.h lib/grid/fast.h lib/grid/freeze_out.c lib/grid/freeze_out.h \
  lib/grid/incoming.h lib/grid/observe.c lib/grid/observe.h lib/grid/parts.c lib/grid/parts.h \
  lib/grid/quantities.c lib/grid/quantities.h lib/grid/regrid.c lib/grid/resample.c lib/grid/run.c \
  lib/grid/run.h lib/grid/run_sweep.c lib/grid/run_sweep.h lib/grid/runge_kutta.c \
  lib/grid/settings.c lib/grid/stages.h lib/grid/start.c lib/grid/state_vector.c \
  lib/grid/state_vector.h lib/grid/strip.h lib/grid/sweep.h lib/grid/transfer.c \
  lib/grid/trim.c lib/grid/window.h
lane_sources += lib/grid/measure_lanes.c lib/grid/rates_lanes.c lib/grid/recover_lanes.c \
  lib/grid/stage_lanes.c lib/grid/sweep_lanes.c
