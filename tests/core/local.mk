unit_tests += tests/core/test_core
