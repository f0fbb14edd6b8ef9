# P_L/P_T: figure 1 of arXiv:1311.6720. A curve leaves the panel where P_L turns negative.
call 'page.gp' 7 8
quantity = "P_L/P_T"
curve(m) = column(3 * m) > 1e-9 ? column(3 * m) : 1e-9
array row_axis[4] = ["set logscale y; set yrange [0.012:1.3]", "", \
                     "set yrange [0.006:1.3]", "set yrange [0.001:1.3]"]
load 'twelve_cases.gp'
