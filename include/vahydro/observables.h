/* What a detector measures: in one event, and in a batch of them (doc/hadrons.md).
 *
 * Every figure comes with its statistical error, one standard deviation. A figure for which there
 * are too few hadrons or events is NaN. Below, y is the rapidity and eta the pseudorapidity.
 */
#ifndef VAHYDRO_OBSERVABLES_H
#define VAHYDRO_OBSERVABLES_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The number of observables in this version. */
#define VAHYDRO_OBSERVABLES_KNOWN 19

/* The number of bins of every curve. They cover pT from 0 to 3.2 GeV, or eta from -8 to 8. */
#define VAHYDRO_CURVE_BINS 32

/* A particle, in the Cartesian coordinates of the laboratory. */
typedef struct vahydro_particle {
    double position[4]; /* t, x, y, z in fm */
    double momentum[4]; /* E, px, py, pz in GeV */
    double mass;        /* GeV */
    int id;             /* in the Particle Data Group's numbering */
    int charge;         /* electric, in units of the proton's */
    int family;         /* shared by the particles of a sample that come from one hadron */
} vahydro_particle;

/* The observables of one event, averaged over its samples. */
typedef struct vahydro_observables vahydro_observables;

/* The observables of many events, for averages over classes of centrality. */
typedef struct vahydro_batch vahydro_batch;

/* Yields count particle and antiparticle. Flow is that of the charged particles with |eta| < 0.8
 * and 0.2 < pT < 5 GeV. The noise of sampling has been taken from its powers, which can therefore
 * be negative; v_n is then 0. */
typedef enum vahydro_observable {
    VAHYDRO_OBSERVABLE_DNCH_DETA = 0,   /* charged particles with |eta| < 0.5 */
    VAHYDRO_OBSERVABLE_DNDY_PION = 1,   /* charged pions with |y| < 0.5 */
    VAHYDRO_OBSERVABLE_DNDY_KAON = 2,   /* charged kaons */
    VAHYDRO_OBSERVABLE_DNDY_PROTON = 3, /* protons */
    VAHYDRO_OBSERVABLE_PT_PION = 4,     /* the mean pT of those pions, GeV */
    VAHYDRO_OBSERVABLE_PT_KAON = 5,     /* of those kaons */
    VAHYDRO_OBSERVABLE_PT_PROTON = 6,   /* of those protons */
    VAHYDRO_OBSERVABLE_V2 = 7,          /* v_2; in a batch, v_2{2} */
    VAHYDRO_OBSERVABLE_V3 = 8,          /* v_3; in a batch, v_3{2} */
    VAHYDRO_OBSERVABLE_V4 = 9,          /* v_4; in a batch, v_4{2} */
    VAHYDRO_OBSERVABLE_DE_DETA = 10,    /* p^tau of all particles per space-time rapidity, GeV */
    VAHYDRO_OBSERVABLE_PT_CHARGED = 11, /* the mean pT of the particles of DNCH_DETA, GeV */
    VAHYDRO_OBSERVABLE_PSI2 = 12,       /* the angle of v_2 from the x axis, within pi/2 of 0 */
    VAHYDRO_OBSERVABLE_PSI3 = 13,       /* that of v_3, within pi/3 of 0 */
    VAHYDRO_OBSERVABLE_PSI4 = 14,       /* that of v_4, within pi/4 of 0 */
    VAHYDRO_OBSERVABLE_V2_SQUARED = 15, /* v_2^2 */
    VAHYDRO_OBSERVABLE_V3_SQUARED = 16, /* v_3^2 */
    VAHYDRO_OBSERVABLE_V4_SQUARED = 17, /* v_4^2 */
    VAHYDRO_OBSERVABLE_V2_FOURTH = 18   /* v_2^4 */
} vahydro_observable;

/* An observable against pT or eta, with the cuts above on the other of the two. Flow is measured
 * along the event's angle of the same order, and so has a sign. */
