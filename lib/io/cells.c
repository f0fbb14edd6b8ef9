#include "io/cells.h"

#include "core/memory.h"
#include "io/plane.h"
#include "io/slices.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct cell_list {
    const vhi_cell_format *format;
    vhi_stated size[VHI_MOST_AXES];
    size_t count, capacity;
    vhi_point *points;
    double *kept;
    vhi_plane plane;
    vhi_slices slices;
    bool in_doubt; /* about eta; until then, the rows are not sorted into slices */
} cell_list;

static vahydro_status check_size(vahydro_reader *reader, size_t line, double cells)
{
    if (isgreater(cells, VAHYDRO_MAX_CELLS)) {
        return vhi_fail_at(&reader->text.lines, line, VAHYDRO_ERR_TOO_LARGE,
                           "the grid exceeds the limit of %d cells in x and y", VAHYDRO_MAX_CELLS);
    }
    return VAHYDRO_OK;
}

static bool make_room(vahydro_reader *reader, cell_list *list)
{
    if (list->count < list->capacity) {
        return true;
    }
    list->capacity = list->capacity ? list->capacity + list->capacity / 2 : 4096;
    const size_t width = list->format->width * sizeof *list->kept;
    vhi_message cause;
    const vahydro_status status = vhi_require_memory(
        &cause, "reading on", (double)list->capacity * (double)(width + sizeof *list->points));
    if (status != VAHYDRO_OK) {
        vhi_lines_blame(&reader->text.lines, reader->text.lines.number, "%s", cause.text);
        return false;
    }
    vhi_point *points = realloc(list->points, list->capacity * sizeof *points);
    list->points = points ? points : list->points;
    double *kept = points ? realloc(list->kept, list->capacity * width) : NULL;
    list->kept = kept ? kept : list->kept;
    if (!kept) {
        vhi_no_memory(reader);
    }
    return kept;
}

static bool keeps_range(const vahydro_reader *reader)
{
    return reader->slice_limit > 0 && !reader->middle_only;
}

/* The first slice is always kept, since it may turn out to be the only one. */
static bool keeps(const vahydro_reader *reader, size_t slice)
{
    return slice == 0 || !keeps_range(reader) ||
           (slice >= reader->first_slice && slice - reader->first_slice < reader->slice_limit);
}

/* Counts the row at this place in its slice, and moves it to the end of those that are kept. */
static vahydro_status sort_row(vahydro_reader *reader, cell_list *list, size_t place, bool is_new)
{
    const size_t width = list->format->width;
    vhi_slices *slices = &list->slices;
    vhi_point point = list->points[place];
    double *kept = list->kept + list->count * width;
    VHI_TRY(vhi_enter_row(reader, slices, point.line, point.position[VAHYDRO_AXIS_ETA], is_new));
    if (place != list->count) {
        memcpy(kept, list->kept + place * width, width * sizeof *kept);
    }
    if (list->format->repeats_slices) {
        vhi_digest_row(slices, point.position, width, kept);
    }
    point.slice = slices->latest;
    list->points[list->count] = point;
    list->count += keeps(reader, slices->latest);
    return check_size(reader, point.line, (double)slices->slice[slices->latest].rows);
}

static vahydro_status take_eta_for_position(vahydro_reader *reader, cell_list *list)
{
    const size_t rows = list->count;
    list->in_doubt = false;
    list->count = 0;
    for (size_t place = 0; place < rows; place++) {
        VHI_TRY(sort_row(reader, list, place, false));
    }
    return VAHYDRO_OK;
}

static void skip_eta(vahydro_reader *reader, cell_list *list)
{
    const vhi_point *first = list->points;
    list->slices.count = 1;
    list->slices.slice[0] = (vhi_slice){.line = first->line, .rows = list->count};
    for (const vhi_point *point = first; point < first + list->count; point++) {
        if (point->position[VAHYDRO_AXIS_ETA] != first->position[VAHYDRO_AXIS_ETA]) {
            vhi_remark(reader, "the column eta was not read, as no x and y come twice");
            return;
        }
    }
}

