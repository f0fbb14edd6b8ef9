/* The transport coefficients and driving terms, from the moment tables and the modes of delta f. */
#ifndef VHI_TRANSPORT_COEFFICIENTS_H
#define VHI_TRANSPORT_COEFFICIENTS_H

#include "moments/modes.h"

#include <vahydro/transport.h>

/* All that is known of one state. */
typedef struct transport_point {
    const vahydro_gas *gas;
    vahydro_ansatz ansatz;
    vahydro_rs_state state;
    moment_table tables[WEIGHT_COUNT];
    moment_modes modes;
    vahydro_transport coefficients;
} transport_point;

vahydro_status vhi_transport_point(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                   const vahydro_rs_state *state, transport_point *point);

/* The change of the lambda and ell coefficients when the state changes by `change`. */
vahydro_transport vhi_flux_coefficient_change(const transport_point *point,
                                              const vahydro_rs_state *change);

vahydro_status vhi_forces(const transport_point *point, const vahydro_gradients *gradients,
                          vahydro_forces *forces);

#endif
