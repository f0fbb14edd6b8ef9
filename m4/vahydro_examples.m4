# VAHYDRO_EXAMPLE_TOOLS: what only the tests of examples/embedding use. "no" skips such a test.
AC_DEFUN([VAHYDRO_EXAMPLE_TOOLS], [
  AC_ARG_VAR([CXX], [C++ compiler for the tests of the examples, or no])
  AC_ARG_VAR([FC], [Fortran compiler for the tests of the examples, or no])
  AC_ARG_VAR([CMAKE], [cmake for the tests of the examples, or no])
  AC_CHECK_PROGS([CXX], [c++ g++ clang++], [no])
  AC_CHECK_PROGS([FC], [gfortran ifx flang-new], [no])
  AC_CHECK_PROGS([CMAKE], [cmake], [no])
])
