unit_tests += tests/hadrons/test_measurements
unit_tests += tests/hadrons/test_sampler
tests_hadrons_test_sampler_SOURCES = tests/hadrons/test_sampler.c tests/hadrons/sampler_cases.h \
  tests/hadrons/sampler_handover.c tests/hadrons/sampler_observables.c \
  tests/hadrons/sampler_quadrature.c tests/hadrons/surfaces.h
unit_tests += tests/hadrons/test_decays

# As `make fuzz`, for the readers of hadron lists.
EXTRA_DIST += tests/hadrons/fuzz_lists.c
PHONY_TARGETS += fuzz-lists
fuzz-lists: lib/libinternal.la
	$(MKDIR_P) fuzzing/lists
	clang -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -std=c11 \
	  $(AM_CPPFLAGS) $(srcdir)/tests/hadrons/fuzz_lists.c $(srcdir)/lib/hadron_io/*.c \
	  $(srcdir)/lib/matter/*.c $(srcdir)/lib/hadron_list/*.c $(srcdir)/lib/hadrons/decays.c \
	  lib/.libs/libinternal.a $(fuzz_openmp) -lm -o fuzzing/fuzz_lists
	cd fuzzing && nice ./fuzz_lists -max_total_time=$(FUZZ_SECONDS) -max_len=1500 -timeout=10 \
	  lists $(abs_srcdir)/tests/data/inputs
