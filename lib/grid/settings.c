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
    VHI_TRY(check_range(grid, "the matching", (int)matching, 0, VAHYDRO_MATCHING_NUMBER));
    grid->settings.matching = matching;
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_boundary(vahydro_grid *grid, vahydro_boundary boundary)
{
    VHI_TRY(check_range(grid, "the boundary", (int)boundary, 0, VAHYDRO_BOUNDARY_GHOSTS));
    grid->settings.boundary = boundary;
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_stepper(vahydro_grid *grid, vahydro_stepper stepper)
{
    VHI_TRY(check_range(grid, "the stepper", (int)stepper, 0, VAHYDRO_STEPPER_CVODE));
    grid->settings.stepper = stepper == VAHYDRO_STEPPER_CVODE ? &vhi_cvode : &vhi_runge_kutta;
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_step_scale(vahydro_grid *grid, double scale)
{
    VHI_TRY(check_range(grid, "the step scale", scale, 1e-6, 1));
    grid->settings.step_scale = scale;
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_tolerance(vahydro_grid *grid, double tolerance)
{
    VHI_TRY(check_range(grid, "the tolerance", tolerance, 1e-12, 0.01));
    grid->settings.tolerance = tolerance;
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_threads(vahydro_grid *grid, int threads)
{
    VHI_TRY(check_range(grid, "the number of threads", threads, 0, MOST_THREADS));
    grid->settings.threads = threads;
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_instructions(vahydro_grid *grid, vahydro_instructions instructions)
{
    VHI_TRY(
        check_range(grid, "the instructions", (int)instructions, 0, VAHYDRO_INSTRUCTIONS_AVX512));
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
    VHI_TRY(check_range(grid, "the freeze-out temperature", temperature,
                        temperature == 0 ? 0 : 1e-6, 1e6));
    grid->settings.freeze_temperature = temperature;
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_fast(vahydro_grid *grid, int fast)
{
    VHI_TRY(check_range(grid, "the fast setting", fast, 0, 1));
    grid->settings.fast = fast;
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_part(vahydro_grid *grid, size_t first, size_t neta,
                                     vahydro_exchange_function exchange, vahydro_sum_function sum,
                                     void *user_data)
{
    VHI_TRY(check_range(grid, "the number of slices", (double)neta, 0, VAHYDRO_MAX_CELLS_3D));
    if (neta > 0) {
        VHI_TRY(exchange && sum
                    ? check_range(grid, "the first slice", (double)first, 0, (double)neta - 1)
                    : vhi_fail(&grid->message, VAHYDRO_ERR_NULL, "a part needs both functions"));
    }
    grid->settings.part = (vhi_part){neta > 0 ? first : 0, neta, exchange, sum, user_data};
    return VAHYDRO_OK;
}
