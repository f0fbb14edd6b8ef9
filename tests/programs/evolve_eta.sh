#!/usr/bin/env bash
# Runs in three dimensions on one rank, and checkpoints.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
small=(glauber --system pPb --b 0 --dx 0.6 --cells 14 --seed 7 --tau0 0.4)
spread=(--slices 13 --deta 0.6 --plateau 0.5 --flank 0.6)

last() {
    column "$@" | tail -n 1
}

holds() {
    awk "BEGIN { exit !($1) }"
}

test_plateau_and_flanks() {
    printf '# tau = 1\nx y e\n0 0 8\n1 0 8\n0 1 8\n1 1 8\n' >flat.dat
    evolve flat.dat --slices 7 --deta 0.5 --plateau 0.5 --flank 2 --tau-end 1 --output out
    said 'in three dimensions, on 7 slices'
    said 'edge of the grid in eta and across the beam'
    paste <(column out/final.dat eta) <(column out/final.dat e) | awk '
        { beyond = ($1 < 0 ? -$1 : $1) - 0.5; if (beyond < 0) beyond = 0
          if (($2 - 8 * exp(-beyond^2 / 8))^2 > 1e-24) exit 1
          energy += 0.5 * $2 * (exp($1) + exp(-$1)) / 2 }
        END { if (NR != 28) exit 1; printf "%.15g", energy >"energy" }'
    holds "($(last out/summary.dat total_energy_0) / $(cat energy) - 1)^2 < 1e-20"
    holds "($(last out/summary.dat dE_deta_0) - 32)^2 < 1e-18"
}

# Without freeze-out the steps differ, so the two agree to their accuracy.
test_uniform_in_eta_is_boost_invariant() {
    evolve "${small[@]}" --tau-end 1 --boundary periodic --step-scale 0.25 --output plane
    evolve "${small[@]}" --tau-end 1 --boundary periodic --step-scale 0.25 --slices 3 --deta 2 \
        --plateau 9 --output out
    holds "($(last out/history.dat dE_deta) / $(last plane/history.dat dE_deta) - 1)^2 < 1e-8"
    grep -q 'version = 1' plane/final.dat
    grep -q 'version = 2' out/final.dat
    [[ $(grep '^# tau dE' out/history.dat) == "$(grep '^# tau dE' plane/history.dat) "* ]]
}

test_account_and_hadrons() {
    evolve "${small[@]}" "${spread[@]}" --tilt 0.4 --eos qcd --hadrons --samples 20 --output out
    said 'GeV crossed the surface'
    said '(3+1)d surface'
    never_said 'at the edge'
    local name
    for name in total_energy{_0,,_added} total_outflow momentum{_0,,_outflow,_added}; do
        local "$name=$(last out/summary.dat "$name")"
    done
    # shellcheck disable=SC2154
    holds "(($total_energy + $total_outflow - $total_energy_added) / $total_energy_0 - 1)^2 < 1e-16 &&
        ($momentum + $momentum_outflow - $momentum_added - $momentum_0)^2 < 1e-10 && $momentum_0 < -1"
    # The lead nucleus flies towards -eta, and more hadrons follow it.
    paste <(column out/rapidity.dat eta) <(column out/rapidity.dat dNch_deta) |
        awk '{ lean += $1 * $2 } END { exit !(lean < 0) }'
    rows out/surface.dat | awk '$4 < -0.5 { low = 1 } $4 > 0.5 { high = 1 } END { exit !(low && high) }'
}

test_hot_edge_in_eta() {
    evolve "${small[@]}" --slices 3 --tau-end 0.4 --output out
    said 'at the edge of the grid in eta at'
    never_said --pad
}

test_surface_formats() {
    local format
    for format in is3d iss smash; do
        evolve "${small[@]}" "${spread[@]}" --tau-end 0.5 --T-freeze 0.15 --surface-format $format \
            --output $format
    done
    local count
    count=$(wc -l <is3d/surface.dat)
    ((count > 0 && $(wc -l <smash/surface.dat) == count && $(wc -c <iss/surface.dat) == 136 * count))
    fails 'only boost-invariant' "${small[@]}" "${spread[@]}" --surface-format frzout --output none
    [[ ! -e none ]]
}

