/* Prints functions of the anisotropy parameter xi over a range. */
#include "command/command.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <vahydro/vahydro.h>

/* The columns of vahydro_rfunction come first, in its order. */
enum { LAMBDA = VAHYDRO_RFUNCTION_N_OVER_NEQ + 1, Q0, KAPPA, A0, A2, FUNCTIONS };
static const char *const names[FUNCTIONS] = {
    "R",     "R_perp",    "R_long",     "R_zero", "dR", "dR_perp", "dR_long", "dR_zero",
    "w_bar", "PL_over_e", "n_over_neq", "lambda", "q0", "kappa",   "a0",      "a2"};

enum { FUNCTION, MOMENT, FROM, TO, POINTS, SPACING, AT, OPTIONS };
enum { SPACING_LOG, SPACING_LINEAR };
static const char *const spacings[] = {"log", "linear", NULL};

typedef struct columns {
    int count;
    int function[FUNCTIONS];
    bool has_moment;
    int moment[4];
} columns;

static int find_function(const char *name, size_t length)
{
    for (int function = 0; function < FUNCTIONS; function++) {
        if (strlen(names[function]) == length && strncasecmp(name, names[function], length) == 0) {
            return function;
        }
    }
    return -1;
}

static void choose_functions(command *line, const char *list, columns *table)
{
    if (strcmp(list, "all") == 0) {
        for (; table->count < FUNCTIONS; table->count++) {
            table->function[table->count] = table->count;
        }
        return;
    }
    bool taken[FUNCTIONS] = {false};
    do {
        const size_t length = strcspn(list, ",");
        const int function = find_function(list, length);
        if (function < 0 || taken[function]) {
            command_refuse(line, "--function: '%.*s' %s", (int)length, list,
                           function < 0 ? "is not a function; --help lists them"
                                        : "is named twice");
        }
        taken[function] = true;
        table->function[table->count++] = function;
        list += length;
    } while (*list++ == ',');
}

static void choose_moment(command *line, const option *flag, columns *table)
{
    int *index = table->moment;
    bool valid = flag->length == 4;
    for (size_t i = 0; valid && i < 4; i++) {
        index[i] = (int)fmax(-1000, fmin(flag->list[i], 1000));
        valid = index[i] == flag->list[i];
    }
    if (!valid || isnan(vahydro_r_moment(index[0], index[1], index[2], index[3], 0))) {
        command_refuse(line,
                       "--moment needs four integers: N from -100 to 100, and NX, NY and NZ "
                       "from 0 to 100; got '%s'",
                       flag->text);
    }
    table->has_moment = true;
}

static void check_range(command *line, const option *options)
{
    for (int flag = FROM; flag <= SPACING; flag++) {
        if (options[AT].given && options[flag].given) {
            command_refuse(line, "--at and --%s do not go together", options[flag].name);
        }
    }
    if (options[FROM].number >= options[TO].number) {
        command_refuse(line, "--to (%s) must be above --from (%s)", options[TO].text,
                       options[FROM].text);
    }
    if (options[POINTS].integer < 2) {
        command_refuse(line, "--points must be 2 or more; for one value of xi use --at");
    }
}

static double xi_of_row(const option *options, long long row)
{
    const double from = options[FROM].number;
    const double to = options[TO].number;
    const long long last = options[POINTS].integer - 1;
    if (options[AT].given) {
        return options[AT].list[row];
    }
    if (row == 0 || row == last) {
        return row == 0 ? from : to;
    }
    const double share = (double)row / (double)last;
    const double xi = options[SPACING].choice == SPACING_LINEAR
                          ? from + share * (to - from)
                          : expm1(log1p(from) + share * (log1p(to) - log1p(from)));
    return fmax(from, fmin(xi, to));
}

