/* The solver on a grid: (2+1)d, or (3+1)d if the fields have an axis eta (doc/grid.md).
 *
 * Create a handle, set what differs from the defaults, start it from fields, advance it, and get
 * the fields back. vahydro_grid_start() begins a new run, so one handle serves any number of
 * events.
 */
#ifndef VAHYDRO_GRID_H
#define VAHYDRO_GRID_H

#include <vahydro/fields.h>
#include <vahydro/medium.h>
#include <vahydro/surface.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A solver on a grid. */
typedef struct vahydro_grid vahydro_grid;

/* How time is advanced. */
typedef enum vahydro_stepper {
    VAHYDRO_STEPPER_RK = 0,   /* third-order Runge-Kutta with exponential relaxation */
    VAHYDRO_STEPPER_CVODE = 1 /* BDF with error control */
} vahydro_stepper;

/* The vector instructions of the inner loops. All give the same answer to rounding. */
typedef enum vahydro_instructions {
    VAHYDRO_INSTRUCTIONS_BEST = 0,     /* the fastest that the processor has */
    VAHYDRO_INSTRUCTIONS_PORTABLE = 1, /* those that every processor of its family has */
    VAHYDRO_INSTRUCTIONS_AVX2 = 2,     /* AVX2 with FMA */
    VAHYDRO_INSTRUCTIONS_AVX512 = 3    /* AVX-512 F and DQ */
} vahydro_instructions;

/* Figures of a run. Energies are per unit rapidity, in GeV, and obey
 * INITIAL_ENERGY = ENERGY + WORK + OUTFLOW - ENERGY_ADDED. "Hot" cells are those above the
 * freeze-out temperature, or, without one, above a quarter of the highest temperature.
 *
 * In three dimensions these are the figures of the slice at eta = 0, whose OUTFLOW includes that
 * to other slices; only T_EDGE is over all edges. The figures from TOTAL_ENERGY on are those of the
 * whole grid, in Cartesian components and GeV, and are NaN in two dimensions. They obey
 * TOTAL_INITIAL_ENERGY = TOTAL_ENERGY + TOTAL_OUTFLOW - TOTAL_ENERGY_ADDED, and the same for the
 * momentum along the beam. */
typedef enum vahydro_grid_quantity {
    VAHYDRO_GRID_TAU = 0,               /* the time reached, fm */
    VAHYDRO_GRID_STEPS = 1,             /* steps taken since the start */
    VAHYDRO_GRID_ENERGY = 2,            /* dE/deta = tau Int T^{tau tau} dx dy */
    VAHYDRO_GRID_INITIAL_ENERGY = 3,    /* dE/deta at the start */
    VAHYDRO_GRID_WORK = 4,              /* longitudinal work done since the start */
    VAHYDRO_GRID_OUTFLOW = 5,           /* energy that has left through the edges */
    VAHYDRO_GRID_ENERGY_ADDED = 6,      /* net energy put in by floors and caps */
    VAHYDRO_GRID_EPS_P = 7,             /* |Int T^xx - T^yy + 2i T^xy| / Int T^xx + T^yy */
    VAHYDRO_GRID_T_MAX = 8,             /* the highest temperature, GeV */
    VAHYDRO_GRID_T_EDGE = 9,            /* the highest in the outermost cells, GeV */
    VAHYDRO_GRID_LIMITED_SHARE = 10,    /* share of ENERGY in cells at the limiter's bound */
    VAHYDRO_GRID_KNUDSEN = 11,          /* largest max(|theta|, |sigma|)/Gamma in hot cells */
    VAHYDRO_GRID_INVERSE_REYNOLDS = 12, /* largest |pi^{mu nu}|/P_eq in hot cells */
    VAHYDRO_GRID_HOT_ENERGY = 13,       /* ENERGY inside the freeze-out surface */
    VAHYDRO_GRID_HOT_WORK = 14,         /* WORK done inside the freeze-out surface */
    VAHYDRO_GRID_SURFACE_ENERGY = 15,   /* energy that has crossed the freeze-out surface */
    VAHYDRO_GRID_BULK_OVER_P = 16,      /* Int Pi / Int P_eq over the hot cells */
    VAHYDRO_GRID_T_PEAK = 17,           /* the highest temperature at any eta, GeV */
    VAHYDRO_GRID_LEFT_OUT = 18,         /* the part of OUTFLOW that the fast setting has left out */
    VAHYDRO_GRID_TOTAL_ENERGY = 19,     /* the energy on the grid */
    VAHYDRO_GRID_TOTAL_INITIAL_ENERGY = 20, /* that at the start */
    VAHYDRO_GRID_TOTAL_OUTFLOW = 21,        /* energy that has left through the edges */
    VAHYDRO_GRID_TOTAL_ENERGY_ADDED = 22,   /* net energy put in by the safeguards */
    VAHYDRO_GRID_TOTAL_HOT_ENERGY = 23,     /* energy inside the freeze-out surface */
    VAHYDRO_GRID_TOTAL_SURFACE_ENERGY = 24, /* energy that has crossed it */
    VAHYDRO_GRID_TOTAL_LIMITED_SHARE = 25,  /* LIMITED_SHARE, over all slices */
    VAHYDRO_GRID_MOMENTUM = 26,             /* the momentum along the beam */
    VAHYDRO_GRID_INITIAL_MOMENTUM = 27,     /* that at the start */
    VAHYDRO_GRID_MOMENTUM_OUTFLOW = 28,     /* momentum that has left through the edges */
    VAHYDRO_GRID_MOMENTUM_ADDED = 29        /* net momentum put in by the safeguards */
} vahydro_grid_quantity;

