#!/usr/bin/env bash
# A binary of release 1.0 runs on this library with 1.0's results, and 1.0's files open.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
release=$srcdir/tests/data/release_1.0
table=$srcdir/tests/data/table_v1.dat
read -ra compiler <<<"${CC:?} ${LDFLAGS:-}"

# agree FILE EXPECTED: the same rows but for comments, and the same numbers to six digits.
agree() {
    paste -d'\n' <(grep -v '^#' "$2") <(grep -v '^#' "$1") | awk '
        NR % 2 { row = $0; n = split(row, want); next }
        { wrong = NF != n
          for (i = 1; i <= n; i++)
              if ($i != want[i] && ($i !~ /^-?[0-9]/ || ($i - want[i]) ^ 2 > 1e-12 * want[i] ^ 2 + 1e-22)) wrong = 1
          if (wrong) { print "wanted: " row "\ngot:    " $0; failed = 1 } }
        END { exit failed || !NR }' || fail "$1 differs from what release 1.0 gave"
}

sed -n 's/.*[ *]\(vahydro_[a-z0-9_]*\)(.*/\1/p' "$release/vahydro.h" >functions
if [[ -e $libdir/libvahydro.so ]] && nm -D "$libdir/libvahydro.so" | grep VAHYDRO_ >/dev/null; then
    # The binary sees nothing of this library until it runs. It is linked to a stand-in with 1.0's
    # name and symbol version, and needs every function that 1.0 had.
    mkdir old
    sed 's/.*/void &(void) {}/' functions >old/stubs.c
    sed 's/.*/void &(void), (*use_&)(void) = &;/' functions >uses.c
    echo 'VAHYDRO_1.0 { global: vahydro_*; local: *; };' >old/map
    "${compiler[@]}" -shared -fPIC -Wl,-soname,libvahydro.so.1,--version-script=old/map old/stubs.c \
        -o old/libvahydro.so
    "${compiler[@]}" -I"$release" "$srcdir/tests/embedding/release_1_0.c" uses.c -Lold -lvahydro -o program
    rm -r old
else
    read -ra libraries <<<"$(package --libs --static)"
    "${compiler[@]}" -I"$release" "$srcdir/tests/embedding/release_1_0.c" "${libraries[@]}" -o program
fi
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
