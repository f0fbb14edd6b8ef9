/* The rows that MUSIC reads: IP-Glasma's and KoMPoST's, and its own Gubser start. */
#include "io/formats.h"
#include "io/lab_frame.h"

#include <math.h>

enum { FLOW_COLUMNS = 11, SHEAR_COLUMNS = 18, BULK_COLUMNS = 19, GUBSER_COLUMNS = 12 };

/* The columns after eta, x and y. */
enum { POSITIONS = 3, ENERGY = 0, U = 1, SHEAR = 5, BULK = 15 };

static vahydro_status unpack(vahydro_reader *reader, const lab_account *account,
                             const double *values, lab_cell *cell)
{
    *cell = (lab_cell){.energy = values[ENERGY]};
    if (cell->energy <= 0) {
        return vhi_complete_lab_cell(reader, cell);
    }
    const bool has_stress = account->stress != LAB_FLOW_ONLY;
    const double scale[LAB_DIMENSIONS] = {1, 1, 1, has_stress ? account->tau : 0};
    for (int mu = 0; mu < LAB_DIMENSIONS; mu++) {
        cell->u[mu] = values[U + mu] * scale[mu];
        for (int nu = mu; has_stress && nu < LAB_DIMENSIONS; nu++) {
            const int k = lab_index(mu, nu);
            cell->shear[k] =
                values[SHEAR + k] * scale[mu] * scale[nu] * VAHYDRO_HBARC / cell->energy;
        }
    }
    cell->bulk = account->stress == LAB_WITH_BULK ? values[BULK] / cell->energy : 0;
    VHI_TRY(vhi_complete_lab_cell(reader, cell));
    if (fabs(values[U] / cell->u[LAB_TIME] - 1) >= 0.01) {
        return vhi_malformed(&reader->text.lines,
                             "u^tau = %g, but columns 6 to %d make it %g at tau = %g fm; the "
                             "columns or the time are wrong",
                             values[U], 7 + has_stress, cell->u[LAB_TIME], account->tau);
    }
    return VAHYDRO_OK;
}

static vahydro_status read_row(vahydro_reader *reader, void *context,
                               double position[VHI_MOST_AXES], void *kept)
{
    static const size_t columns[] = {[LAB_FLOW_ONLY] = FLOW_COLUMNS,
                                     [LAB_TRACELESS] = SHEAR_COLUMNS,
                                     [LAB_WITH_BULK] = BULK_COLUMNS};
    const lab_account *account = context;
    const double *row = reader->text.row.value;
    VHI_TRY(vhi_require_numbers(&reader->text, columns[account->stress]));
    position[VAHYDRO_AXIS_ETA] = row[0];
    position[VAHYDRO_AXIS_X] = row[1];
    position[VAHYDRO_AXIS_Y] = row[2];
    return unpack(reader, account, row + POSITIONS, kept);
}

vahydro_status vhi_read_music(vahydro_reader *reader, vahydro_fields *fields)
{
    static const char *const content[] = {
        [LAB_FLOW_ONLY] = "e in GeV/fm^3, and u",
        [LAB_TRACELESS] = "e in GeV/fm^3, u, and pi in fm^-4 about P = e/3",
        [LAB_WITH_BULK] = "e in GeV/fm^3, u, pi in fm^-4, and Pi in GeV/fm^3"};
    const size_t columns = reader->text.row.count;
    if (columns != FLOW_COLUMNS && columns != SHEAR_COLUMNS && columns != BULK_COLUMNS) {
        return vhi_malformed(&reader->text.lines,
                             "expected 18 columns, as IP-Glasma writes for MUSIC, or 11 or 19, but "
                             "found %zu",
                             columns);
    }
    lab_account account = {.stress = columns == FLOW_COLUMNS    ? LAB_FLOW_ONLY
                                     : columns == SHEAR_COLUMNS ? LAB_TRACELESS
                                                                : LAB_WITH_BULK};
    VHI_TRY(vhi_settle_tau(reader, VHI_NEVER_GUESS, &account.tau));
    vhi_describe(reader, "MUSIC's %zu columns of eta, x, y, %s", columns, content[account.stress]);
    vhi_cell_format format = vhi_lab_format(reader, &account);
    format.read = read_row;
    VHI_TRY(vhi_read_cells(reader, &format, fields));
    vhi_report_changes(reader, &account);
    return VAHYDRO_OK;
}

