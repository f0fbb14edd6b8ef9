/* The five hydrodynamic models of a massless gas. */
#ifndef VHI_FLOWS_HYDRO_H
#define VHI_FLOWS_HYDRO_H

#include "flows/model.h"

/* ln T, P_L/e and 1 - n/n_eq. */
enum { HYDRO_LOG_T, HYDRO_P_LONG, HYDRO_DEFICIT, HYDRO_SIZE };

/* False for the models that expand about equilibrium, whose pressures may turn negative. */
bool vhi_is_anisotropic(vahydro_model model);

/* state[HYDRO_LOG_T] is not read. */
void vhi_hydro_rates(vahydro_model model, vhi_expansion expansion, double gamma,
                     const double *state, double *rate);

#endif
