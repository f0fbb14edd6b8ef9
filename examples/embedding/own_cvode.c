/* Bjorken flow with the caller's own CVODE (SUNDIALS 6 or 7), at eta/s = 1/(4 pi). */
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <vahydro/vahydro.h>

static int bjorken_rate(sunrealtype tau, N_Vector state, N_Vector rate, void *medium)
{
    const vahydro_status status = vahydro_bjorken_rhs(
        medium, VAHYDRO_MODEL_VAHYDRO, tau, N_VGetArrayPointer(state), N_VGetArrayPointer(rate));
    return status < 0; /* 1 makes CVODE try a shorter step */
}

int main(void)
{
    SUNContext context;
    if (SUNContext_Create(0, &context)) {
        return 1;
    }
    N_Vector state = N_VNew_Serial(3, context);
    double *y = N_VGetArrayPointer(state);
    y[0] = 0.6;                    /* T in GeV */
    y[1] = vahydro_pl_over_e(0.0); /* xi = 0 */
    y[2] = vahydro_n_over_neq(0.0);

    vahydro_medium *medium = vahydro_medium_create();
    vahydro_medium_set_eta_s(medium, 1 / (4 * acos(-1)));
    SUNMatrix jacobian = SUNDenseMatrix(3, 3, context);
    SUNLinearSolver solver = SUNLinSol_Dense(state, jacobian, context);
    void *cvode = CVodeCreate(CV_BDF, context);
    int failed = CVodeInit(cvode, bjorken_rate, 0.25, state) || CVodeSetUserData(cvode, medium) ||
                 CVodeSStolerances(cvode, 1e-9, 1e-12) ||
                 CVodeSetLinearSolver(cvode, solver, jacobian);

    printf("# tau T PL_over_PT\n");
    for (int tau = 1; tau <= 10 && !failed; tau++) {
        sunrealtype reached;
        failed = CVode(cvode, tau, state, &reached, CV_NORMAL) < 0;
        printf("%2g %.6f %.6f\n", reached, y[0], 2 * y[1] / (1 - y[1]));
    }

    CVodeFree(&cvode);
    SUNLinSolFree(solver);
    SUNMatDestroy(jacobian);
    N_VDestroy(state);
    SUNContext_Free(&context);
    vahydro_medium_free(medium);
    return failed;
}
