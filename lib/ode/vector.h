/* CVODE's serial vector, with the loops of a step compiled here. Some distributions ship SUNDIALS
 * without optimisation, and these loops are then most of the cost of a large system. */
#ifndef VHI_ODE_VECTOR_H
#define VHI_ODE_VECTOR_H

#include <nvector/nvector_serial.h>
#include <stddef.h>

/* Clones inherit the loops. NULL if memory runs out. */
N_Vector vhi_ode_vector(size_t size, SUNContext context);

#endif
