#!/usr/bin/env bash
# The first events of make soak.
set -euo pipefail
export OMP_NUM_THREADS=1
"${builddir:?}/tests/grid/soak" 16 pressure
"$builddir/tests/grid/soak" 4 number
"$builddir/tests/grid/soak" 2 qcd
"$builddir/tests/grid/soak" 2 fast
"$builddir/tests/grid/soak" 2 3d
