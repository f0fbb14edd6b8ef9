#!/usr/bin/env bash
# Whole events as TRENTo writes them. Real ones are not distributed, and are run where present.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
events=$srcdir/../shared/inputs

# The surface carries the initial hot energy less the work.
balances() {
    last_row_has "$1/history.dat" "(\$14 / ($(awk '!/^#/ { print $12; exit }' "$1/history.dat") - \$13) - 1)^2 < 0.01^2"
}

# at_4_fm RUN ENERGY EPS_P T_MAX, from an independent solver, extrapolated in resolution.
at_4_fm() {
    awk '$1 == 4' "$1/history.dat" >row
    last_row_has row "(\$2 / $2 - 1)^2 < 0.002^2 && (\$3 / $3 - 1)^2 < 0.02^2 && (\$4 / $4 - 1)^2 < 0.01^2"
}

# Three hot spots, on a grid that only mult tells.
test_made_up_event() {
    awk 'BEGIN {
        pi = 3.14159265358979; printf "# event 0\n# b     = 1.5\n# mult  = %.10g\n", 1.4 * pi * 0.5
        for (j = 0; j < 80; j++) for (i = 0; i < 80; i++) {
            x = 0.125 * (i - 39.5); y = 0.125 * (j - 39.5)
            T = 0.6 * exp(-((x - 0.6)^2 + y^2) / 0.5) + 0.5 * exp(-((x + 0.5)^2 + (y - 0.4)^2) / 0.5)
            printf "%.8g%s", T + 0.3 * exp(-(x^2 + (y + 0.7)^2) / 0.5), i < 79 ? " " : "\n"
        } }' >event.dat
    evolve event.dat --output out
    said '80 x 80 cells of 0.125 x 0.125 fm'
    last_row_has out/summary.dat '$2 == 1 && ($8 / (15 * 0.7 * 3.14159265) - 1)^2 < 1e-12 && $12 == 1.5'
    balances out
}

test_real_events() {
    [[ -r $events/PbPb_b6.dat ]] || { skip; return; }
    local lead=("$events/PbPb_b6.dat" --norm 15 --tau0 0.1 --xi0 10 --eta-s 0.2 --dof 47.5)
    evolve "${lead[@]}" --snapshots 4 --output lead
    said "froze out"
    at_4_fm lead 1067.3 0.0725 0.1970
    balances lead
    evolve "${lead[@]}" --eos hotqcd --zeta-s 0.04 --tau-end 4 --output qcd
    at_4_fm qcd 1168.9 0.0690 0.2287
    evolve "$events/pPb.dat" --output proton
    balances proton
}

# has_energy FILE TAU ENERGY FLAG...
has_energy() {
    evolve "$events/$1" --output out --force --tau-end "$2" "${@:4}"
    last_row_has out/summary.dat "\$7 == 0 && (\$8 / ($3) - 1)^2 < 0.002^2"
}

test_real_gzipped_files() {
    [[ -r $events/ipglasma_pp.dat.gz ]] || { skip; return; }
    configured_with ZLIB || { skip; return; }
    has_energy ipglasma_pp.dat.gz 0.4 '19.87 * 0.985'
    has_energy kompost_music.txt.gz 1 1322.8
    has_energy supermc_ed_block.dat.gz 0.6 15.15 --tau0 0.6 --dx 0.1 --format block-energy
}

run_cases "$@"
