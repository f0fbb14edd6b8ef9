/* Initial states and shorthands for the tests and benchmarks of the grid. They need no Check. */
#ifndef TESTS_GRID_SETUPS_H
#define TESTS_GRID_SETUPS_H

#include <vahydro/vahydro.h>

#define PI 3.14159265358979323846
#define OBSERVE(grid, name) vahydro_grid_observe(grid, VAHYDRO_GRID_##name)

enum { FIELD_COUNT = VAHYDRO_FIELD_N_OVER_NEQ + 1 };

/* Sets the fields of one cell, which arrive as isotropic vacuum with n/n_eq = 1. */
typedef void (*profile)(double x, double y, const void *data, double *values);

/* Fields on a centred grid. */
vahydro_fields *sample_fields(size_t nx, size_t ny, double dx, double dy, double tau, profile shape,
                              const void *data);

/* A solver on one thread. */
vahydro_grid *make_grid(double eta_s, vahydro_matching matching, vahydro_boundary boundary);

/* The present state, in new fields. */
vahydro_fields *fields_of(vahydro_grid *grid);

/* For 47.5 degrees of freedom. */
double energy_at(double temperature);
double temperature_at(double energy);

/* A periodic box of 8 fm at tau = 0.5 fm with shear and vorticity; cell (0, 0) has X = Y = 0. */
vahydro_fields *vortex_fields(size_t nx, size_t ny);

/* Three unequal hot spots in vacuum at tau = 0.2 fm, with no symmetry. */
void lumps(double x, double y, const void *data, double *values);

/* Gubser flow with q = 1/fm and pressure matching, from T_hat = 0.002 at rho = -10. */
vahydro_gubser *make_gubser(double eta_s);
vahydro_fields *gubser_fields(vahydro_gubser *gubser, size_t cells, double tau);

/* Sum |e - e_exact| / Sum e_exact within r = 5 fm. */
double energy_error(const vahydro_fields *fields, const vahydro_fields *exact);

/* The largest difference in one field. */
double largest_difference(const vahydro_fields *a, const vahydro_fields *b, vahydro_field field);

#endif
