/* One grid in three dimensions, of which each MPI rank owns some slices. */
#include <math.h>
#include <mpi.h>
#include <stdio.h>
#include <vahydro/vahydro.h>

enum { SIDE = 24, SLICES = 20 };
static const double dx = 0.5, deta = 0.5;
static int rank, ranks;

/* Sends upwards while it receives from below, and then the other way. */
static int exchange(size_t below_count, const double *to_below, double *from_below,
                    size_t above_count, const double *to_above, double *from_above,
                    void *communicator)
{
    const int below = (rank + ranks - 1) % ranks, above = (rank + 1) % ranks;
    return MPI_Sendrecv(to_above, (int)above_count, MPI_DOUBLE, above, 0, from_below,
                        (int)below_count, MPI_DOUBLE, below, 0, *(MPI_Comm *)communicator,
                        MPI_STATUS_IGNORE) ||
           MPI_Sendrecv(to_below, (int)below_count, MPI_DOUBLE, below, 0, from_above,
                        (int)above_count, MPI_DOUBLE, above, 0, *(MPI_Comm *)communicator,
                        MPI_STATUS_IGNORE);
}

static int sum(size_t count, double *values, void *communicator)
{
    return MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_DOUBLE, MPI_SUM,
                         *(MPI_Comm *)communicator);
}

/* The slices from `first` on of a Gaussian at rest, at tau = 1 fm. */
static void set_start(vahydro_fields *fields, int first, int count)
{
    static double energy[SLICES][SIDE][SIDE];
    const double first_eta = deta * (first - (SLICES - 1) / 2.0);
    for (int k = 0; k < count; k++) {
        for (int j = 0; j < SIDE; j++) {
            for (int i = 0; i < SIDE; i++) {
                const double x = dx * (i - (SIDE - 1) / 2.0), y = dx * (j - (SIDE - 1) / 2.0);
                const double eta = first_eta + deta * k;
                energy[k][j][i] = 30 * exp(-(x * x + y * y + eta * eta) / 2);
            }
        }
    }
    vahydro_fields_set_grid_3d(fields, SIDE, SIDE, (size_t)count, dx, dx, deta);
    vahydro_fields_set_origin(fields, VAHYDRO_AXIS_ETA, first_eta);
    vahydro_fields_set_tau(fields, 1);
    vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, vahydro_fields_cells(fields), **energy);
}

int main(int argc, char **argv)
{
    MPI_Init(&argc, &argv);
    MPI_Comm world = MPI_COMM_WORLD;
    MPI_Comm_rank(world, &rank);
    MPI_Comm_size(world, &ranks);

    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid *grid = vahydro_grid_create();
    vahydro_grid_set_threads(grid, 1);

    const int first = SLICES * rank / ranks, count = SLICES * (rank + 1) / ranks - first;
    set_start(fields, first, count);
    const int failed = vahydro_grid_set_part(grid, first, SLICES, exchange, sum, &world) < 0 ||
                       vahydro_grid_start(grid, fields) < 0 || vahydro_grid_advance(grid, 2) < 0;

    if (rank == 0 && failed) {
        fprintf(stderr, "%s\n", vahydro_grid_message(grid));
    } else if (rank == 0) {
        printf("energy %.17g\n", vahydro_grid_observe(grid, VAHYDRO_GRID_TOTAL_ENERGY));
        printf("T_peak %.17g\n", vahydro_grid_observe(grid, VAHYDRO_GRID_T_PEAK));
    }
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    MPI_Finalize();
    return failed;
}
