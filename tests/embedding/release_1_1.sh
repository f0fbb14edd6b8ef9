#!/usr/bin/env bash
# A binary and a Python script of release 1.1 run on this library with 1.1's results. Its tables,
# snapshots, checkpoints and batch folders open, and runs go on from them as they did there.
# shellcheck source=tests/embedding/old_release.sh
source "${srcdir:?}/tests/embedding/old_release.sh"
cp -R "$srcdir/tests/data/release_1.1/." .
chmod -R u+w .
medium=(--eos hotqcd --zeta-s-peak "0.08,0.2,0.03,0" --eta-s 0.15)

build_old "$srcdir/tests/embedding/release_1_1.c" 1.0 1.1
./program stored/final.dat >output
agree output results.dat

if has_python; then
    python "$srcdir/tests/embedding/release_1_1.py" stored/final.dat >output
    agree output python.dat
    # The package of 1.1 itself, where the history is at hand.
    if git -C "$srcdir" archive 39de8ee python/vahydro 2>/dev/null | tar -x 2>/dev/null; then
        python_environment+=(PYTHONPATH=python VAHYDRO_LIBRARY="$libdir/libvahydro.so")
        python "$srcdir/tests/embedding/release_1_1.py" stored/final.dat >output
        agree output python.dat
    fi
fi

# The columns of the fluid, since those of the hadrons are noise in so few samples.
ends_as() {
    agree <(cut -d' ' -f1-11 "$1/summary.dat") <(cut -d' ' -f1-11 "$2.end")
}

# stored/: starts/a.dat "${medium[@]}" --slices 3 --deta 1 --plateau 0 --tau-end 0.6 --T-freeze 0.15
#     --snapshots 0.6 --snapshot-format hdf5 --no-surface
tables=(final.dat)
[[ ${have_hdf5:?} == no ]] || tables+=(snapshots.h5)
for table in "${tables[@]}"; do
    program vahydro-evolve "stored/$table" --output "from_$table"
    ends_as "from_$table" stored
done

program vahydro-evolve starts/a.dat "${medium[@]}" --hadrons --samples 5 --snapshots 0.6 \
    --checkpoint 1e-9 --output unfinished 2>output
grep -q 'going on from the checkpoint' output || fail "the checkpoint was not taken up"
ends_as unfinished unfinished
[[ -s unfinished/snapshot_0.6.dat && -s unfinished/observables.dat ]] || fail "a result is missing"

cp -R batch before
program vahydro-evolve starts "${medium[@]}" --hadrons --net --samples 5 --no-surface --output batch >output
grep -q '0 evolved, 2 skipped' output || fail "the batch was not recognised"
diff -r -x settings.txt before batch
