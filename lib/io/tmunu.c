/* T^{mu nu} itself, as IP-Glasma and KoMPoST write it. */
#include "io/formats.h"
#include "io/lab_frame.h"
#include "matching/frame.h"

#include <math.h>

/* IP-Glasma gives a cell's indices, and KoMPoST its position and 16 diagnostics. */
enum { INDEXED_COLUMNS = 12 };

typedef struct tensor_file {
    lab_account account; /* first, as the conversion takes the context for it */
    size_t columns;
    double step[VHI_AXES]; /* that a unit in the first two columns stands for */
    double lab_energy, frameless_energy;
} tensor_file;

/* The tensor over T^{tau tau}. Its components off the diagonal are written with a minus sign. */
static vahydro_currents unpack(const double *values)
{
    static const int order[LAB_COMPONENTS][2] = {
        {LAB_TIME, LAB_TIME}, {LAB_X, LAB_X},    {LAB_Y, LAB_Y}, {LAB_Z, LAB_Z}, {LAB_TIME, LAB_X},
        {LAB_TIME, LAB_Y},    {LAB_TIME, LAB_Z}, {LAB_X, LAB_Y}, {LAB_Y, LAB_Z}, {LAB_X, LAB_Z}};
    vahydro_currents lab = {0};
    for (int k = 0; k < LAB_COMPONENTS; k++) {
        const int mu = order[k][0], nu = order[k][1];
        lab.stress[lab_index(mu, nu)] = (mu == nu ? values[k] : -values[k]) / values[0];
    }
    return lab;
}

/* Splits a tensor into e, u and pi. False if it has no rest frame. */
static bool match(const double *values, lab_cell *cell)
{
    const vahydro_currents lab = unpack(values);
    double u[LAB_DIMENSIONS];
    if (vhi_landau_velocity(1, &lab, u) != VAHYDRO_OK) {
        return false;
    }
    const double *t = lab.stress;
    const double e = t[0] - (t[1] * u[LAB_X] + t[2] * u[LAB_Y] + t[3] * u[LAB_Z]) / u[LAB_TIME];
    if (!isgreater(e, 0)) {
        return false;
    }
    cell->energy *= e;
    for (int mu = 0; mu < LAB_DIMENSIONS; mu++) {
        cell->u[mu] = u[mu];
        for (int nu = mu; nu < LAB_DIMENSIONS; nu++) {
            const double metric = mu != nu ? 0 : mu == LAB_TIME ? 1 : -1;
            const int k = lab_index(mu, nu);
            cell->shear[k] = t[k] / e - (4 * u[mu] * u[nu] - metric) / 3;
        }
    }
    return true;
}

static vahydro_status read_row(vahydro_reader *reader, void *context,
                               double position[VHI_MOST_AXES], void *kept)
{
    tensor_file *file = context;
    vhi_document *text = &reader->text;
    const double *row = text->row.value;
    VHI_TRY(vhi_require_columns(text, file->columns));
    for (size_t k = 0; k < INDEXED_COLUMNS; k++) {
        VHI_TRY(vhi_row_require_number(&text->row, &text->lines, k));
    }
    for (int axis = 0; axis < VHI_AXES; axis++) {
        if (file->columns == INDEXED_COLUMNS && (row[axis] < 0 || row[axis] != floor(row[axis]))) {
            return vhi_malformed(&text->lines,
                                 "%g in column %d is not the index of a cell; MUSIC's Gubser start "
                                 "needs `format = music-gubser`",
                                 row[axis], axis + 1);
        }
        position[axis] = row[axis] * file->step[axis];
    }
    lab_cell *cell = kept;
    /* KoMPoST's linear response can leave a dilute cell with a negative energy. */
    *cell = (lab_cell){.energy = fmax(row[2], 0)};
    const bool has_frame = row[2] > 0 && match(row + 2, cell);
    file->lab_energy += fabs(row[2]);
    file->frameless_energy += has_frame ? 0 : fabs(row[2]);
    return vhi_complete_lab_cell(reader, cell);
}

static vahydro_status find_steps(vahydro_reader *reader, double step[VHI_AXES])
{
    vhi_stated dx, dy;
    VHI_TRY(vhi_stated_number(&reader->text, "dx", &dx));
    VHI_TRY(vhi_stated_number(&reader->text, "dy", &dy));
    step[VAHYDRO_AXIS_X] = isnan(dx.value) ? reader->given_spacing : dx.value;
    step[VAHYDRO_AXIS_Y] = isnan(dy.value) ? step[VAHYDRO_AXIS_X] : dy.value;
    if (!isgreater(step[VAHYDRO_AXIS_X] * step[VAHYDRO_AXIS_Y], 0)) {
        return vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_ORDER,
                           "the rows hold indices, and the header no cell size; give `dx`");
    }
    return VAHYDRO_OK;
}

static vahydro_status report_frameless(vahydro_reader *reader, const tensor_file *file)
{
    const double share = file->frameless_energy > 0 ? file->frameless_energy / file->lab_energy : 0;
    if (share > 0.5) {
        return vhi_malformed(&reader->text.lines,
                             "T^{mu nu} has no rest frame in %.3g%% of the energy; the columns are "
                             "not those of this format",
                             100 * share);
    }
    if (share > 0) {
        vhi_remark(reader,
                   "cells with no rest frame, %.3g%% of the energy, were put at rest, or emptied "
                   "if negative",
                   100 * share);
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_read_tmunu(vahydro_reader *reader, vahydro_fields *fields)
{
    tensor_file file = {
        .account.stress = LAB_TRACELESS, .columns = reader->text.row.count, .step = {1, 1}};
    const bool indexed = file.columns == INDEXED_COLUMNS;
    if (!indexed && file.columns != VHI_KOMPOST_COLUMNS) {
        return vhi_malformed(&reader->text.lines,
                             "expected the 12 columns of IP-Glasma's T^{mu nu} or the 28 of "
                             "KoMPoST's, but found %zu",
                             file.columns);
    }
    VHI_TRY(vhi_settle_tau(reader, VHI_NEVER_GUESS, &file.account.tau));
    VHI_TRY(indexed ? find_steps(reader, file.step) : VAHYDRO_OK);
    vhi_describe(reader, "%s, and T^{mu nu} in GeV/fm^3",
                 indexed ? "IP-Glasma's 12 columns of the indices along x and y"
                         : "KoMPoST's 28 columns of x, y");
    vhi_cell_format format = vhi_lab_format(reader, &file.account);
    format.read = read_row;
    VHI_TRY(vhi_read_cells(reader, &format, fields));
    vhi_geometry *grid = &fields->geometry;
    for (int axis = 0; indexed && axis < VHI_AXES; axis++) {
        grid->origin[axis] = -floor((double)grid->size[axis] / 2) * grid->spacing[axis];
    }
    VHI_TRY(report_frameless(reader, &file));
    vhi_report_changes(reader, &file.account);
    return VAHYDRO_OK;
}
