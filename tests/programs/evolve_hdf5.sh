#!/usr/bin/env bash
# TRENTo's HDF5 files, and snapshots in HDF5.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
stored=$srcdir/tests/data/snapshots_v1.h5
write_blob 0.3 >blob.dat

if ! configured_with HDF5; then
    refuses 'built without HDF5' "$stored"
    refuses 'built without HDF5' blob.dat --snapshots 1 --snapshot-format hdf5
    exit
fi

# Files of version 1 must stay readable for good.
evolve "$stored" --output from_hdf5 --tau-end 0.5
said '--eta-s 0.3 --dof 47.5 --matching pressure --boundary periodic'
agree from_hdf5/final.dat "$srcdir/tests/data/table_v1.dat" 1e-9
refuses '--tau0 0.1' "$stored" --tau0 0.1

evolve blob.dat --output whole --tau-end 1.5 --snapshots 0.7,1 --snapshot-format hdf5 --eta-s 0.5
evolve whole/snapshots.h5 --output from_last --tau-end 1.5
said 'at tau = 1 fm'
agree from_last/final.dat whole/final.dat 1e-8
evolve whole/snapshots.h5 --event 0 --output from_first --tau-end 0.8
said '30 x 20 cells of 0.4 x 0.5 fm at tau = 0.7 fm'
(
    limit_file_size 20
    fails 'cannot write full/snapshots.h5' blob.dat --output full --tau-end 0.5 --snapshots 0.5 \
        --snapshot-format hdf5
    [[ ! -e full ]]
)

"$builddir/tests/programs/make_hdf5_samples" "$stored"
refuses 'newer release' newer.h5
head -c 2000 trento.h5 >cut.h5
refuses 'cut.h5: the HDF5 file is damaged' cut.h5
refuses 'no dataset event_7' trento.h5 --event 7

fails 'trento.h5: event_1 is not square' trento.h5 --output all --tau-end 0.2
said 'trento.h5: event_2 exceeds the limit'
said 'trento.h5: event_3: a TRENTo event without mult'
said '2 evolved, 0 skipped, 3 failed'
evolve "$inputs/trento.dat" --output text --tau-end 0.2
cmp text/final.dat all/event_10/final.dat

mkdir mixed
cp trento.h5 cut.h5 "$inputs/trento.dat" mixed
fails 'mixed/cut.h5' mixed --output both --tau-end 0.2
cmp both/trento/final.dat both/trento_event_0/final.dat

test_settings_of_any_type() {
    evolve "$stored" --output original --tau-end 0.6 --boundary open
    for kind in utf8 fixed padded double float; do
        evolve ../$kind.h5 --output $kind --tau-end 0.6
        cmp original/final.dat $kind/final.dat
    done
    evolve ../integer.h5 --output integer --tau-end 0.6
    said 'taking its stored --eta-s 3'
}

test_unreadable_setting() {
    refuses 'pair.h5: the stored setting eta-s' ../pair.h5 --tau-end 0.6
    evolve ../pair.h5 --output told --tau-end 0.6 --eta-s 0.3
}

test_user_block() {
    evolve ../user_block.h5 --output out --tau-end 0.5
    agree out/final.dat "$srcdir/tests/data/table_v1.dat" 1e-9
}

test_missing_filter() {
    refuses 'the filter 300 (homemade), which this HDF5 library lacks' ../filtered.h5 --event 0
}

test_no_locks() {
    can_stage_faults || { skip; return; }
    on_faulty locks evolve "$stored" --output out --tau-end 0.5 --snapshots 0.5 --snapshot-format hdf5
    evolve out/snapshots.h5 --output back --tau-end 0.5
    agree back/final.dat "$srcdir/tests/data/table_v1.dat" 1e-9
}

test_file_in_use() {
    command -v flock >/dev/null || { skip; return; }
    cp "$stored" held.h5
    # shellcheck disable=SC2094
    { flock 9 && refuses 'open for writing' held.h5; } 9<held.h5
}

test_ipglasma() {
    evolve ../glasma.h5 --event 0 --output out --tau-end 0.4 --scale 2
    rows out/final.dat | awk '($10 / 2 - (1 + ($1 + 0.75) / 0.5 + 10 * ($2 + 0.25) / 0.25))^2 > 1e-20 { exit 1 }'
    last_row_has out/summary.dat '$7 == 0 && $12 == 4.5 && $13 == 200'
    refuses 'tau0 = 0.5' ../glasma.h5 --event 0 --tau0 0.5
    refuses 'states at tau = 0.6, 0.2 fm; choose one with --tau0' ../glasma.h5 --event 1
    evolve ../glasma.h5 --event 1 --output later --tau0 0.6 --tau-end 0.6
    refuses 'holds neither' ../glasma.h5 --event 2
    refuses 'has the format ipglasma' ../glasma.h5 --event 0 --format trento
}

test_trento3d() {
    evolve ../trento3d.h5 --output out --tau-end 0.1 --norm 0.1 --middle-slice
    said middle
    rows out/event_0/final.dat | awk '($10 - (1 + ($1 + 0.5) / 0.5 + 10 * ($2 + 0.25) / 0.5))^2 > 1e-20 { exit 1 }'
    last_row_has out/summary.dat '$13 == 7'
}

test_scaled_snapshot() {
    evolve "$stored" --output whole --tau-end 0.5
    evolve "$stored" --output half --tau-end 0.5 --scale 0.5
    last_row_has half/summary.dat "(2 * \$8 / $(rows whole/summary.dat | cut -d' ' -f8) - 1)^2 < 1e-20"
}

run_cases "$@"
