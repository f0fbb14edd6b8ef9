#!/usr/bin/env bash
# The Fortran module and the example that uses it.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
[[ ${FC:?} != no ]] || skip "there is no Fortran compiler"
[[ $FC != *gfortran* ]] || FC+=" -std=f2008 -Wall -Wextra -Wpedantic -Werror -fcheck=bounds,pointer"
read -ra compiler <<<"$FC"
"${compiler[@]}" -O1 -c "$(package --variable=fortran_source)"

run "$FC" "$srcdir/tests/embedding/test_module.f90" vahydro.o
expect failures 2 0 0

# Bjorken flow from tests/data/bjorken.dat; the almond's energy is tau e 2 pi sigma_x sigma_y, and
# by symmetry its centre stays where it is.
run "$FC" "$examples/bjorken_and_grid.f90" vahydro.o
expect T 2 0.1880281372 1e-6
expect PL_over_PT 2 0.934126036 1e-6
expect first_dE_deta 2 90.47787 1e-3
expect centre_x 2 1 1e-3
expect centre_y 2 -0.5 1e-3
