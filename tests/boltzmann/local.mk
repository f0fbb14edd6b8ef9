unit_tests += tests/boltzmann/test_boltzmann
tests_boltzmann_test_boltzmann_SOURCES = tests/boltzmann/test_boltzmann.c \
  tests/boltzmann/accuracy.c tests/boltzmann/conservation.c tests/boltzmann/suites.h \
  tests/boltzmann/cases.c tests/boltzmann/cases.h
tests_boltzmann_test_boltzmann_LDADD = $(grid_test_libs)

benchmarks += tests/bench/bench_boltzmann
tests_bench_bench_boltzmann_LDADD = tests/grid/libsetups.la libvahydro.la

# The data of doc/boltzmann.md. `make figures` runs the first.
EXTRA_PROGRAMS += tests/boltzmann/opacity_scan
tests_boltzmann_opacity_scan_LDADD = tests/grid/libsetups.la libvahydro.la
EXTRA_DIST += tests/boltzmann/error_sources.py
PHONY_TARGETS += error-sources
error-sources: libvahydro.la
	$(PYTHON) $(srcdir)/tests/boltzmann/error_sources.py .libs/libvahydro.so
