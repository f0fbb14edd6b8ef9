/* The reader's public calls. */
#include "io/formats.h"

#include <math.h>
#include <stdlib.h>
#include <vahydro/rfunctions.h>

vahydro_reader *vahydro_reader_create(void)
{
    vahydro_reader *reader = calloc(1, sizeof *reader);
    if (reader) {
        reader->medium = vhi_medium_default();
        reader->given_tau = reader->given_spacing = reader->tau = NAN;
        reader->pl_over_e = 1.0 / 3;
        reader->norm = 15;
        vhi_document_prepare(&reader->text, &reader->message);
    }
    return reader;
}

static void forget_file(vahydro_reader *reader)
{
    vhi_document_clear(&reader->text);
    reader->format = VAHYDRO_FORMAT_NONE;
    reader->tau = NAN;
    reader->names = (vhi_names){0};
    reader->remarks.text[0] = '\0';
}

void vahydro_reader_free(vahydro_reader *reader)
{
    if (reader) {
        forget_file(reader);
        vhi_medium_release(&reader->medium);
    }
    free(reader);
}

const char *vahydro_reader_message(const vahydro_reader *reader)
{
    return VHI_MESSAGE_OF(reader);
}

static vahydro_status missing(vahydro_reader *reader, const char *what)
{
    return reader ? vhi_fail(&reader->message, VAHYDRO_ERR_NULL, "%s is NULL", what)
                  : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_medium(vahydro_reader *reader, const vahydro_medium *medium)
{
    return reader ? vhi_medium_copy(&reader->medium, medium, &reader->message) : VAHYDRO_ERR_NULL;
}

static vahydro_status set_positive(vahydro_reader *reader, const char *name, double value,
                                   double *setting)
{
    VHI_TRY(vhi_require_positive(&reader->message, name, value));
    *setting = value;
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_set_tau(vahydro_reader *reader, double tau)
{
    return reader ? set_positive(reader, "tau", tau, &reader->given_tau) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_spacing(vahydro_reader *reader, double spacing)
{
    return reader ? set_positive(reader, "spacing", spacing, &reader->given_spacing)
                  : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_norm(vahydro_reader *reader, double norm)
{
    return reader ? set_positive(reader, "norm", norm, &reader->norm) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_reader_set_xi(vahydro_reader *reader, double xi)
{
    if (!reader) {
        return VAHYDRO_ERR_NULL;
    }
    VHI_TRY(vhi_require_positive(&reader->message, "1 + xi", 1 + xi));
    reader->pl_over_e = vahydro_pl_over_e(xi);
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_open(vahydro_reader *reader, const char *path)
{
    if (!reader || !path) {
        return missing(reader, "path");
    }
    forget_file(reader);
    vahydro_status status = vhi_lines_open(&reader->text.lines, path, &reader->message);
    if (status == VAHYDRO_OK) {
        status = vhi_read_header(reader);
    }
    if (status != VAHYDRO_OK) {
        forget_file(reader);
    }
    return status;
}

vahydro_format vahydro_reader_format(const vahydro_reader *reader)
{
    return reader ? reader->format : VAHYDRO_FORMAT_NONE;
}

const char *vahydro_reader_note(const vahydro_reader *reader, const char *key)
{
    const vhi_note *note = reader && key ? vhi_note_find(reader->text.notes.first, key) : NULL;
    return note ? note->value : "";
}

double vahydro_reader_tau(const vahydro_reader *reader)
{
    return reader ? reader->tau : NAN;
}

static vahydro_status create_draft(vahydro_reader *reader, vahydro_fields **draft)
{
    *draft = vahydro_fields_create();
    return *draft ? VAHYDRO_OK
                  : vhi_fail(&reader->message, VAHYDRO_ERR_MEMORY, "no memory for fields");
}

/* The caller's fields change only if the draft is complete. */
static vahydro_status deliver(vahydro_reader *reader, vahydro_status status, vahydro_fields *draft,
                              vahydro_fields *fields)
{
    if (status == VAHYDRO_OK) {
        vahydro_fields earlier = *fields;
        *fields = *draft;
        *draft = earlier;
    }
    if (status == VAHYDRO_OK && reader->remarks.text[0]) {
        const char *path = reader->text.lines.path;
        status = vhi_fail(&reader->message, VAHYDRO_ADJUSTED, "%.200s%s%s", path ? path : "",
                          path ? ": " : "", reader->remarks.text);
    }
    vahydro_fields_free(draft);
    vhi_lines_close(&reader->text.lines);
    return status;
}

vahydro_status vahydro_reader_read_fields(vahydro_reader *reader, vahydro_fields *fields)
{
    if (!reader || !fields) {
        return missing(reader, "fields");
    }
    vahydro_fields *draft = NULL;
    VHI_TRY(vhi_require_open(reader));
    VHI_TRY(create_draft(reader, &draft));
    vahydro_status status = reader->format == VAHYDRO_FORMAT_TABLE ? vhi_read_table(reader, draft)
                            : reader->format == VAHYDRO_FORMAT_TRENTO
                                ? vhi_read_trento(reader, draft)
                                : vhi_read_ipglasma(reader, draft);
    return deliver(reader, status, draft, fields);
}

vahydro_status vahydro_reader_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                                const double *thickness, vahydro_fields *fields)
{
    if (!reader || !thickness || !fields) {
        return missing(reader, "thickness or fields");
    }
    vahydro_fields *draft = NULL;
    forget_file(reader);
    VHI_TRY(create_draft(reader, &draft));
    return deliver(reader, vhi_convert_thickness(reader, mult, count, thickness, draft), draft,
                   fields);
}

vahydro_status vahydro_reader_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                                         double *eta_s, size_t *rows)
{
    if (!reader || !temperature || !eta_s || !rows) {
        return missing(reader, "temperature, eta_s or rows");
    }
    VHI_TRY(vhi_require_open(reader));
    vahydro_status status = vhi_read_eta_s(reader, count, temperature, eta_s, rows);
    vhi_lines_close(&reader->text.lines);
    return status;
}
