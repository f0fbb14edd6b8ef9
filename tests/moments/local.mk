unit_tests += tests/moments/test_moments
