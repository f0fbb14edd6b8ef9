#!/usr/bin/env bash
# The commands of doc/tutorial.md, which quotes them from here. They run in a new folder `tutorial`,
# with the programs on the PATH.
set -euo pipefail
export LC_ALL=C
rm -rf tutorial
mkdir tutorial
cd tutorial

vahydro-evolve glauber --b 8 --eos qcd --eta-s 0.12 --zeta-s 0.04 \
    --snapshots 0.1,2,4,6 --output first

vahydro-hadrons first/surface.dat --v2-error 0.0005 \
    --output first-hadrons

echo "# eta/s dNch_deta error v2 error" >scan.dat
for eta_s in 0.04 0.08 0.16 0.24 0.32; do
    vahydro-evolve glauber --b 8 --eos qcd --eta-s $eta_s --zeta-s 0.04 \
        --fast --hadrons --v2-error 0.001 --no-surface --quiet --output scan-$eta_s
    echo "$eta_s $(tail -n 1 scan-$eta_s/observables.dat | cut -d ' ' -f 1,2,15,16)" >>scan.dat
done
cat scan.dat

awk 'BEGIN {
    print "x y e"
    for (y = -12; y <= 12; y += 0.25)
        for (x = -12; x <= 12; x += 0.25)
            print x, y, 40 * exp(-(x^2 + y^2) * (1 - 0.4 * cos(3 * atan2(y, x))) / 10)
}' >triangle.dat
vahydro-evolve triangle.dat --tau0 0.6 --eos qcd --eta-s 0.12 --zeta-s 0.04 \
    --snapshots 0.6,2,4,6 --hadrons --output triangle

vahydro-evolve glauber --centrality 20,30 --events 10 --eos qcd --eta-s 0.12 --zeta-s 0.04 \
    --fast --hadrons --no-surface --quiet --output many
tail -n 1 many/centrality.dat | cut -d ' ' -f 3,4,5,18,19
