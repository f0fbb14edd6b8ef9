#!/usr/bin/env bash
# vahydro-bjorken and vahydro-gubser as a user runs them.
# shellcheck disable=SC2016 # the dollars in single quotes are awk's
set -euo pipefail
: "${srcdir:?}" "${builddir:?}"
PATH=$builddir:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# near FILE ROW COLUMN WANT: the value in the column of that name, to 1e-5.
near() {
    awk -v row="$2" -v name="$3" -v want="$4" '
        /^#/ { sub(/^#/, ""); split("", at); for (i = 1; i <= NF; i++) at[$i] = i; next }
        ++n == row && name in at { error = $at[name] / want - 1; ok = $at[name] ~ /^[-0-9.e+]+$/ }
        END { exit !(ok && error * error < 1e-10) }' "$1" || fail "$3 in row $2 of $1 is not $4"
}

has_rows() {
    [[ $(grep -cv '^#' "$1") == "$2" ]] || fail "$1 does not have $2 rows"
}

# refused WORDS PROGRAM ARGUMENT...: exit status 2, no table, and a message with these words.
refused() {
    local status=0
    "${@:2}" >out 2>err || status=$?
    if ((status != 2)) || [[ -s out ]] || ! grep -qF -- "$1" err; then
        fail "'${*:2}' gave status $status and: $(cat err)"
    fi
}

# reference TABLE KEY COLUMN: a value from the row of tests/data/TABLE that begins with KEY.
reference() {
    grep "^$2 " "$srcdir/tests/data/$1" | cut -d ' ' -f "$3"
}

ten=0.7957747154594768 # 10/(4 pi)

vahydro-bjorken --compare --xi0 10 --eta-s $ten --at 1,5 >all.dat
vahydro-bjorken --compare --eta-s $ten --T-freeze 0.15 >frozen.dat
for model in exact vahydro vahydro-pl ahydro dnmr third-order; do
    vahydro-bjorken --model $model --T0 0.6 --tau0 0.25 --xi0 10 --eta-s $ten --at 1,5 >one.dat
    near one.dat 1 T "$(reference bjorken.dat "$model 10 10 1" 5)"
    near one.dat 2 n_over_neq "$(reference bjorken.dat "$model 10 10 5" 7)"
    near all.dat 2 "PL_over_PT_$model" "$(reference bjorken.dat "$model 10 10 5" 6)"
    near frozen.dat 1 "tau_$model" "$(reference production.dat "$model 10" 3)"
    near frozen.dat 1 "delta_n_$model" "$(reference production.dat "$model 10" 4)"
done
# 0.898031 against 0.759391
grep -Eq '^# +ahydro .* 18\.25[67]' frozen.dat || fail "the summary lacks ahydro's error in delta_n"

vahydro-bjorken --tau-eq 1e-9 --T0 0.4 --tau0 1 --at 1,2,100 --T-freeze 0.2 >ideal.dat
has_rows ideal.dat 3
near ideal.dat 3 tau 8
vahydro-bjorken --eta-s inf --tau0 1 --tau-end 100 --points 3 >spread.dat
near spread.dat 2 tau 10
vahydro-bjorken --T0 600 >out 2>err
grep -q MeV err || fail "a temperature in MeV gets no warning"
vahydro-bjorken >default.dat
near default.dat 21 tau 10

for model in exact vahydro vahydro-pl; do
    vahydro-gubser --model $model --T0 0.1 --rho0 -4 --xi0 0 --eta-s $ten --at -1,3 >one.dat
    near one.dat 1 T_hat "$(reference gubser.dat "$model 10 -1" 4)"
    near one.dat 2 PL_over_e "$(reference gubser.dat "$model 10 3" 5)"
done
vahydro-gubser --compare >all.dat
near all.dat 11 T_hat_vahydro-pl 1.877767

# At r = 1 fm, tau = sqrt(2) fm has rho = 0, where u^r = q r.
vahydro-gubser --model vahydro-pl --tau 1.4142135623730951 --cells 3 --dx 1 --output fields.dat
has_rows fields.dat 9
near fields.dat 6 T 0.262007
near fields.dat 6 ux 1
near fields.dat 2 uy -1
near fields.dat 2 PL_over_e 0.261076
vahydro-gubser --tau 1 --cells 2 >>fields.dat
has_rows fields.dat 13
if vahydro-gubser --tau 1 --output missing/fields.dat 2>err || ! grep -q missing/ err; then
    fail "a file that cannot be written goes unnoticed"
fi

# vahydro-evolve takes the model of a table with it. The two models differ by 2e-3 in this measure.
for model in vahydro vahydro-pl; do
    vahydro-gubser --model $model --tau 0.5 --output start.dat
    vahydro-gubser --model $model --tau 2 --output expected.dat
    OMP_NUM_THREADS=1 vahydro-evolve start.dat --tau-end 2 --output $model --quiet
    paste <(grep -v '^#' $model/final.dat) <(grep -v '^#' expected.dat) | awk '
        $1^2 + $2^2 < 25 { gap += sqrt(($10 - $20)^2); sum += $20 }
        END { exit !(gap < 5e-4 * sum) }' || fail "the grid does not follow Gubser flow in $model"
