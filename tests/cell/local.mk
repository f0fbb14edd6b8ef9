unit_tests += tests/cell/test_algebra tests/cell/test_cases tests/cell/test_motion
EXTRA_DIST += tests/cell/states.h

benchmarks += tests/bench/bench_host
tests_bench_bench_host_LDADD = libvahydro.la
