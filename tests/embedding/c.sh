#!/usr/bin/env bash
# The examples in C.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
read -ra sundials <<<"${SUNDIALS_FLAGS:?}"

run "${CC:?}" -std=c99 -Wall -Wextra -Wpedantic -Werror "$examples/first.c"
expect_bjorken

run "$CC" "$examples/own_cvode.c" "${sundials[@]}"
expect_bjorken

run "$CC" -std=c99 -Wall -Wextra -Wpedantic -Werror "$examples/patches.c"
expect relative_difference 2 0 1e-12

run "$CC" -std=c99 -Wall -Wextra -Wpedantic -Werror "$examples/inversion.c"
expect_inversion

run "$CC" -std=c99 -Wall -Wextra -Wpedantic -Werror "$examples/feed_down.c"
expect from_decays 2 0.6 0.03

# The vortex by Fourier derivatives of the lab-frame T^{mu nu}, as in tests/data/vortex_qcd.dat.
run "$CC" -std=c99 -O1 -Wall -Wextra -Wpedantic -Werror "$examples/qcd_host.c"
for x in 0 1 2 3 4 5 6 7; do
    read -r _ _ temperature _ uy p_long _ _ bulk < <(grep "^$x 0 " "$srcdir/tests/data/vortex_qcd.dat")
    expect "$x" 2 "$temperature" 2e-5
    expect "$x" 3 "$uy" 2e-4
    expect "$x" 4 "$p_long" 5e-5
    expect "$x" 5 "$bulk" 2e-5
done
