unit_tests += tests/integrals/test_gas
EXTRA_DIST += tests/support/momenta.h
unit_tests += tests/integrals/test_r_moment
unit_tests += tests/integrals/test_rfunctions
unit_tests += tests/integrals/test_inverses
EXTRA_DIST += tests/integrals/oracle.h
