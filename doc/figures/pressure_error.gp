# P_L/P_T over its exact value: figure 2 of arXiv:1311.6720.
call 'page.gp' 7 8
quantity = "P_L/P_T over exact"
curve(m) = column(3 * m) / column(3)
array row_axis[4] = ["set yrange [0.84:1.06]; set ytics 0.05", "set yrange [0.66:1.14]; set ytics 0.1", \
                     "set yrange [0.3:1.45]; set ytics 0.2", "set yrange [0.3:2.1]; set ytics 0.5"]
load 'twelve_cases.gp'
