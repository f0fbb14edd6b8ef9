#include "evolve/flags.h"

#include "evolve/hash.h"

#include <math.h>
#include <string.h>

static const struct {
    int which;
    double least, most;
    const char *wanted;
} bounds[] = {
    {FLAG_T_FREEZE, 0, 20, "in GeV, not MeV, and at most 20"},
    {FLAGS_OF_MEDIUM + MEDIUM_ETA_S, 1e-20, INFINITY, "at least 1e-20, which is an ideal fluid"},
    {FLAG_STEP_SCALE, 1e-6, 1, "from 1e-6 to 1"},
    {FLAG_TOLERANCE, 1e-12, 0.01, "from 1e-12 to 0.01"},
    {FLAG_THREADS, 0, 1024, "at most 1024"},
    {FLAG_EVENTS, 0, 1e7, "at most 10000000"},
    {FLAGS_OF_GENERATOR + GENERATOR_CELLS, 0, 4096, "at most 4096"},
    {FLAGS_OF_ETA + ETA_SLICES, 0, 16384, "at most 16384"},
    {FLAGS_OF_ETA + ETA_TILT, -100, 100, "from -100 to 100"},
    {FLAG_PAD, 0, 2048, "at most 2048"},
};

static void refuse_together(command *line, int first, int second)
{
    const option *flags = line->options;
    if (flags[first].given && flags[second].given) {
        command_refuse(line, "give --%s or --%s, not both", flags[first].name, flags[second].name);
    }
}

static bool input_is_glauber(const command *line)
{
    return strcmp(line->operand, "glauber") == 0;
}

/* Refuses the flags from `first` to `last`, unless what they need is there. */
static void require(command *line, int first, int last, bool is_there, const char *needed)
{
    for (int which = first; which <= last && !is_there; which++) {
        if (line->options[which].given) {
            command_refuse(line, "--%s needs %s", line->options[which].name, needed);
        }
    }
}

static bool freezes_out(const option *flags)
{
    return flags[FLAG_T_FREEZE].given || !flags[FLAG_TAU_END].given;
}

static void check_hadrons(command *line)
{
    enum { RAPIDITY = FLAGS_OF_HADRONS + HADRON_RAPIDITY };
    const option *flags = line->options;
    bool samples = flags[FLAG_HADRONS].given;
    const char *needs_surface = "a freeze-out: give --T-freeze beside --tau-end";
    require(line, FLAG_SURFACE_FORMAT, FLAG_SURFACE_FORMAT, freezes_out(flags), needs_surface);
    require(line, FLAG_FAST, FLAG_FAST, freezes_out(flags), needs_surface);
    require(line, FLAG_HADRONS, FLAG_HADRONS, freezes_out(flags), needs_surface);
    require(line, FLAG_COLD_HADRONS, RAPIDITY - 1, samples, "--hadrons");
    require(line, RAPIDITY, RAPIDITY,
            samples || flags[FLAG_SURFACE_FORMAT].choice == VAHYDRO_SURFACE_SMASH,
            "--hadrons or --surface-format smash");
    require(line, FLAG_HADRON_LIST, FLAG_HADRON_LIST,
            samples || strcmp(flags[FLAGS_OF_MEDIUM + MEDIUM_EOS].text, "qcd") == 0,
            "--eos qcd or --hadrons");
    refuse_together(line, FLAG_SURFACE_FORMAT, FLAG_NO_SURFACE);
    const char *fault = hadron_options_problem(&flags[FLAGS_OF_HADRONS]);
    if (fault) {
        command_refuse(line, "%s", fault);
    }
}

static void check_model(command *line)
{
    option *flags = line->options, *model = &flags[FLAG_MODEL];
    bool compares = flags[FLAG_COMPARE].given;
    if (compares && !model->given) {
        option_assign(model, "exact");
        model->given = true;
    }
    bool is_exact = model->choice == MODEL_EXACT;
    require(line, FLAG_COMPARE, FLAG_RAYS, is_exact, "--model exact");
    require(line, FLAG_MATCHING, FLAG_MATCHING, !is_exact, "--model hydro; --compare runs both");
    require(line, FLAG_CHECKPOINT, FLAG_CHECKPOINT, !is_exact,
            "--model hydro, since a table cannot hold the distribution of particles");
    require(line, FLAG_FAST, FLAG_FAST,
            !is_exact && flags[FLAG_STEPPER].choice == VAHYDRO_STEPPER_RK &&
                flags[FLAG_BOUNDARY].choice == VAHYDRO_BOUNDARY_OPEN,
            "--model hydro, --stepper rk and --boundary open");
    require(line, FLAG_STEPPER, FLAG_STEPPER, !is_exact || compares, "--model hydro or --compare");
}

