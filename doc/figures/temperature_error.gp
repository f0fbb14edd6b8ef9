# T over its exact value: figure 3 of arXiv:1311.6720.
call 'page.gp' 7 8
quantity = "T over exact"
curve(m) = column(3 * m - 1) / column(2)
array row_axis[4] = ["set yrange [0.998:1.014]; set ytics 0.005", "set yrange [0.996:1.028]; set ytics 0.01", \
                     "set yrange [0.992:1.042]", "set yrange [0.982:1.052]; set ytics 0.02"]
load 'twelve_cases.gp'
