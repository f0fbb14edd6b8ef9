EXTRA_DIST += tests/bench/event.h tests/bench/release.sh tests/bench/timing.h
EXTRA_DIST += tests/bench/bench_ranks.sh

# A TRENTo event of 150 x 150 cells; a built-in one stands in if the file is not there.
BENCH_EVENT = $(abs_srcdir)/../shared/inputs/PbPb_b6.dat

# Release 1.0 is built here for the unit of time B, and the last one as a guard against regressions.
BENCH_RELEASE = $(abs_builddir)/bench-release
BENCH_LAST = $(abs_builddir)/bench-release-1.1

EXTRA_PROGRAMS += tests/bench/bench_runs
tests_bench_bench_runs_LDADD =
PHONY_TARGETS += bench
bench: tests/bench/bench_runs$(EXEEXT) $(benchmarks) $(bin_PROGRAMS) $(pkglibexec_PROGRAMS)
	@$(srcdir)/tests/bench/release.sh '$(abs_srcdir)' '$(BENCH_RELEASE)' a5967a6
	@$(srcdir)/tests/bench/release.sh '$(abs_srcdir)' '$(BENCH_LAST)' 39de8ee
	@set -e; export BENCH_EVENT='$(BENCH_EVENT)' BENCH_RELEASE='$(BENCH_RELEASE)' \
	  BENCH_LAST='$(BENCH_LAST)'; \
	  tests/bench/bench_runs; BENCH_B=$$(cat bench-unit); export BENCH_B; \
	  for program in $(benchmarks); do ./$$program; done
	@$(srcdir)/tests/bench/bench_ranks.sh ./vahydro-evolve
	@rm -rf bench-output bench-unit
benchmarks += tests/bench/bench_gas
tests_bench_bench_gas_LDADD = libvahydro.la
benchmarks += tests/bench/bench_functions
tests_bench_bench_functions_LDADD = lib/libinternal.la
benchmarks += tests/bench/bench_hadrons
tests_bench_bench_hadrons_LDADD = libvahydro.la

# The converged runs take most of the time, and are kept for the next call.
EXTRA_PROGRAMS += tests/bench/accuracy
tests_bench_accuracy_LDADD = lib/libinternal.la
CLEANFILES += converged-runs-*.bin
ACCURACY_SLICES = 1
ACCURACY_EVENTS = 100
ACCURACY_V2_ERROR = 0
PHONY_TARGETS += accuracy
accuracy: tests/bench/accuracy$(EXEEXT)
	tests/bench/accuracy $(ACCURACY_SLICES) $(ACCURACY_EVENTS) $(ACCURACY_V2_ERROR) \
	  converged-runs-$(ACCURACY_SLICES)-$(ACCURACY_V2_ERROR).bin
