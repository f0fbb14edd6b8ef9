/* The inside of vahydro_hadron_list, for the sampler, the decays and the equation of state. */
#ifndef VHI_HADRON_LIST_HADRON_LIST_H
#define VHI_HADRON_LIST_HADRON_LIST_H

#include "core/message.h"

#include <stdbool.h>
#include <vahydro/hadron_list.h>

enum {
    VHI_CHARGES = 5, /* the values of vahydro_charge */
    VHI_NAME_SIZE = 48
};

typedef struct vhi_channel {
    double ratio;
    int count; /* 2 or more */
    int daughter[VAHYDRO_MAX_DAUGHTERS];
} vhi_channel;

typedef struct vhi_species {
    double mass, width; /* GeV */
    int id;
    int degeneracy; /* 2J + 1 */
    int statistics; /* a in 1/(exp(E/T) + a): 1 for fermions, -1 for bosons */
    bool in_gas;    /* false for photons, leptons, and hadrons with heavy quarks */
    int charge[VHI_CHARGES];
    int first_channel, channel_count; /* a stable species has no channels */
    char name[VHI_NAME_SIZE];
} vhi_species;

/* Species are in order of mass, and antiparticles are species of their own. Every channel is above
 * its threshold, so daughters stand before their parent. A species's ratios sum to 1. */
struct vahydro_hadron_list {
    int count, channel_count;
    vhi_species *species;
    vhi_channel *channels;
    vhi_message message;
};

/* The equation of state qcd is the gas up to this temperature (GeV). */
#define VHI_GAS_END 0.165

/* The ideal gas at zero chemical potentials, in GeV and fm. */
typedef struct vhi_hadron_gas {
    double density, energy, pressure;
    double heat_capacity; /* de/dT */
} vhi_hadron_gas;

/* For 0 < temperature <= 1 GeV. A species that is not in the gas gives zeros. */
vhi_hadron_gas vhi_species_gas(const vhi_species *species, double temperature);
vhi_hadron_gas vhi_hadron_list_gas(const vahydro_hadron_list *list, double temperature);

/* Gives `target` a copy of the species and channels; false, and no change, without memory. */
bool vhi_hadron_list_assign(vahydro_hadron_list *target, const vahydro_hadron_list *source);

/* A list of its own, for a setter to keep; NULL when memory runs out. */
vahydro_hadron_list *vhi_hadron_list_clone(const vahydro_hadron_list *list);

/* The index of the species with this id, or -1. */
int vhi_species_index(const vhi_species *species, int count, int id);

#endif
