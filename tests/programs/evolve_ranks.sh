#!/usr/bin/env bash
# One event in three dimensions, shared among MPI ranks on this machine.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
has_open_mpi || exit 77
small=(glauber --system pPb --b 0 --dx 0.6 --cells 12 --seed 7 --tau0 0.4 --slices 14 --deta 0.5
    --plateau 0.3 --flank 0.5 --tilt 0.4 --eos hotqcd)
event=("${small[@]}" --hadrons --cold-hadrons --samples 5 --snapshots 0.5)
evolve "${event[@]}" --output alone

# Open MPI would otherwise wait two seconds after a rank has failed.
export OMPI_MCA_odls_base_sigkill_timeout=0

on_ranks() {
    mpirun -n "$1" "$program" "${@:2}" >log 2>&1
}

said_once() {
    (($(grep -cF -- "$1" log) == 1))
}

# Every file is the same to the byte, the surface and the hadrons too.
test_any_number_of_ranks() {
    local ranks
    for ranks in 1 2 3 4; do
        on_ranks $ranks "${event[@]}" --output "on_$ranks"
        said_once 'results: '
        ((ranks == 1)) || said "ranks:   $ranks;"
        diff -r ../alone "on_$ranks"
    done
}

# The cells are too large for the event, so the ranks write more of them than they were given.
test_fast() {
    local fast=("${event[@]}" --fast --T-freeze 0.15 --tau-end 0.7)
    evolve "${fast[@]}" --output alone
    (($(rows alone/final.dat | wc -l) > 12 * 12 * 14))
    on_ranks 3 "${fast[@]}" --output out
    diff -r alone out
}

test_too_many_ranks_for_a_table() {
    evolve ../alone/snapshot_0.5.dat --tau-end 0.6 --boundary periodic --output alone
    on_ranks 5 ../alone/snapshot_0.5.dat --tau-end 0.6 --boundary periodic --output out
    said_once 'only 4 of the 5 ranks work'
    diff -r alone out
}

test_batch_of_one_event() {
    on_ranks 2 "${event[@]}" --events 1 --output out
    said_once 'on the first rank'
    said_once '1 events: 1 evolved'
    diff -r ../alone out/event_0
}

test_hdf5() {
    configured_with HDF5 || { skip; return; }
    local stores=(--tau-end 0.5 --snapshots "0.45,0.5" --snapshot-format hdf5)
    evolve "${small[@]}" "${stores[@]}" --output alone
    evolve alone/snapshots.h5 --event 0 --tau-end 0.5 --output rest_alone
    on_ranks 2 "${small[@]}" "${stores[@]}" --output out
    on_ranks 3 out/snapshots.h5 --event 0 --tau-end 0.5 --output rest
    cmp rest_alone/final.dat rest/final.dat
}

# The file has no header, so its slices are counted first. All matter starts in the lowest five.
test_uneven_matter_in_trento3d() {
    awk 'BEGIN { for (i = 0; i < 16; i++) for (k = 0; k < 16; k++)
        printf "%d%s", k < 5 ? 1 + i + k : 0, k < 15 ? " " : "\n" }' >event.dat
    local start=(event.dat --format trento3d --dx 1 --deta 0.5 --tau-end 1)
    evolve "${start[@]}" --output alone
    on_ranks 2 "${start[@]}" --output out
    said_once '4 x 4 x 8 cells'
    diff -r alone out
}

test_failure_of_one_rank() {
    awk '!/^#/ && $12 > 3 { $13 = 1e9 } { print }' ../alone/snapshot_0.5.dat >bad.dat
    if on_ranks 2 bad.dat --output out; then false; fi
    said_once "beyond the solver's limit"
    [[ ! -e out ]]
    mkdir -p taken/snapshot_0.5.dat.draft.partial
    if on_ranks 2 "${event[@]}" --quiet --output taken; then false; fi
    said_once 'vahydro-evolve: '
    said snapshot_0.5
}

# Only the second rank gets the signal, in a run that would take long.
test_sigterm() {
    mpirun -n 2 bash -c 'echo $$ >pid_$OMPI_COMM_WORLD_RANK; exec "$@"' - "$program" "${small[@]}" \
        --step-scale 1e-5 --output out >log 2>&1 &
    await out/history.dat.draft
    kill "$(cat pid_1)"
    if wait $!; then false; fi
    said_once 'SIGTERM has stopped the run'
    (($(rows out/checkpoint.dat | wc -l) == 12 * 12 * 14))
}

# A folder in the way of final.dat ends the first run after its last checkpoint.
test_other_ranks_go_on() {
    mkdir -p out/final.dat.draft.partial
    if on_ranks 2 "${event[@]}" --checkpoint 1e-9 --output out; then false; fi
    rmdir out/final.dat.draft.partial
    on_ranks 3 "${event[@]}" --output out
    said_once 'going on from the checkpoint'
    local file
    for file in history summary final surface; do
        alike "../alone/$file.dat" "out/$file.dat" 1e-6
    done
}

run_cases "$@"
