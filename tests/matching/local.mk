unit_tests += tests/matching/test_matching
