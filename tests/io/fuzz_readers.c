/* The libFuzzer harness of `make fuzz`. Any bytes must give either a message that names the file,
 * or valid fields that survive being written and read again. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vahydro/vahydro.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);

static const char path[] = "fuzz-input.dat", second_path[] = "fuzz-input.dat.2";
static vahydro_medium *conformal, *qcd;
static vahydro_hadron_list *list;

static void require(int holds, const char *promise, const char *message)
{
    if (!holds) {
        fprintf(stderr, "broken: %s (%s)\n", promise, message);
        abort();
    }
}

static int names_the_file(vahydro_status status, const char *message)
{
    require(status == VAHYDRO_OK || strstr(message, path), "the file is named", message);
    return status >= VAHYDRO_OK;
}

static int succeeded(const vahydro_reader *reader, vahydro_status status)
{
    return names_the_file(status, vahydro_reader_message(reader));
}

static void put_bytes(const char *name, const uint8_t *bytes, size_t count)
{
    FILE *file = fopen(name, "wb");
    require(file && fwrite(bytes, 1, count, file) == count && fclose(file) == 0, "there is room",
            name);
}

static void check_round_trip(const vahydro_medium *medium, const vahydro_fields *first)
{
    vahydro_writer *writer = vahydro_writer_create();
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_fields *second = vahydro_fields_create();
    vahydro_writer_set_medium(writer, medium);
    vahydro_reader_set_medium(reader, medium);
    require(vahydro_writer_write_fields(writer, second_path, first) == VAHYDRO_OK,
            "fields can be written", vahydro_writer_message(writer));
    require(vahydro_reader_open(reader, second_path) == VAHYDRO_OK &&
                vahydro_reader_read_fields(reader, second) == VAHYDRO_OK,
            "a written table can be read", vahydro_reader_message(reader));
    for (vahydro_field field = VAHYDRO_FIELD_ENERGY; field <= VAHYDRO_FIELD_WY_OVER_E; field++) {
        if (field == VAHYDRO_FIELD_N_OVER_NEQ && medium != conformal) {
            continue; /* only a conformal medium has it */
        }
        for (size_t cell = 0; cell < vahydro_fields_cells(first); cell++) {
            double value = vahydro_fields_value(first, field, cell);
            require(isfinite(value), "values are finite", "");
            require(value == vahydro_fields_value(second, field, cell), "values come back", "");
        }
    }
    vahydro_fields_free(second);
    vahydro_reader_free(reader);
    vahydro_writer_free(writer);
}

/* The bits of `choice` pick the settings. */
static void read_events(vahydro_format format, size_t choice)
{
    const vahydro_medium *medium = choice & 1 ? qcd : conformal;
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_reader_set_medium(reader, medium);
    vahydro_reader_set_format(reader, format);
    vahydro_reader_set_spacing(reader, choice & 2 ? 0.5 : NAN);
    vahydro_reader_set_deta(reader, choice & 4 ? 0.5 : NAN);
    vahydro_reader_set_middle_slice(reader, (choice & 24) == 8);
    vahydro_reader_set_slices(reader, 1, (choice & 24) == 16);
    int found = succeeded(reader, vahydro_reader_open(reader, path));
    vahydro_reader_set_tau(reader, isnan(vahydro_reader_tau(reader)) ? 0.5 : NAN);
    while (found && succeeded(reader, vahydro_reader_next_event(reader, &found)) && found) {
        if (succeeded(reader, vahydro_reader_read_fields(reader, fields))) {
            check_round_trip(medium, fields);
        }
    }
    vahydro_fields_free(fields);
    vahydro_reader_free(reader);
}

static void read_medium(void)
{
    vahydro_status (*const readers[])(vahydro_medium *, const char *) = {
        vahydro_medium_read_eta_s, vahydro_medium_read_zeta_s, vahydro_medium_read_eos};
    vahydro_medium *medium = vahydro_medium_create();
    for (size_t i = 0; i < sizeof readers / sizeof *readers; i++) {
        const vahydro_status status = readers[i](medium, path);
        names_the_file(status, vahydro_medium_message(medium));
    }
    vahydro_medium_free(medium);
}