/* Swaps values with the two parts of a grid that are next along eta: below_count each way with the
 * one below, and above_count with the one above. The last part and the first are neighbours; a
 * count is 0 where nothing crosses. Returns 0 on success, once all have come and gone. */
typedef int (*vahydro_exchange_function)(size_t below_count, const double *to_below,
                                         double *from_below, size_t above_count,
                                         const double *to_above, double *from_above,
                                         void *user_data);

/* Replaces count values by their sums over all parts, as MPI_Allreduce does. Returns 0 on success.
 */
typedef int (*vahydro_sum_function)(size_t count, double *values, void *user_data);

/* A new solver, with the default medium, pressure matching, open edges and the RK stepper. */
vahydro_grid *vahydro_grid_create(void);

/* Releases a solver. */
void vahydro_grid_free(vahydro_grid *grid);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_grid_message(const vahydro_grid *grid);

/* The medium. Like every setting, it takes effect at the next vahydro_grid_start(). */
vahydro_status vahydro_grid_set_medium(vahydro_grid *grid, const vahydro_medium *medium);

/* How xi is fixed. Number matching needs a conformal medium and two dimensions. */
vahydro_status vahydro_grid_set_matching(vahydro_grid *grid, vahydro_matching matching);

/* What lies beyond the edges. */
vahydro_status vahydro_grid_set_boundary(vahydro_grid *grid, vahydro_boundary boundary);

/* How time is advanced. */
vahydro_status vahydro_grid_set_stepper(vahydro_grid *grid, vahydro_stepper stepper);

/* Multiplies the step of the RK stepper by a scale from 1e-6 to 1, which is the default. */
vahydro_status vahydro_grid_set_step_scale(vahydro_grid *grid, double scale);

/* The relative tolerance of the CVODE stepper, from 1e-12 to 0.01; the default is 1e-5. */
vahydro_status vahydro_grid_set_tolerance(vahydro_grid *grid, double tolerance);

/* The number of threads; 0, the default, leaves it to OpenMP. Results do not depend on it. */
vahydro_status vahydro_grid_set_threads(vahydro_grid *grid, int threads);

/* The vector instructions; VAHYDRO_ERR_UNSUPPORTED if the processor lacks them. */
vahydro_status vahydro_grid_set_instructions(vahydro_grid *grid, vahydro_instructions instructions);

/* The run records the surface of this temperature (GeV) and stops when every cell is below it.
 * It is from 1e-6 to 1e6; 0, the default, is no freeze-out. */
vahydro_status vahydro_grid_set_freeze_temperature(vahydro_grid *grid, double temperature);

/* With 1, the run keeps only the freeze-out surface accurate, and a large event is several times
 * faster. It leaves out cold matter far from the surface, takes longer steps, and fits its cells to
 * the fireball, from the start on; the fields that it gives back show all three. The start then
 * needs a freeze-out temperature, open edges and the RK stepper. The default is 0. */
vahydro_status vahydro_grid_set_fast(vahydro_grid *grid, int fast);

