check_LTLIBRARIES += tests/grid/libsetups.la
tests_grid_libsetups_la_SOURCES = tests/grid/setups.c tests/grid/setups.h \
  tests/grid/space.c tests/grid/space.h tests/grid/compare.h
tests_grid_libsetups_la_LIBTOOLFLAGS = $(compile_once)
grid_test_libs = tests/grid/libsetups.la $(LDADD)

unit_tests += \
  tests/grid/test_accuracy \
  tests/grid/test_arguments \
  tests/grid/test_extremes \
  tests/grid/test_fast \
  tests/grid/test_front \
  tests/grid/test_invariance \
  tests/grid/test_matter \
  tests/grid/test_parts \
  tests/grid/test_rhs \
  tests/grid/test_robustness \
  tests/grid/test_space \
  tests/grid/test_surface
tests_grid_test_accuracy_LDADD = $(grid_test_libs)
tests_grid_test_arguments_LDADD = $(grid_test_libs)
tests_grid_test_extremes_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
tests_grid_test_extremes_LDADD = $(grid_test_libs)
tests_grid_test_fast_LDADD = $(grid_test_libs)
tests_grid_test_front_LDADD = $(grid_test_libs)
tests_grid_test_invariance_LDADD = $(grid_test_libs)
tests_grid_test_matter_LDADD = $(grid_test_libs)
tests_grid_test_parts_LDADD = $(grid_test_libs)
tests_grid_test_space_LDADD = $(grid_test_libs)
tests_grid_test_rhs_LDADD = $(grid_test_libs)
tests_grid_test_robustness_LDADD = $(grid_test_libs)
tests_grid_test_surface_LDADD = $(grid_test_libs)

check_PROGRAMS += tests/grid/soak
tests_grid_soak_SOURCES = tests/grid/soak.c tests/support/random.h
tests_grid_soak_LDADD = tests/grid/libsetups.la lib/libinternal.la
script_tests += tests/grid/short_soak.sh

# KIND:EVENTS, with the kinds of tests/grid/soak.c.
SOAK = pressure:1000 qcd:1000 fast:10000 3d:100
PHONY_TARGETS += soak
soak: tests/grid/soak$(EXEEXT)
	@set -e; for run in $(SOAK); do tests/grid/soak $${run#*:} $${run%:*}; done

benchmarks += tests/bench/bench_grid
tests_bench_bench_grid_LDADD = tests/grid/libsetups.la libvahydro.la
