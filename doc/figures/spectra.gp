# The hadrons of the tutorial's Pb+Pb event, against their transverse momentum.
call 'page.gp' 8 3
spectra = 'tutorial/first-hadrons/spectra.dat'
colour(k) = word('#0072b2 #009e73 #d55e00', k)
set multiplot layout 1, 2
set xrange [0:2.5]
set xlabel "p_T (GeV)"
set bars 0
set logscale y
set yrange [0.5:1000]
set ylabel "dN/(dy dp_T) (1/GeV)"
plot for [k = 1:3] spectra using 1:(column(2 * k + 2)) linecolor rgb colour(k) linewidth 2 \
         title word("pions kaons protons", k)
unset logscale y
set yrange [0:*]
set ylabel "v_n of charged hadrons"
set key top left
plot for [n = 2:3] spectra using 1:(column(2 * n + 6)):(column(2 * n + 7)) with yerrorlines \
         linecolor rgb colour(2 * n - 3) pointtype 7 pointsize 0.5 title "v_" . n
