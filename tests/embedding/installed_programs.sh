#!/usr/bin/env bash
# The installed programs find their library and their helper by themselves.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
unset LD_LIBRARY_PATH

program vahydro-bjorken --model vahydro --T0 0.6 --tau0 0.25 --xi0 0 --eta-s 0.0795774715 \
    --at 1,2,5,10 | tee output
expect_bjorken

program vahydro-gubser --model vahydro-pl --T0 0.002 --rho0 -10 --xi0 0 --eta-s 0.2 --at 0 |
    tee output
expect 0 2 1.877767 1e-6

program vahydro-evolve glauber --system pPb --output event
[[ -s event/final.dat && -s event/surface.dat ]] || fail "the event left no results"

if [[ ${have_hdf5:?} == yes ]]; then
    program vahydro-evolve glauber --system pPb --tau-end 0.6 --snapshots 0.55 \
        --snapshot-format hdf5 --output with-hdf5
    [[ -s with-hdf5/snapshots.h5 ]] || fail "the helper left no snapshots"
fi
