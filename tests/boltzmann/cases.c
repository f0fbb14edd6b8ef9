#include "boltzmann/cases.h"

#include <math.h>
#include <stdlib.h>

vahydro_grid *make_boltzmann(double eta_s, vahydro_boundary boundary, resolution r)
{
    vahydro_grid *grid = make_grid(eta_s, VAHYDRO_MATCHING_PRESSURE, boundary);
    vahydro_grid_set_boltzmann(grid, r.azimuths, r.rays);
    vahydro_grid_set_step_scale(grid, r.step_scale);
    return grid;
}

vahydro_fields *evolve_vortex(vahydro_grid *grid, size_t cells)
{
    vahydro_fields *fields = vortex_fields(cells, cells);
    vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E, 0.15);
    vahydro_fields_fill(fields, VAHYDRO_FIELD_PIXX_OVER_E, 0);
    vahydro_fields_fill(fields, VAHYDRO_FIELD_PIXY_OVER_E, 0);
    vahydro_grid_start(grid, fields);
    vahydro_grid_advance(grid, 1.5);
    vahydro_grid_get_fields(grid, fields);
    return fields;
}

/* Gubser flow is no ellipsoid, so the grid needs its whole distribution. In de Sitter space a ray
 * has q = w cosh(rho), and F cosh(rho)^4 relaxes along it. The table holds F over equilibrium. */
enum { TIMES = 180, RAYS = 400 };
#define FIRST_RHO (-2.75)
#define FIRST_XI (-0.9)
#define RHO_STEP 0.02
#define FIRST_LOG_W (-10.0)
#define LOG_W_STEP 0.04
#define GUBSER_ETA_S 0.2
#define GUBSER_BOX 8.0
#define OUTERMOST                                                                                  \
    3.8 /* fm; the corners of the box lie before FIRST_RHO, and repeat this radius                 \
         */

typedef struct gubser_gas {
    vahydro_gubser *flow;
    double tau;
    double share[TIMES][RAYS];
} gubser_gas;

static double spheroid_on_ray(double t_hat, double xi, double rho, int ray)
{
    const double q = exp(FIRST_LOG_W + ray * LOG_W_STEP) * cosh(rho);
    const double form = 1 + (1 + xi) * q * q;
    return pow(t_hat * cosh(rho), 4) / (form * form);
}

/* The linear equation of each ray, by Simpson's rule with the temperature of the 1d solver. */
static void tabulate_gubser(gubser_gas *gas)
{
    double value[RAYS];
    for (int time = 0; time < TIMES; time++) {
        const double rho = FIRST_RHO + time * RHO_STEP;
        double t_hat[3];
        double rate[3];
        for (int k = 0; k < 3; k++) {
            vahydro_gubser_advance(gas->flow, rho + k * RHO_STEP / 2);
            t_hat[k] = vahydro_gubser_observe(gas->flow, VAHYDRO_FLOW_TEMPERATURE);
            rate[k] = RHO_STEP * t_hat[k] / (5 * GUBSER_ETA_S);
        }
        const double damping[] = {exp(-(rate[0] + 4 * rate[1] + rate[2]) / 6),
                                  exp(-(8 * rate[1] + 5 * rate[2] - rate[0]) / 24), 1};
        for (int ray = 0; ray < RAYS; ray++) {
            const double equilibrium = spheroid_on_ray(t_hat[0], 0, rho, ray);
            value[ray] = time == 0
                             ? spheroid_on_ray(t_hat[0], FIRST_XI, rho, ray) / vahydro_r(FIRST_XI)
                             : value[ray];
            gas->share[time][ray] = value[ray] / equilibrium;
            value[ray] *= damping[0];
            for (int k = 0; k < 3; k++) {
                value[ray] += (k == 1 ? 4 : 1) * rate[k] / 6 * damping[k] *
                              spheroid_on_ray(t_hat[k], 0, rho + k * RHO_STEP / 2, ray);
            }
        }
    }
}

