#!/usr/bin/env bash
# usage: release.sh SOURCE FOLDER COMMIT
# Builds a release in FOLDER from the git history of SOURCE, once. Without that history it does
# nothing, and this build stands in for the release.
set -euo pipefail
release=$3
[[ ! -x $2/vahydro-evolve ]] || exit 0
git -C "$1" cat-file -e "$release^{commit}" 2>/dev/null || exit 0
echo "Building the release $release in $2."
mkdir -p "$2"
git -C "$1" archive "$release" | tar -x -C "$2"
cd "$2"
{
    autoreconf -fi
    ./configure --without-hdf5 --without-mpi --disable-static
    make -j"$(nproc)"
} >build.log 2>&1 || {
    cat build.log
    exit 1
}
