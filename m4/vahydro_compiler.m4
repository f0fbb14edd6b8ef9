# VAHYDRO_TRY_FLAGS(VARIABLE, FLAGS, [IF-NOT]): append FLAGS to VARIABLE if they compile and link.
AC_DEFUN([VAHYDRO_TRY_FLAGS], [
  AC_MSG_CHECKING([whether $CC accepts $2])
  vahydro_saved_cflags=$CFLAGS
  CFLAGS="$CFLAGS -Werror $2"
  AC_LINK_IFELSE([AC_LANG_SOURCE([int main(void) { return 0; }])],
    [AC_MSG_RESULT([yes]); $1="$$1 $2"], [AC_MSG_RESULT([no]); $3])
  CFLAGS=$vahydro_saved_cflags
])

# VAHYDRO_COMPILER: warnings, the flags of each vector path, and the symbol version script.
AC_DEFUN([VAHYDRO_COMPILER], [
  AC_MSG_CHECKING([for C11 with vector extensions])
  AC_COMPILE_IFELSE([AC_LANG_PROGRAM(
      [[typedef double pair __attribute__((vector_size(16))); _Static_assert(1, "");]],
      [[pair a = {1, 2}; return (2 * a < a)[0] != 0;]])],
    [AC_MSG_RESULT([yes])],
    [AC_MSG_RESULT([no]); AC_MSG_ERROR([use gcc, clang, or a C11 compiler with their vector types])])

  VAHYDRO_TRY_FLAGS([BASE_CFLAGS], [-std=c11])
  VAHYDRO_TRY_FLAGS([BASE_CFLAGS], [-Wall -Wextra -Wpedantic -Wshadow -Wmissing-prototypes])
  VAHYDRO_TRY_FLAGS([BASE_CFLAGS], [-fno-math-errno])
  VAHYDRO_TRY_FLAGS([BASE_CFLAGS], [-fno-semantic-interposition])
  # Unlike gcc, clang by default runs a division that a condition guards, which a host may trap. The
  # vector kernels guard their operands, and keep their speed; only their unused lanes must go.
  VAHYDRO_TRY_FLAGS([SCALAR_CFLAGS], [-ffp-exception-behavior=maytrap])
  VAHYDRO_TRY_FLAGS([LANE_CFLAGS], [-fno-slp-vectorize])
  AC_SUBST([SCALAR_CFLAGS])
  AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
  AS_IF([test "$enable_werror" = yes], [BASE_CFLAGS="$BASE_CFLAGS -Werror"])
  AC_SUBST([BASE_CFLAGS])

  # With -g, following each variable through the inlined kernels takes gcc 40% of its time.
  VAHYDRO_TRY_FLAGS([LANE_CFLAGS], [-fno-var-tracking-assignments])
  AC_SUBST([LANE_CFLAGS])

  have_x86_vectors=no
  AS_CASE([$host_cpu], [x86_64|amd64], [
    have_x86_vectors=yes
    VAHYDRO_TRY_FLAGS([AVX2_CFLAGS], [-mavx2 -mfma -ffp-contract=fast], [have_x86_vectors=no])
    VAHYDRO_TRY_FLAGS([AVX512_CFLAGS], [-mavx512f -mavx512dq -mfma -ffp-contract=fast],
      [have_x86_vectors=no])
    # Below -O2, gcc leaves the upper halves of the registers dirty, which slows all later SSE code.
    VAHYDRO_TRY_FLAGS([BASE_CFLAGS], [-mvzeroupper])])
  AC_ARG_ENABLE([avx2], [AS_HELP_STRING([--disable-avx2],
    [leave out the AVX2 and AVX-512 paths, for a shorter build and a slower library])])
  AS_IF([test "$enable_avx2" = no], [have_x86_vectors=no])
  AS_IF([test "$have_x86_vectors" = yes],
    [AC_DEFINE([HAVE_X86_VECTORS], [1], [Define to build the AVX2 and AVX-512 paths.])])
  AM_CONDITIONAL([HAVE_X86_VECTORS], [test "$have_x86_vectors" = yes])
  AC_ARG_ENABLE([avx512], [AS_HELP_STRING([--disable-avx512],
    [leave out the AVX-512 path, which shortens the build])])
  AS_IF([test "$enable_avx512" = no],
    [AC_DEFINE([WITHOUT_AVX512], [1], [Define to leave out the AVX-512 path.])])
  AM_CONDITIONAL([WITH_AVX512], [test "$enable_avx512" != no])
  AC_SUBST([AVX2_CFLAGS])
  AC_SUBST([AVX512_CFLAGS])

  vahydro_script_flag=
  echo 'V1 { global: main; local: *; };' >conftest.map
  VAHYDRO_TRY_FLAGS([vahydro_script_flag], [-Wl,--version-script=conftest.map])
  AM_CONDITIONAL([HAVE_VERSION_SCRIPT], [test -n "$vahydro_script_flag"])
])
