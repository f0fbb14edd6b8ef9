#!/usr/bin/env bash
# What the shared library exports and imports, and that each export is bound and documented.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
[[ -e $libdir/libvahydro.so ]] || skip "there is no ELF shared library"

symbols() {
    nm -D "$1" "$libdir/libvahydro.so" | awk '$1 != "A" && $2 != "A" { sub(/@.*/, "", $NF); print $NF }'
}

symbols --defined-only | sort -u >exported
grep -qx vahydro_r exported || fail "vahydro_r is not exported"
! grep -v '^vahydro_' exported || fail "these exports lack the prefix"

module=$(package --variable=fortran_source)
grep -oh 'vahydro_[a-z0-9_]*([^)*]\|vahydro_[a-z0-9_]*()' "${module%/*}"/*.h | sed 's/(.*//' |
    sort -u | diff - exported || fail "the headers and the exports differ"
sed -n 's/.*name="\(vahydro_[a-z0-9_]*\)".*/\1/p' "$module" | sort -u | diff - exported ||
    fail "the Fortran module and the exports differ"
sed -n 's/^### .\(vahydro_[a-z0-9_]*\).$/\1/p' "$srcdir/doc/api.md" | sort >documented
! comm -23 exported documented | grep . || fail "these are missing from doc/api.md"

# The run time of gcov prints and aborts by itself.
[[ ${LDFLAGS:-} != *--coverage* ]] || exit 0
stops='_?exit|_Exit|quick_exit|abort|raise|kill|__assert.*|v?errx?|error(_at_line)?'
prints='(__)?v?[dw]?printf(_chk)?|puts|putw?char(_unlocked)?|perror|psignal|v?warnx?|stdout|stderr'
! symbols --undefined-only | grep -xE "$stops|$prints" || fail "these imports stop or print"
