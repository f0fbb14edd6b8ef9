#include "evolve/flags.h"

#include "evolve/hash.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum flag {
    FLAG_OUTPUT,
    FLAG_FORCE,
    FLAG_SNAPSHOTS,
    FLAG_SNAPSHOT_FORMAT,
    FLAG_QUIET,
    FLAG_TAU0,
    FLAG_XI0,
    FLAG_NORM,
    FLAG_DX,
    FLAG_PAD,
    FLAG_EVENT,
    FLAG_TAU_END,
    FLAG_T_FREEZE,
    FLAG_ETA_S,
    FLAG_ETA_S_TABLE,
    FLAG_DOF,
    FLAG_MATCHING,
    FLAG_BOUNDARY,
    FLAG_STEPPER,
    FLAG_STEP_SCALE,
    FLAG_TOLERANCE,
    FLAG_THREADS,
    FLAG_INSTRUCTIONS,
    FLAG_NO_MPI,
    FLAG_SYSTEM,
    FLAG_IMPACT,
    FLAG_WIDTH,
    FLAG_SEED,
    FLAG_EVENTS,
    FLAG_CELLS,
    FLAGS
} flag;

enum { SNAPSHOTS_AS_TABLES, SNAPSHOTS_IN_HDF5 };

/* In the order of the library's and the generator's enums. */
static const char *const matchings[] = {"pressure", "number", NULL};
static const char *const boundaries[] = {"open", "periodic", NULL};
static const char *const steppers[] = {"rk", "cvode", NULL};
static const char *const instruction_sets[] = {"best", "portable", "avx2", "avx512", NULL};
static const char *const systems[] = {"PbPb", "pPb", "AuAu", NULL};
static const char *const snapshot_formats[] = {"table", "hdf5", NULL};

static const option rows[FLAGS] = {
    [FLAG_OUTPUT] = {"output", OPTION_TEXT, "DIR", NULL, "the folder for the results; required",
                     .heading = "Output:"},
    [FLAG_FORCE] = {"force", OPTION_SWITCH, .help = "replace earlier results"},
    [FLAG_SNAPSHOTS] = {"snapshots", OPTION_INCREASING, "T1,T2,...", NULL,
                        "also write the fields at these times (fm)", .range = RANGE_POSITIVE},
    [FLAG_SNAPSHOT_FORMAT] = {"snapshot-format", OPTION_CHOICE, "F", "table",
                              "a file for each, or one for all", .choices = snapshot_formats},
    [FLAG_QUIET] = {"quiet", OPTION_SWITCH, .help = "print only warnings and errors"},

    [FLAG_TAU0] = {"tau0", OPTION_NUMBER, "FM", "0.1", "the start, unless the file states its own",
                   RANGE_POSITIVE, .heading = "Initial state:"},
    [FLAG_XI0] = {"xi0", OPTION_NUMBER, "X", "0", "the anisotropy, unless the file has P_L",
                  .range = RANGE_ABOVE_MINUS_ONE},
    [FLAG_NORM] = {"norm", OPTION_NUMBER, "GEV", "15",
                   "e = norm T_R / tau0, for TRENTo and glauber", .range = RANGE_POSITIVE},
    [FLAG_DX] = {"dx", OPTION_NUMBER, "FM", NULL,
                 "the cell size, for glauber and for TRENTo without mult", .range = RANGE_POSITIVE},
    [FLAG_PAD] = {"pad", OPTION_INTEGER, "CELLS", "0", "add vacuum on each side",
                  .range = RANGE_NOT_NEGATIVE},
    [FLAG_EVENT] = {"event", OPTION_INTEGER, "N", NULL,
                    "take only this event of glauber, or this event or snapshot of an HDF5 file",
                    .range = RANGE_NOT_NEGATIVE},

    [FLAG_TAU_END] = {"tau-end", OPTION_NUMBER, "FM", NULL,
                      "stop at this time; without --T-freeze, whatever the temperature",
                      RANGE_POSITIVE, .heading = "Evolution:"},
    [FLAG_T_FREEZE] = {"T-freeze", OPTION_NUMBER, "GEV", "0.15",
                       "record this isotherm, and stop once every cell is below it",
                       .range = RANGE_POSITIVE},
    [FLAG_ETA_S] =
        {"eta-s", OPTION_NUMBER, "H", "0.2",
         "shear viscosity over entropy density; 1e-7 is an ideal fluid, inf free streaming",
         .range = RANGE_POSITIVE_OR_INF},
    [FLAG_ETA_S_TABLE] = {"eta-s-table", OPTION_TEXT, "FILE",
                          .help = "the same from two columns, T (GeV) and eta/s"},
    [FLAG_DOF] = {"dof", OPTION_NUMBER, "G", "47.5", "e = (pi^2/30) G T^4 / (hbar c)^3",
                  .range = RANGE_POSITIVE},
    [FLAG_MATCHING] = {"matching", OPTION_CHOICE, "M", "pressure", "what fixes xi",
                       .choices = matchings},
    [FLAG_BOUNDARY] = {"boundary", OPTION_CHOICE, "B", "open", "the edges", .choices = boundaries},

    [FLAG_STEPPER] = {"stepper", OPTION_CHOICE, "S", "rk", "the time stepper", .choices = steppers,
                      .heading = "Numerics:"},
    [FLAG_STEP_SCALE] = {"step-scale", OPTION_NUMBER, "F", "1",
                         "shorten the steps of rk by a factor up to 1", .range = RANGE_POSITIVE},
    [FLAG_TOLERANCE] = {"tolerance", OPTION_NUMBER, "R", "1e-5", "the relative tolerance of cvode",
                        .range = RANGE_POSITIVE},
    [FLAG_THREADS] = {"threads", OPTION_INTEGER, "N", "0",
                      "0 leaves it to OpenMP, or takes one for each of several MPI ranks",
                      .range = RANGE_NOT_NEGATIVE},
    [FLAG_INSTRUCTIONS] = {"instructions", OPTION_CHOICE, "I", "best", "the vector instructions",
                           .choices = instruction_sets},
    [FLAG_NO_MPI] = {"no-mpi", OPTION_SWITCH, .help = "work alone, also under an MPI launcher"},

    [FLAG_SYSTEM] = {"system", OPTION_CHOICE, "S", "PbPb", "what collides", .choices = systems,
                     .heading = "With glauber:"},
    [FLAG_IMPACT] = {"b", OPTION_NUMBER, "FM", NULL, "the impact parameter (default minimum bias)",
                     .range = RANGE_NOT_NEGATIVE},
    [FLAG_WIDTH] = {"width", OPTION_NUMBER, "FM", "0.5", "the Gaussian width of a nucleon",
                    .range = RANGE_POSITIVE},
    [FLAG_SEED] = {"seed", OPTION_INTEGER, "N", "1", "selects a sequence of events",
                   .range = RANGE_NOT_NEGATIVE},
    [FLAG_EVENTS] = {"events", OPTION_INTEGER, "N", NULL, "evolve events 0 to N - 1 as a batch",
                     .range = RANGE_POSITIVE},
    [FLAG_CELLS] = {"cells", OPTION_INTEGER, "N", NULL,
                    "cells along each side (default enough to hold the event)",
                    .range = RANGE_POSITIVE},
};

