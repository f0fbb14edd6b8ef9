#include "io/source.h"

#include <math.h>

vahydro_status vhi_require_open(vahydro_reader *reader)
{
    if (!reader->text.lines.buffer) {
        return vhi_fail(&reader->message, VAHYDRO_ERR_ORDER, "no file is open");
    }
    return reader->text.row.count > 0
               ? VAHYDRO_OK
               : vhi_fail(&reader->message, VAHYDRO_ERR_ORDER,
                          "this event has been read: call vahydro_reader_next_event");
}

vahydro_status vhi_no_memory(vahydro_reader *reader)
{
    return vhi_fail_at(&reader->text.lines, reader->text.lines.number, VAHYDRO_ERR_MEMORY,
                       "no memory for the grid");
}

bool vhi_states(const vahydro_reader *reader, const char *key)
{
    return vhi_note_find(reader->text.notes.first, key) != NULL;
}

bool vhi_agree(double a, double b)
{
    return fabs(a - b) <= 1e-5 * fabs(a);
}

vahydro_status vhi_settle_tau(vahydro_reader *reader, vhi_guess guess, double *tau)
{
    *tau = isnan(reader->tau) ? reader->given_tau : reader->tau;
    if (isnan(*tau) && guess == VHI_NEVER_GUESS) {
        return vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_ORDER,
                           "the input carries flow or stress but states no tau; give its time with "
                           "`tau0`");
    }
    if (isnan(*tau)) {
        *tau = reader->default_tau;
        reader->reading.took |= 1U << VAHYDRO_READER_DEFAULT_TAU;
    }
    if (isnan(*tau)) {
        return vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_ORDER,
                           "the input states no tau, and none was set");
    }
    if (!isnan(reader->given_tau) && !vhi_agree(*tau, reader->given_tau)) {
        return vhi_fail_at(&reader->text.lines, reader->tau_line, VAHYDRO_ERR_FORMAT,
                           "the file is at tau = %.15g fm, but tau0 = %.15g fm was given", *tau,
                           reader->given_tau);
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_choose_slices(vahydro_reader *reader, vhi_geometry *grid, size_t *first)
{
    size_t *slices = &grid->size[VAHYDRO_AXIS_ETA];
    *first = 0;
    reader->reading.slices = *slices;
    if (*slices > 0 && reader->middle_only) {
        *first = *slices / 2;
        const double eta = vhi_position(grid, VAHYDRO_AXIS_ETA, *first);
        vhi_remark(reader, "only the middle one of %zu slices in eta was read", *slices);
        if (!isnan(eta)) {
            vhi_describe(reader, "the slice at eta = %g", fabs(eta) < 1e-12 ? 0 : eta);
        }
        *slices = 0;
        grid->spacing[VAHYDRO_AXIS_ETA] = grid->origin[VAHYDRO_AXIS_ETA] = 0;
    } else if (*slices > 0 && reader->slice_limit > 0) {
        *first = reader->first_slice;
        if (*first >= *slices || reader->slice_limit > *slices - *first) {
            return vhi_fail_at(&reader->text.lines, reader->text.lines.number, VAHYDRO_ERR_DOMAIN,
                               "%zu slices from slice %zu on were asked for, but there are %zu",
                               reader->slice_limit, *first, *slices);
        }
        grid->origin[VAHYDRO_AXIS_ETA] = vhi_position(grid, VAHYDRO_AXIS_ETA, *first);
        *slices = reader->slice_limit;
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_make_fields(vahydro_reader *reader, const vhi_geometry *grid, double tau,
                               unsigned optional, vahydro_fields *fields)
{
    const unsigned planar = ~vhi_fields_of(VHI_GROUP_ETA);
    const unsigned set = VHI_BASIC_FIELDS | (vhi_has_eta(grid) ? optional : optional & planar);
    vahydro_status status = vhi_fields_reshape(fields, grid, set);
    status = status < 0 ? status : vahydro_fields_set_tau(fields, tau);
    if (status != VAHYDRO_OK) {
        return vhi_fail_at(&reader->text.lines, reader->text.lines.number, status, "%s",
                           fields->message.text);
    }
    for (size_t cell = 0; cell < vhi_cell_count(grid); cell++) {
        fields->values[VAHYDRO_FIELD_PL_OVER_E][cell] = NAN;
    }
    return VAHYDRO_OK;
}

double vhi_starting_pl(vahydro_reader *reader, double energy, double bulk)
{
    reader->reading.took |= (unsigned)(energy > 0) << VAHYDRO_READER_ANISOTROPY;
    return vhi_recipe_pl(&reader->recipe, &reader->medium, energy, bulk);
}

void vhi_finish_fields(vahydro_reader *reader, vahydro_fields *fields)
{
    unsigned *took = &reader->reading.took;
    const char *whence = *took >> VAHYDRO_READER_DEFAULT_TAU & 1 ? VHI_BY_DEFAULT
                         : isnan(reader->tau)                    ? VHI_AS_GIVEN
                                                                 : "from the file";
    const bool took_anisotropy = vhi_recipe_finish(&reader->recipe, &reader->medium, whence,
                                                   *took >> VAHYDRO_READER_ANISOTROPY & 1, fields,
                                                   &reader->reading.description);
    *took |= (unsigned)took_anisotropy << VAHYDRO_READER_ANISOTROPY;
}

const char *vahydro_reader_note(const vahydro_reader *reader, const char *key)
{
    const vhi_note *note = reader && key ? vhi_note_find(reader->text.notes.first, key) : NULL;
    return note ? note->value : "";
}

double vahydro_reader_number(const vahydro_reader *reader, const char *key)
{
    const char *note = vahydro_reader_note(reader, key);
    double value = NAN;
    const char *end = *note ? vhi_scan_number(&reader->text.powers, note, &value) : NULL;
    return end && !*end ? value : NAN;
}
