unit_tests += tests/integrals/test_gas
EXTRA_DIST += tests/support/momenta.h
