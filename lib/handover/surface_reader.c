/* Freeze-out surfaces in the format of iS3D, a piece at a time. */
#include "handover/surface_rows.h"
#include "io/source.h"

#include <math.h>

static vahydro_status check_row(vhi_document *text)
{
    const vhi_row *row = &text->row;
    if (row->count == VHI_SMASH_COLUMNS) {
        return vhi_malformed(&text->lines,
                             "27 columns make a surface for the SMASH sampler, which lacks e and "
                             "P; this needs the 20 columns of iS3D's format");
    }
    VHI_TRY(vhi_require_numbers(text, VHI_IS3D_COLUMNS));
    for (int column = 0; column < VHI_IS3D_COLUMNS; column++) {
        if (fabs(row->value[column]) > 1e30) {
            return vhi_malformed(&text->lines, "%g in column %d is too large", row->value[column],
                                 column + 1);
        }
    }
    const double tau = row->value[0], energy = row->value[11], temperature = row->value[12];
    if (tau < 1e-30 || energy <= 0 || temperature <= 0) {
        return vhi_malformed(&text->lines,
                             "tau, e and T, in columns 1, 12 and 13 of a surface, must be "
                             "positive, but are %g, %g and %g",
                             tau, energy, temperature);
    }
    if (temperature < 0.25 || temperature > VHI_IMPLAUSIBLE_TEMPERATURE) {
        return vhi_malformed(&text->lines,
                             "T = %g looks like %s, but a surface has T in 1/fm, and e, P and the "
                             "stress in 1/fm^4",
                             temperature, temperature < 1 ? "GeV" : "MeV");
    }
    return VAHYDRO_OK;
}

static vahydro_status read_rows(vhi_document *text, size_t count, vahydro_surface_element *elements,
                                size_t *rows)
{
    for (; *rows < count && text->row.count > 0; ++*rows) {
        VHI_TRY(check_row(text));
        elements[*rows] = vhi_element_from_is3d(text->row.value);
        VHI_TRY(vhi_next_row(text));
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_read_surface(vahydro_reader *reader, size_t count,
                                           vahydro_surface_element *elements, size_t *rows)
{
    VHI_NEED_NAMED(reader, rows && (count == 0 || elements), "elements or rows");
    *rows = 0;
    VHI_TRY(vhi_require_open(reader));
    const vahydro_status status = read_rows(&reader->text, count, elements, rows);
    if (status < 0 || *rows < count) {
        vhi_lines_close(&reader->text.lines);
    }
    return status;
}
