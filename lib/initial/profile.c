/* Spreads a boost-invariant start along eta. */
#include "fields/fields.h"
#include "initial/generator.h"
#include "matter/medium.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct vahydro_profile {
    size_t neta, first, slices;
    double deta, half_width, flank, tilt;
    vahydro_medium medium;
    vhi_message message;
};

/* This many widths down a flank, the energy density is 1e-87 of the plateau's, and taken as none.
 */
static const double flank_end = 20;

vahydro_profile *vahydro_profile_create(void)
{
    vahydro_profile *profile = malloc(sizeof *profile);
    if (profile) {
        *profile = (vahydro_profile){.neta = 41,
                                     .slices = 41,
                                     .deta = 0.3,
                                     .half_width = 1.5,
                                     .flank = 1,
                                     .medium = vhi_medium_default()};
    }
    return profile;
}

void vahydro_profile_free(vahydro_profile *profile)
{
    if (profile) {
        vhi_medium_release(&profile->medium);
        free(profile);
    }
}

const char *vahydro_profile_message(const vahydro_profile *profile)
{
    return VHI_MESSAGE_OF(profile);
}

vahydro_status vahydro_profile_set_grid(vahydro_profile *profile, size_t neta, double deta)
{
    VHI_NEED(profile);
    VHI_TRY(vhi_require_range(&profile->message, "the number of slices", (double)neta, 1,
                              VAHYDRO_MAX_CELLS_3D));
    VHI_TRY(vhi_require_range(&profile->message, "deta", deta, 1e-100, 1e100));
    profile->first = 0;
    profile->slices = profile->neta = neta;
    profile->deta = deta;
    return VAHYDRO_OK;
}

vahydro_status vahydro_profile_set_slices(vahydro_profile *profile, size_t first, size_t slices)
{
    VHI_NEED(profile);
    slices = slices == 0 ? profile->neta : slices;
    if (first >= profile->neta || slices > profile->neta - first) {
        return vhi_fail(&profile->message, VAHYDRO_ERR_DOMAIN,
                        "%zu slices from index %zu on are no part of the grid's %zu", slices, first,
                        profile->neta);
    }
    profile->first = first;
    profile->slices = slices;
    return VAHYDRO_OK;
}

vahydro_status vahydro_profile_set_plateau(vahydro_profile *profile, double half_width,
                                           double flank)
{
    VHI_NEED(profile);
    VHI_TRY(
        vhi_require_range(&profile->message, "the plateau's half width", half_width, 0, INFINITY));
    VHI_TRY(vhi_require_positive(&profile->message, "the width of the flanks", flank));
    profile->half_width = half_width;
    profile->flank = flank;
    return VAHYDRO_OK;
}

vahydro_status vahydro_profile_set_tilt(vahydro_profile *profile, double tilt)
{
    VHI_NEED(profile);
    VHI_TRY(vhi_require_range(&profile->message, "the tilt", tilt, -100, 100));
    profile->tilt = tilt;
    return VAHYDRO_OK;
}

vahydro_status vahydro_profile_set_medium(vahydro_profile *profile, const vahydro_medium *medium)
{
    return profile ? vhi_medium_copy(&profile->medium, medium, &profile->message)
                   : VAHYDRO_ERR_NULL;
}

/* Of a slice among those that are filled. */
static double eta_of(const vahydro_profile *profile, size_t slice)
{
    return ((double)(profile->first + slice) - (double)(profile->neta - 1) / 2) * profile->deta;
}

static double height_at(const vahydro_profile *profile, double eta)
{
    const double beyond = fmax(fabs(eta) - profile->half_width, 0);
    if (beyond / flank_end >= profile->flank) {
        return 0;
    }
    return exp(-0.5 * (beyond / profile->flank) * (beyond / profile->flank));
}

static vahydro_status check_tilt(vahydro_profile *profile, const vhi_geometry *plane,
                                 const vahydro_generator *generator)
{
    const size_t cells = vahydro_generator_cells(generator), side = plane->size[VAHYDRO_AXIS_X];
    if (cells == 0) {
        return vhi_fail(&profile->message, generator ? VAHYDRO_ERR_ORDER : VAHYDRO_ERR_NULL,
                        "a tilt needs an event of the generator, which knows the two nuclei");
    }
    if (side != plane->size[VAHYDRO_AXIS_Y] || side < cells || (side - cells) % 2 != 0 ||
        plane->spacing[VAHYDRO_AXIS_X] != generator->event.spacing) {
        return vhi_fail(&profile->message, VAHYDRO_ERR_DOMAIN,
                        "the start's grid is not the generator's, of %zu x %zu cells of %g fm",
                        cells, cells, generator->event.spacing);
    }
    return VAHYDRO_OK;
}

