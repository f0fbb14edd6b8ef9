#include "support/harness.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

void check_difference(const char *file, int line, const char *name, double got, double want,
                      double relative, double absolute)
{
    const double allowed = absolute + relative * fabs(want);
    if (!(got == want || (isfinite(want) && fabs(got - want) <= allowed))) {
        ck_abort_msg("%s:%d: %s is %.17g, not %.17g (off by %.3g, allowed %.3g)", file, line, name,
                     got, want, fabs(got - want), allowed);
    }
}

void check_mention(const char *file, int line, const char *text, const char *part)
{
    ck_assert_msg(strstr(text, part) != NULL, "%s:%d: \"%s\" does not mention \"%s\"", file, line,
                  text, part);
}

static void parse_row(char *text, reference_row *row)
{
    *row = (reference_row){0};
    if (isalpha((unsigned char)text[0])) {
        const int length = (int)strcspn(text, " \t");
        snprintf(row->label, sizeof row->label, "%.*s", length, text);
        text += length;
    }
    for (int column = 0; column < COUNT(row->value); column++) {
        row->value[column] = strtod(text, &text);
    }
}

int read_reference(const char *name, reference_row *rows, int capacity)
{
    const char *root = getenv("srcdir");
    char path[4096];
    snprintf(path, sizeof path, "%s/tests/data/%s", root ? root : ".", name);
    FILE *file = fopen(path, "r");
    ck_assert_msg(file != NULL, "cannot open %s; set srcdir to the source tree", path);
    int count = 0;
    char text[1024];
    while (fgets(text, sizeof text, file)) {
        if (text[0] != '#' && text[0] != '\n') {
            ck_assert_int_lt(count, capacity);
            parse_row(text, &rows[count++]);
        }
    }
    fclose(file);
    ck_assert_int_gt(count, 0);
    return count;
}

bool has_real_input(const char *name)
{
    char path[4096];
    const char *root = getenv("srcdir");
    snprintf(path, sizeof path, "%s/../shared/inputs/%s", root ? root : ".", name);
    return access(path, R_OK) == 0;
}

bool can_limit_memory(void)
{
    return limit_memory(1 << 30) && (limit_memory(SIZE_MAX), true);
}

/* The sanitizers cannot run under a limit. An emulator accepts one, and does not set it. */
bool limit_memory(size_t bytes)
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    (void)bytes;
    return false;
#else
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0) {
        return false;
    }
    limit.rlim_cur = bytes < limit.rlim_max ? bytes : limit.rlim_max;
    return setrlimit(RLIMIT_AS, &limit) == 0 && getrlimit(RLIMIT_AS, &limit) == 0 &&
           limit.rlim_cur == bytes;
#endif
}
