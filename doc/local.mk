dist_doc_DATA =
dist_doc_DATA += doc/kinetic.md doc/misprints.md
dist_doc_DATA += doc/flows.md doc/validation.md
include doc/figures/local.mk
dist_doc_DATA += doc/formats.md doc/programs.md
dist_doc_DATA += doc/functions.md
dist_doc_DATA += doc/equations.md doc/grid.md
dist_doc_DATA += doc/api.md doc/architecture.md doc/embedding.md
