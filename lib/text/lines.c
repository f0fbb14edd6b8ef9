#include "text/lines.h"

#include "text/system_error.h"

#include <fcntl.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { SHOWN_PATH = 200 };

/* What editors and spreadsheets put in place of ASCII. */
static const struct {
    const char *utf8;
    uint32_t code;
    char plain;
} lookalikes[] = {
    {"\xef\xbb\xbf", 0xfeff, ' '}, /* byte-order mark */
    {"\xc2\xa0", 0xa0, ' '},       /* no-break space */
    {"\xa0", 0xa0, ' '},           /* the same in Latin-1 */
    {"\xe2\x80\x8b", 0x200b, ' '}, /* zero-width space */
    {"\xe2\x88\x92", 0x2212, '-'}, /* minus sign */
    {"\x1a", 0x1a, ' '},           /* the end of a DOS file */
    {"\f", '\f', ' '},
};
enum { LOOKALIKES = sizeof lookalikes / sizeof *lookalikes };

void vhi_lines_blame(const vhi_lines *lines, size_t line, const char *format, ...)
{
    vhi_message cause;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause.text, sizeof cause.text, format, arguments);
    va_end(arguments);
    for (char *c = cause.text; *c; c++) {
        *c = (char)((unsigned char)*c < ' ' || (unsigned char)*c > '~' ? '?' : *c);
    }
    if (!lines->path) {
        *lines->message = cause;
        return;
    }
    size_t length = strlen(lines->path);
    size_t hidden = length > SHOWN_PATH ? length - SHOWN_PATH : 0;
    vhi_message_format(lines->message, "%s%s:%zu: %s", hidden ? "..." : "", lines->path + hidden,
                       line > 0 ? line : 1, cause.text);
}

vahydro_status vhi_lines_open_stream(vhi_lines *lines, const char *name, vhi_byte_source source,
                                     void *user_data, vhi_message *message)
{
    *lines =
        (vhi_lines){.message = message, .source = source, .user_data = user_data, .descriptor = -1};
    lines->path = strdup(name);
    lines->buffer = lines->path ? malloc(VHI_LINE_LIMIT + VHI_CHUNK + 1) : NULL;
    if (!lines->buffer) {
        return vhi_system_error(message, "read", name, ENOMEM);
    }
    lines->buffer[0] = '\0';
    return VAHYDRO_OK;
}

vahydro_status vhi_lines_open(vhi_lines *lines, const char *path, vhi_message *message)
{
    VHI_TRY(vhi_lines_open_stream(lines, path, NULL, NULL, message));
    lines->descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return lines->descriptor < 0 ? vhi_system_error(message, "read", path, errno) : VAHYDRO_OK;
}

void vhi_lines_close(vhi_lines *lines)
{
    if (lines->buffer && lines->descriptor >= 0) {
        close(lines->descriptor);
    }
    free(lines->buffer);
    free(lines->path);
    *lines = (vhi_lines){.message = lines->message};
}

/* UTF-16 and UTF-32 show in their byte-order mark, or in the zero bytes of ASCII. */
static void detect_encoding(vhi_lines *lines, const unsigned char *bytes, size_t count)
{
    lines->unit = 1;
    if (count < 4) {
        return;
    }
    lines->big_endian = bytes[0] == 0 || (bytes[0] == 0xfe && bytes[1] == 0xff);
    if (lines->big_endian || bytes[1] == 0 || (bytes[0] == 0xff && bytes[1] == 0xfe)) {
        const unsigned char *upper = lines->big_endian ? bytes : bytes + 2;
        lines->unit = upper[0] == 0 && upper[1] == 0 ? 4 : 2;
    }
}

static char to_ascii(uint32_t code)
{
    for (int i = 0; code > '~' && i < LOOKALIKES; i++) {
        if (lookalikes[i].code == code) {
            return lookalikes[i].plain;
        }
    }
    return (char)(code > '~' ? '?' : code);
}

/* One character for each code unit, in place. Half a unit at the end becomes a zero byte. */
static size_t narrow(const vhi_lines *lines, unsigned char *bytes, size_t count)
{
    size_t length = count / lines->unit;
    for (size_t i = 0; i < length; i++) {
        uint32_t code = 0;
        for (size_t k = 0; k < lines->unit; k++) {
            code =
                code << 8 | bytes[i * lines->unit + (lines->big_endian ? k : lines->unit - 1 - k)];
        }
        bytes[i] = (unsigned char)to_ascii(code);
    }
    if (count % lines->unit) {
        bytes[length++] = 0;
    }
    return length;
}

