/* The response coefficients and delta f, in the paper's parameters. */
#include "moments/modes.h"

/* The paper's scalar part is alpha + w m^2 - beta E + (4w/3 - w_zz/2) p_T^2 + (4w/3 + w_zz) p_z^2.
 */
static vahydro_scalar_response scalar_response(const double *mode, double mass)
{
    const double w = (2 * mode[2] + mode[3]) / 4;
    return (vahydro_scalar_response){.alpha = mode[0] - w * mass * mass,
                                     .beta = -mode[1],
                                     .w = w,
                                     .w_zz = (mode[3] - mode[2]) * (2.0 / 3)};
}

VHI_INLINE vahydro_status respond(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                  const vahydro_rs_state *state, moment_table *j,
                                  vahydro_response *response)
{
    moment_modes modes;
    const vahydro_status status =
        vhi_solve_modes(gas, ansatz, state, DEPTH_MATCHING, WEIGHT_J, j, &modes);
    if (status == VAHYDRO_OK) {
        *response =
            (vahydro_response){.bulk = scalar_response(modes.bulk, gas->mass),
                               .shear = scalar_response(modes.shear, gas->mass),
                               .b_v = {modes.transverse[0], modes.longitudinal[0]},
                               .b_w = {-modes.transverse[1] / 2, -modes.longitudinal[1] / 2},
                               .c_xz = modes.xz / 2,
                               .c_xy = modes.xy / 2};
    }
    return status;
}

vahydro_status vahydro_gas_response(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                    const vahydro_rs_state *states, vahydro_response *responses)
{
    VHI_NEED(gas && (count == 0 || states));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        moment_table j;
        vahydro_response response;
        const vahydro_status status = respond(gas, ansatz, &states[i], &j, &response);
        all = vhi_deliver(all, status, &response, sizeof response, responses, i);
    }
    return all;
}

static vahydro_delta_f apply_response(const vahydro_response *c, const vahydro_residuals *residuals)
{
    const double bulk = residuals->bulk;
    const double *v = residuals->diffusion;
    const vahydro_traceless *pi = &residuals->shear;
    return (vahydro_delta_f){.alpha = c->bulk.alpha * bulk + c->shear.alpha * pi->zz,
                             .beta = c->bulk.beta * bulk + c->shear.beta * pi->zz,
                             .w = c->bulk.w * bulk + c->shear.w * pi->zz,
                             .v = {c->b_v[0] * v[0], c->b_v[0] * v[1], c->b_v[1] * v[2]},
                             .w_vector = {c->b_w[0] * v[0], c->b_w[0] * v[1], c->b_w[1] * v[2]},
                             .w_tensor = {.plus = c->c_xy * pi->plus,
                                          .xy = c->c_xy * pi->xy,
                                          .xz = c->c_xz * pi->xz,
                                          .yz = c->c_xz * pi->yz,
                                          .zz = c->bulk.w_zz * bulk + c->shear.w_zz * pi->zz}};
}

vahydro_status vahydro_gas_invert(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                  const vahydro_rs_state *states,
                                  const vahydro_residuals *residuals, vahydro_delta_f *delta_f)
{
    VHI_NEED(gas && (count == 0 || (states && residuals)));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        moment_table j;
        vahydro_response response;
        vahydro_delta_f result;
        vahydro_status status = respond(gas, ansatz, &states[i], &j, &response);
        if (status == VAHYDRO_OK) {
            vahydro_residuals carried = residuals[i];
            status = vhi_keep_carried(gas, ansatz, &j, &carried);
            result = apply_response(&response, &carried);
        }
        all = vhi_deliver(all, status, &result, sizeof result, delta_f, i);
    }
    return all;
}

vahydro_status vahydro_gas_invert_fluids(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                         size_t count, const vahydro_fluid *fluids,
                                         vahydro_delta_f *delta_f)
{
    VHI_NEED(gas && (count == 0 || fluids));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        all = vhi_status_so_far(all, vahydro_gas_invert(gas, ansatz, 1, &fluids[i].state,
                                                        &fluids[i].residuals,
                                                        delta_f ? &delta_f[i] : NULL));
    }
    return all;
}

vahydro_status vahydro_gas_check_fluid(vahydro_gas *gas, vahydro_ansatz ansatz,
                                       const vahydro_fluid *fluid)
{
    VHI_NEED_NAMED(gas, fluid, "the argument fluid");
    vhi_message *why = &gas->message;
    const vahydro_rs_state *state = &fluid->state;
    if (!is_ansatz(ansatz)) {
        return vhi_fail(why, VAHYDRO_ERR_DOMAIN, "unknown ansatz %d", (int)ansatz);
    }
    if (vhi_gas_check(gas, state, why) != VAHYDRO_OK) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const vahydro_status status = vahydro_gas_invert_fluids(gas, ansatz, 1, fluid, NULL);
    switch (status) {
    case VAHYDRO_OK: return status;
    case VAHYDRO_ADJUSTED:
        return vhi_fail(
            why, status, "%s, which is left out",
            ansatz == VAHYDRO_ANSATZ_TENSOR_ONLY
                ? "the tensor-only ansatz cannot carry the residual bulk pressure or diffusion"
                : "a massless gas cannot carry the residual bulk pressure");
    case VAHYDRO_ERR_DIVERGENT:
        return vhi_fail(why, status,
                        "the bosons are about to condense: at mu = m the moments diverge");
    case VAHYDRO_ERR_SINGULAR:
        return vhi_fail(why, status,
                        "the moment equations are too ill-conditioned at m/Lambda = %g, mu/Lambda "
                        "= %g and xi = %g",
                        gas->mass / state->lambda, state->mu / state->lambda, state->xi);
    default:
        return vhi_fail(why, status,
                        "a residual is not finite, or so large that delta f overflows");
    }
}
