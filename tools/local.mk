# Targets for contributors (doc/architecture.md). Building the library needs none of them.
EXTRA_DIST += tools/refresh.py tools/headers.py tools/excerpts.py tools/reference.py \
  tools/fortran.py tools/fortran_arguments.py tools/vahydro.f90.in tools/version_script.py \
  tools/abi.sh tools/count-tests.sh tools/layers.sh lib/vahydro.abi
PHONY_TARGETS += generate check-generated check-layers update-abi check-abi coverage
PYTHON = python3

generate:
	@$(PYTHON) -B $(srcdir)/tools/refresh.py

check-generated:
	@$(PYTHON) -B $(srcdir)/tools/refresh.py --check

check-layers:
	@$(srcdir)/tools/layers.sh

update-abi: libvahydro.la
	@$(srcdir)/tools/abi.sh update .libs/libvahydro.so

check-abi: libvahydro.la
	@$(srcdir)/tools/abi.sh check .libs/libvahydro.so

# A copy of the sources is built in ./coverage, so that this build stays as it is.
COVERAGE_FLOOR = 90
COVERAGE_FLAGS = -O1 -g
COVERAGE_LANE_FLAGS =
COVERAGE_CONFIGURE_FLAGS =
coverage:
	@command -v gcovr >/dev/null || { echo "make coverage needs gcovr" >&2; exit 1; }
	rm -rf coverage
	$(MAKE) distdir distdir=coverage
	cd coverage && ./configure -q --disable-static --disable-dependency-tracking --disable-openmp \
	  CC=gcc CFLAGS='$(COVERAGE_FLAGS) --coverage' LDFLAGS='$(COVERAGE_FLAGS) --coverage' \
	  SUNDIALS_CFLAGS='$(SUNDIALS_CFLAGS)' SUNDIALS_LIBS='$(SUNDIALS_LIBS)' \
	  SUNDIALS_RPATH='$(SUNDIALS_RPATH)' $(COVERAGE_CONFIGURE_FLAGS)
	$(MAKE) -C coverage $(lane_libraries) CFLAGS='$(COVERAGE_FLAGS) $(COVERAGE_LANE_FLAGS) --coverage'
	$(MAKE) -C coverage check VERBOSE=1
	cd coverage && gcovr -j 2 --filter lib/ \
	  --output lines.txt --print-summary --fail-under-line $(COVERAGE_FLOOR) lib

distclean-local:
	rm -rf coverage fuzzing
