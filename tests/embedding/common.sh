# shellcheck shell=bash
# What these tests share. $pkgconfigdir is set for an installed library, and $builddir otherwise.
set -euo pipefail
export examples=${srcdir:?}/examples/embedding LC_ALL=C OMP_NUM_THREADS=1
export PKG_CONFIG_PATH=${pkgconfigdir:-${builddir:?}}${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
unset MAKEFLAGS
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

skip() {
    echo "SKIP: $*" >&2
    exit 77
}

package() {
    "${PKG_CONFIG:?}" "$@" vahydro
}

libdir=$(package --variable=libdir)
[[ -e $libdir/libvahydro.so || -e $libdir/libvahydro.dylib ]] && linkage= || linkage=--static
export LD_LIBRARY_PATH=$libdir${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}

# run COMPILER ARGUMENT...: builds a program and leaves what it prints in ./output.
run() {
    local compiler flags
    read -ra compiler <<<"$1"
    read -ra flags <<<"$(package --cflags --libs ${linkage:+"$linkage"}) ${LDFLAGS:-}"
    "${compiler[@]}" "${@:2}" "${flags[@]}" -o program
    ./program | tee output
}

# program NAME ARGUMENT...: runs one of ours, under the name that --program-suffix and its kin gave it.
program() {
    if [[ -n ${pkgconfigdir:-} ]]; then
        "${bindir:?}/$(sed "${transform:?}" <<<"$1")" "${@:2}"
    else
        "$builddir/$1" "${@:2}"
    fi
}

# expect KEY COLUMN VALUE TOLERANCE: a number in the row of ./output that starts with KEY.
expect() {
    awk -v key="$1" -v column="$2" -v want="$3" -v tolerance="$4" '
        $1 == key && $column ~ /^-?[0-9.]/ && ($column - want) ^ 2 <= tolerance ^ 2 { found = 1 }
        END { exit !found }' output || fail "row $1 should hold $3 within $4"
}

# T and P_L/P_T at 4 pi eta/s = 1 from xi = 0, against tests/data/bjorken.dat.
expect_bjorken() {
    local tau temperature ratio
    for tau in 1 2 5 10; do
        read -r _ _ _ _ temperature ratio _ < <(grep "^vahydro 1 0 $tau " "$srcdir/tests/data/bjorken.dat")
        expect "$tau" 2 "$temperature" 1e-6
        expect "$tau" 3 "$ratio" 1e-6
    done
}

# From a NumPy solution of all 14 moment equations at once, by a quadrature in three dimensions.
expect_inversion() {
    expect u_x 2 0.2716720 1e-6
    expect Lambda 2 0.3286283 1e-6
    expect xi 2 1.3951788 1e-6
    expect negative_share 2 0 1e-4
    expect 0.5 2 0.2627146 1e-6
    expect 0.5 3 0.4588363 1e-6
    expect 1.0 3 0.1124793 1e-6
    expect 2.0 3 0.0044639 1e-6
    grep -q 'no rest frame' output || fail "the second cell is refused without its cause"
}

# Whether the package can run here. If so, `python` runs the interpreter with it.
has_python() {
    local library=$libdir/libvahydro.so runtime
    [[ -e $library ]] || library=$libdir/libvahydro.dylib
    "${PYTHON:=python3}" -c 'import importlib.util as u, sys; sys.exit(not u.find_spec("numpy"))' &&
        [[ -z $linkage ]] && ! grep -q __tsan_init "$library" || return
    python_environment=(-u LD_LIBRARY_PATH -u VAHYDRO_LIBRARY OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE=1)
    if [[ -n ${pkgconfigdir:-} ]]; then
        python_environment+=(PYTHONPATH="${pythondir:?}" EVOLVE="${bindir:?}/$(sed "${transform:?}" <<<vahydro-evolve)")
    else
        python_environment+=(PYTHONPATH="$srcdir/python" VAHYDRO_LIBRARY="$library" EVOLVE="$builddir/vahydro-evolve")
    fi
    # A sanitizer must be loaded before the interpreter, which never frees all of its own memory.
    if grep -q __asan_init "$library"; then
        runtime=$(ldd "$library" | awk '/asan/ { print $3 }')
        python_environment+=(LD_PRELOAD="$runtime" ASAN_OPTIONS=detect_leaks=0)
        [[ -n $runtime ]]
    fi
}

python() {
    env "${python_environment[@]}" "$PYTHON" "$@"
}
