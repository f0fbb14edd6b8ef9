unit_tests += tests/ode/test_ode
