# Particle production up to T = 0.15 GeV: figure 4 of arXiv:1311.6720.
call 'page.gp' 5.5 3.8
command = ": >production.dat"
@run
do for [k = -20:80] {
    viscosity = 10**(k / 20.)
    command = sprintf("row=$(vahydro-bjorken --compare --T0 0.6 --tau0 0.25 --xi0 0 --T-freeze 0.15 " . \
                      "--eta-s %.15g) && echo %g $(echo \"$row\" | tail -n 1) >>production.dat", \
                      viscosity / (4 * pi), viscosity)
    @run
}
set logscale x
set xlabel "4πη/s"
set ylabel "Δ_n = τ_f n(τ_f) / (τ_0 n(τ_0)) − 1"
set yrange [0:2]
set key top left
plot for [m = 1:6] 'production.dat' using 1:(column(5 * m + 1)) linestyle m title word(models, m)
