/* The loops over the directions of one cell, for each instruction set. */
#include "boltzmann/kernels.h"

#include "core/lanes.h"

typedef struct flight_direction {
    real k[3]; /* tau, x, y */
    real inverse_k_tau, weight;
} flight_direction;

VHI_INLINE flight_direction direction_at(const vhi_directions *directions, ptrdiff_t i)
{
    return (flight_direction){{load(direction_line(directions, K_TAU) + i),
                               load(direction_line(directions, K_X) + i),
                               load(direction_line(directions, K_Y) + i)},
                              load(direction_line(directions, INVERSE_K_TAU) + i),
                              load(direction_line(directions, WEIGHT) + i)};
}

VHI_INLINE real along(const double *covector, flight_direction d)
{
    return covector[0] * d.k[0] + covector[1] * d.k[1] + covector[2] * d.k[2];
}

/* Fills two lines of `gains`: the collision term over its rate, and minus its derivative by s,
 * which is positive. Two short loops keep more divisions in flight than a long one. */
static void find_gains(const vhi_directions *directions, const double *values,
                       const vhi_collision *collision, double *gains)
{
    const vhi_directions all = *directions;
    const vhi_collision c = *collision;
    double *slopes = gains + all.length;
    for (ptrdiff_t i = 0; i < all.length; i += VHI_LANES) {
        const flight_direction d = direction_at(&all, i);
        const real s = along(c.beta, d);
        const real delay = d.k[0] + c.owed * c.rate * s;
        const real both = 1 / (s * delay);
        store(gains + i, both * delay);
        store(slopes + i, both * s);
    }
    for (ptrdiff_t i = 0; i < all.length; i += VHI_LANES) {
        const flight_direction d = direction_at(&all, i);
        const real inverse_square = load(gains + i) * load(gains + i);
        const real inverse_delay = load(slopes + i);
        const real equilibrium = (c.amplitude * d.weight * inverse_square) * inverse_square;
        const real lack = (equilibrium - load(values + i)) * inverse_delay;
        store(gains + i, along(c.beta, d) * lack);
        store(slopes + i, (4 * equilibrium - d.k[0] * lack) * inverse_delay);
    }
}

/* The collision term over its rate, after the last step of beta. */
VHI_INLINE real final_gain(const vhi_directions *directions, const vhi_collision *c,
                           const double *gains, ptrdiff_t i)
{
    return load(gains + i) -
           load(gains + directions->length + i) * along(c->last, direction_at(directions, i));
}

static void densities(const vhi_directions *directions, const double *values,
                      vhi_lab_moments *moments)
{
    real energy = splat(0);
    real x = energy;
    real y = energy;
    for (ptrdiff_t i = 0; i < directions->length; i += VHI_LANES) {
        const flight_direction d = direction_at(directions, i);
        const real value = load(values + i);
        energy += value * d.k[0];
        x += value * d.k[1];
        y += value * d.k[2];
    }
    *moments = (vhi_lab_moments){.density = {lane_sum(energy), lane_sum(x), lane_sum(y)}};
}

static void stresses(const vhi_directions *directions, const double *values,
                     const vhi_collision *collision, const double *gains, vhi_lab_moments *moments)
{
    const vhi_collision c = *collision;
    real xx = splat(0);
    real xy = xx;
    real zz = xx;
    for (ptrdiff_t i = 0; i < directions->length; i += VHI_LANES) {
        const flight_direction d = direction_at(directions, i);
        real value = load(values + i);
        if (c.rate > 0) {
            value += c.owed * c.rate * final_gain(directions, &c, gains, i);
        }
        const real x = value * d.inverse_k_tau * d.k[1];
        xx += x * d.k[1];
        xy += x * d.k[2];
        zz += value * (d.k[0] - d.inverse_k_tau);
    }
    moments->xx = lane_sum(xx);
    moments->xy = lane_sum(xy);
    moments->zz = lane_sum(zz);
}

/* The lanes of a symmetric_system, while it is summed. */
typedef struct system_sums {
    real matrix[MOST_UNKNOWNS][MOST_UNKNOWNS];
    real vector[MOST_UNKNOWNS];
} system_sums;

VHI_INLINE void add_to_system(int size, const real *basis, real value, real slope,
                              system_sums *sums)
{
#pragma GCC unroll 6
    for (int a = 0; a < size; a++) {
        const real row = slope * basis[a];
        sums->vector[a] += value * basis[a];
#pragma GCC unroll 6
        for (int b = 0; b <= a; b++) {
            sums->matrix[a][b] += row * basis[b];
        }
    }
}

VHI_INLINE void finish_system(int size, const system_sums *sums, symmetric_system *system)
{
#pragma GCC unroll 6
    for (int a = 0; a < size; a++) {
        system->vector[a] = lane_sum(sums->vector[a]);
#pragma GCC unroll 6
        for (int b = 0; b <= a; b++) {
            system->matrix[a][b] = lane_sum(sums->matrix[a][b]);
        }
    }
}

