# shellcheck shell=bash
# What the tests of vahydro-evolve share. Each runs in a scratch folder of its own.
set -Eeuo pipefail
program=${builddir:?}/vahydro-evolve
inputs=${srcdir:?}/tests/data/inputs
export inputs OMP_NUM_THREADS=1 LC_ALL=C
scratch=$(mktemp -d)
trap 'jobs -p | xargs -r kill 2>/dev/null || true; rm -rf "$scratch"' EXIT
trap 'echo "failed at line $LINENO: $BASH_COMMAND" >&2; cat "$scratch/log" >&2' ERR
cd "$scratch"
: >log

# Leaves all that the program printed in ./log.
evolve() {
    "$program" "$@" >log 2>&1
}

said() {
    grep -qF -- "$1" log
}

never_said() {
    ! said "$1"
}

# fails CAUSE ARGUMENT...: an orderly failure that names the cause.
fails() {
    local status=0
    evolve "${@:2}" || status=$?
    ((status == 1 || status == 2)) && said "$1"
}

# The same in one line, and with nothing left behind.
refuses() {
    fails "$@" --output new/folder && (($(wc -l <log) == 1)) && [[ ! -e new ]]
}

rows() {
    grep -v '^#' "$1"
}

# last_row_has FILE CONDITION, in the words of awk.
last_row_has() {
    rows "$1" | tail -n 1 | awk "{ holds = $2 } END { exit !holds }"
}

# write_blob T_MAX: a fireball off the centre of a grid of 30 x 20 cells, at tau = 0.5 fm.
write_blob() {
    awk -v peak="$1" 'BEGIN {
        print "# tau = 0.5\n# x y T"
        for (i = 0; i < 30; i++) for (j = 0; j < 20; j++) {
            x = 0.4 * i - 6; y = 0.5 * j - 5
            print x, y, peak * exp(-((x - 0.8)^2 / 9 + (y + 0.5)^2 / 6))
        }
    }'
}

# Two tables agree in T and in the flow where there is matter.
agree() {
    paste <(rows "$1") <(rows "$2") | awk -v limit="$3" '
        NF != 20 { bad = 1 }
        $3 > 0.05 { seen = 1; for (k = 1; k <= 8; k++) if (($k - $(k + 10))^2 > limit^2) bad = 1 }
        END { exit bad || !seen }'
}

# column FILE NAME: the values of the column of this name.
column() {
    awk -v name="$2" '/^#/ { for (i = 2; i <= NF; i++) if ($i == name) k = i - 1; next }
        { if (!k) exit 1; print $k }' "$1"
}

# Two files have the same numbers to within this share of each column's largest, or of 1.
alike() {
    paste <(rows "$1" | sed 's/#.*//') <(rows "$2" | sed 's/#.*//') | awk -v limit="$3" '
        NR == 1 { n = NF / 2 }
        NF != 2 * n { bad = 1 }
        { for (k = 1; k <= n; k++) if ($k != "nan") {
            if ($k^2 > size[k]) size[k] = $k^2
            if (($k - $(k + n))^2 > gap[k]) gap[k] = ($k - $(k + n))^2 } }
        END { for (k = 1; k <= n; k++) if (gap[k] > limit^2 * (1 + size[k])) bad = 1
            exit bad || NR == 0 }'
}

configured_with() {
    grep -q "define HAVE_$1 1" "$builddir/config.h"
}

# Also gives Open MPI its settings: any user, any number of cores, and no network but loopback. It
# does not free its memory at exit.
has_open_mpi() {
    # shellcheck source=tests/open_mpi.sh
    source "$srcdir/tests/open_mpi.sh"
    configured_with MPI && [[ $(mpirun --version 2>&1) == *'Open MPI'* ]]
}

# Stands in for a full disk, and keeps a coverage build's counters from being cut short.
limit_file_size() {
    export GCOV_PREFIX=$scratch/counters
    ulimit -f "$1"
}

# on_faulty locks|sync COMMAND...: a function of this file, on a file system where that fails.
on_faulty() {
    local program=$scratch/faulty_$1
    printf '#!/bin/sh\nexec "%s" %s "%s" "$@"\n' "$builddir/tests/programs/faulty_system" "$1" \
        "$builddir/vahydro-evolve" >"$program"
    chmod +x "$program"
    "${@:2}"
}

can_stage_faults() {
    "$builddir/tests/programs/faulty_system" locks true
}

await() {
    for _ in {1..1200}; do
        [[ ! -e $1 ]] || return 0
        sleep 0.05
    done
    false
}

# A case that cannot run here says: CONDITION || { skip; return; }
skipped=()
skip() {
    skipped+=("${FUNCNAME[1]}")
}

# Runs the functions test_*, or the script's arguments, each in a folder of its own. If one was
# skipped and the others pass, the script counts as skipped.
run_cases() {
    local name names=("$@")
    (($#)) || mapfile -t names < <(compgen -A function test_)
    for name in "${names[@]}"; do
        mkdir "$scratch/$name"
        cd "$scratch/$name"
        ln -s ../log log
        "$name"
    done
    if ((${#skipped[@]})); then
        printf 'SKIP: %s\n' "${skipped[@]}"
        exit 77
    fi
}
