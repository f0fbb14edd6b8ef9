/* What the elements of a surface tell of its shape.
 *
 * By Gauss's theorem, the sum of x n_x over a closed surface with the normal n is the volume
 * inside, and so are those of y n_y and eta n_eta. So is that of (tau - tau_0) n_tau, also without
 * the bottom at tau_0, which surfaces leave out. A hole changes some of these sums, but not all. */
#ifndef VHI_HADRONS_OUTLINE_H
#define VHI_HADRONS_OUTLINE_H

#include <math.h>
#include <stdbool.h>
#include <vahydro/surface.h>

/* Whether an eta is 0, but for rounding. */
static inline bool vhi_is_midrapidity(double eta)
{
    return fabs(eta) < 1e-6;
}

typedef struct vhi_period {
    double first, last; /* both 0 while it is empty */
} vhi_period;

/* It starts as zeros. */
typedef struct vhi_outline {
    double volume[4], bottom, elements;
    vhi_period all, of_space; /* the latter of elements that are not boost invariant */
    vhi_period of_flat;       /* of the latest elements, as far as they all are */
    double longest_flat;
} vhi_outline;

void vhi_outline_add(vhi_outline *outline, const vahydro_surface_element *element);

/* Whether the sums differ by more than the finite size of the elements explains. A surface of a few
 * elements, or of a single time, is made by hand and does not claim to be closed. */
bool vhi_outline_is_open(const vhi_outline *outline, bool with_eta);

/* Whether a boost-invariant surface was joined to one in three dimensions. */
bool vhi_outline_is_mixed(const vhi_outline *outline);

#endif
