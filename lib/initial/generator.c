/* The generator's settings, and what it tells of its event. */
#include "initial/generator.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

vahydro_generator *vahydro_generator_create(void)
{
    vahydro_generator *generator = malloc(sizeof *generator);
    if (generator) {
        *generator = (vahydro_generator){.model = {.system = vhi_system_of(VAHYDRO_SYSTEM_PB_PB),
                                                   .width = 0.5,
                                                   .k = 1,
                                                   .power = 1,
                                                   .constituents = 1},
                                         .seed = 1,
                                         .most_impact = INFINITY,
                                         .class_high = 100};
    }
    return generator;
}

void vahydro_generator_free(vahydro_generator *generator)
{
    if (generator) {
        vhi_ranking_free(generator->ranking);
        vhi_system_release(&generator->model.system);
        free(generator->event.reduced);
        free(generator);
    }
}

const char *vahydro_generator_message(const vahydro_generator *generator)
{
    return VHI_MESSAGE_OF(generator);
}

/* The model, for a setter to change. */
static vhi_model *new_model(vahydro_generator *generator)
{
    vhi_ranking_free(generator->ranking);
    generator->ranking = NULL;
    generator->is_fitted = false;
    return &generator->model;
}

vahydro_status vahydro_generator_set_system(vahydro_generator *generator, vahydro_system system)
{
    VHI_NEED(generator);
    VHI_TRY(vhi_require_range(&generator->message, "the system", (int)system, 0, VHI_SYSTEMS - 1));
    vhi_system_release(&generator->model.system);
    new_model(generator)->system = vhi_system_of(system);
    return VAHYDRO_OK;
}

vahydro_status vhi_generator_set_nuclide(vahydro_generator *generator, vahydro_side side,
                                         const vhi_nuclide *nuclide)
{
    const vahydro_status status = vhi_require_range(&generator->message, "the side", side, 0, 1);
    if (status == VAHYDRO_OK) {
        vhi_system_replace(&new_model(generator)->system, (int)side, nuclide);
    } else {
        free(nuclide->positions);
    }
    return status;
}

vahydro_status vahydro_generator_set_sqrt_s(vahydro_generator *generator, double sqrt_s)
{
    VHI_NEED(generator);
    VHI_TRY(vhi_require_range(&generator->message, "sqrt(s) in GeV", sqrt_s, 15, 1e5));
    new_model(generator)->by_energy = 2.5 + 0.0146 * pow(2 * log(sqrt_s), 2); /* TGlauberMC's fit */
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_constituents(vahydro_generator *generator, int constituents,
                                                  double width)
{
    VHI_NEED(generator);
    VHI_TRY(vhi_require_range(&generator->message, "the number of constituents", constituents, 1,
                              VHI_MOST_CONSTITUENTS));
    VHI_TRY(vhi_require_range(&generator->message, "the constituents' width", width, 0.01, 1e100));
    vhi_model *model = new_model(generator);
    model->is_trento = true;
    model->constituents = constituents;
    model->grain = width;
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_power(vahydro_generator *generator, double q)
{
    VHI_NEED(generator);
    VHI_TRY(vhi_require_range(&generator->message, "q", q, 0.1, 10));
    new_model(generator)->power = q;
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_width(vahydro_generator *generator, double width)
{
    VHI_NEED(generator);
    VHI_TRY(vhi_require_range(&generator->message, "the width", width, 1e-100, 1e100));
    new_model(generator)->width = width;
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_trento(vahydro_generator *generator, double p, double k,
                                            double d_min, double cross_section)
{
    VHI_NEED(generator);
    vhi_message *message = &generator->message;
    VHI_TRY(vhi_require_range(message, "p", p, -100, 100));
    VHI_TRY(vhi_require_range(message, "k", k, 0.01, 1e6));
    VHI_TRY(vhi_require_range(message, "d_min", d_min, 0, 1.75));
    if (cross_section != 0) {
        VHI_TRY(vhi_require_range(message, "the cross section (fm^2)", cross_section, 0.01, 100));
    }
    vhi_model *model = new_model(generator);
    model->is_trento = true;
    model->p = p;
    model->k = k;
    model->d_min = d_min;
    model->cross_section = cross_section;
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_seed(vahydro_generator *generator, size_t seed)
{
    VHI_NEED(generator);
    generator->seed = seed;
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_impact(vahydro_generator *generator, double low, double high)
{
    VHI_NEED(generator);
    VHI_TRY(vhi_require_range(&generator->message, "the impact parameter", low, 0, 1e100));
    VHI_TRY(vhi_require_range(&generator->message, "the largest impact parameter", high, low,
                              INFINITY));
    generator->least_impact = low;
    generator->most_impact = high;
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_centrality(vahydro_generator *generator, double low,
                                                double high)
{
    VHI_NEED(generator);
    vhi_message *message = &generator->message;
    VHI_TRY(vhi_require_range(message, "the class's lower edge (%)", low, 0, 99.9));
    VHI_TRY(vhi_require_range(message, "the class's upper edge (%)", high, low + 0.1 - 1e-12, 100));
    generator->has_class = true;
    generator->class_low = low;
    generator->class_high = high;
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_grid(vahydro_generator *generator, size_t cells,
                                          double spacing)
{
    VHI_NEED(generator);
    if (spacing != 0) {
        VHI_TRY(vhi_require_range(&generator->message, "the cell size", spacing, 1e-100, 1e100));
    }
    generator->cells = cells;
    generator->spacing = spacing;
    return VAHYDRO_OK;
}

size_t vahydro_generator_cells(const vahydro_generator *generator)
{
    return generator ? generator->event.cells : 0;
}

double vahydro_generator_spacing(const vahydro_generator *generator)
{
    return vahydro_generator_cells(generator) > 0 ? generator->event.spacing : NAN;
}

double vahydro_generator_observe(const vahydro_generator *generator,
                                 vahydro_generator_quantity quantity)
{
    const bool known =
        vahydro_generator_cells(generator) > 0 && (unsigned)quantity < VHI_EVENT_FIGURES;
    return known ? generator->figures[quantity] : NAN;
}

vahydro_status vahydro_generator_get_thickness(const vahydro_generator *generator, size_t count,
                                               double *thickness)
{
    VHI_NEED(generator && thickness);
    const size_t side = generator->event.cells;
    if (side == 0 || count != side * side) {
        return side == 0 ? VAHYDRO_ERR_ORDER : VAHYDRO_ERR_DOMAIN;
    }
    memcpy(thickness, generator->event.reduced, count * sizeof *thickness);
    return VAHYDRO_OK;
}
