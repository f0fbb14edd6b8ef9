/* Writing field tables: whole, in ranges of slices, or from packs. */
#include "io/pack.h"
#include "io/table.h"

#include <math.h>
#include <string.h>

enum { CELLS_AT_ONCE = 64 };

enum { WRITTEN = VHI_MOST_FIELDS + 4 };

/* The columns that a table has, and their number. Those of version 1 come first, with T in the
 * place of e, and e at their end; eta goes before the fields that need it. */
static int choose_columns(const vhi_table_shape *shape, int columns[WRITTEN])
{
    int count = 0;
    columns[count++] = VHI_COLUMN_X;
    columns[count++] = VHI_COLUMN_Y;
    columns[count++] = VHI_COLUMN_T;
    for (int field = VAHYDRO_FIELD_UX; field < VHI_MOST_FIELDS; field++) {
        const vhi_field_group group = vhi_field_forms[field].group;
        if ((group == VHI_GROUP_BULK && !shape->has_bulk) ||
            (group == VHI_GROUP_ETA && !vhi_has_eta(&shape->grid))) {
            continue;
        }
        if (field == VAHYDRO_FIELD_UZ) {
            columns[count++] = VHI_COLUMN_ETA;
        }
        columns[count++] = field;
        if (field == VAHYDRO_FIELD_N_OVER_NEQ) {
            columns[count++] = VAHYDRO_FIELD_ENERGY;
        }
    }
    return count;
}

static const char *column_name(int column)
{
    static const char *const others[] = {"x", "y", "eta", "T"};
    return column < VHI_MOST_FIELDS ? vhi_field_forms[column].column
                                    : others[column - VHI_COLUMN_X];
}

static bool holds_bulk(const vahydro_fields *fields)
{
    const double *bulk = fields->values[VAHYDRO_FIELD_BULK_OVER_E];
    for (size_t cell = 0; bulk && cell < vhi_cell_count(&fields->geometry); cell++) {
        if (bulk[cell] != 0) {
            return true;
        }
    }
    return false;
}

/* The caller's note on a viscosity, in whichever form, takes the place of the medium's. */
static bool is_overruled(const vahydro_writer *writer, const char *key)
{
    const size_t stem = strcspn(key, "-") + 2;
    for (const vhi_note *note = writer->notes.first; note; note = note->next) {
        if (strncmp(note->key, key, stem) == 0) {
            return true;
        }
    }
    return false;
}

static void put_header(const vahydro_writer *writer, const vhi_table_draft *table)
{
    static const char *const sizes[] = {"nx", "ny", "neta"}, *const spacings[] = {"dx", "dy",
                                                                                  "deta"};
    vhi_sink *sink = table->sink;
    const int axes = VHI_AXES + vhi_has_eta(&table->shape.grid);
    const bool is_new = table->shape.has_bulk || axes > VHI_AXES || writer->has_new_note ||
                        vhi_note_find(writer->medium_notes.first, "eta-s-kink");
    vhi_sink_put(sink, "# A field table of libvahydro, in units of GeV and fm\n");
    vhi_sink_number_note(sink, VHI_VERSION_KEY, is_new ? 2 : 1);
    vhi_sink_number_note(sink, "tau", table->shape.tau);
    vhi_sink_number_note(sink, "dof", vahydro_medium_dof(&writer->medium));
    for (int axis = 0; axis < axes; axis++) {
        vhi_sink_number_note(sink, sizes[axis], (double)table->shape.grid.size[axis]);
    }
    for (int axis = 0; axis < axes; axis++) {
        vhi_sink_number_note(sink, spacings[axis], table->shape.grid.spacing[axis]);
    }
    for (const vhi_note *note = writer->medium_notes.first; note; note = note->next) {
        if (!is_overruled(writer, note->key)) {
            vhi_sink_note(sink, note->key, note->value);
        }
    }
    for (const vhi_note *note = writer->notes.first; note; note = note->next) {
        if (axes == VHI_AXES ||
            !(vhi_same_word(note->key, "neta") || vhi_same_word(note->key, "deta"))) {
            vhi_sink_note(sink, note->key, note->value);
        }
    }
    vhi_sink_put(sink, "#");
    int columns[WRITTEN];
    for (int place = 0, count = choose_columns(&table->shape, columns); place < count; place++) {
        vhi_sink_put(sink, " ");
        vhi_sink_put(sink, column_name(columns[place]));
    }
    vhi_sink_put(sink, "\n");
}

