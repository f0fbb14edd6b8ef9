/* The (2+1)d solver: boost-invariant flow on a transverse grid (doc/grid.md).
 *
 * Create a handle, set what differs from the defaults, start it from fields, advance it, and get
 * the fields back. vahydro_grid_start() begins a new run, so one handle serves any number of
 * events.
 */
#ifndef VAHYDRO_GRID_H
#define VAHYDRO_GRID_H

#include <vahydro/fields.h>
#include <vahydro/medium.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The width of the rim of a patch. Its cells are part of the grid, and their rates are zero. */
#define VAHYDRO_GHOST_CELLS 3

/* A (2+1)d solver. */
typedef struct vahydro_grid vahydro_grid;

/* What lies beyond the edges. */
typedef enum vahydro_boundary {
    VAHYDRO_BOUNDARY_OPEN = 0,     /* the edge cells repeat, so that matter flows out */
    VAHYDRO_BOUNDARY_PERIODIC = 1, /* the opposite edge */
    VAHYDRO_BOUNDARY_GHOSTS = 2    /* a patch for vahydro_grid_rhs(): the caller fills its rim */
} vahydro_boundary;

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
 * freeze-out temperature, or, without one, above a quarter of the highest temperature. */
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
    VAHYDRO_GRID_SURFACE_ENERGY = 15    /* energy that has crossed the freeze-out surface */
} vahydro_grid_quantity;

/* One piece of the freeze-out surface, in Milne components (tau, x, y, eta). Each upper index eta
 * carries 1/fm. */
typedef struct vahydro_surface_element {
    double position[4]; /* tau, x, y (fm) and eta */
    double dsigma[4];   /* covariant outward normal per unit eta, with the factor tau; fm^3 */
    double u[4];        /* u^mu */
    double energy;      /* e, GeV/fm^3 */
    double temperature; /* GeV */
    double pressure;    /* P_eq, GeV/fm^3 */
    double bulk;        /* the bulk pressure, GeV/fm^3 */
    double shear[10]; /* the whole pi^{mu nu} about P_eq: 00 01 02 03 11 12 13 22 23 33; GeV/fm^3 */
} vahydro_surface_element;

/* A new solver, with the default medium, pressure matching, open edges and the RK stepper. */
vahydro_grid *vahydro_grid_create(void);

/* Releases a solver. */
void vahydro_grid_free(vahydro_grid *grid);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_grid_message(const vahydro_grid *grid);

/* The medium. Like every setting, it takes effect at the next vahydro_grid_start(). */
vahydro_status vahydro_grid_set_medium(vahydro_grid *grid, const vahydro_medium *medium);

/* How xi is fixed. */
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

/* The number of surface elements that have been found and not yet taken. */
size_t vahydro_grid_surface_size(const vahydro_grid *grid);

/* Moves the oldest count surface elements out of the solver. Taking them after every step keeps
 * the memory small. */
vahydro_status vahydro_grid_take_surface(vahydro_grid *grid, size_t count,
                                         vahydro_surface_element *elements);

/* The length of the state vector; 0 before the start. The vector holds whole arrays of nx ny
 * values: tau T^{tau tau}, tau T^{tau x}, tau T^{tau y} (GeV/fm^2), P_L/e, pi_xx/e, pi_xy/e and,
 * with number matching, n/n_eq. */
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