static const command usage = {
    PROGRAM_NAME,
    "INPUT --output DIR [FLAGS]",
    "Evolves a boost-invariant fireball with viscous anisotropic hydrodynamics. INPUT is a TRENTo\n"
    "event, an IP-Glasma file, a field table such as an earlier final.dat, an HDF5 file, a folder "
    "of\n"
    "events, or the word glauber for the built-in generator.",
    "DIR receives final.dat, history.dat, summary.dat and, with a freeze-out temperature,\n"
    "surface.dat. In a batch each event has a folder there, and a rerun skips those that finished.",
    "INPUT",
    .count = FLAGS};

static const struct {
    flag which;
    double least, most;
    const char *wanted;
} bounds[] = {
    {FLAG_T_FREEZE, 0, 20, "in GeV, not MeV, and at most 20"},
    {FLAG_ETA_S, 1e-20, INFINITY, "at least 1e-20, which is an ideal fluid"},
    {FLAG_STEP_SCALE, 1e-6, 1, "from 1e-6 to 1"},
    {FLAG_TOLERANCE, 1e-12, 0.01, "from 1e-12 to 0.01"},
    {FLAG_THREADS, 0, 1024, "at most 1024"},
    {FLAG_EVENTS, 0, 1e7, "at most 10000000"},
    {FLAG_CELLS, 0, 4096, "at most 4096"},
    {FLAG_PAD, 0, 2048, "at most 2048"},
};

static void refuse_together(command *line, flag first, flag second)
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
    refuse_together(line, FLAG_ETA_S, FLAG_ETA_S_TABLE);
    refuse_together(line, FLAG_EVENT, FLAG_EVENTS);
    for (int which = FLAG_SYSTEM; which < FLAGS && !input_is_glauber(line); which++) {
        if (flags[which].given) {
            command_refuse(line, "--%s needs the input glauber", flags[which].name);
        }
    }
    if (flags[FLAG_SNAPSHOT_FORMAT].given && !flags[FLAG_SNAPSHOTS].given) {
        command_refuse(line, "--snapshot-format needs --snapshots");
    }
    if (flags[FLAG_TAU0].given && flags[FLAG_TAU_END].number < flags[FLAG_TAU0].number) {
        command_refuse(line, "--tau-end %s is before --tau0 %s", flags[FLAG_TAU_END].text,
                       flags[FLAG_TAU0].text);
    }
}

