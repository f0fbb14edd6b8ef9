ACLOCAL_AMFLAGS = -I m4
# With -std=c11, Linux hides POSIX unless asked. _POSIX_C_SOURCE would hide flock and more on macOS
# and FreeBSD, which ignore this macro.
AM_CPPFLAGS = -D_DEFAULT_SOURCE -I$(srcdir)/include -I$(srcdir)/lib -I$(srcdir)/examples \
  -I$(srcdir)/tests $(SUNDIALS_CFLAGS)
AM_CFLAGS = $(BASE_CFLAGS) $(SCALAR_CFLAGS)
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
nobase_dist_doc_DATA =
CLEANFILES = $(EXTRA_PROGRAMS)
EXTRA_DIST = bootstrap
PHONY_TARGETS =

# `make install prefix=P` overrides the folders that configure chose, so this is written by make. It
# is touched only when it changes, and then the library and the programs are linked for their new place.
pkgconfig_DATA = vahydro.pc
EXTRA_DIST += vahydro.pc.in
DISTCLEANFILES = vahydro.pc
PHONY_TARGETS += always
vahydro.pc: always
	@sed -e 's|@prefix[@]|$(prefix)|; s|@PACKAGE_VERSION[@]|$(PACKAGE_VERSION)|' \
	  -e 's|@exec_prefix[@]|$(exec_prefix)|; s|@libdir[@]|$(libdir)|; s|@includedir[@]|$(includedir)|' \
	  -e 's|@private_libs[@]|$(SUNDIALS_RPATH) $(SUNDIALS_LIBS) $(OPENMP_CFLAGS)|' \
	  -e '/^prefix=/!s|=$(prefix)/|=$${prefix}/|; /^prefix=/!s|=$(prefix)$$|=$${prefix}|' \
	  $(srcdir)/vahydro.pc.in | { text=$$(cat); \
	  test "$$text" = "$$(cat $@ 2>/dev/null)" || { rm -f $@; printf '%s\n' "$$text" >$@; }; }

include lib/local.mk
include examples/local.mk
include python/local.mk
include tests/local.mk
include doc/local.mk
include tools/local.mk

.PHONY: $(PHONY_TARGETS)
