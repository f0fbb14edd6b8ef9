EXTRA_DIST += tests/bench/timing.h

PHONY_TARGETS += bench
bench: $(benchmarks) $(bin_PROGRAMS)
	@set -e; for program in $(benchmarks); do \
	  srcdir='$(abs_srcdir)' builddir='$(abs_builddir)' ./$$program; done
benchmarks += tests/bench/bench_gas
tests_bench_bench_gas_LDADD = libvahydro.la
benchmarks += tests/bench/bench_functions
tests_bench_bench_functions_LDADD = lib/libinternal.la
