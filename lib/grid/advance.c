/* Stepping: a stepper proposes a state, and only a complete step is taken over. */
#include "grid/fast.h"
#include "grid/freeze_out.h"
#include "grid/observe.h"

static vahydro_status report_freeze_out(vahydro_grid *grid)
{
    const vhi_run *run = grid->run;
    if (!vhi_is_frozen_out(run)) {
        return VAHYDRO_OK;
    }
    return vhi_fail(&grid->message, VAHYDRO_FROZEN_OUT, "no cell is above %g GeV at tau = %g fm",
                    run->settings.freeze_temperature, run->tau);
}

static vahydro_status check_target(vahydro_grid *grid, double tau)
{
    VHI_TRY(vhi_require_run(grid));
    if (grid->run->mesh.boundary == VAHYDRO_BOUNDARY_GHOSTS) {
        return vhi_fail(
            &grid->message, VAHYDRO_ERR_UNSUPPORTED,
            "a patch has only a right-hand side, since the caller fills its ghost cells");
    }
    if (!(tau >= grid->run->tau)) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN,
                        "cannot go to tau = %g fm: the run is at %g fm", tau, grid->run->tau);
    }
    return VAHYDRO_OK;
}

static void accept_step(vhi_run *run, const vhi_step *step)
{
    const double cold_work = run->totals.cold_work;
    const double duration = step->tau - run->tau;
    run->balance.work += step->work;
    run->balance.outflow += step->outflow + step->left_out;
    run->balance.left_out += step->left_out;
    run->balance.added += step->added;
    add_beam_vector(&run->balance.escaped, 1, step->escaped);
    add_beam_vector(&run->balance.gained, 1, step->gained);
    run->knudsen = step->knudsen;
    run->tau = step->tau;
    run->steps++;
    double *old = run->current;
    run->current = run->next;
    run->next = old;
    vhi_trim(run);
    vhi_measure_state(run, run->current);
    run->balance.cold_work +=
        duration * cell_area(&run->mesh) * (cold_work + run->totals.cold_work) / 2;
}

static vahydro_status take_step(vhi_run *run, double tau_limit, vhi_message *message)
{
    vhi_step step = {.tau = NAN};
    VHI_TRY(run->settings.stepper->step(run, tau_limit, &step, message));
    if (!(step.tau > run->tau)) {
        return vhi_fail(message, VAHYDRO_ERR_SOLVER,
                        "the step is lost in the rounding of tau = %g fm", run->tau);
    }
    if (run->settings.freeze_temperature > 0) {
        VHI_TRY(vhi_extend_surface(run, step.tau, message));
    }
    accept_step(run, &step);
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_step(vahydro_grid *grid, double tau_limit)
{
    VHI_TRY(check_target(grid, tau_limit));
    if (tau_limit > grid->run->tau) {
        VHI_TRY(take_step(grid->run, tau_limit, &grid->message));
        VHI_TRY(vhi_regrid(&grid->run, &grid->message));
    }
    return report_freeze_out(grid);
}

vahydro_status vahydro_grid_advance(vahydro_grid *grid, double tau)
{
    VHI_TRY(check_target(grid, tau));
    if (isinf(tau) && grid->run->settings.freeze_temperature == 0) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN,
                        "a run to tau = infinity needs a freeze-out temperature");
    }
    vahydro_status status = report_freeze_out(grid);
    while (status == VAHYDRO_OK && grid->run->tau < tau) {
        status = vahydro_grid_step(grid, tau);
    }
    return status;
}
