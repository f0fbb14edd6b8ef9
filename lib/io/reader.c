/* The reader's calls that open, step through and read a file or an array. */
#include "initial/generator.h"
#include "io/formats.h"
#include "io/restate.h"
#include "io/table.h"
#include "medium_io/viscosity.h"

#include <math.h>
#include <stdlib.h>

static void forget_state(vahydro_reader *reader)
{
    reader->reading = (vhi_reading){0};
}

void vhi_forget_file(vahydro_reader *reader)
{
    if (reader->surface.binary) {
        fclose(reader->surface.binary);
    }
    reader->surface = (vhi_surface_input){0};
    vhi_document_clear(&reader->text);
    reader->recognised = VAHYDRO_FORMAT_NONE;
    reader->tau = NAN;
    reader->names = (vhi_names){0};
    reader->stepping = false;
    forget_state(reader);
}

vahydro_reader *vahydro_reader_create(void)
{
    vahydro_reader *reader = calloc(1, sizeof *reader);
    if (reader) {
        reader->medium = vhi_medium_default();
        reader->given_tau = reader->default_tau = reader->given_spacing = reader->given_deta = NAN;
        reader->given_eta_max = NAN;
        reader->recipe =
            (vhi_recipe){.norm = 15, .scale = 1, .pl_over_pt = NAN, .massless_pl = 1.0 / 3};
        vhi_document_prepare(&reader->text, &reader->message);
        vhi_forget_file(reader);
    }
    return reader;
}

void vahydro_reader_free(vahydro_reader *reader)
{
    if (reader) {
        vhi_forget_file(reader);
        vhi_medium_release(&reader->medium);
    }
    free(reader);
}

