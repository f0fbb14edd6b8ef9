/* The inside of vahydro_sampler. */
#ifndef VHI_HADRONS_SAMPLER_H
#define VHI_HADRONS_SAMPLER_H

#include "hadron_list/hadron_draft.h"
#include "hadrons/decays.h"
#include "hadrons/emitter.h"
#include "hadrons/outline.h"
#include "hadrons/tally.h"

/* Gases are made for a ladder of temperatures, whose middle rung is the first that was added. */
enum { VHI_RUNGS_PER_E_FOLD = 256, VHI_MIDDLE_RUNG = 840, VHI_RUNGS = 2 * VHI_MIDDLE_RUNG + 1 };

#define VHI_COLDEST 0.02
#define VHI_HOTTEST 0.5

/* All that vahydro_sampler_clear forgets, but the gases. */
typedef struct vhi_ledger {
    double first_temperature;
    double least_eta, largest_eta;
    bool has_eta_faces;
    vhi_outline outline;
    double surface_energy, cold_energy, cold_loss, floored_energy, floor_gain;
    double gas_ratios, surface_elements;
    bool indexed, sampled;
    vhi_harvest harvest; /* of one sample */
} vhi_ledger;

/* The particles of one of a sample's VHI_GROUPS independent parts. */
typedef struct vhi_part {
    vahydro_particle *particles;
    size_t count, capacity;
    int families;
} vhi_part;

/* What one hadron ends as, and after them any watched particles that have decayed on the way. */
typedef struct vhi_family {
    size_t count, decayed;
    vahydro_particle of[2 * VAHYDRO_MAX_PRODUCTS];
} vhi_family;

/* It sees each family that is measured. Threads call it at once, each for groups of its own. */
typedef struct vhi_watcher {
    void (*see)(void *data, int group, bool boost_invariant, double sign, const vhi_family *family);
    void *data;
    const bool *is_wanted; /* the species that it also wants before they decay */
} vhi_watcher;

struct vahydro_sampler {
    vahydro_hadron_list *list;
    vhi_decays *decay_table;
    uint64_t seed;
    bool decays, cold_hadrons, net;
    double rapidity;
    int threads;
    vahydro_stop_function stop;
    void *stop_data;
    vhi_watcher watcher; /* or zeros */

    vhi_thermal *gases[VHI_RUNGS];
    vhi_emitter *emitters;
    vhi_lottery lottery; /* of the emitters, by their trials */
    size_t capacity;
    vhi_ledger ledger;

    vhi_part parts[VHI_GROUPS];
    vhi_message message, warning;
};

static inline bool vhi_is_boost_invariant(const vahydro_sampler *sampler)
{
    return vhi_is_midrapidity(sampler->ledger.least_eta) &&
           vhi_is_midrapidity(sampler->ledger.largest_eta);
}

/* An energy of the sampler, in percent of all that it was given. */
double vhi_hadron_percent(const vahydro_sampler *sampler, vahydro_sampler_quantity quantity);

void vhi_forget_gases(vahydro_sampler *sampler);

#endif
