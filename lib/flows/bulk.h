/* Bjorken flow of a medium with any equation of state, and so with a bulk pressure. */
#ifndef VHI_FLOWS_BULK_H
#define VHI_FLOWS_BULK_H

#include "flows/model.h"

/* T in GeV, P_L/e and Pi/e. */
enum { BULK_T, BULK_P_LONG, BULK_PI, BULK_SIZE };

/* The derivatives by ln tau. False if a callback gives no usable value. */
bool vhi_bulk_rates(const vahydro_medium *medium, double tau, const double state[BULK_SIZE],
                    double rate[BULK_SIZE]);

extern const vhi_flow_model vhi_bulk_model;

#endif
