#include "io/plane.h"

#include <math.h>
#include <stdlib.h>

enum { BINS_PER_ROW = 4 };

static const char *const axis_names[VHI_AXES] = {"x", "y"};

/* Counts the distinct positions, without sorting, as the runs of occupied bins. The bins are
 * several times finer than the finest grid that these rows could fill. */
static vahydro_status count_positions(vahydro_reader *reader, size_t count, const vhi_point *points,
                                      int axis, double span, vhi_plane *plane)
{
    size_t last_bin = BINS_PER_ROW * count;
    unsigned char *rows = calloc(last_bin + 2, 1);
    if (!rows) {
        return vhi_no_memory(reader);
    }
    double origin = plane->grid.origin[axis];
    for (size_t i = 0; i < count; i++) {
        size_t bin = (size_t)((points[i].position[axis] - origin) / span * (double)last_bin);
        rows[bin] += rows[bin] < 2;
    }
    size_t size = 0;
    for (size_t bin = 0; bin <= last_bin; bin++) {
        size += rows[bin] && !rows[bin + 1];
    }
    for (size_t i = 0; i < count && count > size && !plane->stray[axis]; i++) {
        size_t bin = (size_t)((points[i].position[axis] - origin) / span * (double)last_bin);
        plane->stray[axis] = rows[bin] == 1 ? &points[i] : NULL;
    }
    free(rows);
    plane->grid.size[axis] = size;
    plane->grid.spacing[axis] = span / (double)(size - 1);
    return VAHYDRO_OK;
}

vahydro_status vhi_measure_plane(vahydro_reader *reader, size_t count, const vhi_point *points,
                                 vhi_plane *plane)
{
    *plane = (vhi_plane){.grid = {.size = {1, 1}, .spacing = {NAN, NAN}}};
    for (int axis = 0; axis < VHI_AXES; axis++) {
        double low = INFINITY, high = -INFINITY;
        for (size_t i = 0; i < count; i++) {
            double position = points[i].position[axis];
            low = position < low ? position : low;
            high = position > high ? position : high;
        }
        plane->grid.origin[axis] = low;
        if (!isfinite(high - low)) {
            return vhi_malformed(&reader->text.lines, "the range of %s is not finite",
                                 axis_names[axis]);
        }
        if (high - low > 1e-14 * fabs(low)) {
            VHI_TRY(count_positions(reader, count, points, axis, high - low, plane));
        }
    }
    return VAHYDRO_OK;
}

static vahydro_status find_index(vahydro_reader *reader, const vhi_plane *plane,
                                 const vhi_point *point, vahydro_axis axis, size_t *index)
{
    const vhi_geometry *grid = &plane->grid;
    *index = 0;
    if (grid->size[axis] == 1) {
        return VAHYDRO_OK;
    }
    double place = (point->position[axis] - grid->origin[axis]) / grid->spacing[axis];
    *index = place > 0 && place < (double)grid->size[axis] ? (size_t)lround(place) : 0;
    if (fabs(place - (double)*index) <= VHI_POSITION_TOLERANCE && *index < grid->size[axis]) {
        return VAHYDRO_OK;
    }
    point = plane->stray[axis] ? plane->stray[axis] : point;
    return vhi_fail_at(&reader->text.lines, point->line, VAHYDRO_ERR_FORMAT,
                       "the grid is not uniform at %s = %g: %s takes %zu values from %g to %g",
                       axis_names[axis], point->position[axis], axis_names[axis], grid->size[axis],
                       grid->origin[axis], vhi_position(grid, axis, grid->size[axis] - 1));
}

vahydro_status vhi_find_cell(vahydro_reader *reader, const vhi_plane *plane, const vhi_point *point,
                             size_t *cell)
{
    size_t i = 0, j = 0;
    VHI_TRY(find_index(reader, plane, point, VAHYDRO_AXIS_X, &i));
    VHI_TRY(find_index(reader, plane, point, VAHYDRO_AXIS_Y, &j));
    *cell = i + plane->grid.size[VAHYDRO_AXIS_X] * j;
    return VAHYDRO_OK;
}

/* Whether a grid of this cell size would have the same positions. */
static bool fits(const vhi_geometry *grid, vahydro_axis axis, double spacing)
{
    double drift = fabs(spacing - grid->spacing[axis]) * (double)(grid->size[axis] - 1);
    return spacing > 0 && !isgreater(drift, VHI_POSITION_TOLERANCE / 2 * spacing);
}

/* The header's cell size is exact, and the one between the positions is rounded. */
vahydro_status vhi_settle_spacing(vahydro_reader *reader, vhi_geometry *grid, vahydro_axis axis)
{
    static const char *const keys[VHI_MOST_AXES] = {"dx", "dy", "deta"};
    const vhi_lines *lines = &reader->text.lines;
    const bool is_eta = axis == VAHYDRO_AXIS_ETA;
    const char *unit = is_eta ? "" : " fm", *setting = is_eta ? "deta" : "dx";
    const double given = is_eta ? reader->given_deta : reader->given_spacing;
    double *spacing = &grid->spacing[axis];
    vhi_stated stated;
    VHI_TRY(vhi_stated_number(&reader->text, keys[axis], &stated));
    /* MUSIC's header has deta = 0 where it means none. */
    stated.value = is_eta && stated.value == 0 ? NAN : stated.value;
    if (!isnan(stated.value) && !fits(grid, axis, stated.value)) {
        return vhi_fail_at(lines, stated.line, VAHYDRO_ERR_FORMAT,
                           "%s = %g, but the rows are %g%s apart", stated.key, stated.value,
                           *spacing, unit);
    }
    *spacing = isnan(stated.value) ? *spacing : stated.value;
    reader->reading.took |= (unsigned)(is_eta && isnan(*spacing)) << VAHYDRO_READER_DETA;
    *spacing = isnan(*spacing) ? given : *spacing;
    *spacing = isnan(*spacing) && !is_eta ? grid->spacing[1 - axis] : *spacing;
    if (isnan(*spacing)) {
        return vhi_malformed(lines, "one cell does not tell the cell size; give %s", setting);
    }
    if (!isnan(given) && !fits(grid, axis, given)) {
        return vhi_malformed(lines, "the file has %s = %g%s, but %s = %g%s was given", keys[axis],
                             *spacing, unit, setting, given, unit);
    }
    return VAHYDRO_OK;
}
