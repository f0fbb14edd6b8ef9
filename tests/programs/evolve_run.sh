#!/usr/bin/env bash
# One event: its outputs, its settings, and going on from where it stopped.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
write_blob 0.3 >blob.dat

evolve --version
said libvahydro
evolve --help
grep -oE '^  --[A-Za-z0-9-]+' log | while read -r flag; do
    grep -qF -- "${flag//-/\\-}" "$srcdir/doc/man/vahydro-evolve.1"
    grep -qF -- "\`$flag" "$srcdir/doc/settings.md"
done

# To freeze-out. The history starts at the file's time, and its energies balance.
evolve blob.dat --output frozen
said '30 x 20 cells of 0.4 x 0.5 fm at tau = 0.5 fm, T_max = 0.3 GeV'
never_said warning
[[ $(cd frozen && shopt -s dotglob && echo *) == 'final.dat history.dat settings.txt summary.dat surface.dat' ]]
grep '^#' frozen/history.dat | tail -n 1 | grep -q '^# tau dE_deta eps_p T_max limited_share work '
rows frozen/history.dat | awk 'NR == 1 { start = $2; if ($1 != 0.5) exit 1 }
    (($2 + $6 + $7 - $8) / start - 1)^2 > 1e-18 { exit 1 }'
last_row_has frozen/history.dat '$4 < 0.15'
last_row_has frozen/summary.dat "\$2 == 1 && \$7 + 1 == $(rows frozen/history.dat | wc -l)"
awk 'NF != 20 || ($13 * 0.1973269804 - 0.15)^2 > 1e-12 { exit 1 } END { exit NR < 100 }' frozen/surface.dat

# x and y keep their places, also from TRENTo.
evolve blob.dat --output early --tau-end 0.55
[[ ! -e early/surface.dat ]]
rows early/final.dat | sort -g -k3 >sorted
last_row_has sorted '($1 - 0.8)^2 + ($2 + 0.5)^2 < 1e-20'
evolve "$inputs/trento.dat" --output trento --tau-end 0.1 --norm 2
rows trento/final.dat | sort -g -k3 >sorted
last_row_has sorted '$1 == -0.25 && $2 == 0.25 && ($10 - 70)^2 < 1e-20'

# --tau-end alone goes past freeze-out; with --T-freeze the first to come wins.
evolve blob.dat --output late --tau-end 4
last_row_has late/history.dat '$1 == 4 && $4 < 0.15'
evolve blob.dat --output both --tau-end 4 --T-freeze 0.15
cmp both/surface.dat frozen/surface.dat
never_said warning
evolve blob.dat --output short --tau-end 0.7 --T-freeze 0.15
last_row_has short/summary.dat '$2 == 0 && $3 == 0.7'
said 'the surface is only the part up to tau = 0.7 fm'
write_blob 0.002 >faint.dat
evolve faint.dat --output emptied --tau-end 60
last_row_has emptied/summary.dat '$2 == 0 && $3 == 60 && $4 == 0'

# The surfaces of a run and of its continuation make up that of the unbroken run.
evolve short/final.dat --output rest
evolve blob.dat --output unbroken --snapshots 0.7
cat short/surface.dat rest/surface.dat | cmp - unbroken/surface.dat

# A continued run takes its stored settings and agrees with the unbroken one.
for settings in '--eta-s 0.5 --dof 30' '--matching number --xi0 5' "--eta-s-table=eta_s.dat"; do
    cp "$inputs/eta_s.dat" .
    read -ra flags <<<"$settings"
    evolve blob.dat --output whole --force --tau-end 1.5 --snapshots 0.2,0.5,1 "${flags[@]}"
    said '1 of the --snapshots'
    evolve blob.dat --output part --force --tau-end 1 "${flags[@]}"
    cmp part/final.dat whole/snapshot_1.dat
    rm eta_s.dat
    evolve part/final.dat --output part --force --tau-end 1.5
    said 'taking its stored'
    agree part/final.dat whole/final.dat 1e-8
done
evolve whole/snapshot_1.dat --output other --tau-end 1.5 --eta-s 2
said 'given override its stored --eta-s-table'
if agree other/final.dat whole/final.dat 1e-3; then false; fi

# eta/s from a table: constant beyond its ends, and linear between its rows.
printf '1 0.4\n2 3\n' >flat.dat
printf '0 0.1\n0.4 0.5\n' >line.dat
printf '0 0.1\n0.1 0.2\n0.25 0.35\n0.4 0.5\n1 9\n' >kinks.dat
for name in flat line kinks; do
    evolve blob.dat --output $name --tau-end 1 --eta-s-table $name.dat
done
evolve blob.dat --output constant --tau-end 1 --eta-s 0.4
agree flat/final.dat constant/final.dat 1e-8
agree line/final.dat kinks/final.dat 1e-8
if agree line/final.dat constant/final.dat 1e-3; then false; fi

# A fireball at the edge is reported once, and --pad cures it.
evolve "$inputs/trento.dat" --output edge --norm 0.5
(($(grep -c 'edge of the grid.*--pad' log) == 1))
evolve "$inputs/trento.dat" --output padded --norm 0.5 --pad 14
said '32 x 32 cells'
never_said edge

# Empty and cold events end at once.
write_blob 0 >empty.dat
write_blob 0.1 >cold.dat
evolve empty.dat --output empty
said 'the event is empty'
write_blob 1e-4 >thin.dat
evolve thin.dat --output thin --tau-end 1
said 'the event is empty'
evolve cold.dat --output cold
said 'below the freeze-out temperature'
for name in empty cold; do
    last_row_has $name/summary.dat '$2 == 2 && $3 == 0.5 && $7 == 0'
    [[ -f $name/surface.dat && ! -s $name/surface.dat ]]
done
if grep -qi nan empty/*; then false; fi

# What is changed or has no effect is stated.
evolve "$inputs/ipglasma.dat" --output glasma --tau-end 0.5 --xi0 1 --norm 2
said 'dE/deta changed by'
said '--xi0 has no effect'
said '--norm has no effect'
said 'at tau = 0.4 fm'
evolve blob.dat --output loose --tau-end 0.5 --tolerance 1e-3
said '--tolerance has no effect'
evolve blob.dat --output stiff --tau-end 0.5 --tolerance 1e-3 --stepper cvode --eta-s 1e-7
never_said 'no effect'
said 'very short steps'

# A pipe is an input, and threads change nothing.
evolve <(cat blob.dat) --output piped --threads 2 --quiet
[[ ! -s log ]]
cmp piped/final.dat frozen/final.dat
cmp piped/surface.dat frozen/surface.dat

# The generator's default grid holds a lumpy event to its end.
evolve glauber --system pPb --width 0.4 --b 0 --output generated
last_row_has generated/summary.dat '$2 == 1 && $11 < 0.1'

# The energy that iS3D would find on its surface, from the columns alone, is the hot energy less the work.
awk -v want="$(rows generated/history.dat | awk 'NR == 1 { hot = $12 } END { print hot - $13 }')" '{
    ut = sqrt(1 + $9^2 + $10^2); h = ($12 + $14) * ut
    tx = ($15 * $9 + $16 * $10) / ut; ty = ($16 * $9 + $18 * $10) / ut; tt = (tx * $9 + ty * $10) / ut
    flux += (h * ut - $14 + tt) * $5 + (h * $9 + tx) * $6 + (h * $10 + ty) * $7
} END { exit (0.1973269804 * flux / want - 1)^2 > 0.01^2 }' generated/surface.dat
