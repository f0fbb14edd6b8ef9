#!/usr/bin/env bash
# Files of settings: those that a run writes, and those that people do.
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
small=(glauber --system pPb --dx 0.5 --cells 20 --tau0 0.4)

test_from_another_folder() {
    mkdir 'a #1' elsewhere
    write_blob 0.2 >'a #1/blob.dat'
    cp "$inputs/eta_s.dat" .
    evolve 'a #1/blob.dat' --eta-s-table eta_s.dat --output first
    cd elsewhere
    ln -s ../log log
    evolve --config ../first/settings.txt --output again
    cmp ../first/final.dat again/final.dat
}

test_flags_win() {
    evolve "${small[@]}" --xi0 3 --eta-s-kink 0.1,0.2,0,1 --norm 9 --output first
    evolve --config first/settings.txt --pl-over-pt 0.5 --eta-s 0.3 --norm 12 --output varied
    evolve "${small[@]}" --pl-over-pt 0.5 --eta-s 0.3 --norm 12 --output direct
    diff -r direct varied
}

test_a_batch_and_each_of_its_events() {
    cp "$inputs/trento_events.dat" .
    for start in "${small[*]} --events 2" 'trento_events.dat --tau-end 0.2'; do
        read -ra flags <<<"$start"
        rm -rf first again alone
        evolve "${flags[@]}" --output first
        evolve --config first/settings.txt --output again
        diff -r first again
        evolve --config first/event_1/settings.txt --output alone
        cmp first/event_1/final.dat alone/final.dat
    done
}

test_own_settings_stay() {
    mkdir out
    printf '# mine\ninput = glauber\nsystem = pPb\ndx = 0.5\neos = hotqcd\noutput = out\n' | tee mine >out/settings.txt
    evolve --config out/settings.txt
    cmp mine out/settings.txt
    evolve --config out/settings.vahydro-evolve.txt --output again
    cmp out/final.dat again/final.dat

    program=$builddir/vahydro-hadrons evolve again/surface.dat --samples 3 --seed 5 --output again
    cmp out/settings.vahydro-evolve.txt again/settings.txt
    program=$builddir/vahydro-hadrons evolve --config again/settings.vahydro-hadrons.txt --output hadrons
    cmp again/observables.dat hadrons/observables.dat
    program=$builddir/vahydro-hadrons refuses 'mine:3: system cannot be set here' --config mine
}

test_refusals() {
    printf 'input = glauber\neta_over_s = 1\n' >typo.txt
    refuses "typo.txt:2: there is no setting 'eta_over_s'" --config typo.txt
    refuses 'try --hadrons' glauber --hardons
    local status=0
    evolve glauber --events 200 --hadrons --output new || status=$?
    ((status == 2 && $(wc -l <log) == 1)) && [[ ! -e new ]]
    configured_with HDF5 || { skip; return; }
    refuses 'cannot be a pipe' glauber --snapshots 1 --snapshot-format hdf5 --config <(echo 'b = 3')
}

run_cases "$@"