static vahydro_status take_row(vahydro_reader *reader, cell_list *list)
{
    const vhi_cell_format *format = list->format;
    vhi_point *point = make_room(reader, list) ? &list->points[list->count] : NULL;
    if (!point) {
        return VAHYDRO_ERR_MEMORY;
    }
    *point = (vhi_point){.line = reader->text.lines.number};
    VHI_TRY(format->read(reader, format->context, point->position,
                         list->kept + list->count * format->width));
    const double *first = list->points->position;
    const bool starts_again = list->count > 0 &&
                              point->position[VAHYDRO_AXIS_X] == first[VAHYDRO_AXIS_X] &&
                              point->position[VAHYDRO_AXIS_Y] == first[VAHYDRO_AXIS_Y];
    if (!list->in_doubt) {
        /* Copies need not differ in eta. */
        return sort_row(reader, list, list->count, starts_again && format->repeats_slices);
    }
    list->count++;
    return starts_again ? take_eta_for_position(reader, list)
                        : check_size(reader, point->line, (double)list->count);
}

static vahydro_status check_count(vahydro_reader *reader, const vhi_stated *stated,
                                  const char *axis, size_t found)
{
    if (!isnan(stated->value) && stated->value != (double)found) {
        return vhi_malformed(&reader->text.lines,
                             "%s takes %zu values, but line %zu says %s = %g; the file is cut "
                             "short, or that line is out of date",
                             axis, found, stated->line, stated->key, stated->value);
    }
    return VAHYDRO_OK;
}

static vahydro_status refuse_slice(vahydro_reader *reader, const cell_list *list,
                                   const vhi_slice *slice)
{
    for (size_t i = 0, cell = 0; i < list->count; i++) {
        VHI_TRY(vhi_find_cell(reader, &list->plane, &list->points[i], &cell));
    }
    vhi_message where = {""};
    if (list->slices.count > 1) {
        vhi_message_format(&where, " at eta = %g, from line %zu on,", slice->eta, slice->line);
    }
    const size_t *size = list->plane.grid.size;
    return vhi_malformed(&reader->text.lines,
                         "%zu rows%s do not fill a grid of %zu x %zu cells; rows are missing or "
                         "repeated, or the file is cut short",
                         slice->rows, where.text, size[0], size[1]);
}

/* Too many rows in a single slice show later, as a cell that is filled twice. */
static vahydro_status check_complete(vahydro_reader *reader, const cell_list *list)
{
    const size_t *size = list->plane.grid.size;
    const double cells = (double)size[0] * (double)size[1];
    for (size_t k = 0; k < list->slices.count; k++) {
        const double rows = (double)list->slices.slice[k].rows;
        if (rows < cells || (rows > cells && list->slices.count > 1)) {
            return refuse_slice(reader, list, &list->slices.slice[k]);
        }
    }
    VHI_TRY(check_count(reader, &list->size[VAHYDRO_AXIS_X], "x", size[VAHYDRO_AXIS_X]));
    return check_count(reader, &list->size[VAHYDRO_AXIS_Y], "y", size[VAHYDRO_AXIS_Y]);
}

static bool is_boost_invariant(vahydro_reader *reader, const cell_list *list)
{
    const vhi_stated *stated = &list->size[VAHYDRO_AXIS_ETA];
    const size_t count = list->slices.count;
    if (!list->format->repeats_slices) {
        return count == 1 && isnan(stated->value);
    }
    if (count == 1 && isgreater(stated->value, 1)) {
        vhi_remark(reader, "%s = %g, but the file holds one slice in eta, which stands for all",
                   stated->key, stated->value);
    }
    const bool copies = vhi_are_copies(&list->slices);
    if (copies && count > 1) {
        vhi_describe(reader, "its %zu slices in eta are copies of one", count);
    }
    return copies;
}

static vahydro_status settle_eta(vahydro_reader *reader, cell_list *list)
{
    vhi_slices *slices = &list->slices;
    const vhi_stated *stated = &list->size[VAHYDRO_AXIS_ETA];
    if (!list->format->repeats_slices || isgreater(stated->value, 1)) {
        VHI_TRY(check_count(reader, stated, "eta", slices->count));
    }
    VHI_TRY(vhi_place_slices(reader, slices, VHI_POSITION_TOLERANCE, &list->plane.grid));
    for (size_t k = 0; keeps_range(reader) && k < slices->count; k++) {
        if (slices->slice[k].place != k) {
            return vhi_fail_at(&reader->text.lines, slices->slice[k].line, VAHYDRO_ERR_UNSUPPORTED,
                               "to be read in parts, the slices must first appear in rising eta");
        }
    }
    return vhi_settle_spacing(reader, &list->plane.grid, VAHYDRO_AXIS_ETA);
}

