#!/usr/bin/env bash
# Real TRENTo events, which are not distributed; skipped where they are absent.
# shellcheck disable=SC2016
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
events=$srcdir/../shared/inputs
[[ -r $events/PbPb_b6.dat ]] || exit 77

# The figures at 4 fm are those of an independent solver, extrapolated in resolution.
evolve "$events/PbPb_b6.dat" --norm 15 --tau0 0.1 --xi0 10 --eta-s 0.2 --dof 47.5 --snapshots 4 \
    --output lead
said "froze out"
awk '$1 == 4' lead/history.dat >row
last_row_has row '($2 / 1067.3 - 1)^2 < 0.002^2 && ($3 / 0.0725 - 1)^2 < 0.02^2 && ($4 / 0.1970 - 1)^2 < 0.01^2'

# The surface carries the initial hot energy less the work.
evolve "$events/pPb.dat" --output proton
for run in lead proton; do
    hot=$(awk '!/^#/ { print $12; exit }' "$run/history.dat")
    last_row_has "$run/history.dat" "(\$14 / ($hot - \$13) - 1)^2 < 0.01^2"
done
