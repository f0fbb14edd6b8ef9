library_sources += lib/cell/equations.h
