/* The nucleons of a nucleus, as the beam sees them. */
#ifndef VHI_INITIAL_NUCLEUS_H
#define VHI_INITIAL_NUCLEUS_H

#include "core/random.h"

#include <stdbool.h>

enum { VHI_MOST_NUCLEONS = 208 };

/* The density (1 + bend r^2/R^2) / (1 + exp((r - R (1 + beta2 Y20 + beta4 Y40)) / skin)), in fm. */
typedef struct vhi_nuclide {
    int nucleons;
    double radius, skin, bend, beta2, beta4;
} vhi_nuclide;

typedef struct vhi_nucleon {
    double x, y;
    bool wounded;
    double weight; /* of a wounded one */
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