static void print_heading(const columns *table)
{
    const int *index = table->moment;
    printf("# vahydro-table %s\n", vahydro_version());
    if (table->has_moment) {
        printf("# moment: n = %d, nx = %d, ny = %d, nz = %d\n", index[0], index[1], index[2],
               index[3]);
    }
    printf("# xi");
    for (int i = 0; i < table->count; i++) {
        printf(" %s", names[table->function[i]]);
    }
    puts(table->has_moment ? " moment dmoment" : "");
}

/* Near -1 every digit of xi matters, but most values need no more than were typed. */
static void print_exactly(double xi)
{
    char text[32];
    snprintf(text, sizeof text, "%.15g", xi);
    printf("%.*g", strtod(text, NULL) == xi ? 15 : 17, xi);
}

static void print_row(const columns *table, double xi)
{
    double value[FUNCTIONS];
    for (int function = 0; function < LAMBDA; function++) {
        value[function] = vahydro_rfunction_value((vahydro_rfunction)function, xi);
    }
    value[LAMBDA] = vahydro_lambda(xi);
    vahydro_closure_from_xi(1, &xi, NULL, &value[Q0], &value[KAPPA], &value[A0], &value[A2]);
    print_exactly(xi);
    for (int i = 0; i < table->count; i++) {
        printf(" %.16g", value[table->function[i]]);
    }
    if (table->has_moment) {
        const int *index = table->moment;
        printf(" %.16g %.16g", vahydro_r_moment(index[0], index[1], index[2], index[3], xi),
               vahydro_r_moment_derivative(index[0], index[1], index[2], index[3], xi));
    }
    putchar('\n');
}

int main(int argc, char **argv)
{
    option options[OPTIONS] = {
        [FUNCTION] = {"function", OPTION_TEXT, "F1,F2,...", "R,R_perp,R_long,lambda",
                      "the functions to print, or all", .heading = "Columns"},
        [MOMENT] = {"moment", OPTION_LIST, "N,NX,NY,NZ", NULL,
                    "R_N with NX x's, NY y's and NZ z's, and its derivative",
                    .range = RANGE_FINITE},
        [FROM] = {"from", OPTION_NUMBER, "XI", "-0.99", "the first xi",
                  .range = RANGE_ABOVE_MINUS_ONE, .heading = "Rows"},
        [TO] = {"to", OPTION_NUMBER, "XI", "99", "the last xi", .range = RANGE_ABOVE_MINUS_ONE},
        [POINTS] = {"points", OPTION_INTEGER, "N", "41", "the number of rows",
                    .range = RANGE_POSITIVE},
        [SPACING] = {"spacing", OPTION_CHOICE, "S", "log", "even steps in ln(1 + xi) or in xi",
                     .choices = spacings},
        [AT] = {"at", OPTION_LIST, "XI1,XI2,...", NULL, "these values in place of a range",
                .range = RANGE_ABOVE_MINUS_ONE},
    };
    command line = {
        "vahydro-table",
        "[FLAGS]",
        "Prints functions of the anisotropy parameter xi of a massless gas.",
        .epilogue =
            "Functions: R R_perp R_long R_zero, their derivatives dR dR_perp dR_long dR_zero,\n"
            "w_bar PL_over_e n_over_neq lambda, and the closure's q0 kappa a0 a2.",
        .count = OPTIONS,
        .options = options};
    command_parse(&line, argc, argv);
    check_range(&line, options);
    columns table = {0};
    if (options[FUNCTION].given || !options[MOMENT].given) {
        choose_functions(&line, options[FUNCTION].text, &table);
    }
    if (options[MOMENT].given) {
        choose_moment(&line, &options[MOMENT], &table);
    }

    print_heading(&table);
    const long long rows =
        options[AT].given ? (long long)options[AT].length : options[POINTS].integer;
    for (long long row = 0; row < rows && !ferror(stdout); row++) {
        print_row(&table, xi_of_row(options, row));
    }
    return command_finish(&line, EXIT_SUCCESS);
}
