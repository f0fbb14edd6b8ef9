/* A hadron list while it is written down. Finishing checks it, and makes it fit for use. */
#ifndef VHI_HADRON_LIST_HADRON_DRAFT_H
#define VHI_HADRON_LIST_HADRON_DRAFT_H

#include "hadron_list/hadron_list.h"

enum { VHI_MAX_SPECIES = 4096, VHI_MAX_CHANNELS = 65536 };

typedef struct vhi_draft_species {
    vhi_species species; /* without its channels and statistics */
    size_t line;
} vhi_draft_species;

/* The parent and the daughters are ids, which need not be known yet. */
typedef struct vhi_draft_channel {
    vhi_channel channel;
    int parent;
    bool conjugate; /* each id stands for its antiparticle, if the list has one */
    size_t line;
} vhi_draft_channel;

/* Too large for the stack. It is empty when both counts are zero. */
typedef struct vhi_draft {
    int species_count, channel_count;
    vhi_message cause; /* of a status other than VAHYDRO_OK */
    size_t line;       /* where it lies */
    vhi_draft_species species[VHI_MAX_SPECIES];
    vhi_draft_channel channels[VHI_MAX_CHANNELS];
} vhi_draft;

#define vhi_draft_fail(draft, at, status, ...)                                                     \
    ((draft)->line = (at), vhi_fail(&(draft)->cause, status, __VA_ARGS__))
#define vhi_draft_refuse(draft, at, ...) vhi_draft_fail(draft, at, VAHYDRO_ERR_FORMAT, __VA_ARGS__)

/* Such as "strangeness". */
const char *vhi_charge_name(int charge);

/* The same species with the opposite id and charges. */
vhi_species vhi_antiparticle(const vhi_species *species);

vahydro_status vhi_draft_add_species(vhi_draft *draft, const vhi_species *species, size_t line);
vahydro_status vhi_draft_add_channel(vhi_draft *draft, const vhi_draft_channel *channel);

/* Replaces the list's contents, unless it fails. VAHYDRO_ADJUSTED says that channels were dropped,
 * or ratios scaled by more than their rounding. The draft is spent. */
vahydro_status vhi_draft_finish(vhi_draft *draft, vahydro_hadron_list *list);

#endif