test_going_on_from_tables_and_snapshots() {
    evolve "${small[@]}" "${spread[@]}" --tilt 0.3 --eos hotqcd --tau-end 0.7 --snapshots 0.5 --output all
    evolve all/snapshot_0.5.dat --tau-end 0.7 --output rest
    said 'three dimensions'
    alike all/final.dat rest/final.dat 1e-9
    fails 'has slices in eta already' all/final.dat --slices 5 --output none
    evolve all/final.dat --middle-slice --slices 5 --tau-end 0.7 --output again
    (($(rows again/final.dat | wc -l) == 5 * 14 * 14))
    configured_with HDF5 || { skip; return; }
    evolve "${small[@]}" "${spread[@]}" --tilt 0.3 --eos hotqcd --tau-end 0.5 --snapshots 0.5 \
        --snapshot-format hdf5 --output stored
    evolve stored/snapshots.h5 --tau-end 0.7 --output from_hdf5
    alike all/final.dat from_hdf5/final.dat 1e-9
}

test_trento3d_and_ipglasma() {
    printf '1 2 3\n1 2 3\n1 2 3\n1 2 3\n' >trento3d.dat
    refuses '--deta' trento3d.dat --format trento3d --dx 1
    evolve trento3d.dat --format trento3d --dx 1 --deta 0.5 --norm 0.1 --tau-end 0.1 --output out
    paste <(column out/final.dat eta) <(column out/final.dat e) |
        awk '($2 - 2 - 2 * $1)^2 > 1e-24 { exit 1 }'
    awk 'BEGIN { print "# dummy 1 etamax= 3 xmax= 2 ymax= 2 deta= 1 dx= 1 dy= 1 tau= 0.4"
        for (k = -1; k <= 1; k++) for (i = 0; i < 4; i++)
            print k, int(i / 2), i % 2, 2 + k, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 }' >glasma.dat
    evolve glasma.dat --tau-end 0.4 --output glasma
    paste <(column glasma/final.dat eta) <(column glasma/final.dat e) |
        awk '($2 - 2 - $1)^2 > 1e-20 { exit 1 } END { if (NR != 12) exit 1 }'
}

test_batch_is_skipped_with_its_account() {
    evolve "${small[@]}" "${spread[@]}" --events 2 --tau-end 0.45 --output out
    cp out/summary.dat first.dat
    evolve "${small[@]}" "${spread[@]}" --events 2 --tau-end 0.45 --output out
    said '2 skipped'
    cmp first.dat out/summary.dat
    holds "$(last out/summary.dat total_energy) > 0"
}

# The small event's cells are far too large for it, and --fast makes them smaller.
test_fast() {
    evolve glauber --system pPb --b 0 --dx 0.15 --cells 56 --seed 7 --tau0 0.4 --output default
    evolve "${small[@]}" --fast --snapshots 1 --output out
    said 'left out as cold matter'
    holds "($(last out/summary.dat surface_energy) / $(last default/summary.dat surface_energy) - 1)^2 < 1e-3"
    holds "$(last out/history.dat left_out) >= 0"
    evolve out/snapshot_1.dat --output rest
    said '--fast yes'
    grep -q '^# fast = yes' rest/final.dat
    evolve out/snapshot_1.dat --tau-end 1.1 --output plain
    said 'override its stored --T-freeze 0.15 --fast yes'
    evolve out/snapshot_1.dat --no-fast --tau-end 1.1 --T-freeze 0.15 --output slow
    said 'override its stored --fast yes'
    (($(grep -c '^# fast' slow/final.dat) == 0))
    refuses 'give --fast or --no-fast' glauber --fast --no-fast
    refuses '--fast needs a freeze-out' glauber --fast --tau-end 1
    refuses '--fast needs --model hydro' glauber --fast --boundary periodic
}

