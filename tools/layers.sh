#!/usr/bin/env bash
# Fails if an include in lib/ goes against the order of the layers in lib/local.mk, or if a layer
# other than ode includes SUNDIALS. A public header belongs to the layer that installs it.
set -euo pipefail
cd "$(dirname "$0")/.."

allowed='config\.h'
status=0
while read -r layer; do
    mapfile -t public < <(grep -o 'include/vahydro/[a-z_0-9]*\.h' "lib/$layer/local.mk")
    allowed+="|$layer/"
    for header in "${public[@]}"; do
        allowed+="|${header#include/}"
    done
    outside='"|<vahydro/'
    [[ $layer == ode ]] || outside+='|<(sun|cvode|nvector)'
    if grep -rnE --include='*.[ch]' "^# *include *($outside)" "lib/$layer" "${public[@]}" |
        grep -vE "include *[\"<]($allowed)"; then
        echo "$layer may include only itself and the layers before it, and only ode SUNDIALS" >&2
        status=1
    fi
done < <(sed -n 's|^include lib/\(.*\)/local.mk$|\1|p' lib/local.mk)
exit "$status"
