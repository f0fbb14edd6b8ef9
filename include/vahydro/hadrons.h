/* From a freeze-out surface to hadrons (doc/hadrons.md).
 *
 * Create a sampler, add the surface in pieces of any size, and then draw samples or measure
 * observables. A sample is one possible outcome of the collision. It depends on the surface, the
 * settings and its number alone, and not on the pieces, the threads or the samples drawn before.
 * A surface whose elements all have eta = 0, to 1e-6, is boost invariant.
 */
#ifndef VAHYDRO_HADRONS_H
#define VAHYDRO_HADRONS_H

#include <vahydro/grid.h>
#include <vahydro/hadron_list.h>
#include <vahydro/observables.h>

#ifdef __cplusplus
extern "C" {
#endif

/* It keeps a surface, in 84 bytes an element, and draws hadrons from it. */
typedef struct vahydro_sampler vahydro_sampler;

/* Figures of the surface. Energies are the laboratory's, in GeV. If the surface is boost invariant,
 * they and the yield are per unit rapidity. Within the noise of sampling,
 * HADRON_ENERGY = SURFACE_ENERGY + COLD_ENERGY - COLD_LOSS + FLOOR_GAIN + NEGATIVE_GAIN. */
typedef enum vahydro_sampler_quantity {
    VAHYDRO_SAMPLER_ELEMENTS = 0,       /* the number of elements that it keeps */
    VAHYDRO_SAMPLER_DIMENSIONS = 1,     /* 2 if the surface is boost invariant, or else 3 */
    VAHYDRO_SAMPLER_SURFACE_ENERGY = 2, /* the net energy that crosses the surface */
    VAHYDRO_SAMPLER_COLD_ENERGY = 3,    /* that of matter that began below freeze-out */
    VAHYDRO_SAMPLER_COLD_LOSS = 4,      /* the part of it that is not turned into hadrons */
    VAHYDRO_SAMPLER_FLOORED_ENERGY = 5, /* crosses, either way, where the stress was adjusted */
    VAHYDRO_SAMPLER_FLOOR_GAIN = 6,     /* the energy that the adjustment adds */
    VAHYDRO_SAMPLER_NEGATIVE_GAIN = 7,  /* added by dropping negative weights; NaN until sampled */
    VAHYDRO_SAMPLER_HADRON_ENERGY = 8,  /* the mean of the samples drawn; NaN until sampled */
    VAHYDRO_SAMPLER_YIELD = 9,          /* their mean number of hadrons before decays; likewise */
    VAHYDRO_SAMPLER_GAS_RATIO = 10      /* the mean of e over that of the list's gas at T */
} vahydro_sampler_quantity;

/* What may be wrong with the hadrons of a surface. */
typedef enum vahydro_sampler_doubt {
    VAHYDRO_DOUBT_OPEN = 0,    /* the surface is not closed */
    VAHYDRO_DOUBT_GAS = 1,     /* its energy density is over 2% off that of the list's gas */
    VAHYDRO_DOUBT_NEGATIVE = 2 /* dropping negative weights added over 2% to the last samples */
} vahydro_sampler_doubt;

/* In an element's rest frame, whose axes are those of vahydro_fields, every species has
 * f(p) = z f_eq(sqrt(m^2 + p.K.p)/T). */
typedef struct vahydro_distribution {
    double temperature; /* T, GeV */
    double z;           /* z */
    double k[6];        /* the matrix K: xx xy xz yy yz zz */
} vahydro_distribution;

/* Returns 0 to go on, and anything else to stop. Threads may call it at the same time. */
typedef int (*vahydro_stop_function)(void *user_data);

/* A new sampler, with the built-in hadron list, decays, the seed 1 and no surface. */
vahydro_sampler *vahydro_sampler_create(void);

/* Releases a sampler. */
void vahydro_sampler_free(vahydro_sampler *sampler);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_sampler_message(const vahydro_sampler *sampler);

/* The hadrons to draw. The sampler must hold no surface. */
vahydro_status vahydro_sampler_set_list(vahydro_sampler *sampler, const vahydro_hadron_list *list);

/* The seed. Give each event its own. */
vahydro_status vahydro_sampler_set_seed(vahydro_sampler *sampler, size_t seed);

/* Whether hadrons decay, 0 or 1. The hadrons that leave the surface are the same either way. */
vahydro_status vahydro_sampler_set_decays(vahydro_sampler *sampler, int decays);

/* Whether the two calls that measure subtract the hadrons that fly back into the fluid: 0, the
 * default, or 1. With 1, NEGATIVE_GAIN is 0 after them. A drawn sample always leaves those out. */
vahydro_status vahydro_sampler_set_net(vahydro_sampler *sampler, int net);

/* Whether vahydro_sampler_add_start() turns cold matter into hadrons: 0, the default, or 1. */
vahydro_status vahydro_sampler_set_cold_hadrons(vahydro_sampler *sampler, int cold_hadrons);

/* vahydro_sampler_draw() takes from a boost-invariant surface the hadrons whose rapidity before
 * decay is within this limit of 0. It is from 0.01 to 10; the default is 2. */
vahydro_status vahydro_sampler_set_rapidity(vahydro_sampler *sampler, double limit);

/* The number of threads; 0, the default, leaves it to OpenMP. Results do not depend on it. */
vahydro_status vahydro_sampler_set_threads(vahydro_sampler *sampler, int threads);

/* The two calls that measure ask this function many times a second. Once it keeps telling them to
 * stop, they clear the observables and return VAHYDRO_ERR_CALLBACK. If stop is NULL, as it is at
 * first, they never do. */
vahydro_status vahydro_sampler_set_stop(vahydro_sampler *sampler, vahydro_stop_function stop,
                                        void *user_data);

/* Forgets the surface, for a new event. The settings stay. */
vahydro_status vahydro_sampler_clear(vahydro_sampler *sampler);

/* Adds count elements to the surface, or none if it fails. Their temperatures must be from 0.02 to
 * 0.5 GeV. Conformal matter is VAHYDRO_ERR_UNSUPPORTED, since no gas of hadrons has P = e/3. */
vahydro_status vahydro_sampler_add_surface(vahydro_sampler *sampler, size_t count,
                                           const vahydro_surface_element *elements);

/* Accounts for the cold matter in the fields from which a run starts: the cells that are already
 * below the freeze-out temperature (GeV), and so lie outside the surface. */
vahydro_status vahydro_sampler_add_start(vahydro_sampler *sampler, const vahydro_medium *medium,
                                         const vahydro_fields *fields, double temperature);

/* A figure of the surface. Those that need samples come from the last call that drew some. */
double vahydro_sampler_observe(const vahydro_sampler *sampler, vahydro_sampler_quantity quantity);

/* A sentence for the user if this doubt holds, or else "". Ask once the whole surface is there. The
 * text lasts until the next such call. */
const char *vahydro_sampler_warning(vahydro_sampler *sampler, vahydro_sampler_doubt doubt);

/* The distribution that carries an element's energy and stress. Returns VAHYDRO_ADJUSTED if the
 * stress had to be changed: a pressure was below 0.001 e, or their sum above 0.95 e. */
vahydro_status vahydro_sampler_distribution(vahydro_sampler *sampler,
                                            const vahydro_surface_element *element,
                                            vahydro_distribution *distribution);

/* Draws the sample of this number, and keeps it in place of the last. */
vahydro_status vahydro_sampler_draw(vahydro_sampler *sampler, size_t sample);

/* The number of particles in the sample that it keeps. */
size_t vahydro_sampler_size(const vahydro_sampler *sampler);

/* Copies that sample into count = vahydro_sampler_size() particles. */
vahydro_status vahydro_sampler_get_particles(vahydro_sampler *sampler, size_t count,
                                             vahydro_particle *particles);

/* Replaces the observables by those of this many samples, which are drawn for the purpose and not
 * kept. A sample of a boost-invariant surface is here one unit of rapidity. */
vahydro_status vahydro_sampler_measure(vahydro_sampler *sampler, size_t samples,
                                       vahydro_observables *observables);

/* The same with as many samples as bring the error of v_2 down to this one, from 1e-5 to 1. Returns
 * VAHYDRO_ADJUSTED if it gave up because the surface has next to no charged hadrons in the cuts. */
vahydro_status vahydro_sampler_measure_to(vahydro_sampler *sampler, double v2_error,
                                          vahydro_observables *observables);

#ifdef __cplusplus
}
#endif

#endif
