/* Each coefficient that multiplies a residual is a moment of the mode that carries it. */
#include "transport/coefficients.h"

/* Adds the components of <E^n p...p>' with 2 * pairs indices, in the order of vahydro_transport. */
static void add_even(const moment_table *j, const moment_modes *modes, int n, int pairs,
                     double *per_bulk, double *per_shear)
{
    for (int b = 0; b <= pairs; b++) {
        per_bulk[b] += scalar_mode_moment(j, modes->bulk, n, pairs - b, b);
        per_shear[b] += scalar_mode_moment(j, modes->shear, n, pairs - b, b);
    }
    for (int b = 0; b < pairs; b++) {
        per_shear[pairs + 1 + b] += modes->xz * MOMENT(j, n, pairs - b, b + 1);
        per_shear[2 * pairs + 1 + b] += modes->xy * MOMENT(j, n, pairs + 1 - b, b);
    }
}

/* The same with 2 * pairs - 1 indices. */
static void add_odd(const moment_table *j, const moment_modes *modes, int n, int pairs,
                    double *per_v)
{
    for (int b = 0; b < pairs; b++) {
        per_v[b] += vector_mode_moment(j, modes->transverse, n, pairs - b, b);
        per_v[pairs + b] += vector_mode_moment(j, modes->longitudinal, n, pairs - 1 - b, b + 1);
    }
}

static void add_flux_coefficients(const moment_table *j, const moment_modes *modes,
                                  vahydro_transport *c)
{
    add_odd(j, modes, -1, 1, c->lambda_bulk_v);
    add_even(j, modes, -1, 1, c->ell_v_bulk, c->ell_v_shear);
    add_odd(j, modes, -1, 2, c->ell_shear_v);
}

static vahydro_transport coefficients_at(const transport_point *point)
{
    const moment_table *j = &point->tables[WEIGHT_J];
    const moment_table *i = &point->tables[WEIGHT_I];
    const double i_xx = MOMENT(i, -2, 1, 0);
    const double i_zz = MOMENT(i, -2, 0, 1);
    vahydro_transport c = {.beta_trans = (2 * i_xx + i_zz) / 3 - MOMENT(i, 0, 0, 0),
                           .beta_long = i_zz - i_xx};
    for (int b = 0; b < 3; b++) {
        c.q[b] = MOMENT(&point->tables[WEIGHT_J_OVER_E], 0, 2 - b, b) / point->state.lambda;
    }
    c.h[0] = point->state.xi * c.q[1];
    c.h[1] = point->state.xi * c.q[2];
    add_flux_coefficients(j, &point->modes, &c);
    add_even(j, &point->modes, -2, 1, c.delta_bulk_bulk, c.delta_bulk_shear);
    add_odd(j, &point->modes, -2, 2, c.delta_v_v);
    add_even(j, &point->modes, -2, 2, c.delta_shear_bulk, c.delta_shear_shear);
    return c;
}

vahydro_status vhi_transport_point(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                   const vahydro_rs_state *state, transport_point *point)
{
    point->gas = gas;
    point->ansatz = ansatz;
    point->state = *state;
    VHI_TRY(vhi_solve_modes(gas, ansatz, state, DEPTH_TRANSPORT, WEIGHT_COUNT - 1, point->tables,
                            &point->modes));
    point->coefficients = coefficients_at(point);
    return VAHYDRO_OK;
}

/* The product rule. */
vahydro_transport vhi_flux_coefficient_change(const transport_point *point,
                                              const vahydro_rs_state *change)
{
    const moment_table *j = &point->tables[WEIGHT_J];
    moment_table j_change;
    vhi_moment_change(&point->state, point->tables, change, &j_change);
    const moment_modes modes_change = vhi_modes_change(point->ansatz, j, &j_change, &point->modes);
    vahydro_transport result = {0};
    add_flux_coefficients(&j_change, &point->modes, &result);
    add_flux_coefficients(j, &modes_change, &result);
    return result;
}

vahydro_status vahydro_gas_transport(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                     const vahydro_rs_state *states,
                                     vahydro_transport *coefficients)
{
    VHI_NEED(gas && (count == 0 || states));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        transport_point point;
        const vahydro_status status = vhi_transport_point(gas, ansatz, &states[i], &point);
        all = vhi_deliver(all, status, &point.coefficients, sizeof point.coefficients, coefficients,
                          i);
    }
    return all;
}
