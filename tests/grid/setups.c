#include "grid/setups.h"

#include <math.h>
#include <stdlib.h>

static size_t cell_count(const vahydro_fields *fields)
{
    return vahydro_fields_size(fields, VAHYDRO_AXIS_X) *
           vahydro_fields_size(fields, VAHYDRO_AXIS_Y);
}

static double position(const vahydro_fields *fields, vahydro_axis axis, size_t cell)
{
    const size_t nx = vahydro_fields_size(fields, VAHYDRO_AXIS_X);
    const size_t index = axis == VAHYDRO_AXIS_X ? cell % nx : cell / nx;
    return vahydro_fields_origin(fields, axis) +
           (double)index * vahydro_fields_spacing(fields, axis);
}

vahydro_fields *sample_fields(size_t nx, size_t ny, double dx, double dy, double tau, profile shape,
                              const void *data)
{
    const size_t count = nx * ny;
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_fields_set_grid(fields, nx, ny, dx, dy);
    vahydro_fields_set_tau(fields, tau);
    double *all = malloc(FIELD_COUNT * count * sizeof *all);
    for (size_t cell = 0; cell < count; cell++) {
        double values[FIELD_COUNT] = {
            [VAHYDRO_FIELD_PL_OVER_E] = 1.0 / 3, [VAHYDRO_FIELD_N_OVER_NEQ] = 1};
        shape(position(fields, VAHYDRO_AXIS_X, cell), position(fields, VAHYDRO_AXIS_Y, cell), data,
              values);
        for (size_t field = 0; field < FIELD_COUNT; field++) {
            all[field * count + cell] = values[field];
        }
    }
    for (size_t field = 0; field < FIELD_COUNT; field++) {
        vahydro_fields_set(fields, (vahydro_field)field, count, all + field * count);
    }
    free(all);
    return fields;
}

vahydro_grid *make_grid(double eta_s, vahydro_matching matching, vahydro_boundary boundary)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_grid *grid = vahydro_grid_create();
    vahydro_medium_set_eta_s(medium, eta_s);
    vahydro_grid_set_medium(grid, medium);
    vahydro_grid_set_matching(grid, matching);
    vahydro_grid_set_boundary(grid, boundary);
    vahydro_grid_set_threads(grid, 1);
    vahydro_medium_free(medium);
    return grid;
}

vahydro_fields *fields_of(vahydro_grid *grid)
{
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid_get_fields(grid, fields);
    return fields;
}

double energy_at(double temperature)
{
    return PI * PI / 30 * 47.5 * pow(temperature, 4) / pow(VAHYDRO_HBARC, 3);
}

double temperature_at(double energy)
{
    return pow(energy / energy_at(1), 0.25);
}

static void vortex(double x, double y, const void *data, double *values)
{
    const double *first = data;
    const double a = 2 * PI * (x - first[0]) / 8;
    const double b = 2 * PI * (y - first[1]) / 8;
    values[VAHYDRO_FIELD_ENERGY] = energy_at(0.4 * (1 + 0.1 * cos(a) + 0.05 * sin(a + b)));
    values[VAHYDRO_FIELD_UX] = -0.4 * sin(b) + 0.15 * sin(a);
    values[VAHYDRO_FIELD_UY] = 0.3 * sin(a) + 0.1 * cos(b);
    values[VAHYDRO_FIELD_PL_OVER_E] = 0.15 + 0.03 * cos(a - b);
    values[VAHYDRO_FIELD_PIXX_OVER_E] = 0.05 * sin(b);
    values[VAHYDRO_FIELD_PIXY_OVER_E] = 0.04 * cos(a);
    values[VAHYDRO_FIELD_N_OVER_NEQ] = 0.85 + 0.02 * sin(a);
}

vahydro_fields *vortex_fields(size_t nx, size_t ny)
{
    const double dx = 8 / (double)nx;
    const double dy = 8 / (double)ny;
    const double first[] = {dx / 2 - 4, dy / 2 - 4};
    return sample_fields(nx, ny, dx, dy, 0.5, vortex, first);
}

static double spot(double x, double y, double width)
{
    const double exponent = (x * x + y * y) / (2 * width * width);
    return exponent < 12 ? exp(-exponent) : 0;
}

void lumps(double x, double y, const void *data, double *values)
{
    (void)data;
    values[VAHYDRO_FIELD_ENERGY] = 120 * spot(x - 0.7, y - 0.1, 0.5) +
                                   60 * spot(x + 0.8, y - 0.6, 0.4) +
                                   40 * spot(x + 0.2, y + 0.7, 0.6);
    values[VAHYDRO_FIELD_PL_OVER_E] = 0.06;
    values[VAHYDRO_FIELD_N_OVER_NEQ] = 0.865;
}

vahydro_gubser *make_gubser(double eta_s)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_gubser *gubser = vahydro_gubser_create();
    vahydro_medium_set_eta_s(medium, eta_s);
    vahydro_gubser_set_medium(gubser, medium);
    vahydro_gubser_set_model(gubser, VAHYDRO_MODEL_VAHYDRO_PL);
    vahydro_gubser_set_tolerance(gubser, 1e-9);
    vahydro_gubser_start(gubser, -10, 0.002, 0);
    vahydro_medium_free(medium);
    return gubser;
}

typedef struct gubser_time {
    vahydro_gubser *gubser;
    double tau;
} gubser_time;

static void gubser_flow(double x, double y, const void *data, double *values)
{
    const gubser_time *at = data;
    vahydro_gubser_map(at->gubser, 1, at->tau, 1, &x, &y, &values[VAHYDRO_FIELD_ENERGY],
                       &values[VAHYDRO_FIELD_UX], &values[VAHYDRO_FIELD_UY],
                       &values[VAHYDRO_FIELD_PL_OVER_E], &values[VAHYDRO_FIELD_N_OVER_NEQ]);
}

vahydro_fields *gubser_fields(vahydro_gubser *gubser, size_t cells, double tau)
{
    const double dx = 14 / (double)cells;
    return sample_fields(cells, cells, dx, dx, tau, gubser_flow, &(gubser_time){gubser, tau});
}

double energy_error(const vahydro_fields *fields, const vahydro_fields *exact)
{
    double error = 0;
    double total = 0;
    for (size_t cell = 0; cell < cell_count(exact); cell++) {
        if (hypot(position(exact, VAHYDRO_AXIS_X, cell), position(exact, VAHYDRO_AXIS_Y, cell)) <
            5) {
            const double energy = vahydro_fields_value(exact, VAHYDRO_FIELD_ENERGY, cell);
            error += fabs(vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell) - energy);
            total += energy;
        }
    }
    return error / total;
}

double largest_difference(const vahydro_fields *a, const vahydro_fields *b, vahydro_field field)
{
    double largest = 0;
    for (size_t cell = 0; cell < cell_count(a); cell++) {
        const double difference =
            fabs(vahydro_fields_value(a, field, cell) - vahydro_fields_value(b, field, cell));
        largest = difference > largest || isnan(difference) ? difference : largest;
    }
    return largest;
}