test_refusals() {
    refuses '--plateau needs --slices' glauber --plateau 1
    refuses '--deta needs --slices' glauber --deta 1
    refuses '--tilt needs the input glauber' any.dat --slices 9 --tilt 1
    refuses '--slices needs --model hydro' glauber --slices 9 --model exact
    refuses '--checkpoint needs --model hydro' glauber --checkpoint 9 --model exact
    # 4000^2 x 16000 cells of 9 variables, three times over, and a rate: 224 bytes each, and margins.
    printf '# tau = 1, nx = 4000, ny = 4000, neta = 16000\nx y eta e\n0 0 0 1\nnever read\n' >huge.dat
    refuses '4000 x 4000 x 16000 cells needs 5.76e+04 GB' huge.dat
    refuses 'GB of memory' "${small[@]}" --pad 2000 --slices 16000
}

long=("${small[@]}" "${spread[@]}" --eos hotqcd --hadrons --samples 5 --snapshots "0.4,0.45,1.5")

# A folder in the way of the last snapshot ends the run a step after its last checkpoint.
break_off() {
    mkdir -p out/snapshot_1.5.dat.draft.partial
    fails snapshot_1.5 "$@" --checkpoint 1e-9 --output out
    rmdir out/snapshot_1.5.dat.draft.partial
    [[ -e out/checkpoint.dat && ! -e out/final.dat ]]
}

test_checkpoints() {
    evolve "${long[@]}" --output unbroken
    break_off "${long[@]}"
    echo 'a row that a killed run left' | tee -a out/checkpoint.surface >>out/history.dat.draft
    fails 'holds a checkpoint of other settings' "${long[@]}" --eta-s 0.1 --output out
    fails 'holds a checkpoint of other settings' "${small[@]}" --events 2 --output out
    evolve out/checkpoint.dat --tau-end 3 --T-freeze 0.3 --output elsewhere
    cp -r out damaged
    : >damaged/checkpoint.surface
    fails 'checkpoint.surface belongs to the checkpoint' "${long[@]}" --output damaged
    evolve "${long[@]}" --output out
    said 'going on from the checkpoint'
    diff <(ls unbroken) <(ls out)
    local file
    for file in history summary final surface snapshot_1.5 observables; do
        alike "unbroken/$file.dat" "out/$file.dat" 1e-6
    done
}

test_checkpoint_with_hdf5_snapshots() {
    configured_with HDF5 || { skip; return; }
    local run=("${small[@]}" "${spread[@]}" --tau-end 0.6 --snapshots "0.4,0.45,0.6" --snapshot-format hdf5)
    evolve "${run[@]}" --output unbroken
    mkdir -p out/final.dat.draft.partial
    fails final.dat "${run[@]}" --checkpoint 1e-9 --output out
    rmdir out/final.dat.draft.partial
    evolve "${run[@]}" --output out
    said 'going on'
    local folder
    for folder in unbroken out; do
        evolve $folder/snapshots.h5 --event 1 --tau-end 0.45 --output $folder.1
        evolve $folder/snapshots.h5 --tau-end 0.6 --output $folder.2
    done
    cmp {unbroken,out}.1/final.dat
    alike {unbroken,out}.2/final.dat 1e-9
}

test_own_file_named_checkpoint() {
    mkdir out
    write_blob 0.2 >out/checkpoint.dat
    evolve out/checkpoint.dat --tau-end 0.6 --output out
    cmp out/checkpoint.dat <(write_blob 0.2)
}

test_sigterm_stops_a_batch() {
    "$program" "${small[@]}" --events 3 --checkpoint 1e-9 --step-scale 1e-4 --output out >log 2>&1 &
    await out/event_0/checkpoint.dat
    kill $!
    if wait $!; then false; fi
    said 'the same command goes on from out/event_0/checkpoint.dat'
    [[ -s out/event_0/surface.dat.draft && ! -e out/event_1 && ! -e out/summary.dat ]]
    evolve "${small[@]}" --event 0 --force --output out/event_0
    never_said 'going on'
    [[ ! -e out/event_0/checkpoint.dat ]]
}

run_cases "$@"
