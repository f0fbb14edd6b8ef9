#!/usr/bin/env bash
# Bad input, a full disk and a killed run lose nothing and leave nothing that looks complete.
# shellcheck source=tests/programs/evolve_common.sh
source "${srcdir:?}/tests/programs/evolve_common.sh"
write_blob 0.3 >blob.dat

fails '--output is missing' blob.dat
refuses 'INPUT is missing'
refuses 'cannot read absent.dat' absent.dat
refuses 'try --tau-end' blob.dat --tau-en 1
for wrong in tau0=0 tau0=-1 xi0=-1 eta-s=0 dof=nan dx=0,2 T-freeze=150 tau-end=0.4 matching=energy \
    snapshots=2,1 threads=1.5 step-scale=2 step-scale=1e-7 eta-s=1e-100 \
    seed=3 event=0 force=no snapshot-format=hdf5; do
    refuses "--${wrong%=*}" blob.dat "--$wrong"
done
refuses 'not both' blob.dat --eta-s 1 --eta-s-table x
refuses 'given twice' blob.dat --dof 1 --dof 2
refuses '4096' glauber --dx 1e-4
refuses '--pad' blob.dat --pad 2048
refuses 'blob.dat:1: the file is at tau = 0.5 fm, but tau0 = 0.1' blob.dat --tau0 0.1

write_blob 300 >mev.dat
refuses 'MeV' mev.dat
printf '150 0.2\n' >mev_eta.dat
refuses 'mev_eta.dat:1: T = 150 looks like MeV' blob.dat --eta-s-table mev_eta.dat
head -n 100 blob.dat >cut.dat
refuses 'cut.dat:100: ' cut.dat
rows "$inputs/trento.dat" >bare.dat
refuses '--dx' bare.dat
sed 's/boundary = .*/boundary = wall/' "$srcdir/tests/data/table_v1.dat" >edited.dat
refuses 'edited.dat: the stored setting boundary' edited.dat
fails 'cannot write to the folder blob.dat/results' blob.dat --output blob.dat/results

# Earlier results need --force, which also clears those that no longer belong, and no other file.
evolve blob.dat --output kept --snapshots 1
touch kept/snapshot_notes.dat
cp -r kept copy
fails '--force' blob.dat --output kept --tau-end 1
fails 'cut.dat' cut.dat --output kept --force
diff -r kept copy

for blocks in 1 40; do
    (
        limit_file_size $blocks
        fails 'cannot write kept/' blob.dat --output kept --force
        fails 'cannot write new/' blob.dat --output new --tau-end 1
    )
    diff -r kept copy
    [[ ! -e new ]]
done

evolve blob.dat --output kept --tau-end 1 --force
[[ $(cd kept && echo *) == 'final.dat history.dat settings.txt snapshot_notes.dat summary.dat' ]]
