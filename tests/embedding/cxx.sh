#!/usr/bin/env bash
# The C++ host. T_hat and P_L/e at rho = 0 are from a DOP853 solution of Gubser flow in Python.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
[[ ${CXX:?} != no ]] || skip "there is no C++ compiler"

run "$CXX" -std=c++14 -O1 -Wall -Wextra -Wpedantic -Werror "$examples/gubser_host.cpp"
expect T_hat 2 1.877767 4e-5
expect PL_over_e 2 0.261076 5e-6
expect energy_error 2 0 3e-5
