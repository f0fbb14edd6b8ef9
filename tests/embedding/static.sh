#!/usr/bin/env bash
# The archive links with what pkg-config --static names.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
[[ -e $libdir/libvahydro.a ]] || skip "the static library was not built"
read -ra compiler <<<"${CC:?}"
line="$(package --cflags --libs --static) ${LDFLAGS:-}"
unset LD_LIBRARY_PATH

# Wholly static only where the libraries below ours have archives too.
read -ra below <<<"${line/-lvahydro /}"
read -ra archive <<<"${line/-lvahydro /$libdir/libvahydro.a }"
read -ra whole <<<"-static $line"
ways=(archive)
if "${compiler[@]}" -static -x c - "${below[@]}" <<<'int main(void) { return 0; }' 2>/dev/null; then
    ways+=(whole)
fi

for way in "${ways[@]}"; do
    echo "linking: $way"
    [[ $way == whole ]] && chosen=("${whole[@]}") || chosen=("${archive[@]}")
    "${compiler[@]}" "$examples/first.c" "${chosen[@]}" -o first
    ./first | tee output
    expect_bjorken
    "${compiler[@]}" "$examples/patches.c" "${chosen[@]}" -o patches
    ./patches | tee output
    expect relative_difference 2 0 1e-12
done
