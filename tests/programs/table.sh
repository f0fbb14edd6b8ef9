#!/usr/bin/env bash
# vahydro-table prints the tabulated values, spaces its rows as asked, and names a wrong flag.
set -euo pipefail
table=${builddir:?}/vahydro-table
data=${srcdir:?}/tests/data

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# agrees TOLERANCE EXPECTED FLAGS...: the rows printed match EXPECTED, number by number.
agrees() {
    paste <("$table" "${@:3}" | sed '/^#/d') <(sed '/^#/d' <<<"$2") | awk -v tolerance="$1" '
        NF % 2 { exit 1 }
        { for (i = 1; i <= NF / 2; i++) {
              want = $(i + NF / 2)
              if ($i ~ /n/ || ($i - want) ^ 2 > (tolerance * want) ^ 2) exit 1 } }' ||
        fail "wrong values from ${*:3}"
}

# refuses WORD FLAGS...: the message holds WORD, and no table is printed.
refuses() {
    local output status=0
    output=$("$table" "${@:2}" 2>&1) || status=$?
    [[ $status == 2 && $output == *"$1"* && $output != *"# xi"* ]] || fail "${*:2}: $output"
}

first_column() {
    awk '!/^#/ { print $1 }' "$1" | paste -sd,
}

agrees 1e-14 "$(<"$data/named.dat")" --function R,R_perp,r_long,lambda,w_bar \
    --at "$(first_column "$data/named.dat")"
agrees 1e-9 "$(<"$data/closure.dat")" --function PL_over_e,q0,kappa,a0,a2 \
    --at "$(first_column "$data/closure.dat")"
agrees 1e-14 "0 1 1 1 1 -0.666666666666667 -0.4 -1.2 -0.5 3.75 0.333333333333333 1 \
1.80952380952381 0.2 0.142857142857143 0 -0.857142857142857" --function all --at 0
agrees 1e-14 $'0 1\n3 0.5\n15 0.25' --function R_zero --from 0 --to 15 --points 3
agrees 1e-14 $'0 1 -0.5\n24 0.2 -0.004\n48 0.142857142857143 -0.00145772594752187' \
    --moment 0,0,0,0 --from 0 --to 48 --points 3 --spacing linear

[[ $("$table" | grep '^#' | tail -n 1) == "# xi R R_perp R_long lambda" ]] || fail "column names"
[[ $("$table" | grep -cv '^#') == 41 ]] || fail "number of rows"

refuses --function --function R,S
refuses --function --function R,
refuses twice --function R,r
refuses --moment --moment 1,2,3
refuses --moment --moment 1,0.5,0,0
refuses --moment --moment 1,-2,0,0
refuses --moment --moment 1e99,0,0,0
refuses --from --from -1
refuses --to --from 200
refuses --at --at 1,nan
refuses --at --at 1 --points 5
refuses --points --points 1
