/* vahydro-bjorken: Bjorken flow in one model, or in all beside the exact solution. */
#include "flows/table.h"
#include "settings/medium.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    T0 = MODEL_OPTION_COUNT,
    TAU0,
    XI0,
    PL_OVER_PT,
    MEDIUM,
    TAU_EQ = MEDIUM + MEDIUM_ROW(TAU_EQ),
    MASS = MEDIUM + MEDIUM_ROW(MASS),
    EOS = MEDIUM + MEDIUM_ROW(EOS),
    AT = MEDIUM + MEDIUM_KEYS,
    TAU_END,
    POINTS,
    T_FREEZE,
    OPTIONS
};

static option options[OPTIONS] = {
    MODEL_OPTIONS,
    [T0] = {"T0", OPTION_NUMBER, "GEV", "0.6", "the first temperature", .range = RANGE_POSITIVE,
            .least = "1e-30", .most = "1e30", .heading = "Start"},
    [TAU0] = {"tau0", OPTION_NUMBER, "FM", "0.25", "the first time", .range = RANGE_POSITIVE},
    [XI0] = {"xi0", OPTION_NUMBER, "X", "0", "the first anisotropy", .range = RANGE_ABOVE_MINUS_ONE,
             .most = "1e12"},
    [PL_OVER_PT] = {"pl-over-pt", OPTION_NUMBER, "R", NULL, "in place of that, the first P_L/P_T",
                    .range = RANGE_POSITIVE, .instead_of = "xi0"},
    [AT] = {"at", OPTION_INCREASING, "T1,T2,...", NULL, "the times of the rows, in fm",
            .range = RANGE_POSITIVE, .heading = "Rows"},
    [TAU_END] = {"tau-end", OPTION_NUMBER, "FM", NULL, "without --at, the last time (40 tau0)",
                 .range = RANGE_POSITIVE},
    [POINTS] = {"points", OPTION_INTEGER, "N", "21", "without --at, rows evenly spaced in ln tau",
                .range = RANGE_POSITIVE, .least = "2", .most = "1000000"},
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
    refuse_both(line, &options[AT], &options[TAU_END]);
    refuse_both(line, &options[AT], &options[POINTS]);
    if (options[T_FREEZE].given && options[T_FREEZE].number >= options[T0].number) {
        command_refuse(line, "--T-freeze must be below --T0, which is %s", options[T0].text);
    }
    if (options[COMPARE].given && options[T_FREEZE].given && has_times()) {
        command_refuse(line, "--compare takes times or --T-freeze, not both");
    }
    if (options[T0].number >= 20) {
        say("warning: --T0 %s is taken in GeV, not MeV", options[T0].text);
    }
}

/* --mass alone selects the gas of vahydro_bjorken_set_gas, which is no medium. */
static bool has_gas(void)
{
    return !options[EOS].given && options[MASS].text;
}

static bool is_conformal(void)
{
    return strcmp(options[EOS].text, options[EOS].fallback) == 0;
}

/* Few models take a mass, and the hydrodynamic one is the default. */
static void require_model(command *line, const option *cause, bool may_be_exact)
{
    refuse_both(line, cause, &options[COMPARE]);
    if (!options[MODEL].given) {
        options[MODEL].choice = VAHYDRO_MODEL_VAHYDRO_PL;
        options[MODEL].text = model_names[VAHYDRO_MODEL_VAHYDRO_PL];
    }
    const int model = options[MODEL].choice;
    if (model != VAHYDRO_MODEL_VAHYDRO_PL && !(may_be_exact && model == VAHYDRO_MODEL_EXACT)) {
        command_refuse(line, "--%s needs --model vahydro-pl%s, not %s", cause->name,
                       may_be_exact ? " or exact" : "", options[MODEL].text);
    }
}

static void check_medium(command *line)
{
    if (has_gas() && options[MASS].number > 0) {
        require_model(line, &options[MASS], true);
        refuse_both(line, &options[MASS], &options[PL_OVER_PT]);
        refuse_both(line, &options[MASS], &options[MEDIUM + MEDIUM_ROW(DOF)]);
        refuse_outside(line, &options[MASS], options[MASS].number, 1e-30,
                       fmin(1e30, 100 * options[T0].number));
    }
    options[MASS].given = options[MASS].given && !has_gas();
    if (!is_conformal()) {
        require_model(line, &options[EOS], false);
    }
}

static void set_mass(vahydro_bjorken *solver)
{
    vahydro_gas *gas = allocated(vahydro_gas_create());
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
        spread_times(at, first, last, &options[POINTS], true);
    } else {
        options[POINTS].text = NULL;
    }
    if (options[T_FREEZE].given) {
        at->list = allocated(realloc(at->list, (at->length + 1) * sizeof *at->list));
        at->list[at->length++] = INFINITY;
    }
}

/* The temperature at which a table of the equation of state starts, or 0. */
static double table_start;

static vahydro_medium *choose_medium(command *line)
{
    problem why;
    vahydro_medium *medium = allocated(vahydro_medium_create());
    if (!vhi_apply_medium_keys(&options[MEDIUM], NULL, medium, &why) ||
        !vhi_complete_medium(&options[MEDIUM], medium, &why)) {
        vahydro_medium_free(medium);
        exit(command_finish(line, command_fail(&why)));
    }
    const double end = vahydro_medium_table_end(medium);
    table_start = vahydro_medium_temperature(medium, vahydro_medium_table_start(medium));
    if (vahydro_medium_energy(medium, options[T0].number) > end * (1 + 1e-6)) {
        say("warning: --T0 %s is above the table of the equation of state, which ends at "
            "%.4g GeV and is continued",
            options[T0].text, vahydro_medium_temperature(medium, end));
    }
    return medium;
}

