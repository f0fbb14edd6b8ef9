unit_tests += tests/io/test_formats tests/io/test_slices tests/io/test_settings
tests_io_test_slices_SOURCES = tests/io/test_slices.c tests/io/slices_tables.c \
  tests/io/slices_cases.h
unit_tests += tests/io/test_decimal tests/io/test_foreign \
  tests/io/test_packs tests/io/test_table tests/io/test_writer
unit_tests += tests/io/test_hadron_files
script_tests += tests/io/locale.sh
EXTRA_DIST += tests/io/files.h tests/io/fuzz_readers.c

# Needs clang with libFuzzer and libomp. The corpus and any finding are left in ./fuzzing.
FUZZ_SECONDS = 300
PHONY_TARGETS += fuzz
fuzz: lib/libinternal.la
	$(MKDIR_P) fuzzing/corpus
	clang -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -std=c11 \
	  -I. $(AM_CPPFLAGS) $(srcdir)/tests/io/fuzz_readers.c $(srcdir)/lib/text/*.c $(srcdir)/lib/io/*.c \
	  $(srcdir)/lib/medium_io/*.c $(srcdir)/lib/handover/*.c $(srcdir)/lib/settings/*.c \
	  $(srcdir)/lib/measure/*.c $(srcdir)/lib/hadron_io/*.c $(srcdir)/lib/hadron_list/*.c $(srcdir)/lib/matter/eos*.c $(srcdir)/lib/matter/viscosity.c \
	  $(srcdir)/lib/initial/configurations.c $(srcdir)/lib/initial/nucleus.c \
	  lib/.libs/libinternal.a $(SUNDIALS_LIBS) $(SUNDIALS_RPATH) $(OPENMP_CFLAGS) -lm \
	  -o fuzzing/fuzz_readers
	cd fuzzing && nice ./fuzz_readers -max_total_time=$(FUZZ_SECONDS) -max_len=1500 -timeout=10 \
	  corpus $(abs_srcdir)/tests/data/inputs $(abs_srcdir)/tests/data/doubtful
