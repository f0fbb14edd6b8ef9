/* What a user should know of a run that is about to start. */
#ifndef EXAMPLES_EVOLVE_ADVICE_H
#define EXAMPLES_EVOLVE_ADVICE_H

#include "evolve/plan.h"

/* What has been said, so that a batch does not repeat it. It starts as zeros. */
typedef struct advisor {
    uint64_t last_description;
    bool has_judged_surface;
} advisor;

void advise(advisor *memory, const plan *asked, const event *source, const part *own,
            const origin *from, const settings *run);

/* What the reader had to change. Every rank calls it, since each has read its own slices. */
void advise_on_changes(const part *own, const origin *from);

#endif
