# Hadrons against centrality, beside ALICE's measurements. alice.sh writes alice.dat.
call 'page.gp' 9 4.6
set datafile columnheaders
named(file) = "< sed -n 's/^# cent_low/cent_low/; /^#/!p' '" . file . "'"
ours = named('alice.dat')
theirs = named(system('echo "$GNUPLOT_LIB"') . '/alice_data.dat')
middle(n) = (column('cent_low') + column('cent_high')) / 2
error(name) = column(name . '_err')
colour(k) = word('#000000 #0072b2 #009e73 #d55e00', k)

set multiplot title "Pb+Pb at 2.76 TeV. Points: ALICE Collaboration. " . \
    "Lines: libvahydro, with nothing tuned and no afterburner."
set xrange [0:50]
set bars 0
set pointintervalbox 0
set key top right noreverse Right samplen 1.5
do for [panel = 1:3] {
    names = word('"dNch_deta dNdy_pi dNdy_K dNdy_p" "pT_pi pT_K pT_p" "v2_2 v3_2"', panel)
    titles = word('"charged π K p" "π K p" "v_2\{2\} v_3\{2\}"', panel)
    shift = panel == 2
    set lmargin at screen 0.08 + (panel - 1) / 3.
    set rmargin at screen panel / 3. - 0.012
    set tmargin at screen 0.91
    set bmargin at screen 0.36
    set format x ""
    unset xlabel
    unset logscale y
    set ytics autofreq
    if (panel == 1) { set logscale y; set yrange [8:8000]; set ylabel "dN_{ch}/dη and dN/dy" offset 0.5 }
    if (panel == 2) { set yrange [0.3:1.8]; set ylabel "⟨p_T⟩ (GeV)" offset 1 }
    if (panel == 3) { set yrange [0:0.13]; set ylabel "v_n\\{2\\}" offset 1.5 }
    set key at graph (panel == 3 ? 0.4 : 0.98), 0.98 maxrows 2
    plot for [k = 1:words(names)] ours \
             using (middle(0)):(column(word(names, k)) - error(word(names, k))): \
                   (column(word(names, k)) + error(word(names, k))) \
             with filledcurves fillcolor rgb colour(k + shift) fillstyle transparent solid 0.3 notitle, \
         for [k = 1:words(names)] ours using (middle(0)):(column(word(names, k))) \
             linecolor rgb colour(k + shift) linewidth 1.6 title word(titles, k), \
         for [k = 1:words(names)] theirs \
             using (middle(0)):(column(word(names, k))):(error(word(names, k))) \
             with yerrorbars linecolor rgb colour(k + shift) pointtype 7 pointsize 0.6 notitle

    set tmargin at screen 0.34
    set bmargin at screen 0.11
    unset logscale y
    set format x "%h"
    set xlabel "centrality (%)" offset 0, 0.4
    set ylabel "over ALICE" offset 1
    set yrange [0.7:1.3]
    set ytics 0.8, 0.1, 1.2
    plot 1 linecolor rgb '#999999' notitle, \
         for [k = 1:words(names)] named('alice_ratios.dat') \
             using (middle(0)):(column(word(names, k))) \
             linecolor rgb colour(k + shift) linewidth 1.6 notitle
}
