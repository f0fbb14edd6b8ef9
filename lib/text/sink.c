#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for sync_file_range */
#endif
#include "text/sink.h"

#include "text/system_error.h"

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Writes that begin and end at multiples of a large size let the system use large pages. */
enum { WRITTEN_AT_ONCE = 1 << 18, SENT_AT_ONCE = 1 << 20 };

static const char partial_suffix[] = ".partial";

struct vhi_sink {
    int descriptor;
    char *memory; /* in place of a file */
    int error;    /* the first errno */
    bool direct;
    off_t written, sent; /* to the system, and from there towards the disk */
    char *partial_path;
    vhi_powers powers;
    size_t length;
    char buffer[WRITTEN_AT_ONCE + VHI_SINK_ROOM];
    char path[];
};

static vhi_sink *create_sink(size_t path_bytes)
{
    vhi_sink *sink = malloc(sizeof *sink + path_bytes);
    if (sink) {
        memset(sink, 0, offsetof(vhi_sink, buffer));
        sink->path[0] = '\0';
        vhi_powers_fill(&sink->powers);
    }
    return sink;
}

vhi_sink *vhi_sink_open(const char *path, vhi_message *message)
{
    size_t size = strlen(path) + sizeof partial_suffix;
    vhi_sink *sink = create_sink(2 * size);
    if (!sink) {
        vhi_system_error(message, "write", path, ENOMEM);
        return NULL;
    }
    sink->partial_path = sink->path + size;
    snprintf(sink->path, size, "%s", path);
    snprintf(sink->partial_path, size, "%s%s", path, partial_suffix);

    struct stat existing;
    sink->direct = !*path || (lstat(path, &existing) == 0 && !S_ISREG(existing.st_mode));
    sink->descriptor = open(sink->direct ? path : sink->partial_path,
                            O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (sink->descriptor < 0) {
        vhi_system_error(message, "write", path, errno);
        free(sink);
        return NULL;
    }
    return sink;
}

vhi_sink *vhi_sink_in_memory(char *memory)
{
    vhi_sink *sink = create_sink(1);
    if (sink) {
        sink->memory = memory;
        sink->direct = true;
    }
    return sink;
}

/* The disk works while the program does, and leaves little to wait for at the end. */
static void send_to_disk(vhi_sink *sink)
{
#ifdef SYNC_FILE_RANGE_WRITE
    while (!sink->direct && sink->written - sink->sent >= SENT_AT_ONCE) {
        sync_file_range(sink->descriptor, sink->sent, SENT_AT_ONCE, SYNC_FILE_RANGE_WRITE);
        sink->sent += SENT_AT_ONCE;
    }
#else
    (void)sink;
#endif
}

static void pass_on(vhi_sink *sink, size_t count, const char *bytes)
{
    if (sink->memory) {
        memcpy(sink->memory + sink->written, bytes, count);
    }
    for (size_t done = 0; !sink->memory && done < count && !sink->error;) {
        ssize_t written = write(sink->descriptor, bytes + done, count - done);
        if (written >= 0) {
            done += (size_t)written;
        } else if (errno != EINTR) {
            sink->error = errno;
        }
    }
    sink->written += (off_t)count;
    send_to_disk(sink);
}

char *vhi_sink_room(vhi_sink *sink)
{
    if (sink->length >= WRITTEN_AT_ONCE) {
        pass_on(sink, WRITTEN_AT_ONCE, sink->buffer);
        sink->length -= WRITTEN_AT_ONCE;
        memcpy(sink->buffer, sink->buffer + WRITTEN_AT_ONCE, sink->length);
    }
    return sink->buffer + sink->length;
}

size_t vhi_sink_flush(vhi_sink *sink)
{
    pass_on(sink, sink->length, sink->buffer);
    sink->length = 0;
    return (size_t)sink->written;
}

void vhi_sink_bytes(vhi_sink *sink, size_t count, const char *bytes)
{
    vhi_sink_flush(sink);
    pass_on(sink, count, bytes);
}

void vhi_sink_keep(vhi_sink *sink, const char *end)
{
    sink->length = (size_t)(end - sink->buffer);
}

void vhi_sink_put(vhi_sink *sink, const char *text)
{
    for (; *text; text++) {
        *vhi_sink_room(sink) = *text;
        sink->length++;
    }
}

void vhi_sink_row(vhi_sink *sink, int digits, size_t count, const double *values)
{
    char *text = vhi_sink_room(sink);
    for (size_t i = 0; i < count; i++) {
        text = vhi_format_number(&sink->powers, digits, values[i], text);
        *text++ = i + 1 < count ? ' ' : '\n';
    }
    vhi_sink_keep(sink, text);
}

void vhi_sink_note(vhi_sink *sink, const char *key, const char *value)
{
    const char *const parts[] = {"# ", key, " = ", value, "\n"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        vhi_sink_put(sink, parts[i]);
    }
}

void vhi_sink_number_note(vhi_sink *sink, const char *key, double value)
{
    char text[VHI_NUMBER_CAPACITY];
    *vhi_format_exactly(&sink->powers, value, text) = '\0';
    vhi_sink_note(sink, key, text);
}

vahydro_status vhi_sink_status(const vhi_sink *sink, vhi_message *message)
{
    return sink->error ? vhi_system_error(message, "write", sink->path, sink->error) : VAHYDRO_OK;
}

/* Without this, a crash could leave the final name on an empty file. */
static void synchronise(vhi_sink *sink)
{
    if (fsync(sink->descriptor) != 0 && errno != EINVAL && errno != ENOSYS && errno != ENOTSUP) {
        sink->error = errno;
    }
}

vahydro_status vhi_sink_close(vhi_sink *sink, vhi_message *message)
{
    vhi_sink_flush(sink);
    if (!sink->direct && !sink->error) {
        synchronise(sink);
    }
    if (!sink->memory && close(sink->descriptor) != 0 && !sink->error) {
        sink->error = errno;
    }
    if (!sink->direct && !sink->error && rename(sink->partial_path, sink->path) != 0) {
        sink->error = errno;
    }
    if (!sink->direct && sink->error) {
        unlink(sink->partial_path);
    }
    vahydro_status status = vhi_sink_status(sink, message);
    free(sink);
    return status;
}

void vhi_sink_discard(vhi_sink *sink)
{
    if (sink) {
        vhi_message unwanted;
        sink->error = ECANCELED;
        vhi_sink_close(sink, &unwanted);
    }
}
