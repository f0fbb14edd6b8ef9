ACLOCAL_AMFLAGS = -I m4
AM_CPPFLAGS = -D_POSIX_C_SOURCE=200809L -I$(srcdir)/include -I$(srcdir)/lib -I$(srcdir)/examples \
  -I$(srcdir)/tests $(SUNDIALS_CFLAGS)
AM_CFLAGS = $(BASE_CFLAGS)
AM_LDFLAGS = $(OPENMP_CFLAGS) $(SUNDIALS_RPATH)

# Each folder's local.mk adds to these.
pkgincludedir = $(includedir)/vahydro
pkginclude_HEADERS = include/vahydro/vahydro.h
library_sources =
lane_sources =
bin_PROGRAMS =
noinst_LTLIBRARIES =
check_LTLIBRARIES =
check_PROGRAMS =
unit_tests =
script_tests =
benchmarks =
EXTRA_PROGRAMS = $(benchmarks)
dist_man_MANS =
CLEANFILES = $(EXTRA_PROGRAMS)
EXTRA_DIST = bootstrap
PHONY_TARGETS =

pkgconfig_DATA = vahydro.pc

include lib/local.mk
include examples/local.mk
include tests/local.mk
include doc/local.mk
include tools/local.mk

.PHONY: $(PHONY_TARGETS)
