/* The rank of an event among minimum-bias events, by mult. */
#ifndef VHI_INITIAL_CENTRALITY_H
#define VHI_INITIAL_CENTRALITY_H

#include "initial/thickness.h"

/* It depends on the model alone: it has its own seed, and its own coarse grid. */
typedef struct vhi_ranking vhi_ranking;

vahydro_status vhi_ranking_create(const vhi_model *model, vhi_ranking **ranking,
                                  vhi_message *message);
void vhi_ranking_free(vhi_ranking *ranking);

/* Adds finer ranks for so many percent of the most central events, unless it has them. None of
 * these events has a larger b than the next call gives. */
#define VHI_TOP_PERCENT 2
vahydro_status vhi_ranking_refine(vhi_ranking *ranking, const vhi_model *model,
                                  vhi_message *message);
double vhi_ranking_top_impact(const vhi_ranking *ranking);

/* The percentage of events with a larger mult; `finely` takes it from those finer ranks. */
double vhi_centrality(vhi_ranking *ranking, const vhi_model *model, const vhi_nucleus pair[2],
                      bool finely);

#endif
