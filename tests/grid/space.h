/* Initial states with an equation of state or a third dimension. They need no Check. */
#ifndef TESTS_GRID_SPACE_H
#define TESTS_GRID_SPACE_H

#include "grid/setups.h"

enum { ALL_FIELDS = VAHYDRO_FIELD_WY_OVER_E + 1 };

/* A centred grid; it is boost-invariant if size[2] is 0. */
typedef struct box {
    size_t size[3];
    double spacing[3];
} box;

/* Sets the fields at (x, y, eta), which arrive as vacuum. P_L/e is isotropic unless it is set. */
typedef void (*space_profile)(const double at[3], const void *data, double *values);

vahydro_fields *sample_space(box shape, double tau, space_profile sample, const void *data);

/* hotqcd, or a conformal medium if zeta_s is negative; NaN leaves zeta/s unset. */
vahydro_medium *make_medium(double eta_s, double zeta_s);

/* A solver on one thread. */
vahydro_grid *grid_with(const vahydro_medium *medium, vahydro_boundary boundary);

/* The periodic vortex of tests/data/vortex_qcd.dat or, with slices, of vortex_3d_*.dat. */
vahydro_fields *matter_vortex(const vahydro_medium *medium, size_t cells, size_t slices);

/* The lumps of setups.h in the medium that is the data, sheared and twisted along eta. */
void twisted_lumps(const double at[3], const void *medium, double *values);

#endif
