/* L_s(alpha) = sum over k >= 1 of (-a)^(k-1) exp(k alpha) / k^s, and its continuation in alpha.
 * Every radial integral of a massless gas is a factorial times one of these. */
#ifndef VHI_INTEGRALS_POLYLOG_H
#define VHI_INTEGRALS_POLYLOG_H

#include <vahydro/gas.h>

enum { VHI_POLYLOG_ORDERS = 3 * VAHYDRO_MAX_INTEGRAL_ORDER + 3, VHI_POLYLOG_TERMS = 22 };

/* The number of orders that a moment table needs, for which there is a faster path. */
enum { VHI_POLYLOG_FEW = 7 };

/* Stands for L_0 and L_1 of bosons at alpha = 0. Quantities with a finite limit there reach it. */
#define VHI_POLYLOG_INFINITY 1e50

typedef struct vhi_polylog {
    double alternating[VHI_POLYLOG_TERMS];               /* weights that sum the Fermi series */
    double eta[VHI_POLYLOG_ORDERS];                      /* Dirichlet's eta(s) */
    double zeta[VHI_POLYLOG_TERMS + VHI_POLYLOG_ORDERS]; /* zeta(s) at s + TERMS; 0 at the pole */
    double inverse[VHI_POLYLOG_TERMS + VHI_POLYLOG_ORDERS]; /* 1/k */
} vhi_polylog;

void vhi_polylog_init(vhi_polylog *polylog);

/* L_s for 0 <= s < count, where 2 <= count <= VHI_POLYLOG_ORDERS; alpha <= 0 for bosons. */
void vhi_polylog_values(const vhi_polylog *polylog, vahydro_statistics statistics, double alpha,
                        int count, double *values);

#endif
