#!/usr/bin/env bash
# Two runs never write to one folder, and results take their names only once they are on the disk.
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
write_blob 0.3 >blob.dat

# A run into ./out that does not end.
start_endless() {
    nice -n 19 "$program" ../blob.dat --output out --force --step-scale 1e-6 --snapshots 0.5 --quiet &
    endless=$!
    await out/snapshot_0.5.dat.draft
}

kill_endless() {
    kill -KILL "$endless"
    wait "$endless" 2>/dev/null || true
}

test_srun_without_pmi() {
    start_endless
    SLURM_STEP_NUM_TASKS=2 fails 'use srun --mpi=pmix' ../blob.dat --output out --force
    said 'another run is writing'
    SLURM_STEP_NUM_TASKS=1 fails 'another run is writing' ../blob.dat --output out --force
    never_said srun
    kill_endless
}

test_killed_run() {
    start_endless
    fails 'another run is writing' ../blob.dat --output out --force
    kill_endless
    [[ -z $(find out -name '*.dat') ]]
    evolve ../blob.dat --output out --tau-end 0.6
    [[ $(cd out && shopt -s dotglob && echo *) == 'final.dat history.dat settings.txt summary.dat' ]]
}

test_no_locks() {
    can_stage_faults || { skip; return; }
    on_faulty locks test_killed_run
}

test_locks_on_one_side() {
    can_stage_faults || { skip; return; }
    on_faulty locks start_endless
    fails "(process $endless on " ../blob.dat --output out --force
    kill_endless
    rm out/*.draft
    start_endless
    on_faulty locks fails 'another run is writing' ../blob.dat --output out --force
    kill_endless
}

# Nothing tells whether a run without locks on another host is still alive.
test_holder_on_another_host() {
    mkdir out
    echo '1 0 0 another-host' >out/.vahydro-lock
    fails 'if it has been killed, remove out/.vahydro-lock' ../blob.dat --output out
    rm out/.vahydro-lock
    evolve ../blob.dat --output out --tau-end 0.6
}

# What a folder holds means nothing while another run may change it.
test_lock_comes_first() {
    evolve ../blob.dat --output out --tau-end 0.6
    start_endless
    fails 'another run is writing' ../blob.dat --output out
    fails 'another run is writing' glauber --events 1 --output out
    kill_endless
    fails 'already holds results' ../blob.dat --output out
    [[ -e out/snapshot_0.5.dat.draft ]]
}

test_sync_comes_first() {
    can_stage_faults || { skip; return; }
    evolve ../blob.dat --output out --tau-end 0.6
    cp -r out copy
    on_faulty sync fails 'cannot write' ../blob.dat --output out --tau-end 0.7 --force
    diff -r out copy

    # A batch that has nothing to evolve writes only its summary.
    evolve glauber --events 1 --dx 1 --tau-end 0.1 --output batch
    on_faulty sync fails 'to the disk' glauber --events 1 --dx 1 --tau-end 0.1 --output batch
}

run_cases "$@"
