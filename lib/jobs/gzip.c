#include "jobs/optional.h"

#include "config.h"

#ifdef HAVE_ZLIB
#include <zlib.h>

/* zlib passes on the bytes of a file that is not gzipped. */
static void *open_stream(const char *path)
{
    gzFile stream = gzopen(path, "rbe");
    gzbuffer(stream, 1 << 16);
    return stream;
}

/* It tells of a file that is cut short only when asked. */
static const char *fault(void *stream)
{
    int code = Z_OK;
    const char *text = gzerror(stream, &code);
    return code == Z_OK ? NULL : text;
}

static int unzip(void *buffer, int capacity, void *stream)
{
    int count = gzread(stream, buffer, (unsigned)capacity);
    return count <= 0 && fault(stream) ? -1 : count;
}

static void close_stream(void *stream)
{
    gzclose(stream);
}

const gzip_calls *const gzip = &(const gzip_calls){open_stream, unzip, fault, close_stream};
#else
const gzip_calls *const gzip = NULL;
#endif
