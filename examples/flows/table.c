#include "flows/table.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Leaves out the options whose text was cleared because they played no part. */
static void print_settings(const command *line)
{
    printf("# %s %s:", line->name, vahydro_version());
    for (size_t i = 0; i < line->count; i++) {
        const option *flag = &line->options[i];
        if (flag->text && flag->kind != OPTION_SWITCH && flag->kind != OPTION_INCREASING) {
            printf(" --%s ", flag->name);
            for (const char *c = flag->text; *c; c++) { /* a line end would start a row */
                putchar(iscntrl((unsigned char)*c) ? '?' : *c);
            }
        }
    }
    putchar('\n');
}

static void print_numbers(const double *row, size_t first, size_t end)
{
    for (size_t c = first; c < end; c++) {
        printf(" %17.11g", row[c]);
    }
}

static int print_model(command *line, const flow_table *table, vahydro_model model)
{
    flow_row *rows = allocated(calloc(table->time_count, sizeof *rows));
    const size_t count = table->solve(table, model, rows);
    if (count > 0) {
        print_settings(line);
        putchar('#');
        for (size_t c = 0; c < table->column_count; c++) {
            printf(" %*s", c ? 17 : 16, table->columns[c].name);
        }
        putchar('\n');
    }
    for (size_t i = 0; i < count; i++) {
        print_numbers(rows[i], 0, table->column_count);
        putchar('\n');
    }
    free(rows);
    return count > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* The exact solution comes first, and a model that failed has no rows. */
typedef struct comparison {
    const char *names[MODELS];
    flow_row *rows[MODELS];
    size_t first_column; /* of those that each model has to itself */
} comparison;

/* Where the exact value is zero, as at the start of some columns, there is no relative error. */
static double worst_error(const flow_table *table, flow_row *rows, flow_row *exact, size_t column)
{
    double worst = 0;
    for (size_t i = 0; i < table->time_count; i++) {
        if (fabs(exact[i][column]) > 1e-12) {
            worst = fmax(worst, fabs(rows[i][column] / exact[i][column] - 1));
        }
    }
    return worst;
}

static void print_errors(const flow_table *table, const comparison *all)
{
    printf("# Largest relative error against the exact solution, in percent:\n#   %-12s", "model");
    for (size_t c = all->first_column; c < table->column_count; c++) {
        printf(" %11s", table->columns[c].name);
    }
    for (size_t m = 1; m < MODELS; m++) {
        printf("\n#   %-12s%s", all->names[m], all->rows[m] ? "" : "      failed");
        for (size_t c = all->first_column; all->rows[m] && c < table->column_count; c++) {
            printf(" %11.4f", 100 * worst_error(table, all->rows[m], all->rows[0], c));
        }
    }
    putchar('\n');
}

static void print_side_by_side(const flow_table *table, const comparison *all)
{
    printf("#%s%s", all->first_column ? " " : "", all->first_column ? table->columns[0].name : "");
    for (size_t m = 0; m < MODELS; m++) {
        for (size_t c = all->first_column; c < table->column_count; c++) {
            printf(" %s_%s", table->columns[c].name, all->names[m]);
        }
    }
    putchar('\n');
    const flow_row missing = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    for (size_t i = 0; i < table->time_count; i++) {
        print_numbers(all->rows[0][i], 0, all->first_column);
        for (size_t m = 0; m < MODELS; m++) {
            print_numbers(all->rows[m] ? all->rows[m][i] : missing, all->first_column,
                          table->column_count);
        }
        putchar('\n');
    }
}

static int print_comparison(command *line, const flow_table *table)
{
    comparison all = {.first_column = table->stops_by_itself ? 0 : 1};
    for (size_t m = 0; m < MODELS && (m == 0 || all.rows[0]); m++) {
        const vahydro_model model = m == 0 ? VAHYDRO_MODEL_EXACT : (vahydro_model)(m - 1);
        all.names[m] = model_names[model];
        all.rows[m] = allocated(calloc(table->time_count, sizeof(flow_row)));
        if (table->solve(table, model, all.rows[m]) == 0) {
            free(all.rows[m]);
            all.rows[m] = NULL;
        }
    }
    const bool solved = all.rows[0] != NULL;
    if (solved) {
        print_settings(line);
        print_errors(table, &all);
        print_side_by_side(table, &all);
    }
    for (size_t m = 0; m < MODELS; m++) {
        free(all.rows[m]);
    }
    return solved ? EXIT_SUCCESS : EXIT_FAILURE;
}

int print_flow(command *line, const flow_table *table)
{
    option *model = &line->options[MODEL];
    if (!line->options[COMPARE].given) {
        return print_model(line, table, (vahydro_model)model->choice);
    }
    model->text = NULL;
    return print_comparison(line, table);
}
