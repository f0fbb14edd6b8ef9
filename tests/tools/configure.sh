#!/usr/bin/env bash
# usage: configure.sh SOURCE_ROOT
# configure uses the library that --with-NAME=PREFIX names, and never the system's in its place.
# It takes too long for `make check`, so .ci/run runs it.
set -euo pipefail
configure=$(cd "$1" && pwd)/configure
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# stand_in FOLDER HEADER LIBRARY DECLARATION: a library with one function, in FOLDER/include and lib.
stand_in() {
    mkdir -p "$1/include" "$1/lib"
    echo "$4;" >"$1/include/$2"
    cc -shared -fPIC -x c - -o "$1/lib/lib$3.so" <<<"$4 { return 0; }"
}

stand_in hdf5 hdf5.h hdf5 'int H5open(void)'
stand_in zlib zlib.h z 'int gzclose(void *file)'
# This MPI has another name and place, which only its wrapper knows.
stand_in hidden mpi.h mpich 'int MPI_Init(int *count, char ***words)'
mkdir -p mpi/bin empty
printf '#!/bin/sh\necho cc -I%s/include -L%s/lib -lmpich\n' "$PWD/hidden" "$PWD/hidden" >mpi/bin/mpicc
chmod +x mpi/bin/mpicc

configured() {
    "$configure" -q -C --disable-dependency-tracking "$@"
}

configured --with-hdf5="$PWD/hdf5" --with-mpi="$PWD/mpi" --with-zlib=zlib
for pair in HDF5:hdf5 MPI:hidden ZLIB:zlib; do
    name=${pair%:*} folder=$PWD/${pair#*:}
    grep -q "^${name}_CFLAGS = *-I$folder/include" Makefile || fail "$name is not compiled from $folder"
    grep -q "^${name}_LIBS = *-L$folder/lib .*-R$folder/lib" Makefile || fail "$name is not linked from $folder"
    grep -q "define HAVE_$name 1" config.h || fail "$name is not used"
done

! configured --with-mpi="$PWD/empty" 2>errors || fail "a prefix without the library was accepted"
grep -q "MPI was not found in $PWD/empty" errors || fail "the refusal does not name the prefix"
