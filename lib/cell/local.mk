pkginclude_HEADERS += include/vahydro/host.h
library_sources += \
  lib/cell/equations.h \
  lib/cell/host.c lib/cell/host.h \
  lib/cell/host_calls.c \
  lib/cell/limiter.h \
  lib/cell/lines.h \
  lib/cell/motion.h \
  lib/cell/paper_variables.c \
  lib/cell/recovery.h \
  lib/cell/shear.h \
  lib/cell/spheroid.h \
  lib/cell/tensor.h \
  lib/cell/variables.h \
  lib/cell/waves.h
lane_sources += lib/cell/host_lanes.c
