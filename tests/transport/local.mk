unit_tests += \
  tests/transport/test_closure \
  tests/transport/test_gas_arguments \
  tests/transport/test_relaxation \
  tests/transport/test_transport
