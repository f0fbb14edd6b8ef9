/* Each model is the equations of the cell layer with its own closure (doc/flows.md). */
#include "flows/hydro.h"

#include "cell/spheroid.h"
#include "flows/massless.h"
#include "integrals/rfunctions.h"
#include "transport/closure.h"

#include <float.h>

bool vhi_is_anisotropic(vahydro_model model)
{
    return model != VAHYDRO_MODEL_DNMR && model != VAHYDRO_MODEL_THIRD_ORDER;
}

/* Near free streaming, the error of a step can carry P_L/e just past an end of its range. */
static double kept_in_range(vahydro_model model, double p_long)
{
    return vhi_is_anisotropic(model) ? clamp(p_long, 1e-60, 1 - DBL_EPSILON) : p_long;
}

/* Q/e in powers of pi/e = 1/3 - P_L/e; 6/7 = 8/3 - 38/21, and 54/49 = (72/245) e/beta_pi. */
static closure_values viscous_closure(vahydro_model model, double p_long)
{
    const double pi = 1.0 / 3 - p_long;
    const double third_order = model == VAHYDRO_MODEL_THIRD_ORDER ? 54.0 / 49 * pi * pi : 0;
    return (closure_values){.q = 1.0 / 5 - 6.0 / 7 * pi + third_order};
}

static closure_values model_closure(vahydro_model model, cell_stress stress)
{
    if (!vhi_is_anisotropic(model)) {
        return viscous_closure(model, stress.p_long);
    }
    return model == VAHYDRO_MODEL_VAHYDRO ? number_closure(stress.p_long, stress.deficit)
                                          : pressure_closure(stress.p_long);
}

/* -2 d(P_L/e)/d ln(1 + xi) of f_RS. */
static double anisotropy_slope(double p_long)
{
    return -2 * p_long_slope(p_long);
}

/* (n_eq/n - 1)/excess^2 of f_RS, where excess = 3 P_L/e - 1. Near isotropy that is 0/0, so take
 * ln(n_eq/n) = (excess^2/12) Int_0^1 s ds/slope(1/3 + s excess/3) by two-point Gauss quadrature. */
static double shortfall_over_excess_squared(double p_long)
{
    const double excess = 3 * p_long - 1;
    if (fabs(excess) > 0.01) {
        const double deficit = vhi_number_deficit(vahydro_xi_from_pl_over_e(p_long));
        return deficit / ((1 - deficit) * excess * excess);
    }
    double mean = 0;
    for (int side = -1; side <= 1; side += 2) {
        const double node = (6 + side * sqrt(6)) / 10;
        const double weight = (9 + side * sqrt(6)) / 36;
        mean += weight / (12 * anisotropy_slope((1 + node * excess) / 3));
    }
    return mean * (1 + 0.5 * mean * excess * excess);
}

/* ahydro relaxes n at the rate 2 gamma and stays f_RS, which fixes how fast P_L relaxes. */
static cell_rates ahydro_collisions(cell_stress stress, double gamma)
{
    const double pressure_factor =
        24 * anisotropy_slope(stress.p_long) * shortfall_over_excess_squared(stress.p_long);
    cell_rates rate = collision_rates(stress, gamma * pressure_factor, 0);
    rate.number = collision_rates(stress, 2 * gamma, 0).number;
    return rate;
}

void vhi_hydro_rates(vahydro_model model, vhi_expansion expansion, double gamma,
                     const double *state, double *rate)
{
    const cell_stress stress = {.p_long = kept_in_range(model, state[HYDRO_P_LONG]),
                                .deficit = state[HYDRO_DEFICIT]};
    const cell_rates collisions = model == VAHYDRO_MODEL_AHYDRO ? ahydro_collisions(stress, gamma)
                                                                : collision_rates(stress, gamma, 0);
    const cell_rates total =
        add_rates(symmetric_rates(stress, model_closure(model, stress), expansion, 0), collisions);
    const cell_stress ratios = ratio_rates(stress, total);
    rate[HYDRO_LOG_T] = total.energy / 4;
    rate[HYDRO_P_LONG] = ratios.p_long;
    rate[HYDRO_DEFICIT] = vhi_is_anisotropic(model) ? ratios.deficit : 0;
}

static bool prepare(vhi_flow_setup *setup)
{
    setup->size = HYDRO_SIZE;
    return true;
}

static void start(const vhi_flow_setup *setup, double *state)
{
    state[HYDRO_LOG_T] = 0;
    state[HYDRO_P_LONG] = vahydro_pl_over_e(setup->xi);
    state[HYDRO_DEFICIT] = vhi_is_anisotropic(setup->model) ? vhi_number_deficit(setup->xi) : 0;
}

static bool rates(const vhi_flow_setup *setup, vhi_expansion expansion, double gamma,
                  const double *state, double *rate)
{
    vhi_hydro_rates(setup->model, expansion, gamma, state, rate);
    return isfinite(rate[HYDRO_P_LONG] + rate[HYDRO_DEFICIT]);
}

/* The smaller pressure sets the scale. */
static void scales(const vhi_flow_setup *setup, const double *state, double *scale)
{
    const double p_long = kept_in_range(setup->model, state[HYDRO_P_LONG]);
    scale[HYDRO_LOG_T] = 1;
    scale[HYDRO_P_LONG] =
        vhi_is_anisotropic(setup->model) ? minimum(p_long, 1 - p_long) : 0.05 + fabs(p_long);
    scale[HYDRO_DEFICIT] = fabs(1 - state[HYDRO_DEFICIT]);
}

static vhi_flow_values values(const vhi_flow_setup *setup, vhi_expansion expansion,
                              const double *state)
{
    (void)expansion;
    const double p_long = kept_in_range(setup->model, state[HYDRO_P_LONG]);
    return massless_values(setup, state[HYDRO_LOG_T], p_long, transverse_pressure(p_long),
                           1 - state[HYDRO_DEFICIT]);
}

const vhi_flow_model vhi_hydro_model = {
    .prepare = prepare, .start = start, .rates = rates, .scales = scales, .values = values};
