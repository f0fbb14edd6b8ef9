#!/usr/bin/env bash
# vahydro-bjorken --mass as a user runs it.
set -euo pipefail
: "${srcdir:?}" "${builddir:?}"
PATH=$builddir:$PATH

for model in exact vahydro-pl; do
    paste <(grep "^$model 1 " "$srcdir/tests/data/massive_bjorken.dat") \
        <(vahydro-bjorken --model $model --mass 1 --T0 0.6 --tau0 0.5 --tau-eq 0.5 --at 1,2,5,10 |
            grep -v '^#') |
        awk '{ good += NF == 11 && ($4 - $8)^2 + ($5 - $9)^2 + ($6 - $11)^2 < 1e-12 }
             END { exit good != 4 }'
done

frozen=$(vahydro-bjorken --mass 0.5 --xi0 10 --eta-s 0.1 --T-freeze 0.25)
grep -Eq '^# +tau +T +PL_over_PT +n_over_neq +Pi_over_P +delta_n$' <<<"$frozen"
awk 'END { exit !(NF == 6 && $2 == 0.25) }' <<<"$frozen"

for flags in "1 --model vahydro" "1 --model dnmr" "1 --compare" -1 nan 1e-40 "70 --T0 0.6"; do
    status=0
    # shellcheck disable=SC2086 # each entry is several words
    message=$(vahydro-bjorken --mass $flags 2>&1) || status=$?
    [[ $status == 2 && $message == *--mass* ]]
done
