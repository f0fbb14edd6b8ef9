/* Splits a periodic grid into two patches, as a host would across its ranks, and compares their
 * right-hand sides with that of the whole grid. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <vahydro/vahydro.h>

enum { NX = 32, NY = 24, COMPONENTS = 6, RIM = VAHYDRO_GHOST_CELLS, OWNED_NX = NX / 2 };
enum { PATCH_NX = OWNED_NX + 2 * RIM, PATCH_NY = NY + 2 * RIM };
typedef double whole_vector[COMPONENTS][NY][NX];
typedef double patch_vector[COMPONENTS][PATCH_NY][PATCH_NX];
static const double tau = 1, spacing = 0.25; /* fm */

static void check(vahydro_status status)
{
    if (status < 0) {
        fprintf(stderr, "%s\n", vahydro_status_string(status));
        exit(EXIT_FAILURE);
    }
}

/* vahydro_grid_rhs() takes only the shape of the grid and the settings from the start. */
static vahydro_grid *started_grid(vahydro_boundary boundary, size_t nx, size_t ny)
{
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid *grid = vahydro_grid_create();
    check(vahydro_fields_set_grid(fields, nx, ny, spacing, spacing));
    check(vahydro_fields_set_tau(fields, tau));
    check(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, 1));
    check(vahydro_grid_set_boundary(grid, boundary));
    check(vahydro_grid_start(grid, fields));
    vahydro_fields_free(fields);
    return grid;
}

/* The rates of the columns from `first` on. A host would get the rim from its neighbours. */
static void patch_rates(vahydro_grid *patch, int first, whole_vector state, whole_vector rate)
{
    patch_vector local, local_rate;
    for (int k = 0; k < COMPONENTS; k++) {
        for (int j = 0; j < PATCH_NY; j++) {
            for (int i = 0; i < PATCH_NX; i++) {
                local[k][j][i] = state[k][(NY + j - RIM) % NY][(NX + first + i - RIM) % NX];
            }
        }
    }
    check(vahydro_grid_rhs(patch, tau, vahydro_grid_state_size(patch), **local, **local_rate));
    for (int k = 0; k < COMPONENTS; k++) {
        for (int j = 0; j < NY; j++) {
            for (int i = 0; i < OWNED_NX; i++) {
                rate[k][j][first + i] = local_rate[k][j + RIM][i + RIM];
            }
        }
    }
}

static void set_waves(whole_vector state)
{
    const double mean[COMPONENTS] = {10, 0, 0, 0.25, 0, 0};
    const double amplitude[COMPONENTS] = {2, 1, 1, 0.03, 0.02, 0.02};
    for (int k = 0; k < COMPONENTS; k++) {
        for (int j = 0; j < NY; j++) {
            for (int i = 0; i < NX; i++) {
                const double phase = 2 * acos(-1) * ((double)i / NX + (double)j / NY);
                state[k][j][i] = mean[k] + amplitude[k] * sin(phase + k);
            }
        }
    }
}

int main(void)
{
    static whole_vector state, rate, joined_rate;
    set_waves(state);

    vahydro_grid *whole = started_grid(VAHYDRO_BOUNDARY_PERIODIC, NX, NY);
    vahydro_grid *patch = started_grid(VAHYDRO_BOUNDARY_GHOSTS, PATCH_NX, PATCH_NY);
    check(vahydro_grid_rhs(whole, tau, vahydro_grid_state_size(whole), **state, **rate));
    patch_rates(patch, 0, state, joined_rate);
    patch_rates(patch, OWNED_NX, state, joined_rate);

    double size = 0, difference = 0;
    for (int k = 0; k < COMPONENTS; k++) {
        for (int j = 0; j < NY; j++) {
            for (int i = 0; i < NX; i++) {
                size += fabs(rate[k][j][i]);
                difference += fabs(joined_rate[k][j][i] - rate[k][j][i]);
            }
        }
    }
    printf("relative_difference %.1e\n", difference / size);
    vahydro_grid_free(patch);
    vahydro_grid_free(whole);
    return 0;
}
