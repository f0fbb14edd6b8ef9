# VAHYDRO_LINK_HELPERS: shell functions that find a library by linking a program with it.
AC_DEFUN([VAHYDRO_LINK_HELPERS], [
# vahydro_links CFLAGS LIBS: whether conftest_use.c builds. The flags stay in vahydro_cflags and
# vahydro_libs.
vahydro_links() {
  vahydro_cflags=$[1] vahydro_libs=$[2]
  vahydro_saved_cppflags=$CPPFLAGS vahydro_saved_libs=$LIBS
  CPPFLAGS="$vahydro_cflags $CPPFLAGS" LIBS="$vahydro_libs $LIBS"
  AC_LINK_IFELSE([AC_LANG_SOURCE([[#include "conftest_use.c"]])],
    [vahydro_linked=true], [vahydro_linked=false])
  CPPFLAGS=$vahydro_saved_cppflags LIBS=$vahydro_saved_libs
  $vahydro_linked
}

# vahydro_module_links NAME...: the same for the first pkg-config module that serves.
vahydro_module_links() {
  for vahydro_module; do
    ${PKG_CONFIG:-false} --exists "$vahydro_module" 2>/dev/null &&
      vahydro_links "`$PKG_CONFIG --cflags "$vahydro_module"`" \
        "`$PKG_CONFIG --libs "$vahydro_module"`" && return
  done
  return 1
}

# vahydro_wrapper_links FOLDER/ WRAPPERS: the same for the flags that a wrapper such as mpicc adds.
vahydro_wrapper_links() {
  vahydro_cflags= vahydro_libs=
  vahydro_words=`for name in $[2]; do "$[1]$name" -show 2>/dev/null && break; done`
  for vahydro_word in $vahydro_words; do
    AS_CASE([$vahydro_word],
      [-I*], [vahydro_cflags="$vahydro_cflags $vahydro_word"],
      [-L*|-l*|/*.a|/*.so], [vahydro_libs="$vahydro_libs $vahydro_word"])
  done
  test -n "$vahydro_libs" && vahydro_links "$vahydro_cflags" "$vahydro_libs"
}

# vahydro_prefix_links PREFIX HEADER NAME WRAPPERS: the same for the library installed in PREFIX. Its
# files must be there, or the system's copy would stand in for it.
vahydro_prefix_links() {
  for vahydro_dir in "$[1]/lib64" "$[1]/lib" "$[1]"/lib/*-linux-*; do
    for vahydro_file in "$vahydro_dir/lib$[3]".*; do
      test -f "$vahydro_file" && test -f "$[1]/include/$[2]" || continue
      vahydro_links "-I$[1]/include" "-L$vahydro_dir -l$[3]" && return
      # A parallel HDF5 includes mpi.h.
      vahydro_links "-I$[1]/include $MPI_CFLAGS" "-L$vahydro_dir -l$[3] $MPI_LIBS" && return
      break
    done
  done
  vahydro_wrapper_links "$[1]/bin/" "$[4]"
}
])

# VAHYDRO_OPTIONAL(NAME, PREFIX, PACKAGE, HEADER, STATEMENT, LIBRARY, MODULES, WRAPPERS): a library
# that only the programs link. One that was asked for and does not link is an error.
AC_DEFUN([VAHYDRO_OPTIONAL], [
  AC_REQUIRE([VAHYDRO_LINK_HELPERS])
  AC_ARG_WITH([$1], [AS_HELP_STRING([--with-$1@<:@=PREFIX@:>@],
    [use $2, installed in PREFIX, in the programs (default: if found)])])
  AC_ARG_VAR([$2_CFLAGS], [compiler flags for $2])
  AC_ARG_VAR([$2_LIBS], [linker flags for $2])
  AC_MSG_CHECKING([for $2])
  printf '#include <$4>\nint main(void) { return $5; }\n' >conftest_use.c
  have_$1=no
  vahydro_place=
  AS_IF([test "$with_$1" = no], [],
    [test -n "$$2_CFLAGS$$2_LIBS"], [
      vahydro_place=" with $2_CFLAGS and $2_LIBS"
      vahydro_links "$$2_CFLAGS" "${$2_LIBS:--l$6}" && have_$1=yes],
    [test "${with_$1:-yes}" != yes], [
      vahydro_place=" in $with_$1"
      vahydro_dir=`cd "$with_$1" 2>/dev/null && pwd` &&
        vahydro_prefix_links "$vahydro_dir" $4 $6 '$8' && have_$1=yes],
    [# First no flags at all: a compiler such as mpicc brings its own, and no other may be mixed in.
     vahydro_links '' '' || vahydro_module_links $7 || vahydro_links '' -l$6 ||
       vahydro_wrapper_links '' '$8' && have_$1=yes])
  rm -f conftest_use.c
  AC_MSG_RESULT([$have_$1])

  $2_CFLAGS= $2_LIBS=
  AS_IF([test "$have_$1" = yes], [
    AC_DEFINE([HAVE_$2], [1], [Define if the programs use $2.])
    $2_CFLAGS=$vahydro_cflags $2_LIBS=$vahydro_libs
    # Libtool records each -R in the programs, so they run with the copy that they were built with.
    for vahydro_word in ${vahydro_place:+$vahydro_libs}; do
      AS_CASE([$vahydro_word], [-L/*], [$2_LIBS="$$2_LIBS -R${vahydro_word@%:@-L}"])
    done],
    [test -n "$vahydro_place" || test "$with_$1" = yes],
    [AC_MSG_ERROR([$2 was not found$vahydro_place (config.log has the attempts).
Install $3, give --with-$1=PREFIX, which holds include/$4, or set $2_CFLAGS and $2_LIBS.])])
  AM_CONDITIONAL([HAVE_$2], [test "$have_$1" = yes])
  AC_SUBST([have_$1])
])

AC_DEFUN([VAHYDRO_PROGRAM_LIBRARIES], [
  VAHYDRO_OPTIONAL([mpi], [MPI], [mpi-default-dev], [mpi.h], [MPI_Init(0, 0)], [mpi],
    [mpi-c], [mpicc])
  VAHYDRO_OPTIONAL([hdf5], [HDF5], [libhdf5-dev], [hdf5.h], [H5open()], [hdf5],
    [hdf5], [h5cc h5pcc])
  VAHYDRO_OPTIONAL([zlib], [ZLIB], [zlib1g-dev], [zlib.h], [gzclose(0)], [z], [zlib])

  # The transform is written for make, with each dollar sign doubled.
  vahydro_transform=$(printf '%s\n' "$program_transform_name" | sed 's/\$\$/$/g')
  vahydro_helper=`echo vahydro-evolve-full | sed "$vahydro_transform"`
  AC_DEFINE_UNQUOTED([INSTALLED_HELPER], ["$vahydro_helper"],
    [The name under which vahydro-evolve-full is installed, as --program-suffix may change it.])
])
