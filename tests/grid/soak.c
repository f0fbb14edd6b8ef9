/* Seeded Pb+Pb and p+Pb events over the range of parameters, to freeze-out on one handle with the
 * default settings. usage: soak EVENTS [pressure|number|qcd|fast|3d] */
#include "grid/space.h"
#include "support/random.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef enum kind { PRESSURE, NUMBER, QCD, FAST, SPACE, KINDS } kind;
static const char *const kind_names[KINDS] = {"pressure", "number", "qcd", "fast", "3d"};

typedef struct worst_figures {
    double added, imbalance, limited, edge, surface;
    double least_pressure;
} worst_figures;

/* One of each serves all events. */
typedef struct handles {
    kind kind;
    vahydro_medium *medium;
    vahydro_generator *generator;
    vahydro_profile *profile;
    vahydro_reader *reader;
    vahydro_fields *fields;
    vahydro_grid *grid;
} handles;

/* The least principal pressure of the particles in the transverse plane or along the beam, over e.
 */
static double least_pressure(const handles *h)
{
    if (vahydro_grid_get_fields(h->grid, h->fields) < 0) {
        return NAN;
    }
    double least = 1;
    /* A prime stride, since the medium costs more than a step does. */
    for (size_t cell = 0; cell < vahydro_fields_cells(h->fields); cell += h->kind < QCD ? 1 : 7) {
        double value[ALL_FIELDS];
        for (int field = 0; field < ALL_FIELDS; field++) {
            value[field] = field == VAHYDRO_FIELD_N_OVER_NEQ
                               ? 0
                               : vahydro_fields_value(h->fields, (vahydro_field)field, cell);
        }
        const double e = value[VAHYDRO_FIELD_ENERGY];
        if (e > 0) {
            const double mean =
                vahydro_medium_pressure(h->medium, e) / e + value[VAHYDRO_FIELD_BULK_OVER_E];
            const double p_long = value[VAHYDRO_FIELD_PL_OVER_E];
            const double pi =
                hypot(value[VAHYDRO_FIELD_PIXX_OVER_E], value[VAHYDRO_FIELD_PIXY_OVER_E]);
            least = fmin(least, fmin(p_long, (3 * mean - p_long) / 2 - pi) +
                                    vahydro_medium_mean_field(h->medium, e) / e);
        }
    }
    return least;
}

static bool run_event(const handles *h, worst_figures *worst)
{
    vahydro_grid *grid = h->grid;
    const bool whole = h->kind == SPACE;
    vahydro_status status = vahydro_grid_start(grid, h->fields);
    const double hot = whole ? OBSERVE(grid, TOTAL_HOT_ENERGY) : OBSERVE(grid, HOT_ENERGY);
    double least = 1;
    for (int step = 1; status == VAHYDRO_OK || status == VAHYDRO_ADJUSTED; step++) {
        status = vahydro_grid_step(grid, INFINITY);
        worst->limited = fmax(worst->limited, whole ? OBSERVE(grid, TOTAL_LIMITED_SHARE)
                                                    : OBSERVE(grid, LIMITED_SHARE));
        worst->edge = fmax(worst->edge, OBSERVE(grid, T_EDGE));
        if (step % 16 == 0 || status != VAHYDRO_OK) {
            least = fmin(least, least_pressure(h));
        }
    }
    const double initial = OBSERVE(grid, INITIAL_ENERGY);
    const double added = fabs(OBSERVE(grid, ENERGY_ADDED)) / initial;
    double imbalance = fabs(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) + OBSERVE(grid, OUTFLOW) -
                            OBSERVE(grid, ENERGY_ADDED) - initial) /
                       initial;
    double surface = fabs(OBSERVE(grid, SURFACE_ENERGY) - hot + OBSERVE(grid, HOT_WORK)) / initial;
    if (whole) {
        const double total = OBSERVE(grid, TOTAL_INITIAL_ENERGY);
        const double energy = OBSERVE(grid, TOTAL_ENERGY) + OBSERVE(grid, TOTAL_OUTFLOW) -
                              OBSERVE(grid, TOTAL_ENERGY_ADDED) - total;
        const double momentum = OBSERVE(grid, MOMENTUM) + OBSERVE(grid, MOMENTUM_OUTFLOW) -
                                OBSERVE(grid, MOMENTUM_ADDED) - OBSERVE(grid, INITIAL_MOMENTUM);
        imbalance += hypot(energy, momentum) / total;
        surface = fabs(OBSERVE(grid, TOTAL_SURFACE_ENERGY) - hot) / total;
    }
    worst->added = fmax(worst->added, added);
    worst->imbalance = fmax(worst->imbalance, imbalance);
    worst->least_pressure = fmin(worst->least_pressure, least);
    worst->surface = fmax(worst->surface, surface);
    /* The bounds of a medium have a width. */
    const bool conformal = h->kind < QCD;
    return status == VAHYDRO_FROZEN_OUT &&
           added < (h->kind == QCD    ? 1e-8
                    : h->kind == FAST ? 1e-2
                                      : 1e-4) &&
           imbalance < (whole ? 1e-9 : 1e-11) && least >= (conformal ? -1e-15 : -1e-3);
}

