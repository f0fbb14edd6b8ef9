unit_tests += tests/matter/test_medium tests/matter/test_eos tests/matter/test_eos_table
