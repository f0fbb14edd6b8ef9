/* The inside of vahydro_observables: sums over particles, in independent groups.
 *
 * Hadrons leave the surface as a Poisson process, so sharing them out at random, each with the
 * products of its decay, gives independent copies of the event. The scatter of these groups is the
 * statistical error, and products of sums from different groups are free of the noise of sampling.
 */
#ifndef VHI_HADRONS_TALLY_H
#define VHI_HADRONS_TALLY_H

#include "core/message.h"

#include <math.h>
#include <stdbool.h>
#include <vahydro/observables.h>

enum { VHI_GROUPS = 32, VHI_HARMONICS = 3 };

/* The particles that are counted apart. */
enum { VHI_CHARGED, VHI_PION, VHI_KAON, VHI_PROTON, VHI_KINDS };

#define VHI_PT_BIN 0.1
#define VHI_ETA_BIN 0.5

/* The sums of weights, and of weights times exp(i n phi) for n = 2, 3 and 4. */
typedef struct vhi_flow {
    double weight, real[VHI_HARMONICS], imaginary[VHI_HARMONICS];
} vhi_flow;

typedef struct vhi_bin {
    double count[VHI_KINDS];
    vhi_flow flow;
} vhi_bin;

typedef struct vhi_group {
    vhi_bin all, by_pt[VAHYDRO_CURVE_BINS], by_eta[VAHYDRO_CURVE_BINS];
    double pt[VHI_KINDS], energy;
    double noise; /* the variance of the sum of exp(2 i phi) */
} vhi_group;

struct vahydro_observables {
    vhi_group groups[VHI_GROUPS];
    size_t samples;
    bool boost_invariant; /* each particle stands for itself at all rapidities */
    vhi_message message;
};

/* Adds the particles of one family, or with sign = -1 takes them away. */
void vhi_tally(vhi_group *group, bool boost_invariant, double sign, size_t count,
               const vahydro_particle *particles);

/* Refuses NULL, and particles that no sum or file could hold. */
vahydro_status vhi_require_particles(vhi_message *message, size_t count,
                                     const vahydro_particle *particles);

/* NaN, and no exception, where there is nothing to divide by. */
static inline double vhi_ratio(double sum, double weight)
{
    return isgreater(weight, 0) ? sum / weight : NAN;
}

/* The jackknife: add how far an estimate moves when each independent part in turn is left out. */
typedef struct vhi_scatter {
    double count, sum, squares;
} vhi_scatter;

static inline void vhi_scatter_add(vhi_scatter *scatter, double shift)
{
    *scatter =
        (vhi_scatter){scatter->count + 1, scatter->sum + shift, scatter->squares + shift * shift};
}

/* Stores a value and its error at one place of those arrays that are not NULL. */
static inline void vhi_put_estimate(size_t place, double value, vhi_scatter scatter, double *values,
                                    double *errors)
{
    const double n = scatter.count;
    if (values) {
        values[place] = value;
    }
    if (errors) {
        errors[place] =
            n > 1 ? sqrt(fabs(scatter.squares - scatter.sum * scatter.sum / n) * (n - 1) / n) : NAN;
    }
}

#endif
