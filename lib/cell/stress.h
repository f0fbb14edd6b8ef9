/* The stress of a cell in its rest frame, in units of the energy density e (doc/equations.md).
 *
 * S has the transverse block P_T 1 + pi, the corner P_L, and W between the two. It is held as the
 * stress that a conformal fluid with the same shear would have, less `anomaly` on the diagonal. The
 * shear and the bulk pressure then relax apart, each towards a constant.
 */
#ifndef VHI_CELL_STRESS_H
#define VHI_CELL_STRESS_H

#include "cell/variables.h"
#include "cell/vectors.h"

typedef struct cell_stress {
    real p_long;       /* P_L/e + anomaly, which is 1/3 in equilibrium */
    real pi_xx, pi_xy; /* pi/e */
    real deficit;      /* 1 - n/n_eq, which keeps its digits near equilibrium */
    real bulk;         /* Pi/e */
    plane_vector w;    /* W/e */
    real anomaly;      /* 1/3 - (P + Pi)/e; it follows from e, and is not stored */
} cell_stress;

/* P_T/e of a conformal fluid. */
VHI_INLINE real transverse_pressure(real p_long)
{
    return 0.5 * (1 - p_long);
}

VHI_INLINE real long_pressure(cell_stress s)
{
    return s.p_long - s.anomaly;
}

VHI_INLINE real trans_pressure(cell_stress s)
{
    return transverse_pressure(s.p_long) - s.anomaly;
}

VHI_INLINE real pi_squared(cell_stress s)
{
    return s.pi_xx * s.pi_xx + s.pi_xy * s.pi_xy;
}

/* The stress in a medium whose P/e is `pressure`. */
VHI_INLINE cell_stress at_pressure(cell_stress s, real pressure)
{
    s.anomaly = 1.0 / 3 - pressure - s.bulk;
    return s;
}

/* a + factor b. */
VHI_INLINE cell_stress add_scaled_stress(cell_stress a, real factor, cell_stress b)
{
    return (cell_stress){a.p_long + factor * b.p_long,  a.pi_xx + factor * b.pi_xx,
                         a.pi_xy + factor * b.pi_xy,    a.deficit + factor * b.deficit,
                         a.bulk + factor * b.bulk,      add_scaled(a.w, factor, b.w),
                         a.anomaly + factor * b.anomaly};
}

/* A symmetric tensor of the rest frame, by the same blocks as S. */
typedef struct rest_tensor {
    real trans, pi_xx, pi_xy, along;
    plane_vector w;
} rest_tensor;

/* factor S/e. */
VHI_INLINE rest_tensor whole_stress(real factor, cell_stress s)
{
    return (rest_tensor){factor * trans_pressure(s), factor * s.pi_xx, factor * s.pi_xy,
                         factor * long_pressure(s), scaled(factor, s.w)};
}

/* sum + t a. */
VHI_INLINE space_vector add_tensor_times(cell_case k, rest_tensor t, space_vector a,
                                         space_vector sum)
{
    sum.plane.x = sum.plane.x + (t.trans + t.pi_xx) * a.plane.x + t.pi_xy * a.plane.y;
    sum.plane.y = sum.plane.y + (t.trans - t.pi_xx) * a.plane.y + t.pi_xy * a.plane.x;
    if (k.eta) {
        sum.plane = add_scaled(sum.plane, a.z, t.w);
        sum.z = sum.z + t.w.x * a.plane.x + t.w.y * a.plane.y + t.along * a.z;
    }
    return sum;
}

VHI_INLINE space_vector tensor_times(cell_case k, rest_tensor t, space_vector a)
{
    const real none = splat(-0.0); /* adding it costs nothing */
    return add_tensor_times(k, t, a, (space_vector){{none, none}, none});
}

#endif
