dist_doc_DATA =
dist_doc_DATA += doc/kinetic.md doc/misprints.md
