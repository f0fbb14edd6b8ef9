#!/usr/bin/env bash
# A binary of release 1.0 runs on this library with 1.0's results, and 1.0's files open.
# shellcheck source=tests/embedding/old_release.sh
source "${srcdir:?}/tests/embedding/old_release.sh"
release=$srcdir/tests/data/release_1.0
table=$srcdir/tests/data/table_v1.dat

build_old "$srcdir/tests/embedding/release_1_0.c" 1.0
./program "$table" >output
agree output "$release/results.dat"
agree copy.dat "$table"
grep -qx '# vahydro-table-version = 1' copy.dat || fail "the copy is not of version 1"

# A restart takes its settings from the file.
stored=("$table")
[[ ${have_hdf5:?} == no ]] || stored+=("$srcdir/tests/data/snapshots_v1.h5")
for file in "${stored[@]}"; do
    program vahydro-evolve "$file" --tau-end 1 --output "from_${file##*.}"
    agree "from_${file##*.}/final.dat" "$release/final.dat"
done
