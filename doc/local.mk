# The manual is installed in the layout of the sources, so that its links hold.
nobase_dist_doc_DATA += COPYING README.md \
  doc/api.md doc/architecture.md doc/boltzmann.md doc/embedding.md doc/equations.md doc/flows.md \
  doc/formats.md doc/functions.md doc/generator.md doc/grid.md doc/hadron-lists.md doc/hadrons.md \
  doc/kinetic.md doc/measurements.md doc/medium.md \
  doc/migrating.md doc/misprints.md doc/performance.md doc/primer.md \
  doc/programs.md doc/python.md doc/settings.md doc/simulation.md doc/tutorial.md doc/validation.md
nobase_doc_DATA = $(dist_man_MANS) $(pkginclude_HEADERS) tests/data/README \
  $(wildcard $(addprefix $(srcdir)/,tests/data/*.dat doc/figures/*.dat doc/figures/*.gp doc/figures/*.sh))

include doc/figures/local.mk
include doc/figures/alice.mk
