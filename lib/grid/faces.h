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

/* Roughness of e^(1/4) at which the high order starts to give way, and at which it is gone. */
#define SMOOTH_BELOW 0.01
#define ROUGH_ABOVE 0.04

/* The six cells around a face, in order, each at its first line. */
typedef struct stencil {
    const double *cell[2 * REACH];
    ptrdiff_t pitch;
    bool in_row; /* then all point at the cell after the face */
} stencil;

/* Sums or differences of the pairs of cells at equal distance from the face. */
typedef struct pairs {
    real inner, middle, outer;
} pairs;

VHI_INLINE real stencil_value(const stencil *s, int cell, ptrdiff_t line)
{
    return load_shifted(s->cell[cell] + line * s->pitch, s->in_row * (cell - REACH));
}

VHI_INLINE pairs pair_sums(const stencil *s, ptrdiff_t line)
{
    return (pairs){stencil_value(s, 2, line) + stencil_value(s, 3, line),
                   stencil_value(s, 1, line) + stencil_value(s, 4, line),
                   stencil_value(s, 0, line) + stencil_value(s, 5, line)};
}

VHI_INLINE pairs pair_drops(const stencil *s, ptrdiff_t line)
{
    return (pairs){stencil_value(s, 2, line) - stencil_value(s, 3, line),
                   stencil_value(s, 1, line) - stencil_value(s, 4, line),
                   stencil_value(s, 0, line) - stencil_value(s, 5, line)};
}

/* The high order adds (7 inner - 8 middle + outer)/60 of the sums to the Lax-Friedrichs formula,
 * and DAMPING (10 inner - 5 middle + outer)/60 of the drops in place of its inner/2. Shares of it
 * are counted in the unit below, which spares a multiplication in each. */
#define WHOLE_SHARE (1.0 / 30)
#define INNER_SUM 7
#define INNER_DROP (10 * DAMPING - 30)

VHI_INLINE real far_sums(pairs sums)
{
    return sums.outer - 8 * sums.middle;
}

VHI_INLINE real far_drops(pairs drops)
{
    return drops.outer - 5 * drops.middle;
}

/* One conserved quantity at a face. The window holds half of each, so its sums are means. */
typedef struct face_flux {
    real first_order;
    real correction; /* what the high order adds */
    real mean_state; /* the state that first order leaves between the two cells */
} face_flux;

VHI_INLINE face_flux conserved_flux(const stencil *s, ptrdiff_t density, ptrdiff_t flux)
{
    const pairs sums = pair_sums(s, flux);
    const pairs drops = pair_drops(s, density);
    return (face_flux){.first_order = sums.inner + drops.inner,
                       .correction = far_sums(sums) + INNER_SUM * sums.inner +
                                     INNER_DROP * drops.inner + DAMPING * far_drops(drops),
                       .mean_state = pair_sums(s, density).inner + pair_drops(s, flux).inner};
}

VHI_INLINE real blended(face_flux f, real share)
{
    return f.first_order + share * f.correction;
}

/* A share of the correction for which mean_state +- share * correction both keep
 * T^{tau tau} > |T^{tau a}|. It is zero between empty cells. */
VHI_INLINE real causal_share(cell_case k, face_flux e, face_flux x, face_flux y, face_flux z)
{
    real room =
        e.mean_state * e.mean_state - x.mean_state * x.mean_state - y.mean_state * y.mean_state;
    real linear =
        e.mean_state * e.correction - x.mean_state * x.correction - y.mean_state * y.correction;
    real quadratic =
        x.correction * x.correction + y.correction * y.correction - e.correction * e.correction;
    if (k.eta) {
        room -= z.mean_state * z.mean_state;
        linear -= z.mean_state * z.correction;
        quadratic += z.correction * z.correction;
    }
    return room / (2 * magnitude(linear) + WHOLE_SHARE * maximum(quadratic, splat(1e-100)));
}

/* The share that is left by the fourth and fifth differences of e^(1/4), which are large at a
 * shock. */
VHI_INLINE real smooth_share(const stencil *s)
{
    const pairs sums = pair_sums(s, ROOT_ENERGY);
    const pairs drops = pair_drops(s, ROOT_ENERGY);
    /* Together these are twice the larger fourth difference of the face's two cells. */
    const real fourth = sums.outer - 3 * sums.middle + 2 * sums.inner;
    const real fifth = far_drops(drops) + 10 * drops.inner;
    const real roughness = (magnitude(fourth) + magnitude(fifth)) / (sums.inner + 1e-100);
    const double slope = WHOLE_SHARE / (ROUGH_ABOVE - SMOOTH_BELOW);
    return slope * ROUGH_ABOVE - slope / 16 * roughness;
}

/* The weights of the far and the inner pairs, in a value and in the diffusion of a ratio. */
typedef struct face_weights {
    real far, inner_sum, inner_drop;
} face_weights;