/* In a cell of a grid that may have been padded to this side. */
static double asymmetry_at(const vhi_thickness *event, size_t side, size_t cell)
{
    const size_t pad = (side - event->cells) / 2, i = cell % side - pad, j = cell / side - pad;
    return i < event->cells && j < event->cells ? event->asymmetry[i + event->cells * j] : 0;
}

/* Scales the energy density of one cell of the plane in every slice, which starts as a copy. */
static void shape_column(const vahydro_profile *profile, const double *heights, double asymmetry,
                         size_t cell, size_t plane_cells, const vahydro_fields *spread)
{
    double *const *values = spread->values;
    static const vahydro_field stresses[] = {VAHYDRO_FIELD_PL_OVER_E, VAHYDRO_FIELD_PIXX_OVER_E,
                                             VAHYDRO_FIELD_PIXY_OVER_E, VAHYDRO_FIELD_BULK_OVER_E};
    const vahydro_medium *medium = &profile->medium;
    const double energy = values[VAHYDRO_FIELD_ENERGY][cell];
    const bool softens = !vhi_medium_is_conformal(medium);
    const double pressure = softens ? vahydro_medium_pressure(medium, energy) : 0;
    for (size_t slice = 0; slice < profile->slices; slice++, cell += plane_cells) {
        const double lean = fmax(-1, fmin(profile->tilt * eta_of(profile, slice), 1));
        const double factor = heights[slice] * (1 + lean * asymmetry);
        values[VAHYDRO_FIELD_ENERGY][cell] = factor * energy;
        if (factor != 1 && factor * pressure > 0) {
            const double ratio =
                vahydro_medium_pressure(medium, factor * energy) / (factor * pressure);
            /* A P_L that was never set stands for isotropy, and stays so. */
            for (size_t i = !spread->has_p_long; i < sizeof stresses / sizeof *stresses; i++) {
                if (values[stresses[i]]) {
                    values[stresses[i]][cell] *= ratio;
                }
            }
        }
    }
}

static void fill(const vahydro_profile *profile, const vahydro_fields *start,
                 const vahydro_generator *generator, double *heights, vahydro_fields *spread)
{
    const size_t cells = vhi_cell_count(&start->geometry);
    for (size_t slice = 0; slice < profile->slices; slice++) {
        heights[slice] = height_at(profile, eta_of(profile, slice));
        for (int field = 0; field < VHI_MOST_FIELDS; field++) {
            if (start->values[field]) {
                memcpy(spread->values[field] + slice * cells, start->values[field],
                       cells * sizeof(double));
            }
        }
    }
    spread->has_p_long = start->has_p_long;
    const size_t side = start->geometry.size[VAHYDRO_AXIS_X];
    for (size_t cell = 0; cell < cells; cell++) {
        if (start->values[VAHYDRO_FIELD_ENERGY][cell] > 0) {
            const double asymmetry =
                profile->tilt != 0 ? asymmetry_at(&generator->event, side, cell) : 0;
            shape_column(profile, heights, asymmetry, cell, cells, spread);
        }
    }
    spread->tau = start->tau;
}

static vahydro_status allocate(vahydro_profile *profile, const vahydro_fields *start,
                               vahydro_fields *spread)
{
    vhi_geometry geometry = start->geometry;
    geometry.size[VAHYDRO_AXIS_ETA] = profile->slices;
    geometry.spacing[VAHYDRO_AXIS_ETA] = profile->deta;
    geometry.origin[VAHYDRO_AXIS_ETA] = eta_of(profile, 0);
    const vahydro_status status = vhi_fields_reshape(spread, &geometry, vhi_stored_fields(start));
    if (status != VAHYDRO_OK) {
        profile->message = spread->message;
    }
    return status;
}

vahydro_status vahydro_profile_spread(vahydro_profile *profile, const vahydro_fields *start,
                                      const vahydro_generator *generator, vahydro_fields *fields)
{
    VHI_NEED(profile);
    if (!start || !fields) {
        return vhi_fail(&profile->message, VAHYDRO_ERR_NULL, "the start or the fields are NULL");
    }
    if (vhi_cell_count(&start->geometry) == 0 || vhi_has_eta(&start->geometry)) {
        return vhi_fail(&profile->message, VAHYDRO_ERR_ORDER,
                        "the start has no grid, or an axis eta already");
    }
    VHI_TRY(profile->tilt != 0 ? check_tilt(profile, &start->geometry, generator) : VAHYDRO_OK);
    vahydro_fields *spread = vahydro_fields_create();
    double *heights = malloc(profile->slices * sizeof *heights);
    const vahydro_status status =
        spread && heights
            ? allocate(profile, start, spread)
            : vhi_fail(&profile->message, VAHYDRO_ERR_MEMORY, "no memory for the slices");
    if (status == VAHYDRO_OK) {
        fill(profile, start, generator, heights, spread);
        const vahydro_fields old = *fields;
        *fields = *spread;
        *spread = old;
    }
    free(heights);
    vahydro_fields_free(spread);
    return status;
}
