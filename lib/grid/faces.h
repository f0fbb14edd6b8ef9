/* Fluxes and values at the faces between cells (doc/grid.md).
 *
 * Each is a blend of a fifth-order and a first-order formula, with one weight for the whole face.
 * Every variable then sees the same difference operator, which keeps the linearised scheme stable.
 */
#ifndef VHI_GRID_FACES_H
#define VHI_GRID_FACES_H

#include "cell/lines.h"
#include "grid/window.h"

/* The damping of the shortest waves, as a share of that of an upwind scheme at light speed. */
#define DAMPING 0.5

/* Roughness of T at which the high order starts to give way, and at which it is gone. */
#define SMOOTH_BELOW 0.01
#define ROUGH_ABOVE 0.04

/* The six cells around a face, in order, each at its first line. */
typedef struct stencil {
    const double *cell[2 * REACH];
} stencil;

/* Sums or differences of the pairs of cells at equal distance from the face; or their weights. */
typedef struct pairs {
    real inner, middle, outer;
} pairs;

VHI_INLINE real stencil_value(const stencil *s, int cell, ptrdiff_t line)
{
    return load(s->cell[cell] + line * LINE);
}

VHI_INLINE pairs pair_sums(const stencil *s, int line)
{
    return (pairs){stencil_value(s, 2, line) + stencil_value(s, 3, line),
                   stencil_value(s, 1, line) + stencil_value(s, 4, line),
                   stencil_value(s, 0, line) + stencil_value(s, 5, line)};
}

VHI_INLINE pairs pair_drops(const stencil *s, int line)
{
    return (pairs){stencil_value(s, 2, line) - stencil_value(s, 3, line),
                   stencil_value(s, 1, line) - stencil_value(s, 4, line),
                   stencil_value(s, 0, line) - stencil_value(s, 5, line)};
}

VHI_INLINE real weigh(pairs weight, pairs value)
{
    return weight.inner * value.inner + weight.middle * value.middle + weight.outer * value.outer;
}

/* What the high order adds to the weights {1/2, 0, 0} of the Lax-Friedrichs flux. */
VHI_INLINE pairs sum_correction(real share)
{
    return (pairs){share * (7.0 / 60), share * (-8.0 / 60), share * (1.0 / 60)};
}

VHI_INLINE pairs drop_correction(real share)
{
    return (pairs){share * (DAMPING / 6 - 0.5), share * (-DAMPING / 12), share * (DAMPING / 60)};
}

/* One conserved quantity at a face. */
typedef struct face_flux {
    real first_order;
    real correction; /* what the high order adds */
    real mean_state; /* the state that first order leaves between the two cells */
} face_flux;

VHI_INLINE face_flux conserved_flux(const stencil *s, int density, int flux)
{
    const pairs sums = pair_sums(s, flux);
    const pairs drops = pair_drops(s, density);
    return (face_flux){.first_order = 0.5 * (sums.inner + drops.inner),
                       .correction = weigh(sum_correction(splat(1)), sums) +
                                     weigh(drop_correction(splat(1)), drops),
                       .mean_state =
                           0.5 * (pair_sums(s, density).inner + pair_drops(s, flux).inner)};
}

/* A share of the correction for which mean_state +- share * correction both keep
 * T^{tau tau} > |T^{tau a}|. It is zero between empty cells. */
VHI_INLINE real causal_share(face_flux e, face_flux x, face_flux y)
{
    const real room =
        e.mean_state * e.mean_state - x.mean_state * x.mean_state - y.mean_state * y.mean_state;
    const real linear =
        e.mean_state * e.correction - x.mean_state * x.correction - y.mean_state * y.correction;
    const real quadratic =
        x.correction * x.correction + y.correction * y.correction - e.correction * e.correction;
    return room / (2 * magnitude(linear) + maximum(quadratic, splat(1e-100)));
}

/* Falls from above 1 to below 0 as the fourth and fifth differences of T grow, as at a shock. */
VHI_INLINE real smooth_share(const stencil *s)
{
    const pairs sums = pair_sums(s, TEMPERATURE);
    const pairs drops = pair_drops(s, TEMPERATURE);
    /* Together these are twice the larger fourth difference of the face's two cells. */
    const real fourth = 2 * sums.inner - 3 * sums.middle + sums.outer;
    const real fifth = 10 * drops.inner - 5 * drops.middle + drops.outer;
    const real roughness = (magnitude(fourth) + magnitude(fifth)) / (16 * sums.inner + 1e-100);
    return (ROUGH_ABOVE - roughness) * (1 / (ROUGH_ABOVE - SMOOTH_BELOW));
}

/* Fills one vector of faces whose normal is along `axis`. */
VHI_INLINE void compute_faces(const stencil *s, vahydro_axis axis, int variables, double *face)
{
    const bool along_x = axis == VAHYDRO_AXIS_X;
    const face_flux flux[] = {conserved_flux(s, ENERGY, along_x ? FLOW_X : FLOW_Y),
                              conserved_flux(s, FLOW_X, along_x ? STRESS_XX : STRESS_XY),
                              conserved_flux(s, FLOW_Y, along_x ? STRESS_XY : STRESS_YY)};
    const real share = clamp(minimum(smooth_share(s), causal_share(flux[0], flux[1], flux[2])),
                             splat(0), splat(1));
    store_densities(face, LINE,
                    (cell_densities){flux[0].first_order + share * flux[0].correction,
                                     {flux[1].first_order + share * flux[1].correction,
                                      flux[2].first_order + share * flux[2].correction}});

    pairs mean = sum_correction(share);
    pairs diffusion = drop_correction(share);
    mean.inner += 0.5;
    diffusion.inner += 0.5;
#pragma GCC unroll 3
    for (ptrdiff_t k = 0; k < 3; k++) {
        store(face + (FACE_TEMPERATURE + k) * LINE,
              weigh(mean, pair_sums(s, TEMPERATURE + (int)k)));
    }
#pragma GCC unroll 4
    for (ptrdiff_t line = P_LONG; line < MAX_VARIABLES; line++) {
        if (line < DEFICIT || line < variables) {
            const real value = weigh(mean, pair_sums(s, (int)line));
            store(face + line * LINE, weigh(diffusion, pair_drops(s, (int)line)));
            store(face + (FACE_P_LONG + line - P_LONG) * LINE, value);
        }
    }
}

#endif
