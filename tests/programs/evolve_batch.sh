#!/usr/bin/env bash
# Many events in one command, with and without MPI.
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"

# Results may go beside their inputs, and a rerun does not take its summary for an event.
mkdir beside
write_blob 0.2 >beside/blob.dat
evolve beside --output beside
evolve beside --output ./beside/
said '1 events: 0 evolved, 1 skipped, 0 failed'

mkdir events events/subfolder
write_blob 0.2 >events/2.dat
write_blob 0.25 >events/10.dat
write_blob 0.1 >'events/a cold one.txt'
head -n 50 events/2.dat >events/3.dat
touch events/.hidden

fails 'events/3.dat:50: ' events --output all
said '3 evolved, 0 skipped, 1 failed'
[[ $(rows all/summary.dat | awk '{ printf "%s:%s ", $13, $2 }') == '2:1 3:-1 10:1 a:2 ' ]]
[[ ! -e all/3 ]]
evolve events/10.dat --output alone
cmp alone/final.dat all/10/final.dat

# A rerun does only what is missing, and ends with the same files.
write_blob 0.22 >events/3.dat
rm all/2/final.dat
mv all/10/summary.dat all/10/summary.dat.draft
evolve events --output all
said '3 evolved, 1 skipped, 0 failed'
evolve events --output fresh
diff -r all fresh

# It does not pass off results of other settings or another input as its own.
fails 'other settings' events --output all --eta-s 0.3
rm all/summary.dat
fails 'all/2 already holds results of other settings' events --output all --tau-end 1
evolve events --output all
write_blob 0.21 >events/3.dat
fails 'all/3 already holds results' events --output all
diff -r all fresh
evolve events --output all --force
said '4 evolved'

touch events/2.txt
refuses 'would share the output folder 2' events
refuses 'holds no file' events/subfolder

generated=(glauber --system pPb --dx 0.3 --seed 7)
evolve "${generated[@]}" --events 2 --output serial
evolve "${generated[@]}" --events 5 --output serial
said '3 evolved, 2 skipped'
evolve "${generated[@]}" --event 3 --output third
diff -r third serial/event_3

# With --fast the threads become processes, and write the same files.
evolve "${generated[@]}" --events 5 --fast --threads 1 --output one_worker
evolve "${generated[@]}" --events 5 --fast --threads 3 --output three_workers
said '5 evolved'
diff -r one_worker three_workers
rm events/2.txt
head -n 50 events/2.dat >events/4.dat
fails 'events/4.dat:50: ' events --fast --threads 3 --output fast
said '4 evolved, 0 skipped, 1 failed'

# A worker that is killed leaves no summary, and a rerun mends that. The batch may win the race.
many=("${generated[@]}" --events 12 --fast --threads 2 --output killed)
kill_worker() {
    rm -rf killed
    "$program" "${many[@]}" >log 2>&1 &
    await killed
    local worker=
    while [[ -z $worker ]] && kill -0 $! 2>/dev/null; do
        read -r worker _ <"/proc/$!/task/$!/children" || true
    done
    [[ -z $worker ]] || kill -KILL "$worker" || true
    ! wait $!
}
if [[ -e /proc/$$/task/$$/children ]]; then
    kill_worker || kill_worker || kill_worker || kill_worker || kill_worker
    said 'a process of the batch was killed'
    [[ ! -e killed/summary.dat ]]
    evolve "${many[@]}"
    diff -r one_worker/event_4 killed/event_*4
fi

# What release 1.0 left of a batch.
mkdir -p small old/a
printf '# tau = 0.5\nx y e PL_over_e\n0 0 8 0.25\n1 0 4 0.25\n0 1 2 0.25\n1 1 1 0.25\n' >small/a.dat
for stored in .:c804257ceb21352e a:cfec308ab97ff786; do
    printf '# vahydro-summary-version = 1, fingerprint = %s\n0 0 0.6 7.19 0 0.23 2 7.5 0 0 0.25 # a\n' \
        "${stored#*:}" >"old/${stored%:*}/summary.dat"
done
touch old/a/final.dat
evolve small --output old --tau-end 0.6 --eta-s-table "$inputs/eta_s.dat" --snapshots 0.55
said '0 evolved, 1 skipped'
last_row_has old/summary.dat "\$4 == 7.19 && \$11 == 0.25"
