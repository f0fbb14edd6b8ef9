/* One run of a model on the integrator: what the Bjorken and Gubser handles share. */
#ifndef VHI_FLOWS_MODEL_RUN_H
#define VHI_FLOWS_MODEL_RUN_H

#include "flows/model.h"
#include "ode/ode.h"

#define MAX_XI 1e12

typedef struct vhi_flow_run {
    vhi_flow_setup setup;
    vhi_ode *ode;
    vhi_flow_values first;
    double gamma, bulk_gamma;   /* at the last call of the rates */
    double refused_temperature; /* where the medium last gave no rate, or 0 */
    double scratch[];           /* room for one state */
} vhi_flow_run;

vhi_flow_setup vhi_flow_default_setup(void);

/* The setters that both handles have. */
vahydro_status vhi_flow_set_model(vhi_flow_setup *setup, vhi_message *message, vahydro_model model);
vahydro_status vhi_flow_set_tolerance(vhi_flow_setup *setup, vhi_message *message,
                                      double tolerance);

/* Checks the start of the setup and, only if all is well, replaces *run. */
vahydro_status vhi_flow_start(const vhi_flow_setup *setup, vhi_message *message,
                              vhi_flow_run **run);

void vhi_flow_free(vhi_flow_run *run);

/* The gas at the integrator's time, and at a time t within its last step. */
vhi_flow_values vhi_flow_present(const vhi_flow_run *run);
vhi_flow_values vhi_flow_within_step(vhi_flow_run *run, double t);

/* The status and message after VHI_ODE_FAILED; `name` and `time` say where, as the user counts. */
vahydro_status vhi_flow_failure(const vhi_flow_run *run, vhi_message *message, const char *name,
                                double time);

/* Any quantity but the time, from the values at t; NaN for an unknown one. */
double vhi_flow_observe(const vhi_flow_run *run, double t, vhi_flow_values values,
                        vahydro_flow_quantity quantity);

#endif
