#include "ode/ode.h"

#include "ode/vector.h"

#include <cvode/cvode.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunlinsol/sunlinsol_spgmr.h>
#include <sunmatrix/sunmatrix_dense.h>

enum { MAX_STEPS_A_CALL = 100000, MAX_FAILURES_A_STEP = 30, KRYLOV_DIMENSION = 5 };

/* The copies of the state that CVODE and GMRES keep between them. */
enum { MOST_VECTORS = 23 + KRYLOV_DIMENSION };

struct vhi_ode {
    vhi_ode_system system;
    SUNContext context;
    void *cvode;
    SUNMatrix matrix;
    SUNLinearSolver linear_solver;
    N_Vector state;
    N_Vector scratch;
    double time;
    int flag;
};

/* To CVODE, a positive value is a failure that a shorter step may cure. */
static int call_rates(double t, N_Vector state, N_Vector rate, void *handle)
{
    const vhi_ode *ode = handle;
    if (ode->system.rates(ode->system.data, t, NV_DATA_S(state), NV_DATA_S(rate))) {
        return 0;
    }
    /* Left to itself, CVODE creeps towards a lasting failure for ever. */
    double step = 0;
    CVodeGetCurrentStep(ode->cvode, &step);
    return step > 0 && step < 100 * DBL_EPSILON * fabs(t) ? -1 : 1;
}

static int call_weights(N_Vector state, N_Vector weight, void *handle)
{
    const vhi_ode_system *system = &((vhi_ode *)handle)->system;
    system->weights(system->data, NV_DATA_S(state), NV_DATA_S(weight));
    return 0;
}

static int call_event(double t, N_Vector state, double *value, void *handle)
{
    const vhi_ode_system *system = &((vhi_ode *)handle)->system;
    *value = system->event(system->data, t, NV_DATA_S(state));
    return 0;
}

static int call_preconditioner(double t, N_Vector state, N_Vector rate, N_Vector b, N_Vector x,
                               double gamma, double tolerance, int side, void *handle)
{
    (void)t, (void)state, (void)rate, (void)tolerance, (void)side;
    const vhi_ode_system *system = &((vhi_ode *)handle)->system;
    system->solve(system->data, gamma, NV_DATA_S(b), NV_DATA_S(x));
    return 0;
}

static int call_solve(SUNLinearSolver solver, SUNMatrix matrix, N_Vector x, N_Vector b,
                      double tolerance)
{
    (void)matrix, (void)tolerance;
    const vhi_ode *ode = solver->content;
    double gamma = 0;
    CVodeGetCurrentGamma(ode->cvode, &gamma);
    ode->system.solve(ode->system.data, gamma, NV_DATA_S(b), NV_DATA_S(x));
    return 0;
}

static SUNLinearSolver_Type needs_no_matrix(SUNLinearSolver solver)
{
    (void)solver;
    return SUNLINEARSOLVER_MATRIX_EMBEDDED;
}

static int free_callers_solver(SUNLinearSolver solver)
{
    SUNLinSolFreeEmpty(solver);
    return 0;
}

static SUNLinearSolver callers_solver(vhi_ode *ode)
{
    SUNLinearSolver solver = SUNLinSolNewEmpty(ode->context);
    if (solver) {
        solver->content = ode;
        solver->ops->gettype = needs_no_matrix;
        solver->ops->solve = call_solve;
        solver->ops->free = free_callers_solver;
    }
    return solver;
}

static SUNLinearSolver create_linear_solver(vhi_ode *ode)
{
    const sunindextype size = (sunindextype)ode->system.size;
    switch (ode->system.algebra) {
    case VHI_ODE_DENSE:
        ode->matrix = SUNDenseMatrix(size, size, ode->context);
        return ode->matrix ? SUNLinSol_Dense(ode->state, ode->matrix, ode->context) : NULL;
    case VHI_ODE_KRYLOV:
        return SUNLinSol_SPGMR(ode->state, SUN_PREC_LEFT, KRYLOV_DIMENSION, ode->context);
    default: return callers_solver(ode);
    }
}

static bool attach_linear_solver(vhi_ode *ode)
{
    ode->linear_solver = create_linear_solver(ode);
    if (!ode->linear_solver || CVodeSetLinearSolver(ode->cvode, ode->linear_solver, ode->matrix)) {
        return false;
    }
    return ode->system.algebra != VHI_ODE_KRYLOV ||
           !CVodeSetPreconditioner(ode->cvode, NULL, call_preconditioner);
}

/* Errors come back as flags. CVODE's only two warnings are switched off at their source, since
 * version 7 sends them to standard output. */
static bool create_silent_cvode(vhi_ode *ode)
{
#if SUNDIALS_VERSION_MAJOR >= 7
    if (SUNContext_Create(SUN_COMM_NULL, &ode->context) ||
        SUNContext_ClearErrHandlers(ode->context)) {
        return false;
    }
    ode->cvode = CVodeCreate(CV_BDF, ode->context);
#else
    if (SUNContext_Create(NULL, &ode->context)) {
        return false;
    }
    ode->cvode = CVodeCreate(CV_BDF, ode->context);
    if (ode->cvode) {
        CVodeSetErrFile(ode->cvode, NULL);
    }
#endif
    return ode->cvode && !CVodeSetMaxHnilWarns(ode->cvode, -1) &&
           !CVodeSetNoInactiveRootWarn(ode->cvode);
}

