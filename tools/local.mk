# Targets for contributors (doc/architecture.md). Building the library needs none of them.
EXTRA_DIST += tools/refresh.py tools/headers.py tools/excerpts.py tools/reference.py \
  tools/fortran.py tools/fortran_arguments.py tools/vahydro.f90.in tools/version_script.py \
  tools/abi.sh tools/circles.sh tools/count-tests.sh tools/layers.sh lib/vahydro.abi
PHONY_TARGETS += generate check-generated check-layers update-abi check-abi coverage coverage-report
script_tests += tests/tools/circles.sh
EXTRA_DIST += tests/tools/configure.sh
EXTRA_DIST += tools/python_module.py tools/settings.py

generate:
	@$(PYTHON) -B $(srcdir)/tools/refresh.py

check-generated:
	@$(PYTHON) -B $(srcdir)/tools/refresh.py --check

check-layers: all
	@$(srcdir)/tools/layers.sh
	@$(srcdir)/tools/circles.sh $(srcdir) lib examples

update-abi: libvahydro.la
	@$(srcdir)/tools/abi.sh update .libs/libvahydro.so

check-abi: libvahydro.la
	@$(srcdir)/tools/abi.sh check .libs/libvahydro.so

# Atomic counters, which -pthread would bring, make the tests many times slower. Plain ones lose
# counts where threads meet, so the counts of these tests are set aside.
threaded_logs = tests/embedding/test_threads.log tests/grid/test_parts.log tests/python/package.log
AM_TESTS_ENVIRONMENT += $(if $(filter $(threaded_logs),$@),export GCOV_PREFIX='$(abs_builddir)/uncounted';)

# A copy of the sources is built in ./coverage, so that this build stays as it is.
coverage:
	@command -v gcovr >/dev/null || { echo "make coverage needs gcovr" >&2; exit 1; }
	rm -rf coverage
	$(MAKE) distdir distdir=coverage
	cd coverage && ./configure -q --disable-static --disable-dependency-tracking --disable-openmp \
	  CC=gcc CFLAGS='-O1 --coverage -fprofile-update=single' LDFLAGS=--coverage \
	  SUNDIALS_CFLAGS='$(SUNDIALS_CFLAGS)' SUNDIALS_LIBS='$(SUNDIALS_LIBS)' \
	  SUNDIALS_RPATH='$(SUNDIALS_RPATH)'
	$(MAKE) -C coverage
	$(MAKE) -C coverage check CFLAGS=-O2
	$(MAKE) -C coverage coverage-report

# For a build with --coverage whose tests have run. lines.txt lists the lines that were missed.
COVERAGE_FLOOR = 95
coverage-report:
	gcovr --root '$(abs_srcdir)' --filter '$(abs_srcdir)/lib/' --output lines.txt --print-summary \
	  --fail-under-line $(COVERAGE_FLOOR) lib

distclean-local:
	rm -rf coverage fuzzing uncounted
