check_LTLIBRARIES += tests/grid/libsetups.la
tests_grid_libsetups_la_SOURCES = tests/grid/setups.c tests/grid/setups.h
tests_grid_libsetups_la_LIBTOOLFLAGS = $(compile_once)
grid_test_libs = tests/grid/libsetups.la $(LDADD)

unit_tests += tests/grid/test_accuracy
tests_grid_test_accuracy_LDADD = $(grid_test_libs)
unit_tests += tests/grid/test_arguments
tests_grid_test_arguments_LDADD = $(grid_test_libs)
unit_tests += tests/grid/test_invariance
tests_grid_test_invariance_LDADD = $(grid_test_libs)
unit_tests += tests/grid/test_rhs
tests_grid_test_rhs_LDADD = $(grid_test_libs)
unit_tests += tests/grid/test_robustness
tests_grid_test_robustness_LDADD = $(grid_test_libs)
unit_tests += tests/grid/test_surface
tests_grid_test_surface_LDADD = $(grid_test_libs)

