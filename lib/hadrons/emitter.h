/* One element of the surface, made ready to emit hadrons by the formula of Cooper and Frye. */
#ifndef VHI_HADRONS_EMITTER_H
#define VHI_HADRONS_EMITTER_H

#include "hadrons/thermal.h"

#include <vahydro/hadrons.h>

/* An element as its own rest frame sees it. */
typedef struct vhi_patch {
    double position[4]; /* tau, x, y, eta */
    double ux, uy;
    double boost;    /* exp of the flow's rapidity along the beam, in the laboratory */
    double sigma[4]; /* p.dsigma = E sigma[0] + p_i sigma[i] */
    double energy, stress[3][3];
} vhi_patch;

/* Single precision halves the memory, and is far finer than any sample. */
typedef struct vhi_emitter {
    float t, x, y, z;
    float ux, uy, boost;
    float sigma[4];   /* over twice the bound on the weights */
    float stretch[6]; /* K^(-1/2): xx xy xz yy yz zz */
    int32_t gas;      /* for the owner to set */
} vhi_emitter;

/* What an element adds to the sampler's figures. */
typedef struct vhi_emission {
    double trials; /* the mean number of draws; negative if no distribution was found */
    double energy, floored_energy, floor_gain;
} vhi_emission;

/* What draws have given: hadrons, their energy, and the part of it that negative weights owe. */
typedef struct vhi_harvest {
    double hadrons, energy, negative_gain;
} vhi_harvest;

/* A patch whose stress is still zero. u has upper indices, of which u[0] is not read, and dsigma
 * lower ones. If shear is not NULL, the stress is that tensor of the laboratory. */
vhi_patch vhi_patch_at(const double position[4], const double u[4], const double dsigma[4],
                       const double *shear);
vhi_patch vhi_patch_of(const vahydro_surface_element *element);

/* The energy in the laboratory that crosses it. */
double vhi_patch_energy(const vhi_patch *patch);

/* VAHYDRO_OK, VAHYDRO_ADJUSTED or VAHYDRO_ERR_SOLVER. */
vahydro_status vhi_patch_distribution(const vhi_patch *patch, const vhi_thermal *gas,
                                      vahydro_distribution *distribution);

vhi_emission vhi_emitter_prepare(vhi_emitter *emitter, const vhi_patch *patch,
                                 const vhi_thermal *gas, vhi_isa isa);

/* One trial. Returns the species, with its momentum in the laboratory, or -1 for none. */
int vhi_emit(const vhi_emitter *emitter, const vhi_thermal *gas, const vhi_species *species,
             vhi_random *random, double momentum[4], vhi_harvest *harvest);

#endif
