/* What a model of a flow in one time variable gives to the solver (flows/model_run.h).
 *
 * The solver's time t is 0 at the start and has no unit, and every rate is per unit of t.
 * state[0] is ln(T/T_start) in every model; the rest of the state is the model's own.
 */
#ifndef VHI_FLOWS_MODEL_H
#define VHI_FLOWS_MODEL_H

#include "integrals/gas.h"
#include "matter/medium.h"

#include <vahydro/flows.h>

/* Per unit of t. A faster relaxation changes no digit that counts. */
#define FASTEST 1e12

/* The geometry at one time. */
typedef struct vhi_expansion {
    double theta_t, theta_l;
    double clock;   /* fm per unit of t */
    double volume;  /* of a comoving cell, over that at the start */
    double stretch; /* p_z/p_T of a free particle, over that at the start */
} vhi_expansion;

typedef struct vhi_flow_model vhi_flow_model;

/* All that defines a run. */
typedef struct vhi_flow_setup {
    vahydro_medium medium;
    vahydro_gas gas; /* with a mass, it replaces the medium's equation of state */
    vahydro_model model;
    const vhi_flow_model *equations;
    double tolerance;
    double freeze_temperature;      /* 0 for none */
    double origin, temperature, xi; /* at the start; the origin is tau or rho */
    vhi_expansion (*expansion)(double origin, double t);
    double last_t;
    double least_stretch, most_stretch; /* up to last_t */

    /* Filled by the model's `prepare`. The solver gives `tables` to free(). */
    size_t size;
    void *tables;
} vhi_flow_setup;

/* The gas at one time, in GeV and fm. */
typedef struct vhi_flow_values {
    double temperature, energy;
    double equilibrium_density;
    double pl_over_e, pt_over_e, n_over_neq;
    double bulk_over_p;
} vhi_flow_values;

struct vhi_flow_model {
    /* False if memory runs out. */
    bool (*prepare)(vhi_flow_setup *setup);
    void (*start)(const vhi_flow_setup *setup, double *state);
    /* False if the state is outside the model's domain. */
    bool (*rates)(const vhi_flow_setup *setup, vhi_expansion expansion, double gamma,
                  const double *state, double *rate);
    /* Optional: a factor on the medium's rate, at state[0]. */
    double (*rate_factor)(const vhi_flow_setup *setup, double log_temperature);
    /* A step keeps the root mean square of error/scale a safe factor below the tolerance. */
    void (*scales)(const vhi_flow_setup *setup, const double *state, double *scale);
    vhi_flow_values (*values)(const vhi_flow_setup *setup, vhi_expansion expansion,
                              const double *state);
    /* True if the stiff part of every rate but the first is -gamma state[i]. The solver then forms
     * no Jacobian, which a large system cannot afford. */
    bool relaxes_diagonally;
    /* The component that relaxes at the bulk rate instead, or 0. Both rates then stop at FASTEST.
     */
    size_t bulk_component;
};

extern const vhi_flow_model vhi_hydro_model, vhi_kinetic_model;

static inline bool vhi_is_model(vahydro_model model)
{
    return (unsigned)model <= VAHYDRO_MODEL_EXACT;
}

#endif
