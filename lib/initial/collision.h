/* Which nucleons of two nuclei collide, in the plain Glauber model or in TRENTo's. */
#ifndef VHI_INITIAL_COLLISION_H
#define VHI_INITIAL_COLLISION_H

#include "initial/system.h"

enum { VHI_MOST_CONSTITUENTS = 12 };

/* The plain model has p = 0, k = 1 and d_min = 0. */
typedef struct vhi_model {
    vhi_system system;
    double width;
    bool is_trento;
    double p, k, d_min;
    double power;         /* q, to which the mean of the thicknesses is raised */
    int constituents;     /* of a nucleon; 1 without substructure */
    double grain;         /* their width, if they are several */
    double cross_section; /* 0 for the next */
    double by_energy;     /* the cross section at the energy that was set; 0 for the system's */
    double opacity;       /* TRENTo's, from vhi_model_fit */
} vhi_model;

/* The width of the Gaussians that make the thickness. */
static inline double vhi_model_grain(const vhi_model *model)
{
    return model->constituents > 1 ? model->grain : model->width;
}

typedef struct vhi_source {
    double x, y, weight;
} vhi_source;

/* Those Gaussians of a nucleon, one for each constituent. Their weights add up to 1 on average. */
void vhi_sources_of(const vhi_model *model, const vhi_nucleon *nucleon, vhi_source *sources);

double vhi_model_cross_section(const vhi_model *model);

/* Gives TRENTo's nucleons the opacity that makes their cross section; false if none does. */
bool vhi_model_fit(vhi_model *model);

/* The largest impact parameter that is drawn, and the distance at which a nucleon ends, in fm. */
double vhi_model_impact_reach(const vhi_model *model);
double vhi_model_nucleon_reach(const vhi_model *model);

/* Both are centred on the origin. */
void vhi_draw_pair(const vhi_model *model, vhi_random *random, vhi_nucleus pair[2]);

/* Moves the pair apart, and wounds its nucleons. If that makes an event, it gives them their
 * weights and returns true. */
bool vhi_collide(const vhi_model *model, double impact, vhi_random *random, vhi_nucleus pair[2]);

#endif
