#include "evolve/flags.h"

#include <math.h>
#include <string.h>

/* In the order of the library's and the generator's enums. */
static const char *const matchings[] = {"pressure", "number", NULL};
static const char *const boundaries[] = {"open", "periodic", NULL};
static const char *const steppers[] = {"rk", "cvode", NULL};
static const char *const instruction_sets[] = {"best", "portable", "avx2", "avx512", NULL};
static const char *const systems[] = {"PbPb", "pPb", "AuAu", NULL};
static const char *const snapshot_formats[] = {"table", "hdf5", NULL};

option flags[FLAGS] = {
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

command program = {
    "vahydro-evolve",
    "INPUT --output DIR [FLAGS]",
    "Evolves a boost-invariant fireball with viscous anisotropic hydrodynamics. INPUT is a TRENTo\n"
    "event, an IP-Glasma file, a field table such as an earlier final.dat, an HDF5 file, a folder "
    "of\n"
    "events, or the word glauber for the built-in generator.",
    "DIR receives final.dat, history.dat, summary.dat and, with a freeze-out temperature,\n"
    "surface.dat. In a batch each event has a folder there, and a rerun skips those that finished.",
    "INPUT",
    .count = FLAGS,
    .options = flags};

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

static void refuse_together(flag first, flag second)
{
    if (flags[first].given && flags[second].given) {
        command_refuse(&program, "give --%s or --%s, not both", flags[first].name,
                       flags[second].name);
    }
}

bool input_is_glauber(void)
{
    return strcmp(program.operand, "glauber") == 0;
}

void flags_parse(int argc, char **argv)
{
    command_parse(&program, argc, argv);
    if (!flags[FLAG_OUTPUT].given) {
        command_refuse(&program, "--output is missing; try --help");
    }
    for (size_t i = 0; i < sizeof bounds / sizeof *bounds; i++) {
        const option *value = &flags[bounds[i].which];
        if (value->number < bounds[i].least || value->number > bounds[i].most) {
            command_refuse(&program, "--%s is %s, but must be %s", value->name, value->text,
                           bounds[i].wanted);
        }
    }
    refuse_together(FLAG_ETA_S, FLAG_ETA_S_TABLE);
    refuse_together(FLAG_EVENT, FLAG_EVENTS);
    for (int which = FLAG_SYSTEM; which < FLAGS && !input_is_glauber(); which++) {
        if (flags[which].given) {
            command_refuse(&program, "--%s needs the input glauber", flags[which].name);
        }
    }
    if (flags[FLAG_SNAPSHOT_FORMAT].given && !flags[FLAG_SNAPSHOTS].given) {
        command_refuse(&program, "--snapshot-format needs --snapshots");
    }
    if (flags[FLAG_TAU0].given && flags[FLAG_TAU_END].number < flags[FLAG_TAU0].number) {
        command_refuse(&program, "--tau-end %s is before --tau0 %s", flags[FLAG_TAU_END].text,
                       flags[FLAG_TAU0].text);
    }
}
