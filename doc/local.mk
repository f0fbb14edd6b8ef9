dist_doc_DATA = \
  doc/api.md doc/architecture.md doc/embedding.md doc/equations.md doc/flows.md doc/formats.md \
  doc/functions.md doc/grid.md doc/kinetic.md doc/misprints.md doc/performance.md doc/programs.md \
  doc/settings.md doc/simulation.md doc/validation.md
dist_doc_DATA += doc/medium.md

dist_doc_DATA += doc/generator.md doc/hadron-lists.md

dist_doc_DATA += doc/hadrons.md

dist_doc_DATA += doc/boltzmann.md

include doc/figures/local.mk
include doc/figures/alice.mk
dist_doc_DATA += doc/migrating.md doc/primer.md doc/python.md
dist_doc_DATA += doc/tutorial.md
