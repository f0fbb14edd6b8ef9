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

run "$CC" -std=c99 -Wall -Wextra -Wpedantic -Werror "$examples/tilted_event.c"
expect b 2 8 1.5
