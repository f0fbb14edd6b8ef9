#include "initial/recipe.h"

#include "initial/generator.h"
#include "matter/medium.h"

#include <math.h>
#include <vahydro/rfunctions.h>

void vhi_recipe_set_xi(vhi_recipe *recipe, double xi)
{
    recipe->xi = xi;
    recipe->pl_over_pt = NAN;
    recipe->massless_pl = vahydro_pl_over_e(xi);
}

void vhi_recipe_set_ratio(vhi_recipe *recipe, double pl_over_pt)
{
    recipe->xi = NAN;
    recipe->pl_over_pt = pl_over_pt;
    recipe->massless_pl = pl_over_pt / (pl_over_pt + 2);
}

void vhi_recipe_fill(const vhi_recipe *recipe, const vahydro_medium *medium, size_t stride,
                     const double *thickness, vahydro_fields *fields, vhi_message *description)
{
    const vhi_geometry *grid = &fields->geometry;
    const double factor = recipe->norm / fields->tau;
    const size_t cells = grid->size[VAHYDRO_AXIS_X] * grid->size[VAHYDRO_AXIS_Y];
    double *energy = fields->values[VAHYDRO_FIELD_ENERGY];
    for (size_t k = 0; k < vhi_slice_count(grid); k++) {
        for (size_t i = 0; i < cells; i++) {
            double density = factor * thickness[i * stride + k];
            if (recipe->norm_gives_entropy) {
                density = vahydro_medium_energy_from_entropy(medium, density);
            }
            *energy++ = recipe->scale * density;
        }
    }
    vhi_add_clause(description,
                   recipe->norm_gives_entropy ? "s = norm T_R / tau with norm = %g"
                                              : "e = norm T_R / tau with norm = %g GeV",
                   recipe->norm);
}

double vhi_recipe_pl(const vhi_recipe *recipe, const vahydro_medium *medium, double energy,
                     double bulk)
{
    if (vhi_medium_is_conformal(medium)) {
        return recipe->massless_pl;
    }
    const double pl = isnan(recipe->xi)
                          ? vahydro_medium_pl_from_ratio(medium, energy, recipe->pl_over_pt)
                          : vahydro_medium_pl_from_xi(medium, energy, recipe->xi);
    return pl + 3 * recipe->massless_pl * bulk;
}

vahydro_status vhi_require_finite_energy(const vahydro_fields *fields, vhi_message *message)
{
    for (size_t cell = 0; cell < vhi_cell_count(&fields->geometry); cell++) {
        if (!isfinite(fields->values[VAHYDRO_FIELD_ENERGY][cell])) {
            return vhi_fail(message, VAHYDRO_ERR_FORMAT,
                            "with its factors, e is not finite in cell %s",
                            vhi_cell_name(&fields->geometry, cell).text);
        }
    }
    return VAHYDRO_OK;
}

bool vhi_recipe_finish(const vhi_recipe *recipe, const vahydro_medium *medium, const char *whence,
                       bool took_anisotropy, vahydro_fields *fields, vhi_message *description)
{
    const vhi_geometry *grid = &fields->geometry;
    const double *energy = fields->values[VAHYDRO_FIELD_ENERGY];
    const double *bulk = fields->values[VAHYDRO_FIELD_BULK_OVER_E];
    double *pl = fields->values[VAHYDRO_FIELD_PL_OVER_E];
    const double in_vacuum = vhi_recipe_pl(recipe, medium, 0, 0);
    for (size_t cell = 0; cell < vhi_cell_count(grid); cell++) {
        if (isnan(pl[cell])) {
            took_anisotropy |= energy[cell] > 0;
            pl[cell] = energy[cell] > 0
                           ? vhi_recipe_pl(recipe, medium, energy[cell], bulk ? bulk[cell] : 0)
                           : in_vacuum;
        }
    }
    fields->has_p_long = true;
    vhi_add_clause(description, "%s cells of %g x %g fm", vhi_shape_name(grid).text,
                   grid->spacing[VAHYDRO_AXIS_X], grid->spacing[VAHYDRO_AXIS_Y]);
    if (vhi_has_eta(grid)) {
        vhi_add_clause(description, "its slices are %g apart", grid->spacing[VAHYDRO_AXIS_ETA]);
    }
    vhi_add_clause(description, "tau = %g fm, %s", fields->tau, whence);
    if (took_anisotropy) {
        vhi_add_clause(description, "P_L from %s = %g", isnan(recipe->xi) ? "P_L/P_T" : "xi",
                       isnan(recipe->xi) ? recipe->pl_over_pt : recipe->xi);
    }
    if (recipe->scale != 1) {
        vhi_add_clause(description, "energy and stress scaled by %g", recipe->scale);
    }
    return took_anisotropy;
}

vahydro_status vhi_generated_fields(const vahydro_generator *generator, const vhi_recipe *recipe,
                                    const vahydro_medium *medium, double tau, const char *whence,
                                    vahydro_fields *fields, vhi_message *description)
{
    const vhi_thickness *event = &generator->event;
    VHI_TRY(vahydro_fields_set_grid(fields, event->cells, event->cells, event->spacing,
                                    event->spacing));
    VHI_TRY(vahydro_fields_set_tau(fields, tau));
    vhi_message_format(description, VHI_GENERATED);
    vhi_recipe_fill(recipe, medium, 1, event->reduced, fields, description);
    VHI_TRY(vhi_require_finite_energy(fields, &fields->message));
    for (size_t cell = 0; cell < event->cells * event->cells; cell++) {
        fields->values[VAHYDRO_FIELD_PL_OVER_E][cell] = NAN;
    }
    vhi_recipe_finish(recipe, medium, whence, false, fields, description);
    return VAHYDRO_OK;
}
