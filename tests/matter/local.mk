unit_tests += tests/matter/test_medium tests/matter/test_eos tests/matter/test_eos_table
unit_tests += tests/matter/test_hadron_list tests/matter/test_medium_io
EXTRA_DIST += tests/matter/sampled_rows.h