static start_options start_of(const option *flags)
{
    return (start_options){.tau0 = flags[FLAG_TAU0],
                           .xi0 = flags[FLAG_XI0],
                           .norm = flags[FLAG_NORM],
                           .dx = flags[FLAG_DX],
                           .pad = (size_t)flags[FLAG_PAD].integer,
                           .generator = {.system = (glauber_system)flags[FLAG_SYSTEM].choice,
                                         .impact = flags[FLAG_IMPACT].number,
                                         .width = flags[FLAG_WIDTH].number,
                                         .seed = (uint64_t)flags[FLAG_SEED].integer,
                                         .cells = (size_t)flags[FLAG_CELLS].integer,
                                         .spacing = flags[FLAG_DX].number,
                                         .tau0 = flags[FLAG_TAU0].number,
                                         .norm = flags[FLAG_NORM].number,
                                         .xi0 = flags[FLAG_XI0].number}};
}

static settings settings_of(const option *flags)
{
    return (settings){.value = {[SETTING_ETA_S] = flags[FLAG_ETA_S],
                                [SETTING_ETA_S_TABLE] = flags[FLAG_ETA_S_TABLE],
                                [SETTING_DOF] = flags[FLAG_DOF],
                                [SETTING_T_FREEZE] = flags[FLAG_T_FREEZE],
                                [SETTING_MATCHING] = flags[FLAG_MATCHING],
                                [SETTING_BOUNDARY] = flags[FLAG_BOUNDARY],
                                [SETTING_STEPPER] = flags[FLAG_STEPPER],
                                [SETTING_STEP_SCALE] = flags[FLAG_STEP_SCALE],
                                [SETTING_TOLERANCE] = flags[FLAG_TOLERANCE],
                                [SETTING_NORM] = flags[FLAG_NORM],
                                [SETTING_XI0] = flags[FLAG_XI0]},
                      .freezes_out = flags[FLAG_T_FREEZE].given || !flags[FLAG_TAU_END].given,
                      .threads = (int)flags[FLAG_THREADS].integer,
                      .instructions = (vahydro_instructions)flags[FLAG_INSTRUCTIONS].choice};
}

static uint64_t hash_flags(const option *flags)
{
    uint64_t hash = 0;
    for (flag which = 0; which < FLAGS; which++) {
        const option *row = &flags[which];
        if (which != FLAG_QUIET && which != FLAG_THREADS) {
            hash = hash_word(hash_word(hash, row->given), (uint64_t)row->choice);
            hash = hash_word(hash_number(hash, row->number), (uint64_t)row->integer);
        }
        for (size_t i = 0; i < row->length; i++) {
            hash = hash_number(hash, row->list[i]);
        }
    }
    return hash;
}

plan flags_parse(command *line, int argc, char **argv)
{
    *line = usage;
    line->options = malloc(sizeof rows);
    if (!line->options) {
        say("out of memory");
        exit(EXIT_FAILURE);
    }
    const option *flags = memcpy(line->options, rows, sizeof rows);
    command_parse(line, argc, argv);
    check(line);
    return (plan){
        .input = {.path = input_is_glauber(line) ? NULL : line->operand,
                  .output = flags[FLAG_OUTPUT].text,
                  .only = flags[FLAG_EVENT].given ? flags[FLAG_EVENT].integer : -1,
                  .generated = flags[FLAG_EVENTS].integer},
        .start = start_of(flags),
        .run = settings_of(flags),
        .times = {.end = flags[FLAG_TAU_END].given ? flags[FLAG_TAU_END].number : INFINITY,
                  .snapshots = flags[FLAG_SNAPSHOTS].list,
                  .snapshot_count = flags[FLAG_SNAPSHOTS].length,
                  .in_hdf5 = flags[FLAG_SNAPSHOT_FORMAT].choice == SNAPSHOTS_IN_HDF5},
        .output = flags[FLAG_OUTPUT].text,
        .force = flags[FLAG_FORCE].given,
        .quiet = flags[FLAG_QUIET].given,
        .no_mpi = flags[FLAG_NO_MPI].given,
        .flags_hash = hash_flags(flags)};
}

int flags_finish(command *line, int status)
{
    status = command_finish(line, status);
    free(line->options);
    return status;
}