/* Makes this solver one part of a three-dimensional grid of neta slices; 0, the default,
 * is a whole grid. It starts from, and gives back, the fields of its own slices: at least
 * VAHYDRO_GHOST_CELLS, from the index `first` on. Its surface is its own, too. All parts must make
 * the same calls to start, step and advance, at the same time. They then get the same statuses,
 * messages and figures, and the fields that a whole grid would have, to the bit. */
vahydro_status vahydro_grid_set_part(vahydro_grid *grid, size_t first, size_t neta,
                                     vahydro_exchange_function exchange, vahydro_sum_function sum,
                                     void *user_data);

/* Moves slices between the parts of a run, so that they take about the same time. All parts call
 * it between two steps. Each gives the cost of its last few steps, such as the seconds that it
 * computed, and the most slices that it has room for. `first` and `slices`, which may be NULL,
 * receive what it owns from then on. A border moves by at most VAHYDRO_GHOST_CELLS slices a call,
 * and only if that pays. No result changes, and a new start has the part that was set. */
vahydro_status vahydro_grid_balance_parts(vahydro_grid *grid, double cost, size_t most,
                                          size_t *first, size_t *slices);

/* Begins a run from a copy of the fields, at their time. Returns VAHYDRO_ADJUSTED if the limiter
 * changed a stress or a velocity, and VAHYDRO_FROZEN_OUT if no cell is above the freeze-out
 * temperature. The time and the cell sizes must be from 1e-30 to 1e30 fm. If it fails, an earlier
 * run can still go on. */
vahydro_status vahydro_grid_start(vahydro_grid *grid, const vahydro_fields *fields);

/* Takes one step, which ends at tau_limit (fm) at the latest; INFINITY is no limit. Returns
 * VAHYDRO_FROZEN_OUT once no cell is above the freeze-out temperature; further steps are allowed.
 * If it fails, the solver keeps its last good state, and the message gives the cell and the time.
 */
vahydro_status vahydro_grid_step(vahydro_grid *grid, double tau_limit);

/* Steps until tau (fm) or freeze-out. INFINITY needs a freeze-out temperature. */
vahydro_status vahydro_grid_advance(vahydro_grid *grid, double tau);

/* Replaces the fields by the present state. With pressure matching, n/n_eq is that of f_RS. */
vahydro_status vahydro_grid_get_fields(vahydro_grid *grid, vahydro_fields *fields);

/* A figure of the run at the time reached; NaN before the start. */
double vahydro_grid_observe(const vahydro_grid *grid, vahydro_grid_quantity quantity);

/* The name of a figure's column, such as "dE_deta"; empty if there is no such figure. */
const char *vahydro_grid_quantity_name(vahydro_grid_quantity quantity);

/* The number of surface elements that have been found and not yet taken. */
size_t vahydro_grid_surface_size(const vahydro_grid *grid);

/* Moves the oldest count surface elements out of the solver. Taking them after every step keeps
 * the memory small. */
vahydro_status vahydro_grid_take_surface(vahydro_grid *grid, size_t count,
                                         vahydro_surface_element *elements);

/* The length of the state vector; 0 before the start. The vector holds whole arrays of one value a
 * cell: tau T^{tau tau}, tau T^{tau x}, tau T^{tau y} (GeV/fm^2), 1/3 + (P_L - P - Pi)/e, pi_xx/e
 * and pi_xy/e. The fourth is P_L/e in a conformal medium. Then come n/n_eq with number matching,
 * Pi/e in any other medium, and in three dimensions tau^2 T^{tau eta}, W_x/e and W_y/e. */
size_t vahydro_grid_state_size(const vahydro_grid *grid);

/* Copies the present state into a vector of count = vahydro_grid_state_size() values. */
vahydro_status vahydro_grid_get_state(vahydro_grid *grid, size_t count, double *state);

/* Moves the run to this time (fm) and state vector. The energy balance starts anew. */
vahydro_status vahydro_grid_set_state(vahydro_grid *grid, double tau, size_t count,
                                      const double *state);

/* The right-hand side, rate = d state/d tau (per fm), on the grid of the run. It depends on tau
 * (fm) and state alone, allocates nothing, and leaves the run as it is. */
vahydro_status vahydro_grid_rhs(vahydro_grid *grid, double tau, size_t count, const double *state,
                                double *rate);

#ifdef __cplusplus
}
#endif

#endif