static void check_eta(command *line)
{
    enum { SLICES = FLAGS_OF_ETA + ETA_SLICES, TILT = FLAGS_OF_ETA + ETA_TILT };
    const option *flags = line->options;
    bool spreads = flags[SLICES].given, generates = input_is_glauber(line);
    require(line, SLICES + 1, TILT, spreads, "--slices");
    require(line, TILT, TILT, generates, "the input glauber, which knows the two nuclei");
    require(line, FLAGS_OF_ETA + ETA_DETA, FLAGS_OF_ETA + ETA_DETA, spreads || !generates,
            "--slices, or a file as the input");
    require(line, FLAGS_OF_ETA + ETA_MIDDLE_SLICE, FLAGS_OF_ETA + ETA_MIDDLE_SLICE, !generates,
            "a file as the input");
    require(line, SLICES, SLICES, flags[FLAG_MODEL].choice == MODEL_HYDRO, "--model hydro");
}

static void check(command *line)
{
    const option *flags = line->options;
    if (!flags[FLAG_OUTPUT].given) {
        command_refuse(line, "--output is missing; try --help");
    }
    for (size_t i = 0; i < sizeof bounds / sizeof *bounds; i++) {
        const option *value = &flags[bounds[i].which];
        if (value->number < bounds[i].least || value->number > bounds[i].most) {
            command_refuse(line, "--%s is %s, but must be %s", value->name, value->text,
                           bounds[i].wanted);
        }
    }
    medium_flags_check(line, &flags[FLAGS_OF_MEDIUM]);
    refuse_together(line, FLAG_XI0, FLAG_PL_OVER_PT);
    refuse_together(line, FLAG_NORM, FLAG_ENTROPY_NORM);
    refuse_together(line, FLAG_EVENT, FLAG_EVENTS);
    refuse_together(line, FLAG_FAST, FLAG_NO_FAST);
    bool generates = input_is_glauber(line);
    require(line, FLAG_EVENTS, FLAG_EVENTS, generates, "the input glauber");
    require(line, FLAG_SEED, FLAG_SEED, generates || flags[FLAG_HADRONS].given,
            "the input glauber, or --hadrons");
    check_model(line);
    check_hadrons(line);
    check_eta(line);
    require(line, FLAGS_OF_GENERATOR, FLAGS_OF_MEDIUM - 1, generates, "the input glauber");
    require(line, FLAG_FORMAT, FLAG_FORMAT, !generates, "a file as the input");
    require(line, FLAG_SNAPSHOT_FORMAT, FLAG_SNAPSHOT_FORMAT, flags[FLAG_SNAPSHOTS].given,
            "--snapshots");
    if (flags[FLAG_TAU0].given && flags[FLAG_TAU_END].number < flags[FLAG_TAU0].number) {
        command_refuse(line, "--tau-end %s is before --tau0 %s", flags[FLAG_TAU_END].text,
                       flags[FLAG_TAU0].text);
    }
}

static start_options start_of(const option *flags)
{
    const int format = flags[FLAG_FORMAT].given ? flags[FLAG_FORMAT].choice + 1 : 0;
    return (start_options){.format = (vahydro_format)format,
                           .tau0 = flags[FLAG_TAU0],
                           .xi0 = flags[FLAG_XI0],
                           .pl_over_pt = flags[FLAG_PL_OVER_PT],
                           .norm = flags[FLAG_NORM],
                           .entropy_norm = flags[FLAG_ENTROPY_NORM],
                           .scale = flags[FLAG_SCALE],
                           .dx = flags[FLAG_DX],
                           .pad = (size_t)flags[FLAG_PAD].integer,
                           .eta = &flags[FLAGS_OF_ETA],
                           .generator = {&flags[FLAGS_OF_GENERATOR], &flags[FLAG_DX],
                                         (size_t)flags[FLAG_SEED].integer}};
}

