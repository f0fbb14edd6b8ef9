#!/usr/bin/env bash
# The example that shares a grid among MPI ranks, all on this machine.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
[[ ${have_mpi:-} == yes && $(mpirun --version 2>&1) == *'Open MPI'* ]] || skip "it needs Open MPI"
# shellcheck source=tests/open_mpi.sh
source "$srcdir/tests/open_mpi.sh"

read -ra compiler <<<"${CC:?}"
mpi_flags=" ${MPI_FLAGS:-}" # in which libtool's -R is the run-time path
read -ra flags <<<"${mpi_flags// -R/ -Wl,-rpath,} $(package --cflags --libs ${linkage:+"$linkage"}) ${LDFLAGS:-}"
"${compiler[@]}" -Wall -Wextra -Werror "$examples/mpi_parts.c" "${flags[@]}" -o program
mpirun -n 1 ./program >alone
mpirun -n 3 ./program | tee output
cmp alone output || fail "three ranks differ from one"

# The Cartesian energy is conserved, and starts as the integral of e cosh(eta): 30 (2 pi)^1.5 e^0.5.
expect energy 2 779.0 4
