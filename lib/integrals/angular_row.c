#include "integrals/angular_row_fits.h"
#include "integrals/fit_variables.h"
#include "integrals/rfunctions.h"

/* The range of xi that the fit for n = -4 covers; that row has logarithms at large xi. */
#define MODERATE_XI_LOW (1.0 / 256 - 1)
#define MODERATE_XI_HIGH 4095.0

static void row_by_quadrature(int n, double xi, double *row)
{
    const int degree = (3 - n) / 2;
    for (int b = 0; b <= degree; b++) {
        row[b] = vahydro_r_moment(n, 2 * (degree - b), 0, 2 * b, xi);
    }
}

/* Puts back the powers R_0^(2b + 1) that the fits leave out, for b < 3. */
static void scale_row(const double *smooth, double r_zero, double *row)
{
    const double square = r_zero * r_zero;
    row[0] = smooth[0] * r_zero;
    row[1] = smooth[1] * (r_zero * square);
    row[2] = smooth[2] * (r_zero * square * square);
}

void vhi_angular_row(int n, double xi, double *row)
{
    const double r_zero = xi > -1 && xi < INFINITY ? 1 / sqrt(1 + xi) : NAN;
    const double cube = r_zero * r_zero * r_zero;
    if (n == 0) {
        row[0] = r_zero / 3;
        row[1] = cube / 3;
    } else if (n == -1) {
        double smooth[3];
        FIT(vhi_row_minus_1_table, xi_variable(r_zero), smooth);
        scale_row(smooth, r_zero, row);
    } else if (n == -3) {
        double smooth[4];
        FIT(vhi_row_minus_3_table, xi_variable(r_zero), smooth);
        scale_row(smooth, r_zero, row);
        row[3] = smooth[3] * (cube * cube);
    } else if (n == -4 && xi >= MODERATE_XI_LOW && xi <= MODERATE_XI_HIGH) {
        double smooth[4];
        FIT(vhi_row_minus_4_table, r_zero, smooth);
        scale_row(smooth, r_zero, row);
        row[3] = smooth[3] * (cube * r_zero * r_zero);
    } else {
        row_by_quadrature(n, xi, row);
    }
}
