#include "support/glauber.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <vahydro/io.h>

enum { MOST_NUCLEONS = 208, ATTEMPTS = 1000 };

static const double pi = 3.14159265358979323846;

/* A nucleon's profile ends at this many widths. */
static const double profile_reach = 4;

/* A Woods-Saxon density, in fm. */
typedef struct species {
    int nucleons;
    double radius, skin;
} species;

static const species proton = {1, 0, 0}, lead = {208, 6.62, 0.546}, gold = {197, 6.38, 0.535};

static const struct collision_system {
    const species *sides[2];
    double cross_section; /* inelastic, of two nucleons, fm^2 */
    double half_grid;     /* fm; three nucleon widths are added */
    double cells_per_width;
} systems[] = {
    [GLAUBER_PB_PB] = {{&lead, &lead}, 6.4, 13.5, 2.5},
    [GLAUBER_P_PB] = {{&proton, &lead}, 7.0, 4.5, 5},
    [GLAUBER_AU_AU] = {{&gold, &gold}, 4.2, 13.5, 2.5},
};

typedef struct nucleon {
    double x, y;
    bool wounded;
} nucleon;

typedef struct nucleus {
    int count;
    nucleon nucleons[MOST_NUCLEONS];
} nucleus;

glauber glauber_defaults(void)
{
    return (glauber){.system = GLAUBER_PB_PB,
                     .impact = NAN,
                     .width = 0.5,
                     .seed = 1,
                     .spacing = NAN,
                     .tau0 = 0.1,
                     .norm = 15};
}

/* SplitMix64. */
static uint64_t next_bits(uint64_t *state)
{
    uint64_t bits = *state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

/* In (0, 1). */
static double uniform(uint64_t *state)
{
    return ((double)(next_bits(state) >> 12) + 0.5) * 0x1p-52;
}

static double outer_radius(const species *kind)
{
    return kind->radius + 8 * kind->skin;
}

static double draw_radius(const species *kind, uint64_t *state)
{
    while (kind->nucleons > 1) {
        double radius = outer_radius(kind) * cbrt(uniform(state));
        if (uniform(state) * (1 + exp((radius - kind->radius) / kind->skin)) < 1) {
            return radius;
        }
    }
    return 0;
}

static void draw_nucleus(const species *kind, double centre, uint64_t *state, nucleus *drawn)
{
    drawn->count = kind->nucleons;
    for (int i = 0; i < drawn->count; i++) {
        double radius = draw_radius(kind, state);
        double cosine = 2 * uniform(state) - 1;
        double angle = 2 * pi * uniform(state);
        radius *= sqrt(1 - cosine * cosine);
        drawn->nucleons[i] = (nucleon){centre + radius * cos(angle), radius * sin(angle), false};
    }
}

/* Two nucleons at distance d collide with the probability exp(-pi d^2 / sigma). Returns false
 * unless some pair is also close enough for their profiles to overlap, and so to leave energy. */
static bool wound(double cross_section, double width, uint64_t *state, nucleus pair[2])
{
    bool any = false;
    for (nucleon *a = pair[0].nucleons; a < pair[0].nucleons + pair[0].count; a++) {
        for (nucleon *b = pair[1].nucleons; b < pair[1].nucleons + pair[1].count; b++) {
            double dx = a->x - b->x, dy = a->y - b->y;
            double exponent = pi * (dx * dx + dy * dy) / cross_section;
            if (exponent < 10 && uniform(state) < exp(-exponent)) {
                a->wounded = b->wounded = true;
                any |= hypot(dx, dy) < profile_reach * width;
            }
        }
    }
    return any;
}

/* A proton is put at the centre of the grid, and two nuclei on either side of it. */
static void collide(const glauber *model, uint64_t *state, nucleus pair[2])
{
    const struct collision_system *system = &systems[model->system];
    double reach = outer_radius(system->sides[0]) + outer_radius(system->sides[1]);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        double impact = isnan(model->impact) ? reach * sqrt(uniform(state)) : model->impact;
        double first = system->sides[0] == &proton ? 0 : -impact / 2;
        draw_nucleus(system->sides[0], first, state, &pair[0]);
        draw_nucleus(system->sides[1], first + impact, state, &pair[1]);
        if (wound(system->cross_section, model->width, state, pair)) {
            return;
        }
    }
}

