/* Flows of the Boltzmann equation whose solution is known by other means. */
#ifndef TESTS_BOLTZMANN_CASES_H
#define TESTS_BOLTZMANN_CASES_H

#include "grid/setups.h"

/* How finely a case is solved; 0 directions are the default. */
typedef struct resolution {
    size_t cells;
    int azimuths, rays;
    double step_scale;
} resolution;

/* A solver of the Boltzmann equation on one thread. */
vahydro_grid *make_boltzmann(double eta_s, vahydro_boundary boundary, resolution r);

/* The vortex from f_RS with P_L/e = 0.15, at tau = 1.5 fm. */
vahydro_fields *evolve_vortex(vahydro_grid *grid, size_t cells);

/* Sum |e - e_exact| / Sum e_exact after Gubser flow from tau = 1 to 1.5 fm. */
double gubser_error(resolution r);

/* The same for T^{tau tau} along one row, after an isotropic Gaussian has streamed for 1 fm. */
double free_streaming_error(resolution r);

#endif
