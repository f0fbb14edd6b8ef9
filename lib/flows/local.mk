pkginclude_HEADERS += include/vahydro/flows.h
library_sources += lib/flows/bjorken.c lib/flows/bjorken_rhs.c lib/flows/bulk.c lib/flows/bulk.h \
  lib/flows/gubser.c lib/flows/history.c lib/flows/history.h lib/flows/hydro.c lib/flows/hydro.h \
  lib/flows/kinetic.c lib/flows/massive.h lib/flows/massive_gas.c lib/flows/massive_hydro.c \
  lib/flows/massive_kinetic.c lib/flows/massless.h lib/flows/model.h lib/flows/model_run.c \
  lib/flows/model_run.h
