/* The freeze-out surface, on which a fluid becomes particles. */
#ifndef VAHYDRO_SURFACE_H
#define VAHYDRO_SURFACE_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* One piece of the freeze-out surface, in Milne components (tau, x, y, eta). Each upper index eta
 * carries 1/fm. In boost-invariant flow dsigma is per unit eta; in three dimensions it includes the
 * element's width in eta. */
typedef struct vahydro_surface_element {
    double position[4]; /* tau, x, y (fm) and eta */
    double dsigma[4];   /* covariant outward normal, with the factor tau; fm^3 */
    double u[4];        /* u^mu */
    double energy;      /* e, GeV/fm^3 */
    double temperature; /* GeV */
    double pressure;    /* P_eq, GeV/fm^3 */
    double bulk;        /* the bulk pressure, GeV/fm^3 */
    double shear[10]; /* the whole traceless pi^{mu nu}: 00 01 02 03 11 12 13 22 23 33; GeV/fm^3 */
} vahydro_surface_element;

#ifdef __cplusplus
}
#endif

#endif
