/* The default stepper. Its stages are in grid/stages.h. */
#include "core/memory.h"
#include "grid/bands.h"
#include "grid/parts.h"
#include "grid/run_sweep.h"
#include "grid/stages.h"

/* Signals at the edge of a fireball move at the speed of light, and for these the first-order
 * scheme keeps the energy positive up to half a cell a step. */
#define CELLS_PER_STEP 0.5

/* The longitudinal expansion has the time scale tau. */
#define STEP_OVER_TAU 0.15

/* The fast setting has no such edge. The first-order scheme is stable up to 0.628. */
#define FAST_CELLS_PER_STEP 0.6
#define FAST_STEP_OVER_TAU 0.2

/* Below this share of the highest e, well within the numerical halo, a cell does not flow into an
 * empty one. The fast setting has left such cells out. */
#define FRONT_SHARE 1e-7

double vhi_stable_step(const vhi_run *run)
{
    const double *spacing = run->mesh.geometry.spacing;
    const double per_length = run->mesh.k.eta ? 1 / (run->tau * spacing[VAHYDRO_AXIS_ETA]) : 0;
    const double cell_size =
        2 / (1 / spacing[VAHYDRO_AXIS_X] + 1 / spacing[VAHYDRO_AXIS_Y] + per_length);
    const bool fast = run->settings.fast;
    return run->settings.step_scale *
           fmin((fast ? FAST_CELLS_PER_STEP : CELLS_PER_STEP) * cell_size,
                (fast ? FAST_STEP_OVER_TAU : STEP_OVER_TAU) * run->tau);
}

static void clear_scratch(vhi_run *run, const void *task, int row, vhi_window *window)
{
    (void)task, (void)window;
    vhi_mesh_clear_row(&run->mesh, run->scratch, row);
}

static vahydro_status provide_scratch(vhi_run *run, vhi_message *message)
{
    if (!run->scratch) {
        run->scratch = vhi_allocate_block(vhi_mesh_state_doubles(&run->mesh));
        if (!run->scratch) {
            return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for a step on %s cells",
                            vhi_shape_name(&run->mesh.geometry).text);
        }
        vhi_for_rows(run, clear_scratch, NULL);
    }
    return VAHYDRO_OK;
}

static vahydro_status take_step(vhi_run *run, double tau_limit, vhi_step *step,
                                vhi_message *message)
{
    VHI_TRY(vhi_run_agree(run, provide_scratch(run, message), message));
    /* The slack keeps rounding from leaving a sliver before the limit. */
    const double stable = vhi_stable_step(run);
    const double end = tau_limit - run->tau <= stable * (1 + 1e-6) ? tau_limit : run->tau + stable;
    const double h = end - run->tau;
    const double *inputs[STAGES] = {run->current, run->next, run->scratch};
    double *outputs[STAGES] = {run->next, run->scratch, run->next};
    const double output_times[STAGES] = {end, run->tau + h / 2, end};

    *step = (vhi_step){.tau = end};
    for (int stage = 0; stage < STAGES; stage++) {
        const stage_constants *constants = &stage_table[stage];
        vhi_sweep sweep =
            vhi_prepare_sweep(run, stage == 0 ? run->tau : output_times[stage - 1], inputs[stage]);
        sweep.stage = stage;
        sweep.start_tau = run->tau;
        sweep.step = h;
        sweep.output_tau = output_times[stage];
        sweep.front = run->settings.fast ? 0 : fourth_root(FRONT_SHARE * run->whole.peak);
        sweep.start = run->current;
        sweep.output = outputs[stage];
        vhi_changes total;
        const vahydro_status status = vhi_run_sweep(run, &sweep, &total, message);
        if (status < 0) {
            return status;
        }
        step->work += constants->weight * h * total.work;
        step->outflow += constants->weight * h * total.outflow;
        step->added += constants->persisting * total.added;
        add_beam_vector(&step->escaped, constants->weight * h, total.escaped);
        add_beam_vector(&step->gained, constants->persisting, total.gained);
        add_beam_vector(&step->escaped, constants->persisting, total.dropped);
        step->left_out += constants->persisting * total.left_out;
        step->knudsen = sqrt(total.knudsen_2);
    }
    return VAHYDRO_OK;
}

const vhi_stepper vhi_runge_kutta = {.runs_in_parts = true, .step = take_step};
