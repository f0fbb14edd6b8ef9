#include "moments/modes.h"

#include "core/lanes.h"

/* The solution's relative error is about the rounding error times this measure of condition. */
#define WORST_CONDITION 1e11

/* The L D L^T factors of the matrix of moments of (1, E, p_T^2, p_z^2). */
typedef struct scalar_block {
    double l10, l20, l21, l30, l31, l32;
    double inverse[4];
    bool usable;
} scalar_block;

VHI_INLINE scalar_block factor_scalars(const moment_table *j)
{
    const double a10 = MOMENT(j, 1, 0, 0);
    const double a20 = 2 * MOMENT(j, 0, 1, 0);
    const double a30 = MOMENT(j, 0, 0, 1);
    const double diagonal[4] = {MOMENT(j, 0, 0, 0), MOMENT(j, 2, 0, 0), 8 * MOMENT(j, 0, 2, 0),
                                MOMENT(j, 0, 0, 2)};
    scalar_block f;
    f.inverse[0] = 1 / diagonal[0];
    f.l10 = a10 * f.inverse[0];
    f.l20 = a20 * f.inverse[0];
    f.l30 = a30 * f.inverse[0];
    const double a21 = 2 * MOMENT(j, 1, 1, 0) - f.l20 * a10;
    const double a31 = MOMENT(j, 1, 0, 1) - f.l30 * a10;
    f.inverse[1] = 1 / (diagonal[1] - f.l10 * a10);
    f.l21 = a21 * f.inverse[1];
    f.l31 = a31 * f.inverse[1];
    const double a32 = 2 * MOMENT(j, 0, 1, 1) - f.l30 * a20 - f.l31 * a21;
    f.inverse[2] = 1 / (diagonal[2] - f.l20 * a20 - f.l21 * a21);
    f.l32 = a32 * f.inverse[2];
    f.inverse[3] = 1 / (diagonal[3] - f.l30 * a30 - f.l31 * a31 - f.l32 * a32);

    /* The inverse of the determinant of the matrix scaled to a unit diagonal. */
    const double condition =
        (diagonal[1] * f.inverse[1]) * (diagonal[2] * f.inverse[2]) * (diagonal[3] * f.inverse[3]);
    f.usable = f.inverse[1] > 0 && f.inverse[2] > 0 && condition > 0 && condition < WORST_CONDITION;
    return f;
}

/* The mode with the given <1>, <E>, <p_T^2> and <p_z^2>. */
VHI_INLINE void solve_scalars(const scalar_block *f, double one, double energy, double pt2,
                              double pz2, double *mode)
{
    const double y1 = energy - f->l10 * one;
    const double y2 = pt2 - f->l20 * one - f->l21 * y1;
    mode[3] = (pz2 - f->l30 * one - f->l31 * y1 - f->l32 * y2) * f->inverse[3];
    mode[2] = y2 * f->inverse[2] - f->l32 * mode[3];
    mode[1] = y1 * f->inverse[1] - f->l21 * mode[2] - f->l31 * mode[3];
    mode[0] = one * f->inverse[0] - f->l10 * mode[1] - f->l20 * mode[2] - f->l30 * mode[3];
}

/* The mode along x (b = 0) or z (b = 1) with the given particle and energy flow. */
VHI_INLINE void solve_vector(const moment_table *j, int b, double number_flow, double energy_flow,
                             double *mode)
{
    const double j0 = MOMENT(j, 0, 1 - b, b);
    const double j1 = MOMENT(j, 1, 1 - b, b);
    const double inverse = 1 / j0;
    const double mean_energy = j1 * inverse;
    mode[1] =
        (energy_flow - mean_energy * number_flow) / (MOMENT(j, 2, 1 - b, b) - mean_energy * j1);
    mode[0] = number_flow * inverse - mean_energy * mode[1];
}

/* pi_zz per w_zz in the tensor-only ansatz: (2/3) <(p_z^2 - p_T^2/2)^2>. */
static double tensor_stiffness(const moment_table *j)
{
    return (2 * MOMENT(j, 0, 2, 0) - 2 * MOMENT(j, 0, 1, 1) + MOMENT(j, 0, 0, 2)) * (2.0 / 3);
}

static void set_tensor_mode(double w_zz, moment_modes *modes)
{
    *modes = (moment_modes){.shear = {0, 0, -w_zz / 2, w_zz}};
}

