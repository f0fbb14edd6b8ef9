unit_tests += tests/matter/test_medium tests/matter/test_eos tests/matter/test_eos_table
unit_tests += tests/matter/test_hadron_list