static void imbalance(const vhi_directions *directions, const double *values,
                      const vhi_collision *collision, double *gains, symmetric_system *system)
{
    find_gains(directions, values, collision, gains);
    system_sums sums = {0};
    for (ptrdiff_t i = 0; i < directions->length; i += VHI_LANES) {
        const flight_direction d = direction_at(directions, i);
        add_to_system(3, d.k, load(gains + i), load(gains + directions->length + i), &sums);
    }
    finish_system(3, &sums, system);
}

static double collide(const vhi_directions *directions, const double *values,
                      const vhi_collision *collision, double time, double *gains, double *result)
{
    find_gains(directions, values, collision, gains);
    const vhi_collision c = *collision;
    const vhi_directions all = *directions;
    const real zero = splat(0);
    real lowest = zero;
    for (ptrdiff_t i = 0; i < all.length; i += VHI_LANES) {
        const real after = load(values + i) + time * c.rate * final_gain(&all, &c, gains, i);
        store(result + i, after);
        lowest = minimum(lowest, after);
    }
    if (!any_lane(less(lowest, zero))) {
        return time;
    }
    /* One share of the time for all directions, since only that conserves. */
    real excess = zero;
    for (ptrdiff_t i = 0; i < all.length; i += VHI_LANES) {
        const real after = minimum(load(result + i), zero);
        excess =
            maximum(excess, after / choose(less(after, zero), after - load(values + i), splat(1)));
    }
    const double share = 1 - lane_maximum(excess, 0);
    for (ptrdiff_t i = 0; i < all.length; i += VHI_LANES) {
        const real value = load(values + i);
        store(result + i, maximum(zero, value + share * (load(result + i) - value)));
    }
    return share * time;
}

static double weighted_sum(const vhi_directions *directions, const double *values,
                           const double *weights)
{
    /* Two sums hide the latency of an addition; the length is an even number of vectors. */
    real even = splat(0);
    real odd = even;
    for (ptrdiff_t i = 0; i < directions->length; i += (ptrdiff_t)2 * VHI_LANES) {
        even += load(values + i) * load(weights + i);
        odd += load(values + i + VHI_LANES) * load(weights + i + VHI_LANES);
    }
    return lane_sum(even + odd);
}

static void shift(const vhi_directions *directions, const double *flight, vahydro_axis axis,
                  const double *const *cells, double *face, double *result)
{
    const ptrdiff_t length = directions->length;
    const ptrdiff_t quarter = directions->quarter;
    const double *weights = flight + length * SHIFT_CELLS * axis;
    const double *moved = cells[2];
    for (ptrdiff_t first = 0; first < length; first += quarter) {
        const bool forward = direction_line(directions, K_X + (int)axis)[first] > 0;
        const double sign = forward ? 1 : -1;
        const double *source[SHIFT_CELLS];
        for (int m = 0; m < SHIFT_CELLS; m++) {
            source[m] = cells[forward ? m : SHIFT_CELLS - m];
        }
        for (ptrdiff_t i = first; i < first + quarter; i += VHI_LANES) {
            real outflow = load(weights + i) * load(source[0] + i);
#pragma GCC unroll 4
            for (int m = 1; m < SHIFT_CELLS; m++) {
                outflow += load(weights + m * length + i) * load(source[m] + i);
            }
            /* A cell gives no more than it has, and takes nothing back: all stay positive. */
            const real flux = sign * clamp(outflow, splat(0), load(source[2] + i));
            store(result + i, load(moved + i) + (load(face + i) - flux));
            store(face + i, flux);
        }
    }
}

static bool ellipsoid(const vhi_directions *directions, const vhi_ellipsoid *e, double *values,
                      symmetric_system *system)
{
    const double gamma = sqrt(1 + e->u[0] * e->u[0] + e->u[1] * e->u[1]);
    const double bend = 1 / (1 + gamma);
    const double u[3] = {gamma, -e->u[0], -e->u[1]};
    system_sums sums = {0};
    for (ptrdiff_t i = 0; i < directions->length; i += VHI_LANES) {
        const flight_direction d = direction_at(directions, i);
        const real t = along(u, d);
        const real x = d.k[1] - e->u[0] * bend * (d.k[0] + t);
        const real y = d.k[2] - e->u[1] * bend * (d.k[0] + t);
        const real b[] = {t * t, t * x, t * y, d.k[0] * d.k[0] - 1, x * x - y * y, 2 * x * y};
        real form = splat(0);
        for (int a = 0; a < MOST_UNKNOWNS; a++) {
            form += e->shape[a] * b[a];
        }
        form = choose(less(splat(0), d.weight), form, splat(1));
        if (!all_lanes(less(splat(1e-30), form))) {
            return false;
        }
        const real inverse = 1 / form;
        const real value = d.weight * inverse * inverse;
        store(values + i, value);
        add_to_system(MOST_UNKNOWNS, b, value * d.inverse_k_tau,
                      2 * value * d.inverse_k_tau * inverse, &sums);
    }
    finish_system(MOST_UNKNOWNS, &sums, system);
    return true;
}

vhi_kernels VHI_VARIANT(vhi_boltzmann_kernels)(void)
{
    return (vhi_kernels){densities, stresses, imbalance, collide, weighted_sum, shift, ellipsoid};
}
