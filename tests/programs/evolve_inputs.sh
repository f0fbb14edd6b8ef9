#!/usr/bin/env bash
# The files of other programs. Energies are sums by hand over their few cells, in GeV.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"

# starts FILE TAU ENERGY FLAG...
starts() {
    evolve "$inputs/$1" --output out --force --tau-end "$2" "${@:4}"
    said "at tau = $2 fm"
    last_row_has out/summary.dat "\$7 == 0 && (\$8 / $3 - 1)^2 < 1e-4^2"
}

test_time_is_never_guessed() {
    starts kompost_tau_in_fm.dat 0.8 16.8
    refuses 'tau0 = 0.1' "$inputs/kompost_tau_in_fm.dat" --tau0 0.1
    for file in ipglasma_no_time ipglasma_tmunu music_11col; do
        refuses --tau0 "$inputs/$file.dat"
    done
    starts ipglasma_no_time.dat 0.6 12.6 --tau0 0.6
    starts music_11col.dat 0.4 8.4 --tau0 0.4
    starts ipglasma_tmunu.dat 0.4 8.4 --tau0 0.4
    last_row_has out/final.dat '($6 - 0.2)^2 < 1e-6^2'
}

test_format_where_the_content_does_not_tell() {
    refuses --format "$inputs/supermc_4col.dat" --tau0 0.6
    starts supermc_4col.dat 0.6 12.6 --tau0 0.6 --format block-energy
    refuses --format "$inputs/music_gubser_12col.dat" --tau0 1
    starts music_gubser_12col.dat 1 4.144 --tau0 1 --format music-gubser
    refuses 'trento, ' "$inputs/trento.dat" --format superMC
    refuses --format glauber --format trento
}

test_generated_event_is_no_file() {
    evolve glauber --system pPb --dx 0.5 --output out --tau-end 0.11
    said 'a generated thickness'
    never_said 'read as'
    never_said 'rows are'
}

test_bare_matrix() {
    starts supermc_ed_block.dat 0.6 60 --tau0 0.6 --dx 0.5
    evolve "$inputs/supermc_ed_block.dat" --output quiet --tau-end 0.1 --dx 0.5 --quiet
    said 'read as trento'
    said --format
    starts supermc_ed_block.dat 0.6 2.4 --tau0 0.6 --dx 0.5 --format block-energy
    rows out/final.dat | awk '{ xx += $10 * $1^2; yy += $10 * $2^2 } END { exit xx <= yy }'
}

test_factors_and_changes_are_stated() {
    starts ipglasma_scale.dat 0.4 2.1 --scale 0.25
    said 0.25
    grep -q '^# scale = 0.25' out/final.dat
    evolve "$inputs/trento_normalised.dat" --output norm --tau-end 0.1
    said 'norm = 15'
    evolve "$inputs/ipglasma_fast_cell.dat" --output fast --tau-end 1
    said '+11.7%'
    evolve glauber --system pPb --dx 0.5 --output half --tau-end 0.1 --scale 0.5
    evolve glauber --system pPb --dx 0.5 --output same --tau-end 0.1 --norm 7.5
    agree half/final.dat same/final.dat 1e-12
}

write_three_events() {
    for b in 6 7 8; do
        sed "s/= 6\$/= $b/" "$inputs/trento.dat"
    done
}

test_file_of_many_events() {
    write_three_events >many.dat
    evolve many.dat --output all --tau-end 0.11
    (($(grep -c 'read as' log) == 1))
    grep -q '^# event .* T_edge b npart mult e2 e3 e4 e5 seed' all/summary.dat
    [[ $(rows all/summary.dat | awk '{ printf "%s:%s:%s:%s ", $12, $13, $14, $NF }') == \
        '6:12:3.125:event_0 7:12:3.125:event_1 8:12:3.125:event_2 ' ]]
    evolve <(cat many.dat) --event 2 --output third --tau-end 0.11
    cmp third/final.dat all/event_2/final.dat
    last_row_has third/summary.dat '$12 == 8'
    refuses 'has no event 3' many.dat --event 3
    refuses 'a pipe with several events' <(cat many.dat)

    mkdir folder
    sed '15s/3.5/oops/' many.dat >folder/run.dat
    fails 'folder/run.dat:15: ' folder --output some --tau-end 0.11
    said '2 evolved, 0 skipped, 1 failed'
    cmp some/run_event_2/final.dat all/event_2/final.dat
}

test_gzip() {
    mkdir folder
    gzip <"$inputs/trento.dat" >folder/one.dat.gz
    if ! configured_with ZLIB; then
        refuses gzip folder/one.dat.gz
        return
    fi
    write_three_events | gzip >folder/many.dat.gz
    evolve "$inputs/trento.dat" --output plain --tau-end 0.11
    evolve folder --output all --tau-end 0.11
    cmp plain/final.dat all/one/final.dat
    cmp plain/final.dat all/many_event_2/final.dat
    evolve <(cat folder/one.dat.gz) --output piped --tau-end 0.11
    cmp plain/final.dat piped/final.dat

    # Without its last bytes, which hold the checksum, the text is still whole.
    head -c -6 folder/one.dat.gz >cut.gz
    refuses 'cut.gz: unexpected end of file' cut.gz
}

test_middle_slice() {
    awk 'BEGIN { print "# tau = 1\nx y eta e"
        for (k = -1; k <= 1; k++) for (i = 0; i < 4; i++) print i % 2, int(i / 2), k, 2 + k }' >slices.dat
    evolve slices.dat --output out --tau-end 1 --quiet --middle-slice
    said middle
    last_row_has out/summary.dat '($8 - 8)^2 < 1e-20'
}

test_generator() {
    local small=(glauber --system OO --dx 0.5 --tau-end 0.1 --events 3)
    evolve "${small[@]}" --b 2,3 --seed 123456789012345 --output range
    rows range/summary.dat | awk '$12 < 2 || $12 > 3 || $12 == last || $13 < 2 || $13 > 32 ||
        ($8 / (15 * $14) - 1)^2 > 1e-16 || !($15 > 0 && $15 < 1) || $19 != "123456789012345" { exit 1 }
        { last = $12 }'

    # The mean of T_A and T_B grows with its power p.
    evolve "${small[@]}" --p 0 --k 2 --d-min 0.5 --sigma 7 --output geometric
    evolve "${small[@]}" --p 1 --k 2 --d-min 0.5 --sigma 7 --output arithmetic
    paste <(rows geometric/summary.dat | cut -d' ' -f12,14) <(rows arithmetic/summary.dat | cut -d' ' -f12,14) |
        awk '$1 != $3 || $2 >= $4 { exit 1 }'

    evolve "${small[@]}" --centrality 10,20 --output class
    rows class/summary.dat | awk '!($20 >= 10 && $20 <= 20) { exit 1 }'
    refuses 'LOW,HIGH' glauber --centrality 5
    refuses 'one number or two' glauber --b 1,2,3
    refuses 'needs the input glauber' "$inputs/trento.dat" --p 1
}

run_cases "$@"