static vahydro_status unpack_array_row(vahydro_reader *reader, const lab_account *account,
                                       const double *row, lab_cell *cell)
{
    for (int k = 0; k < VHI_IPGLASMA_VALUES; k++) {
        if (!isfinite(row[k])) {
            return vhi_fail(&reader->message, VAHYDRO_ERR_DOMAIN, "value %d is not finite", k + 1);
        }
    }
    return unpack(reader, account, row, cell);
}

vahydro_status vhi_convert_ipglasma(vahydro_reader *reader, const vhi_geometry *grid,
                                    const double *values, vahydro_fields *fields)
{
    lab_account account = {.stress = LAB_TRACELESS};
    VHI_TRY(vhi_settle_tau(reader, VHI_NEVER_GUESS, &account.tau));
    vhi_describe(
        reader,
        "rows of e in GeV/fm^3, u, and pi in fm^-4 about P = e/3, with y running faster than x");
    const vhi_cell_format format = vhi_lab_format(reader, &account);
    VHI_TRY(vhi_make_fields(reader, grid, account.tau, format.optional, fields));
    const size_t nx = grid->size[VAHYDRO_AXIS_X], ny = grid->size[VAHYDRO_AXIS_Y];
    for (size_t row = 0; row < nx * ny; row++) {
        lab_cell cell;
        if (unpack_array_row(reader, &account, values + row * VHI_IPGLASMA_VALUES, &cell) < 0) {
            return vhi_fail(&reader->message, VAHYDRO_ERR_DOMAIN, "row %zu: %s", row + 1,
                            reader->message.text);
        }
        vhi_store_cell(reader, &format, &cell, row / ny + nx * (row % ny), fields);
    }
    vhi_report_changes(reader, &account);
    return VAHYDRO_OK;
}

static vahydro_status read_gubser_row(vahydro_reader *reader, void *context,
                                      double position[VHI_MOST_AXES], void *kept)
{
    static const int order[][2] = {{LAB_X, LAB_X},       {LAB_Y, LAB_Y},    {LAB_X, LAB_Y},
                                   {LAB_TIME, LAB_TIME}, {LAB_TIME, LAB_X}, {LAB_TIME, LAB_Y},
                                   {LAB_Z, LAB_Z}};
    (void)context;
    const double *row = reader->text.row.value;
    VHI_TRY(vhi_require_numbers(&reader->text, GUBSER_COLUMNS));
    position[VAHYDRO_AXIS_X] = row[0];
    position[VAHYDRO_AXIS_Y] = row[1];
    lab_cell *cell = kept;
    *cell = (lab_cell){.energy = row[2] * VAHYDRO_HBARC, .u = {1, row[3], row[4], 0}};
    for (size_t k = 0; row[2] > 0 && k < sizeof order / sizeof *order; k++) {
        cell->shear[lab_index(order[k][0], order[k][1])] = row[5 + k] / row[2];
    }
    return vhi_complete_lab_cell(reader, cell);
}

vahydro_status vhi_read_music_gubser(vahydro_reader *reader, vahydro_fields *fields)
{
    lab_account account = {.stress = LAB_TRACELESS};
    VHI_TRY(vhi_settle_tau(reader, VHI_NEVER_GUESS, &account.tau));
    vhi_describe(reader, "12 columns of x, y, e, u and pi, with e and pi in fm^-4");
    vhi_cell_format format = vhi_lab_format(reader, &account);
    format.read = read_gubser_row;
    VHI_TRY(vhi_read_cells(reader, &format, fields));
    vhi_report_changes(reader, &account);
    return VAHYDRO_OK;
}
