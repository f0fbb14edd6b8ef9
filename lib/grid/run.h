/* The inside of vahydro_grid: its settings, and the run that vahydro_grid_start() makes of them. */
#ifndef VHI_GRID_RUN_H
#define VHI_GRID_RUN_H

#include "grid/sweep.h"
#include "surface/isotherm.h"
#include "surface/queue.h"

#include <vahydro/grid.h>

typedef struct vhi_stepper vhi_stepper;

/* As vahydro_grid_set_part() takes it. */
typedef struct vhi_part {
    size_t first, slices;
    vahydro_exchange_function exchange;
    vahydro_sum_function sum;
    void *user_data;
} vhi_part;

typedef struct vhi_grid_settings {
    vahydro_medium medium;
    vahydro_matching matching;
    vahydro_boundary boundary;
    const vhi_stepper *stepper;
    int azimuths, rays; /* of a kinetic stepper */
    vhi_isa isa;
    int threads;
    double step_scale;
    double tolerance;
    double freeze_temperature;
    bool fast;
    vhi_part part;
} vhi_grid_settings;

/* Totals since the start, in GeV. */
typedef struct vhi_balance {
    double initial, work, outflow, added;
    double left_out;  /* a part of the outflow */
    double cold_work; /* the part of the work that was done outside the freeze-out surface */
    double surface;   /* the energy that has crossed it */
    /* Cartesian, of the whole grid. */
    vhi_beam_vector first, escaped, gained;
    double whole_surface;
} vhi_balance;

/* What a stepper proposes: the state in `next`, at this time. */
typedef struct vhi_step {
    double tau;
    double work, outflow, added; /* in this step, GeV */
    double knudsen;
    vhi_beam_vector escaped, gained;
    double left_out; /* by the fast setting; not yet in the outflow */
} vhi_step;

/* What is measured over all slices. */
typedef struct vhi_whole_measure {
    vhi_beam_vector all, hot;      /* Cartesian, over tau dx dy */
    double energy, limited_energy; /* T^{tau tau} */
    double peak;
} vhi_whole_measure;

typedef struct vhi_run {
    vhi_grid_settings settings;
    vhi_mesh mesh;
    double *block;         /* holds the table, the windows, `stiffness`, `current` and `next` */
    vhi_lane_table *table; /* NULL for a conformal medium */
    double freeze_energy, hot_energy; /* e */

    double tau;
    long steps;
    double *current;
    vhi_balance balance;
    vhi_row_measure totals; /* of `current`, at eta = 0 */
    vhi_whole_measure whole;
    double adjusted_energy; /* T^{tau tau} of the cells that the start had to change */
    double knudsen;
    vhi_surface surface;

    /* Outside `matter`, which only grows, all three stored states are vacuum. */
    double *next;
    double
        *scratch; /* RK's own: NULL before its first step, and after it has made room for fields */
    vhi_span *matter, *new_matter, *active;
    vhi_span *warm;  /* the cells above some energy density, for whoever has just found them */
    vhi_span *kept;  /* by the fast setting, which cuts `matter` back to it between steps */
    double hot_area; /* the largest that a slice has had, fm^2 */
    double *stiffness;
    vhi_row_tally *tally;
    vhi_row_measure *measures;
    vhi_row_cuts *cuts;
    void *slice_sums; /* room for a vhi_row_measure for each slice of the whole grid */
    bool cut_off;     /* from the other parts */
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
    bool runs_in_parts;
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

/* The step that the RK stepper takes at tau. */
double vhi_stable_step(const vhi_run *run);

struct vahydro_grid {
    vhi_grid_settings settings;
    vhi_run *run;
    vhi_message message;
};

static inline void add_beam_vector(vhi_beam_vector *sum, double weight, vhi_beam_vector part)
{
    sum->energy += weight * part.energy;
    sum->momentum += weight * part.momentum;
}

/* Adds what a slice has per unit eta, in its Milne components. */
static inline void add_cartesian(vhi_beam_vector *sum, const vhi_mesh *mesh, int slice,
                                 vhi_beam_vector milne)
{
    if (mesh->k.eta) {
        const double eta = slice_eta(mesh, slice);
        const double deta = mesh->geometry.spacing[VAHYDRO_AXIS_ETA];
        add_beam_vector(sum, deta * cosh(eta), milne);
        add_beam_vector(sum, deta * sinh(eta), (vhi_beam_vector){milne.momentum, milne.energy});
    }
}

/* Memory alone, for the slices of `part` on this whole grid. Free *run also if it fails. The
 * medium's table is made, unless one is given to copy. */
vahydro_status vhi_run_create(const vhi_grid_settings *settings, const vhi_geometry *geometry,
                              vhi_span part, const vhi_lane_table *table, vhi_run **run,
                              vhi_message *message);
void vhi_run_free(vhi_run *run);

/* The same for a run that is to replace `old`, at its time; NULL if any part lacks the memory. Once
 * it has its state, it takes over the accounts and the surface. */
vhi_run *vhi_run_successor(vhi_run *old, const vhi_geometry *geometry, vhi_span part);
void vhi_run_take_over(vhi_run *old, vhi_run *run);

vahydro_status vhi_require_run(vahydro_grid *grid);

/* Refuses a time or a length (fm) whose powers in the scheme could leave the range of a double. */
vahydro_status vhi_require_scale(vhi_message *message, const char *name, double value);

/* Makes the stored states vacuum. */
void vhi_run_clear(vhi_run *run, bool with_current);

/* Fills a cleared `current` from the fields, and counts adjusted_energy. */
void vhi_run_fill(vhi_run *run, const vahydro_fields *fields);

/* Takes `current`, with its ghosts and spans, as the state at tau from which accounts are kept. */
void vhi_run_begin(vhi_run *run, double tau);

#endif
