#include "boltzmann/landau.h"

#include <math.h>

/* A single beam has no rest frame. Where 1 - (T^{tau a}/T^{tau tau})^2 is below this, the fields
 * are those with this share of the energy at rest. */
#define LEAST_SPREAD 1e-4

enum { MOST_ITERATIONS = 50 };

/* The tensor over T^{tau tau}. */
typedef struct unit_tensor {
    double x, y, xx, xy, yy, zz;
} unit_tensor;

double vhi_lab_energy_over_e(const vhi_fluid *fluid)
{
    const double x = fluid->u[0];
    const double y = fluid->u[1];
    return 1 + (1.5 - 0.5 * fluid->p_long) * (x * x + y * y) + fluid->pi_xx * (x * x - y * y) +
           2 * fluid->pi_xy * x * y;
}

static unit_tensor normalise(const vhi_lab_moments *m)
{
    const double energy = m->density[0];
    const double speed_2 =
        (m->density[1] * m->density[1] + m->density[2] * m->density[2]) / (energy * energy);
    const double resting = 1 - speed_2 < LEAST_SPREAD ? LEAST_SPREAD : 0;
    const double scale = (1 - resting) / energy;
    const double xx = scale * m->xx + resting / 3;
    const double zz = scale * m->zz + resting / 3;
    return (unit_tensor){scale * m->density[1], scale * m->density[2], xx,
                         scale * m->xy,         1 - xx - zz,           zz};
}

/* The velocity is v = (T^{ab} + e)^-1 T^{tau b}, and e = 1 - v.T^{tau a}. The mismatch is convex
 * in e, so Newton's method falls to the root from any e above it. Returns e. */
static double find_velocity(const unit_tensor *t, double *v)
{
    double energy = sqrt(1 - t->x * t->x - t->y * t->y); /* no stress gives more */
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        const double inverse = 1 / ((t->xx + energy) * (t->yy + energy) - t->xy * t->xy);
        v[0] = inverse * ((t->yy + energy) * t->x - t->xy * t->y);
        v[1] = inverse * ((t->xx + energy) * t->y - t->xy * t->x);
        const double excess = energy - (1 - v[0] * t->x - v[1] * t->y);
        if (excess < 1e-15) {
            break;
        }
        energy -= excess / (1 - v[0] * v[0] - v[1] * v[1]);
    }
    return energy;
}

vhi_fluid vhi_landau_fluid(const vhi_lab_moments *moments, double tau)
{
    const unit_tensor t = normalise(moments);
    double v[2];
    const double energy = find_velocity(&t, v);
    const double gamma = 1 / sqrt(1 - v[0] * v[0] - v[1] * v[1]);
    const double x = gamma * v[0];
    const double y = gamma * v[1];

    /* The boost gives T^{ab} = S_ab + u_a w_b + w_a u_b, and T^{tau a} gives w. */
    const double bend = 1 / (1 + gamma);
    const double usu = 1 - energy * gamma * gamma;
    const double along_u = energy * (0.5 - bend * gamma) - 0.5 * bend * bend * usu;
    const double w_x = bend * t.x + along_u * x;
    const double w_y = bend * t.y + along_u * y;
    vhi_fluid fluid = {.u = {x, y},
                       .p_long = fmin(fmax(t.zz / energy, LEAST_PL_OVER_E), MOST_PL_OVER_E),
                       .pi_xx = (0.5 * (t.xx - t.yy) - x * w_x + y * w_y) / energy,
                       .pi_xy = (t.xy - x * w_y - y * w_x) / energy};
    fluid.energy = moments->density[0] / (tau * vhi_lab_energy_over_e(&fluid));
    return fluid;
}