/* P_L / (P_L + 2 P_T), which is P_L/e in a conformal medium. */
static double long_share(const vahydro_medium *medium, const vahydro_fields *fields, size_t cell)
{
    const double energy = fields->values[VAHYDRO_FIELD_ENERGY][cell];
    if (energy == 0) {
        return 1.0 / 3;
    }
    const double mean = vahydro_medium_pressure(medium, energy) / energy +
                        vahydro_fields_value(fields, VAHYDRO_FIELD_BULK_OVER_E, cell);
    return mean > 1e-100 ? vhi_whole_pl(medium, fields, cell) / (3 * mean) : 1.0 / 3;
}

/* Where n/n_eq was not set, it is that of a massless f_RS with the same P_L/P_T. */
static void find_numbers(const vahydro_medium *medium, const vahydro_fields *fields, size_t first,
                         size_t count, double *numbers)
{
    if (fields->values[VAHYDRO_FIELD_N_OVER_NEQ] || vhi_medium_is_conformal(medium)) {
        vhi_fields_copy(fields, VAHYDRO_FIELD_N_OVER_NEQ, first, count, numbers);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        numbers[i] = long_share(medium, fields, first + i);
    }
    vhi_massless_numbers(count, numbers, numbers);
}

/* Some cells of one row of the grid. */
typedef struct cell_range {
    size_t row, i, count;
} cell_range;

static void find_column(const vahydro_medium *medium, const vhi_table_draft *table,
                        const vahydro_fields *fields, int column, cell_range cells, double *values)
{
    const vhi_geometry *grid = &table->shape.grid;
    const size_t first = cells.row * grid->size[VAHYDRO_AXIS_X] + cells.i;
    const size_t j = cells.row % grid->size[VAHYDRO_AXIS_Y];
    const size_t slice = table->slices_done + cells.row / grid->size[VAHYDRO_AXIS_Y];
    const double *energies = fields->values[VAHYDRO_FIELD_ENERGY] + first;
    if (column == VAHYDRO_FIELD_N_OVER_NEQ) {
        find_numbers(medium, fields, first, cells.count, values);
    } else if (column < VHI_MOST_FIELDS && column != VAHYDRO_FIELD_PL_OVER_E) {
        vhi_fields_copy(fields, (vahydro_field)column, first, cells.count, values);
    } else {
        for (size_t n = 0; n < cells.count; n++) {
            switch (column) {
            case VHI_COLUMN_X: values[n] = vhi_position(grid, VAHYDRO_AXIS_X, cells.i + n); break;
            case VHI_COLUMN_Y: values[n] = vhi_position(grid, VAHYDRO_AXIS_Y, j); break;
            case VHI_COLUMN_ETA: values[n] = vhi_position(grid, VAHYDRO_AXIS_ETA, slice); break;
            case VHI_COLUMN_T: values[n] = vahydro_medium_temperature(medium, energies[n]); break;
            default: values[n] = vhi_whole_pl(medium, fields, first + n); break;
            }
        }
    }
}

static void put_range(const vahydro_medium *medium, const vhi_table_draft *table,
                      const vahydro_fields *fields, cell_range cells)
{
    double lines[CELLS_AT_ONCE][WRITTEN], values[CELLS_AT_ONCE];
    int columns[WRITTEN];
    const size_t filled = (size_t)choose_columns(&table->shape, columns);
    for (size_t place = 0; place < filled; place++) {
        find_column(medium, table, fields, columns[place], cells, values);
        for (size_t n = 0; n < cells.count; n++) {
            lines[n][place] = values[n];
        }
    }
    for (size_t n = 0; n < cells.count; n++) {
        vhi_sink_row(table->sink, VHI_ALL_DIGITS, filled, lines[n]);
    }
}

