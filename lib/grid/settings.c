/* The solver's handle and its settings. */
#include "grid/run.h"

#include <stdlib.h>

enum { MOST_THREADS = 1024 };

vahydro_grid *vahydro_grid_create(void)
{
    vahydro_grid *grid = malloc(sizeof *grid);
    if (grid) {
        *grid = (vahydro_grid){.settings = {.medium = vhi_medium_default(),
                                            .stepper = &vhi_runge_kutta,
                                            .isa = vhi_best_isa(),
                                            .step_scale = 1,
                                            .tolerance = 1e-5}};
    }
    return grid;
}

void vahydro_grid_free(vahydro_grid *grid)
{
    if (grid) {
        vhi_run_free(grid->run);
        vhi_medium_release(&grid->settings.medium);
        free(grid);
    }
}

const char *vahydro_grid_message(const vahydro_grid *grid)
{
    return VHI_MESSAGE_OF(grid);
}

vahydro_status vahydro_grid_set_medium(vahydro_grid *grid, const vahydro_medium *medium)
{
    return grid ? vhi_medium_copy(&grid->settings.medium, medium, &grid->message)
                : VAHYDRO_ERR_NULL;
}

static vahydro_status check_range(vahydro_grid *grid, const char *name, double value, double low,
                                  double high)
{
    return grid ? vhi_require_range(&grid->message, name, value, low, high) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_grid_set_matching(vahydro_grid *grid, vahydro_matching matching)
{
    const vahydro_status status =
        check_range(grid, "the matching", (int)matching, 0, VAHYDRO_MATCHING_NUMBER);
    if (status == VAHYDRO_OK) {
        grid->settings.matching = matching;
    }
    return status;
}

vahydro_status vahydro_grid_set_boundary(vahydro_grid *grid, vahydro_boundary boundary)
{
    const vahydro_status status =
        check_range(grid, "the boundary", (int)boundary, 0, VAHYDRO_BOUNDARY_GHOSTS);
    if (status == VAHYDRO_OK) {
        grid->settings.boundary = boundary;
    }
    return status;
}

vahydro_status vahydro_grid_set_stepper(vahydro_grid *grid, vahydro_stepper stepper)
{
    const vahydro_status status =
        check_range(grid, "the stepper", (int)stepper, 0, VAHYDRO_STEPPER_CVODE);
    if (status == VAHYDRO_OK) {
        grid->settings.stepper = stepper == VAHYDRO_STEPPER_CVODE ? &vhi_cvode : &vhi_runge_kutta;
    }
    return status;
}

vahydro_status vahydro_grid_set_step_scale(vahydro_grid *grid, double scale)
{
    const vahydro_status status = check_range(grid, "the step scale", scale, 1e-6, 1);
    if (status == VAHYDRO_OK) {
        grid->settings.step_scale = scale;
    }
    return status;
}

vahydro_status vahydro_grid_set_tolerance(vahydro_grid *grid, double tolerance)
{
    const vahydro_status status = check_range(grid, "the tolerance", tolerance, 1e-12, 0.01);
    if (status == VAHYDRO_OK) {
        grid->settings.tolerance = tolerance;
    }
    return status;
}

vahydro_status vahydro_grid_set_threads(vahydro_grid *grid, int threads)
{
    const vahydro_status status =
        check_range(grid, "the number of threads", threads, 0, MOST_THREADS);
    if (status == VAHYDRO_OK) {
        grid->settings.threads = threads;
    }
    return status;
}

vahydro_status vahydro_grid_set_instructions(vahydro_grid *grid, vahydro_instructions instructions)
{
    const vahydro_status status =
        check_range(grid, "the instructions", (int)instructions, 0, VAHYDRO_INSTRUCTIONS_AVX512);
    if (status < 0) {
        return status;
    }
    const vhi_isa choices[] = {vhi_best_isa(), VHI_ISA_PORTABLE, VHI_ISA_AVX2, VHI_ISA_AVX512};
    if (choices[instructions] > vhi_best_isa()) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_UNSUPPORTED, "this processor or build lacks %s",
                        instructions == VAHYDRO_INSTRUCTIONS_AVX2 ? "AVX2" : "AVX-512");
    }
    grid->settings.isa = choices[instructions];
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_freeze_temperature(vahydro_grid *grid, double temperature)
{
    const vahydro_status status = check_range(grid, "the freeze-out temperature", temperature,
                                              temperature == 0 ? 0 : 1e-6, 1e6);
    if (status == VAHYDRO_OK) {
        grid->settings.freeze_temperature = temperature;
    }
    return status;
}

vahydro_status vahydro_grid_set_fast(vahydro_grid *grid, int fast)
{
    const vahydro_status status = check_range(grid, "the fast setting", fast, 0, 1);
    if (status == VAHYDRO_OK) {
        grid->settings.fast = fast;
    }
    return status;
}

vahydro_status vahydro_grid_set_part(vahydro_grid *grid, size_t first, size_t neta,
                                     vahydro_exchange_function exchange, vahydro_sum_function sum,
                                     void *user_data)
{
    vahydro_status status =
        check_range(grid, "the number of slices", (double)neta, 0, VAHYDRO_MAX_CELLS_3D);
    if (status == VAHYDRO_OK && neta > 0) {
        status = exchange && sum
                     ? check_range(grid, "the first slice", (double)first, 0, (double)neta - 1)
                     : vhi_fail(&grid->message, VAHYDRO_ERR_NULL, "a part needs both functions");
    }
    if (status == VAHYDRO_OK) {
        grid->settings.part = (vhi_part){neta > 0 ? first : 0, neta, exchange, sum, user_data};
    }
    return status;
}
