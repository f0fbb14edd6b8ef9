#!/usr/bin/env bash
# Inputs that could pass for something else, and lists of hadrons as people have them.
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
odd=$srcdir/tests/data/doubtful
event=(glauber --b 8 --width 0.8 --tau0 0.4 --dx 0.6 --eos qcd)
brief=(--tau0 0.6 --tau-end 0.6)

hadrons() {
    program=$builddir/vahydro-hadrons "$@"
}

bjorken() {
    program=$builddir/vahydro-bjorken "$@"
}

# near GOT WANT MARGIN
near() {
    awk -v got="$1" -v want="$2" -v margin="$3" 'BEGIN { exit !((got - want)^2 <= margin^2) }'
}

# has_gas E LIST FLAGS...: the list is read, and its gas has this energy density at 150 MeV, which is
# from a sum of Bessel functions. The surface has 1.232/fm^4.
has_gas() {
    hadrons evolve "$odd/surface_one.dat" --output out --force --samples 1 --hadron-list "$odd/$2" "${@:3}"
    near "$(awk '$2 == "gas_ratio" { print 1.232 * 0.1973269804 / $4 }' out/observables.dat)" "$1" 1e-5
}

test_lists_with_one_meaning_are_repaired() {
    has_gas 0.06670 list_daughter_count.dat
    said 'counts of daughters'
    has_gas 0.06670 list_rare_bad_charge.dat
    said 'list_rare_bad_charge.dat:11:'
    has_gas 0.06670 list_one_daughter.dat
    said 'got a photon: 1'
    has_gas 0.06840 list_channel_count.dat
    said 'counts of channels'
    has_gas 0.08372 smash_lepton/particles.txt
    said MeV
    has_gas 0.08372 smash_states/particles.txt
    never_said repaired
    has_gas 0.05870 smash_charm/particles.txt
    said antiparticle
    has_gas 0.05870 list_extra_columns.dat
    said skipped
    has_gas 0.08372 smash_names/mine_particles.txt --hadron-decays "$odd/smash_names/mine_strong_decaymodes.txt"
    never_said repaired
}

test_other_lists_are_refused_with_their_cause() {
    local start=("$odd/surface_one.dat" --hadron-list)
    hadrons refuses Thermal-FIST "${start[@]}" "$odd/list_fist.dat"
    hadrons refuses THERMINATOR "${start[@]}" "$odd/list_therminator.data"
    hadrons refuses --hadron-decays "${start[@]}" "$odd/smash_names/mine_particles.txt"
    sed 's/0\.98/0.8/; s/0\.02/0.2/' "$odd/list_rare_bad_charge.dat" >common.dat
    hadrons refuses 'changes the electric charge' "${start[@]}" common.dat
    grep -v '^225 2 0.4' "$odd/list_channel_count.dat" >lost.dat
    hadrons refuses 'channels of f2' "${start[@]}" lost.dat
}

test_a_signal_during_the_sampling() {
    local flags=("${event[@]}" --slices 5 --deta 1.5 --plateau 0 --hadrons --samples 1000000 --output out)
    "$program" "${flags[@]}" --particles smash >log 2>&1 &
    await out/particles.dat.draft.partial
    kill -TERM $!
    wait $! || said 'goes on from'
    [[ -e out/checkpoint.dat ]]
}

test_qcd_takes_the_dof_that_it_needs() {
    evolve "${event[@]}" --hadron-list "$odd/list_rich_gas.dat" --output out
    awk '$2 == "dof" { enough = $4 > 47.5 } END { exit !enough }' out/final.dat
    refuses 'needs dof' "${event[@]}" --hadron-list "$odd/list_rich_gas.dat" --dof 47.5
}