static void put_cells(const vahydro_medium *medium, vhi_table_draft *table,
                      const vahydro_fields *fields)
{
    const size_t nx = table->shape.grid.size[VAHYDRO_AXIS_X];
    for (size_t row = 0; row < vhi_cell_count(&fields->geometry) / nx; row++) {
        for (size_t i = 0; i < nx; i += CELLS_AT_ONCE) {
            const size_t count = nx - i < CELLS_AT_ONCE ? nx - i : CELLS_AT_ONCE;
            put_range(medium, table, fields, (cell_range){row, i, count});
        }
    }
    table->slices_done += vhi_slice_count(&fields->geometry);
}

static vhi_table_shape shape_of(const vahydro_writer *writer, const vahydro_fields *fields)
{
    return (vhi_table_shape){fields->geometry, fields->tau,
                             !vhi_medium_is_conformal(&writer->medium) || holds_bulk(fields)};
}

static vahydro_status require_state(vahydro_writer *writer, const vahydro_fields *fields)
{
    return vhi_cell_count(&fields->geometry) > 0 && !isnan(fields->tau)
               ? VAHYDRO_OK
               : vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "the fields need a grid and a time");
}

vahydro_status vahydro_writer_write_fields(vahydro_writer *writer, const char *path,
                                           const vahydro_fields *fields)
{
    VHI_NEED_NAMED(writer, path && fields, "path or fields");
    VHI_TRY(require_state(writer, fields));
    vhi_table_draft table = {.sink = vhi_sink_open(path, &writer->message),
                             .shape = shape_of(writer, fields)};
    if (!table.sink) {
        return VAHYDRO_ERR_FILE;
    }
    put_header(writer, &table);
    put_cells(&writer->medium, &table, fields);
    return vhi_sink_close(table.sink, &writer->message);
}

vahydro_status vahydro_writer_open_table(vahydro_writer *writer, const char *path, size_t neta)
{
    VHI_NEED_NAMED(writer, path, "path");
    if (writer->table.sink) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "a table is already open");
    }
    VHI_TRY(vhi_require_range(&writer->message, "neta", (double)neta, 1, VAHYDRO_MAX_CELLS_3D));
    writer->table = (vhi_table_draft){.sink = vhi_sink_open(path, &writer->message),
                                      .shape.grid.size[VAHYDRO_AXIS_ETA] = neta};
    return writer->table.sink ? VAHYDRO_OK : VAHYDRO_ERR_FILE;
}

static vahydro_status require_table(vahydro_writer *writer)
{
    return writer->table.sink ? VAHYDRO_OK
                              : vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "no table is open");
}

/* What keeps such slices from following the table's so far, or NULL. */
static const char *misfit(const vhi_table_draft *table, const vhi_table_shape *shape)
{
    const vhi_geometry *whole = &table->shape.grid, *part = &shape->grid;
    const size_t slices = part->size[VAHYDRO_AXIS_ETA];
    if (slices == 0 || slices > whole->size[VAHYDRO_AXIS_ETA] - table->slices_done) {
        return slices == 0 ? "they are boost-invariant" : "they are too many";
    }
    if (table->slices_done == 0) {
        return NULL;
    }
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_ETA; axis++) {
        const bool is_eta = axis == VAHYDRO_AXIS_ETA;
        const double start = vhi_position(whole, axis, is_eta ? table->slices_done : 0);
        if (part->spacing[axis] != whole->spacing[axis] ||
            (!is_eta && part->size[axis] != whole->size[axis])) {
            return "their grid differs";
        }
        if (fabs(part->origin[axis] - start) > 1e-6 * whole->spacing[axis]) {
            return is_eta ? "they begin at another eta" : "their grid is shifted";
        }
    }
    return shape->tau != table->shape.tau ? "their time differs"
           : !table->shape.has_bulk && shape->has_bulk
               ? "they have a Pi, and the medium is conformal"
               : NULL;
}

