/* The Particle Data Group's numbering of particles. */
#ifndef VHI_HADRON_LIST_PARTICLE_ID_H
#define VHI_HADRON_LIST_PARTICLE_ID_H

#include "hadron_list/hadron_list.h"

/* Fills in the degeneracy, the charges and in_gas, which must be zero, from the id of a particle
 * (not an antiparticle). False if there is no such id. */
bool vhi_decode_id(vhi_species *species);

#endif
