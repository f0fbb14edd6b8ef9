library_sources += lib/ode/ode.c lib/ode/ode.h lib/ode/vector.c lib/ode/vector.h