/* What follows a sign | stands for SMASH's second file. */
static void read_hadrons(const uint8_t *bytes, size_t count)
{
    const uint8_t *bar = memchr(bytes, '|', count);
    if (bar) {
        put_bytes(path, bytes, (size_t)(bar - bytes));
        put_bytes(second_path, bar + 1, count - (size_t)(bar + 1 - bytes));
    }
    const vahydro_status status = vahydro_hadron_list_read(list, path, bar ? second_path : NULL);
    names_the_file(status, vahydro_hadron_list_message(list));
}

static void read_surface(void)
{
    enum { BATCH = 8 };
    vahydro_surface_element elements[BATCH];
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_sampler *sampler = NULL;
    vahydro_reader_set_medium(reader, qcd);
    size_t rows = succeeded(reader, vahydro_reader_open_surface(reader, path, 0.15)) ? BATCH : 0;
    while (rows == BATCH &&
           succeeded(reader, vahydro_reader_read_surface(reader, BATCH, elements, &rows))) {
        sampler = sampler ? sampler : vahydro_sampler_create();
        vahydro_sampler_add_surface(sampler, rows, elements);
    }
    vahydro_sampler_warning(sampler, VAHYDRO_DOUBT_OPEN);
    vahydro_sampler_free(sampler);
    vahydro_reader_free(reader);
}

/* The bytes are tried as the rows of a table, and as what events contribute to one. */
static void read_measurements(void)
{
    vahydro_measurements *table = vahydro_measurements_create();
    vahydro_status status = vahydro_measurements_read(table, path);
    names_the_file(status, vahydro_measurements_message(table));
    vahydro_measurements_free(table);
    table = vahydro_measurements_create();
    vahydro_measurements_add_rows(table, "yield charged 0 100 eta -0.5 0.5 0 inf");
    status = vahydro_measurements_load(table, path);
    if (names_the_file(status, vahydro_measurements_message(table))) {
        vahydro_measurements_write(table, second_path);
    }
    vahydro_measurements_free(table);
}

static void read_config(void)
{
    vahydro_simulation *simulation = vahydro_simulation_create();
    const vahydro_status status = vahydro_simulation_set(simulation, "config", path);
    require(status == VAHYDRO_OK || *vahydro_simulation_message(simulation), "there is a cause",
            "");
    vahydro_simulation_free(simulation);
}

/* The bytes as a file of configurations, and as a description. One with a path is left out, as that
 * could name any file. */
static void read_nuclei(const uint8_t *bytes, size_t count)
{
    vahydro_generator *generator = vahydro_generator_create();
    char text[200];
    snprintf(text, sizeof text, "A=%zu,file=%s", 2 + count % 7, path);
    vahydro_status status = vahydro_generator_set_nucleus(generator, VAHYDRO_SIDE_PROJECTILE, text);
    int is_new = names_the_file(status, vahydro_generator_message(generator));
    snprintf(text, sizeof text, "%.*s", (int)count, count > 0 ? (const char *)bytes : "");
    is_new |= !strstr(text, "file=") &&
              vahydro_generator_set_nucleus(generator, VAHYDRO_SIDE_TARGET, text) == VAHYDRO_OK;
    if (is_new) {
        vahydro_generator_set_grid(generator, 8, 2);
        status = vahydro_generator_draw(generator, 0);
        require(status >= VAHYDRO_OK &&
                    isfinite(vahydro_generator_observe(generator, VAHYDRO_GENERATOR_MULT)),
                "a nucleus that was accepted collides", vahydro_generator_message(generator));
    }
    vahydro_generator_free(generator);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    if (!qcd) {
        list = vahydro_hadron_list_create();
        conformal = vahydro_medium_create();
        qcd = vahydro_medium_create();
        vahydro_medium_set_hotqcd(qcd);
    }
    put_bytes(path, bytes, count);
    read_events(VAHYDRO_FORMAT_NONE, count);
    read_events((vahydro_format)(VAHYDRO_FORMAT_TMUNU + count % 5), count);
    read_medium();
    read_surface();
    read_config();
    read_measurements();
    read_nuclei(bytes, count);
    read_hadrons(bytes, count);
    remove(path);
    remove(second_path);
    return 0;
}
