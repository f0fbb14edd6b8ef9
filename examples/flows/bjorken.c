/* vahydro-bjorken: Bjorken flow in one model, or in all beside the exact solution. */
#include "flows/table.h"

#include <math.h>
#include <stdlib.h>

enum {
    T0 = MODEL_OPTION_COUNT,
    TAU0,
    XI0,
    ETA_S,
    TAU_EQ,
    MASS,
    AT,
    TAU_END,
    POINTS,
    T_FREEZE,
    OPTIONS
};

static option options[OPTIONS] = {
    MODEL_OPTIONS,
    [T0] = {"T0", OPTION_NUMBER, "GEV", "0.6", "the first temperature", .range = RANGE_POSITIVE,
            .heading = "Start and medium"},
    [TAU0] = {"tau0", OPTION_NUMBER, "FM", "0.25", "the first time", .range = RANGE_POSITIVE},
    [XI0] = {"xi0", OPTION_NUMBER, "X", "0", "the first anisotropy",
             .range = RANGE_ABOVE_MINUS_ONE},
    [ETA_S] = {"eta-s", OPTION_NUMBER, "H", "0.2", "eta/s; inf is free streaming",
               .range = RANGE_POSITIVE_OR_INF},
    [TAU_EQ] = {"tau-eq", OPTION_NUMBER, "FM", NULL, "a fixed relaxation time, in place of eta/s",
                .range = RANGE_POSITIVE_OR_INF},
    [MASS] = {"mass", OPTION_NUMBER, "GEV", NULL,
              "a Boltzmann gas of this mass; vahydro-pl or exact", .range = RANGE_NOT_NEGATIVE},
    [AT] = {"at", OPTION_INCREASING, "T1,T2,...", NULL, "the times of the rows, in fm",
            .range = RANGE_POSITIVE, .heading = "Rows"},
    [TAU_END] = {"tau-end", OPTION_NUMBER, "FM", NULL, "without --at, the last time (40 tau0)",
                 .range = RANGE_POSITIVE},
    [POINTS] = {"points", OPTION_INTEGER, "N", "21", "without --at, rows evenly spaced in ln tau",
                .range = RANGE_POSITIVE},
    [T_FREEZE] = {"T-freeze", OPTION_NUMBER, "GEV", NULL,
                  "end with a row at this temperature; alone, the only row",
                  .range = RANGE_POSITIVE},
};

static bool has_times(void)
{
    return options[AT].given || options[TAU_END].given || options[POINTS].given;
}

static void check_options(command *line)
{
    check_model_options(line, &options[T0], &options[XI0]);
    refuse_both(line, &options[ETA_S], &options[TAU_EQ]);
    refuse_both(line, &options[AT], &options[TAU_END]);
    refuse_both(line, &options[AT], &options[POINTS]);
    if (options[T_FREEZE].given && options[T_FREEZE].number >= options[T0].number) {
        command_refuse(line, "--T-freeze must be below --T0, which is %s", options[T0].text);
    }
    if (options[COMPARE].given && options[T_FREEZE].given && has_times()) {
        command_refuse(line, "--compare takes times or --T-freeze, not both");
    }
    if (options[T0].number >= 20) {
        command_say(line, "warning: --T0 %s is taken in GeV, not MeV", options[T0].text);
    }
}

/* Two models take a mass, and the hydrodynamic one is the default. */
static void check_mass(command *line)
{
    if (options[MASS].number > 0) {
        refuse_both(line, &options[MASS], &options[COMPARE]);
        if (!options[MODEL].given) {
            option_assign(&options[MODEL], model_names[VAHYDRO_MODEL_VAHYDRO_PL]);
        }
        const int model = options[MODEL].choice;
        if (model != VAHYDRO_MODEL_VAHYDRO_PL && model != VAHYDRO_MODEL_EXACT) {
            command_refuse(line, "--mass needs --model vahydro-pl or exact, not %s",
                           options[MODEL].text);
        }
        refuse_outside(line, &options[MASS], options[MASS].number, 1e-30,
                       fmin(1e30, 100 * options[T0].number));
    }
}

