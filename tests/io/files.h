/* Scratch files, and a reader and fields that each test gets anew. */
#ifndef TESTS_IO_FILES_H
#define TESTS_IO_FILES_H

#include "support/harness.h"

#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char path[4096];
static vahydro_reader *reader;
static vahydro_fields *fields;

static void set_up(void)
{
    snprintf(path, sizeof path, "%s/vahydro-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    int descriptor = mkstemp(path);
    ck_assert_int_ge(descriptor, 0);
    close(descriptor);
    reader = vahydro_reader_create();
    fields = vahydro_fields_create();
}

static void tear_down(void)
{
    remove(path);
    vahydro_reader_free(reader);
    vahydro_fields_free(fields);
}

/* "" leaves the format to the content. */
static inline void use_format(const char *name)
{
    vahydro_format format = VAHYDRO_FORMAT_NONE;
    while (strcmp(vahydro_format_name(format), name) != 0) {
        ck_assert(*vahydro_format_name(++format));
    }
    assert_ok(vahydro_reader_set_format(reader, format));
}

static inline void put_bytes(const void *bytes, size_t count)
{
    FILE *file = fopen(path, "wb");
    ck_assert_ptr_nonnull(file);
    ck_assert_uint_eq(fwrite(bytes, 1, count, file), count);
    ck_assert_int_eq(fclose(file), 0);
}

/* The text lasts until the next call. */
static inline const char *file_text(void)
{
    static char text[1 << 16];
    FILE *file = fopen(path, "rb");
    ck_assert_ptr_nonnull(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}

/* A file that can be read raises no floating-point exception. */
static inline vahydro_status read_path(const char *file)
{
    feclearexcept(FE_ALL_EXCEPT);
    vahydro_status status = vahydro_reader_open(reader, file);
    status = status == VAHYDRO_OK ? vahydro_reader_read_fields(reader, fields) : status;
    ck_assert(status < VAHYDRO_OK || !fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    return status;
}

static inline vahydro_status read_file(void)
{
    return read_path(path);
}

static inline vahydro_status read_text(const char *text)
{
    put_bytes(text, strlen(text));
    return read_file();
}

static inline double value(vahydro_field field, size_t cell)
{
    return vahydro_fields_value(fields, field, cell);
}

/* A file under the top of the source tree. The text lasts until the next call. */
static inline const char *source_path(const char *folder, const char *name)
{
    static char found[4096];
    snprintf(found, sizeof found, "%s/%s/%s", getenv("srcdir") ? getenv("srcdir") : ".", folder,
             name);
    return found;
}

static inline vahydro_status read_sample(const char *name)
{
    return read_path(source_path("tests/data/inputs", name));
}

#define assert_says(part) assert_mentions(vahydro_reader_message(reader), part)
#define assert_describes(part) assert_mentions(vahydro_reader_description(reader), part)
#define assert_adjusted(call) ck_assert_int_eq(call, VAHYDRO_ADJUSTED)

typedef struct refusal {
    const char *text;
    int line;
    const char *cause;
} refusal;

static inline void assert_blames(vahydro_status status, const refusal *expected)
{
    char place[sizeof path + 20];
    snprintf(place, sizeof place, "%s:%d: ", path, expected->line);
    ck_assert_msg(status < VAHYDRO_OK, "accepted: %s", expected->text);
    assert_mentions(vahydro_reader_message(reader), expected->cause);
    assert_mentions(vahydro_reader_message(reader), place);
}

#endif
