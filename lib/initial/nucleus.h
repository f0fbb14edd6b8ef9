/* The nucleons of a nucleus, as the beam sees them. */
#ifndef VHI_INITIAL_NUCLEUS_H
#define VHI_INITIAL_NUCLEUS_H

#include "core/random.h"

#include <stdbool.h>
#include <stddef.h>

enum { VHI_MOST_NUCLEONS = 300 };

/* A proton, a deuteron, a set of configurations, or else the density, in fm,
 * (1 + bend r^2/R^2) / (1 + exp((r - R (1 + deformation)) / skin)), whose deformation is
 * beta2 (cos(gamma) Y20 + sin(gamma) Y22) + beta3 Y30 + beta4 Y40. */
typedef struct vhi_nuclide {
    int nucleons;
    double radius; /* 0 for the proton and the deuteron; of configurations, what holds 99% */
    double skin, bend, beta2, gamma, beta3, beta4;
    size_t configurations;
    float *positions; /* [configuration][nucleon][x y z] */
} vhi_nuclide;

/* Such as "Pb"; NULL if there is none of this name. */
const vhi_nuclide *vhi_nuclide_named(const char *name);

#define VHI_NUCLIDE_NAMES "p d O Ne Cu Ru Zr Xe Au Pb U"

typedef struct vhi_nucleon {
    double x, y;
    bool wounded;
    double weight;     /* of a wounded one */
    vhi_random inside; /* gives its constituents */
} vhi_nucleon;

typedef struct vhi_nucleus {
    int count;
    vhi_nucleon nucleons[VHI_MOST_NUCLEONS];
} vhi_nucleus;

/* The largest radius, and this many skins. */
double vhi_nuclide_extent(const vhi_nuclide *nuclide, double skins);

/* Centred on the origin, turned at random, and no larger than the extent with `skins`. */
void vhi_nucleus_draw(const vhi_nuclide *nuclide, double skins, double least_distance,
                      vhi_random *random, vhi_nucleus *nucleus);

#endif
