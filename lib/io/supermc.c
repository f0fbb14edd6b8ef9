/* superMC's and VISHNew's densities of energy or entropy: a square block, or four columns. */
#include "io/cells.h"
#include "io/formats.h"
#include "io/matrix.h"

#include <math.h>
#include <stdlib.h>

enum { COLUMNS = 4 };

static bool holds_entropy(const vahydro_reader *reader)
{
    return reader->named_format == VAHYDRO_FORMAT_BLOCK_ENTROPY;
}

static const char *quantity(const vahydro_reader *reader)
{
    return holds_entropy(reader) ? "entropy density" : "energy density";
}

static double energy_of(const vahydro_reader *reader, double value)
{
    return reader->recipe.scale * (holds_entropy(reader)
                                       ? vahydro_medium_energy_from_entropy(&reader->medium, value)
                                       : value);
}

bool vhi_has_four_columns(const vahydro_reader *reader)
{
    const vhi_row *row = &reader->text.row;
    return row->count == COLUMNS && (vhi_states(reader, "xmax") || isless(row->value[1], 0));
}

static vahydro_status read_row(vahydro_reader *reader, void *context,
                               double position[VHI_MOST_AXES], void *kept)
{
    (void)context;
    const double *row = reader->text.row.value;
    VHI_TRY(vhi_require_numbers(&reader->text, COLUMNS));
    position[VAHYDRO_AXIS_ETA] = row[0];
    position[VAHYDRO_AXIS_X] = row[1];
    position[VAHYDRO_AXIS_Y] = row[2];
    *(double *)kept = row[3];
    return row[3] < 0 ? vhi_malformed(&reader->text.lines, "the %s %g is negative",
                                      quantity(reader), row[3])
                      : VAHYDRO_OK;
}

static void convert(vahydro_reader *reader, void *context, const void *kept, bool has_eta,
                    double field[VHI_MOST_FIELDS])
{
    (void)context;
    (void)has_eta;
    field[VAHYDRO_FIELD_ENERGY] = energy_of(reader, *(const double *)kept);
}

static vahydro_status transpose(vahydro_reader *reader, size_t side, const double *block,
                                double tau, vahydro_fields *fields)
{
    if (isnan(reader->given_spacing)) {
        return vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_ORDER,
                           "a block does not tell its cell size; give `dx`");
    }
    const vhi_geometry grid = vhi_centred_grid(side, side, 0, reader->given_spacing, 0);
    VHI_TRY(vhi_make_fields(reader, &grid, tau, 0, fields));
    for (size_t i = 0; i < side * side; i++) {
        fields->values[VAHYDRO_FIELD_ENERGY][i / side + side * (i % side)] =
            energy_of(reader, block[i]);
    }
    return VAHYDRO_OK;
}

static bool is_square(const vhi_geometry *grid, int first, int second)
{
    return grid->size[first] == grid->size[second] &&
           vhi_agree(grid->spacing[first], grid->spacing[second]);
}

/* superMC's plane is square. In BEShydro's file it is the first two columns that make one. */
static vahydro_status check_order(vahydro_reader *reader, const vhi_geometry *grid)
{
    const bool is_turned = grid->size[VAHYDRO_AXIS_Y] == 1
                               ? grid->size[VAHYDRO_AXIS_X] > 1
                               : is_square(grid, VAHYDRO_AXIS_ETA, VAHYDRO_AXIS_X) &&
                                     !is_square(grid, VAHYDRO_AXIS_X, VAHYDRO_AXIS_Y);
    return !is_turned || vhi_states(reader, "xmax")
               ? VAHYDRO_OK
               : vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_FORMAT,
                             "the columns seem to be x y eta and the density, as BEShydro writes "
                             "them; put the line '# x y eta %s' above, and leave out `format`",
                             holds_entropy(reader) ? "s" : "e");
}

vahydro_status vhi_read_supermc(vahydro_reader *reader, vahydro_fields *fields)
{
    vhi_cell_format format = {.size_keys = {"xmax", "ymax", "etamax"},
                              .repeats_slices = true,
                              .width = 1,
                              .read = read_row,
                              .convert = convert};
    VHI_TRY(vhi_settle_tau(reader, VHI_DEFAULT_SERVES, &format.tau));
    const bool has_positions = vhi_has_four_columns(reader);
    vhi_describe(reader, "%s the %s in %s",
                 has_positions ? "four columns of the rapidity, x, y and"
                               : "a matrix whose rows are x and columns y, of",
                 quantity(reader), holds_entropy(reader) ? "1/fm^3" : "GeV/fm^3");
    if (has_positions) {
        const vahydro_status status = vhi_read_cells(reader, &format, fields);
        VHI_TRY(status < 0 ? status : check_order(reader, &fields->geometry));
        return status;
    }
    const size_t side = reader->text.row.count;
    double *block = NULL;
    vahydro_status status = vhi_read_square(reader, quantity(reader), &block);
    if (status == VAHYDRO_OK) {
        status = transpose(reader, side, block, format.tau, fields);
    }
    free(block);
    return status;
}
