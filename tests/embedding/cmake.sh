#!/usr/bin/env bash
# The CMake project.
# shellcheck source=tests/embedding/common.sh
source "${srcdir:?}/tests/embedding/common.sh"
[[ ${CMAKE:?} != no ]] || skip "there is no cmake"
[[ -z $linkage ]] || skip "the project links the shared library"

"$CMAKE" -S "$examples" -B build
"$CMAKE" --build build
build/first | tee output
expect_bjorken