done

runaway=(--eta-s 100 --xi0 -0.999)
if vahydro-gubser --model third-order "${runaway[@]}" >out 2>err || [[ -s out ]]; then
    fail "a model that blows up prints a table"
fi
vahydro-gubser --compare "${runaway[@]}" >all.dat 2>err
grep -q 'third-order *failed' all.dat || fail "the summary does not say that a model failed"

for program in vahydro-bjorken vahydro-gubser; do
    [[ $($program --help) == *--eta-s* && $($program --version) == *1.* ]] || fail "$program --help"
    refused --model $program --model navier-stokes
    refused --model $program --model exact --compare
    refused --xi0 $program --xi0 -1
    refused --xi0 $program --xi0 1e13
    refused --eta-s $program --eta-s -0.1
    refused --eta-s $program --eta-s nan
    refused --T0 $program --T0 0
    refused --at $program --at 2,1
    refused --at $program --at 1,1e13
    refused --points $program --points 1
    refused --points $program --at 1 --points 5
    refused --tolerance $program --tolerance 1e-15
done
refused --tau0 vahydro-bjorken --tau0 0
refused --at vahydro-bjorken --tau0 1 --at 0.5
refused --tau-end vahydro-bjorken --tau-end 0.1
refused --tau-eq vahydro-bjorken --eta-s 0.1 --tau-eq 1
refused --T-freeze vahydro-bjorken --T-freeze 0.7
refused --T-freeze vahydro-bjorken --compare --at 1 --T-freeze 0.15
refused --at vahydro-gubser --rho0 0 --at -1
refused --rho0 vahydro-gubser --rho0 -40
refused --rho0 vahydro-gubser --rho0 -2 --tau 0.5
refused --tau vahydro-gubser --cells 10
refused --cells vahydro-gubser --tau 1 --cells 5000
refused --tau vahydro-gubser --tau 1 --at 0

# The medium's flags, on the cases of qcd_bjorken.dat.
printf '0.1 0.04\n0.3 0.04\n' >zeta.dat
declare -A cases=(
    [A]="--eos hotqcd"
    [B]="--eos hotqcd --xi0 10 --eta-s 0.08 --zeta-s-table zeta.dat"
    [C]="--eos hotqcd --xi0 100 --eta-s-kink 0.1,0.22,-0.4,0.5 --zeta-s-peak 0.08,0.2,0.03,0.1"
    [D]="--eos gas --mass 1 --xi0 10 --model vahydro-pl"
)
for name in "${!cases[@]}"; do
    # shellcheck disable=SC2086 # each entry is several words
    vahydro-bjorken ${cases[$name]} --T0 0.5 --tau0 0.1 --at 5 >qcd.dat
    near qcd.dat 1 e "$(reference qcd_bjorken.dat "$name 5" 4)"
    near qcd.dat 1 PL_over_e "$(reference qcd_bjorken.dat "$name 5" 5)"
    near qcd.dat 1 PT_over_e "$(reference qcd_bjorken.dat "$name 5" 6)"
done
vahydro-bjorken --eos qcd --pl-over-pt 0.3 --zeta-s 0 --at 0.25 --T-freeze 0.15 >qcd.dat
near qcd.dat 1 PL_over_PT 0.3
near qcd.dat 2 T 0.15
vahydro-bjorken --pl-over-pt 0.5 --model exact --at 0.25 >ratio.dat
near ratio.dat 1 PL_over_e 0.2

# Ideal flow in a table of 40 massless degrees of freedom has T ~ tau^(-1/3), above the table too.
awk 'BEGIN { for (t = 0.1; t < 0.4; t *= 1.1) printf "%.15g %.15g %.15g\n", 1712.7 * t^4, 570.9 * t^4, t }' >eos.dat
vahydro-bjorken --eos eos.dat --eta-s 1e-7 --at 2 >table.dat 2>err
near table.dat 1 T 0.3
grep -q 'above the table' err || fail "a start above the table gets no warning"
if vahydro-bjorken --eos eos.dat --dof 30 >out 2>err || ! grep -q 'eos.dat:.*dof >= 40' err; then
    fail "a table that needs more dof gave: $(cat err)"
fi

refused 'needs --model vahydro-pl' vahydro-bjorken --eos hotqcd --model vahydro
refused --compare vahydro-bjorken --eos hotqcd --compare
refused 'needs --mass' vahydro-bjorken --eos gas
refused 'needs --eos gas' vahydro-bjorken --eos hotqcd --mass 1
refused 'dof >= 47.5' vahydro-bjorken --eos hotqcd --dof 40
refused 'give --eos' vahydro-bjorken --zeta-s 0.1
refused 'not both' vahydro-bjorken --eos hotqcd --zeta-s 0.1 --zeta-s-table zeta.dat
refused 'not both' vahydro-bjorken --xi0 1 --pl-over-pt 0.3
refused '4 numbers' vahydro-bjorken --eta-s-kink 0.1,0.2
refused GeV vahydro-bjorken --eos hotqcd --zeta-s-peak 0.1,200,30,0
