#!/usr/bin/env bash
# usage: abi.sh check|update LIBRARY
# Compares a shared library, built by gcc with -g for x86-64, with lib/vahydro.abi, or replaces that.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
baseline=$root/lib/vahydro.abi
present=$(mktemp)
trap 'rm -f "$present"' EXIT

# abidw knows a public header by its base name, which some internal ones share, so it misses the
# insides of some handles. They are cut out here.
handles=$(sed -n 's/^typedef struct \([a-z_0-9]*\) \1;$/\1/p' "$root"/include/vahydro/*.h | paste -sd'|')
hide_handles() {
    sed -E "/<class-decl name='($handles)' size-in-bits/,/<\/class-decl>/ {
        /<class-decl/!d
        s/ size-in-bits='[0-9]+'(.*)>/\1 is-declaration-only='yes'\/>/
    }"
}

abidw --headers-dir "$root/include/vahydro" --drop-private-types --exported-interfaces-only \
    --drop-undefined-syms --no-corpus-path --no-comp-dir-path --no-show-locs --no-elf-needed \
    --short-locs --type-id-style hash "$2" | hide_handles >"$present"
if ! grep -q '<function-decl' "$present"; then
    echo "abi.sh: $2 has no debugging information; build it with -g" >&2
    exit 1
fi

case $1 in
update) cat "$present" >"$baseline" ;;
check) abidiff --no-added-syms "$baseline" "$present" ;;
*) exit 2 ;;
esac
