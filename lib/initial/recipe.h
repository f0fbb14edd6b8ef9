/* How a thickness, or an energy density without a stress, becomes a start. */
#ifndef VHI_INITIAL_RECIPE_H
#define VHI_INITIAL_RECIPE_H

#include "fields/fields.h"

#include <vahydro/initial.h>

typedef struct vhi_recipe {
    double norm, scale;
    bool norm_gives_entropy;
    double xi, pl_over_pt; /* one is NaN */
    double massless_pl;    /* the P_L/e of either */
} vhi_recipe;

void vhi_recipe_set_xi(vhi_recipe *recipe, double xi);
void vhi_recipe_set_ratio(vhi_recipe *recipe, double pl_over_pt);

/* Fills in the energy density at the fields' time. Slice k of cell i has the thickness
 * [i stride + k]. */
void vhi_recipe_fill(const vhi_recipe *recipe, const vahydro_medium *medium, size_t stride,
                     const double *thickness, vahydro_fields *fields, vhi_message *description);

/* P_L/e at this e and Pi/e. */
double vhi_recipe_pl(const vhi_recipe *recipe, const vahydro_medium *medium, double energy,
                     double bulk);

/* Refuses an energy density that the factors have made infinite. */
vahydro_status vhi_require_finite_energy(const vahydro_fields *fields, vhi_message *message);

/* Words for descriptions. */
#define VHI_GENERATED "a generated thickness T_R in 1/fm^2"
#define VHI_BY_DEFAULT "by default (`tau0`)"
#define VHI_AS_GIVEN "as given"

/* Fills in every P_L/e that is NaN, and completes the description. `whence` says where the time is
 * from. Returns whether the anisotropy has played a part, here or, as the caller says, before. */
bool vhi_recipe_finish(const vhi_recipe *recipe, const vahydro_medium *medium, const char *whence,
                       bool took_anisotropy, vahydro_fields *fields, vhi_message *description);

/* All of that for the generator's present event. A failure is in the fields' message. */
vahydro_status vhi_generated_fields(const vahydro_generator *generator, const vhi_recipe *recipe,
                                    const vahydro_medium *medium, double tau, const char *whence,
                                    vahydro_fields *fields, vhi_message *description);

#endif
