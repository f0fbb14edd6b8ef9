# Draws NAME.gp in both formats: gnuplot -e "name = 'NAME'" draw.gp, with the programs on the PATH.
# A figure begins with `call 'page.gp' WIDTH HEIGHT` (inches), and gets its data with `@run`.

# Runs the shell command in `command`, and stops the figure if it fails.
run = "system command; if (GPVAL_SYSTEM_ERRNO != 0) { exit error 'failed: ' . command }"

# The models in the order of --compare; model m is drawn with line style m.
models = "exact vahydro vahydro-pl ahydro dnmr third-order"

do for [format in "pdf png"] {
    load name . '.gp'
    unset multiplot
    unset output
}
