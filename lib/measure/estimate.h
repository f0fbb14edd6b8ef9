/* Each row's observable, as a function of sums over events. */
#ifndef VHI_MEASURE_ESTIMATE_H
#define VHI_MEASURE_ESTIMATE_H

#include "measure/table.h"

enum { MOST_TERMS = 10 };

typedef struct terms {
    double of[MOST_TERMS];
} terms;

terms vhi_terms_of(const vahydro_measurements *table, const measure_row *row, const double *event);

/* From those terms, summed with any weights. A root has the sign of what is under it. */
double vhi_estimate(const measure_row *row, const terms *sums);

#endif