VHI_INLINE face_weights weights_of(real per_length, real far)
{
    return (face_weights){far, 0.5 * per_length + INNER_SUM * far,
                          0.5 * per_length + INNER_DROP * far};
}

VHI_INLINE real face_value(face_weights weight, pairs sums)
{
    return weight.inner_sum * sums.inner + weight.far * far_sums(sums);
}

/* store_fluxes leaves the far weight for store_values, in a line which that then fills. */
enum { FAR_WEIGHT = FACE_VALUES + FLOW_X };

/* What all faces along an axis share. */
typedef struct face_scales {
    real per_length;
    real front; /* the e^(1/4) that a cell needs to flow into an empty one */
    double deta;
} face_scales;

/* Each stage would else push the numerical halo of the front a cell further. A conformal medium has
 * no such bar, and so keeps the results of release 1.0. */
VHI_INLINE cell_densities unless_barred(cell_case k, const stencil *s, real front,
                                        cell_densities flux)
{
    if (!k.bulk) {
        return flux;
    }
    const real lower = stencil_value(s, 2, ROOT_ENERGY), upper = stencil_value(s, 3, ROOT_ENERGY);
    const real zero = splat(0);
    const lane_mask open = less(zero, minimum(lower, upper)) | less(front, lower + upper);
    const space_vector m = flux.momentum;
    return (cell_densities){
        choose(open, flux.energy, zero),
        {{choose(open, m.plane.x, zero), choose(open, m.plane.y, zero)}, choose(open, m.z, zero)}};
}

/* The fluxes of T^{tau mu}, and e^(1/4), at one vector of faces whose normal is along `axis`. */
VHI_INLINE void store_fluxes(cell_case k, const stencil *s, vahydro_axis axis, face_scales scales,
                             double *face)
{
    const ptrdiff_t flow_z = line_of(k, FLOW_Z);
    const ptrdiff_t flows[] = {FLOW_X, FLOW_Y, flow_z};
    const ptrdiff_t stresses[][3] = {{STRESS_XX, STRESS_XY, STRESS_XZ},
                                     {STRESS_XY, STRESS_YY, STRESS_YZ},
                                     {STRESS_XZ, STRESS_YZ, STRESS_ZZ}};
    face_flux e = conserved_flux(s, ENERGY, flows[axis]);
    const face_flux x = conserved_flux(s, FLOW_X, stresses[axis][0]);
    const face_flux y = conserved_flux(s, FLOW_Y, stresses[axis][1]);
    face_flux z =
        k.eta ? conserved_flux(s, flow_z, stresses[axis][2]) : (face_flux){.correction = splat(0)};
    if (axis == VAHYDRO_AXIS_ETA) {
        /* With this, the boosts of beam_weights keep the fourth order. */
        e.correction += scales.deta / (6 * WHOLE_SHARE) * pair_drops(s, STRESS_ZZ).inner;
        z.correction += scales.deta / (6 * WHOLE_SHARE) * pair_drops(s, flow_z).inner;
    }
    const real share =
        clamp(minimum(smooth_share(s), causal_share(k, e, x, y, z)), splat(0), splat(WHOLE_SHARE));
    const face_weights weight = weights_of(scales.per_length, 0.5 * scales.per_length * share);
    store(face + FACE_VALUES * s->pitch, face_value(weight, pair_sums(s, ROOT_ENERGY)));
    const cell_densities flux = {blended(e, share),
                                 {{blended(x, share), blended(y, share)}, blended(z, share)}};
    store_densities(k, face, s->pitch, unless_barred(k, s, scales.front, flux));
    store(face + FAR_WEIGHT * s->pitch, weight.far);
}

/* The rest, for the vector at i of `count` rows of faces. Their stencils overlap, so each line is
 * done for all at once. */
VHI_INLINE void store_values(cell_case k, int count, const stencil *s, real per_length,
                             double *const *faces, int i)
{
    const ptrdiff_t pitch = s->pitch;
    face_weights weight[MOST_BATCH_ROWS];
    EACH_ROW (count) {
        weight[n] = weights_of(per_length, load(faces[n] + i + FAR_WEIGHT * pitch));
    }
#pragma GCC unroll MAX_VARIABLES
    for (int line = FLOW_X; line < variable_count(k); line++) {
        const int variable = variable_at(k, line);
        const int source = is_ratio(variable)   ? line
                           : variable == FLOW_Z ? SINH
                                                : ROOT_ENERGY + variable;
        real value[MOST_BATCH_ROWS], flux[MOST_BATCH_ROWS];
        EACH_ROW (count) {
            const pairs drops = pair_drops(&s[n], source);
            value[n] = face_value(weight[n], pair_sums(&s[n], source));
            flux[n] =
                weight[n].inner_drop * drops.inner + DAMPING * weight[n].far * far_drops(drops);
        }
        EACH_ROW (count) {
            if (is_ratio(variable)) {
                store(faces[n] + i + line * pitch, flux[n]);
            }
            store(faces[n] + i + (FACE_VALUES + line) * pitch, value[n]);
        }
    }
}

#endif
