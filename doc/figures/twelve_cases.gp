# The paper's twelve Bjorken cases, a panel each. The caller defines curve(m) from the columns of
# --compare, `quantity` for the axis, and for each row the settings of the y axis in row_axis.
set multiplot layout 4, 3 margins 0.11, 0.98, 0.07, 0.9 spacing 0.025, 0.02
set logscale x
set xrange [0.25:10]
set xtics (0.3, 1, 3, 10)
set key at screen 0.54, 0.995 center top vertical maxrows 2
do for [row = 1:4] {
    viscosity = word("1 3 10 100", row)
    eval row_axis[row]
    do for [column = 1:3] {
        xi = word("0 10 100", column)
        command = sprintf("vahydro-bjorken --compare --T0 0.6 --tau0 0.25 --tau-end 10 " . \
                          "--points 120 --xi0 %s --eta-s %.15g >case.dat", xi, viscosity / (4 * pi))
        @run
        set title (row == 1 ? "ξ_0 = " . xi : "") offset 0, -0.7
        set ylabel (column == 1 ? "4πη/s = " . viscosity . "\n" . quantity : "")
        set xlabel (row == 4 ? "τ (fm)" : "")
        set format x (row == 4 ? "%g" : "")
        set format y (column == 1 ? "%h" : "")
        plot for [m = 1:6] 'case.dat' using 1:(curve(m)) linestyle m title word(models, m)
        unset key
    }
}
