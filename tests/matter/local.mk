unit_tests += tests/matter/test_medium
