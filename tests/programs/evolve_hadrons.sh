#!/usr/bin/env bash
# From an event to its hadrons, in one command.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
write_blob 0.25 >blob.dat

# column FILE NAME: its value in the last row.
column() {
    awk -v name="$2" '/^#/ { for (k = 2; k <= NF; k++) if ($k == name) at = k - 1; next }
        { value = $at } END { if (!at) exit 1; print value }' "$1"
}

holds() {
    awk "BEGIN { exit !($1) }"
}

test_one_event() {
    local run=(../blob.dat --eos qcd --hadrons --samples 300)
    evolve "${run[@]}" --output out
    said dN_ch/deta
    never_said warning
    local yield
    yield=$(column out/observables.dat dNch_deta)
    holds "($(column out/summary.dat dNch_deta) / $yield - 1)^2 < 1e-14"

    # They carry the energy that the solver saw cross the surface.
    holds "($(column out/summary.dat dE_deta_hadrons) / $(column out/summary.dat surface_energy) - 1)^2 < 0.05^2"

    # Other samples, from the file, agree within their errors.
    "$builddir/vahydro-hadrons" out/surface.dat --output stored --samples 300 >log 2>&1
    holds "($(column stored/observables.dat dNch_deta) - $yield)^2 < 32 * $(column out/observables.dat dNch_deta_err)^2"

    evolve "${run[@]}" --output bare --no-surface --threads 2
    [[ ! -e bare/surface.dat ]]
    cmp out/observables.dat bare/observables.dat
    evolve "${run[@]}" --output bare --force --seed 2
    if cmp -s out/observables.dat bare/observables.dat; then false; fi
    evolve ../blob.dat --output bare --force --tau-end 0.5
    [[ $(cd bare && echo *) == 'final.dat history.dat settings.txt summary.dat' ]]
}

test_batch() {
    mkdir events
    for peak in 0 0.17 0.2; do
        write_blob $peak >events/$peak.dat
    done
    local run=(events --eos qcd --hadrons --samples 20 --output out)
    evolve "${run[@]}"
    holds "($(column out/centrality.dat dNch_deta) * 3 / ($(column out/0.2/summary.dat dNch_deta) + $(column out/summary.dat dNch_deta)) - 1)^2 < 1e-12"
    cp -r out first
    evolve "${run[@]}"
    said '3 skipped'
    diff -r first out
    fails 'other settings' "${run[@]}" --no-decays
}

# Three pions and nothing else: all hadrons are pions, and two in three are charged.
test_own_list() {
    for pion in '211 pi+ 0.138 0 1 0 0 0 0 3 1' '111 pi0 0.138 0 1 0 0 0 0 3 0' '-211 pi- 0.138 0 1 0 0 0 0 3 -1'; do
        printf '%s 1\n%s 1 1.0 %s 0 0 0 0\n' "$pion" "${pion%% *}" "${pion%% *}"
    done >pions.dat
    evolve ../blob.dat --eos qcd --hadron-list pions.dat --hadrons --samples 20 --output out
    never_said "the list's gas"
    holds "$(column out/summary.dat dNdy_K) == 0 && $(column out/summary.dat dNdy_pi) > 0"
}

test_surface_format() {
    evolve ../blob.dat --eos qcd --output text
    evolve ../blob.dat --eos qcd --output binary --surface-format frzout
    (($(wc -c <binary/surface.dat) == 16 * 8 * $(wc -l <text/surface.dat)))
}

test_continued_run() {
    evolve ../blob.dat --eos qcd --output first --tau-end 0.6
    evolve first/final.dat --output rest --hadrons --cold-hadrons --samples 2
    said 'only those that freeze out after'
    said '--cold-hadrons has no effect'
}

test_refusals() {
    refuses 'use --eos qcd' ../blob.dat --hadrons
    refuses 'give --T-freeze' ../blob.dat --hadrons --eos qcd --tau-end 1
    refuses 'needs --hadrons' ../blob.dat --samples 3
    refuses 'needs --eos qcd or --hadrons' ../blob.dat --hadron-list absent.dat
    refuses absent.dat ../blob.dat --hadron-list absent.dat --eos qcd
}

run_cases "$@"