static void check_generator(command *line, const generator_options *asked)
{
    problem why;
    vahydro_generator *generator = generator_create(asked, &why);
    if (!generator) {
        command_refuse(line, "%s", why.text);
    }
    vahydro_generator_free(generator);
}

static setting_options settings_of(const option *flags)
{
    return (setting_options){.flag = {[SETTING_T_FREEZE] = &flags[FLAG_T_FREEZE],
                                      [SETTING_MATCHING] = &flags[FLAG_MATCHING],
                                      [SETTING_BOUNDARY] = &flags[FLAG_BOUNDARY],
                                      [SETTING_STEPPER] = &flags[FLAG_STEPPER],
                                      [SETTING_STEP_SCALE] = &flags[FLAG_STEP_SCALE],
                                      [SETTING_TOLERANCE] = &flags[FLAG_TOLERANCE],
                                      [SETTING_MODEL] = &flags[FLAG_MODEL],
                                      [SETTING_AZIMUTHS] = &flags[FLAG_AZIMUTHS],
                                      [SETTING_RAYS] = &flags[FLAG_RAYS],
                                      [SETTING_FAST] = &flags[FLAG_FAST]},
                             .medium_flags = &flags[FLAGS_OF_MEDIUM],
                             .freezes_out = freezes_out(flags),
                             .drops_fast = flags[FLAG_NO_FAST].given || !freezes_out(flags),
                             .threads = (int)flags[FLAG_THREADS].integer,
                             .instructions = (vahydro_instructions)flags[FLAG_INSTRUCTIONS].choice};
}

static uint64_t hash_flags(const option *flags)
{
    uint64_t hash = 0;
    for (flag which = 0; which < FLAGS; which++) {
        hash =
            which == FLAG_QUIET || which == FLAG_THREADS ? hash : hash_option(hash, &flags[which]);
    }
    return hash;
}

plan flags_parse(flag_table *table, int argc, char **argv)
{
    flag_table_fill(table);
    command *line = &table->line;
    const option *flags = table->rows;
    command_parse(line, argc, argv);
    check(line);
    const start_options start = start_of(flags);
    if (input_is_glauber(line)) {
        check_generator(line, &start.generator);
    }
    return (plan){
        .input = {.path = input_is_glauber(line) ? NULL : line->operand,
                  .format = start.format,
                  .output = flags[FLAG_OUTPUT].text,
                  .only = flags[FLAG_EVENT].given ? flags[FLAG_EVENT].integer : -1,
                  .generated = flags[FLAG_EVENTS].integer},
        .start = start,
        .run = settings_of(flags),
        .times = {.end = flags[FLAG_TAU_END].given ? flags[FLAG_TAU_END].number : INFINITY,
                  .snapshots = flags[FLAG_SNAPSHOTS].list,
                  .snapshot_count = flags[FLAG_SNAPSHOTS].length,
                  .in_hdf5 = flags[FLAG_SNAPSHOT_FORMAT].choice == SNAPSHOTS_IN_HDF5,
                  .compares = flags[FLAG_COMPARE].given,
                  .omits_surface = flags[FLAG_NO_SURFACE].given,
                  .surface_format = (vahydro_surface_format)flags[FLAG_SURFACE_FORMAT].choice,
                  .surface_rapidity = flags[FLAGS_OF_HADRONS + HADRON_RAPIDITY].number,
                  .checkpoint_interval = flags[FLAG_CHECKPOINT].number,
                  .asks_for_checkpoints = flags[FLAG_CHECKPOINT].given},
        .hadrons = {.wanted = flags[FLAG_HADRONS].given,
                    .takes_cold_matter = flags[FLAG_COLD_HADRONS].given,
                    .flags = &flags[FLAGS_OF_HADRONS],
                    .seed = (size_t)flags[FLAG_SEED].integer,
                    .list_path = flags[FLAG_HADRON_LIST].text},
        .output = flags[FLAG_OUTPUT].text,
        .force = flags[FLAG_FORCE].given,
        .quiet = flags[FLAG_QUIET].given,
        .no_mpi = flags[FLAG_NO_MPI].given,
        .flags_hash = hash_flags(flags)};
}
