#include <math.h>
#include <vahydro/rfunctions.h>

double vahydro_r(double xi)
{
    return vahydro_r_moment(1, 0, 0, 0, xi);
}

double vahydro_r_perp(double xi)
{
    return 3 * vahydro_r_moment(-1, 2, 0, 0, xi);
}

double vahydro_r_long(double xi)
{
    return 3 * vahydro_r_moment(-1, 0, 0, 2, xi);
}

double vahydro_r_zero(double xi)
{
    return xi > -1 ? 1 / sqrt(1 + xi) : NAN;
}

double vahydro_pl_over_e(double xi)
{
    return vahydro_r_long(xi) / (3 * vahydro_r(xi));
}

double vahydro_n_over_neq(double xi)
{
    return vahydro_r_zero(xi) / pow(vahydro_r(xi), 0.75);
}

/* Solves f(y) = 0 for y = ln(1 + xi) by the secant method. */
static double solve(double (*f)(double), double target, double y)
{
    double previous = y + 0.01, f_previous = f(expm1(previous)) - target;
    for (int i = 0; i < 30; i++) {
        const double value = f(expm1(y)) - target;
        if (!(fabs(value - f_previous) > 1e-15) || fabs(value) < 1e-15) {
            break;
        }
        const double next = y - value * (y - previous) / (value - f_previous);
        previous = y;
        f_previous = value;
        y = fmax(next, -36);
    }
    return expm1(y);
}

static double log_pressure_ratio(double xi)
{
    return log(vahydro_r_perp(xi) / vahydro_r_long(xi));
}

static double signed_root_of_log(double xi)
{
    return copysign(sqrt(fabs(log(vahydro_n_over_neq(xi)))), xi);
}

double vahydro_xi_from_pl_over_e(double pl_over_e)
{
    if (!(pl_over_e > 0 && pl_over_e < 1)) {
        return NAN;
    }
    const double target = log((1 - pl_over_e) / (2 * pl_over_e));
    return solve(log_pressure_ratio, target, target);
}

double vahydro_xi_from_n_over_neq(vahydro_branch branch, double n_over_neq)
{
    if (!(n_over_neq > 0)) {
        return NAN;
    }
    const double target =
        (branch == VAHYDRO_BRANCH_OBLATE ? 1 : -1) * sqrt(fmax(0, -log(n_over_neq)));
    return fabs(target) < 1e-5 ? sqrt(30) * target
                               : solve(signed_root_of_log, target, sqrt(30) * target);
}
