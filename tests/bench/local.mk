EXTRA_DIST += tests/bench/timing.h

# A TRENTo event of 150 x 150 cells; a built-in one stands in if the file is not there.
BENCH_EVENT = $(abs_srcdir)/../shared/inputs/PbPb_b6.dat

PHONY_TARGETS += bench
bench: $(benchmarks) $(bin_PROGRAMS)
	@set -e; for program in $(benchmarks); do \
	  BENCH_EVENT='$(BENCH_EVENT)' ./$$program; done
	@rm -rf bench-output
benchmarks += tests/bench/bench_gas
tests_bench_bench_gas_LDADD = libvahydro.la
benchmarks += tests/bench/bench_functions
tests_bench_bench_functions_LDADD = lib/libinternal.la
benchmarks += tests/bench/bench_hadrons
tests_bench_bench_hadrons_LDADD = libvahydro.la

# The converged runs take most of the time, and are kept for the next call.
EXTRA_PROGRAMS += tests/bench/accuracy
tests_bench_accuracy_LDADD = lib/libinternal.la
CLEANFILES += converged-runs.bin
ACCURACY_EVENTS = 110
PHONY_TARGETS += accuracy
accuracy: tests/bench/accuracy$(EXEEXT)
	tests/bench/accuracy $(ACCURACY_EVENTS) converged-runs.bin
