#!/usr/bin/env bash
# The Python package and its examples, from a scratch folder.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
export OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE=1
unset LD_LIBRARY_PATH VAHYDRO_LIBRARY

"${PYTHON:=python3}" -c 'import importlib.util as u, sys; sys.exit(not u.find_spec("numpy"))' ||
    skip "there is no Python with numpy"
[[ -z $linkage ]] || skip "there is no shared library"
library=$libdir/libvahydro.so
[[ -e $library ]] || library=$libdir/libvahydro.dylib

if [[ -n ${pkgconfigdir:-} ]]; then
    export PYTHONPATH=${pythondir:?} EVOLVE
    EVOLVE=${bindir:?}/$(sed "${transform:?}" <<<vahydro-evolve)
else
    export PYTHONPATH=$srcdir/python VAHYDRO_LIBRARY=$library EVOLVE=$builddir/vahydro-evolve
fi

# A sanitizer must be loaded before the interpreter, which never frees all of its own memory.
sanitizer=()
if grep -q __tsan_init "$library"; then
    skip "the interpreter is not built for ThreadSanitizer"
elif grep -q __asan_init "$library"; then
    runtime=$(ldd "$library" | awk '/asan/ { print $3 }')
    [[ -n $runtime ]] || skip "AddressSanitizer is not a shared library"
    sanitizer=(LD_PRELOAD="$runtime" ASAN_OPTIONS=detect_leaks=0)
fi

env "${sanitizer[@]}" "$PYTHON" -m unittest discover -v -s "$srcdir/tests/python"
