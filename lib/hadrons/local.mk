library_sources += lib/hadrons/batch.c lib/hadrons/decays.c lib/hadrons/decays.h \
  lib/hadrons/draw.c lib/hadrons/emitter.c lib/hadrons/emitter.h lib/hadrons/estimates.c \
  lib/hadrons/intake.c lib/hadrons/lottery.h lib/hadrons/outline.c lib/hadrons/outline.h lib/hadrons/sampler.c lib/hadrons/sampler.h \
  lib/hadrons/tally.c lib/hadrons/tally.h lib/hadrons/thermal.c lib/hadrons/thermal.h
pkginclude_HEADERS += include/vahydro/hadrons.h include/vahydro/observables.h
lane_sources += lib/hadrons/stretch_lanes.c
