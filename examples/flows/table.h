/* The table of results that vahydro-bjorken and vahydro-gubser print, for one model or for all. */
#ifndef EXAMPLES_FLOWS_TABLE_H
#define EXAMPLES_FLOWS_TABLE_H

#include "flows/flags.h"

enum { MODELS = VAHYDRO_MODEL_EXACT + 1, MAX_COLUMNS = 9 };

typedef struct flow_column {
    const char *name;
    vahydro_flow_quantity quantity;
} flow_column;

typedef double flow_row[MAX_COLUMNS];

typedef struct flow_table {
    flow_column columns[MAX_COLUMNS]; /* the first is the time */
    size_t column_count;
    double *times;
    size_t time_count;
    bool stops_by_itself; /* each model ends at a time of its own */

    /* Fills the rows of one model and returns their number, or says why it cannot and returns 0. */
    size_t (*solve)(const struct flow_table *table, vahydro_model model, flow_row *rows);
    void *solver;
} flow_table;

/* Solves and prints one model, or else every model beside the exact one, under a summary of their
 * errors. Returns the exit status; after a failure nothing has been printed. */
int print_flow(command *line, const flow_table *table);

#endif
