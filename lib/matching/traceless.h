/* Between a symmetric matrix and the five components of its traceless part. */
#ifndef VHI_MATCHING_TRACELESS_H
#define VHI_MATCHING_TRACELESS_H

#include <vahydro/matching.h>

typedef struct matrix3 {
    double at[3][3];
} matrix3;

/* t + isotropic times the unit matrix. */
static inline matrix3 traceless_to_matrix(const vahydro_traceless *t, double isotropic)
{
    const double transverse = isotropic - t->zz / 2;
    return (matrix3){{{transverse + t->plus, t->xy, t->xz},
                      {t->xy, transverse - t->plus, t->yz},
                      {t->xz, t->yz, isotropic + t->zz}}};
}

/* The symmetric traceless part of any matrix. */
static inline vahydro_traceless traceless_part(const matrix3 *m)
{
    return (vahydro_traceless){.plus = (m->at[0][0] - m->at[1][1]) / 2,
                               .xy = (m->at[0][1] + m->at[1][0]) / 2,
                               .xz = (m->at[0][2] + m->at[2][0]) / 2,
                               .yz = (m->at[1][2] + m->at[2][1]) / 2,
                               .zz = (2 * m->at[2][2] - m->at[0][0] - m->at[1][1]) / 3};
}

/* s_ij t_ij. */
static inline double traceless_product(const vahydro_traceless *s, const vahydro_traceless *t)
{
    return 2 * (s->plus * t->plus + s->xy * t->xy + s->xz * t->xz + s->yz * t->yz) +
           1.5 * s->zz * t->zz;
}

/* sum += factor t. */
static inline void traceless_add(vahydro_traceless *sum, double factor, const vahydro_traceless *t)
{
    sum->plus += factor * t->plus;
    sum->xy += factor * t->xy;
    sum->xz += factor * t->xz;
    sum->yz += factor * t->yz;
    sum->zz += factor * t->zz;
}

#endif
