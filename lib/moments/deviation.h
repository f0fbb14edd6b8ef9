/* delta f / (f_RS (1 - a f_RS)) on a ring of momenta about the beam. */
#ifndef VHI_MOMENTS_DEVIATION_H
#define VHI_MOMENTS_DEVIATION_H

#include <vahydro/moments.h>

/* It is mean + x p_x + y p_y + plus (p_x^2 - p_y^2) + xy 2 p_x p_y. */
typedef struct ring_deviation {
    double mean, x, y, plus, xy;
} ring_deviation;

static inline ring_deviation deviation_on_ring(const vahydro_delta_f *d, double energy, double pt2,
                                               double pz)
{
    const vahydro_traceless *w = &d->w_tensor;
    const double isotropic =
        d->alpha - d->beta * energy + d->w * (energy * energy + (pt2 + pz * pz) / 3);
    return (ring_deviation){.mean = isotropic + (d->v[2] - 2 * energy * d->w_vector[2]) * pz +
                                    w->zz * (pz * pz - pt2 / 2),
                            .x = d->v[0] + 2 * (w->xz * pz - energy * d->w_vector[0]),
                            .y = d->v[1] + 2 * (w->yz * pz - energy * d->w_vector[1]),
                            .plus = w->plus,
                            .xy = w->xy};
}

static inline double deviation_at(const ring_deviation *ring, double px, double py)
{
    return ring->mean + ring->x * px + ring->y * py + ring->plus * (px * px - py * py) +
           ring->xy * 2 * px * py;
}

#endif
