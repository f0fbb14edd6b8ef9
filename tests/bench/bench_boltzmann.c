/* The Boltzmann equation on a Pb+Pb event. */
#include "bench/event.h"
#include "grid/setups.h"

#include <stdlib.h>
#include <sys/resource.h>

int main(void)
{
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *event = load_event(NULL);
    vahydro_grid_set_boltzmann(grid, 0, 0);
    const double start = seconds_now();
    require(vahydro_grid_start(grid, event) >= 0 && vahydro_grid_advance(grid, 4) >= 0,
            vahydro_grid_message(grid));
    report_at_most("Boltzmann equation, the event from 0.1 to 4 fm",
                   (seconds_now() - start) / unit_b(), "B", 60);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    report_at_most("  peak memory", 1.024e-3 * (double)usage.ru_maxrss, "MB", 500);
    vahydro_grid_free(grid);
    vahydro_fields_free(event);
    return EXIT_SUCCESS;
}
