/* Landau matching on the discrete directions: beta is such that the collisions conserve energy and
 * momentum. That is the minimum of a convex function, and Newton's method finds it. */
#include "boltzmann/collision.h"

#include <math.h>

enum { MOST_ITERATIONS = 30, RATE_ITERATIONS = 8 };

/* The most that one iteration changes beta.k in any direction, as a share. */
#define LONGEST_STEP 0.4

/* The tolerance in the most dilute cells. */
#define LOOSEST 0.02

/* A larger change of the offset in one step is no trend. */
#define SMOOTH_TREND 0.01

/* Gamma tau beyond which the gas is an ideal fluid to rounding. */
#define MOST_COLLISIONS 1e20

/* A fluid in equilibrium, with |beta| = (T^{tau tau}/e)^(1/4). */
typedef struct equilibrium {
    double u[2];
    double norm;
    double least_square; /* of the norm, over all stresses with the same T^{tau mu} */
} equilibrium;

static equilibrium ideal_fluid(double x, double y)
{
    const double root = sqrt(4 - 3 * (x * x + y * y));
    const double v_over_m = 3 / (2 + root);
    const double u_over_m = v_over_m / sqrt(1 - v_over_m * v_over_m * (x * x + y * y));
    return (equilibrium){
        {u_over_m * x, u_over_m * y}, 1 / sqrt(sqrt(root - 1)), 1 / sqrt(sqrt(1 - x * x - y * y))};
}

/* Whatever the stress, |beta|^2 lies between its least value and the square of that. Only too few
 * directions take it out of this range. */
static double norm_of(const double *beta, const equilibrium *ideal)
{
    const double square = beta[0] * beta[0] - beta[1] * beta[1] - beta[2] * beta[2];
    const double least = 0.9 * ideal->least_square;
    const double most = 1.1 * ideal->least_square * ideal->least_square;
    return sqrt(square < least ? least : square > most ? most : square);
}

/* The largest |change.k / beta.k|, which is that of an azimuth of ray 0. */
static double relative_change(const vhi_directions *directions, const double *beta,
                              const double *change)
{
    const double *x = direction_line(directions, K_X);
    const double *y = direction_line(directions, K_Y);
    double largest = 0;
    for (ptrdiff_t first = 0; first < directions->length; first += directions->quarter) {
        for (ptrdiff_t i = first; i < first + directions->azimuths / QUADRANTS; i++) {
            const double share = fabs(change[0] + change[1] * x[i] + change[2] * y[i]) /
                                 (beta[0] + beta[1] * x[i] + beta[2] * y[i]);
            largest = share > largest ? share : largest;
        }
    }
    return largest;
}

static double collision_rate(const vhi_collider *collider, double amplitude, double norm)
{
    const double tau = collider->directions->tau;
    const double energy = amplitude / (tau * (norm * norm) * (norm * norm));
    const double gamma = vahydro_medium_gamma(collider->medium,
                                              vahydro_medium_temperature(collider->medium, energy));
    return (isnan(gamma) ? gamma : fmin(gamma, MOST_COLLISIONS / tau)) / norm;
}

/* True once beta is found. Otherwise the rate may be NaN. */
static bool iterate(const vhi_collider *collider, double *gains, const double *values,
                    const equilibrium *ideal, vhi_collision *c)
{
    /* The error of the rate is that of beta, and matters less where there is less energy. */
    const double dilution = collider->peak_energy * collider->directions->tau / c->amplitude;
    const double tolerance = fmin(collider->tolerance * sqrt(fmax(dilution, 1)), LOOSEST);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        if (iteration < RATE_ITERATIONS) {
            c->rate = collision_rate(collider, c->amplitude, norm_of(c->beta, ideal));
        }
        if (isnan(c->rate) || c->rate == 0) {
            return false;
        }
        symmetric_system system;
        collider->kernels->imbalance(collider->directions, values, c, gains, &system);
        if (!solve_positive(3, &system)) {
            return false;
        }
        const double change = relative_change(collider->directions, c->beta, system.vector);
        for (int a = 0; a < 3; a++) {
            if (change < tolerance) {
                c->last[a] = system.vector[a];
            } else {
                c->beta[a] += system.vector[a] * fmin(LONGEST_STEP / change, 1);
            }
        }
        if (change < tolerance) {
            return true;
        }
    }
    return false;
}

void vhi_find_collision(const vhi_collider *collider, double *gains, const double *values,
                        const double *density, vhi_offset *offset, vhi_collision *collision)
{
    const vhi_offset before = *offset;
    *offset = (vhi_offset){0};
    *collision = (vhi_collision){.owed = collision->owed};
    const double x = density[1] / density[0];
    const double y = density[2] / density[0];
    /* Two neighbouring azimuths alone have 1 - x^2 - y^2 up to the square of this sine. */
    const double half_gap = direction_line(collider->directions, K_Y)[0];
    if (1 - x * x - y * y < 1.2 * half_gap * half_gap) {
        return;
    }
    const equilibrium ideal = ideal_fluid(x, y);
    const double norm = ideal.norm * (1 + before.value[2] + before.trend[2]);
    const double u[] = {ideal.u[0] + before.value[0] + before.trend[0],
                        ideal.u[1] + before.value[1] + before.trend[1]};
    vhi_collision c = {
        .beta = {norm * sqrt(1 + u[0] * u[0] + u[1] * u[1]), -norm * u[0], -norm * u[1]},
        .amplitude = density[0],
        .owed = collision->owed};
    if (!iterate(collider, gains, values, &ideal, &c)) {
        collision->rate = isnan(c.rate) ? c.rate : 0;
        return;
    }
    *collision = c;
    const double beta[] = {c.beta[0] + c.last[0], c.beta[1] + c.last[1], c.beta[2] + c.last[2]};
    const double found = norm_of(beta, &ideal);
    const double value[] = {-beta[1] / found - ideal.u[0], -beta[2] / found - ideal.u[1],
                            found / ideal.norm - 1};
    for (int a = 0; a < 3; a++) {
        offset->value[a] = value[a];
        offset->trend[a] =
            fabs(value[a] - before.value[a]) < SMOOTH_TREND ? value[a] - before.value[a] : 0;
    }
}
