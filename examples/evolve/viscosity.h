/* eta/s as a table: linear in T between its rows, and constant beyond them. */
#ifndef EXAMPLES_EVOLVE_VISCOSITY_H
#define EXAMPLES_EVOLVE_VISCOSITY_H

#include "evolve/problem.h"

enum { VISCOSITY_ROWS = 10000 };

typedef struct viscosity {
    size_t rows;
    double temperature[VISCOSITY_ROWS], eta_s[VISCOSITY_ROWS];
    char text[50 * VISCOSITY_ROWS + 1]; /* the table as one word, T:H/T:H/... */
} viscosity;

bool viscosity_read(const char *path, viscosity *table, problem *why);
bool viscosity_parse(const char *text, viscosity *table);

/* A vahydro_temperature_function. */
double viscosity_at(double temperature, void *table);

#endif
