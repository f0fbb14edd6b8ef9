/* A place in a text file of one or more events, which may be gzipped or a pipe. The file stays open
 * between events, so that a batch reads it once. */
#ifndef VHI_SIMULATION_TEXT_INPUT_H
#define VHI_SIMULATION_TEXT_INPUT_H

#include "simulation/services.h"

/* It starts as zeros, but for the members above the gap. */
typedef struct text_input {
    const gzip_calls *gzip;    /* or NULL */
    vahydro_byte_source given; /* in place of the file, or NULL */
    void *given_data;

    vahydro_reader *reader;
    void *stream;
    char path[PATH_CAPACITY];
    uint64_t passed; /* the number of events up to the present one; 0 if no file is open */
} text_input;

/* Brings the reader to the event of this number, from 0. It succeeds, with `found` false, if the
 * file has fewer events. */
bool vhi_text_input_seek(text_input *input, const char *path, vahydro_format format,
                         uint64_t number, bool *found, problem *why);

/* Whether a call of the reader has succeeded. */
bool vhi_text_input_passed(const text_input *input, vahydro_status status, problem *why);

void vhi_text_input_close(text_input *input);

#endif