vahydro_status vhi_solve_modes(const vahydro_gas *gas, vahydro_ansatz ansatz,
                               const vahydro_rs_state *state, moment_depth depth,
                               moment_weight last, moment_table *tables, moment_modes *modes)
{
    if (!is_ansatz(ansatz) || vhi_gas_check(gas, state, NULL) != VAHYDRO_OK) {
        return VAHYDRO_ERR_DOMAIN;
    }
    if (gas->mass > 0 && gas_is_critical(gas, state)) {
        return VAHYDRO_ERR_DIVERGENT;
    }
    vhi_moment_tables(gas, state, depth, last, tables);
    const moment_table *j = &tables[WEIGHT_J];
    bool usable = true;
    if (ansatz == VAHYDRO_ANSATZ_TENSOR_ONLY) {
        set_tensor_mode(1 / tensor_stiffness(j), modes);
    } else {
        /* <E^2> = m^2 <1> + 3 Pi = 0. Unlike the paper's rows, this stays independent as m -> 0. */
        const scalar_block block = factor_scalars(j);
        if (gas->mass > 0) {
            solve_scalars(&block, -3 / (gas->mass * gas->mass), 0, 2, 1, modes->bulk);
        } else {
            memset(modes->bulk, 0, sizeof modes->bulk);
        }
        solve_scalars(&block, 0, 0, -1, 1, modes->shear);
        solve_vector(j, 0, 1, 0, modes->transverse);
        solve_vector(j, 1, 1, 0, modes->longitudinal);
        usable = block.usable;
    }
    modes->xz = 1 / MOMENT(j, 0, 1, 1);
    modes->xy = 1 / MOMENT(j, 0, 2, 0);
    usable = usable && isfinite(modes->xz + modes->shear[3]) && modes->xy > 0;
    return usable ? VAHYDRO_OK : VAHYDRO_ERR_SINGULAR;
}

/* The residuals are held, so the change of a mode cancels the change of its moments. */
static void scalar_change(const scalar_block *block, const moment_table *change, const double *mode,
                          double *result)
{
    solve_scalars(block, -scalar_mode_moment(change, mode, 0, 0, 0),
                  -scalar_mode_moment(change, mode, 1, 0, 0),
                  -2 * scalar_mode_moment(change, mode, 0, 1, 0),
                  -scalar_mode_moment(change, mode, 0, 0, 1), result);
}

static void vector_change(const moment_table *j, const moment_table *change, int b,
                          const double *mode, double *result)
{
    solve_vector(j, b, -vector_mode_moment(change, mode, 0, 1 - b, b),
                 -vector_mode_moment(change, mode, 1, 1 - b, b), result);
}

moment_modes vhi_modes_change(vahydro_ansatz ansatz, const moment_table *j,
                              const moment_table *change, const moment_modes *modes)
{
    moment_modes result;
    if (ansatz == VAHYDRO_ANSATZ_TENSOR_ONLY) {
        set_tensor_mode(-modes->shear[3] * tensor_stiffness(change) / tensor_stiffness(j), &result);
    } else {
        const scalar_block block = factor_scalars(j);
        scalar_change(&block, change, modes->bulk, result.bulk);
        scalar_change(&block, change, modes->shear, result.shear);
        vector_change(j, change, 0, modes->transverse, result.transverse);
        vector_change(j, change, 1, modes->longitudinal, result.longitudinal);
    }
    result.xz = -modes->xz * MOMENT(change, 0, 1, 1) * modes->xz;
    result.xy = -modes->xy * MOMENT(change, 0, 2, 0) * modes->xy;
    return result;
}

vahydro_status vhi_keep_carried(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                const moment_table *j, vahydro_residuals *residuals)
{
    const bool tensor_only = ansatz == VAHYDRO_ANSATZ_TENSOR_ONLY;
    double *v = residuals->diffusion;
    if (!isfinite(residuals->bulk + v[0] + v[1] + v[2])) {
        return VAHYDRO_ERR_DOMAIN;
    }
    bool dropped = false;
    if (tensor_only || gas->mass == 0) {
        dropped = fabs(residuals->bulk) > 1e-12 * MOMENT(j, 2, 0, 0);
        residuals->bulk = 0;
    }
    if (tensor_only) {
        dropped |= fabs(v[0]) + fabs(v[1]) + fabs(v[2]) > 1e-12 * MOMENT(j, 1, 0, 0);
        v[0] = v[1] = v[2] = 0;
    }
    return dropped ? VAHYDRO_ADJUSTED : VAHYDRO_OK;
}
