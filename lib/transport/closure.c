#include "transport/closure.h"

#include <vahydro/closure.h>
#include <vahydro/rfunctions.h>

static void responses(double xi, double *a0, double *a2, double *kappa)
{
    double w[4];
    for (int j = 0; j < 4; j++) {
        w[j] = vahydro_r_moment(3 - 2 * j, 0, 0, 2 * j, xi);
    }
    const double norm = -(w[2] - 2 * w[1] / 3 + w[0] / 9);
    *a0 = (w[1] - w[0] / 3) / norm;
    *a2 = (w[3] - w[2] / 3) / norm;
    *kappa = vahydro_r_moment(-3, 4, 0, 2, xi) / vahydro_r_moment(-1, 4, 0, 0, xi);
}

double vahydro_lambda(double xi)
{
    double a0, a2, kappa;
    responses(xi, &a0, &a2, &kappa);
    return 8.0 / 3 + a2 - a0 / 9;
}

void vhi_closure_of_lane(double p_long, double deficit, double *q, double *b, double *kappa)
{
    const vahydro_branch branch = p_long < 1.0 / 3 ? VAHYDRO_BRANCH_OBLATE : VAHYDRO_BRANCH_PROLATE;
    const double xi = isnan(deficit) ? vahydro_xi_from_pl_over_e(p_long)
                                     : vahydro_xi_from_n_over_neq(branch, 1 - deficit);
    const double r = vahydro_r(xi);
    const double residual = isnan(deficit) ? 0 : vahydro_r_long(xi) / (3 * r) - p_long;
    double a0, a2;
    responses(xi, &a0, &a2, kappa);
    *q = vahydro_r_moment(-3, 0, 0, 4, xi) / r + (a2 - a0 / 9) * residual;
    *b = 8 * vahydro_r_moment(-3, 2, 2, 0, xi) / r + (2 + a0 / 3 + a2) * residual;
}