static double cell_centre(const glauber *model, size_t index)
{
    return ((double)index + 0.5 - (double)model->cells / 2) * model->spacing;
}

/* The number of cell centres below a position. */
static size_t cells_below(const glauber *model, double position)
{
    double cells = ceil((position - cell_centre(model, 0)) / model->spacing);
    return (size_t)fmin(fmax(cells, 0), (double)model->cells);
}

static void deposit(const glauber *model, const nucleon *source, double weight, double *thickness)
{
    double variance = model->width * model->width, reach = profile_reach * model->width;
    size_t left = cells_below(model, source->x - reach),
           right = cells_below(model, source->x + reach);
    size_t top = cells_below(model, source->y + reach);
    for (size_t j = cells_below(model, source->y - reach); j < top; j++) {
        for (size_t i = left; i < right; i++) {
            double dx = cell_centre(model, i) - source->x, dy = cell_centre(model, j) - source->y;
            double squared = dx * dx + dy * dy;
            if (squared < reach * reach) {
                thickness[i + model->cells * j] +=
                    weight * exp(-squared / (2 * variance)) / (2 * pi * variance);
            }
        }
    }
}

/* Leaves T_R = sqrt(T_A T_B) in the first half of `thickness`. */
static void reduced_thickness(const glauber *model, uint64_t number, double *thickness)
{
    uint64_t state = model->seed;
    state = next_bits(&state) + number;
    state = next_bits(&state);
    nucleus pair[2];
    collide(model, &state, pair);
    size_t count = model->cells * model->cells;
    for (size_t side = 0; side < 2; side++) {
        for (int i = 0; i < pair[side].count; i++) {
            if (pair[side].nucleons[i].wounded) {
                deposit(model, &pair[side].nucleons[i], -log(uniform(&state)),
                        thickness + side * count);
            }
        }
    }
    for (size_t i = 0; i < count; i++) {
        thickness[i] = sqrt(thickness[i] * thickness[count + i]);
    }
}

static vahydro_status choose_grid(glauber *model)
{
    if ((size_t)model->system >= sizeof systems / sizeof *systems || model->impact < 0 ||
        isinf(model->impact) || !(model->width > 0) || isinf(model->width) || model->spacing <= 0) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const struct collision_system *system = &systems[model->system];
    if (isnan(model->spacing)) {
        model->spacing = model->width / system->cells_per_width;
    }
    double half = (system->half_grid + 3 * model->width) / model->spacing;
    double cells = model->cells > 0 ? (double)model->cells : 2 * fmax(round(half), 1);
    if (cells * cells > VAHYDRO_MAX_CELLS) {
        return VAHYDRO_ERR_TOO_LARGE;
    }
    model->cells = (size_t)cells;
    return VAHYDRO_OK;
}

vahydro_status glauber_event(const glauber *model, uint64_t number, vahydro_fields *fields)
{
    glauber chosen = *model;
    vahydro_status status = choose_grid(&chosen);
    if (status != VAHYDRO_OK) {
        return status;
    }
    size_t count = chosen.cells * chosen.cells;
    double *thickness = calloc(2 * count, sizeof *thickness);
    vahydro_reader *reader = vahydro_reader_create();
    if (!thickness || !reader) {
        status = VAHYDRO_ERR_MEMORY;
    } else if (vahydro_reader_set_tau(reader, chosen.tau0) != VAHYDRO_OK ||
               vahydro_reader_set_norm(reader, chosen.norm) != VAHYDRO_OK ||
               vahydro_reader_set_xi(reader, chosen.xi0) != VAHYDRO_OK ||
               vahydro_reader_set_spacing(reader, chosen.spacing) != VAHYDRO_OK) {
        status = VAHYDRO_ERR_DOMAIN;
    } else {
        reduced_thickness(&chosen, number, thickness);
        status = vahydro_reader_convert_thickness(reader, NAN, count, thickness, fields);
    }
    vahydro_reader_free(reader);
    free(thickness);
    return status;
}
