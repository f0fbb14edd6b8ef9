/* The inside of vahydro_simulation, and the life of one event: prepare, begin, step, finish. Ranks
 * that share an event all make every call, and each stage ends with all knowing whether it
 * succeeded. Rank 0 has the folder and the sampler. */
#ifndef VHI_SIMULATION_EVENT_H
#define VHI_SIMULATION_EVENT_H

#include "simulation/checkpoint.h"
#include "simulation/comparison.h"
#include "simulation/sampling.h"
#include "simulation/summary.h"
#include "surface/queue.h"
#include "team/gather.h"

#include <locale.h>
#include <vahydro/simulation.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

typedef enum verdict {
    RUN_DONE,
    RUN_SKIPPED, /* it had been done before, in a batch or by another rank */
    RUN_FAILED,
    RUN_CONFLICTS /* the folder holds other results, and `force` was not given */
} verdict;

typedef struct job {
    source start;
    const char *output; /* or NULL */
    const team *ranks;  /* that share the event */
    size_t slices;      /* of its grid, if they are several */
    bool in_batch;
    uint64_t twin_key;   /* if not 0, other ranks may have been given the same job */
    double forced_since; /* if not 0, `force` spares the same results if they are no older */
} job;

/* The grid and the start, in units, so that a mistake in them shows. */
typedef struct start_facts {
    size_t size[3]; /* by vahydro_axis */
    double spacing[3], first_eta, tau, temperature;
} start_facts;

/* Where the time of the solver's steps went. */
typedef struct step_times {
    double steps, compute, rims, sums, slices; /* sums over all steps; times are in seconds */
} step_times;

/* The files that are written on the way. */
typedef struct recorder {
    vahydro_writer *writer;
    FILE *history, *surface_log;
    hdf5_file *snapshots;
    surface_parcel *parcel;
    bool writes_surface;
    size_t snapshots_taken, elements_logged;
} recorder;

/* What changes from step to step. */
typedef struct course {
    figures now;
    size_t next_snapshot;
    double hottest_edge, last_checkpoint, computed_when_balanced;
    bool has_left_table, is_below_table;
    step_times spent;
} course;

typedef enum phase { NOT_BEGUN, EVOLVING, EVOLVED, FINISHED, BROKEN_OFF } phase;

typedef struct event {
    job task;
    char name[32];       /* of a generated event, for a handle */
    request asked;       /* as it was at the start */
    const option *flags; /* its keys */
    const services *with;
    supplies *kit;
    vahydro_stop_function stop;
    void *stop_data;
    problem *why;

    phase reached;
    part own;
    run_settings run;
    vahydro_hadron_list *stored_list; /* if the input names one, and it is needed */
    origin from;
    start_facts start;
    vahydro_fields *fields; /* until the solver has them */
    vahydro_grid *grid;
    comparison models;
    course state;

    uint64_t fingerprint;
    folder output;
    bool keeps_checkpoints;
    struct {
        verdict result;
        bool resumes;
        double saved[SAVED_NUMBERS];
    } found; /* in the folder, by rank 0 */
    recorder files;

    summary row;
    hadron_result hadrons;
    figures *history; /* a program keeps only the last row, and no surface */
    size_t rows, row_capacity;
    vhi_surface surface;
    remarks said;
} event;

struct vahydro_simulation {
    request asked;
    services with;
    supplies kit;
    bool kit_is_stale;
    vahydro_stop_function stop;
    void *stop_data;
    event present;
    locale_t plain;
    problem message;
};

/* The folder of a run or of a batch, before it is claimed. */
folder vhi_event_folder(const services *with);

/* Replaces the present event. Loads the new one, and claims and judges its folder. The supplies
 * must be prepared. Only RUN_DONE may be followed by the calls below; after RUN_SKIPPED it has its
 * row. */
verdict vhi_event_prepare(vahydro_simulation *simulation, const job *task);

/* Starts the solver, and records the start. `status` is that of vahydro_grid_start(). */
bool vhi_event_begin(event *e, vahydro_status *status);

/* Ends the event's hold on its folder; the results in memory stay until it is released. */
void vhi_event_close(event *e);
void vhi_event_release(event *e);

static inline bool event_has_surface(const event *e)
{
    return setting_of(&e->run, KEY_T_FREEZE) > 0;
}

/* Of a run in three dimensions. The surface of two slices lies at one eta. */
static inline bool event_ends_in_eta(const event *e)
{
    return e->own.slices > 2 && setting_of(&e->run, KEY_BOUNDARY) == VAHYDRO_BOUNDARY_OPEN;
}

static inline bool on_all_ranks(const event *e, bool done)
{
    return team_concurs(e->own.ranks, done, e->why);
}

#endif