static double parabola(const double *three, double offset)
{
    return three[1] +
           0.5 * offset * (three[2] - three[0] + offset * (three[2] - 2 * three[1] + three[0]));
}

static double share_of_equilibrium(const gubser_gas *gas, double rho, double w)
{
    const double time = (rho - FIRST_RHO) / RHO_STEP;
    const double ray = fmin(fmax((log(w + 1e-300) - FIRST_LOG_W) / LOG_W_STEP, 1), RAYS - 2);
    double at_times[3];
    for (int k = 0; k < 3; k++) {
        at_times[k] =
            parabola(&gas->share[lround(time) + k - 1][lround(ray) - 1], ray - round(ray));
    }
    return parabola(at_times, time - round(time));
}

static void gubser_profile(double x, double y, const void *data, double *values)
{
    const gubser_gas *gas = data;
    const double inward = fmin(OUTERMOST / hypot(x, y), 1);
    x *= inward;
    y *= inward;
    vahydro_gubser_map(gas->flow, 1, gas->tau, 1, &x, &y, &values[VAHYDRO_FIELD_ENERGY],
                       &values[VAHYDRO_FIELD_UX], &values[VAHYDRO_FIELD_UY],
                       &values[VAHYDRO_FIELD_PL_OVER_E], NULL);
}

static double centre(const vahydro_fields *fields, size_t index)
{
    return vahydro_fields_origin(fields, VAHYDRO_AXIS_X) +
           (double)index * vahydro_fields_spacing(fields, VAHYDRO_AXIS_X);
}

static void set_gubser_gas(vahydro_grid *grid, const gubser_gas *gas, const vahydro_fields *fields)
{
    const size_t side = vahydro_fields_size(fields, VAHYDRO_AXIS_X);
    const size_t count = vahydro_grid_direction_count(grid);
    double *phi = malloc((2 + side * side) * count * sizeof *phi);
    double *q = phi + count;
    double *distribution = q + count;
    vahydro_grid_get_directions(grid, count, phi, q, NULL);
    for (size_t cell = 0; cell < side * side; cell++) {
        const double r = hypot(centre(fields, cell % side), centre(fields, cell / side));
        const double rho = vahydro_gubser_rho(1, gas->tau, fmin(r, OUTERMOST));
        const double e = vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell);
        const double ux = vahydro_fields_value(fields, VAHYDRO_FIELD_UX, cell);
        const double uy = vahydro_fields_value(fields, VAHYDRO_FIELD_UY, cell);
        const double cosh_rho = cosh(rho);
        for (size_t k = 0; k < count; k++) {
            const double uk = sqrt((1 + ux * ux + uy * uy) * (1 + q[k] * q[k])) - ux * cos(phi[k]) -
                              uy * sin(phi[k]);
            const double w = q[k] / sqrt(uk * uk - q[k] * q[k]) / cosh_rho;
            distribution[cell * count + k] =
                e / (uk * uk * uk * uk) * share_of_equilibrium(gas, rho, w);
        }
    }
    vahydro_grid_set_distribution(grid, side * side * count, distribution);
    free(phi);
}

