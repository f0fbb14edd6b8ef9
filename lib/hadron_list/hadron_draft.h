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

/* What can be wrong with a list, and still have one meaning. */
typedef enum vhi_repair {
    VHI_SCALED,
    VHI_CLOSED,
    VHI_MISCOUNTED_CHANNELS,
    VHI_MISCOUNTED_DAUGHTERS,
    VHI_UNCONSERVING,
    VHI_PHOTON_ADDED,
    VHI_BAR_ADDED,
    VHI_EXTRA_COLUMNS,
    VHI_MASS_IN_MEV,
    VHI_REPAIRS
} vhi_repair;

/* Too large for the stack. It is empty when all before `cause` is zero. */
typedef struct vhi_draft {
    int species_count, channel_count;
    int repairs[VHI_REPAIRS];
    size_t first_repaired; /* a line */
    vhi_message cause;     /* of a status other than VAHYDRO_OK */
    size_t line;           /* where it lies */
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

bool vhi_draft_has(const vhi_draft *draft, int id);

vahydro_status vhi_draft_add_species(vhi_draft *draft, const vhi_species *species, size_t line);
vahydro_status vhi_draft_add_channel(vhi_draft *draft, const vhi_draft_channel *channel);

/* The line is 0 if it is not one of the file of channels. */
void vhi_draft_note(vhi_draft *draft, vhi_repair repair, size_t line);

/* VAHYDRO_ADJUSTED, with an account of the repairs as the cause, if there were any. */
vahydro_status vhi_draft_report(vhi_draft *draft);

/* Replaces the list's contents, unless it fails, and reports. The draft is spent. */
vahydro_status vhi_draft_finish(vhi_draft *draft, vahydro_hadron_list *list);

#endif
