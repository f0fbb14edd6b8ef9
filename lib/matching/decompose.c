/* The decomposition that ends section II of the paper, and the way back. */
#include "integrals/gas.h"
#include "matching/frame.h"
#include "matching/match.h"
#include "matching/traceless.h"

/* What is left of the rest-frame currents after those of f_RS. */
static vahydro_residuals residuals_of(const frame_currents *rest, const vahydro_rs_densities *rs)
{
    vahydro_residuals residuals = {0};
    matrix3 stress;
    for (int i = 0; i < 3; i++) {
        residuals.diffusion[i] = rest->vector[i + 1];
        for (int j = 0; j < 3; j++) {
            stress.at[i][j] = rest->tensor[i + 1][j + 1];
        }
        stress.at[i][i] -= i == 2 ? rs->p_long : rs->p_trans;
        residuals.bulk += stress.at[i][i] / 3;
    }
    residuals.shear = traceless_part(&stress);
    return residuals;
}

static vahydro_status find_flow(double beam_scale, const vahydro_currents *lab, double u[4],
                                vhi_message *why)
{
    if (isnan(beam_scale)) {
        return gas_explain(
            why, VAHYDRO_ERR_DOMAIN,
            "the coordinates must be Cartesian, or Milne with a positive and finite tau");
    }
    if (!vhi_all_finite(lab, sizeof *lab)) {
        return gas_explain(why, VAHYDRO_ERR_DOMAIN, "a component of %s is not finite",
                           vhi_all_finite(lab->number, sizeof lab->number) ? "T^{mu nu}" : "j^mu");
    }
    if (!(lab->stress[0] > 0)) {
        return gas_explain(why, VAHYDRO_ERR_DOMAIN,
                           "T^{mu nu} has no rest frame: T^{00} = %g is not positive",
                           lab->stress[0]);
    }
    if (vhi_landau_velocity(beam_scale, lab, u) != VAHYDRO_OK) {
        return gas_explain(why, VAHYDRO_ERR_DOMAIN,
                           "T^{mu nu} has no rest frame: no speed below that of light stops its "
                           "energy flow and leaves e > 0 and every pressure above -e");
    }
    return VAHYDRO_OK;
}

static vahydro_status decompose(const vahydro_gas *gas, vahydro_chemistry chemistry,
                                double beam_scale, const vahydro_currents *lab,
                                vahydro_fluid *fluid, vahydro_equilibrium *equilibrium,
                                vhi_message *why)
{
    if (find_flow(beam_scale, lab, fluid->u, why) != VAHYDRO_OK) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const rest_frame frame = vhi_rest_frame(beam_scale, fluid->u);
    const frame_currents rest = vhi_currents_to_rest(&frame, lab);
    const vahydro_rs_densities whole = {.number = rest.vector[0],
                                        .energy = rest.tensor[0][0],
                                        .p_trans = (rest.tensor[1][1] + rest.tensor[2][2]) / 2,
                                        .p_long = rest.tensor[3][3]};
    const vahydro_status matched = vhi_match(gas, chemistry, &whole, &fluid->state, why);
    if (matched < 0) {
        return matched;
    }
    vahydro_rs_densities rs;
    vahydro_status status = vahydro_gas_densities(gas, 1, &fluid->state, &rs);
    fluid->residuals = residuals_of(&rest, &rs);
    if (!xi_is_at_limit(fluid->state.xi)) {
        fluid->residuals.shear.zz = 0; /* the matching condition for xi */
    }
    if (equilibrium && status == VAHYDRO_OK) {
        status = vhi_equilibrate(gas, chemistry, &whole, equilibrium, why);
    }
    return status < 0 ? status : matched;
}

vahydro_status vahydro_gas_decompose(const vahydro_gas *gas, vahydro_chemistry chemistry,
                                     vahydro_coordinates coordinates, double tau, size_t count,
                                     const vahydro_currents *currents, vahydro_fluid *fluids,
                                     vahydro_equilibrium *equilibria)
{
    VHI_NEED(gas && (count == 0 || currents));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        vahydro_fluid fluid = {0};
        vahydro_equilibrium equilibrium = {0};
        const vahydro_status status =
            decompose(gas, chemistry, vhi_beam_scale(coordinates, tau), &currents[i], &fluid,
                      equilibria ? &equilibrium : NULL, NULL);
        all = vhi_deliver(all, status, &fluid, sizeof fluid, fluids, i);
        all = vhi_deliver(all, status, &equilibrium, sizeof equilibrium, equilibria, i);
    }
    return all;
}

vahydro_status vahydro_gas_check_currents(vahydro_gas *gas, vahydro_chemistry chemistry,
                                          vahydro_coordinates coordinates, double tau,
                                          const vahydro_currents *currents)
{
    VHI_NEED_NAMED(gas, currents, "the argument currents");
    vahydro_fluid fluid;
    vahydro_equilibrium equilibrium;
    return decompose(gas, chemistry, vhi_beam_scale(coordinates, tau), currents, &fluid,
                     &equilibrium, &gas->message);
}

vahydro_status vahydro_split_fluids(size_t count, const vahydro_fluid *fluids,
                                    vahydro_rs_state *states, vahydro_residuals *residuals)
{
    VHI_NEED(count == 0 || fluids);
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        all = vhi_deliver(all, VAHYDRO_OK, &fluids[i].state, sizeof *states, states, i);
        all = vhi_deliver(all, VAHYDRO_OK, &fluids[i].residuals, sizeof *residuals, residuals, i);
    }
    return all;
}

static vahydro_status compose(const vahydro_gas *gas, double beam_scale, const vahydro_fluid *fluid,
                              vahydro_currents *whole, vahydro_currents *residual)
{
    vahydro_rs_densities rs;
    const vahydro_status status = vahydro_gas_densities(gas, 1, &fluid->state, &rs);
    const rest_frame frame = vhi_rest_frame(beam_scale, fluid->u);
    const matrix3 shear = traceless_to_matrix(&fluid->residuals.shear, 0);
    frame_currents rest = {0};
    for (int i = 0; i < 3; i++) {
        rest.vector[i + 1] = fluid->residuals.diffusion[i];
        for (int j = 0; j < 3; j++) {
            rest.tensor[i + 1][j + 1] = shear.at[i][j];
        }
    }
    *residual = vhi_currents_to_lab(&frame, &rest);
    rest.vector[0] = rs.number;
    rest.tensor[0][0] = rs.energy;
    for (int i = 1; i < 4; i++) {
        rest.tensor[i][i] += fluid->residuals.bulk + (i == 3 ? rs.p_long : rs.p_trans);
    }
    *whole = vhi_currents_to_lab(&frame, &rest);
    return vhi_all_finite(whole, sizeof *whole) ? status : VAHYDRO_ERR_DOMAIN;
}

vahydro_status vahydro_gas_compose(const vahydro_gas *gas, vahydro_coordinates coordinates,
                                   double tau, size_t count, const vahydro_fluid *fluids,
                                   vahydro_currents *currents, vahydro_currents *residuals)
{
    VHI_NEED(gas && (count == 0 || fluids));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        vahydro_currents whole;
        vahydro_currents residual;
        const vahydro_status status =
            compose(gas, vhi_beam_scale(coordinates, tau), &fluids[i], &whole, &residual);
        all = vhi_deliver(all, status, &whole, sizeof whole, currents, i);
        all = vhi_deliver(all, status, &residual, sizeof residual, residuals, i);
    }
    return all;
}
