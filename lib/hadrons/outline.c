#include "hadrons/outline.h"

static void extend(vhi_period *period, double tau)
{
    period->first = period->first > 0 && period->first < tau ? period->first : tau;
    period->last = period->last > tau ? period->last : tau;
}

static double length(vhi_period period)
{
    return period.last - period.first;
}

void vhi_outline_add(vhi_outline *outline, const vahydro_surface_element *element)
{
    const double *x = element->position, per_tau = 1 / x[0];
    for (int mu = 0; mu < 4; mu++) {
        outline->volume[mu] += x[mu] * element->dsigma[mu] * per_tau;
    }
    outline->bottom += element->dsigma[0] * per_tau;
    outline->elements++;
    extend(&outline->all, x[0]);
    if (vhi_is_midrapidity(x[3]) && element->dsigma[3] == 0) {
        extend(&outline->of_flat, x[0]);
        outline->longest_flat = fmax(outline->longest_flat, length(outline->of_flat));
    } else {
        extend(&outline->of_space, x[0]);
        outline->of_flat = (vhi_period){0, 0};
    }
}

bool vhi_outline_is_open(const vhi_outline *outline, bool with_eta)
{
    double least = outline->volume[0] - outline->all.first * outline->bottom, largest = least;
    for (int mu = 1; mu < 3 + with_eta; mu++) {
        least = fmin(least, outline->volume[mu]);
        largest = fmax(largest, outline->volume[mu]);
    }
    /* 120 events of 100 to 12000 elements, from p+Pb to Pb+Pb, reach about half of this. */
    const double seam = 0.02 + 20 / outline->elements;
    return length(outline->all) > 0 && largest - least > seam * fmax(fabs(largest), fabs(least));
}

/* A symmetric surface in three dimensions has such elements too, but among the others. */
bool vhi_outline_is_mixed(const vhi_outline *outline)
{
    const double *volume = outline->volume;
    return outline->of_space.last > 0 && outline->longest_flat > length(outline->of_space) / 4 &&
           fabs(volume[3] - volume[1]) > 0.005 * fabs(volume[1]);
}
