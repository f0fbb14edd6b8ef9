/* Whole moments of delta f, from the residuals and the independent components of a coefficient. */
#ifndef VHI_TRANSPORT_RESIDUAL_MOMENTS_H
#define VHI_TRANSPORT_RESIDUAL_MOMENTS_H

#include "integrals/unrolled.h"
#include "matching/traceless.h"

#include <vahydro/transport.h>

VHI_INLINE matrix3 second_moment(const double per_bulk[2], const double per_shear[4],
                                 const vahydro_residuals *r)
{
    const double transverse = per_bulk[0] * r->bulk + per_shear[0] * r->shear.zz;
    const double zz = per_bulk[1] * r->bulk + per_shear[1] * r->shear.zz;
    const double xz = per_shear[2] * r->shear.xz;
    const double yz = per_shear[2] * r->shear.yz;
    const double xy = per_shear[3] * r->shear.xy;
    const double plus = per_shear[3] * r->shear.plus;
    return (matrix3){{{transverse + plus, xy, xz}, {xy, transverse - plus, yz}, {xz, yz, zz}}};
}

/* The slice whose first index is k. */
VHI_INLINE matrix3 third_moment(const double per_v[4], const double v[3], int k)
{
    const double xyy = per_v[0] * v[0];
    const double xxy = per_v[0] * v[1];
    const double xzz = per_v[1] * v[0];
    const double yzz = per_v[1] * v[1];
    const double xxz = per_v[2] * v[2];
    if (k == 0) {
        return (matrix3){{{3 * xyy, xxy, xxz}, {xxy, xyy, 0}, {xxz, 0, xzz}}};
    }
    if (k == 1) {
        return (matrix3){{{xxy, xyy, 0}, {xyy, 3 * xxy, xxz}, {0, xxz, yzz}}};
    }
    return (matrix3){{{xxz, 0, xzz}, {0, xxz, yzz}, {xzz, yzz, per_v[3] * v[2]}}};
}

/* The flux along k in each relaxation equation: <p_k/E>', <p_k p_j/E>' and <p_k p_<i p_j>/E>'. */
VHI_INLINE vahydro_residuals residual_flux(const vahydro_transport *c, const vahydro_residuals *r,
                                           int k)
{
    const matrix3 second = second_moment(c->ell_v_bulk, c->ell_v_shear, r);
    const matrix3 third = third_moment(c->ell_shear_v, r->diffusion, k);
    return (vahydro_residuals){.bulk = c->lambda_bulk_v[k == 2] * r->diffusion[k],
                               .diffusion = {second.at[k][0], second.at[k][1], second.at[k][2]},
                               .shear = traceless_part(&third)};
}

/* sum += factor r. */
VHI_INLINE void residuals_add(vahydro_residuals *sum, double factor, vahydro_residuals r)
{
    sum->bulk += factor * r.bulk;
    UNROLLED
    for (int j = 0; j < 3; j++) {
        sum->diffusion[j] += factor * r.diffusion[j];
    }
    traceless_add(&sum->shear, factor, &r.shear);
}

/* The change of V_j and of the traceless part of Pi + pi when each momentum p_j gains p_k m_kj. */
VHI_INLINE vahydro_residuals residuals_carried_along(const matrix3 *m, const vahydro_residuals *r)
{
    const matrix3 stress = traceless_to_matrix(&r->shear, r->bulk);
    vahydro_residuals change = {0};
    matrix3 product = {0};
    UNROLLED
    for (int j = 0; j < 3; j++) {
        UNROLLED
        for (int k = 0; k < 3; k++) {
            change.diffusion[j] += r->diffusion[k] * m->at[k][j];
            UNROLLED
            for (int i = 0; i < 3; i++) {
                product.at[i][j] += 2 * stress.at[i][k] * m->at[k][j];
            }
        }
    }
    change.shear = traceless_part(&product);
    return change;
}

#endif
