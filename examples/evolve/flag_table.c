#include "evolve/flag_table.h"

#include <string.h>
#include <vahydro/io.h>

#define QUOTED(text) #text
#define TEXT_OF(macro) QUOTED(macro)

/* In the order of the library's enums. */
static const char *const matchings[] = {"pressure", "number", NULL};
static const char *const boundaries[] = {"open", "periodic", NULL};
static const char *const steppers[] = {"rk", "cvode", NULL};
static const char *const instruction_sets[] = {"best", "portable", "avx2", "avx512", NULL};
static const char *const models[] = {"hydro", "exact", NULL};
static const char *const snapshot_formats[] = {"table", "hdf5", NULL};

static const option rows[FLAGS] = {
    [FLAG_OUTPUT] = {"output", OPTION_TEXT, "DIR", NULL, "the folder for the results; required",
                     .heading = "Output:"},
    [FLAG_FORCE] = {"force", OPTION_SWITCH, .help = "replace earlier results"},
    [FLAG_SNAPSHOTS] = {"snapshots", OPTION_INCREASING, "T1,T2,...", NULL,
                        "also write the fields at these times (fm)", .range = RANGE_POSITIVE},
    [FLAG_SNAPSHOT_FORMAT] = {"snapshot-format", OPTION_CHOICE, "F", "table",
                              "a file for each, or one for all", .choices = snapshot_formats},
    [FLAG_CHECKPOINT] = {"checkpoint", OPTION_NUMBER, "SECONDS", "600",
                         "how often a long run saves its state, as it does on SIGTERM; 0 is never",
                         .range = RANGE_NOT_NEGATIVE},
    [FLAG_QUIET] = {"quiet", OPTION_SWITCH, .help = "print only warnings and errors"},

    [FLAG_FORMAT] = {"format", OPTION_CHOICE, "NAME", .help = "where the content does not tell",
                     .heading = "Input:"},
    [FLAG_EVENT] = {"event", OPTION_INTEGER, "N", NULL,
                    "take only this event or snapshot of glauber or of a file",
                    .range = RANGE_NOT_NEGATIVE},
    [FLAG_EVENTS] = {"events", OPTION_INTEGER, "N", NULL,
                     "evolve events 0 to N - 1 of glauber as a batch", .range = RANGE_POSITIVE},
    [FLAG_SEED] = {"seed", OPTION_INTEGER, "N", "1",
                   "selects the events of glauber, and the samples of hadrons",
                   .range = RANGE_NOT_NEGATIVE},

    [FLAG_TAU0] = {"tau0", OPTION_NUMBER, "FM", "0.1", "the start, unless the file states its own",
                   RANGE_POSITIVE, .heading = "Initial state:"},
    [FLAG_XI0] = {"xi0", OPTION_NUMBER, "X", "0", "the anisotropy, unless the file has P_L",
                  .range = RANGE_ABOVE_MINUS_ONE},
    [FLAG_PL_OVER_PT] = {"pl-over-pt", OPTION_NUMBER, "R", NULL, "in place of that, P_L/P_T",
                         .range = RANGE_POSITIVE},
    [FLAG_NORM] = {"norm", OPTION_NUMBER, "GEV", "15",
                   "e = norm T_R / tau0, for TRENTo and glauber", .range = RANGE_POSITIVE},
    [FLAG_ENTROPY_NORM] = {"entropy-norm", OPTION_NUMBER, "N", NULL,
                           "in place of that, the entropy density s = N T_R / tau0",
                           .range = RANGE_POSITIVE},
    [FLAG_SCALE] = {"scale", OPTION_NUMBER, "F", "1", "multiply the energy and stress of any input",
                    .range = RANGE_POSITIVE},
    [FLAG_DX] = {"dx", OPTION_NUMBER, "FM", NULL,
                 "the cell size, for glauber and for a file that implies none",
                 .range = RANGE_POSITIVE},
    [FLAG_PAD] = {"pad", OPTION_INTEGER, "CELLS", "0", "add vacuum on each side",
                  .range = RANGE_NOT_NEGATIVE},

    [FLAG_TAU_END] = {"tau-end", OPTION_NUMBER, "FM", NULL,
                      "stop at this time; without --T-freeze, whatever the temperature",
                      RANGE_POSITIVE, .heading = "Evolution:"},
    [FLAG_T_FREEZE] = {"T-freeze", OPTION_NUMBER, "GEV", "0.15",
                       "record this isotherm, and stop once every cell is below it",
                       .range = RANGE_POSITIVE},
    [FLAG_MATCHING] = {"matching", OPTION_CHOICE, "M", "pressure", "what fixes xi",
                       .choices = matchings},
    [FLAG_BOUNDARY] = {"boundary", OPTION_CHOICE, "B", "open", "the edges", .choices = boundaries},

    [FLAG_MODEL] = {"model", OPTION_CHOICE, "M", "hydro",
                    "hydrodynamics, or the Boltzmann equation", .choices = models,
                    .heading = "Kinetic theory:"},
    [FLAG_COMPARE] = {"compare", OPTION_SWITCH,
                      .help =
                          "run --model exact, and give the errors of both matchings against it"},
    [FLAG_AZIMUTHS] = {"azimuths", OPTION_INTEGER, "N", NULL,
                       "the angles of flight around the beam, a multiple of 4 (default " TEXT_OF(
                           VAHYDRO_BOLTZMANN_AZIMUTHS) ")",
                       .range = RANGE_POSITIVE},
    [FLAG_RAYS] = {"rays", OPTION_INTEGER, "N", NULL,
                   "the angles to the beam for each (default in proportion)",
                   .range = RANGE_POSITIVE},

    [FLAG_SURFACE_FORMAT] = {"surface-format", OPTION_CHOICE, "F", "is3d",
                             "the sampler that surface.dat is for", .choices = surface_format_names,
                             .heading = "Surface and hadrons:"},
    [FLAG_NO_SURFACE] = {"no-surface", OPTION_SWITCH, .help = "do not write surface.dat"},
    [FLAG_HADRON_LIST] =
        {"hadron-list", OPTION_TEXT, "FILE",
         .help = "the hadrons of --eos qcd and --hadrons, in place of the built-in list"},
    [FLAG_HADRONS] = {"hadrons", OPTION_SWITCH,
                      .help = "turn the surface into hadrons, and write their observables"},
    [FLAG_COLD_HADRONS] = {"cold-hadrons", OPTION_SWITCH,
                           .help = "also turn matter that began below freeze-out into hadrons"},

    [FLAG_STEPPER] = {"stepper", OPTION_CHOICE, "S", "rk", "the time stepper", .choices = steppers,
                      .heading = "Numerics:"},
    [FLAG_FAST] = {"fast", OPTION_SWITCH,
                   .help =
                       "keep only the freeze-out surface accurate, and be several times faster"},
    [FLAG_NO_FAST] = {"no-fast", OPTION_SWITCH, .help = "continue a run of --fast without it"},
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
};

