/* Seeded Pb+Pb and p+Pb events over the range of parameters, to freeze-out on one handle with the
 * default settings. usage: soak EVENTS [pressure|number] */
#include "grid/setups.h"
#include "support/glauber.h"
#include "support/random.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef struct worst_figures {
    double added, imbalance, limited, edge, surface;
    double least_pressure;
} worst_figures;

/* The least principal pressure over e. */
static double least_pressure(vahydro_grid *grid, vahydro_fields *fields)
{
    if (vahydro_grid_get_fields(grid, fields) < 0) {
        return NAN;
    }
    const size_t count =
        vahydro_fields_size(fields, VAHYDRO_AXIS_X) * vahydro_fields_size(fields, VAHYDRO_AXIS_Y);
    double least = 1;
    for (size_t cell = 0; cell < count; cell++) {
        const double p_long = vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, cell);
        const double xx = vahydro_fields_value(fields, VAHYDRO_FIELD_PIXX_OVER_E, cell);
        const double xy = vahydro_fields_value(fields, VAHYDRO_FIELD_PIXY_OVER_E, cell);
        least = fmin(least, fmin(p_long, (1 - p_long) / 2 - sqrt(xx * xx + xy * xy)));
    }
    return least;
}

static bool run_event(vahydro_grid *grid, vahydro_fields *fields, worst_figures *worst)
{
    vahydro_status status = vahydro_grid_start(grid, fields);
    const double hot = OBSERVE(grid, HOT_ENERGY);
    double least = 1;
    for (int step = 1; status == VAHYDRO_OK || status == VAHYDRO_ADJUSTED; step++) {
        status = vahydro_grid_step(grid, INFINITY);
        worst->limited = fmax(worst->limited, OBSERVE(grid, LIMITED_SHARE));
        worst->edge = fmax(worst->edge, OBSERVE(grid, T_EDGE));
        if (step % 16 == 0 || status != VAHYDRO_OK) {
            least = fmin(least, least_pressure(grid, fields));
        }
    }
    const double initial = OBSERVE(grid, INITIAL_ENERGY);
    const double added = fabs(OBSERVE(grid, ENERGY_ADDED)) / initial;
    const double imbalance = fabs(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) +
                                  OBSERVE(grid, OUTFLOW) - OBSERVE(grid, ENERGY_ADDED) - initial) /
                             initial;
    worst->added = fmax(worst->added, added);
    worst->imbalance = fmax(worst->imbalance, imbalance);
    worst->least_pressure = fmin(worst->least_pressure, least);
    worst->surface =
        fmax(worst->surface,
             fabs(OBSERVE(grid, SURFACE_ENERGY) - hot + OBSERVE(grid, HOT_WORK)) / initial);
    return status == VAHYDRO_FROZEN_OUT && added < 1e-4 && imbalance < 1e-11 && least >= 0;
}

/* The heap in use with the same small run on the handle; 0 where that cannot be known. */
static size_t resting_memory(vahydro_grid *grid, vahydro_fields *fields)
{
    vahydro_fields_set_grid(fields, 1, 1, 1, 1);
    vahydro_grid_start(grid, fields);
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 233
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
#else
    return 0;
#endif
}

/* The first events are the corners of the range. */
static double draw(uint64_t *seed, long event, int bit, double low, double high)
{
    const double value = random_log_uniform(seed, low, high);
    return event >= 16 ? value : event >> bit & 1 ? high : low;
}

int main(int argc, char **argv)
{
    const long events = argc > 1 ? strtol(argv[1], NULL, 10) : 0;
    if (events < 1) {
        fputs("usage: soak EVENTS [pressure|number]\n", stderr);
        return EXIT_FAILURE;
    }
    const bool by_number = argc > 2 && strcmp(argv[2], "number") == 0;
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid *grid = vahydro_grid_create();
    vahydro_grid_set_matching(grid,
                              by_number ? VAHYDRO_MATCHING_NUMBER : VAHYDRO_MATCHING_PRESSURE);
    vahydro_grid_set_freeze_temperature(grid, 0.15);

    worst_figures worst = {.least_pressure = 1};
    uint64_t seed = 1;
    long failures = 0;
    size_t first_memory = 0;
    for (long event = 0; event < events; event++) {
        glauber model = glauber_defaults();
        model.system = event % 2 ? GLAUBER_P_PB : GLAUBER_PB_PB;
        model.width = draw(&seed, event, 3, 0.3, 1);
        model.tau0 = draw(&seed, event, 2, 0.01, 1);
        /* Minimum bias is mostly peripheral, so half the events are made central. */
        const double impact = random_uniform(&seed, 0, 12);
        model.impact = impact < 6 ? impact : NAN;
        const double eta_s = draw(&seed, event, 1, 1e-3, 100);
        vahydro_medium_set_eta_s(medium, eta_s);
        vahydro_grid_set_medium(grid, medium);
        if (glauber_event(&model, (uint64_t)event, fields) < 0 ||
            !run_event(grid, fields, &worst)) {
            failures++;
            printf("event %ld fails: width %g fm, tau0 %g fm, eta/s %g, energy added %g GeV; %s\n",
                   event, model.width, model.tau0, eta_s, OBSERVE(grid, ENERGY_ADDED),
                   vahydro_grid_message(grid));
        }
        first_memory = event == 0 ? resting_memory(grid, fields) : first_memory;
    }
    /* The allocator keeps a few small blocks for reuse, and counts them as taken. */
    const double growth = (double)resting_memory(grid, fields) - (double)first_memory;
    const bool leaks = growth > 256 * 1024;

    printf("%ld events, %ld failures\n", events, failures);
    printf("largest share of the energy from floors and caps  %.2g\n", worst.added);
    printf("largest gap in the energy balance                 %.2g\n", worst.imbalance);
    printf("largest gap in the balance of the surface         %.2g\n", worst.surface);
    printf("largest limited share at any time                 %.2g\n", worst.limited);
    printf("least pressure over e                             %.2g\n", worst.least_pressure);
    printf("highest temperature at the edge                   %.2g GeV\n", worst.edge);
    printf("growth of the heap                                %.0f bytes\n", growth);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
    return failures == 0 && !leaks ? EXIT_SUCCESS : EXIT_FAILURE;
}
