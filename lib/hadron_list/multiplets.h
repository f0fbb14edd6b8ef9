/* A hadron list written as isospin multiplets, whose channels are split among their charge states.
 *
 * A daughter's name is a multiplet's, such as "K". It may have "anti-" before it, and one of the
 * charges "--", "-", "0", "+" and "++" after it.
 */
#ifndef VHI_HADRON_LIST_MULTIPLETS_H
#define VHI_HADRON_LIST_MULTIPLETS_H

#include "hadron_list/hadron_draft.h"
#include "hadron_list/isospin.h"

/* Leaves room for "anti-" and a charge. */
enum { VHI_MULTIPLET_NAME_SIZE = VHI_NAME_SIZE - 8 };

/* Antiparticles are implied, and spins and charges follow from the ids. */
typedef struct vhi_multiplet_row {
    const char *name;
    int id[VHI_MAX_STATES];      /* zeros follow the last */
    double mass[VHI_MAX_STATES]; /* a zero repeats the first */
    double width;
} vhi_multiplet_row;

typedef struct vhi_multiplet {
    char name[VHI_MULTIPLET_NAME_SIZE];
    size_t name_length;
    int count;                 /* of states */
    int state[VHI_MAX_STATES]; /* indices into the draft, by rising charge */
    bool own_anti;             /* it holds its antiparticles, as the pion's does */
    bool has_channels;
} vhi_multiplet;

typedef struct vhi_multiplets {
    int count;
    vhi_multiplet multiplet[VHI_MAX_SPECIES];
    vhi_draft draft;
} vhi_multiplets;

/* An empty set, to be given to free(); NULL when memory runs out. */
vhi_multiplets *vhi_multiplets_create(void);

/* Failures leave their cause and line in the draft. */
vahydro_status vhi_multiplets_add(vhi_multiplets *set, const vhi_multiplet_row *row, size_t line);

/* The multiplet of this name; NULL if there is none. */
vhi_multiplet *vhi_multiplets_find(vhi_multiplets *set, const char *name);

/* Whole multiplets of hadrons share the ratio by isospin. Any other channel goes to the parent's
 * states that have its charge. Weak decays are left out, and so are those of a parent of no width.
 */
vahydro_status vhi_multiplets_add_channel(vhi_multiplets *set, vhi_multiplet *parent, double ratio,
                                          int count, const char *const *daughters, size_t line);

/* The first multiplet that is too wide to be stable, but has no channels; or NULL. */
const vhi_multiplet *vhi_multiplets_undecayed(const vhi_multiplets *set);

#endif
