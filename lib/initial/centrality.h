/* The rank of an event among minimum-bias events, by mult. */
#ifndef VHI_INITIAL_CENTRALITY_H
#define VHI_INITIAL_CENTRALITY_H

#include "initial/thickness.h"

/* It depends on the model alone: it has its own seed, and its own coarse grid. */
typedef struct vhi_ranking vhi_ranking;

vahydro_status vhi_ranking_create(const vhi_model *model, vhi_ranking **ranking,
                                  vhi_message *message);
void vhi_ranking_free(vhi_ranking *ranking);

/* The percentage of events with a larger mult. */
double vhi_centrality(vhi_ranking *ranking, const vhi_model *model, const vhi_nucleus pair[2]);

#endif
