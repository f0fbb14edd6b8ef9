# Gubser flow from T_hat = 0.1 and xi = 0 at rho = -4, through the change from oblate to prolate.
call 'page.gp' 7 5.6
set multiplot layout 2, 2 margins 0.1, 0.98, 0.1, 0.9 spacing 0.02, 0.03
set xrange [-4:6]
set xtics -3, 3
set key at screen 0.54, 0.995 center top vertical maxrows 1
do for [column = 1:2] {
    command = sprintf("vahydro-gubser --compare --T0 0.1 --rho0 -4 --rho-end 6 --points 200 " . \
                      "--eta-s %.15g >gubser%d.dat", word("1 10", column) / (4 * pi), column)
    @run
}
do for [row = 1:2] {
    if (row == 1) { set yrange [0:1] } else { set yrange [0.95:1.08] }
    do for [column = 1:2] {
        set title (row == 1 ? "4πη/s = " . word("1 10", column) : "") offset 0, -0.7
        set xlabel (row == 2 ? "de Sitter time ρ" : "")
        set ylabel (column == 2 ? "" : row == 1 ? "P_L/e" : "T over exact")
        set format x (row == 2 ? "%h" : "")
        set format y (column == 1 ? "%h" : "")
        plot for [m = 1:4] sprintf('gubser%d.dat', column) \
             using 1:(row == 1 ? column(3 * m) : column(3 * m - 1) / $2) \
             linestyle m title word(models, m)
        unset key
    }
}
