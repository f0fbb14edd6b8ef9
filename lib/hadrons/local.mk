library_sources += lib/hadrons/decays.c lib/hadrons/decays.h
