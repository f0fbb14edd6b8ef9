/* Decays of hadrons, down to the stable particles of their list. */
#ifndef VHI_HADRONS_DECAYS_H
#define VHI_HADRONS_DECAYS_H

#include "core/random.h"
#include "hadron_list/hadron_list.h"

/* Tables that are independent of the list once made. Many threads may share them. */
typedef struct vhi_decays vhi_decays;

typedef struct vhi_product {
    double p[4]; /* E, p_x, p_y, p_z */
    int species; /* an index into the list */
} vhi_product;

/* The particles of some species that a decay passes through, just before they decay. */
typedef struct vhi_passing {
    const bool *is_wanted; /* by index */
    int count;
    vhi_product of[VAHYDRO_MAX_PRODUCTS];
} vhi_passing;

/* NULL when memory runs out. */
vhi_decays *vhi_decays_create(const vahydro_hadron_list *list);
void vhi_decays_free(vhi_decays *decays);

/* Decays a particle whose momentum p has its species's mass, and then its daughters. Each channel
 * fills its phase space evenly. Returns the number of products: one, itself, for a stable species.
 * `passed` may be NULL. */
int vhi_decay(const vhi_decays *decays, int species, const double p[4], vhi_random *random,
              vhi_product products[VAHYDRO_MAX_PRODUCTS], vhi_passing *passed);

#endif