test_the_list_is_stored() {
    cp "$odd/list_rich_gas.dat" 'my+list: 1.dat'
    local list=(--hadron-list "$PWD/my+list: 1.dat")
    evolve "${event[@]}" "${list[@]}" --tau-end 1.2 --T-freeze 0.15 --output first
    evolve first/final.dat --tau-end 1.5 --T-freeze 0.15 --output second
    evolve second/final.dat --hadrons --samples 5 --output stored
    evolve second/final.dat --hadrons --samples 5 "${list[@]}" --output given
    cmp stored/observables.dat given/observables.dat
    hadrons evolve first/surface.dat --samples 5 --output beside
    hadrons evolve first/surface.dat --samples 5 "${list[@]}" --output named
    cmp beside/observables.dat named/observables.dat
    sed -i.old 's/0\.82/0.83/' 'my+list: 1.dat'
    refuses 'has changed since' second/final.dat --hadrons
    rm 'my+list: 1.dat'
    refuses 'cannot be read any more' second/final.dat --hadrons
    evolve second/final.dat --output without_hadrons
}

test_a_surface_must_be_closed() {
    evolve "${event[@]}" --output whole
    hadrons evolve whole/surface.dat --samples 1 --output whole_hadrons
    never_said 'not closed'
    head -n $(($(wc -l <whole/surface.dat) * 9 / 10)) whole/surface.dat >cut.dat
    hadrons evolve cut.dat --samples 1 --output cut
    said 'not closed'
    evolve "${event[@]}" --tau-end 3 --T-freeze 0.15 --output early
    hadrons evolve early/surface.dat --samples 1 --output early_hadrons
    said 'not closed'
    evolve early/final.dat --output late
    cat early/surface.dat late/surface.dat >joined.dat
    hadrons evolve joined.dat --samples 1 --output joined
    never_said 'not closed'

    evolve "${event[@]}" --slices 16 --deta 0.6 --plateau 1 --output space
    hadrons evolve space/surface.dat --samples 1 --output space_hadrons
    never_said 'not closed'
    cat whole/surface.dat space/surface.dat >mixed.dat
    hadrons refuses 'joined to one in three' mixed.dat
    cat space/surface.dat whole/surface.dat >mixed.dat
    hadrons refuses 'joined to one in three' mixed.dat
}

test_a_slab_gives_no_hadrons() {
    refuses periodic "${event[@]}" --hadrons --slices 5 --boundary periodic
    refuses 'two slices' "${event[@]}" --hadrons --slices 2
    evolve "${event[@]}" --slices 5 --boundary periodic --output slab
    said 'too few hadrons'
    hadrons evolve slab/surface.dat --samples 1 --output slab_hadrons
    said 'open in eta'
    fails periodic slab/final.dat --hadrons --output again
}

test_surfaces_of_every_format() {
    for name in one eta_noise music_text; do
        hadrons evolve "$odd/surface_$name.dat" --samples 500 --output "$name"
        near "$(column "$name/observables.dat" dNch_deta)" 196 3
    done
    for slices in '' '--slices 9 --deta 0.9 --plateau 0 --tilt 0.5'; do
        read -ra space <<<"$slices"
        evolve "${event[@]}" "${space[@]}" --zeta-s 0.04 --output run --force
        for format in iss smash frzout; do
            [[ $format != frzout || -z $slices ]] || continue
            hadrons evolve run/surface.dat --samples 1 --surface-format "$format" --output there --force
            hadrons evolve "there/surface_$format.dat" --samples 1 --surface-format is3d --output back --force
            alike run/surface.dat back/surface_is3d.dat 1e-6
        done
    done
    head -c 1000 there/surface_iss.dat >cut.dat
    hadrons refuses 'cut.dat:8: the binary file is cut short' cut.dat
    awk '{ $15 = 0.5; print }' "$odd/surface_music_text.dat" >dense.dat
    hadrons refuses 'chemical potentials' dense.dat
    awk '{ $16 = $17 = ""; print }' "$odd/surface_music_text.dat" >older.dat
    hadrons evolve older.dat --samples 500 --output older
    cmp older/observables.dat music_text/observables.dat
}

test_one_folder_takes_one_run() {
    mkfifo slow.dat
    "$builddir/vahydro-hadrons" slow.dat --samples 1 --output out >first.log 2>&1 &
    exec 3>slow.dat # this returns once the first run holds the folder
    hadrons fails 'another run' "$odd/surface_one.dat" --output out --force
    cat "$odd/surface_one.dat" >&3
    exec 3>&-
    wait $!
}