static bool set_up(vhi_ode *ode)
{
    if (!create_silent_cvode(ode)) {
        return false;
    }
    ode->state = vhi_ode_vector(ode->system.size, ode->context);
    ode->scratch = ode->state ? N_VCloneEmpty(ode->state) : NULL;
    if (!ode->scratch) {
        return false;
    }
    N_VConst(0, ode->state);
    return !CVodeInit(ode->cvode, call_rates, 0, ode->state) &&
           !CVodeSetUserData(ode->cvode, ode) && !CVodeWFtolerances(ode->cvode, call_weights) &&
           !CVodeSetMaxNumSteps(ode->cvode, MAX_STEPS_A_CALL) &&
           !CVodeSetMaxErrTestFails(ode->cvode, MAX_FAILURES_A_STEP) &&
           !CVodeSetMaxConvFails(ode->cvode, MAX_FAILURES_A_STEP) &&
           !(ode->system.event && CVodeRootInit(ode->cvode, 1, call_event)) &&
           attach_linear_solver(ode);
}

/* SUNDIALS crashes if it cannot clone a vector, so the room for all of them is tried first. */
static bool has_room(size_t size)
{
    void *volatile room = malloc(MOST_VECTORS * size * sizeof(double));
    const bool found = room != NULL;
    free(room);
    return found;
}

vhi_ode *vhi_ode_create(const vhi_ode_system *system)
{
    vhi_ode *ode = has_room(system->size) ? calloc(1, sizeof *ode) : NULL;
    if (!ode) {
        return NULL;
    }
    ode->system = *system;
    if (!set_up(ode)) {
        vhi_ode_free(ode);
        return NULL;
    }
    return ode;
}

void vhi_ode_free(vhi_ode *ode)
{
    if (!ode) {
        return;
    }
    CVodeFree(&ode->cvode);
    SUNLinSolFree(ode->linear_solver);
    SUNMatDestroy(ode->matrix);
    N_VDestroy(ode->scratch);
    N_VDestroy(ode->state);
    if (ode->context) {
        SUNContext_Free(&ode->context);
    }
    free(ode);
}

void vhi_ode_start(vhi_ode *ode, double t, const double *state)
{
    memmove(NV_DATA_S(ode->state), state, ode->system.size * sizeof *state);
    ode->time = t;
    ode->flag = CVodeReInit(ode->cvode, t, ode->state);
}

void vhi_ode_set_max_step(vhi_ode *ode, double max_step)
{
    CVodeSetMaxStep(ode->cvode, isfinite(max_step) ? max_step : 0);
}

/* Versions differ in when they forget a stop time, so it is set before every call. */
static vhi_ode_result integrate(vhi_ode *ode, double t, double stop, int task)
{
    ode->flag = CVodeSetStopTime(ode->cvode, stop);
    if (ode->flag == CV_SUCCESS) {
        ode->flag = CVode(ode->cvode, t, ode->state, &ode->time, task);
    }
    if (ode->flag < 0) {
        return VHI_ODE_FAILED;
    }
    return ode->flag == CV_ROOT_RETURN ? VHI_ODE_EVENT : VHI_ODE_DONE;
}

vhi_ode_result vhi_ode_step(vhi_ode *ode, double stop)
{
    return integrate(ode, stop, stop, CV_ONE_STEP);
}

vhi_ode_result vhi_ode_advance(vhi_ode *ode, double t, double stop)
{
    return t == ode->time ? VHI_ODE_DONE : integrate(ode, t, stop, CV_NORMAL);
}

double vhi_ode_time(const vhi_ode *ode)
{
    return ode->time;
}

const double *vhi_ode_state(const vhi_ode *ode)
{
    return NV_DATA_S(ode->state);
}

bool vhi_ode_interpolate(vhi_ode *ode, double t, double *state)
{
    N_VSetArrayPointer(state, ode->scratch);
    return CVodeGetDky(ode->cvode, t, 0, ode->scratch) == CV_SUCCESS;
}

const char *vhi_ode_failure(const vhi_ode *ode)
{
    switch (ode->flag) {
    case CV_TOO_MUCH_WORK: return "it takes too many steps";
    case CV_TOO_MUCH_ACC: return "the tolerance is below rounding";
    case CV_ERR_FAILURE: return "no step is short enough to meet the tolerance";
    case CV_CONV_FAILURE:
    case CV_LSETUP_FAIL:
    case CV_LSOLVE_FAIL: return "Newton's iteration does not converge";
    case CV_FIRST_RHSFUNC_ERR:
    case CV_REPTD_RHSFUNC_ERR:
    case CV_UNREC_RHSFUNC_ERR:
    case CV_RHSFUNC_FAIL: return "the state leaves the domain of the equations";
    case CV_TOO_CLOSE: return "the interval is too short";
    default: return "CVODE refuses the times or the error weights";
    }
}

long vhi_ode_steps(const vhi_ode *ode)
{
    long steps = 0;
    CVodeGetNumSteps(ode->cvode, &steps);
    return steps;
}
