#!/usr/bin/env bash
# Runs under an MPI launcher, all on this machine.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
small=(glauber --system pPb --dx 0.5 --seed 7)
evolve "${small[@]}" --events 4 --output serial

# on_ranks N SCRIPT: each rank runs the script, in which "$@" is a small run and $rank its number.
on_ranks() {
    mpirun -n "$1" bash -ec "rank=\$OMPI_COMM_WORLD_RANK; $2" - "$program" "${small[@]}" >log 2>&1
}

# One folder, however it is spelled.
test_shared_batch() {
    has_open_mpi || { skip; return; }
    on_ranks 3 'names=(out ./out/ "$PWD/out"); "$@" --events 4 --output "${names[rank]}"'
    (($(grep -c ' evolved' log) == 1 && $(grep -c '^event_' log) == 4))
    diff -r ../serial out
}

# The ranks share the counting of the events in a folder's files.
test_folder_of_files_with_many_events() {
    has_open_mpi || { skip; return; }
    mkdir events
    cat ../serial/event_[01]/final.dat >events/a.dat
    cat ../serial/event_[123]/final.dat >events/b.dat
    cp ../serial/event_3/final.dat events/c.dat
    evolve events --output alone
    mpirun -n 2 "$program" events --output out >log 2>&1
    said '6 events: 6 evolved'
    diff -r alone out
}

test_different_working_folders() {
    has_open_mpi || { skip; return; }
    mkdir 0 1
    on_ranks 2 'cd $rank; "$@" --events 4 --output out'
    diff -r ../serial 0/out
    diff -r ../serial 1/out
}

test_different_settings() {
    has_open_mpi || { skip; return; }
    if on_ranks 2 '"$@" --events 2 --output out --eta-s 0.$((rank + 1))'; then false; fi
    said 'another run is writing' || said 'results of other settings'
}

test_script_of_many_calls() {
    has_open_mpi || { skip; return; }
    on_ranks 2 '"$@" --event $rank --output own_$rank
        "$@" --event 2 --output same
        "$@" --events 4 --output first
        "$@" --events 4 --output second'
    said 'an earlier call in this job has used MPI'
    diff -r ../serial/event_1 own_1
    diff -r ../serial/event_2 same
    diff -r ../serial first
    diff -r ../serial second
}

test_no_mpi() {
    has_open_mpi || { skip; return; }
    on_ranks 2 '((rank == 0)) || "$@" --events 4 --output out --no-mpi'
    never_said warning
    diff -r ../serial out
}

# As srun sets them for a job of one task.
test_one_task_under_slurm() {
    PMI_SIZE=1 PMI_RANK=0 SLURM_JOBID=1 SLURM_STEP_ID=0 SLURM_STEPID=0 SLURM_NODELIST=localhost \
        evolve "${small[@]}" --event 1 --output out
    never_said MPI
    diff -r ../serial/event_1 out
}

test_launcher_of_another_mpi() {
    has_open_mpi || { skip; return; }
    PMI_SIZE=2 PMI_RANK=1 evolve "${small[@]}" --events 4 --output out
    said 'built with Open MPI'
    said "does not match its launcher (a PMI launcher, such as MPICH's mpiexec)"
    diff -r ../serial out
}

# MPICH's launcher leaves a socket whose other end is closed. PMIX_RANK stands in for PMI_SIZE,
# at which a build with Open MPI would stop earlier.
test_second_call_under_mpich() {
    configured_with MPI || { skip; return; }
    command -v perl >/dev/null || { skip; return; }
    PMIX_RANK=0 perl -MSocket -e '$^F = 255; socketpair(my $ours, my $theirs, AF_UNIX, SOCK_STREAM, 0);
        close $theirs; $ENV{PMI_FD} = fileno $ours; exec @ARGV' \
        "$program" "${small[@]}" --events 4 --output out >log 2>&1
    said 'an earlier call in this job has used MPI'
    diff -r ../serial out
}

# The first event does not end, so the other rank must take all the rest.
test_free_rank_takes_the_next() {
    has_open_mpi || { skip; return; }
    mkdir events
    write_blob 0.16 | tee events/{1,2,3}.dat >blob.dat
    { echo '# vahydro-table-version = 1, step-scale = 1e-6' && write_blob 0.3; } >events/0.dat
    mpirun -n 2 "$program" events --output out >log 2>&1 &
    await out/2/summary.dat
    await out/3/summary.dat
    kill $!
    wait $! || true
}

run_cases "$@"
