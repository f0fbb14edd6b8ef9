#include "simulation/text_input.h"

#include <string.h>

static vahydro_status open_reader(text_input *input)
{
    if (input->given) {
        return vahydro_reader_open_stream(input->reader, input->path, input->given,
                                          input->given_data);
    }
    input->stream = input->gzip ? input->gzip->open(input->path) : NULL;
    return input->stream ? vahydro_reader_open_stream(input->reader, input->path, input->gzip->read,
                                                      input->stream)
                         : vahydro_reader_open(input->reader, input->path);
}

bool vhi_text_input_passed(const text_input *input, vahydro_status status, problem *why)
{
    const char *fault =
        status < VAHYDRO_OK && input->stream ? input->gzip->fault(input->stream) : NULL;
    return fault ? fail(why, FILE, "cannot read %s", fault)
                 : passed(why, status, vahydro_reader_message(input->reader));
}

void vhi_text_input_close(text_input *input)
{
    vahydro_reader_free(input->reader);
    if (input->stream) {
        input->gzip->close(input->stream);
    }
    *input = (text_input){input->gzip, input->given, .given_data = input->given_data};
}

static bool reopen(text_input *input, const char *path, vahydro_format format, problem *why)
{
    vhi_text_input_close(input);
    input->reader = vahydro_reader_create();
    if (!input->reader) {
        return fail_for_memory(why);
    }
    if (snprintf(input->path, sizeof input->path, "%s", path) >= PATH_CAPACITY) {
        return fail(why, FILE, "the name of the input is too long");
    }
    vahydro_reader_set_format(input->reader, format);
    return vhi_text_input_passed(input, open_reader(input), why);
}

bool vhi_text_input_seek(text_input *input, const char *path, vahydro_format format,
                         uint64_t number, bool *found, problem *why)
{
    bool lies_ahead =
        input->passed > 0 && input->passed <= number && strcmp(input->path, path) == 0;
    if (!lies_ahead && !reopen(input, path, format, why)) {
        return false;
    }
    for (*found = true; *found && input->passed <= number;) {
        int exists = 0;
        if (!vhi_text_input_passed(input, vahydro_reader_next_event(input->reader, &exists), why)) {
            input->passed = 0;
            return false;
        }
        *found = exists;
        input->passed = exists ? input->passed + 1 : 0;
    }
    return true;
}