typedef enum vahydro_curve {
    VAHYDRO_CURVE_CHARGED_PT = 0,  /* dN/(deta dpT) of charged particles, 1/GeV */
    VAHYDRO_CURVE_PION_PT = 1,     /* dN/(dy dpT) of pions, 1/GeV */
    VAHYDRO_CURVE_KAON_PT = 2,     /* of kaons */
    VAHYDRO_CURVE_PROTON_PT = 3,   /* of protons */
    VAHYDRO_CURVE_V2_PT = 4,       /* v_2(pT) */
    VAHYDRO_CURVE_V3_PT = 5,       /* v_3(pT) */
    VAHYDRO_CURVE_V4_PT = 6,       /* v_4(pT) */
    VAHYDRO_CURVE_CHARGED_ETA = 7, /* dN/deta of charged particles */
    VAHYDRO_CURVE_V2_ETA = 8,      /* v_2(eta) */
    VAHYDRO_CURVE_V3_ETA = 9,      /* v_3(eta) */
    VAHYDRO_CURVE_V4_ETA = 10      /* v_4(eta) */
} vahydro_curve;

/* The name of an observable's column, such as "dNch_deta"; empty if there is no such observable. */
const char *vahydro_observable_name(vahydro_observable observable);

/* New observables, of no sample. */
vahydro_observables *vahydro_observables_create(void);

/* Releases observables. */
void vahydro_observables_free(vahydro_observables *observables);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_observables_message(const vahydro_observables *observables);

/* Forgets all samples. */
vahydro_status vahydro_observables_clear(vahydro_observables *observables);

/* Adds one sample of count particles, such as an afterburner's. */
vahydro_status vahydro_observables_add(vahydro_observables *observables, size_t count,
                                       const vahydro_particle *particles);

/* The number of samples that they hold. */
size_t vahydro_observables_samples(const vahydro_observables *observables);

/* The first count observables, in the order of vahydro_observable, and their errors. */
vahydro_status vahydro_observables_get(const vahydro_observables *observables, size_t count,
                                       double *values, double *errors);

/* The middles of a curve's count = VAHYDRO_CURVE_BINS bins, its values and their errors. The
 * curves against eta are VAHYDRO_ERR_UNSUPPORTED after vahydro_sampler_measure() of a
 * boost-invariant surface. */
vahydro_status vahydro_observables_get_curve(const vahydro_observables *observables,
                                             vahydro_curve curve, size_t count, double *middles,
                                             double *values, double *errors);

/* A new batch, of no event. */
vahydro_batch *vahydro_batch_create(void);

/* Releases a batch. */
void vahydro_batch_free(vahydro_batch *batch);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_batch_message(const vahydro_batch *batch);

/* Adds an event: the count = VAHYDRO_OBSERVABLES_KNOWN values from vahydro_observables_get(), where
 * that number may be an earlier release's. Its dN_ch/deta must be a number. Any other value that is
 * NaN, or beyond count, is left out of that value's average. */
vahydro_status vahydro_batch_add(vahydro_batch *batch, size_t count, const double *values);

/* Chooses the class of centrality from low to high percent, where 0 is the batch's event with the
 * most charged particles and 100 that with the fewest. At first, and after an event has been
 * added, the class is the whole batch. */
vahydro_status vahydro_batch_select(vahydro_batch *batch, double low, double high);

/* The number of events in the class. */
size_t vahydro_batch_size(const vahydro_batch *batch);

/* The averages over the class of the first count observables, and their errors. A mean pT is
 * weighted by its yield, and flow by the number of pairs or quadruples. Angles are NaN. */
vahydro_status vahydro_batch_get(const vahydro_batch *batch, size_t count, double *values,
                                 double *errors);

/* The class's v_2{4} = (2 <v_2^2>^2 - <v_2^4>)^(1/4), and its error. It has the sign of the
 * number under the root. Outputs that are NULL are skipped. */
vahydro_status vahydro_batch_v2_4(const vahydro_batch *batch, double *value, double *error);

#ifdef __cplusplus
}
#endif

#endif
