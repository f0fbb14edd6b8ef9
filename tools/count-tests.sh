#!/usr/bin/env bash
# Sums the results that `make check` left in these folders. A Check suite counts its test cases,
# any other test counts once, unless it was skipped in whole or in part.
set -euo pipefail

passed=0
failed=0
while IFS= read -r result; do
    read -r cases bad < <(awk '/^[0-9]+%: Checks: / { cases += $3; bad += $5 + $7 }
        END { print cases + 0, bad + 0 }' "${result%.trs}.log")
    case $(sed -n 's/^:global-test-result: //p' "$result") in
    SKIP) passed=$((passed + cases)) ;;
    PASS) passed=$((passed + (cases ? cases : 1))) ;;
    *) passed=$((passed + cases - bad)) failed=$((failed + (bad ? bad : 1))) ;;
    esac
done < <(find "$@" -name '*.trs')
echo "$passed passed, $failed failed"