static vahydro_status read_chunk(vhi_lines *lines, unsigned char *bytes, size_t *count)
{
    while (*count < VHI_CHUNK && !lines->exhausted) {
        const int room = (int)(VHI_CHUNK - *count);
        ssize_t got = lines->source ? lines->source(bytes + *count, room, lines->user_data)
                                    : read(lines->descriptor, bytes + *count, (size_t)room);
        if (lines->source && (got < 0 || got > room)) {
            return vhi_fail(lines->message, VAHYDRO_ERR_CALLBACK,
                            "cannot read %.350s: its source of bytes failed", lines->path);
        }
        if (got < 0 && errno != EINTR) {
            return vhi_system_error(lines->message, "read", lines->path, errno);
        }
        *count += got > 0 ? (size_t)got : 0;
        lines->exhausted = got == 0;
    }
    return VAHYDRO_OK;
}

static vahydro_status refuse_binary(const vhi_lines *lines, const unsigned char *bytes,
                                    size_t count)
{
    static const struct {
        const char *start, *kind;
    } signatures[] = {
        {"\x1f\x8b", "compressed with gzip; unpack it"},
        {"BZh91AY", "compressed with bzip2; unpack it"},
        {"\xfd\x37zXZ", "compressed with xz; unpack it"},
        {"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it"},
        {"PK\x03\x04", "a zip archive or a spreadsheet; unpack it, or save it as text"},
        {"\x89HDF", "in HDF5, not text"},
        {"\x93NUMPY", "a binary array of NumPy; save it with numpy.savetxt"},
        {"version https://git-lfs", "a pointer of Git LFS; fetch its content with git lfs pull"},
    };
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        const size_t length = strlen(signatures[i].start);
        if (count >= length && memcmp(bytes, signatures[i].start, length) == 0) {
            return vhi_malformed(lines, "the file is %s", signatures[i].kind);
        }
    }
    return VAHYDRO_OK;
}

static vahydro_status refill(vhi_lines *lines)
{
    lines->end -= lines->start;
    memmove(lines->buffer, lines->buffer + lines->start, lines->end);
    lines->start = 0;
    if (lines->end > VHI_LINE_LIMIT) {
        return vhi_fail_at(lines, lines->number + 1, VAHYDRO_ERR_TOO_LARGE,
                           "the line is longer than %d characters", VHI_LINE_LIMIT);
    }
    unsigned char *bytes = (unsigned char *)lines->buffer + lines->end;
    size_t count = 0;
    VHI_TRY(read_chunk(lines, bytes, &count));
    if (lines->unit == 0) {
        VHI_TRY(refuse_binary(lines, bytes, count));
        detect_encoding(lines, bytes, count);
    }
    lines->end += lines->unit > 1 ? narrow(lines, bytes, count) : count;
    lines->buffer[lines->end] = '\0';
    return VAHYDRO_OK;
}

vahydro_status vhi_lines_next(vhi_lines *lines)
{
    for (;;) {
        if (lines->after_return && lines->start < lines->end) {
            lines->start += lines->buffer[lines->start] == '\n';
            lines->after_return = false;
        }
        char *line = lines->buffer + lines->start;
        size_t stop = lines->start + strcspn(line, "\r\n");
        if (stop < lines->end && !lines->buffer[stop]) {
            return vhi_fail_at(lines, lines->number + 1, VAHYDRO_ERR_FORMAT,
                               "a zero byte: the file is binary, compressed or cut short");
        }
        if (stop < lines->end || lines->exhausted) {
            lines->line = lines->start < lines->end ? line : NULL;
            lines->number += lines->line != NULL;
            lines->unended = stop == lines->end;
            lines->after_return = lines->buffer[stop] == '\r';
            lines->buffer[stop] = '\0';
            lines->start = stop + (stop < lines->end);
            return VAHYDRO_OK;
        }
        VHI_TRY(refill(lines));
    }
}

void vhi_lines_simplify(vhi_lines *lines)
{
    char *out = lines->line;
    for (const char *in = out; *in; out++) {
        size_t length = 1;
        char plain = *in;
        for (int i = 0; (plain < ' ' || plain > '~') && i < LOOKALIKES; i++) {
            const char *utf8 = lookalikes[i].utf8;
            if (*in == *utf8 && strncmp(in, utf8, strlen(utf8)) == 0) {
                length = strlen(utf8);
                plain = lookalikes[i].plain;
            }
        }
        *out = plain;
        in += length;
    }
    *out = '\0';
}