/* The heap in use with the same small run on the handle; 0 where that cannot be known. */
static size_t resting_memory(const handles *h)
{
    vahydro_generator_set_grid(h->generator, 8, 1);
    vahydro_generator_draw(h->generator, 0);
    vahydro_fields_set_grid(h->fields, 1, 1, 1, 1);
    vahydro_grid_start(h->grid, h->fields);
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 233
    return mallinfo2().uordblks;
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

static bool make_event(const handles *h, uint64_t *seed, long event, char *name, size_t capacity)
{
    const bool whole = h->kind == SPACE;
    const bool small = event % 2;
    const double width =
        h->kind < QCD ? draw(seed, event, 3, 0.3, 1) : 1 / draw(seed, event, 3, 1, whole ? 1.7 : 3);
    const double tau = draw(seed, event, 2, whole ? 0.1 : 0.01, 1);
    /* Minimum bias is mostly peripheral, so half the events are made central. */
    const double impact = random_uniform(seed, 0, 12);
    const double eta_s = draw(seed, event, 1, 1e-3, h->kind < QCD ? 100 : 10);
    const double zeta_s = h->kind < QCD || event % 3 == 0 ? 0
                          : event % 3 == 1                ? 0.3
                                                          : random_log_uniform(seed, 1e-3, 0.3);
    snprintf(name, capacity, "width %g fm, tau0 %g fm, eta/s %g, zeta/s %g", width, tau, eta_s,
             zeta_s);
    vahydro_medium_set_eta_s(h->medium, eta_s);
    vahydro_medium_set_zeta_s(h->medium, zeta_s);
    vahydro_grid_set_medium(h->grid, h->medium);
    vahydro_generator_set_system(h->generator, small ? VAHYDRO_SYSTEM_P_PB : VAHYDRO_SYSTEM_PB_PB);
    vahydro_generator_set_width(h->generator, width);
    vahydro_generator_set_impact(h->generator, impact < 6 ? impact : 0,
                                 impact < 6 ? impact : INFINITY);
    /* Coarse cells are quicker, and harder on the scheme. */
    const double coarse[KINDS][2] = {
        [QCD] = {0.6, 0.35}, [FAST] = {0.4, 0.2}, [SPACE] = {0.8, 0.45}};
    vahydro_generator_set_grid(h->generator, 0, coarse[h->kind][small] * width);
    vahydro_reader_set_tau(h->reader, tau);
    return vahydro_generator_draw(h->generator, (size_t)event) >= 0 &&
           vahydro_reader_convert_event(h->reader, h->generator, h->fields) >= 0 &&
           (!whole || vahydro_profile_spread(h->profile, h->fields, h->generator, h->fields) >= 0);
}

static handles make_handles(kind which)
{
    const handles h = {which,
                       vahydro_medium_create(),
                       vahydro_generator_create(),
                       vahydro_profile_create(),
                       vahydro_reader_create(),
                       vahydro_fields_create(),
                       vahydro_grid_create()};
    if (which >= QCD) {
        vahydro_medium_set_qcd(h.medium, NULL);
    }
    vahydro_reader_set_medium(h.reader, h.medium);
    vahydro_profile_set_medium(h.profile, h.medium);
    vahydro_profile_set_grid(h.profile, 21, 0.5);
    vahydro_profile_set_plateau(h.profile, 1, 0.8);
    vahydro_profile_set_tilt(h.profile, 0.3);
    vahydro_grid_set_matching(h.grid, which == NUMBER ? VAHYDRO_MATCHING_NUMBER
                                                      : VAHYDRO_MATCHING_PRESSURE);
    vahydro_grid_set_fast(h.grid, which == FAST);
    vahydro_grid_set_freeze_temperature(h.grid, 0.15);
    return h;
}

int main(int argc, char **argv)
{
    const long events = argc > 1 ? strtol(argv[1], NULL, 10) : 0;
    int which = 0;
    while (argc > 2 && which < KINDS && strcmp(argv[2], kind_names[which]) != 0) {
        which++;
    }
    if (events < 1 || which == KINDS) {
        fputs("usage: soak EVENTS [pressure|number|qcd|fast|3d]\n", stderr);
        return EXIT_FAILURE;
    }
#ifdef __GLIBC__
    /* A large block is mapped at first, and counts with its padding, which would hide a leak of
     * megabytes. */
    mallopt(M_MMAP_MAX, 0);
#endif
    const handles h = make_handles((kind)which);
    worst_figures worst = {.least_pressure = 1};
    uint64_t seed = 1;
    long failures = 0;
    size_t first_memory = 0;
    for (long event = 0; event < events; event++) {
        char name[120];
        if (!make_event(&h, &seed, event, name, sizeof name) || !run_event(&h, &worst)) {
            failures++;
            printf("event %ld fails: %s; %g of %g GeV added; %s\n", event, name,
                   OBSERVE(h.grid, ENERGY_ADDED), OBSERVE(h.grid, INITIAL_ENERGY),
                   vahydro_grid_message(h.grid));
            fflush(stdout);
        }
        first_memory = event == 0 ? resting_memory(&h) : first_memory;
    }
    /* The allocator keeps a few small blocks for reuse, and counts them as taken. */
    const double growth = (double)resting_memory(&h) - (double)first_memory;
    const bool leaks = growth > 256 * 1024;

    printf("%s: %ld events, %ld failures\n", kind_names[which], events, failures);
    printf("largest share of the energy from floors and caps  %.2g\n", worst.added);
    printf("largest gap in the energy balance                 %.2g\n", worst.imbalance);
    printf("largest gap in the balance of the surface         %.2g\n", worst.surface);
    printf("largest limited share at any time                 %.2g\n", worst.limited);
    printf("least kinetic pressure over e                     %.2g\n", worst.least_pressure);
    printf("highest temperature at the edge                   %.2g GeV\n", worst.edge);
    printf("growth of the heap                                %.0f bytes\n", growth);
    vahydro_grid_free(h.grid);
    vahydro_fields_free(h.fields);
    vahydro_reader_free(h.reader);
    vahydro_profile_free(h.profile);
    vahydro_generator_free(h.generator);
    vahydro_medium_free(h.medium);
    return failures == 0 && !leaks ? EXIT_SUCCESS : EXIT_FAILURE;
}
