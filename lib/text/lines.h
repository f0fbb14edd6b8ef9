/* The lines of a text file, whatever its encoding and line ends. The file is never held whole. */
#ifndef VHI_TEXT_LINES_H
#define VHI_TEXT_LINES_H

#include "core/message.h"

#include <stdbool.h>

enum { VHI_LINE_LIMIT = 1 << 20, VHI_CHUNK = 1 << 16 };

/* Returns how many bytes it gave: 0 at the end, and a negative number if it failed. */
typedef int (*vhi_byte_source)(void *buffer, int capacity, void *user_data);

typedef struct vhi_lines {
    char *path;
    size_t number; /* of the present line, from 1 */
    char *line;    /* NULL at the end of the file */
    bool unended;  /* the file stops within this line */
    vhi_message *message;

    vhi_byte_source source; /* if there is no descriptor */
    void *user_data;
    int descriptor;
    bool exhausted, after_return;
    size_t unit; /* bytes in a code unit: 1, 2 or 4; 0 until the first are seen */
    bool big_endian;
    char *buffer; /* NULL when no file is open */
    size_t start, end;
} vhi_lines;

/* Failures go to `message`. Whatever the status, vhi_lines_close must follow. */
vahydro_status vhi_lines_open(vhi_lines *lines, const char *path, vhi_message *message);
vahydro_status vhi_lines_open_stream(vhi_lines *lines, const char *name, vhi_byte_source source,
                                     void *user_data, vhi_message *message);
vahydro_status vhi_lines_next(vhi_lines *lines);
void vhi_lines_close(vhi_lines *lines);

/* Rewrites in ASCII the blanks and minus signs of the present line that are not. */
void vhi_lines_simplify(vhi_lines *lines);

/* Records "PATH:LINE: cause", or the cause alone if no file is open. */
void vhi_lines_blame(const vhi_lines *lines, size_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#define vhi_fail_at(lines, line, status, ...) (vhi_lines_blame(lines, line, __VA_ARGS__), status)
#define vhi_malformed(lines, ...)                                                                  \
    vhi_fail_at(lines, (lines)->number, VAHYDRO_ERR_FORMAT, __VA_ARGS__)

#endif
