#include "io/cells.h"

#include <math.h>
#include <stdlib.h>

/* How far from its place on the grid a position may be, in cells. */
static const double position_tolerance = 0.02;

enum { BINS_PER_ROW = 4 };

static const char *const axis_names[VHI_AXES] = {"x", "y"};
static const char *const spacing_keys[VHI_AXES] = {"dx", "dy"};

typedef struct cell_list {
    size_t count, capacity;
    vhi_cell *cells;
    vhi_stated size[VHI_AXES];
    vhi_geometry geometry;
    /* The first row with a position that no other has, if any: the likely slip. */
    const vhi_cell *stray[VHI_AXES];
} cell_list;

static vahydro_status no_memory(vahydro_reader *reader)
{
    return vhi_fail_at(&reader->text.lines, reader->text.lines.number, VAHYDRO_ERR_MEMORY,
                       "no memory for the grid");
}

static vahydro_status check_size(vahydro_reader *reader, size_t line, double cells)
{
    if (cells > VAHYDRO_MAX_CELLS) {
        return vhi_fail_at(&reader->text.lines, line, VAHYDRO_ERR_TOO_LARGE,
                           "the grid exceeds the limit of %d cells", VAHYDRO_MAX_CELLS);
    }
    return VAHYDRO_OK;
}

static vahydro_status append(vahydro_reader *reader, cell_list *list, const vhi_cell *cell)
{
    if (list->count == list->capacity) {
        VHI_TRY(check_size(reader, cell->line, (double)list->count + 1));
        list->capacity = list->capacity ? 2 * list->capacity : 4096;
        vhi_cell *larger = realloc(list->cells, list->capacity * sizeof *larger);
        if (!larger) {
            return no_memory(reader);
        }
        list->cells = larger;
    }
    list->cells[list->count++] = *cell;
    return VAHYDRO_OK;
}

/* Counts the distinct positions, without sorting, as the runs of occupied bins. The bins are
 * several times finer than the finest grid that these rows could fill. */
static vahydro_status count_positions(vahydro_reader *reader, cell_list *list, int axis,
                                      double span)
{
    size_t last_bin = BINS_PER_ROW * list->count;
    unsigned char *rows = calloc(last_bin + 2, 1);
    if (!rows) {
        return no_memory(reader);
    }
    double origin = list->geometry.origin[axis];
    for (size_t i = 0; i < list->count; i++) {
        size_t bin = (size_t)((list->cells[i].position[axis] - origin) / span * (double)last_bin);
        rows[bin] += rows[bin] < 2;
    }
    size_t size = 0;
    for (size_t bin = 0; bin <= last_bin; bin++) {
        size += rows[bin] && !rows[bin + 1];
    }
    for (size_t i = 0; i < list->count && list->count > size && !list->stray[axis]; i++) {
        size_t bin = (size_t)((list->cells[i].position[axis] - origin) / span * (double)last_bin);
        list->stray[axis] = rows[bin] == 1 ? &list->cells[i] : NULL;
    }
    free(rows);
    list->geometry.size[axis] = size;
    list->geometry.spacing[axis] = span / (double)(size - 1);
    return VAHYDRO_OK;
}

static vahydro_status measure_axis(vahydro_reader *reader, cell_list *list, int axis)
{
    double low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < list->count; i++) {
        double position = list->cells[i].position[axis];
        low = position < low ? position : low;
        high = position > high ? position : high;
    }
    list->geometry.origin[axis] = low;
    list->geometry.size[axis] = 1;
    list->geometry.spacing[axis] = NAN;
    if (isinf(high - low)) {
        return vhi_malformed(&reader->text.lines, "the range of %s is not finite",
                             axis_names[axis]);
    }
    return high - low > 1e-14 * fabs(low) ? count_positions(reader, list, axis, high - low)
                                          : VAHYDRO_OK;
}

static vahydro_status find_index(vahydro_reader *reader, const cell_list *list,
                                 const vhi_cell *cell, int axis, size_t *index)
{
    const vhi_geometry *grid = &list->geometry;
    double place = (cell->position[axis] - grid->origin[axis]) / grid->spacing[axis];
    *index = place > 0 && place < (double)grid->size[axis] ? (size_t)lround(place) : 0;
    if (grid->size[axis] == 1) {
        *index = 0;
    } else if (!(fabs(place - (double)*index) <= position_tolerance) ||
               *index >= grid->size[axis]) {
        cell = list->stray[axis] ? list->stray[axis] : cell;
        return vhi_fail_at(&reader->text.lines, cell->line, VAHYDRO_ERR_FORMAT,
                           "the grid is not uniform at %s = %g: %s takes %zu values from %g to %g",
                           axis_names[axis], cell->position[axis], axis_names[axis],
                           grid->size[axis], grid->origin[axis],
                           vhi_position(grid, (vahydro_axis)axis, grid->size[axis] - 1));
    }
    return VAHYDRO_OK;
}

/* Too many rows show later, as a cell that is filled twice. */
static vahydro_status check_complete(vahydro_reader *reader, const cell_list *list)
{
    const size_t *size = list->geometry.size;
    if ((double)size[0] * (double)size[1] > (double)list->count) {
        for (size_t i = 0, index = 0; i < list->count * VHI_AXES; i++) {
            VHI_TRY(find_index(reader, list, &list->cells[i / VHI_AXES], i % VHI_AXES, &index));
        }
        return vhi_malformed(&reader->text.lines,
                             "%zu rows do not fill a grid of %zu x %zu cells; rows are missing, or "
                             "the file is cut short",
                             list->count, size[0], size[1]);
    }
    for (int axis = 0; axis < VHI_AXES; axis++) {
        const vhi_stated *stated = &list->size[axis];
        if (!isnan(stated->value) && stated->value != (double)size[axis]) {
            return vhi_malformed(&reader->text.lines,
                                 "%s takes %zu values, but line %zu says %s = %g; the file is cut "
                                 "short, or that line is out of date",
                                 axis_names[axis], size[axis], stated->line, stated->key,
                                 stated->value);
        }
    }
    return VAHYDRO_OK;
}

