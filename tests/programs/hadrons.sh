#!/usr/bin/env bash
# vahydro-hadrons: the yields of a gas at rest, its files, and what it refuses.
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
program=$builddir/vahydro-hadrons
surface=$inputs/surface.dat

# column FILE NAME: the value in the last row.
column() {
    awk -v name="$2" '/^#/ { for (i = 2; i <= NF; i++) if ($i == name) place = i - 1; next }
                      { value = $place } END { print value; exit !place }' "$1"
}

# within_errors NAME WANT
within_errors() {
    awk -v got="$(column out/observables.dat "$1")" -v want="$2" \
        -v error="$(column out/observables.dat "$1_err")" \
        'BEGIN { exit !((got - want)^2 < (4 * error)^2 && error < 0.005 * want) }'
}

# 1000 fm^3 of charged pions at rest, with Bose statistics at 150 MeV, by the midpoint rule.
test_a_pion_gas() {
    local want
    printf '%s\n' '211 pi+ 0.14 0 1 0 0 0 0 3 1 1' '211 1 1 211 0 0 0 0' \
        '-211 pi- 0.14 0 1 0 0 0 0 3 -1 1' '-211 1 1 -211 0 0 0 0' >pions.dat
    read -ra want < <(awk 'BEGIN {
        h = 0.1973269804; pi = atan2(0, -1); OFMT = "%.9g"
        for (p = 0.005; p < 5; p += 0.01) {
            E = sqrt(p^2 + 0.14^2); f = 0.01 * p^2 / (exp(E / 0.15) - 1) / pi^2 / h^3
            n += f; e += f * E; P += f * p^2 / (3 * E); pt += f * p * pi / 4
        }
        print 5, 0, 0, 0, 1000, 0, 0, 0, 0, 0, 0, e / h, 0.15 / h, P / h, 0, 0, 0, 0, 0, 0 >"gas.dat"
        print 1000 * n, pt / n, 1000 * e }')
    evolve gas.dat --output out --hadron-list pions.dat --samples 4000
    within_errors dNdy_pi "${want[0]}"
    within_errors pT_pi "${want[1]}"
    within_errors dE_deta "${want[2]}"
    never_said "scaled"
    never_said "--net"
    awk '{ print; $5 = -100; print }' gas.dat >reheated.dat # a tenth of it goes back
    evolve reheated.dat --output out --force --hadron-list pions.dat --samples 4000
    within_errors dNdy_pi "${want[0]}"
    said "adds 11."
    evolve reheated.dat --output out --force --hadron-list pions.dat --samples 4000 --net
    within_errors dNdy_pi "$(awk -v n="${want[0]}" 'BEGIN { print 0.9 * n }')"
    never_said "--net"
    evolve gas.dat --output out --force --samples 1
    said "times the energy density of the list's gas"
}

test_results_depend_on_the_seed_alone() {
    evolve "$surface" --output one --v2-error 0.01 --threads 1 --seed 4
    said dN_ch/deta && said "negative weights"
    evolve "$surface" --output deep/er/two --v2-error 0.01 --threads 3 --seed 4 --quiet
    [[ ! -s log ]]
    diff -r one deep/er/two
    (($(rows one/observables.dat | wc -l) == 1 && $(rows one/spectra.dat | wc -l) == 32))
    for name in dNch_deta dNdy_pi dNdy_K dNdy_p pT_pi pT_K pT_p v2 v3 dE_deta; do
        column one/observables.dat "$name" >/dev/null
        column one/observables.dat "${name}_err" >/dev/null
    done
    fails "--force" "$surface" --output one --v2-error 0.01
    diff -r one deep/er/two
    evolve "$surface" --output one --v2-error 0.01 --force
    [[ $(column one/observables.dat v2) != $(column deep/er/two/observables.dat v2) ]]
}

test_files_for_other_programs() {
    evolve "$surface" --output out --samples 3 --particles smash --no-decays --surface-format iss
    (($(grep -c ' end ' out/particles.dat) == 3 && $(wc -c <out/surface_iss.dat) == 3 * 34 * 4))
    [[ -s out/music_input ]]
    grep -q ' 113 [0-9]* 0$' out/particles.dat # a rho
    evolve "$surface" --output out --samples 3 --particles urqmd --force
    said "--no-decays"
    (($(grep -c '^#' out/particles.dat) == 3 && $(grep -c '^113 ' out/particles.dat) == 0))
    awk '{ $4 = NR - 2; print }' "$surface" >deep.dat
    evolve deep.dat --output out --samples 3 --force
    said "(3+1)d"
    [[ -s out/rapidity.dat && ! -e out/particles.dat ]]
    fails "boost-invariant" deep.dat --output other --surface-format frzout
}

test_refusals() {
    awk '{ $14 = 0.4; $12 = 1.2; print }' "$surface" >conformal.dat
    refuses "conformal" conformal.dat
    refuses "missing.dat" missing.dat
    refuses "20" "$inputs/eta_s.dat"
    printf '1\0\0\0\0\0 2\0 3\n' >binary.dat
    refuses "no row of numbers" binary.dat
    refuses "missing.dat" "$surface" --hadron-list missing.dat
    fails "--output" "$surface"
    fails "--samples" "$surface" --output out --particles smash
    fails "not both" "$surface" --output out --samples 1 --v2-error 0.1
    fails "1e-5" "$surface" --output out --v2-error 1e-9
    fails "0.01" "$surface" --output out --rapidity 50
    touch file
    fails "file" "$surface" --output file/out --samples 1
}

run_cases "$@"
