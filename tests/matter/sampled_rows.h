/* Rows of an equation of state, sampled from a medium. */
#ifndef TESTS_MATTER_SAMPLED_ROWS_H
#define TESTS_MATTER_SAMPLED_ROWS_H

#include "io/files.h"

#include <stdbool.h>

enum { MOST_ROWS = 2000 };

typedef struct table {
    size_t rows;
    double e[MOST_ROWS], p[MOST_ROWS], s[MOST_ROWS], t[MOST_ROWS];
} table;

static vahydro_medium *hotqcd(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_hotqcd(medium));
    return medium;
}

static double rounded(double value, int digits)
{
    char text[40];
    snprintf(text, sizeof text, "%.*g", digits, value);
    return strtod(text, NULL);
}

/* Rows of a medium that it frees, even in e or in ln e. */
static void sample(vahydro_medium *medium, size_t rows, double low, double high, bool even,
                   int digits, table *out)
{
    out->rows = rows;
    for (size_t i = 0; i < rows; i++) {
        const double share = (double)i / (double)(rows - 1);
        const double e = even ? low + (high - low) * share : low * pow(high / low, share);
        out->e[i] = rounded(e, digits);
        out->p[i] = rounded(vahydro_medium_pressure(medium, e), digits);
        out->s[i] = rounded(vahydro_medium_entropy(medium, e), digits);
        out->t[i] = rounded(vahydro_medium_temperature(medium, e), digits);
    }
    vahydro_medium_free(medium);
}

static vahydro_status set(vahydro_medium *medium, const table *rows)
{
    return vahydro_medium_set_eos_table(medium, rows->rows, rows->e, rows->p, rows->s, rows->t);
}

static table rows;

#endif
