include examples/flows/local.mk
include examples/evolve/local.mk
include examples/hadrons/local.mk
include examples/table/local.mk

# Installed as source, beside the manual that quotes them.
nobase_dist_doc_DATA += examples/embedding/CMakeLists.txt examples/embedding/bjorken_and_grid.f90 \
  examples/embedding/first.c examples/embedding/gubser_host.cpp examples/embedding/own_cvode.c \
  examples/embedding/qcd_host.c examples/embedding/mpi_parts.c \
  examples/embedding/feed_down.c \
  examples/embedding/patches.c examples/embedding/inversion.c \
  examples/embedding/event.c examples/embedding/event.f90
