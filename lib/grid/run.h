/* The inside of vahydro_grid: its settings, and the run that vahydro_grid_start() makes of them. */
#ifndef VHI_GRID_RUN_H
#define VHI_GRID_RUN_H

#include "grid/isotherm.h"
#include "grid/sweep.h"

typedef struct vhi_stepper vhi_stepper;

typedef struct vhi_grid_settings {
    vahydro_medium medium;
    vahydro_matching matching;
    vahydro_boundary boundary;
    const vhi_stepper *stepper;
    int directions; /* of a kinetic stepper */
    vhi_isa isa;
    int threads;
    double step_scale;
    double tolerance;
    double freeze_temperature;
} vhi_grid_settings;

/* Totals since the start, in GeV. */
typedef struct vhi_balance {
    double initial, work, outflow, added;
    double cold_work; /* the part of the work that was done outside the freeze-out surface */
} vhi_balance;

/* What a stepper proposes: the state in `next`, at this time. */
typedef struct vhi_step {
    double tau;
    double work, outflow, added; /* in this step, GeV */
    double knudsen;
} vhi_step;

/* The freeze-out elements that have been found. */
typedef struct vhi_surface {
    vahydro_surface_element *elements;
    size_t taken, count, capacity;
    double energy; /* that has crossed, GeV */
} vhi_surface;

typedef struct vhi_run {
    vhi_grid_settings settings;
    vhi_mesh mesh;

    double tau;
    long steps;
    double *current;
    vhi_balance balance;
    vhi_row_measure totals; /* over all rows of `current` */
    double knudsen;
    vhi_surface surface;

    /* Outside `matter`, which only grows, all three stored states are vacuum. */
    double *next, *scratch;
    vhi_span *matter, *new_matter;
    double *stiffness;
    vhi_row_tally *tally;
    vhi_row_measure *measures;
    vhi_row_cuts *cuts;
    int threads;
    vhi_span *bands;
    vhi_window *windows; /* one for each thread */
    void *stepper_data;
} vhi_run;

/* A way to advance time. Only `step` is required. */
struct vhi_stepper {
    /* True if the stored state is only the moments of the stepper's own. The limiter then leaves
     * the start alone, and there is no state vector. */
    bool kinetic;
    /* Checks that it can run these fields, and allocates stepper_data. The run has its settings,
     * mesh and threads, and no state yet. Nothing after this can fail. */
    vahydro_status (*create)(vhi_run *run, const vahydro_fields *fields, vhi_message *message);
    /* Takes up `current` at the run's tau. It may rewrite it, with its ghosts and spans. */
    void (*begin)(vhi_run *run);
    /* Leaves `current` as it is, and fills `next`, with its ghosts; `matter` grows to hold it. A
     * step that was not taken over is asked for again, with the run's tau unchanged. */
    vahydro_status (*step)(vhi_run *run, double tau_limit, vhi_step *step, vhi_message *message);
    void (*free)(void *stepper_data);
};

extern const vhi_stepper vhi_runge_kutta, vhi_cvode;

struct vahydro_grid {
    vhi_grid_settings settings;
    vhi_run *run;
    vhi_message message;
};

/* run.c */

/* Memory alone; NULL if it runs out. */
vhi_run *vhi_run_create(const vhi_grid_settings *settings, const vhi_geometry *geometry);
void vhi_run_free(vhi_run *run);
vahydro_status vhi_require_run(vahydro_grid *grid);

/* Refuses a time or a length (fm) whose powers in the scheme could leave the range of a double. */
vahydro_status vhi_require_scale(vhi_message *message, const char *name, double value);

/* Makes every stored state vacuum. */
void vhi_run_clear(vhi_run *run);

/* Takes `current`, with its ghosts and spans, as the state at tau from which accounts are kept. */
void vhi_run_begin(vhi_run *run, double tau);

/* bands.c */

typedef void (*vhi_band_work)(vhi_run *run, const void *task, vhi_span rows, vhi_window *window);

enum { BANDS_A_THREAD = 3 };

int vhi_thread_count(int threads, const vhi_mesh *mesh);

/* Shares the rows among the threads, by the matter that they hold. */
void vhi_for_bands(vhi_run *run, vhi_band_work work, const void *task);

/* A RATES_ONLY sweep of `input` that writes no rates. */
vhi_sweep vhi_prepare_sweep(vhi_run *run, double tau, const double *input);

/* Runs a sweep, and sums its tallies; work, outflow and added come out times the cell area. */
vahydro_status vhi_run_sweep(vhi_run *run, const vhi_sweep *sweep, vhi_row_tally *total,
                             vhi_message *message);

/* "TROUBLE in cell (i, j), at x = ..., y = ..., tau = ..." */
void vhi_describe_cell(const vhi_run *run, const char *trouble, int column, int row, double tau,
                       vhi_message *message);

/* Sums the rows' tallies; an error names the first cell that failed at tau. */
vahydro_status vhi_collect_tallies(const vhi_run *run, double tau, vhi_row_tally *total,
                                   vhi_message *message);

/* observe.c */

double vhi_hot_temperature(const vhi_run *run);
double vhi_peak_temperature(const vhi_run *run);
bool vhi_is_frozen_out(const vhi_run *run);
vhi_row_measure vhi_measure_state(vhi_run *run, const double *state);

/* The largest Knudsen number of a stored state. */
double vhi_measure_knudsen(vhi_run *run, double tau, const double *state);

/* surface.c */

/* Adds the elements between `current` and `next`, at tau. If memory runs out it adds none. */
bool vhi_extend_surface(vhi_run *run, double tau);

/* state_vector.c */

size_t vhi_state_size(const vhi_mesh *mesh);
void vhi_pack_state(const vhi_run *run, double *vector);

/* Recovers a stored state from a vector; *added is the energy (GeV) that emptying cells put in. */
vahydro_status vhi_unpack_state(vhi_run *run, double tau, const double *vector, double *state,
                                double *added, vhi_message *message);
vahydro_status vhi_state_rates(vhi_run *run, double tau, const double *vector, double *rates,
                               vhi_row_tally *total, vhi_message *message);

/* runge_kutta.c */

/* The step that the RK stepper takes at tau. */
double vhi_stable_step(const vhi_run *run);

#endif
