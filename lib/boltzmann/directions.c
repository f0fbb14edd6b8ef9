#include "boltzmann/directions.h"

#include "core/constants.h"
#include "core/lanes.h"

/* The share of the range of ln q that lies below q = 1. */
#define SHARE_BELOW_ONE 0.6

/* The step in ln q. The trapezoidal rule errs by exp(-pi^2/spacing), and either end of the range by
 * a power of its q; this balances the two. */
static double ray_spacing(const vhi_directions *directions)
{
    return sqrt(3.0 / (directions->rays - 2));
}

vhi_directions vhi_directions_make(int azimuths, int rays)
{
    const ptrdiff_t vectors = (azimuths / QUADRANTS * rays + VHI_MAX_LANES - 1) / VHI_MAX_LANES;
    return (vhi_directions){.azimuths = azimuths,
                            .rays = rays,
                            .quarter = vectors * VHI_MAX_LANES,
                            .length = vectors * VHI_MAX_LANES * QUADRANTS};
}

double vhi_azimuth(const vhi_directions *directions, int azimuth)
{
    return 2 * VHI_PI * (azimuth + 0.5) / directions->azimuths;
}

/* The trapezoidal rule in ln q. The rays that it would have below ray 1 go to rays 0 and 1, exactly
 * for 1 + q^2; those above go to the last, which moves out to be exact for q^-3 and q^-4. */
static void weigh_rays(vhi_directions *directions, double *weight)
{
    const double h = ray_spacing(directions);
    const int last = directions->rays - 1;
    double *q = directions->q;
    q[0] = 0;
    for (int ray = 1; ray <= last; ray++) {
        q[ray] = exp((directions->lowest + ray - 1) * h) / directions->tau;
        weight[ray] = h * q[ray];
    }
    weight[1] = -h * q[1] / expm1(-3 * h);
    weight[0] = -h * q[1] / expm1(-h) - weight[1];
    const double outward = expm1(-3 * h) / expm1(-2 * h);
    weight[last] *= -outward * outward * outward / expm1(-2 * h);
    q[last] *= outward;
}

static void fill_table(vhi_directions *directions)
{
    double weight[MOST_RAYS];
    weigh_rays(directions, weight);
    const ptrdiff_t length = directions->length;
    double *table = directions->table;
    for (ptrdiff_t i = 0; i < DIRECTION_LINES * length; i++) {
        table[i] = i / length == K_TAU || i / length == INVERSE_K_TAU;
    }
    for (int azimuth = 0; azimuth < directions->azimuths; azimuth++) {
        const double phi = vhi_azimuth(directions, azimuth);
        const double x = cos(phi);
        const double y = sin(phi);
        for (int ray = 0; ray < directions->rays; ray++) {
            double *entry = table + direction_index(directions, azimuth, ray);
            entry[K_TAU * length] = sqrt(1 + directions->q[ray] * directions->q[ray]);
            entry[K_X * length] = x;
            entry[K_Y * length] = y;
            entry[INVERSE_K_TAU * length] = 1 / entry[K_TAU * length];
            entry[WEIGHT * length] = weight[ray] / directions->azimuths;
        }
    }
}

void vhi_directions_place(vhi_directions *directions, double tau)
{
    directions->tau = tau;
    directions->lowest =
        (int)ceil(log(tau) / ray_spacing(directions) - SHARE_BELOW_ONE * (directions->rays - 2));
    fill_table(directions);
}

void vhi_directions_follow(vhi_directions *directions, const vhi_directions *earlier, double tau)
{
    directions->tau = tau;
    directions->lowest = earlier->lowest;
    fill_table(directions);
}

/* What leaves a cell when the quartic through it and its four neighbours moves by this share of a
 * cell, as weights of those five cells from upstream to downstream. */
static void weigh_outflow(double shift, double *weights, ptrdiff_t stride)
{
    /* Lagrange's weights of the six faces, for the integral of the quartic up to the cut. */
    enum { FACES = SHIFT_CELLS + 1, EXIT = 3 };
    double faces[FACES];
    for (int face = 0; face < FACES; face++) {
        double above = 1;
        double below = 1;
        for (int other = 0; other < FACES; other++) {
            above *= other == face ? 1 : EXIT - other - shift;
            below *= other == face ? 1 : face - other;
        }
        faces[face] = above / below;
    }
    weights[0] = faces[0];
    weights[stride] = faces[0] + faces[1];
    weights[2 * stride] = faces[0] + faces[1] + faces[2];
    weights[3 * stride] = -faces[4] - faces[5];
    weights[4 * stride] = -faces[5];
}

void vhi_plan_flight(const vhi_directions *from, const vhi_directions *to, const double *spacing,
                     double *flight)
{
    const ptrdiff_t length = from->length;
    const double squares = (to->tau - from->tau) * (to->tau + from->tau);
    for (ptrdiff_t i = 0; i < length; i++) {
        const double before = direction_line(from, K_TAU)[i];
        const double after = direction_line(to, K_TAU)[i];
        /* The way in the transverse plane is the gain of tau k^tau. */
        const double way = squares / (from->tau * before + to->tau * after);
        for (int axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_Y; axis++) {
            weigh_outflow(way * fabs(direction_line(from, K_X + axis)[i]) / spacing[axis],
                          flight + length * SHIFT_CELLS * axis + i, length);
        }
        flight[REDSHIFT * length + i] = before - after;
    }
}

/* The share of the ray at q that goes to `high`, and not to `low`, so that k^tau is kept. */
static double upper_share(double low, double q, double high)
{
    const double k_low = sqrt(1 + low * low);
    return (q * q - low * low) / (sqrt(1 + q * q) + k_low) * (sqrt(1 + high * high) + k_low) /
           (high * high - low * low);
}

void vhi_renew_rays(const vhi_directions *from, const vhi_directions *to, double *values)
{
    const int last = from->rays - 1;
    const ptrdiff_t next = from->azimuths / QUADRANTS;
    const double kept = upper_share(0, from->q[1], to->q[1]);
    const double beyond = upper_share(to->q[last - 1], from->q[last], to->q[last]);
    for (int azimuth = 0; azimuth < from->azimuths; azimuth++) {
        double *g = values + direction_index(from, azimuth, 0);
        const double dropped = g[next];
        for (int ray = 1; ray < last; ray++) {
            g[ray * next] = g[(ray + 1) * next];
        }
        g[(last - 1) * next] *= 1 - beyond;
        g[last * next] *= beyond;
        g[0] += (1 - kept) * dropped;
        g[next] += kept * dropped;
    }
}
