#!/usr/bin/env bash
# The flags of vahydro-evolve that say what collides.
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
small=(glauber --dx 0.5 --cells 24 --tau0 0.4 --tau-end 0.6 --sqrt-s 200)

# Floats in the byte order of this machine: + is 1, and - is -1.
floats() {
    local i plus='\x00\x00\x80\x3f' minus='\x00\x00\x80\xbf'
    if (($(printf '\1\0' | od -An -tu2) != 1)); then
        plus='\x3f\x80\x00\x00' minus='\xbf\x80\x00\x00'
    fi
    for ((i = 0; i < ${#1}; i++)); do
        if [[ ${1:i:1} == + ]]; then printf %b "$plus"; else printf %b "$minus"; fi
    done
}
tetrahedron=++++---+---+ mirrored=----+++-+++-

test_a_name_is_its_density() {
    evolve "${small[@]}" --projectile d --target U --output name
    evolve "${small[@]}" --projectile d --target A=238,R=6.81,a=0.6,beta2=0.28,beta4=0.093 \
        --output density
    cmp <(rows name/final.dat) <(rows density/final.dat)
}

test_settings_repeat_the_run_from_another_folder() {
    mkdir elsewhere
    floats $tetrahedron$mirrored >he.bin
    evolve "${small[@]}" --projectile A=4,file=he.bin --constituents 3 --constituent-width 0.4 \
        --q 1.2 --output first
    cd elsewhere
    ln -s ../log log
    evolve --config ../first/settings.txt --output again
    cmp ../first/final.dat again/final.dat
}

test_a_batch_does_not_keep_the_events_of_another_file() {
    floats $tetrahedron >he.bin
    evolve "${small[@]}" --projectile A=4,file=he.bin --events 2 --output first
    evolve "${small[@]}" --projectile A=4,file=he.bin --events 2 --output first
    floats $mirrored >he.bin
    evolve "${small[@]}" --projectile A=4,file=he.bin --events 2 --output fresh
    if evolve "${small[@]}" --projectile A=4,file=he.bin --events 2 --output first; then
        cmp first/summary.dat fresh/summary.dat
    fi
}

test_hdf5_gives_the_same_events() {
    configured_with HDF5 || { skip; return; }
    floats $tetrahedron$mirrored >he.bin
    "$builddir/tests/initial/raw_to_hdf5" 4 he.h5 <he.bin
    evolve "${small[@]}" --target A=4,file=he.bin --events 3 --output raw
    evolve "${small[@]}" --target A=4,file=he.h5 --events 3 --output hdf5
    cmp <(rows raw/summary.dat) <(rows hdf5/summary.dat)
    refuses 'has the shape (2, 4, 3), not (N, 3, 3)' glauber --target A=3,file=he.h5
}

test_refusals() {
    floats $tetrahedron$tetrahedron$tetrahedron$tetrahedron >he.bin
    refuses 'of A = 4, not 8' glauber --target A=8,file=he.bin
    refuses 'is A wrong?' glauber --target A=5,file=he.bin
    refuses absent.bin glauber --target A=4,file=absent.bin
    refuses "'Og' is not known" glauber --projectile Og
    refuses 'go together' glauber --constituents 3
    refuses 'wider than its nucleon' glauber --constituents 3 --constituent-width 0.6 --events 2
    refuses sqrt-s glauber --sqrt-s 200 --sigma 4
}

run_cases "$@"
