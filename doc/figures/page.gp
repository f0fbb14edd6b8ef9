# Opens the output, ARG1 by ARG2 inches, with the common style.
reset
set encoding utf8
if (format eq 'pdf') {
    set terminal pdfcairo size ARG1, ARG2 font 'Sans,12'
} else {
    set terminal pngcairo size 110 * ARG1, 110 * ARG2 font 'Sans,10'
}
set output name . '.' . format

# The colours stay distinct to colour-blind readers, and the dashes in grey print.
set style line 1 linecolor rgb '#000000' linewidth 1.6
set style line 2 linecolor rgb '#d55e00' linewidth 2 dashtype (8, 6)
set style line 3 linecolor rgb '#56b4e9' linewidth 2
set style line 4 linecolor rgb '#0072b2' linewidth 2 dashtype (14, 5, 3, 5)
set style line 5 linecolor rgb '#cc79a7' linewidth 2 dashtype (3, 5)
set style line 6 linecolor rgb '#009e73' linewidth 2 dashtype (20, 6)
set style data lines
set key Left reverse samplen 3
