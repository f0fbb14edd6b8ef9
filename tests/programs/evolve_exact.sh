#!/usr/bin/env bash
# The Boltzmann equation, and the errors of hydrodynamics against it.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
write_blob 0.3 >blob.dat

# Free streaming from an isotropic start at tau0 has e = e0 R(tau^2/tau0^2 - 1), in closed form.
test_free_streaming() {
    printf '# tau = 0.5\nx y e\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n' >uniform.dat
    evolve uniform.dat --output out --model exact --eta-s inf --boundary periodic --tau-end 1
    last_row_has out/final.dat '($10 / ((1 / 4 + atan2(sqrt(3), 1) / sqrt(3)) / 2) - 1)^2 < 1e-4^2'
}

# The errors are those of separate runs, and the exact run is as it is alone.
test_compare() {
    local short=(../blob.dat --tau-end 0.6 --eta-s 1)
    evolve "${short[@]}" --azimuths 16 --compare --output both
    said 'errors of hydrodynamics'
    evolve "${short[@]}" --azimuths 16 --model exact --output exact
    cmp both/final.dat exact/final.dat
    local column=3 exact
    exact=$(rows exact/summary.dat | cut -d' ' -f4)
    for matching in pressure number; do
        evolve "${short[@]}" --matching $matching --output $matching
        last_row_has both/compare.dat "\$1 == 0.6 && \$2 == $exact &&
            (\$$column / ($(rows $matching/summary.dat | cut -d' ' -f4) / $exact - 1) - 1)^2 < 1e-4^2"
        column=4
    done
}

test_restart_is_never_silent() {
    evolve ../blob.dat --output first --model exact --azimuths 8 --tau-end 0.55
    refuses 'but not its distribution' first/final.dat --tau-end 0.6
    evolve first/final.dat --output second --tau-end 0.6 --model exact --quiet
    said 'starts from ellipsoids'
    said '--azimuths 8'
    evolve first/final.dat --output hydro --tau-end 0.6 --model hydro
    grep -q '^# vahydro-table-version = 1' hydro/final.dat
    grep -q '^# vahydro-table-version = 2' second/final.dat
}

test_refusals() {
    refuses conformal ../blob.dat --model exact --eos hotqcd
    refuses 'needs --model exact' ../blob.dat --azimuths 16
    refuses 'needs --model exact' ../blob.dat --compare --model hydro
    refuses 'needs --model hydro' ../blob.dat --compare --matching number
    refuses '--azimuths' ../blob.dat --model exact --azimuths 30
}

run_cases "$@"
