/* The CVODE stepper. Its unknowns are the state vector, then the accounts. */
#include "grid/observe.h"
#include "grid/run_sweep.h"
#include "grid/state_vector.h"
#include "ode/ode.h"

#include <stdlib.h>

/* The last two only with a third dimension. */
enum { WORK, OUTFLOW, ESCAPED_ENERGY, ESCAPED_MOMENTUM, MOST_ACCOUNTS };

/* Errors count in full in cells with more than this share of the highest energy density. */
#define SIGNIFICANT_SHARE 1e-2

/* A longer step would leave the transport too much for the cell-local preconditioner. */
#define MOST_STABLE_STEPS 2

/* Over less than this share of tau the state stays as it is, since CVODE cannot step so little. */
#define SLIVER 1e-12

typedef struct vhi_bdf {
    vhi_run *run;
    vhi_ode *ode;
    size_t cells, size, length;     /* without and with the accounts */
    double tau;                     /* of the last step that was proposed */
    double accounts[MOST_ACCOUNTS]; /* at that time */
    vhi_changes mended;             /* by the safeguards, at that time */
    vahydro_status trouble;         /* of the last right-hand side that failed */
    vhi_message trouble_message;
} vhi_bdf;

static bool rates(void *data, double tau, const double *state, double *rate)
{
    vhi_bdf *bdf = data;
    vhi_changes total;
    const vahydro_status status =
        vhi_state_rates(bdf->run, tau, state, rate, &total, &bdf->trouble_message);
    if (status < 0) {
        bdf->trouble = status;
        return false;
    }
    const double accounts[] = {total.work, total.outflow, total.escaped.energy,
                               total.escaped.momentum};
    memcpy(rate + bdf->size, accounts, (bdf->length - bdf->size) * sizeof *rate);
    return true;
}

static void weights(void *data, const double *state, double *weight)
{
    const vhi_bdf *bdf = data;
    const double tolerance = bdf->run->settings.tolerance;
    double peak = VACUUM_ENERGY * bdf->run->tau;
    for (size_t cell = 0; cell < bdf->cells; cell++) {
        peak = state[cell] > peak ? state[cell] : peak;
    }
    for (size_t cell = 0; cell < bdf->cells; cell++) {
        const double energy = fabs(state[cell]);
        const double per_energy = 1 / (tolerance * (energy + SIGNIFICANT_SHARE * peak));
        for (size_t at = cell, line = 0; at < bdf->size; at += bdf->cells, line++) {
            weight[at] = is_ratio(variable_at(bdf->run->mesh.k, (int)line))
                             ? 1e-3 + energy * per_energy
                             : per_energy;
        }
    }
    for (size_t account = 0; bdf->size + account < bdf->length; account++) {
        const vhi_balance *balance = &bdf->run->balance;
        weight[bdf->size + account] =
            1 / (tolerance *
                 ((account < ESCAPED_ENERGY ? balance->initial : balance->first.energy) + peak));
    }
}

/* Only relaxation is stiff, and the last right-hand side has left its rate in every cell. */
static void precondition(void *data, double gamma, const double *b, double *x)
{
    const vhi_bdf *bdf = data;
    const vhi_mesh *mesh = &bdf->run->mesh;
    memcpy(x, b, bdf->length * sizeof *x);
    for (int line = P_LONG; line < mesh->variables; line++) {
        const int variable = variable_at(mesh->k, line);
        for (int row = 0; is_ratio(variable) && row < row_count(mesh); row++) {
            const double *stiffness = bdf->run->stiffness + stiffness_offset(mesh->k, mesh, row) +
                                      (variable == BULK) * mesh->pitch;
            double *values = x + ((ptrdiff_t)line * row_count(mesh) + row) * mesh->nx;
            for (int i = 0; i < mesh->nx; i++) {
                values[i] /= 1 + gamma * stiffness[i];
            }
        }
    }
}

static void free_bdf(void *data)
{
    vhi_bdf *bdf = data;
    if (bdf) {
        vhi_ode_free(bdf->ode);
        free(bdf);
    }
}

static vhi_bdf *start_bdf(vhi_run *run)
{
    const size_t size = vhi_state_size(&run->mesh);
    vhi_bdf *bdf = malloc(sizeof *bdf);
    if (!bdf) {
        return NULL;
    }
    const vhi_ode_system system = {.size =
                                       size + (run->mesh.k.eta ? MOST_ACCOUNTS : ESCAPED_ENERGY),
                                   .algebra = VHI_ODE_KRYLOV,
                                   .data = bdf,
                                   .rates = rates,
                                   .weights = weights,
                                   .solve = precondition};
    *bdf = (vhi_bdf){.run = run,
                     .ode = vhi_ode_create(&system),
                     .cells = vhi_cell_count(&run->mesh.geometry),
                     .size = size,
                     .length = system.size,
                     .tau = run->tau};
    double *state = calloc(system.size, sizeof *state);
    if (bdf->ode && state) {
        vhi_pack_state(run, state);
        vhi_ode_start(bdf->ode, run->tau, state);
    } else {
        free_bdf(bdf);
        bdf = NULL;
    }
    free(state);
    return bdf;
}

