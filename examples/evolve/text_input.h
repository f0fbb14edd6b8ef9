/* A place in a text file of one or more events, which may be gzipped or a pipe. The file stays open
 * between events, so that a batch reads it once. */
#ifndef EXAMPLES_EVOLVE_TEXT_INPUT_H
#define EXAMPLES_EVOLVE_TEXT_INPUT_H

#include "evolve/problem.h"

#include <stdint.h>
#include <vahydro/io.h>

/* It starts as zeros. */
typedef struct text_input {
    vahydro_reader *reader;
    struct gzFile_s *stream;
    char path[PATH_CAPACITY];
    uint64_t passed; /* the number of events up to the present one; 0 if no file is open */
} text_input;

/* Brings the reader to the event of this number, from 0. It succeeds, with `found` false, if the
 * file has fewer events. */
bool text_input_seek(text_input *input, const char *path, vahydro_format format, uint64_t number,
                     bool *found, problem *why);

/* Gives the cause of the reader's last failure, and returns false. */
bool text_input_explain(const text_input *input, problem *why);

void text_input_close(text_input *input);

#endif
