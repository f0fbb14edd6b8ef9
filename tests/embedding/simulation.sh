#!/usr/bin/env bash
# Every language, the program, and the program with its own settings.txt give one summary and the same
# warnings.
# shellcheck disable=SC2016 source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
here=$srcdir/tests/embedding

# build NAME COMPILER ARGUMENT...
build() {
    local compiler flags
    read -ra compiler <<<"$2"
    read -ra flags <<<"$(package --cflags --libs ${linkage:+"$linkage"}) ${LDFLAGS:-}"
    "${compiler[@]}" "${@:3}" "${flags[@]}" -o "$1"
    callers+=("./$1")
}

# with_digits N: the figures in one spelling, and keys as flags.
with_digits() {
    sed -E 's/`([A-Za-z0-9-]+) = ([^`]*)`/--\1 \2/g; s/`([A-Za-z0-9-]+)`/--\1/g' |
        awk -v form="%s %.$1g\n" '$1 == "!" { print; next }
            tolower($2) ~ /nan/ { print $1, "nan"; next } { printf form, $1, $2 }'
}

# of_program FOLDER ARGUMENT...: what it writes and says, in the same form.
of_program() {
    program vahydro-evolve "${@:2}" --output "$1" --quiet 2>said
    awk '/^# event/ { split($0, names) } !/^#/ { for (i = 2; $i != "#"; i++) print names[i + 1], $i }' \
        "$1/summary.dat"
    sed -E 's/^vahydro-evolve: [^:]*: (warning: )?/! /' said
}

in_python() {
    python -c 'import sys, vahydro
result = vahydro.simulate(sys.argv[1], **dict(zip(sys.argv[2::2], sys.argv[3::2])))
print(*(f"{name} {value!r}" for name, value in result.items()), sep="\n")
print(*(f"! {text}" for text in result.warnings), sep="\n")' "$@" 2>/dev/null
}

callers=()
build in_c "${CC:?}" -std=c99 -Wall -Wextra -Wpedantic -Werror "$here/summary.c"
[[ ${CXX:?} == no ]] || build in_cxx "$CXX" -x c++ "$here/summary.c" -x none
[[ ${FC:?} == no ]] || build in_fortran "$FC" "$(package --variable=fortran_source)" "$here/summary.f90"
if has_python; then
    callers+=(in_python)
fi
if localedef -i de_DE -f ISO-8859-1 "$PWD/de_DE" 2>/dev/null; then
    with_decimal_comma() { LOCPATH=$PWD LC_ALL=de_DE ./in_c "$@"; }
    callers+=(with_decimal_comma)
fi

# compare WARNINGS INPUT KEY VALUE ...
compare() {
    local flags=("$2") words=("${@:3}") caller i
    for ((i = 0; i < ${#words[@]}; i += 2)); do
        flags+=("--${words[i]}")
        [[ ${words[i + 1]} == yes ]] || flags+=("${words[i + 1]}")
    done
    rm -rf first again by_handle
    of_program first "${flags[@]}" | tee wanted
    (($(grep -c '^!' wanted) == $1)) || fail "there should be $1 warnings"
    of_program again --config first/settings.txt | diff wanted -
    diff -r first again
    ./in_c "${@:2}" output by_handle | with_digits 17 >exact
    diff -r first by_handle
    with_digits 12 <exact | diff wanted -
    for caller in "${callers[@]}"; do
        echo "$caller"
        "$caller" "${@:2}" | with_digits 17 | diff exact -
    done
}

compare 3 glauber system pPb b 0,1 dx 0.5 cells 6 seed 7 event 1 tau0 0.4 eos hotqcd zeta-s 0.04 \
    hadrons yes net yes samples 30 T-freeze 0.16 tolerance 1e-4
compare 1 glauber system pPb b 0 dx 0.6 cells 12 tau0 0.4 slices 3 tilt 0.2 eos qcd fast yes \
    hadrons yes net yes samples 3
cp "$srcdir/tests/data/inputs/"{trento,eta_s}.dat .
compare 1 trento.dat norm 0.5 eta-s-table eta_s.dat snapshots 0.2

# The README's first program. A Pb+Pb event at b = 8 fm has hundreds of charged hadrons.
program vahydro-evolve glauber --eos qcd --b 8 --hadrons --output readme --quiet
yield=$(awk '/^# event/ { for (i = 1; i <= NF; i++) if ($i == "dNch_deta") k = i - 1 } END { print $k }' \
    readme/summary.dat)
run "$CC" -std=c99 -Wall -Wextra -Wpedantic -Werror "$examples/event.c"
expect dNch_deta 2 "$yield" 0
expect dNch_deta 2 500 400
if [[ $FC != no ]]; then
    run "$FC" "$(package --variable=fortran_source)" "$examples/event.f90"
    expect dNch_deta 2 "$yield" 1e-8
fi
