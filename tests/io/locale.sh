#!/usr/bin/env bash
# The writer's tests again, in a locale with a decimal comma and Turkish letter case.
set -euo pipefail
locales=$(mktemp -d)
trap 'rm -rf "$locales"' EXIT
localedef -i tr_TR -f ISO-8859-9 "$locales/tr_TR" || exit 77
env LOCPATH="$locales" LC_ALL=tr_TR EXPECT_DECIMAL_COMMA=1 "${builddir:?}/tests/io/test_writer"
