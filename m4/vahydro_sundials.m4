# VAHYDRO_SUNDIALS: find CVODE 6 or 7, which ships no pkg-config file.
AC_DEFUN([VAHYDRO_SUNDIALS], [
  AC_ARG_WITH([sundials], [AS_HELP_STRING([--with-sundials=PREFIX], [where SUNDIALS is installed])])
  AC_ARG_VAR([SUNDIALS_CFLAGS], [compiler flags for SUNDIALS])
  AC_ARG_VAR([SUNDIALS_LIBS], [linker flags for SUNDIALS CVODE])
  vahydro_sundials_path=
  AS_CASE([$with_sundials], [''|yes], [],
    [no], [AC_MSG_ERROR([libvahydro cannot be built without SUNDIALS])],
    [SUNDIALS_CFLAGS="-I$with_sundials/include $SUNDIALS_CFLAGS"
     for vahydro_dir in "$with_sundials/lib64" "$with_sundials/lib"; do
       if test -d "$vahydro_dir"; then
         vahydro_sundials_path="$vahydro_sundials_path -L$vahydro_dir"
         SUNDIALS_RPATH="$SUNDIALS_RPATH -Wl,-rpath,$vahydro_dir"
       fi
     done])
  # Apart from SUNDIALS_LIBS, because Libtool drops linker flags from a convenience library.
  AC_SUBST([SUNDIALS_RPATH])

  AC_MSG_CHECKING([for SUNDIALS CVODE 6 or later])
  vahydro_saved_cppflags=$CPPFLAGS
  vahydro_saved_libs=$LIBS
  vahydro_found=no
  # Version 7 adds a core library and, when built with MPI, includes mpi.h.
  for vahydro_variant in 6 7 7-mpi; do
    vahydro_cflags=$SUNDIALS_CFLAGS
    vahydro_libs="$vahydro_sundials_path -lsundials_cvode"
    test $vahydro_variant = 6 || vahydro_libs="$vahydro_libs -lsundials_core"
    if test $vahydro_variant = 7-mpi; then
      vahydro_cflags="$vahydro_cflags `$PKG_CONFIG --cflags mpi-c 2>/dev/null`"
      vahydro_libs="$vahydro_libs `$PKG_CONFIG --libs mpi-c 2>/dev/null`"
    fi
    vahydro_libs=${SUNDIALS_LIBS:-$vahydro_libs}
    CPPFLAGS="$vahydro_saved_cppflags $vahydro_cflags"
    LIBS="$SUNDIALS_RPATH $vahydro_libs $vahydro_saved_libs"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#if SUNDIALS_VERSION_MAJOR < 6 || !defined(SUNDIALS_DOUBLE_PRECISION)
#error SUNDIALS 6 or later in double precision is needed
#endif]], [[
  SUNContext context;
  SUNContext_Create(0, &context);
  return !CVodeCreate(CV_BDF, context) || !N_VNew_Serial(1, context);]])],
      [vahydro_found=yes; break])
  done
  CPPFLAGS=$vahydro_saved_cppflags
  LIBS=$vahydro_saved_libs
  AC_MSG_RESULT([$vahydro_found])
  AS_IF([test $vahydro_found = no], [AC_MSG_ERROR([SUNDIALS CVODE 6 or 7 (double precision) was not found.
Install libsundials-dev (Debian, Ubuntu), sundials-devel (Fedora) or sundials (Homebrew, Spack),
or give --with-sundials=PREFIX.])])
  SUNDIALS_CFLAGS=$vahydro_cflags
  SUNDIALS_LIBS=$vahydro_libs
])
