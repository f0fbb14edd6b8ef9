/* vahydro-gubser: Gubser flow in de Sitter time, or as a field table at one tau. */
#include "flows/table.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX_RHO 30

enum {
    T0 = MODEL_OPTION_COUNT,
    RHO0,
    XI0,
    ETA_S,
    AT,
    RHO_END,
    POINTS,
    TAU,
    OUTPUT,
    Q,
    CELLS,
    DX,
    DOF,
    OPTIONS
};

static option options[OPTIONS] = {
    MODEL_OPTIONS,
    [T0] = {"T0", OPTION_NUMBER, "THAT", "0.002", "the first T_hat = tau T/(hbar c)",
            .range = RANGE_POSITIVE, .least = "1e-30", .most = "1e30",
            .heading = "Start and medium"},
    [RHO0] = {"rho0", OPTION_NUMBER, "R", "-10", "the first de Sitter time", .range = RANGE_FINITE},
    [XI0] = {"xi0", OPTION_NUMBER, "X", "0", "the first anisotropy", .range = RANGE_ABOVE_MINUS_ONE,
             .most = "1e12"},
    [ETA_S] = {"eta-s", OPTION_NUMBER, "H", "0.2", "eta/s; inf is free streaming",
               .range = RANGE_POSITIVE_OR_INF},
    [AT] = {"at", OPTION_INCREASING, "R1,R2,...", NULL, "the de Sitter times of the rows",
            .heading = "Rows"},
    [RHO_END] = {"rho-end", OPTION_NUMBER, "R", "10", "without --at, the last rho",
                 .range = RANGE_FINITE},
    [POINTS] = {"points", OPTION_INTEGER, "N", "21", "without --at, rows evenly spaced in rho",
                .range = RANGE_POSITIVE, .least = "2", .most = "1000000"},
    [TAU] = {"tau", OPTION_NUMBER, "FM", NULL, "write the fields at this time, in place of rows",
             .range = RANGE_POSITIVE, .heading = "Field table"},
    [OUTPUT] = {"output", OPTION_TEXT, "FILE", .help = "where to; the default is standard output"},
    [Q] = {"q", OPTION_NUMBER, "1/FM", "1", "the inverse size of the fireball",
           .range = RANGE_POSITIVE},
    [CELLS] = {"cells", OPTION_INTEGER, "N", "140", "cells along each side",
               .range = RANGE_POSITIVE},
    [DX] = {"dx", OPTION_NUMBER, "FM", "0.1", "the size of a cell", .range = RANGE_POSITIVE},
    [DOF] = {"dof", OPTION_NUMBER, "G", "47.5", "degrees of freedom, which turn T into e",
             .range = RANGE_POSITIVE},
};

static void check_options(command *line)
{
    refuse_both(line, &options[AT], &options[RHO_END]);
    refuse_both(line, &options[AT], &options[POINTS]);
    refuse_both(line, &options[TAU], &options[COMPARE]);
    for (int flag = AT; flag <= POINTS; flag++) {
        refuse_both(line, &options[TAU], &options[flag]);
    }
    for (int flag = OUTPUT; flag <= DOF && !options[TAU].given; flag++) {
        if (options[flag].given) {
            command_refuse(line, "--%s is for a field table, and needs --tau", options[flag].name);
        }
        options[flag].text = NULL;
    }
    refuse_outside(line, &options[RHO0], options[RHO0].number, -MAX_RHO, MAX_RHO - 1);
    refuse_outside(line, &options[CELLS], (double)options[CELLS].integer, 1,
                   sqrt(VAHYDRO_MAX_CELLS));
}

static void choose_times(command *line)
{
    const double first = options[RHO0].number;
    option *at = &options[AT];
    for (size_t i = 0; i < at->length; i++) {
        refuse_outside(line, at, at->list[i], first, MAX_RHO);
    }
    if (at->given) {
        options[RHO_END].text = options[POINTS].text = NULL;
        return;
    }
    refuse_outside(line, &options[RHO_END], options[RHO_END].number, first, MAX_RHO);
    spread_times(at, first, options[RHO_END].number, &options[POINTS], false);
}

