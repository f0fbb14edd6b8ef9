#!/usr/bin/env bash
# bench_ranks.sh PROGRAM: one event in three dimensions, and a batch, on one core and on two.
# The times are those of the whole command, with the start of MPI and all files: the best of five
# for the event, and of three for the batch.
set -euo pipefail
export LC_ALL=C OMP_NUM_THREADS=1 OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
export OMPI_MCA_pml=ob1 OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo OMPI_MCA_plm=isolated
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

program=${1:?}
slices=42
event=("$program" glauber --b 6 --cells 100 --dx 0.28 --slices "$slices" --tilt 0.3 --eos qcd --tau0 0.2)

# timed NAME COMMAND...: adds the seconds to NAME.time, and leaves what the fastest run printed in NAME.best.
timed() {
    local TIMEFORMAT=%R
    rm -rf "${scratch:?}/$1"
    { time "${@:2}" --output "$scratch/$1" >"$scratch/$1.log" 2>&1; } 2>>"$scratch/$1.time" || return
    [[ $(tail -n 1 "$scratch/$1.time") != "$(best "$1")" ]] || cp "$scratch/$1.log" "$scratch/$1.best"
}

best() {
    sort -g "$scratch/$1.time" | head -n 1
}

if ! command -v mpirun >/dev/null || ! timed two mpirun -n 2 "${event[@]}" ||
    ! grep -q '^ranks:' "$scratch/two.log"; then
    echo 'two ranks: not measured, since they could not share an event'
    head -n 5 "$scratch/two.log" 2>/dev/null || true
    exit 0
fi
batch=("$program" glauber --b 6 --events 200 --eos qcd --fast --hadrons --no-surface)
for round in 1 2 3 4 5; do
    timed one "${event[@]}"
    ((round == 1)) || timed two mpirun -n 2 "${event[@]}"
    ((round <= 3)) || continue
    timed batch_one "${batch[@]}"
    timed batch_two "${batch[@]}" --threads 2
    timed batch_ranks mpirun -n 2 "${batch[@]}"
done
diff -rq "$scratch/one" "$scratch/two"
timed idle mpirun -n 2 "$program" glauber --events 2 --cells 4 --tau-end 0.1

awk -v one="$(best one)" -v two="$(best two)" -v slices="$slices" -v idle="$(best idle)" \
    -v batch_one="$(best batch_one)" -v batch_two="$(best batch_two)" \
    -v batch_ranks="$(best batch_ranks)" '
    function report(what, value, rest) { printf "%-68s %10.3g %s\n", what, value, rest }
    function judge(what, ratio, target) {
        report(what, ratio, sprintf("%-6s target %g: %s", "times", target, ratio >= target ? "met" : "MISSED"))
    }
    END {
        report("a batch of 200 QCD events with --fast --hadrons, on one core", batch_one, "s")
        judge("two cores against one, on that batch", batch_one / batch_two, 1.7)
        report("  the same as two ranks of MPI", batch_one / batch_ranks, "times")
        report("starting and ending two ranks, which their ratios include", idle, "s")
    }
    /^end:/ { for (i = 2; i < NF; i++) if ($(i + 1) == "steps,") steps = $i }
    /^ranks:/ {
        for (i = 2; i < NF; i++) {
            if ($(i + 1) == "ms") ms[n++] = $i
            if ($(i + 1) == "slices,") own = $i
        }
        report("a QCD event on 100^2 x " slices " cells, on one rank", one, "s")
        judge("two ranks against one, on that event", one / two, 1.5)
        report("that run on two ranks", two, "s")
        report("  " steps " steps of the slower rank: computing " own " slices", steps * ms[0] / 1e3, "s")
        report("  exchanging rims, with waiting", steps * ms[1] / 1e3, "s")
        report("  sums, with waiting", steps * ms[2] / 1e3, "s")
        report("  the rest: MPI, the start and the files", two - steps * (ms[0] + ms[1] + ms[2]) / 1e3, "s")
        # A rank in the middle has two rims, where these have one.
        report("estimate for a step on " slices / 3 " ranks of 3 slices, against one",
               ms[0] / own * slices / (ms[0] / own * 3 + 2 * ms[1] + ms[2]), "times")
    }' "$scratch/two.best"
