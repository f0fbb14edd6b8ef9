#!/usr/bin/env bash
# The Fortran module and the example that uses it.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
[[ ${FC:?} != no ]] || skip "there is no Fortran compiler"
[[ $FC != *gfortran* ]] || FC+=" -std=f2008 -Wall -Wextra -Wpedantic -Werror -fcheck=bounds,pointer"
read -ra compiler <<<"$FC"
"${compiler[@]}" -c "$(package --variable=fortran_source)"

for test in test_module test_additions; do
    run "$FC" "$srcdir/tests/embedding/$test.f90" vahydro.o
    expect failures 2 0 0
done

# compiles CALL
compiles() {
    cat >call.f90 <<END
program one_call
  use vahydro
  type(vahydro_gas) :: gas
  type(vahydro_fields) :: fields
  type(vahydro_hadron_list) :: list
  type(vahydro_fluid) :: a(2)
  double precision :: p(1)
  p = 0
  print *, vahydro_associated(gas), vahydro_associated(fields), vahydro_associated(list), a, p, &
    $1
end program
END
    "${compiler[@]}" -c call.f90 2>/dev/null
}

# Each call compiles whole, and not without the part in angle brackets.
for call in 'vahydro_gas_distribution(gas, a(1)%state, count=1, px=p, py=p<, pz=p>)' \
    'vahydro_gas_integrals(gas, 0<, state=a(1)%state>, count=1)' \
    'vahydro_hadron_list_read(list<, "pdg.dat">)' \
    'vahydro_fields_get(fields, 0, 1<, p>)'; do
    compiles "${call//[<>]/}" || fail "$call does not compile"
    ! compiles "${call/<*>/}" || fail "a required argument is optional in $call"
done
! grep '!.*[a-z]\[[0-9]\]' "$(package --variable=fortran_source)" || fail "these comments count from 0"

run "$FC" "$srcdir/tests/embedding/inversion.f90" vahydro.o
expect_inversion

# Bjorken flow from tests/data/bjorken.dat; the almond's energy is tau e 2 pi sigma_x sigma_y, and
# by symmetry its centre stays where it is.
run "$FC" "$examples/bjorken_and_grid.f90" vahydro.o
expect T 2 0.1880281372 1e-6
expect PL_over_PT 2 0.934126036 1e-6
expect first_dE_deta 2 90.47787 1e-3
expect centre_x 2 1 1e-3
expect centre_y 2 -0.5 1e-3
