/* Averages over classes of centrality, with errors from the scatter of their events. */
#include "core/pile.h"
#include "hadrons/tally.h"

#include <stdlib.h>

typedef struct event {
    double values[VAHYDRO_OBSERVABLES_KNOWN];
} event;

struct vahydro_batch {
    event *events;
    size_t count, capacity;
    size_t first, end; /* of the class */
    bool sorted;
    vhi_message message;
};

/* Takes its place after the observables. */
enum { V2_4 = VAHYDRO_OBSERVABLES_KNOWN };

vahydro_batch *vahydro_batch_create(void)
{
    return calloc(1, sizeof(vahydro_batch));
}

void vahydro_batch_free(vahydro_batch *batch)
{
    if (batch) {
        free(batch->events);
    }
    free(batch);
}

const char *vahydro_batch_message(const vahydro_batch *batch)
{
    return VHI_MESSAGE_OF(batch);
}

/* Those of release 1.1, whose programs know of no others. */
enum { FIRST_OBSERVABLES = 19 };

vahydro_status vahydro_batch_add(vahydro_batch *batch, size_t count, const double *values)
{
    VHI_NEED_NAMED(batch, values, "the array of values");
    if (count < FIRST_OBSERVABLES || count > VAHYDRO_OBSERVABLES_KNOWN) {
        return vhi_fail(&batch->message, VAHYDRO_ERR_DOMAIN, "an event has %d values, not %zu",
                        VAHYDRO_OBSERVABLES_KNOWN, count);
    }
    for (int i = 0; i < (int)count; i++) {
        const double least = i <= VAHYDRO_OBSERVABLE_DNDY_PROTON ? 0 : -1e30;
        if (i == VAHYDRO_OBSERVABLE_DNCH_DETA || !isnan(values[i])) {
            VHI_TRY(vhi_require_range(&batch->message, vahydro_observable_name(i), values[i], least,
                                      1e30));
        }
    }
    if (!VHI_RESERVE(batch->events, batch->capacity, batch->count + 1)) {
        return vhi_fail(&batch->message, VAHYDRO_ERR_MEMORY, "no memory for another event");
    }
    for (size_t i = 0; i < VAHYDRO_OBSERVABLES_KNOWN; i++) {
        batch->events[batch->count].values[i] = i < count ? values[i] : NAN;
    }
    batch->count++;
    batch->first = 0;
    batch->end = batch->count;
    batch->sorted = false;
    return VAHYDRO_OK;
}

/* Ties are settled by the other values, so that the order of adding plays no part. */
static int more_central_first(const void *first, const void *second)
{
    const double *a = ((const event *)first)->values, *b = ((const event *)second)->values;
    int order = 0;
    for (int i = 0; i < VAHYDRO_OBSERVABLES_KNOWN && order == 0; i++) {
        order = isless(a[i], b[i]) - isgreater(a[i], b[i]) + !!isnan(a[i]) - !!isnan(b[i]);
    }
    return order;
}

vahydro_status vahydro_batch_select(vahydro_batch *batch, double low, double high)
{
    VHI_NEED(batch);
    VHI_TRY(vhi_require_range(&batch->message, "the low end of the class", low, 0, 100));
    VHI_TRY(vhi_require_range(&batch->message, "the high end of the class", high, low, 100));
    if (!batch->sorted && batch->count > 0) {
        qsort(batch->events, batch->count, sizeof(event), more_central_first);
        batch->sorted = true;
    }
    batch->first = (size_t)lround(low * (double)batch->count / 100);
    batch->end = (size_t)lround(high * (double)batch->count / 100);
    return VAHYDRO_OK;
}

size_t vahydro_batch_size(const vahydro_batch *batch)
{
    return batch ? batch->end - batch->first : 0;
}

/* A weighted mean. The count tells an empty one from rounding. */
typedef struct mean {
    double sum, weight, count;
} mean;

