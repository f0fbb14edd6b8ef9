AC_PREREQ([2.69])
AC_INIT([libvahydro], [1.2.0], [], [libvahydro])
AC_CONFIG_SRCDIR([include/vahydro/vahydro.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

# Libtool's current:revision:age. Code changed: revision + 1. Functions added: current + 1,
# revision = 0, age + 1. Nothing is ever removed or changed, so current - age stays 1.
AC_SUBST([LIBTOOL_VERSION], [3:0:2])

AC_PROG_CC
AM_PROG_AR
LT_INIT
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR
AC_SEARCH_LIBS([cos], [m])
AC_OPENMP

VAHYDRO_COMPILER
VAHYDRO_SUNDIALS
VAHYDRO_PROGRAM_LIBRARIES

PKG_CHECK_MODULES([CHECK], [check >= 0.12], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])
VAHYDRO_EXAMPLE_TOOLS
VAHYDRO_PYTHON

AC_CONFIG_FILES([Makefile vahydro-uninstalled.pc])
AC_OUTPUT

AC_MSG_NOTICE([libvahydro $PACKAGE_VERSION
  x86 vector paths: $have_x86_vectors
  OpenMP flags:     ${OPENMP_CFLAGS:-none}
  HDF5 (programs):  $have_hdf5
  MPI (programs):   $have_mpi
  zlib (programs):  $have_zlib
  Python package:   $python_summary
  Check (tests):    $have_check
  C++ (tests):      $CXX
  Fortran (tests):  $FC])
