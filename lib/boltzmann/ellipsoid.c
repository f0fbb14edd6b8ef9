/* The shape minimises the convex function (sum of weight / (k^tau shape.b)) + shape.target, whose
 * gradient is the mismatch of the six moments. */
#include "boltzmann/ellipsoid.h"

#include <math.h>

enum { MOST_TRIALS = 120, PATIENCE = 30 };

/* The mismatch, over e, at which the fit ends. */
#define TOLERANCE 1e-12

/* A change of the fields that is smaller than this is not reported. */
#define SLIGHT 1e-9

/* The largest |pi|/P_T. At 1 all particles would fly in one plane. */
#define FLATTEST 0.98

/* What each retry keeps of the flow and of the anisotropy. */
#define EASING 0.85

static bool fit_shape(const vhi_kernels *kernels, const vhi_directions *directions,
                      const double *target, vhi_ellipsoid *fit, double *values)
{
    vhi_ellipsoid trial = *fit;
    double least = INFINITY;
    for (int count = 0; count < MOST_TRIALS; count++) {
        symmetric_system system;
        const bool positive = kernels->ellipsoid(directions, &trial, values, &system);
        double cost = 0;
        double mismatch = 0;
        for (int a = 0; positive && a < MOST_UNKNOWNS; a++) {
            cost += trial.shape[a] * (system.vector[a] + target[a]);
            system.vector[a] -= target[a];
            mismatch = fmax(mismatch, fabs(system.vector[a]));
        }
        if (positive && cost <= least * (1 + 1e-10)) {
            *fit = trial;
            least = cost;
            /* The least cost is near 2 if there is a solution, and has no bound otherwise. */
            if (mismatch < TOLERANCE || cost < 0 || !solve_positive(MOST_UNKNOWNS, &system)) {
                return mismatch < TOLERANCE;
            }
            for (int a = 0; a < MOST_UNKNOWNS; a++) {
                trial.shape[a] += system.vector[a];
            }
        } else if (count == 0) {
            return false;
        } else {
            for (int a = 0; a < MOST_UNKNOWNS; a++) {
                trial.shape[a] = 0.5 * (trial.shape[a] + fit->shape[a]);
            }
        }
    }
    return false;
}

static bool fit_fluid(const vhi_kernels *kernels, const vhi_directions *directions,
                      const vhi_fluid *fluid, vhi_ellipsoid *fit, double *values)
{
    const double target[] = {1, 0, 0, fluid->p_long, 2 * fluid->pi_xx, 2 * fluid->pi_xy};
    fit->u[0] = fluid->u[0];
    fit->u[1] = fluid->u[1];
    if (fit_shape(kernels, directions, target, fit, values)) {
        return true;
    }
    *fit = (vhi_ellipsoid){{fluid->u[0], fluid->u[1]}, {1}};
    return fit_shape(kernels, directions, target, fit, values);
}

/* Brings the fluid to where an ellipsoid may exist; true if that changed little. */
static bool admit(const vhi_directions *directions, vhi_fluid *fluid)
{
    const double given = fluid->p_long;
    fluid->p_long = fmin(fmax(given, LEAST_PL_OVER_E), MOST_PL_OVER_E);
    const double most_pi = FLATTEST * 0.5 * (1 - fluid->p_long);
    const double flatter = fmax(hypot(fluid->pi_xx, fluid->pi_xy) / most_pi, 1);
    fluid->pi_xx /= flatter;
    fluid->pi_xy /= flatter;
    /* A flow u is 1/u wide in azimuth. */
    const double faster = fmax(hypot(fluid->u[0], fluid->u[1]) * 5 / directions->azimuths, 1);
    fluid->u[0] /= faster;
    fluid->u[1] /= faster;
    return fabs(fluid->p_long - given) < SLIGHT && flatter == 1 && faster == 1;
}

bool vhi_fill_ellipsoid(const vhi_kernels *kernels, const vhi_directions *directions,
                        vhi_fluid fluid, vhi_ellipsoid *fit, double *values)
{
    const double energy = directions->tau * fluid.energy * vhi_lab_energy_over_e(&fluid);
    bool as_given = admit(directions, &fluid);
    /* This ends, since every set of directions holds a gas that is nearly isotropic and at rest. */
    for (int retry = 0; !fit_fluid(kernels, directions, &fluid, fit, values); retry++) {
        /* A small P_L is the last to go, since ray 0 can hold it. */
        const bool keep = fluid.p_long < 1.0 / 3 && retry < PATIENCE;
        as_given = false;
        fluid =
            (vhi_fluid){.u = {EASING * fluid.u[0], EASING * fluid.u[1]},
                        .p_long = keep ? fluid.p_long : EASING * fluid.p_long + (1 - EASING) / 3,
                        .pi_xx = EASING * fluid.pi_xx,
                        .pi_xy = EASING * fluid.pi_xy};
    }
    const double scale =
        energy / kernels->weighted_sum(directions, values, direction_line(directions, K_TAU));
    for (ptrdiff_t i = 0; i < directions->length; i++) {
        values[i] *= scale;
    }
    return as_given;
}
