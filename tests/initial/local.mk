unit_tests += tests/initial/test_generator tests/initial/test_profile
