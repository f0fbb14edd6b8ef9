/* The libFuzzer harness of `make fuzz`. Any bytes must give either a message that names the file,
 * or valid fields that survive being written and read again. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vahydro/vahydro.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);

static const char path[] = "fuzz-input.dat";
static vahydro_reader *reader;
static vahydro_writer *writer;

static void require(int holds, const char *promise)
{
    if (!holds) {
        fprintf(stderr, "broken: %s (%s)\n", promise, vahydro_reader_message(reader));
        abort();
    }
}

static int succeeded(vahydro_status status)
{
    require(status == VAHYDRO_OK || strstr(vahydro_reader_message(reader), path),
            "the file is named");
    return status >= VAHYDRO_OK;
}

static int read_into(vahydro_fields *fields)
{
    return succeeded(vahydro_reader_open(reader, path)) &&
           succeeded(vahydro_reader_read_fields(reader, fields));
}

static void check_round_trip(const vahydro_fields *first, vahydro_fields *second)
{
    remove(path);
    require(vahydro_writer_write_fields(writer, path, first) == VAHYDRO_OK,
            "fields can be written");
    require(read_into(second), "a written table can be read");
    size_t cells =
        vahydro_fields_size(first, VAHYDRO_AXIS_X) * vahydro_fields_size(first, VAHYDRO_AXIS_Y);
    for (vahydro_field field = VAHYDRO_FIELD_ENERGY; field <= VAHYDRO_FIELD_N_OVER_NEQ; field++) {
        for (size_t cell = 0; cell < cells; cell++) {
            double value = vahydro_fields_value(first, field, cell);
            require(isfinite(value), "values are finite");
            require(value == vahydro_fields_value(second, field, cell), "values come back");
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    writer = writer ? writer : vahydro_writer_create();
    reader = vahydro_reader_create();
    FILE *file = fopen(path, "wb");
    require(file && fwrite(bytes, 1, count, file) == count && fclose(file) == 0, "there is room");

    double temperature[8], eta_s[8];
    size_t rows = 0;
    if (succeeded(vahydro_reader_open(reader, path))) {
        succeeded(vahydro_reader_read_eta_s(reader, 8, temperature, eta_s, &rows));
    }
    if (isnan(vahydro_reader_tau(reader))) {
        vahydro_reader_set_tau(reader, 0.5);
    }
    if (count % 4 == 0) {
        vahydro_reader_set_spacing(reader, 0.5);
    }
    vahydro_fields *first = vahydro_fields_create(), *second = vahydro_fields_create();
    if (read_into(first)) {
        check_round_trip(first, second);
    }
    vahydro_fields_free(first);
    vahydro_fields_free(second);
    vahydro_reader_free(reader);
    remove(path);
    return 0;
}
