unit_tests += tests/transport/test_medium
unit_tests += tests/transport/test_relaxation tests/transport/test_transport
unit_tests += tests/transport/test_closure
