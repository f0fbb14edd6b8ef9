# shellcheck shell=bash source=tests/embedding/common.sh
# What the tests of earlier releases share.
source "${srcdir:?}/tests/embedding/common.sh"

# agree FILE EXPECTED: the same rows but for comments, and the same numbers to six digits.
agree() {
    paste -d'\n' <(grep -v '^#' "$2") <(grep -v '^#' "$1") | awk '
        NR % 2 { row = $0; n = split(row, want); next }
        { wrong = NF != n
          for (i = 1; i <= n; i++)
              if ($i != want[i] && ($i !~ /^-?[0-9]/ || ($i - want[i]) ^ 2 > 1e-12 * want[i] ^ 2 + 1e-22)) wrong = 1
          if (wrong) { print "wanted: " row "\ngot:    " $0; failed = 1 } }
        END { exit failed || !NR }' || fail "$1 differs from what that release gave"
}

functions_of() {
    sed -n 's/.*[ *]\(vahydro_[a-z0-9_]*\)(.*/\1/p' "$srcdir/tests/data/release_$1/vahydro.h" | sort
}

# build_old SOURCE RELEASE...: ./program, as a binary of the last of these releases. It sees nothing of
# this library until it runs. It is linked to a stand-in with that release's name and symbol versions,
# and needs every function that it had.
build_old() {
    local compiler libraries release headers=$srcdir/tests/data/release_${*: -1}
    read -ra compiler <<<"${CC:?} ${LDFLAGS:-}"
    if [[ ! -e $libdir/libvahydro.so ]] || ! nm -D "$libdir/libvahydro.so" | grep VAHYDRO_ >/dev/null; then
        read -ra libraries <<<"$(package --libs --static)"
        "${compiler[@]}" -I"$headers" "$1" "${libraries[@]}" -o program
        return
    fi
    mkdir old
    : >functions
    for release in "${@:2}"; do
        echo "VAHYDRO_$release { global: $(functions_of "$release" | comm -23 - functions | sed 's/$/;/') };"
        functions_of "$release" >functions
    done >old/map
    sed 's/.*/void &(void) {}/' functions >old/stubs.c
    sed 's/.*/void &(void), (*use_&)(void) = &;/' functions >uses.c
    "${compiler[@]}" -shared -fPIC -Wl,-soname,libvahydro.so.1,--version-script=old/map old/stubs.c \
        -o old/libvahydro.so
    "${compiler[@]}" -I"$headers" "$1" uses.c -Lold -lvahydro -o program
    rm -r old
}
