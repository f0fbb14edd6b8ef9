#!/usr/bin/env bash
# Runs the calibration of arXiv:2302.14184 in ALICE's classes of centrality, and writes alice.dat
# and the ratios alice_ratios.dat into the present folder. vahydro-evolve must be on the PATH.
#
#     alice.sh [PERCENT [FLAG...]]
#
# PERCENT scales the numbers of events, and the flags go to vahydro-evolve. A run that is stopped
# goes on where it was.
set -euo pipefail
export LC_ALL=C
data=$(dirname "$0")/alice_data.dat
percent=${1:-100}

calibration=(
    --norm 20.01 --p 0.038 --k 0.71334 --width 0.985 --d-min 0.878 --sigma 6.4
    --tau0 0.05 --pl-over-pt 0.653 --eos qcd --T-freeze 0.146
    --eta-s-kink "0.094,0.219,-0.383,0.493" --zeta-s-peak "0.0437,0.2346,0.0317,0.037"
)

# Each class, and the events that bring the error of its v_2{2} below 3%.
classes=("0 5 360" "5 10 260" "10 20 200" "20 30 200" "30 40 200" "40 50 240")

: >alice.partial
for class in "${classes[@]}"; do
    read -r low high events <<<"$class"
    events=$(((events * percent + 99) / 100))
    folder=alice_${low}_$high
    echo "$low to $high%: $events events" >&2
    vahydro-evolve glauber "${calibration[@]}" --centrality "$low,$high" --events "$events" \
        --seed "$((low + 1))" --dx 0.5 --hadrons --v2-error 0.004 --no-surface --quiet \
        --output "$folder" "${@:2}"
    ((low > 0)) || grep '^# cent_low' "$folder/centrality.dat" >>alice.partial
    tail -n 1 "$folder/centrality.dat" | sed "s/^0 100 /$low $high /" >>alice.partial
done
mv alice.partial alice.dat

# Our value over ALICE's, with our statistical error and ALICE's error as shares of ALICE's value.
awk 'FNR == 1 { file++; row = 0 }
     /^# cent_low/ { for (i = 2; i <= NF; i++) { place[file, $i] = i - 1; if (file == 2) name[i - 1] = $i } }
     /^#/ { next }
     { row++ }
     file == 1 { for (i = 1; i <= NF; i++) ours[row, i] = $i; next }
     row == 1 {
         printf "# cent_low cent_high"
         for (i = 3; i < NF; i += 2) printf " %s %s_err %s_alice_err", name[i], name[i], name[i]
         print ""
     }
     {
         printf "%s %s", $1, $2
         for (i = 3; i < NF; i += 2) {
             at = place[1, name[i]]
             printf " %.3f %.3f %.3f", ours[row, at] / $i, ours[row, at + 1] / $i, $(i + 1) / $i
         }
         print ""
     }' alice.dat "$data" | tee alice_ratios.dat
