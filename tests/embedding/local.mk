# These tests build programs as a user would, in a scratch folder and through pkg-config: against
# the build folder in `make check`, and against the installed library in `make installcheck`.
embedding_tests = tests/embedding/c.sh tests/embedding/cmake.sh tests/embedding/cxx.sh \
  tests/embedding/fortran.sh tests/embedding/release_1_0.sh tests/embedding/static.sh \
  tests/embedding/symbols.sh tests/embedding/mpi.sh tests/embedding/release_1_1.sh \
  tests/embedding/simulation.sh
script_tests += $(embedding_tests)
EXTRA_DIST += tests/embedding/common.sh tests/embedding/installed_programs.sh \
  tests/embedding/installed_manual.sh \
  tests/embedding/checks.f90 tests/embedding/test_additions.f90 tests/embedding/test_module.f90 \
  tests/embedding/release_1_0.c tests/embedding/release_1_1.c tests/embedding/release_1_1.py \
  tests/embedding/old_release.sh tests/embedding/summary.c tests/embedding/summary.f90 \
  tests/embedding/inversion.f90 tests/open_mpi.sh

unit_tests += tests/embedding/test_null_files tests/embedding/test_threads \
  tests/embedding/test_traps
tests_embedding_test_traps_LDADD = $(grid_test_libs)
tests_embedding_test_threads_LDADD = $(grid_test_libs)
tests_embedding_test_threads_LDFLAGS = $(AM_LDFLAGS) -pthread

example_tools = CC='$(CC)' CXX='$(CXX)' FC='$(FC)' CMAKE='$(CMAKE)' PKG_CONFIG='$(PKG_CONFIG)' \
  LDFLAGS='$(LDFLAGS)' SUNDIALS_FLAGS='$(SUNDIALS_CFLAGS) $(SUNDIALS_RPATH) $(SUNDIALS_LIBS)' \
  MPI_FLAGS='$(MPI_CFLAGS) $(MPI_LIBS)'

installcheck-local:
	@export srcdir='$(abs_srcdir)' pkgconfigdir='$(pkgconfigdir)' bindir='$(bindir)' \
	  transform='$(transform)' $(features) $(example_tools) pythondir='$(pythondir)' \
	  docdir='$(docdir)'; \
	for script in tests/embedding/installed_manual.sh tests/embedding/installed_programs.sh \
	  $(embedding_tests) $(python_tests); do \
	  output=$$(bash "$(srcdir)/$$script" 2>&1); \
	  case $$? in \
	    0) echo "PASS: $$script" ;; \
	    77) echo "SKIP: $$script" ;; \
	    *) echo "$$output"; echo "FAIL: $$script"; exit 1 ;; \
	  esac; \
	done
