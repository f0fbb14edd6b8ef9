/* The driving terms, which come from the derivatives of f_RS, and the tau coefficients. */
#include "transport/coefficients.h"
#include "transport/residual_moments.h"

/* Minus the change of the moment (n, a, b) of f_RS through Lambda and mu. */
static double thermal_drive(const transport_point *point, const vahydro_rs_state *change, int n,
                            int a, int b)
{
    return beta_change(&point->state, change) * MOMENT(&point->tables[WEIGHT_J_TIMES_E], n, a, b) -
           alpha_change(&point->state, change) * MOMENT(&point->tables[WEIGHT_J], n, a, b);
}

/* The same through xi. */
static double deformation_drive(const transport_point *point, const vahydro_rs_state *change, int n,
                                int a, int b)
{
    return change->xi / (2 * point->state.lambda) *
           MOMENT(&point->tables[WEIGHT_J_OVER_E], n, a, b + 1);
}

static void set_driving_terms(const transport_point *point, const vahydro_gradients *gradients,
                              vahydro_forces *forces)
{
    const vahydro_rs_state *dot = &gradients->comoving.state;
    forces->w = thermal_drive(point, dot, 0, 0, 0) + deformation_drive(point, dot, 0, 0, 0);
    forces->k = (thermal_drive(point, dot, 0, 0, 1) - thermal_drive(point, dot, 0, 1, 0)) * 2 / 3;
    forces->l =
        (deformation_drive(point, dot, 0, 0, 1) - deformation_drive(point, dot, 0, 1, 0)) * 2 / 3;

    const vahydro_derivative *along = gradients->spatial;
    const double number = MOMENT(&point->tables[WEIGHT_I], 1, 0, 0);
    const double stiffness =
        point->state.xi / point->state.lambda * MOMENT(&point->tables[WEIGHT_J_OVER_E], -1, 1, 1);
    const double bending[3] = {along[2].z[0], along[2].z[1], along[0].z[0] + along[1].z[1]};
    for (int j = 0; j < 3; j++) {
        const int b = j == 2;
        forces->z[j] = thermal_drive(point, &along[j].state, -1, 1 - b, b) +
                       deformation_drive(point, &along[j].state, -1, 1 - b, b) +
                       stiffness * bending[j] - number * gradients->comoving.u[j];
    }
}

/* The divergence of the fluxes of uniform residuals r. The coefficients change with the state, and
 * turn with the axis z: every index of a flux turns, and those of r turn back. */
static vahydro_residuals flux_divergence(const vahydro_transport *c,
                                         const vahydro_transport *slopes,
                                         const vahydro_derivative *along, vahydro_residuals r)
{
    const vahydro_residuals flux[3] = {residual_flux(c, &r, 0), residual_flux(c, &r, 1),
                                       residual_flux(c, &r, 2)};
    vahydro_residuals sum = {0};
    UNROLLED
    for (int k = 0; k < 3; k++) {
        const double *z = along[k].z;
        const matrix3 turn = {{{0, 0, -z[0]}, {0, 0, -z[1]}, {z[0], z[1], 0}}};
        const vahydro_residuals turned = residuals_carried_along(&turn, &r);
        residuals_add(&sum, 1, residual_flux(&slopes[k], &r, k));
        residuals_add(&sum, 1, residuals_carried_along(&turn, &flux[k]));
        residuals_add(&sum, -1, residual_flux(c, &turned, k));
        UNROLLED
        for (int m = 0; m < 3; m++) {
            residuals_add(&sum, turn.at[m][k], flux[m]);
        }
    }
    return sum;
}

static void set_tau_coefficients(const transport_point *point, const vahydro_derivative *along,
                                 vahydro_forces *forces)
{
    static const vahydro_traceless basis[5] = {
        {.plus = 1}, {.xy = 1}, {.xz = 1}, {.yz = 1}, {.zz = 1}};
    const vahydro_transport *c = &point->coefficients;
    vahydro_transport slopes[3];
    for (int k = 0; k < 3; k++) {
        slopes[k] = vhi_flux_coefficient_change(point, &along[k].state);
    }
    const vahydro_residuals by_bulk =
        flux_divergence(c, slopes, along, (vahydro_residuals){.bulk = 1});
    for (int j = 0; j < 3; j++) {
        const vahydro_residuals by_v = flux_divergence(
            c, slopes, along, (vahydro_residuals){.diffusion = {j == 0, j == 1, j == 2}});
        forces->tau_bulk_v[j] = by_v.bulk;
        forces->tau_shear_v[j] = by_v.shear;
        forces->tau_v_bulk[j] = by_bulk.diffusion[j];
        forces->tau_v_shear[j] = (vahydro_traceless){0};
    }
    for (const vahydro_traceless *unit = basis; unit < basis + 5; unit++) {
        const vahydro_residuals by_shear =
            flux_divergence(c, slopes, along, (vahydro_residuals){.shear = *unit});
        for (int j = 0; j < 3; j++) {
            traceless_add(&forces->tau_v_shear[j],
                          by_shear.diffusion[j] / traceless_product(unit, unit), unit);
        }
    }
}

vahydro_status vhi_forces(const transport_point *point, const vahydro_gradients *gradients,
                          vahydro_forces *forces)
{
    const vahydro_derivative *along = gradients->spatial;
    const double mu_change = fabs(gradients->comoving.state.mu) + fabs(along[0].state.mu) +
                             fabs(along[1].state.mu) + fabs(along[2].state.mu);
    if (gas_is_critical(point->gas, &point->state) && mu_change > 0) {
        return VAHYDRO_ERR_DIVERGENT;
    }
    set_driving_terms(point, gradients, forces);
    set_tau_coefficients(point, along, forces);
    return VAHYDRO_OK;
}

vahydro_status vahydro_gas_forces(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                  const vahydro_rs_state *states,
                                  const vahydro_gradients *gradients, vahydro_forces *forces)
{
    VHI_NEED(gas && (count == 0 || (states && gradients)));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        transport_point point;
        vahydro_forces result;
        vahydro_status status = vhi_transport_point(gas, ansatz, &states[i], &point);
        if (status == VAHYDRO_OK) {
            status = vhi_forces(&point, &gradients[i], &result);
        }
        all = vhi_deliver(all, status, &result, sizeof result, forces, i);
    }
    return all;
}
