/* The distribution with which a cell starts. */
#ifndef VHI_BOLTZMANN_ELLIPSOID_H
#define VHI_BOLTZMANN_ELLIPSOID_H

#include "boltzmann/landau.h"

/* Fills a cell's values with the ellipsoid whose sums over the directions give the fluid's
 * T^{mu nu}. If there is none, it eases the flow and stress at fixed T^{tau tau}, and returns
 * false. The search begins at `fit`, which may be all zero, and leaves its result there. */
bool vhi_fill_ellipsoid(const vhi_kernels *kernels, const vhi_directions *directions,
                        vhi_fluid fluid, vhi_ellipsoid *fit, double *values);

#endif
