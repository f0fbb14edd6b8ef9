unit_tests += tests/flows/test_bjorken tests/flows/test_bjorken_rhs tests/flows/test_gubser \
  tests/flows/test_handles
EXTRA_DIST += tests/flows/runs.h tests/flows/manual.h

benchmarks += tests/bench/bench_flows
tests_bench_bench_flows_LDADD = libvahydro.la
unit_tests += tests/flows/test_massive
unit_tests += tests/flows/test_bulk
