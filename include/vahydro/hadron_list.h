/* A hadron list: the species that a gas is made of, and how they decay (doc/hadron-lists.md).
 *
 * A species is known by its id in the Particle Data Group's numbering, such as 211 for the pi+ and
 * -2212 for the antiproton, and by its index, counted from zero in order of mass. Each has a fixed
 * mass. The pi0, and hadrons that only the weak force breaks up, are stable.
 */
#ifndef VAHYDRO_HADRON_LIST_H
#define VAHYDRO_HADRON_LIST_H

#include <vahydro/medium.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most daughters of one channel. */
#define VAHYDRO_MAX_DAUGHTERS 5

/* The most stable particles that one hadron may end as. */
#define VAHYDRO_MAX_PRODUCTS 64

/* It starts as the built-in list, from the figures of the Particle Data Group. */
typedef struct vahydro_hadron_list vahydro_hadron_list;

/* What every channel conserves. */
typedef enum vahydro_charge {
    VAHYDRO_CHARGE_ELECTRIC = 0, /* in units of the proton's */
    VAHYDRO_CHARGE_BARYON = 1,   /* the baryon number */
    VAHYDRO_CHARGE_STRANGE = 2,  /* strangeness: -1 for an s quark */
    VAHYDRO_CHARGE_CHARM = 3,    /* 1 for a c quark */
    VAHYDRO_CHARGE_BOTTOM = 4    /* -1 for a b quark */
} vahydro_charge;

/* The built-in list. */
vahydro_hadron_list *vahydro_hadron_list_create(void);

/* Releases a list. */
void vahydro_hadron_list_free(vahydro_hadron_list *list);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_hadron_list_message(const vahydro_hadron_list *list);

/* Replaces the list by a file's: either one in the layout of iS3D, iSS, MUSIC and FastReso, or
 * SMASH's particles.txt. Only the latter takes a decays_path. If decays_path is NULL, it is the
 * same path with "decaymodes" for "particles". VAHYDRO_ADJUSTED says that branching ratios were
 * scaled to a sum of 1, or that channels were dropped. */
vahydro_status vahydro_hadron_list_read(vahydro_hadron_list *list, const char *path,
                                        const char *decays_path);

/* The number of species, with antiparticles. */
size_t vahydro_hadron_list_size(const vahydro_hadron_list *list);

/* The id of the species at an index; 0 if there is none. */
int vahydro_hadron_list_id(const vahydro_hadron_list *list, size_t index);

/* The index of the species with this id. An unknown id is a domain error. */
vahydro_status vahydro_hadron_list_find(const vahydro_hadron_list *list, int id, size_t *index);

/* The name of the species with this id, such as "K*(892)+"; empty for an unknown id. */
const char *vahydro_hadron_list_name(const vahydro_hadron_list *list, int id);

/* The mass (GeV), the width (GeV), the number of spin states and the number of channels of the
 * species with this id. A stable one has no channels. Outputs that are NULL are skipped. */
vahydro_status vahydro_hadron_list_species(const vahydro_hadron_list *list, int id, double *mass,
                                           double *width, int *degeneracy, size_t *channels);

/* One charge of the species with this id. */
double vahydro_hadron_list_charge(const vahydro_hadron_list *list, int id, vahydro_charge charge);

/* The branching ratio of its channel at an index, and the ids of the daughters,
 * followed by zeros up to count = VAHYDRO_MAX_DAUGHTERS. Outputs that are NULL are skipped. */
vahydro_status vahydro_hadron_list_channel(const vahydro_hadron_list *list, int id, size_t index,
                                           size_t count, int *daughters, double *ratio);

/* The energy density and pressure (GeV/fm^3) of the list's ideal gas, with quantum statistics and
 * no chemical potentials, for 0 < temperature <= 1 GeV. Outputs that are NULL are skipped. */
vahydro_status vahydro_hadron_list_gas(const vahydro_hadron_list *list, double temperature,
                                       double *energy, double *pressure);

/* The density (1/fm^3) of each of the count = size species in that gas, by index. */
vahydro_status vahydro_hadron_list_densities(const vahydro_hadron_list *list, double temperature,
                                             size_t count, double *densities);

/* From finite numbers of each of the count = size species, by index, to their mean numbers after
 * all decays. The two arrays may be the same. */
vahydro_status vahydro_hadron_list_feed_down(const vahydro_hadron_list *list, size_t count,
                                             const double *before, double *after);

/* Gives a medium the equation of state qcd: the list's gas below T = 0.165 GeV, joined to HotQCD's
 * above 0.2 GeV. If list is NULL, it is the built-in one. */
vahydro_status vahydro_medium_set_qcd(vahydro_medium *medium, const vahydro_hadron_list *list);

#ifdef __cplusplus
}
#endif

#endif
