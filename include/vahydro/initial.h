/* Starts for the grid: an event generator, and a profile that spreads any start along the beam
 * (doc/generator.md).
 *
 * The generator collides two nuclei, and gives the reduced thickness T_R(x, y) of the nucleons that
 * took part. vahydro_reader_convert_event turns that into fields, as a reader does with a file of
 * TRENTo. An event depends on the settings and on its number alone.
 */
#ifndef VAHYDRO_INITIAL_H
#define VAHYDRO_INITIAL_H

#include <vahydro/fields.h>
#include <vahydro/medium.h>

#ifdef __cplusplus
extern "C" {
#endif

/* It starts with minimum-bias Pb+Pb in the plain Glauber model, a width of 0.5 fm and the seed 1.
 */
typedef struct vahydro_generator vahydro_generator;

/* A shape along eta. It starts with 41 slices 0.3 apart, a plateau to |eta| = 1.5, flanks of width
 * 1, no tilt, and a conformal medium. */
typedef struct vahydro_profile vahydro_profile;

/* The two nuclei, and the inelastic cross section of their nucleons. The first lies towards -x, and
 * flies towards +eta. */
typedef enum vahydro_system {
    VAHYDRO_SYSTEM_PB_PB = 0, /* lead; 6.4 fm^2 */
    VAHYDRO_SYSTEM_P_PB = 1,  /* a proton, at the centre of the grid, and lead; 7.0 fm^2 */
    VAHYDRO_SYSTEM_AU_AU = 2, /* gold; 4.2 fm^2 */
    VAHYDRO_SYSTEM_XE_XE = 3, /* xenon, which is deformed; 6.8 fm^2 */
    VAHYDRO_SYSTEM_O_O = 4    /* oxygen; 6.8 fm^2 */
} vahydro_system;

/* One of the two nuclei. The projectile lies at -x, and flies towards +eta. */
typedef enum vahydro_side { VAHYDRO_SIDE_PROJECTILE = 0, VAHYDRO_SIDE_TARGET = 1 } vahydro_side;

/* Figures of an event, which identify it. */
typedef enum vahydro_generator_quantity {
    VAHYDRO_GENERATOR_IMPACT = 0,       /* the impact parameter b, along x, in fm */
    VAHYDRO_GENERATOR_PARTICIPANTS = 1, /* npart, the number of nucleons that collided */
    VAHYDRO_GENERATOR_MULT = 2,         /* the integral of T_R over the grid */
    VAHYDRO_GENERATOR_E2 = 3,           /* the eccentricity |<r^2 exp(2 i phi)>| / <r^2> of T_R */
    VAHYDRO_GENERATOR_E3 = 4,           /* the same with 3 for 2 */
    VAHYDRO_GENERATOR_E4 = 5,           /* with 4 */
    VAHYDRO_GENERATOR_E5 = 6,           /* with 5 */
    VAHYDRO_GENERATOR_CENTRALITY = 7    /* in percent; NaN unless a class was set */
} vahydro_generator_quantity;

/* A new generator. */
vahydro_generator *vahydro_generator_create(void);

/* Releases a generator. */
void vahydro_generator_free(vahydro_generator *generator);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_generator_message(const vahydro_generator *generator);

/* The nuclei that collide. */
vahydro_status vahydro_generator_set_system(vahydro_generator *generator, vahydro_system system);

/* Replaces one nucleus of the system by configurations of so many nucleons, of which each event
 * takes one and turns it at random. The count numbers are [configuration][nucleon][x y z] in fm.
 * Each must be centred. vahydro_generator_set_nucleus() of io.h sets any other nucleus. */
vahydro_status vahydro_generator_set_configurations(vahydro_generator *generator, vahydro_side side,
                                                    size_t nucleons, size_t count,
                                                    const double *positions);

/* The energy of a pair of nucleons, from 15 to 1e5 GeV. It gives the cross section in place of the
 * system's. */
vahydro_status vahydro_generator_set_sqrt_s(vahydro_generator *generator, double sqrt_s);

/* Changes to TRENTo's model, and makes a nucleon of 1 to 12 constituents of this Gaussian width
 * (fm), which is at most the nucleon's. With one, the width plays no part. */
vahydro_status vahydro_generator_set_constituents(vahydro_generator *generator, int constituents,
                                                  double width);

/* Raises T_R, in 1/fm^2, to the power q, from 0.1 to 10; the default is 1. */
vahydro_status vahydro_generator_set_power(vahydro_generator *generator, double q);

/* The Gaussian width w > 0 of a nucleon (fm). */
vahydro_status vahydro_generator_set_width(vahydro_generator *generator, double width);

/* Changes to TRENTo's model, with its parameters: the power p of the mean that gives T_R, from -100
 * to 100; the shape k of the nucleons' weights, from 0.01 to 1e6; the least distance d_min between
 * nucleons, from 0 to 1.75 fm; and their cross section, from 0.01 to 100 fm^2, or 0 for the
 * system's. TRENTo's defaults are p = 0, k = 1 and d_min = 0. */
vahydro_status vahydro_generator_set_trento(vahydro_generator *generator, double p, double k,
                                            double d_min, double cross_section);

/* Selects a sequence of events. */
vahydro_status vahydro_generator_set_seed(vahydro_generator *generator, size_t seed);

/* Keeps the impact parameter from low to high (fm), which may be equal. Minimum bias is 0 to
 * INFINITY. */
vahydro_status vahydro_generator_set_impact(vahydro_generator *generator, double low, double high);

/* Keeps the events of a centrality class, at least 0.1 wide: those that rank from low to high
 * percent when minimum-bias events are sorted by falling mult. Only 0 to 100, which changes no
 * event, goes together with a range of impact parameters. The next draw first finds the ranks, from
 * some thousands of events. */
vahydro_status vahydro_generator_set_centrality(vahydro_generator *generator, double low,
                                                double high);

/* A square grid of this many cells a side, of this size (fm). With 0 cells it holds the event until
 * freeze-out, and with a spacing of 0 it resolves a nucleon; both are the default. */
vahydro_status vahydro_generator_set_grid(vahydro_generator *generator, size_t cells,
                                          double spacing);

/* Draws the event of this number, which the calls below then describe. VAHYDRO_ADJUSTED says that
 * the nuclei missed each other in every try, so that the event is empty. */
vahydro_status vahydro_generator_draw(vahydro_generator *generator, size_t number);

/* A figure of the event; NaN before the first is drawn. */
double vahydro_generator_observe(const vahydro_generator *generator,
                                 vahydro_generator_quantity quantity);

/* The cells along each side of the event's grid, which is centred on the origin; 0 before the first
 * is drawn. */
size_t vahydro_generator_cells(const vahydro_generator *generator);

/* The size of those cells (fm). */
double vahydro_generator_spacing(const vahydro_generator *generator);

/* Copies T_R (1/fm^2) into count = cells^2 values, with x running fastest. */
vahydro_status vahydro_generator_get_thickness(const vahydro_generator *generator, size_t count,
                                               double *thickness);

/* A new profile. */
vahydro_profile *vahydro_profile_create(void);

/* Releases a profile. */
void vahydro_profile_free(vahydro_profile *profile);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_profile_message(const vahydro_profile *profile);

/* The whole grid has neta slices, deta apart and centred on eta = 0. It will fill all of them. */
vahydro_status vahydro_profile_set_grid(vahydro_profile *profile, size_t neta, double deta);

/* Fills only this many slices, from the one at index `first` on. They get the same bits as in the
 * whole grid. 0 slices means all. */
vahydro_status vahydro_profile_set_slices(vahydro_profile *profile, size_t first, size_t slices);

/* The energy density is the start's up to |eta| = half_width >= 0, which may be INFINITY. Beyond
 * that it falls as a Gaussian with the standard deviation flank > 0. */
vahydro_status vahydro_profile_set_plateau(vahydro_profile *profile, double half_width,
                                           double flank);

/* Multiplies the energy density by 1 + t (T_A - T_B) / (T_A + T_B), where T_A and T_B are the
 * thicknesses of the first and second nucleus, and t is tilt times eta, kept from -1 to 1. */
vahydro_status vahydro_profile_set_tilt(vahydro_profile *profile, double tilt);

/* The medium. As the energy density falls, every stress keeps its ratio to the medium's pressure.
 */
vahydro_status vahydro_profile_set_medium(vahydro_profile *profile, const vahydro_medium *medium);

/* Replaces `fields` by the boost-invariant `start`, spread along eta; the two may be the same. A
 * tilt needs the generator whose present event the start was made from, with or without padding.
 * Otherwise generator may be NULL. */
vahydro_status vahydro_profile_spread(vahydro_profile *profile, const vahydro_fields *start,
                                      const vahydro_generator *generator, vahydro_fields *fields);

#ifdef __cplusplus
}
#endif

#endif