/* The cell whose rates are largest against the tolerance, at CVODE's last good state. */
static size_t fastest_cell(vhi_bdf *bdf)
{
    const size_t length = bdf->length;
    const double *state = vhi_ode_state(bdf->ode);
    double *rate = calloc(2 * length, sizeof *rate);
    size_t fastest = 0;
    if (rate && rates(bdf, vhi_ode_time(bdf->ode), state, rate)) {
        double *weight = rate + length;
        weights(bdf, state, weight);
        for (size_t i = 0; i < bdf->size; i++) {
            fastest =
                fabs(rate[i]) * weight[i] > fabs(rate[fastest]) * weight[fastest] ? i : fastest;
        }
    }
    free(rate);
    return fastest % bdf->cells;
}

static vahydro_status report_failure(vhi_bdf *bdf, vhi_message *message)
{
    if (bdf->trouble < 0) {
        *message = bdf->trouble_message;
        return bdf->trouble;
    }
    const vhi_run *run = bdf->run;
    const size_t cell = fastest_cell(bdf);
    vhi_message cause;
    vhi_message_format(&cause, "CVODE failed, as %s; the state changes fastest",
                       vhi_ode_failure(bdf->ode));
    vhi_describe_cell(run, cause.text, (int)(cell % (size_t)run->mesh.nx),
                      (int)(cell / (size_t)run->mesh.nx), run->tau, message);
    return VAHYDRO_ERR_SOLVER;
}

static vahydro_status try_step(vhi_bdf *bdf, double tau_limit, vhi_step *step, vhi_message *message)
{
    vhi_run *run = bdf->run;
    const double longest = MOST_STABLE_STEPS * vhi_stable_step(run);
    bdf->trouble = VAHYDRO_OK;
    vhi_ode_set_max_step(bdf->ode, longest);
    const bool sliver = tau_limit - vhi_ode_time(bdf->ode) < SLIVER * run->tau;
    if (!sliver &&
        vhi_ode_step(bdf->ode, fmin(tau_limit, run->tau + 2 * longest)) == VHI_ODE_FAILED) {
        return report_failure(bdf, message);
    }
    const double tau = sliver ? tau_limit : vhi_ode_time(bdf->ode);
    const double *state = vhi_ode_state(bdf->ode);
    vhi_changes mended;
    VHI_TRY(vhi_unpack_state(run, tau, state, run->next, &mended, message));
    double accounts[MOST_ACCOUNTS] = {0};
    memcpy(accounts, state + bdf->size, (bdf->length - bdf->size) * sizeof *state);
    *step = (vhi_step){.tau = tau,
                       .work = accounts[WORK] - bdf->accounts[WORK],
                       .outflow = accounts[OUTFLOW] - bdf->accounts[OUTFLOW],
                       .added = mended.added - bdf->mended.added,
                       .escaped = {accounts[ESCAPED_ENERGY] - bdf->accounts[ESCAPED_ENERGY],
                                   accounts[ESCAPED_MOMENTUM] - bdf->accounts[ESCAPED_MOMENTUM]},
                       .gained = mended.gained,
                       .knudsen = vhi_measure_knudsen(run, tau, run->next)};
    memcpy(bdf->accounts, accounts, sizeof bdf->accounts);
    add_beam_vector(&step->gained, -1, bdf->mended.gained);
    bdf->mended = mended;
    bdf->tau = tau;
    return VAHYDRO_OK;
}

static void forget(vhi_run *run)
{
    free_bdf(run->stepper_data);
    run->stepper_data = NULL;
}

static vahydro_status take_step(vhi_run *run, double tau_limit, vhi_step *step,
                                vhi_message *message)
{
    vhi_bdf *bdf = run->stepper_data;
    /* CVODE is ahead of the run if its last step was not taken over. */
    if (!bdf || bdf->trouble < 0 || bdf->tau != run->tau) {
        forget(run);
        run->stepper_data = bdf = start_bdf(run);
    }
    if (!bdf) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for CVODE on %s cells",
                        vhi_shape_name(&run->mesh.geometry).text);
    }
    const vahydro_status status = try_step(bdf, tau_limit, step, message);
    bdf->trouble = status;
    return status;
}

const vhi_stepper vhi_cvode = {.begin = forget, .step = take_step, .free = free_bdf};