double gubser_error(resolution r)
{
    gubser_gas *gas = malloc(sizeof *gas);
    gas->flow = make_gubser(GUBSER_ETA_S);
    vahydro_gubser_set_model(gas->flow, VAHYDRO_MODEL_EXACT);
    vahydro_gubser_start(gas->flow, FIRST_RHO, 0.45, FIRST_XI);
    tabulate_gubser(gas);
    const double dx = GUBSER_BOX / (double)r.cells;
    gas->tau = 1;
    vahydro_fields *fields = sample_fields(r.cells, r.cells, dx, dx, gas->tau, gubser_profile, gas);
    vahydro_grid *grid = make_boltzmann(GUBSER_ETA_S, VAHYDRO_BOUNDARY_OPEN, r);
    vahydro_grid_start(grid, fields);
    set_gubser_gas(grid, gas, fields);
    gas->tau = 1.5;
    vahydro_grid_advance(grid, gas->tau);
    vahydro_grid_get_fields(grid, fields);
    vahydro_fields *exact = sample_fields(r.cells, r.cells, dx, dx, gas->tau, gubser_profile, gas);
    double error = 0;
    double total = 0;
    for (size_t cell = 0; cell < r.cells * r.cells; cell++) {
        /* What the edges let in has not come this far. */
        if (hypot(centre(exact, cell % r.cells), centre(exact, cell / r.cells)) < 3) {
            const double e = vahydro_fields_value(exact, VAHYDRO_FIELD_ENERGY, cell);
            error += fabs(vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell) - e);
            total += e;
        }
    }
    vahydro_fields_free(fields);
    vahydro_fields_free(exact);
    vahydro_grid_free(grid);
    vahydro_gubser_free(gas->flow);
    free(gas);
    return error / total;
}

static void gaussian(double x, double y, const void *data, double *values)
{
    (void)data;
    values[VAHYDRO_FIELD_ENERGY] = 10 * exp(-(x * x + y * y) / (2 * 0.6 * 0.6));
}

/* T^{tau tau} as the integral over the directions in which particles set out at tau0. */
static double streamed_energy(double x, double y, double tau0, double tau)
{
    enum { POLAR = 60, AZIMUTHS = 48 };
    double sum = 0;
    for (int j = 0; j < POLAR; j++) {
        const double q = sinh(0.15 * (j + 0.5));
        const double k_tau = hypot(1, q * tau0 / tau);
        const double way = tau * k_tau - tau0 * hypot(1, q);
        for (int k = 0; k < AZIMUTHS; k++) {
            const double phi = 2 * PI * k / AZIMUTHS;
            double values[FIELD_COUNT];
            gaussian(x - way * cos(phi), y - way * sin(phi), NULL, values);
            sum += 0.15 / AZIMUTHS * values[VAHYDRO_FIELD_ENERGY] * k_tau / pow(1 + q * q, 1.5);
        }
    }
    return sum * tau0 / tau;
}

double free_streaming_error(resolution r)
{
    const double dx = 8 / (double)r.cells;
    vahydro_fields *fields = sample_fields(r.cells, r.cells, dx, dx, 1, gaussian, NULL);
    vahydro_grid *grid = make_boltzmann(INFINITY, VAHYDRO_BOUNDARY_OPEN, r);
    vahydro_grid_start(grid, fields);
    vahydro_grid_advance(grid, 2);
    vahydro_grid_get_fields(grid, fields);
    const size_t row = r.cells / 2;
    double error = 0;
    double total = 0;
    for (size_t i = 0; i < r.cells; i++) {
        double v[FIELD_COUNT];
        for (int field = 0; field < VAHYDRO_FIELD_N_OVER_NEQ; field++) {
            v[field] = vahydro_fields_value(fields, (vahydro_field)field, row * r.cells + i);
        }
        const double ux = v[VAHYDRO_FIELD_UX];
        const double uy = v[VAHYDRO_FIELD_UY];
        const double energy = v[VAHYDRO_FIELD_ENERGY] *
                              (1 + (3 - v[VAHYDRO_FIELD_PL_OVER_E]) / 2 * (ux * ux + uy * uy) +
                               v[VAHYDRO_FIELD_PIXX_OVER_E] * (ux * ux - uy * uy) +
                               2 * v[VAHYDRO_FIELD_PIXY_OVER_E] * ux * uy);
        const double exact = streamed_energy(centre(fields, i), centre(fields, row), 1, 2);
        error += fabs(energy - exact);
        total += exact;
    }
    vahydro_fields_free(fields);
    vahydro_grid_free(grid);
    return error / total;
}
