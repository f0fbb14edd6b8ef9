/* A program of release 1.0. It prints what a call into each header returns, and reads the stored
 * table that its argument names. Arrays have exactly the sizes that 1.0 documents. */
#include "vahydro.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(call) check(#call, call)
#define SHOW(object) show(#object, &(object), sizeof(object))

static void check(const char *call, vahydro_status status)
{
    if (status < 0) {
        fprintf(stderr, "%s: %s\n", call, vahydro_status_string(status));
        exit(EXIT_FAILURE);
    }
}

/* One row, of all the doubles in an array or a struct. */
static void show(const char *name, const void *doubles, size_t bytes)
{
    printf("%s", name);
    for (size_t at = 0; at < bytes; at += sizeof(double)) {
        double value;
        memcpy(&value, (const char *)doubles + at, sizeof value);
        printf(" %.10g", value);
    }
    printf("\n");
}

static void use_gas(void)
{
    const vahydro_currents lab = {{0.3, 0.05, 0, 0.01},
                                  {0.4, 0.1, -0.03, 0.02, 0.11, 0.004, 0.006, 0.08, -0.002, 0.012}};
    const vahydro_gradients gradients = {.spatial[0].u = {0.1, 0.2, 0}, .spatial[2].u[2] = 1};
    const vahydro_ansatz ansatz = VAHYDRO_ANSATZ_14_MOMENT;
    const double p = 0.4;
    vahydro_fluid fluid;
    vahydro_equilibrium equilibrium;
    vahydro_delta_f delta_f;
    vahydro_residuals relaxation;
    double f[2];
    vahydro_gas *gas = vahydro_gas_create();
    CHECK(vahydro_gas_set_mass(gas, 0.7));
    CHECK(vahydro_gas_decompose(gas, VAHYDRO_CHEMISTRY_FROM_NUMBER, VAHYDRO_COORDINATES_MILNE, 2, 1,
                                &lab, &fluid, &equilibrium));
    CHECK(vahydro_gas_invert(gas, ansatz, 1, &fluid.state, &fluid.residuals, &delta_f));
    CHECK(vahydro_gas_distribution(gas, &fluid.state, &delta_f, 1, &p, &p, &p, &f[0], &f[1]));
    CHECK(vahydro_gas_relaxation(gas, ansatz, 1, &fluid.state, &fluid.residuals, &gradients, &p,
                                 &equilibrium.pressure, &relaxation));
    SHOW(fluid);
    SHOW(equilibrium);
    SHOW(delta_f);
    SHOW(f);
    SHOW(relaxation);
    vahydro_gas_free(gas);
}

static void use_flows(const vahydro_medium *medium)
{
    const double functions[] = {vahydro_r(3), vahydro_lambda(3), vahydro_medium_gamma(medium, 0.3),
                                vahydro_medium_energy(medium, 0.3)};
    double bjorken[VAHYDRO_FLOW_BULK_OVER_P + 1];
    double bjorken_rate[3];
    vahydro_bjorken *flow = vahydro_bjorken_create();
    CHECK(vahydro_bjorken_set_medium(flow, medium));
    CHECK(vahydro_bjorken_set_tolerance(flow, 1e-10));
    CHECK(vahydro_bjorken_start(flow, 0.25, 0.6, 10));
    CHECK(vahydro_bjorken_advance(flow, 2));
    for (int k = 0; k <= VAHYDRO_FLOW_BULK_OVER_P; k++) {
        bjorken[k] =
            k == VAHYDRO_FLOW_STEPS ? 0 : vahydro_bjorken_observe(flow, (vahydro_flow_quantity)k);
    }
    CHECK(vahydro_bjorken_rhs(medium, VAHYDRO_MODEL_VAHYDRO, 1, (double[3]){0.5, 0.2, 0.9},
                              bjorken_rate));
    SHOW(functions);
    SHOW(bjorken);
    SHOW(bjorken_rate);
    vahydro_bjorken_free(flow);
}

static void use_host(const vahydro_medium *medium)
{
    const double state[2][6] = {{5, 0.3, -0.2, 0.2, 0.02, 0.01}, {1, 0, 0.5, 0.1, -0.03, 0}};
    const double gradient[2][12] = {{-1, 0.1, 0.05, 0.01}, {[6] = 0.2, 0.1, 0.3}};
    double conserved[2][6];
    double flux[2][3];
    double speeds[2][2];
    double host_rate[2][6];
    vahydro_host *host = vahydro_host_create();
    CHECK(vahydro_host_set_medium(host, medium));
    CHECK(vahydro_host_conserve(host, 2, 2, *state, *conserved));
    CHECK(vahydro_host_flux(host, VAHYDRO_AXIS_Y, 2, 2, *state, *flux, *speeds));
    CHECK(vahydro_host_rates(host, 2, 2, *state, *gradient, *host_rate));
    SHOW(conserved);
    SHOW(flux);
    SHOW(speeds);
    SHOW(host_rate);
    vahydro_host_free(host);
}

static void use_grid(const vahydro_medium *medium, const vahydro_fields *fields)
{
    double observed[VAHYDRO_GRID_SURFACE_ENERGY + 1];
    vahydro_surface_element element;
    vahydro_grid *grid = vahydro_grid_create();
    CHECK(vahydro_grid_set_medium(grid, medium));
    CHECK(vahydro_grid_set_boundary(grid, VAHYDRO_BOUNDARY_PERIODIC));
    CHECK(vahydro_grid_set_freeze_temperature(grid, 0.15));
    CHECK(vahydro_grid_start(grid, fields));
    CHECK(vahydro_grid_advance(grid, INFINITY));
    const double sizes[] = {(double)vahydro_grid_state_size(grid),
                            (double)vahydro_grid_surface_size(grid)};
    CHECK(vahydro_grid_take_surface(grid, 1, &element));
    for (int k = 0; k <= VAHYDRO_GRID_SURFACE_ENERGY; k++) {
        observed[k] = vahydro_grid_observe(grid, (vahydro_grid_quantity)k);
    }
    SHOW(sizes);
    SHOW(observed);
    SHOW(element);
    vahydro_grid_free(grid);
}

/* Leaves a copy in ./copy.dat. */
static void use_files(const char *path, vahydro_fields *fields)
{
    double stored[VAHYDRO_FIELD_N_OVER_NEQ + 1];
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_writer *writer = vahydro_writer_create();
    CHECK(vahydro_reader_open(reader, path));
    CHECK(vahydro_reader_read_fields(reader, fields));
    CHECK(vahydro_writer_write_fields(writer, "copy.dat", fields));
    for (int k = 0; k <= VAHYDRO_FIELD_N_OVER_NEQ; k++) {
        stored[k] = vahydro_fields_value(fields, (vahydro_field)k, 4);
    }
    SHOW(stored);
    vahydro_writer_free(writer);
    vahydro_reader_free(reader);
}

int main(int argc, char **argv)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = vahydro_fields_create();
    CHECK(vahydro_medium_set_eta_s(medium, 0.3));
    use_gas();
    use_flows(medium);
    use_host(medium);
    use_files(argv[argc - 1], fields);
    use_grid(medium, fields);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
    return 0;
}