static void check_corner(command *line)
{
    const double corner = sqrt(0.5) * (double)(options[CELLS].integer - 1) * options[DX].number;
    const double rho = vahydro_gubser_rho(options[Q].number, options[TAU].number, corner);
    if (!(rho >= options[RHO0].number)) {
        command_refuse(
            line, "--rho0 must be below %.4g, the rho of the grid's corner at this --tau", rho);
    }
}

static vahydro_status start(vahydro_gubser *solver, vahydro_model model)
{
    vahydro_gubser_set_model(solver, model);
    return vahydro_gubser_start(solver, options[RHO0].number, options[T0].number,
                                options[XI0].number);
}

static size_t solve(const flow_table *table, vahydro_model model, flow_row *rows)
{
    vahydro_gubser *solver = table->solver;
    vahydro_status status = start(solver, model);
    for (size_t i = 0; i < table->time_count && status == VAHYDRO_OK; i++) {
        status = vahydro_gubser_advance(solver, table->times[i]);
        for (size_t c = 0; c < table->column_count; c++) {
            rows[i][c] = vahydro_gubser_observe(solver, table->columns[c].quantity);
        }
    }
    if (status < 0) {
        say("%s: %s", model_names[model], vahydro_gubser_message(solver));
        return 0;
    }
    return table->time_count;
}

static int print_rows(command *line, vahydro_gubser *solver)
{
    const flow_table table = {.columns = {{"rho", VAHYDRO_FLOW_TIME},
                                          {"T_hat", VAHYDRO_FLOW_TEMPERATURE},
                                          {"PL_over_e", VAHYDRO_FLOW_PL_OVER_E},
                                          {"n_over_neq", VAHYDRO_FLOW_N_OVER_NEQ}},
                              .column_count = 4,
                              .times = options[AT].list,
                              .time_count = options[AT].length,
                              .solve = solve,
                              .solver = solver};
    return print_flow(line, &table);
}

/* This and the next two return NULL, or else the cause of their failure. */
static const char *fill_fields(vahydro_gubser *solver, vahydro_fields *fields)
{
    static const vahydro_field mapped[] = {VAHYDRO_FIELD_ENERGY, VAHYDRO_FIELD_UX, VAHYDRO_FIELD_UY,
                                           VAHYDRO_FIELD_PL_OVER_E, VAHYDRO_FIELD_N_OVER_NEQ};
    enum { MAPPED = sizeof mapped / sizeof *mapped };
    const size_t side = (size_t)options[CELLS].integer;
    const size_t count = side * side;
    const double dx = options[DX].number;
    if (vahydro_fields_set_grid(fields, side, side, dx, dx) ||
        vahydro_fields_set_tau(fields, options[TAU].number)) {
        return vahydro_fields_message(fields);
    }
    double *x = allocated(calloc((2 + MAPPED) * count, sizeof *x));
    double *y = x + count;
    double *out = y + count;
    const double origin = vahydro_fields_origin(fields, VAHYDRO_AXIS_X);
    for (size_t j = 0; j < side; j++) {
        for (size_t i = 0; i < side; i++) {
            x[i + side * j] = origin + (double)i * dx;
            y[i + side * j] = origin + (double)j * dx;
        }
    }
    const char *failure = NULL;
    if (start(solver, (vahydro_model)options[MODEL].choice) ||
        vahydro_gubser_map(solver, options[Q].number, options[TAU].number, count, x, y, out,
                           out + count, out + 2 * count, out + 3 * count, out + 4 * count)) {
        failure = vahydro_gubser_message(solver);
    }
    for (size_t k = 0; k < MAPPED && !failure; k++) {
        if (vahydro_fields_set(fields, mapped[k], count, out + k * count)) {
            failure = vahydro_fields_message(fields);
        }
    }
    free(x);
    return failure;
}

