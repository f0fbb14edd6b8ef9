#!/usr/bin/env bash
# usage: circles.sh SOURCE_ROOT FOLDER...
# Fails if source files call each other in a circle. It reads the symbols of the objects in these
# folders of a build, so taking a function's address counts as a call.
set -euo pipefail
root=$1

# Automake may put an object in .libs, and the name of its target in front. One that is left over
# from a deleted file has no source.
source_of() {
    local path=${1%.o}.c candidate
    path=${path/.libs\//}
    local name=${path##*/}
    for candidate in "$path" "${path%/*}/${name#*-}"; do
        [[ ! -f $root/$candidate ]] || { echo "$candidate" && return; }
    done
}

# Prints "FILE SYMBOL TYPE" for every external symbol.
symbols() {
    local object file
    find "$@" -name '*.o' | while read -r object; do
        file=$(source_of "$object")
        [[ -z $file ]] || nm -gP "$object" | sed "s|^|$file |"
    done
}

calls=$(symbols "${@:2}" | awk '
    $3 == "U" { users[$2] = users[$2] " " $1 }
    $3 ~ /^[TDRB]$/ { owners[$2] = owners[$2] " " $1 }
    END {
        for (symbol in users) for (u = split(users[symbol], user); u > 0; u--)
            for (o = split(owners[symbol], owner); o > 0; o--) print user[u], owner[o], symbol
    }' | sort -u)
[[ -n $calls ]] || { echo "circles.sh: no objects that call each other are in ${*:2}" >&2 && exit 1; }

report=$(cut -d' ' -f1,2 <<<"$calls" | LC_ALL=C tsort 2>&1 >/dev/null) && exit 0
echo "These files call each other in a circle:" >&2
awk 'NR == FNR { if (/\.c$/) circles[$2] = circles[$2] " " count; else count++; next }
    { for (n = split(circles[$1], circle); n > 0; n--)
        if (index(circles[$2] " ", " " circle[n] " ")) { print "  " $1 " uses " $3 " of " $2; next } }
    ' <(echo "$report") - <<<"$calls" >&2
exit 1