static const command usage = {
    PROGRAM_NAME,
    "INPUT --output DIR [FLAGS]",
    "Evolves a fireball with viscous anisotropic hydrodynamics, in two dimensions or three.\n"
    "INPUT is a file of TRENTo, trento3d, IP-Glasma, KoMPoST, MUSIC or superMC (text, gzipped or\n"
    "HDF5), a field table such as an earlier final.dat, a folder of events, or the word glauber\n"
    "for the built-in generator.",
    "DIR receives final.dat, history.dat, summary.dat and, with a freeze-out temperature,\n"
    "surface.dat. In a batch each event has a folder there, and a rerun skips those that finished.",
    "INPUT",
    .count = FLAGS};

void flag_table_fill(flag_table *table)
{
    *table = (flag_table){.line = usage};
    table->line.options = memcpy(table->rows, rows, sizeof rows);
    for (int i = 0; i < MOST_FORMATS && *vahydro_format_name((vahydro_format)(i + 1)); i++) {
        table->formats[i] = vahydro_format_name((vahydro_format)(i + 1));
    }
    table->rows[FLAG_FORMAT].choices = table->formats;
    eta_flags_place(&table->rows[FLAGS_OF_ETA]);
    generator_flags_place(&table->rows[FLAGS_OF_GENERATOR]);
    hadron_options(&table->rows[FLAGS_OF_HADRONS]);
    medium_flags_place(&table->rows[FLAGS_OF_MEDIUM]);
}
