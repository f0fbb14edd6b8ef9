unit_tests += tests/matter/test_medium tests/matter/test_eos