/* Follows the reading of a file's or an event's headings. */
static vahydro_status begin_event(vahydro_reader *reader, vahydro_status status)
{
    if (status == VAHYDRO_OK) {
        status = vhi_read_header(reader);
    }
    if (status != VAHYDRO_OK) {
        vhi_forget_file(reader);
        return status;
    }
    static const char *const keys[] = {"neta", "etamax", "grid-nsteps-eta"};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        const double slices = vahydro_reader_number(reader, keys[i]);
        const bool counts = vhi_format_in_force(reader) != VAHYDRO_FORMAT_TABLE ||
                            (i == 0 && reader->names.place[VHI_COLUMN_ETA]);
        if (counts && isgreater(slices, i > 0) && slices <= VAHYDRO_MAX_CELLS) {
            reader->reading.slices = (size_t)slices;
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_open(vahydro_reader *reader, const char *path)
{
    VHI_NEED_NAMED(reader, path, "path");
    vhi_forget_file(reader);
    const vahydro_status status = vhi_lines_open(&reader->text.lines, path, &reader->message);
    return begin_event(reader, status < 0 ? status : vhi_read_headings(&reader->text));
}

vahydro_status vahydro_reader_open_stream(vahydro_reader *reader, const char *name,
                                          vahydro_byte_source source, void *user_data)
{
    VHI_NEED_NAMED(reader, name && source, "name or source");
    vhi_forget_file(reader);
    const vahydro_status status =
        vhi_lines_open_stream(&reader->text.lines, name, source, user_data, &reader->message);
    return begin_event(reader, status < 0 ? status : vhi_read_headings(&reader->text));
}

vahydro_status vahydro_reader_next_event(vahydro_reader *reader, int *found)
{
    VHI_NEED_NAMED(reader, found, "found");
    *found = 0;
    if (!reader->stepping || !reader->text.lines.buffer) {
        VHI_TRY(vhi_require_open(reader));
        vhi_mark_events(reader);
        reader->stepping = true;
        *found = 1;
        return VAHYDRO_OK;
    }
    bool another = false;
    const vahydro_status status = vhi_next_section(&reader->text, &another);
    if (status == VAHYDRO_OK && !another) {
        vhi_lines_close(&reader->text.lines);
        return VAHYDRO_OK;
    }
    forget_state(reader);
    VHI_TRY(begin_event(reader, status));
    *found = 1;
    return VAHYDRO_OK;
}

static vahydro_status create_draft(vahydro_reader *reader, const char *format,
                                   vahydro_fields **draft)
{
    forget_state(reader);
    vhi_describe(reader, "read as %s", format);
    *draft = vahydro_fields_create();
    return *draft ? VAHYDRO_OK : vhi_no_memory(reader);
}

static vahydro_status check_energy(vahydro_reader *reader, const vahydro_fields *draft)
{
    vhi_message cause;
    return vhi_require_finite_energy(draft, &cause) == VAHYDRO_OK
               ? VAHYDRO_OK
               : vhi_malformed(&reader->text.lines, "%s", cause.text);
}

/* The caller's fields change only if the draft is complete. */
static vahydro_status deliver(vahydro_reader *reader, vahydro_status status, vahydro_fields *draft,
                              vahydro_fields *fields)
{
    status = status < 0 ? status : check_energy(reader, draft);
    if (status == VAHYDRO_OK) {
        vhi_finish_fields(reader, draft);
        vahydro_fields earlier = *fields;
        *fields = *draft;
        *draft = earlier;
    } else {
        reader->reading.description.text[0] = '\0';
        reader->reading.took = 0;
    }
    if (status == VAHYDRO_OK && reader->reading.remarks.text[0]) {
        const char *path = reader->text.lines.path;
        status = vhi_fail(&reader->message, VAHYDRO_ADJUSTED, "%.200s%s%s", path ? path : "",
                          path ? ": " : "", reader->reading.remarks.text);
    }
    vahydro_fields_free(draft);
    reader->text.row.count = 0;
    if (!reader->stepping) {
        vhi_lines_close(&reader->text.lines);
    }
    return status;
}

vahydro_status vahydro_reader_read_fields(vahydro_reader *reader, vahydro_fields *fields)
{
    VHI_NEED_NAMED(reader, fields, "fields");
    vahydro_fields *draft = NULL;
    VHI_TRY(vhi_require_open(reader));
    VHI_TRY(create_draft(reader, vahydro_format_name(vhi_format_in_force(reader)), &draft));
    vhi_mark_events(reader);
    const vahydro_status status = vhi_read_state(reader, draft);
    if (reader->text.sections.another_follows && !reader->stepping) {
        vhi_remark(reader, "the file holds more events, and only the first was read");
    }
    return deliver(reader, status, draft, fields);
}

vahydro_status vahydro_reader_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                                const double *thickness, vahydro_fields *fields)
{
    VHI_NEED_NAMED(reader, thickness && fields, "thickness or fields");
    vahydro_fields *draft = NULL;
    vhi_forget_file(reader);
    VHI_TRY(create_draft(reader, "trento", &draft));
    return deliver(reader, vhi_convert_thickness(reader, mult, count, thickness, draft), draft,
                   fields);
}

vahydro_status vahydro_reader_convert_event(vahydro_reader *reader,
                                            const vahydro_generator *generator,
                                            vahydro_fields *fields)
{
    VHI_NEED_NAMED(reader, generator && fields, "the generator or the fields");
    const size_t side = vahydro_generator_cells(generator);
    if (side == 0) {
        return vhi_fail(&reader->message, VAHYDRO_ERR_ORDER, "the generator has drawn no event");
    }
    const vhi_geometry grid = vhi_centred_grid(side, side, 0, generator->event.spacing, 0);
    vahydro_fields *draft = NULL;
    vhi_forget_file(reader);
    VHI_TRY(create_draft(reader, "", &draft));
    vhi_message_format(&reader->reading.description, VHI_GENERATED);
    return deliver(reader, vhi_fill_thickness(reader, &grid, 1, generator->event.reduced, draft),
                   draft, fields);
}

/* Refuses an array that does not have `width` values for each cell, or a grid that differs from the
 * caller's settings. */
static vahydro_status check_array(vahydro_reader *reader, const vhi_geometry *grid, size_t width,
                                  size_t count)
{
    const size_t *size = grid->size;
    const double cells = (double)size[0] * (double)size[1] * (double)vhi_slice_count(grid);
    if (count == 0 || cells * (double)width != (double)count) {
        return vhi_fail(&reader->message, VAHYDRO_ERR_DOMAIN,
                        "%zu values were given for %s cells of %zu each", count,
                        vhi_shape_name(grid).text, width);
    }
    for (int axis = 0; axis < VHI_AXES + vhi_has_eta(grid); axis++) {
        const char *name = axis < VHI_AXES ? "the cell size" : "deta";
        const double given = axis < VHI_AXES ? reader->given_spacing : reader->given_deta;
        VHI_TRY(vhi_require_positive(&reader->message, name, grid->spacing[axis]));
        if (!isnan(given) && !vhi_agree(grid->spacing[axis], given)) {
            return vhi_fail(&reader->message, VAHYDRO_ERR_FORMAT, "%s is %g, but %g was given",
                            name, grid->spacing[axis], given);
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_convert_thickness_3d(vahydro_reader *reader, size_t nx, size_t ny,
                                                   size_t neta, double dxy, double deta,
                                                   size_t count, const double *thickness,
                                                   vahydro_fields *fields)
{
    VHI_NEED_NAMED(reader, thickness && fields, "thickness or fields");
    if (neta == 0) {
        return vhi_fail(&reader->message, VAHYDRO_ERR_DOMAIN, "neta must be at least 1");
    }
    const vhi_geometry grid = vhi_centred_grid(nx, ny, neta > 1 ? neta : 0, dxy, deta);
    vahydro_fields *draft = NULL;
    vhi_forget_file(reader);
    VHI_TRY(check_array(reader, &grid, 1, count));
    VHI_TRY(create_draft(reader, "trento3d", &draft));
    return deliver(reader, vhi_convert_thickness_3d(reader, &grid, thickness, draft), draft,
                   fields);
}

vahydro_status vahydro_reader_convert_ipglasma(vahydro_reader *reader, double tau, size_t nx,
                                               size_t ny, double dx, double dy, double x0,
                                               double y0, size_t count, const double *values,
                                               vahydro_fields *fields)
{
    VHI_NEED_NAMED(reader, values && fields, "values or fields");
    const vhi_geometry grid = {.size = {nx, ny}, .spacing = {dx, dy}, .origin = {x0, y0}};
    vahydro_fields *draft = NULL;
    vhi_forget_file(reader);
    VHI_TRY(isnan(tau) ? VAHYDRO_OK : vhi_require_positive(&reader->message, "tau", tau));
    VHI_TRY(check_array(reader, &grid, VHI_IPGLASMA_VALUES, count));
    VHI_TRY(create_draft(reader, "ipglasma", &draft));
    reader->tau = tau;
    return deliver(reader, vhi_convert_ipglasma(reader, &grid, values, draft), draft, fields);
}

vahydro_status vahydro_reader_convert_fields(vahydro_reader *reader, const vahydro_medium *origin,
                                             vahydro_fields *fields)
{
    VHI_NEED_NAMED(reader, origin && fields, "origin or fields");
    const size_t count = vhi_cell_count(&fields->geometry);
    if (count == 0) {
        return vhi_fail(&reader->message, VAHYDRO_ERR_ORDER, "the fields have no cells");
    }
    vahydro_fields *draft = NULL;
    vhi_forget_file(reader);
    VHI_TRY(check_array(reader, &fields->geometry, 1, count));
    VHI_TRY(create_draft(reader, "a snapshot", &draft));
    reader->tau = fields->tau;
    return deliver(reader, vhi_convert_fields(reader, origin, fields, draft), draft, fields);
}

static vahydro_status read_viscosity(vahydro_reader *reader, bool is_shear, size_t count,
                                     double *temperature, double *viscosity, size_t *rows)
{
    VHI_NEED_NAMED(reader, temperature && viscosity && rows, "an array or rows");
    VHI_TRY(vhi_require_open(reader));
    const vahydro_status status =
        vhi_read_viscosity(&reader->text, is_shear, count, temperature, viscosity, rows);
    vhi_lines_close(&reader->text.lines);
    return status;
}

vahydro_status vahydro_reader_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                                         double *eta_s, size_t *rows)
{
    return read_viscosity(reader, true, count, temperature, eta_s, rows);
}

vahydro_status vahydro_reader_read_zeta_s(vahydro_reader *reader, size_t count, double *temperature,
                                          double *zeta_s, size_t *rows)
{
    return read_viscosity(reader, false, count, temperature, zeta_s, rows);
}
