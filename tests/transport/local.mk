unit_tests += tests/transport/test_medium
