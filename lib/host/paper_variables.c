/* From the regular variables and their rates to the paper's xi, Lambda, u and pi-tilde. */
#include "cell/spheroid.h"
#include "host/host.h"

#include <vahydro/rfunctions.h>

/* The spheroid f_RS that the matching picks. */
typedef struct spheroid {
    double xi, xi_rate;
    double p_long, p_long_rate; /* l0(xi) */
} spheroid;

static spheroid match_spheroid(bool by_number, cell_stress s, cell_stress rate)
{
    const vahydro_branch branch =
        s.p_long < 1.0 / 3 ? VAHYDRO_BRANCH_OBLATE : VAHYDRO_BRANCH_PROLATE;
    const double xi = by_number ? vahydro_xi_from_n_over_neq(branch, 1 - s.deficit)
                                : vahydro_xi_from_pl_over_e(s.p_long);
    const double l0 = by_number ? vahydro_pl_over_e(xi) : s.p_long;
    const double l0_slope = p_long_slope(l0);
    double log_rate = rate.p_long / l0_slope;
    if (by_number) {
        log_rate = xi == 0 ? NAN : -rate.deficit / ((1 - s.deficit) * log_number_slope(l0));
    }
    return (spheroid){xi, (1 + xi) * log_rate, l0, l0_slope * log_rate};
}

static void store_scalars(double *cell, double xi, double lambda, plane_vector u)
{
    const double values[PAPER_TENSOR] = {xi, lambda, u.x, u.y};
    for (ptrdiff_t k = 0; k < PAPER_TENSOR; k++) {
        cell[k * BLOCK] = values[k];
    }
}

static bool convert_cell(vhi_block *block, int i)
{
    const cell_case k = {.number = block->k.number};
    const vahydro_medium *medium = block->medium.medium;
    const host_cell cell = colliding_cell(k, block, i);
    const cell_state c = cell.state;
    const cell_frame f = cell.frame;
    const cell_gradients g = given_gradients(k, block, i, &cell);
    const double inverse_tau = 1 / block->tau;
    const cell_motion motion = solve_motion(k, &cell, &g);
    const spheroid rs = match_spheroid(k.number, c.stress, ratio_rates(c.stress, motion.rates));

    const double lambda = vahydro_medium_temperature(medium, c.energy / vahydro_r(rs.xi));
    const double lambda_rate =
        lambda * log_lambda_rate(rs.p_long, motion.rates.energy, rs.xi_rate / (1 + rs.xi));
    const rest_tensor residual = shear_about(rs.p_long, c.energy, c.stress);
    const rest_tensor residual_rate =
        shear_rate_about(rs.p_long, rs.p_long_rate, c.energy, motion.rates);

    const ptrdiff_t tensor = (ptrdiff_t)PAPER_TENSOR * BLOCK + i;
    store_scalars(block->out[0] + i, rs.xi, lambda, f.u);
    store_tensor(block->out[0] + tensor, BLOCK, boost_shear(k, f, residual), inverse_tau);
    store_scalars(block->out[1] + i, rs.xi_rate, lambda_rate,
                  from_rest_frame(f, motion.acceleration.plane));
    store_tensor(block->out[1] + tensor, BLOCK,
                 boost_shear_rate(k, f, residual, residual_rate, motion.acceleration, inverse_tau),
                 inverse_tau);
    return isfinite(rs.xi_rate);
}

bool vhi_compute_paper_block(vhi_block *block)
{
    bool regular = true;
    for (int i = 0; i < block->count; i++) {
        regular &= convert_cell(block, i);
    }
    return regular;
}
