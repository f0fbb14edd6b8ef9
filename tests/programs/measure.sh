#!/usr/bin/env bash
# --measure, on one event and on batches.
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
small=(glauber --system OO --width 0.8 --dx 0.7 --tau0 0.4 --eos qcd --samples 20 --no-surface)

hadrons() {
    program=$builddir/vahydro-hadrons "$@"
}

# same GOT WANT
same() {
    awk -v got="$1" -v want="$2" 'BEGIN { exit !((got - want)^2 < 1e-12 * want^2) }'
}

write_table() {
    printf '%s\n' "yield charged $1 eta -0.5 0.5 0 inf 50 5" "mean_pT pion $1 y -0.5 0.5 0 inf" >"$2"
}

test_one_surface() {
    write_table '0 5' table.dat
    hadrons evolve "$inputs/surface.dat" --measure table.dat --samples 50 --output out
    same "$(column out/measured.dat model | head -n 1)" "$(column out/observables.dat dNch_deta)"
    same "$(column out/measured.dat model | tail -n 1)" "$(column out/observables.dat pT_pi)"
    hadrons evolve "$inputs/surface.dat" --measure out/measured.dat --samples 50 --output again
    cmp out/measured.dat again/measured.dat
}

test_a_bad_table_stops_all() {
    printf 'yield pion 0 5 y -0.5 0.5 0 inf\nyield pion 0 5 y -0.5 0.5 0\n' >short.dat
    refuses short.dat:2: "${small[@]}" --events 3 --measure short.dat
    echo 'yield 99 0 5 y -0.5 0.5 0 inf' >unknown.dat
    refuses 'no id 99' "${small[@]}" --events 3 --measure unknown.dat
}

test_classes_change_and_batches_join() {
    write_table '0 100' all.dat
    write_table '0 50' half.dat
    evolve "${small[@]}" --events 4 --measure all.dat --output first
    same "$(column first/measured.dat model | head -n 1)" "$(column first/centrality.dat dNch_deta | tail -n 1)"
    evolve "${small[@]}" --events 4 --measure half.dat --output first
    said '0 evolved, 4 skipped'
    evolve "${small[@]}" --events 4 --measure half.dat --seed 2 --fast --threads 2 --output second
    cat first/contributions.dat second/contributions.dat >both.dat
    hadrons evolve both.dat --measure half.dat --output both
    same "$(column both/measured.dat model | head -n 1)" "$(for batch in first second; do
        column $batch/summary.dat dNch_deta
    done | sort -gr | awk 'NR <= 4 { sum += $1 } END { printf "%.12g", sum / 4 }')"
    echo 'v2_2 pion 0 50 y -0.5 0.5 0 inf' >flow.dat
    hadrons refuses 'were not measured' both.dat --measure flow.dat
    hadrons refuses --measure both.dat
    head -n 9 both.dat >cut.dat
    hadrons refuses 'cut short' cut.dat --measure half.dat
}

test_a_class_keeps_its_percentiles() {
    write_table '20 30' class.dat
    echo 'yield charged 0 5 eta -0.5 0.5 0 inf' >>class.dat
    evolve "${small[@]}" --events 3 --centrality 20,30 --measure class.dat --output out
    said '1 of the 3 rows'
    same "$(column out/measured.dat model | head -n 1)" "$(column out/centrality.dat dNch_deta | tail -n 1)"
    # shellcheck disable=SC2016 # the words of awk
    last_row_has out/centrality.dat '$1 == 0 && $2 == 100 && $(NF - 1) == 20 && $NF == 30'
    evolve "${small[@]}" --events 2 --b 2 --measure class.dat --output fixed
    said 'not of minimum bias'
}

run_cases "$@"
