#!/usr/bin/env bash
# Every page is installed, and so is each file that it links to, and each example, script and table
# that it names.
set -euo pipefail
cd "${docdir:?}"

wanted() {
    local page
    for page in "${srcdir:?}/README.md" "$srcdir"/doc/*.md; do
        page=${page#"$srcdir/"}
        echo "$page"
        grep -oE '\]\([^):#]+[)#]' "$page" | sed "s|^..|$(dirname "$page")/|; s|.$||" || true
        grep -oE '[` ](doc|examples|include|tests/data)/[A-Za-z0-9_./-]*[A-Za-z0-9]' "$page" |
            cut -c2- | grep -v '^tests/data/release_' || true
    done
    echo doc/figures/alice_data.dat
    echo tests/data/bjorken.dat
}

wanted | sort -u | xargs ls -d >/dev/null
