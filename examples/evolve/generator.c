#include "evolve/generator.h"

#include <string.h>

/* In the order of vahydro_system. */
static const char *const systems[] = {"PbPb", "pPb", "AuAu", "XeXe", "OO", NULL};

static const option rows[GENERATOR_FLAGS] = {
    [GENERATOR_SYSTEM] = {"system", OPTION_CHOICE, "S", "PbPb", "what collides", .choices = systems,
                          .heading = "With glauber:"},
    [GENERATOR_IMPACT] = {"b", OPTION_LIST, "FM[,FM]", NULL,
                          "the impact parameter, or its range (default minimum bias)",
                          .range = RANGE_NOT_NEGATIVE},
    [GENERATOR_CENTRALITY] = {"centrality", OPTION_INCREASING, "LOW,HIGH", NULL,
                              "keep this class of events, in percent", .range = RANGE_NOT_NEGATIVE},
    [GENERATOR_WIDTH] = {"width", OPTION_NUMBER, "FM", "0.5", "the Gaussian width of a nucleon",
                         .range = RANGE_POSITIVE},
    [GENERATOR_P] = {"p", OPTION_NUMBER, "P", "0",
                     .help = "the power of the mean that gives T_R; this flag and the next three "
                             "each select TRENTo's model"},
    [GENERATOR_K] = {"k", OPTION_NUMBER, "K", "1", "the shape of the nucleons' weights",
                     .range = RANGE_POSITIVE},
    [GENERATOR_D_MIN] = {"d-min", OPTION_NUMBER, "FM", "0", "the least distance between nucleons",
                         .range = RANGE_NOT_NEGATIVE},
    [GENERATOR_SIGMA] = {"sigma", OPTION_NUMBER, "FM2", NULL,
                         "the nucleons' cross section (default the system's)",
                         .range = RANGE_POSITIVE},
    [GENERATOR_CELLS] = {"cells", OPTION_INTEGER, "N", NULL,
                         "cells along each side (default enough to hold the event)",
                         .range = RANGE_POSITIVE},
};

void generator_flags_place(option *flags)
{
    memcpy(flags, rows, sizeof rows);
}

static double or_zero(const option *flag)
{
    return flag->given ? flag->number : 0;
}

static bool configure(const generator_options *asked, vahydro_generator *generator, problem *why)
{
    const option *flags = asked->flags, *b = &flags[GENERATOR_IMPACT],
                 *class = &flags[GENERATOR_CENTRALITY];
    if (b->length > 2) {
        return fail(why, "--b takes one number or two, not '%s'", b->text);
    }
    if (class->given && class->length != 2) {
        return fail(why, "--centrality takes the two numbers LOW,HIGH, not '%s'", class->text);
    }
    bool is_trento = false;
    for (int which = GENERATOR_P; which <= GENERATOR_SIGMA; which++) {
        is_trento |= flags[which].given;
    }
    bool refused =
        vahydro_generator_set_system(generator, (vahydro_system)flags[GENERATOR_SYSTEM].choice) ||
        vahydro_generator_set_width(generator, flags[GENERATOR_WIDTH].number) ||
        vahydro_generator_set_seed(generator, asked->seed) ||
        vahydro_generator_set_grid(generator, (size_t)flags[GENERATOR_CELLS].integer,
                                   or_zero(asked->dx)) ||
        (b->given && vahydro_generator_set_impact(generator, b->list[0], b->list[b->length - 1])) ||
        (class->given &&
         vahydro_generator_set_centrality(generator, class->list[0], class->list[1])) ||
        (is_trento && vahydro_generator_set_trento(
                          generator, flags[GENERATOR_P].number, flags[GENERATOR_K].number,
                          flags[GENERATOR_D_MIN].number, or_zero(&flags[GENERATOR_SIGMA])));
    return !refused || fail(why, "glauber: %s", vahydro_generator_message(generator));
}

vahydro_generator *generator_create(const generator_options *asked, problem *why)
{
    vahydro_generator *generator = vahydro_generator_create();
    if (generator ? configure(asked, generator, why) : fail_for_memory(why)) {
        return generator;
    }
    vahydro_generator_free(generator);
    return NULL;
}

void generator_labels(const generator_options *asked, const vahydro_generator *generator,
                      double labels[LABELS])
{
    for (label which = LABEL_B; which <= LABEL_E5; which++) {
        labels[which] = vahydro_generator_observe(generator, (vahydro_generator_quantity)which);
    }
    labels[LABEL_SEED] = (double)asked->seed;
    labels[LABEL_CENTRALITY] = vahydro_generator_observe(generator, VAHYDRO_GENERATOR_CENTRALITY);
}
