# VAHYDRO_OPTIONAL(NAME, PREFIX, MODULE, PACKAGE): a library that only the programs link.
AC_DEFUN([VAHYDRO_OPTIONAL], [
  AC_ARG_WITH([$1], [AS_HELP_STRING([--with-$1], [use $2 in vahydro-evolve (default: if found)])])
  have_$1=no
  AS_IF([test "$with_$1" != no], [
    PKG_CHECK_MODULES([$2], [$3], [have_$1=yes], [
      AS_IF([test "$with_$1" = yes],
        [AC_MSG_ERROR([$2 was not found: install $4, or set $2_CFLAGS and $2_LIBS])])])])
  AS_IF([test "$have_$1" = yes], [AC_DEFINE([HAVE_$2], [1], [Define if the programs use $2.])])
  AM_CONDITIONAL([HAVE_$2], [test "$have_$1" = yes])
  AC_SUBST([have_$1])
])

AC_DEFUN([VAHYDRO_PROGRAM_LIBRARIES], [
  VAHYDRO_OPTIONAL([hdf5], [HDF5], [hdf5], [libhdf5-dev])
  VAHYDRO_OPTIONAL([mpi], [MPI], [mpi-c], [mpi-default-dev])
])