test_particles_for_smash() {
    hadrons evolve "$odd/surface_one.dat" --samples 3 --particles smash --no-decays --output out
    said --hadron-list
    [[ $(sed -n 4p out/particles.dat) == '# event 0 out '* ]]
    evolve "${event[@]}" --hadrons --T-freeze 0.18 --particles smash --samples 2 --output hot
    said 'lower --T-freeze'
    said --no-decays
    never_said '--eos qcd'
}

test_headers_that_do_not_fit() {
    refuses 'zeta/s is empty' "${event[@]}" --zeta-s-table "$odd/empty_zeta.csv"
    evolve "${event[@]}" --eta-s-table "$odd/empty_zeta.csv" --tau-end 0.4 --output out
    grep -q 'eta-s-table = 0.1:0.5/0.45:0.25' out/final.dat
    bjorken evolve --eos "$odd/eos_unnamed_column.dat" --T0 0.2 --model vahydro-pl
    near "$(column log e | head -n 1)" 2.0824 1e-4
    bjorken fails 'has chemical potentials' --eos "$odd/eos_frozen_chemistry.dat"
    awk -v OFS=, 'NR == 1 { print "e,P,T"; next } NR == 2 { $1 = "about " $1 } { $1 = $1; print }' \
        "$odd/eos_from_228MeV.dat" >dirty.csv
    bjorken fails dirty.csv:2: --eos dirty.csv
    refuses 'list of particles' "$odd/particles_in.oscar"
    refuses "'# x y eta e'" "$odd/beshydro_xyze.dat" --format block-energy "${brief[@]}"
    { echo '# x y eta e' && cat "$odd/beshydro_xyze.dat"; } >named.dat
    refuses 'another order' named.dat --format block-energy "${brief[@]}"
    evolve named.dat "${brief[@]}" --output named
    near "$(column named/summary.dat dE_deta)" 106.5 0.05
}

test_trento3d_off_centre() {
    evolve "$odd/trento3d_off_centre.dat" --format trento3d --deta 0.9 --dx 0.8 --eta-max 2 "${brief[@]}" --output out
    near "$(column out/summary.dat total_energy_0)" 609.1 0.05
}

test_only_what_matters_is_said() {
    evolve "${event[@]:0:9}" --eos "$odd/eos_from_228MeV.dat" --output cold
    said 'below the table'
    bjorken evolve --eos "$odd/eos_from_228MeV.dat" --T0 0.4 --model vahydro-pl
    said 'below the table'
    evolve "${event[@]}" --pl-over-pt 0.3 --quiet --output tiny
    [[ ! -s log ]]
    cp "$odd/eos_unnamed_column.dat" $'two\n1 2.dat'
    bjorken evolve --eos $'two\n1 2.dat' --T0 0.2 --model vahydro-pl
    (($(grep -c '^1 2.dat' log || true) == 0))
    refuses glauber: glauber --events 200 --width 0.1 --sigma 9
    evolve "${event[@]}" --fast --events 4 --threads 2 --tolerance 1e-3 --output batch
    (($(grep -c 'has no effect' log) == 1))
}

test_a_forced_batch_goes_on() {
    evolve "${event[@]}" --events 4 --output out
    echo mine >out/event_3/notes.txt
    rm -r out/event_1
    # The second event cannot be written, and the batch cannot end.
    touch out/event_1
    mkdir out/summary.dat.draft
    fails summary.dat "${event[@]}" --events 2 --norm 30 --force --output out
    rm out/event_1
    rmdir out/summary.dat.draft
    evolve "${event[@]}" --events 2 --norm 30 --force --output out
    said '1 evolved, 1 skipped'
    said '2 further events'
    [[ ! -e out/event_2 && $(ls out/event_3) == notes.txt ]]
    evolve "${event[@]}" --events 2 --norm 30 --force --output out
    said '2 evolved, 0 skipped'
}

run_cases "$@"