/* It frees the medium. */
static vahydro_bjorken *create_solver(vahydro_medium *medium)
{
    vahydro_bjorken *solver = allocated(vahydro_bjorken_create());
    vahydro_bjorken_set_medium(solver, medium);
    vahydro_medium_free(medium);
    if (has_gas()) {
        set_mass(solver);
    }
    vahydro_bjorken_set_tolerance(solver, options[TOLERANCE].number);
    if (options[T_FREEZE].given) {
        vahydro_bjorken_set_freeze_temperature(solver, options[T_FREEZE].number);
    }
    return solver;
}

static size_t solve(const flow_table *table, vahydro_model model, flow_row *rows)
{
    vahydro_bjorken *solver = table->solver;
    vahydro_bjorken_set_model(solver, model);
    const double tau = options[TAU0].number, temperature = options[T0].number;
    vahydro_status status =
        options[PL_OVER_PT].given
            ? vahydro_bjorken_start_from_ratio(solver, tau, temperature, options[PL_OVER_PT].number)
            : vahydro_bjorken_start(solver, tau, temperature, options[XI0].number);
    size_t count = 0;
    for (; count < table->time_count && status == VAHYDRO_OK; count++) {
        status = vahydro_bjorken_advance(solver, table->times[count]);
        for (size_t c = 0; c < table->column_count; c++) {
            rows[count][c] = vahydro_bjorken_observe(solver, table->columns[c].quantity);
        }
    }
    if (status < 0) {
        say("%s: %s", model_names[model], vahydro_bjorken_message(solver));
        return 0;
    }
    if (vahydro_bjorken_observe(solver, VAHYDRO_FLOW_TEMPERATURE) * (1 + 1e-6) < table_start) {
        say("warning: T falls below the table of the equation of state, which starts at %.4g GeV "
            "and is continued",
            table_start);
        table_start = 0;
    }
    return count;
}

static void add_column(flow_table *table, const char *name, vahydro_flow_quantity quantity)
{
    table->columns[table->column_count++] = (flow_column){name, quantity};
}

static void choose_columns(flow_table *table)
{
    add_column(table, "tau", VAHYDRO_FLOW_TIME);
    add_column(table, "T", VAHYDRO_FLOW_TEMPERATURE);
    add_column(table, "PL_over_PT", VAHYDRO_FLOW_PL_OVER_PT);
    add_column(table, "n_over_neq", VAHYDRO_FLOW_N_OVER_NEQ);
    if (has_gas() || !is_conformal()) {
        add_column(table, "Pi_over_P", VAHYDRO_FLOW_BULK_OVER_P);
    }
    if (options[T_FREEZE].given) {
        add_column(table, "delta_n", VAHYDRO_FLOW_DELTA_N);
    }
    bool has_energy = options[PL_OVER_PT].given;
    for (int flag = 0; flag < MEDIUM_KEYS; flag++) {
        has_energy |=
            options[MEDIUM + flag].given && flag != MEDIUM_ROW(ETA_S) && flag != MEDIUM_ROW(TAU_EQ);
    }
    if (has_energy) {
        add_column(table, "e", VAHYDRO_FLOW_ENERGY);
        add_column(table, "PL_over_e", VAHYDRO_FLOW_PL_OVER_E);
        add_column(table, "PT_over_e", VAHYDRO_FLOW_PT_OVER_E);
    }
}

/* Keeps out of the table's first line the defaults that played no part. */
static void hide_unused(void)
{
    option *medium = &options[MEDIUM];
    if (options[TAU_EQ].given || medium[MEDIUM_ROW(ETA_S_TABLE)].given ||
        medium[MEDIUM_ROW(ETA_S_KINK)].given) {
        medium[MEDIUM_ROW(ETA_S)].text = NULL;
    }
    if (options[PL_OVER_PT].given) {
        options[XI0].text = NULL;
    }
    if (!options[EOS].given) {
        options[EOS].text = NULL;
        medium[MEDIUM_ROW(DOF)].text =
            medium[MEDIUM_ROW(DOF)].given ? medium[MEDIUM_ROW(DOF)].text : NULL;
    }
}

int main(int argc, char **argv)
{
    command line = {
        "vahydro-bjorken", "[FLAGS]",
        "Solves Bjorken flow from a Romatschke-Strickland distribution, and prints the "
        "columns\ntau (fm), T (GeV), PL_over_PT and n_over_neq. Matter with a mass adds "
        "Pi_over_P, and\n--T-freeze adds delta_n. --pl-over-pt, and the flags of the medium but "
        "--tau-eq, --eta-s\n"
        "and --mass, add e (GeV/fm^3), PL_over_e and PT_over_e.",
        .count = OPTIONS, .options = options};
    memcpy(&options[MEDIUM], &vhi_keys[FIRST_MEDIUM_KEY], MEDIUM_KEYS * sizeof *options);
    options[MEDIUM + MEDIUM_ROW(ETA_S)].least = NULL; /* a bound of the grid alone */
    options[MASS].help = "the mass of --eos gas; alone, a Boltzmann gas for vahydro-pl or exact";
    command_parse(&line, argc, argv);
    check_options(&line);
    check_medium(&line);
    choose_times(&line);
    vahydro_medium *medium = choose_medium(&line);

    flow_table table = {.times = options[AT].list,
                        .time_count = options[AT].length,
                        .stops_by_itself = options[T_FREEZE].given,
                        .solve = solve,
                        .solver = create_solver(medium)};
    choose_columns(&table);
    hide_unused();
    const int status = print_flow(&line, &table);
    vahydro_bjorken_free(table.solver);
    return command_finish(&line, status);
}
