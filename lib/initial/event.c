/* Drawing an event. The order of the random numbers is that of release 1.0, whose events stay. */
#include "initial/generator.h"

#include <math.h>
#include <stdlib.h>

/* Of the nuclei to collide, and of a collision to be in the class. */
enum { TRIES = 1000, CLASS_TRIES = 20000 };

static bool keeps_a_class(const vahydro_generator *generator)
{
    return generator->class_low > 0 || generator->class_high < 100;
}

/* A narrow class of the most central events needs finer ranks, and only small b. */
static bool keeps_the_top(const vahydro_generator *generator)
{
    return generator->class_high - generator->class_low < 0.5 - 1e-9 &&
           generator->class_high <= VHI_TOP_PERCENT;
}

static vahydro_status prepare(vahydro_generator *generator)
{
    vhi_model *model = &generator->model;
    if (keeps_a_class(generator) &&
        (generator->least_impact > 0 || isfinite(generator->most_impact))) {
        return vhi_fail(&generator->message, VAHYDRO_ERR_UNSUPPORTED,
                        "give a centrality class or the impact parameter, not both");
    }
    if (vhi_model_grain(model) > model->width) {
        return vhi_fail(&generator->message, VAHYDRO_ERR_UNSUPPORTED,
                        "a constituent of width %g fm is wider than its nucleon, of %g fm",
                        model->grain, model->width);
    }
    generator->is_fitted = generator->is_fitted || vhi_model_fit(model);
    if (!generator->is_fitted) {
        return vhi_fail(&generator->message, VAHYDRO_ERR_UNSUPPORTED,
                        "TRENTo's nucleons of width w = %g fm cannot have a cross section of %g "
                        "fm^2; it must be below 36 pi w^2, and 1 fm^2 is 10 mb%s",
                        model->width, vhi_model_cross_section(model),
                        model->constituents > 1 ? "; narrow constituents allow less" : "");
    }
    if (generator->has_class && !generator->ranking) {
        VHI_TRY(vhi_ranking_create(model, &generator->ranking, &generator->message));
    }
    return keeps_the_top(generator)
               ? vhi_ranking_refine(generator->ranking, model, &generator->message)
               : VAHYDRO_OK;
}

/* Evenly in the plane. */
static double draw_impact(const vahydro_generator *generator, vhi_random *random)
{
    const double low = generator->least_impact;
    const double high = fmin(keeps_the_top(generator) ? vhi_ranking_top_impact(generator->ranking)
                                                      : generator->most_impact,
                             vhi_model_impact_reach(&generator->model));
    if (low >= high) {
        return low;
    }
    const double hole = low / high * (low / high);
    return high * sqrt(hole + (1 - hole) * vhi_uniform(random));
}

static bool draw_collision(const vahydro_generator *generator, vhi_random *random,
                           vhi_nucleus pair[2], double *impact)
{
    for (int i = 0; i < TRIES; i++) {
        *impact = draw_impact(generator, random);
        vhi_draw_pair(&generator->model, random, pair);
        if (vhi_collide(&generator->model, *impact, random, pair)) {
            return true;
        }
    }
    return false;
}

static vahydro_status draw_in_class(vahydro_generator *generator, vhi_random *random,
                                    vhi_nucleus pair[2], double *impact, double *centrality)
{
    for (int i = 0; i < CLASS_TRIES; i++) {
        if (!draw_collision(generator, random, pair, impact)) {
            return vhi_fail(&generator->message, VAHYDRO_ADJUSTED,
                            "the nuclei missed each other %d times, so the event is empty", TRIES);
        }
        if (!generator->has_class) {
            return VAHYDRO_OK;
        }
        *centrality =
            vhi_centrality(generator->ranking, &generator->model, pair, keeps_the_top(generator));
        if (*centrality >= generator->class_low && *centrality < generator->class_high) {
            return VAHYDRO_OK;
        }
    }
    return vhi_fail(&generator->message, VAHYDRO_ERR_SOLVER,
                    "none of %d events has a centrality from %g to %g%%", CLASS_TRIES,
                    generator->class_low, generator->class_high);
}

static int count_participants(const vhi_nucleus pair[2])
{
    int count = 0;
    for (int side = 0; side < 2; side++) {
        for (int i = 0; i < pair[side].count; i++) {
            count += pair[side].nucleons[i].wounded;
        }
    }
    return count;
}

vahydro_status vahydro_generator_draw(vahydro_generator *generator, size_t number)
{
    VHI_NEED(generator);
    VHI_TRY(prepare(generator));
    const vhi_model *model = &generator->model;
    vhi_random random = {generator->seed};
    const uint64_t sequence = vhi_random_bits(&random);
    random.state = sequence + number;
    random.state = vhi_random_bits(&random);
    vhi_nucleus pair[2];
    double impact, centrality = NAN;
    const vahydro_status status = draw_in_class(generator, &random, pair, &impact, &centrality);
    VHI_TRY(status);

    const double spacing =
        generator->spacing > 0
            ? generator->spacing
            : fmin(model->width / model->system.cells_per_width, vhi_model_grain(model) / 2.5);
    vhi_thickness event;
    VHI_TRY(vhi_thickness_allocate(model, generator->cells, spacing, &event, &generator->message));
    free(generator->event.reduced);
    generator->event = event;
    double *figures = generator->figures;
    figures[VAHYDRO_GENERATOR_IMPACT] = impact;
    figures[VAHYDRO_GENERATOR_PARTICIPANTS] = status == VAHYDRO_OK ? count_participants(pair) : 0;
    figures[VAHYDRO_GENERATOR_MULT] = vhi_thickness_fill(model, pair, &event);
    figures[VAHYDRO_GENERATOR_CENTRALITY] = centrality;
    vhi_eccentricities(&event, &figures[VAHYDRO_GENERATOR_E2]);
    return status;
}
