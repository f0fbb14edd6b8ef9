#include "evolve/text_input.h"

#include "config.h"

#include <string.h>

#ifdef HAVE_ZLIB
#include <zlib.h>

/* zlib tells of a file that is cut short only when asked. */
static const char *stream_fault(gzFile stream)
{
    int code = Z_OK;
    const char *text = stream ? gzerror(stream, &code) : NULL;
    return code == Z_OK ? NULL : text;
}

static int unzip(void *buffer, int capacity, void *stream)
{
    int count = gzread(stream, buffer, (unsigned)capacity);
    return count <= 0 && stream_fault(stream) ? -1 : count;
}

/* zlib passes on the bytes of a file that is not gzipped. */
static vahydro_status open_reader(text_input *input)
{
    input->stream = gzopen(input->path, "rbe");
    if (!input->stream) {
        return vahydro_reader_open(input->reader, input->path);
    }
    gzbuffer(input->stream, 1 << 16);
    return vahydro_reader_open_stream(input->reader, input->path, unzip, input->stream);
}
#else
#define stream_fault(stream) NULL
#define gzclose(stream) (void)(stream)
#define open_reader(input) vahydro_reader_open((input)->reader, (input)->path)
#endif

bool text_input_explain(const text_input *input, problem *why)
{
    const char *fault = stream_fault(input->stream);
    return fault ? fail(why, "cannot read %s", fault)
                 : fail(why, "%s", vahydro_reader_message(input->reader));
}

void text_input_close(text_input *input)
{
    vahydro_reader_free(input->reader);
    if (input->stream) {
        gzclose(input->stream);
    }
    *input = (text_input){0};
}

static bool reopen(text_input *input, const char *path, vahydro_format format, problem *why)
{
    text_input_close(input);
    input->reader = vahydro_reader_create();
    if (!input->reader) {
        return fail_for_memory(why);
    }
    if (snprintf(input->path, sizeof input->path, "%s", path) >= PATH_CAPACITY) {
        return fail(why, "the name of the input is too long");
    }
    return (vahydro_reader_set_format(input->reader, format) == VAHYDRO_OK &&
            open_reader(input) == VAHYDRO_OK) ||
           text_input_explain(input, why);
}

bool text_input_seek(text_input *input, const char *path, vahydro_format format, uint64_t number,
                     bool *found, problem *why)
{
    bool lies_ahead =
        input->passed > 0 && input->passed <= number && strcmp(input->path, path) == 0;
    if (!lies_ahead && !reopen(input, path, format, why)) {
        return false;
    }
    for (*found = true; *found && input->passed <= number;) {
        int exists = 0;
        if (vahydro_reader_next_event(input->reader, &exists) < VAHYDRO_OK) {
            input->passed = 0;
            return text_input_explain(input, why);
        }
        *found = exists;
        input->passed = exists ? input->passed + 1 : 0;
    }
    return true;
}