static double weight_of(const double *values, int observable)
{
    const double charged = values[VAHYDRO_OBSERVABLE_DNCH_DETA];
    switch (observable) {
    case VAHYDRO_OBSERVABLE_PT_PION: return values[VAHYDRO_OBSERVABLE_DNDY_PION];
    case VAHYDRO_OBSERVABLE_PT_KAON: return values[VAHYDRO_OBSERVABLE_DNDY_KAON];
    case VAHYDRO_OBSERVABLE_PT_PROTON: return values[VAHYDRO_OBSERVABLE_DNDY_PROTON];
    case VAHYDRO_OBSERVABLE_PT_CHARGED: return charged;
    case VAHYDRO_OBSERVABLE_PSI2:
    case VAHYDRO_OBSERVABLE_PSI3:
    case VAHYDRO_OBSERVABLE_PSI4: return 0;
    case VAHYDRO_OBSERVABLE_V2_SQUARED:
    case VAHYDRO_OBSERVABLE_V3_SQUARED:
    case VAHYDRO_OBSERVABLE_V4_SQUARED: return charged * charged;
    case VAHYDRO_OBSERVABLE_V2_FOURTH: return charged * charged * charged * charged;
    default: return 1;
    }
}

static mean with_event(mean so_far, double sign, const event *one, int observable)
{
    const double value = one->values[observable], weight = weight_of(one->values, observable);
    if (isnan(value) || !isgreater(weight, 0)) {
        return so_far;
    }
    return (mean){so_far.sum + sign * weight * value, so_far.weight + sign * weight,
                  so_far.count + sign};
}

static bool is_flow(int wanted)
{
    return wanted >= VAHYDRO_OBSERVABLE_V2 && wanted <= VAHYDRO_OBSERVABLE_V4;
}

/* Roots keep the sign of what is under them. */
static double conclude(int wanted, mean first, mean fourth)
{
    const double value = first.count > 0 ? vhi_ratio(first.sum, first.weight) : NAN;
    if (wanted == V2_4) {
        const double cumulant =
            2 * value * value - (fourth.count > 0 ? vhi_ratio(fourth.sum, fourth.weight) : NAN);
        return copysign(sqrt(sqrt(fabs(cumulant))), cumulant);
    }
    return is_flow(wanted) ? copysign(sqrt(fabs(value)), value) : value;
}

static double average(const vahydro_batch *batch, int wanted, vhi_scatter *scatter)
{
    const int source = wanted == V2_4 ? VAHYDRO_OBSERVABLE_V2_SQUARED
                       : is_flow(wanted)
                           ? wanted - VAHYDRO_OBSERVABLE_V2 + VAHYDRO_OBSERVABLE_V2_SQUARED
                           : wanted;
    mean first = {0}, fourth = {0};
    for (size_t i = batch->first; i < batch->end; i++) {
        first = with_event(first, 1, &batch->events[i], source);
        fourth = with_event(fourth, 1, &batch->events[i], VAHYDRO_OBSERVABLE_V2_FOURTH);
    }
    const double best = conclude(wanted, first, fourth);
    for (size_t i = batch->first; i < batch->end; i++) {
        const event *one = &batch->events[i];
        const double other = conclude(wanted, with_event(first, -1, one, source),
                                      with_event(fourth, -1, one, VAHYDRO_OBSERVABLE_V2_FOURTH));
        vhi_scatter_add(scatter, other - best);
    }
    return is_flow(wanted) && isless(best, 0) ? 0 : best;
}

vahydro_status vahydro_batch_get(const vahydro_batch *batch, size_t count, double *values,
                                 double *errors)
{
    VHI_NEED(batch);
    if (count > VAHYDRO_OBSERVABLES_KNOWN) {
        return VAHYDRO_ERR_DOMAIN;
    }
    for (size_t i = 0; i < count; i++) {
        vhi_scatter scatter = {0};
        const double value = average(batch, (int)i, &scatter);
        vhi_put_estimate(i, value, scatter, values, errors);
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_batch_v2_4(const vahydro_batch *batch, double *value, double *error)
{
    VHI_NEED(batch);
    vhi_scatter scatter = {0};
    const double best = average(batch, V2_4, &scatter);
    vhi_put_estimate(0, best, scatter, value, error);
    return VAHYDRO_OK;
}