static vahydro_status refuse_slices(vahydro_writer *writer, const char *cause)
{
    return vhi_fail(
        &writer->message, VAHYDRO_ERR_DOMAIN, "these slices cannot follow the first %zu of %zu: %s",
        writer->table.slices_done, writer->table.shape.grid.size[VAHYDRO_AXIS_ETA], cause);
}

/* The first slices give the table its time, its columns, and all of its grid but the length. */
static vahydro_status admit_slices(vahydro_writer *writer, vhi_table_shape shape)
{
    vhi_table_draft *table = &writer->table;
    const char *cause = misfit(table, &shape);
    if (cause) {
        return refuse_slices(writer, cause);
    }
    if (table->slices_done == 0) {
        shape.grid.size[VAHYDRO_AXIS_ETA] = table->shape.grid.size[VAHYDRO_AXIS_ETA];
        table->shape = shape;
        put_header(writer, table);
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_writer_add_slices(vahydro_writer *writer, const vahydro_fields *fields)
{
    VHI_NEED_NAMED(writer, fields, "fields");
    VHI_TRY(require_table(writer));
    VHI_TRY(require_state(writer, fields));
    VHI_TRY(admit_slices(writer, shape_of(writer, fields)));
    put_cells(&writer->medium, &writer->table, fields);
    return vhi_sink_status(writer->table.sink, &writer->message);
}

/* Stands for the equation of state, from which the column T comes. */
static double mark_of_medium(const vahydro_medium *medium)
{
    return vahydro_medium_temperature(medium, 0.1) + vahydro_medium_temperature(medium, 1) +
           vahydro_medium_temperature(medium, 10);
}

vahydro_status vahydro_writer_pack_slices(vahydro_writer *writer, const vahydro_fields *fields,
                                          size_t room, void *pack, size_t *size)
{
    VHI_NEED_NAMED(writer, fields && pack && size, "fields, pack or size");
    VHI_TRY(require_state(writer, fields));
    vhi_table_draft table = {.shape = shape_of(writer, fields)};
    VHI_TRY(vhi_pack_begin(writer, vhi_cell_count(&fields->geometry), room, pack, &table.sink));
    put_cells(&writer->medium, &table, fields);
    *size = vhi_pack_end(table.sink,
                         (vhi_pack_head){.content = VHI_PACK_OF_SLICES,
                                         .shape = table.shape,
                                         .medium = mark_of_medium(&writer->medium)},
                         pack);
    return VAHYDRO_OK;
}

vahydro_status vahydro_writer_add_packed_slices(vahydro_writer *writer, size_t size,
                                                const void *pack)
{
    vhi_pack_head head;
    VHI_TRY(vhi_pack_read(writer, size, pack, &head));
    VHI_TRY(require_table(writer));
    vhi_table_draft *table = &writer->table;
    const bool lacks_bulk = table->shape.has_bulk && !head.shape.has_bulk;
    const char *cause = head.content != VHI_PACK_OF_SLICES ? "the pack holds a surface"
                        : head.medium != mark_of_medium(&writer->medium)
                            ? "they were packed with another medium"
                        : lacks_bulk ? "they were packed without a Pi"
                                     : NULL;
    VHI_TRY(cause ? refuse_slices(writer, cause) : admit_slices(writer, head.shape));
    table->slices_done += vhi_slice_count(&head.shape.grid);
    return vhi_pack_append(writer, table->sink, size, pack);
}

vahydro_status vahydro_writer_close_table(vahydro_writer *writer)
{
    VHI_TRY(writer ? require_table(writer) : VAHYDRO_ERR_NULL);
    const vhi_table_draft table = writer->table;
    writer->table.sink = NULL;
    if (table.slices_done < table.shape.grid.size[VAHYDRO_AXIS_ETA]) {
        vhi_sink_discard(table.sink);
        return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER,
                        "the table has only %zu of its %zu slices, and was discarded",
                        table.slices_done, table.shape.grid.size[VAHYDRO_AXIS_ETA]);
    }
    return vhi_sink_close(table.sink, &writer->message);
}