static void set_mass(command *line, vahydro_bjorken *solver)
{
    vahydro_gas *gas = allocated(line, vahydro_gas_create());
    vahydro_gas_set_mass(gas, options[MASS].number);
    vahydro_bjorken_set_gas(solver, gas);
    vahydro_gas_free(gas);
}

static void choose_times(command *line)
{
    const double first = options[TAU0].number;
    option *at = &options[AT];
    for (size_t i = 0; i < at->length; i++) {
        refuse_outside(line, at, at->list[i], first, 1e12 * first);
    }
    if (!at->given && (has_times() || !options[T_FREEZE].given)) {
        const double last = options[TAU_END].given ? options[TAU_END].number : 40 * first;
        refuse_outside(line, &options[TAU_END], last, first, 1e12 * first);
        spread_times(line, at, first, last, &options[POINTS], true);
    } else {
        options[POINTS].text = NULL;
    }
    if (options[T_FREEZE].given) {
        at->list = allocated(line, realloc(at->list, (at->length + 1) * sizeof *at->list));
        at->list[at->length++] = INFINITY;
    }
}

static vahydro_bjorken *create_solver(command *line)
{
    vahydro_medium *medium = options[TAU_EQ].given
                                 ? create_medium(line, &options[TAU_EQ], vahydro_medium_set_tau_eq)
                                 : create_medium(line, &options[ETA_S], vahydro_medium_set_eta_s);
    vahydro_bjorken *solver = allocated(line, vahydro_bjorken_create());
    vahydro_bjorken_set_medium(solver, medium);
    vahydro_medium_free(medium);
    vahydro_bjorken_set_tolerance(solver, options[TOLERANCE].number);
    if (options[T_FREEZE].given) {
        vahydro_bjorken_set_freeze_temperature(solver, options[T_FREEZE].number);
    }
    return solver;
}

static size_t solve(command *line, const flow_table *table, vahydro_model model, flow_row *rows)
{
    vahydro_bjorken *solver = table->solver;
    vahydro_bjorken_set_model(solver, model);
    vahydro_status status = vahydro_bjorken_start(solver, options[TAU0].number, options[T0].number,
                                                  options[XI0].number);
    size_t count = 0;
    for (; count < table->time_count && status == VAHYDRO_OK; count++) {
        status = vahydro_bjorken_advance(solver, table->times[count]);
        for (size_t c = 0; c < table->column_count; c++) {
            rows[count][c] = vahydro_bjorken_observe(solver, table->columns[c].quantity);
        }
    }
    if (status < 0) {
        command_say(line, "%s: %s", model_names[model], vahydro_bjorken_message(solver));
        return 0;
    }
    return count;
}

int main(int argc, char **argv)
{
    command line = {"vahydro-bjorken", "[FLAGS]",
                    "Solves Bjorken flow from a Romatschke-Strickland distribution, and prints the "
                    "columns\ntau (fm), T (GeV), PL_over_PT, n_over_neq, with --mass Pi_over_P, "
                    "and with\n--T-freeze delta_n.",
                    .count = OPTIONS, .options = options};
    command_parse(&line, argc, argv);
    check_options(&line);
    check_mass(&line);
    choose_times(&line);

    flow_table table = {.columns = {{"tau", VAHYDRO_FLOW_TIME},
                                    {"T", VAHYDRO_FLOW_TEMPERATURE},
                                    {"PL_over_PT", VAHYDRO_FLOW_PL_OVER_PT},
                                    {"n_over_neq", VAHYDRO_FLOW_N_OVER_NEQ}},
                        .column_count = 4,
                        .times = options[AT].list,
                        .time_count = options[AT].length,
                        .stops_by_itself = options[T_FREEZE].given,
                        .solve = solve,
                        .solver = create_solver(&line)};
    if (options[MASS].given) {
        set_mass(&line, table.solver);
        table.columns[table.column_count++] = (flow_column){"Pi_over_P", VAHYDRO_FLOW_BULK_OVER_P};
    }
    if (options[T_FREEZE].given) {
        table.columns[table.column_count++] = (flow_column){"delta_n", VAHYDRO_FLOW_DELTA_N};
    }
    if (options[TAU_EQ].given) {
        options[ETA_S].text = NULL;
    }
    const int status = print_flow(&line, &table);
    vahydro_bjorken_free(table.solver);
    return command_finish(&line, status);
}