void vhi_store_cell(vahydro_reader *reader, const vhi_cell_format *format, const void *kept,
                    size_t cell, vahydro_fields *fields)
{
    double field[VHI_MOST_FIELDS] = {[VAHYDRO_FIELD_PL_OVER_E] = NAN};
    format->convert(reader, format->context, kept, vhi_has_eta(&fields->geometry), field);
    for (int k = 0; k < VHI_MOST_FIELDS; k++) {
        if (fields->values[k]) {
            fields->values[k][cell] = field[k];
        }
    }
}

static vahydro_status scatter(vahydro_reader *reader, const cell_list *list, size_t first_slice,
                              vahydro_fields *fields)
{
    const vhi_geometry *grid = &fields->geometry;
    double *energy = fields->values[VAHYDRO_FIELD_ENERGY];
    for (size_t i = 0; i < vhi_cell_count(grid); i++) {
        energy[i] = NAN;
    }
    for (size_t i = 0; i < list->count; i++) {
        const vhi_point *point = &list->points[i];
        const size_t place = list->slices.slice[point->slice].place;
        if (place < first_slice || place - first_slice >= vhi_slice_count(grid)) {
            continue;
        }
        size_t cell = 0;
        VHI_TRY(vhi_find_cell(reader, &list->plane, point, &cell));
        cell += (place - first_slice) * grid->size[VAHYDRO_AXIS_X] * grid->size[VAHYDRO_AXIS_Y];
        if (!isnan(energy[cell])) {
            return vhi_fail_at(&reader->text.lines, point->line, VAHYDRO_ERR_FORMAT,
                               "a second row for the cell at x = %g, y = %g", point->position[0],
                               point->position[1]);
        }
        vhi_store_cell(reader, list->format, list->kept + i * list->format->width, cell, fields);
    }
    return VAHYDRO_OK;
}

static vahydro_status arrange(vahydro_reader *reader, cell_list *list, vahydro_fields *fields)
{
    VHI_TRY(vhi_measure_plane(reader, list->count, list->points, &list->plane));
    const size_t *size = list->plane.grid.size;
    if (list->in_doubt && (double)list->count > (double)size[0] * (double)size[1]) {
        /* The first x and y came again, but only within their rounding. */
        VHI_TRY(take_eta_for_position(reader, list));
        VHI_TRY(vhi_measure_plane(reader, list->count, list->points, &list->plane));
    } else if (list->in_doubt) {
        skip_eta(reader, list);
    }
    VHI_TRY(check_complete(reader, list));
    VHI_TRY(vhi_settle_spacing(reader, &list->plane.grid, VAHYDRO_AXIS_X));
    VHI_TRY(vhi_settle_spacing(reader, &list->plane.grid, VAHYDRO_AXIS_Y));
    if (is_boost_invariant(reader, list)) {
        for (size_t k = 0; k < list->slices.count; k++) {
            list->slices.slice[k].place = k;
        }
    } else {
        VHI_TRY(settle_eta(reader, list));
    }
    vhi_geometry grid = list->plane.grid;
    size_t first_slice = 0;
    VHI_TRY(vhi_choose_slices(reader, &grid, &first_slice));
    VHI_TRY(vhi_make_fields(reader, &grid, list->format->tau, list->format->optional, fields));
    return scatter(reader, list, first_slice, fields);
}

static vahydro_status gather(vahydro_reader *reader, cell_list *list)
{
    for (int axis = 0; axis < VHI_MOST_AXES; axis++) {
        const char *key = list->format->size_keys[axis];
        list->size[axis].value = NAN;
        VHI_TRY(key ? vhi_stated_number(&reader->text, key, &list->size[axis]) : VAHYDRO_OK);
    }
    VHI_TRY(check_size(reader, list->size[0].line, list->size[0].value * list->size[1].value));
    do {
        VHI_TRY(take_row(reader, list));
        VHI_TRY(vhi_next_row(&reader->text));
    } while (reader->text.row.count > 0);
    return VAHYDRO_OK;
}

vahydro_status vhi_read_cells(vahydro_reader *reader, const vhi_cell_format *format,
                              vahydro_fields *fields)
{
    cell_list *list = calloc(1, sizeof *list);
    if (!list) {
        return vhi_no_memory(reader);
    }
    list->format = format;
    list->in_doubt = format->doubts_eta;
    vahydro_status status = gather(reader, list);
    if (status == VAHYDRO_OK) {
        status = arrange(reader, list, fields);
    }
    free(list->points);
    free(list->kept);
    free(list);
    return status;
}
