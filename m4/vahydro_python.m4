# VAHYDRO_PYTHON: the interpreter, and the folder under the prefix in which it looks for packages.
AC_DEFUN([VAHYDRO_PYTHON], [
  AC_ARG_VAR([PYTHON], [the Python 3.9 or later for which the package is installed, or no])
  vahydro_recent='import sys; sys.exit(sys.hexversion < 0x3090000)'
  AC_MSG_CHECKING([for Python 3.9 or later])
  # The first that has numpy, or else the first.
  for vahydro_needs in 'import numpy' pass; do
    AS_IF([test -z "$PYTHON"], [
      AS_UNSET([ac_cv_path_PYTHON])
      AC_PATH_PROGS_FEATURE_CHECK([PYTHON], [python3 python],
        ["$ac_path_PYTHON" -c "$vahydro_needs; $vahydro_recent" >/dev/null 2>&1 &&
           ac_cv_path_PYTHON=$ac_path_PYTHON ac_path_PYTHON_found=:], [:])
      PYTHON=$ac_cv_path_PYTHON])
  done
  : "${PYTHON:=no}"
  AC_MSG_RESULT([$PYTHON])
  AS_IF([test "$PYTHON" != no && ! "$PYTHON" -c "$vahydro_recent"],
    [AC_MSG_ERROR([$PYTHON is not Python 3.9 or later; give another, or PYTHON=no])])

  pythondir=
  python_summary=no
  AS_IF([test "$PYTHON" != no && test "$enable_shared" = yes], [
    vahydro_prefix=$prefix
    test "$prefix" != NONE || vahydro_prefix=$ac_default_prefix
    # Automake's own guess is not on the path of Debian's Python.
    vahydro_folder=`"$PYTHON" -c '
import os, site, sys
known = (os.path.relpath(each, sys.argv[[1]] or "/")
         for each in (*site.getsitepackages(), site.getusersitepackages()))
usual = "lib/python%d.%d/site-packages" % sys.version_info[[:2]]
print(next((each for each in known if each.startswith("lib")), usual))' "$vahydro_prefix"`
    pythondir='${prefix}'/$vahydro_folder
    python_summary=$vahydro_prefix/$vahydro_folder])
  AC_SUBST([pythondir])
  AM_CONDITIONAL([HAVE_PYTHON], [test -n "$pythondir"])
])
