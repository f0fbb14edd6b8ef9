# Runs from different times and anisotropies fall onto one curve in tau/tau_eq = tau T/(5 eta/s).
call 'page.gp' 5.5 3.8
scaled(tau, T) = tau * T / (5 * 0.2 * 0.1973269804)
times = "1e-6 0.01 0.05 0.2"
anisotropies = "-0.5 0 3 100"
do for [i = 1:4] {
    do for [j = 1:4] {
        # The first run starts so early, and so oblate, that it is the attractor itself.
        command = sprintf("vahydro-bjorken --compare --eta-s 0.2 --T0 %g --tau0 %s --xi0 %s " . \
                          "--tau-end 60 --points 400 >start%d%d.dat", i == 1 ? 10 : 0.6, \
                          word(times, i), i == 1 ? "1e4" : word(anisotropies, j), i, j)
        if (i > 1 || j == 1) { @run }
    }
}
set logscale x
set xrange [0.02:20]
set yrange [0:1.9]
set xlabel "τ/τ_{eq}"
set ylabel "P_L/P_T"
set key top right
plot for [i = 2:4] for [j = 1:4] sprintf('start%d%d.dat', i, j) using (scaled($1, $2)):3 \
         linecolor rgb '#999999' title (i * j == 2 ? "exact, twelve starts" : ""), \
     for [m = 1:3] 'start11.dat' using (scaled($1, column(3 * m - 1))):(column(3 * m)) \
         linestyle m title word(models, m) . " attractor"