/* Opening /dev/stdout anew would empty a file that the shell has redirected it to. */
static const char *write_to_stdout(vahydro_writer *writer, const vahydro_fields *fields)
{
    FILE *spool = tmpfile();
    if (!spool) {
        return "no temporary file can be made; give --output";
    }
    char buffer[BUFSIZ];
    snprintf(buffer, sizeof buffer, "/dev/fd/%d", fileno(spool));
    const char *failure =
        vahydro_writer_write_fields(writer, buffer, fields) ? vahydro_writer_message(writer) : NULL;
    rewind(spool);
    for (size_t size = 0; !failure && (size = fread(buffer, 1, sizeof buffer, spool)) > 0;) {
        fwrite(buffer, 1, size, stdout);
    }
    if (ferror(spool)) {
        failure = "the temporary file cannot be read; give --output";
    }
    fclose(spool);
    return failure;
}

static const char *write_fields(vahydro_writer *writer, const vahydro_medium *medium,
                                const vahydro_fields *fields)
{
    static const int noted[] = {MODEL, T0, RHO0, XI0, ETA_S, Q};
    vahydro_status status = vahydro_writer_set_medium(writer, medium);
    for (size_t i = 0; i < sizeof noted / sizeof *noted && status == VAHYDRO_OK; i++) {
        status = vahydro_writer_set_note(writer, options[noted[i]].name, options[noted[i]].text);
    }
    /* So that vahydro-evolve goes on with the same equations. */
    if (status == VAHYDRO_OK && options[MODEL].choice == VAHYDRO_MODEL_VAHYDRO) {
        status = vahydro_writer_set_note(writer, "matching", "number");
    }
    if (status == VAHYDRO_OK && !options[OUTPUT].given) {
        return write_to_stdout(writer, fields);
    }
    return status || vahydro_writer_write_fields(writer, options[OUTPUT].text, fields)
               ? vahydro_writer_message(writer)
               : NULL;
}

static int print_fields(vahydro_gubser *solver, const vahydro_medium *medium)
{
    vahydro_fields *fields = allocated(vahydro_fields_create());
    vahydro_writer *writer = allocated(vahydro_writer_create());
    const char *failure = fill_fields(solver, fields);
    if (!failure) {
        failure = write_fields(writer, medium, fields);
    }
    if (failure) {
        say("%s", failure);
    }
    vahydro_writer_free(writer);
    vahydro_fields_free(fields);
    return failure ? EXIT_FAILURE : EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    command line = {"vahydro-gubser", "[FLAGS]",
                    "Solves Gubser flow from a Romatschke-Strickland distribution, and prints the "
                    "columns\nrho, T_hat, PL_over_e and n_over_neq or, with --tau, a field table.",
                    .count = OPTIONS, .options = options};
    command_parse(&line, argc, argv);
    check_options(&line);
    if (options[TAU].given) {
        check_corner(&line);
    } else {
        choose_times(&line);
    }

    vahydro_medium *medium = allocated(vahydro_medium_create());
    if (vahydro_medium_set_eta_s(medium, options[ETA_S].number) != VAHYDRO_OK) {
        vahydro_medium_free(medium);
        command_refuse(&line, "--eta-s is too small");
    }
    vahydro_medium_set_dof(medium, options[DOF].number);
    vahydro_gubser *solver = allocated(vahydro_gubser_create());
    vahydro_gubser_set_medium(solver, medium);
    vahydro_gubser_set_tolerance(solver, options[TOLERANCE].number);
    const int status =
        options[TAU].given ? print_fields(solver, medium) : print_rows(&line, solver);
    vahydro_gubser_free(solver);
    vahydro_medium_free(medium);
    return command_finish(&line, status);
}
