#!/usr/bin/env bash
# Matter that is not conformal, and what the files store of it.
# shellcheck disable=SC2016 source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
write_blob 0.3 >blob.dat
printf '# tau = 0.1\nx y T\n0 0 0.5\n1 0 0.5\n0 1 0.5\n1 1 0.5\n' >uniform.dat

# An equation of state with P = e/4, up to T = 0.4 GeV, in the columns e P T.
write_eos() {
    awk 'BEGIN { for (T = 0.05; T < 0.405; T += 0.01) print 2000 * T^5, 500 * T^5, T }'
}

same_rows() {
    paste <(rows "$1") <(rows "$2") | awk '{ n = NF / 2; for (k = 1; k <= n; k++) if ($3 > 0.05 && ($k - $(k + n))^2 > 1e-14) bad = 1 }
        END { exit bad || NF != 22 }'
}

# Bjorken flow at 1 fm, from a separate integration of its equations to 1e-7.
test_bjorken_flow() {
    evolve ../uniform.dat --output out --boundary periodic --tau-end 1 --step-scale 0.2 \
        --eos hotqcd --xi0 10 --eta-s 0.08 --zeta-s 0.04
    last_row_has out/final.dat '($3 / 0.27504376 - 1)^2 < 1e-4^2 && ($6 / 0.16219843 - 1)^2 < 1e-3^2'
    grep -q '^# eos = hotqcd' out/history.dat
    grep -q '^# tau .* surface_energy Pi_over_P$' out/history.dat
    last_row_has out/history.dat '($15 / 0.0757507 - 1)^2 < 1e-4^2'
}

test_start_from_a_ratio() {
    evolve ../uniform.dat --output out --tau-end 0.1 --pl-over-pt 0.5
    last_row_has out/final.dat '($6 - 0.2)^2 < 1e-24'
    refuses 'not both' ../uniform.dat --pl-over-pt 0.5 --xi0 1
}

test_restart_needs_no_file() {
    write_eos >eos.dat
    printf '0.1 0.02\n0.3 0.1\n' >zeta.dat
    for medium in '--eos gas --mass 0.5 --eta-s-kink 0.1,0.2,-0.4,0.5' \
        '--eos hotqcd --zeta-s-peak 0.08,0.2,0.03,0.1' '--eos eos.dat --zeta-s-table zeta.dat'; do
        read -ra flags <<<"$medium"
        local tables=(../blob.dat --force --tau-end 0.9 --snapshots 0.7 "${flags[@]}")
        evolve "${tables[@]}" --output whole
        local restarts=(whole/snapshot_0.7.dat)
        if configured_with HDF5; then
            evolve "${tables[@]}" --output binary --snapshot-format hdf5
            restarts+=(binary/snapshots.h5)
        fi
        [[ $medium != *.dat ]] || rm eos.dat zeta.dat
        for restart in "${restarts[@]}"; do
            evolve "$restart" --output rest --force --tau-end 0.9
            said ' --eos '
            same_rows rest/final.dat whole/final.dat
        done
    done
    evolve whole/final.dat --output other --tau-end 0.9 --eos conformal
    grep -q 'given override its stored --eos table.* --zeta-s-table' log
    said 'Pi/e'
}

test_above_the_table() {
    write_eos >eos.dat
    evolve ../blob.dat --output within --tau-end 0.6 --eos eos.dat
    never_said 'above the table'
    evolve ../uniform.dat --output above --tau-end 0.2 --eos eos.dat
    (($(grep -c 'T = 0.5 GeV at tau = 0.1 fm is above the table.* 0.4 GeV' log) == 1))
}

test_what_stays_conformal() {
    refuses conformal ../blob.dat --eos hotqcd --matching number
    refuses 'give --eos' ../blob.dat --zeta-s 0.1
    evolve ../blob.dat --output conformal
    said "nonsense in iS3D's default mode"
    said '--eos qcd'
    grep -q '^# vahydro-table-version = 1' conformal/final.dat
    evolve ../blob.dat --output qcd --eos qcd
    never_said iS3D
}

run_cases "$@"
