# Maps of T from the snapshots in the folder ARG1, at the times ARG2. Pale blue is below freeze-out.
panels = words(ARG2)
set multiplot layout 1, panels margins 0.07, 0.89, 0.19, 0.89 spacing 0.01
set size ratio -1
set xrange [-11:11]
set yrange [-11:11]
set tics -8, 4, 8 out nomirror scale 0.5
set xlabel "x (fm)"
set logscale cb
set cbrange [0.05:0.8]
set cbtics (0.05, 0.1, 0.15, 0.3, 0.5, 0.8)
set cblabel "T (GeV)"
set palette defined (0 '#ffffff', 0.395 '#7fb0d6', 0.396 '#3b0f70', 0.58 '#b73779', \
                     0.8 '#fc8961', 1 '#fcfdbf')
set palette maxcolors 48
set colorbox user origin 0.905, 0.22 size 0.015, 0.64
do for [panel = 1:panels] {
    set title "τ = " . word(ARG2, panel) . " fm" offset 0, -0.7
    set ylabel (panel == 1 ? "y (fm)" : "") offset 1
    set format y (panel == 1 ? "%h" : "")
    plot ARG1 . '/snapshot_' . word(ARG2, panel) . '.dat' using 1:2:($3 > 0.05 ? $3 : 0.05) \
         with image notitle
    unset colorbox
}
