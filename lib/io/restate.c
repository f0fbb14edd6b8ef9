#include "io/restate.h"

#include "io/table.h"

#include <math.h>
#include <string.h>

/* The stress over e is kept, so Pi takes up a change in P/e. */
static void convert(vahydro_reader *reader, void *context, const void *kept, bool has_eta,
                    double field[VHI_MOST_FIELDS])
{
    vhi_restatement *changes = context;
    memcpy(field, kept, VHI_MOST_FIELDS * sizeof *field);
    const double before = field[VAHYDRO_FIELD_ENERGY];
    const double after = field[VAHYDRO_FIELD_ENERGY] = reader->recipe.scale * before;
    if (after == 0 || isinf(after)) {
        return;
    }
    for (int k = 0; !has_eta && k < VHI_MOST_FIELDS; k++) {
        if (vhi_field_forms[k].group == VHI_GROUP_ETA) {
            changes->largest_along_eta = fmax(changes->largest_along_eta, fabs(field[k]));
        }
    }
    double *bulk = &field[VAHYDRO_FIELD_BULK_OVER_E];
    if (vhi_medium_is_conformal(&reader->medium)) {
        changes->largest_bulk = fmax(changes->largest_bulk, fabs(*bulk));
    } else if (!isnan(field[VAHYDRO_FIELD_PL_OVER_E])) {
        const double shift = vhi_pressure_over_energy(changes->origin, before) -
                             vhi_pressure_over_energy(&reader->medium, after);
        if (fabs(shift) > 1e-12) {
            *bulk += shift;
            changes->largest_shift = fmax(changes->largest_shift, fabs(shift));
        }
    }
}

vhi_cell_format vhi_restating_format(const vahydro_reader *reader, unsigned given,
                                     vhi_restatement *changes)
{
    const unsigned bulk = VHI_FIELD_BIT(VAHYDRO_FIELD_BULK_OVER_E);
    unsigned optional = given & VHI_FIELD_BIT(VAHYDRO_FIELD_PL_OVER_E) ? given | bulk : given;
    optional &= vhi_medium_is_conformal(&reader->medium) ? ~bulk : ~0U;
    return (vhi_cell_format){.size_keys = {"nx", "ny", "neta"},
                             .optional = optional,
                             .width = VHI_MOST_FIELDS,
                             .context = changes,
                             .convert = convert};
}

void vhi_report_restatement(vahydro_reader *reader, const vhi_restatement *changes)
{
    if (changes->largest_bulk > 0) {
        vhi_remark(reader, "Pi/e (up to %.2g) was dropped, as the medium is conformal",
                   changes->largest_bulk);
    }
    if (changes->largest_along_eta > 0) {
        vhi_remark(reader, "uz and W/e (up to %.2g) were dropped, as the state is boost-invariant",
                   changes->largest_along_eta);
    }
    if (changes->largest_shift > 0) {
        vhi_remark(reader,
                   "P/e is not what it was, so Pi/e changed by up to %.2g to keep the stress",
                   changes->largest_shift);
    }
}

vahydro_status vhi_convert_fields(vahydro_reader *reader, const vahydro_medium *origin,
                                  const vahydro_fields *source, vahydro_fields *fields)
{
    vhi_restatement changes = {.origin = origin};
    vhi_cell_format format = vhi_restating_format(reader, vhi_stored_fields(source), &changes);
    vhi_geometry grid = source->geometry;
    size_t first = 0;
    VHI_TRY(vhi_settle_tau(reader, VHI_DEFAULT_SERVES, &format.tau));
    vhi_describe(reader, "fields with x running fastest, and e in GeV/fm^3");
    VHI_TRY(vhi_choose_slices(reader, &grid, &first));
    VHI_TRY(vhi_make_fields(reader, &grid, format.tau, format.optional, fields));
    first *= grid.size[VAHYDRO_AXIS_X] * grid.size[VAHYDRO_AXIS_Y];
    for (size_t cell = 0; cell < vhi_cell_count(&grid); cell++) {
        double kept[VHI_MOST_FIELDS];
        for (int k = 0; k < VHI_MOST_FIELDS; k++) {
            kept[k] = source->values[k] ? source->values[k][first + cell] : 0;
        }
        kept[VAHYDRO_FIELD_PL_OVER_E] = vhi_whole_pl(origin, source, first + cell);
        vhi_store_cell(reader, &format, kept, cell, fields);
    }
    vhi_report_restatement(reader, &changes);
    return VAHYDRO_OK;
}
