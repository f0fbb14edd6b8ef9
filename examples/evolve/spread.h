/* The flags for the axis eta, most of which spread a boost-invariant start along it. */
#ifndef EXAMPLES_EVOLVE_SPREAD_H
#define EXAMPLES_EVOLVE_SPREAD_H

#include "evolve/part.h"

#include <vahydro/initial.h>

enum { ETA_MIDDLE_SLICE, ETA_DETA, ETA_SLICES, ETA_PLATEAU, ETA_FLANK, ETA_TILT, ETA_FLAGS };

/* Fills ETA_FLAGS rows of a table of options. */
void eta_flags_place(option *flags);

/* Replaces boost-invariant fields by this rank's slices. The generator is for a tilt. */
bool spread_along_eta(const option *flags, const part *own, const vahydro_medium *medium,
                      const vahydro_generator *generator, vahydro_fields *fields, problem *why);

#endif
