# The tutorial's scan over eta/s.
call 'page.gp' 8 2.8
set multiplot layout 1, 2
set xrange [0:0.35]
set xlabel "η/s"
set bars 0
unset key
set style line 1 linecolor rgb '#0072b2' pointtype 7 pointsize 0.7
set ylabel "v_2"
set ytics 0.01
plot 'tutorial/scan.dat' using 1:4:5 with yerrorlines linestyle 1
set ylabel "dN_{ch}/dη"
set ytics 20
plot 'tutorial/scan.dat' using 1:2:3 with yerrorlines linestyle 1