/* Whether a grid of this cell size would have the same positions. */
static bool fits(const vhi_geometry *grid, int axis, double spacing)
{
    double drift = fabs(spacing - grid->spacing[axis]) * (double)(grid->size[axis] - 1);
    return spacing > 0 && !(drift > position_tolerance / 2 * spacing);
}

/* The header's cell size is exact, and the one between the positions is rounded. */
static vahydro_status settle_spacing(vahydro_reader *reader, vhi_geometry *grid, int axis)
{
    vhi_stated stated;
    VHI_TRY(vhi_stated_number(&reader->text, spacing_keys[axis], &stated));
    double *spacing = &grid->spacing[axis];
    if (!isnan(stated.value) && !fits(grid, axis, stated.value)) {
        return vhi_fail_at(&reader->text.lines, stated.line, VAHYDRO_ERR_FORMAT,
                           "%s = %g, but the rows are %g fm apart", stated.key, stated.value,
                           *spacing);
    }
    *spacing = isnan(stated.value) ? *spacing : stated.value;
    *spacing = isnan(*spacing) ? reader->given_spacing : *spacing;
    *spacing = isnan(*spacing) ? grid->spacing[1 - axis] : *spacing;
    if (isnan(*spacing)) {
        return vhi_malformed(&reader->text.lines, "one cell does not tell the cell size; give dx");
    }
    if (!isnan(reader->given_spacing) && !fits(grid, axis, reader->given_spacing)) {
        return vhi_malformed(&reader->text.lines,
                             "the file has %s = %g fm, but dx = %g fm was given",
                             spacing_keys[axis], *spacing, reader->given_spacing);
    }
    return VAHYDRO_OK;
}

static vahydro_status scatter(vahydro_reader *reader, const cell_list *list, vahydro_fields *fields)
{
    bool has_number = !isnan(list->cells[0].field[VAHYDRO_FIELD_N_OVER_NEQ]);
    if (has_number && vahydro_fields_fill(fields, VAHYDRO_FIELD_N_OVER_NEQ, 1) != VAHYDRO_OK) {
        return no_memory(reader);
    }
    double *energy = fields->values[VAHYDRO_FIELD_ENERGY];
    for (size_t i = 0; i < vhi_cell_count(&list->geometry); i++) {
        energy[i] = NAN;
    }
    for (const vhi_cell *cell = list->cells; cell < list->cells + list->count; cell++) {
        size_t i = 0, j = 0;
        VHI_TRY(find_index(reader, list, cell, VAHYDRO_AXIS_X, &i));
        VHI_TRY(find_index(reader, list, cell, VAHYDRO_AXIS_Y, &j));
        size_t index = i + list->geometry.size[VAHYDRO_AXIS_X] * j;
        if (!isnan(energy[index])) {
            return vhi_fail_at(&reader->text.lines, cell->line, VAHYDRO_ERR_FORMAT,
                               "a second row for the cell at x = %g, y = %g", cell->position[0],
                               cell->position[1]);
        }
        for (int field = 0; field < VAHYDRO_FIELD_N_OVER_NEQ + has_number; field++) {
            fields->values[field][index] = cell->field[field];
        }
    }
    return VAHYDRO_OK;
}

static vahydro_status gather(vahydro_reader *reader, vhi_cell_reader read_cell, void *context,
                             cell_list *list)
{
    VHI_TRY(check_size(reader, list->size[0].line, list->size[0].value * list->size[1].value));
    do {
        vhi_cell cell = {.field[VAHYDRO_FIELD_PL_OVER_E] = reader->pl_over_e,
                         .field[VAHYDRO_FIELD_N_OVER_NEQ] = NAN,
                         .line = reader->text.lines.number};
        VHI_TRY(read_cell(reader, context, &cell));
        VHI_TRY(append(reader, list, &cell));
        VHI_TRY(vhi_next_row(&reader->text));
    } while (reader->text.row.count > 0);
    return VAHYDRO_OK;
}

static vahydro_status arrange(vahydro_reader *reader, cell_list *list, vahydro_fields *fields)
{
    VHI_TRY(measure_axis(reader, list, VAHYDRO_AXIS_X));
    VHI_TRY(measure_axis(reader, list, VAHYDRO_AXIS_Y));
    VHI_TRY(check_complete(reader, list));
    VHI_TRY(settle_spacing(reader, &list->geometry, VAHYDRO_AXIS_X));
    VHI_TRY(settle_spacing(reader, &list->geometry, VAHYDRO_AXIS_Y));
    VHI_TRY(vhi_make_fields(reader, &list->geometry, fields));
    return scatter(reader, list, fields);
}

vahydro_status vhi_read_cells(vahydro_reader *reader, const char *const size_keys[VHI_AXES],
                              vhi_cell_reader read_cell, void *context, vahydro_fields *fields)
{
    cell_list list = {0};
    for (int axis = 0; axis < VHI_AXES; axis++) {
        VHI_TRY(vhi_stated_number(&reader->text, size_keys[axis], &list.size[axis]));
    }
    vahydro_status status = gather(reader, read_cell, context, &list);
    if (status == VAHYDRO_OK) {
        status = arrange(reader, &list, fields);
    }
    free(list.cells);
    return status;
}
