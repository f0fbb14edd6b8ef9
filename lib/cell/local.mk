library_sources += lib/cell/equations.h lib/cell/inertia.h lib/cell/limiter.h lib/cell/lines.h \
  lib/cell/matter.h lib/cell/moments.h lib/cell/motion.h lib/cell/plane_root.h lib/cell/recovery.h \
  lib/cell/relaxation.h lib/cell/shear.h lib/cell/spheroid.h lib/cell/stress.h lib/cell/tensor.h \
  lib/cell/variables.def lib/cell/variables.h lib/cell/vectors.h lib/cell/waves.h
