unit_tests += tests/simulation/test_keys tests/simulation/test_simulation
EXTRA_DIST += tests/simulation/scratch.h
