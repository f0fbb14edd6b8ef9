# The elliptic flow of a Gaussian with eps_2 = 0.3 at tau = 3 R, against its opacity.
call 'page.gp' 5.5 3.8
# The scan takes a minute or two, so the second format uses the data of the first.
command = "../tests/boltzmann/opacity_scan >opacity.dat"
if (format eq 'pdf') { @run }
set logscale x
set xrange [0.03:100]
set yrange [0:0.6]
set xlabel "opacity"
set ylabel "ε_p/ε_2"
set key top left
plot 'opacity.dat' index 1 using 2:(0.6) with impulses linecolor rgb '#bbbbbb' notitle, \
     '' index 1 using 2:(0.02):1 with labels rotate left offset -1, 0 notitle, \
     '' index 0 every ::1 using 1:2 linestyle 1 title "Boltzmann equation", \
     '' index 0 every ::1 using 1:3 linestyle 3 title "pressure matching", \
     '' index 0 every ::1 using 1:4 linestyle 2 title "number matching"
