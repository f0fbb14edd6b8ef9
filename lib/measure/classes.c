/* Each row's value and error, from the events of its class.
 *
 * The events of a range of centrality share it evenly, by falling multiplicity, and one that lies
 * across the edge of a class counts in part. The error is the scatter of resampled batches, which
 * are ranked anew: the edges of a class are uncertain too. */
#include "measure/estimate.h"

#include <stdlib.h>
#include <string.h>

enum { RESAMPLINGS = 200 };

typedef struct ranked {
    const double *event;
    size_t size;
    double times, from, to; /* how often it was drawn, and its percentiles */
} ranked;

static int in_order(const void *left, const void *right)
{
    const double *a = ((const ranked *)left)->event, *b = ((const ranked *)right)->event;
    for (size_t i = 0; i < ((const ranked *)left)->size; i++) {
        if (a[i] != b[i]) {
            return (a[i] < b[i]) == (i < EVENT_HEAD) ? -1 : 1;
        }
    }
    return 0;
}

static bool shares_range(const ranked *a, const ranked *b)
{
    return a->event[EVENT_LOW] == b->event[EVENT_LOW] &&
           a->event[EVENT_HIGH] == b->event[EVENT_HIGH];
}

static vahydro_status check_order(vahydro_measurements *table, const ranked *events)
{
    for (const ranked *e = events + 1; e < events + table->event_count; e++) {
        if (!shares_range(e - 1, e) && e[-1].event[EVENT_HIGH] > e->event[EVENT_LOW]) {
            return vhi_fail(&table->message, VAHYDRO_ERR_DOMAIN,
                            "the events' ranges of centrality, %g to %g and %g to %g, overlap",
                            e[-1].event[EVENT_LOW], e[-1].event[EVENT_HIGH], e->event[EVENT_LOW],
                            e->event[EVENT_HIGH]);
        }
        if (e->event[place_of(MULTIPLICITY, M_N)] > 0 && in_order(e - 1, e) == 0) {
            return vhi_fail(
                &table->message, VAHYDRO_ERR_DOMAIN,
                "an event is there twice; batches that are joined need different seeds");
        }
    }
    return VAHYDRO_OK;
}

/* Draws as many events as each range has; without `random` each once. */
static void rank(size_t count, ranked *events, vhi_random *random)
{
    for (size_t first = 0, end = 0; first < count; first = end) {
        for (; end < count && shares_range(&events[first], &events[end]); end++) {
            events[end].times = !random;
        }
        for (size_t i = first; random && i < end; i++) {
            events[first + vhi_random_bits(random) % (end - first)].times++;
        }
        const double *range = events[first].event,
                     share = (range[EVENT_HIGH] - range[EVENT_LOW]) / (double)(end - first);
        double before = 0;
        for (ranked *e = events + first; e < events + end; e++) {
            e->from = range[EVENT_LOW] + share * before;
            e->to = range[EVENT_LOW] + share * (before += e->times);
        }
    }
}

static double class_value(const vahydro_measurements *table, const measure_row *row,
                          const ranked *events)
{
    size_t first = 0;
    for (size_t end = table->event_count; first < end;) {
        const size_t middle = (first + end) / 2;
        if (events[middle].to <= row->cent_low) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    terms sums = {{0}};
    double covered = 0, count = 0;
    for (const ranked *e = events + first;
         e < events + table->event_count && e->from < row->cent_high; e++) {
        const double weight = fmin(e->to, row->cent_high) - fmax(e->from, row->cent_low);
        if (weight > 0) {
            const terms own = vhi_terms_of(table, row, e->event);
            for (int k = 0; k < MOST_TERMS; k++) {
                sums.of[k] += weight * own.of[k];
            }
            covered += weight;
            count += e->times * weight / (e->to - e->from);
        }
    }
    return covered > (row->cent_high - row->cent_low) * (1 - 1e-9) && count > 2 - 1e-9
               ? vhi_estimate(row, &sums)
               : NAN;
}

static vahydro_status measure_classes(vahydro_measurements *table, ranked *events,
                                      vhi_scatter *scatter, double *values, double *errors)
{
    for (size_t i = 0; i < table->event_count; i++) {
        events[i] = (ranked){table->events + i * event_size(table), .size = event_size(table)};
    }
    qsort(events, table->event_count, sizeof *events, in_order);
    VHI_TRY(check_order(table, events));
    vhi_random random = {0};
    for (int round = 0; round <= RESAMPLINGS; round++) {
        rank(table->event_count, events, round ? &random : NULL);
        for (size_t r = 0; r < table->row_count; r++) {
            const double value = class_value(table, &table->rows[r], events);
            if (round == 0) {
                values[r] = value;
            } else if (!isnan(value - values[r])) {
                vhi_scatter_add(&scatter[r], value - values[r]);
            }
        }
    }
    for (size_t r = 0; r < table->row_count; r++) {
        const vhi_scatter s = scatter[r];
        errors[r] =
            s.count > 1 ? sqrt(fabs(s.squares - s.sum * s.sum / s.count) / (s.count - 1)) : NAN;
    }
    return VAHYDRO_OK;
}

static double event_value(const vahydro_measurements *table, const measure_row *row,
                          const double *event)
{
    const terms own = vhi_terms_of(table, row, event);
    /* These tell how events differ. */
    const bool needs_many = row->kind == PT_FLUCTUATION || row->kind == SYMMETRIC_CUMULANT ||
                            row->kind == FLOW_PT_CORRELATION;
    return needs_many ? NAN : vhi_estimate(row, &own);
}

static void measure_one(const vahydro_measurements *table, double *values, double *errors)
{
    for (size_t r = 0; r < table->row_count; r++) {
        const double value = event_value(table, &table->rows[r], table->events);
        vhi_scatter scatter = {0};
        for (size_t g = 0; table->left_out && g < VHI_GROUPS; g++) {
            vhi_scatter_add(&scatter, event_value(table, &table->rows[r],
                                                  table->left_out + g * event_size(table)) -
                                          value);
        }
        vhi_put_estimate(r, value, scatter, values, errors);
    }
}

vahydro_status vahydro_measurements_get(vahydro_measurements *measurements, size_t count,
                                        double *values, double *errors, double *pulls)
{
    VHI_NEED(measurements);
    vahydro_measurements *table = measurements;
    if (count != table->row_count) {
        return vhi_fail(&table->message, VAHYDRO_ERR_DOMAIN, "the table has %zu rows, not %zu",
                        table->row_count, count);
    }
    if (table->event_count == 0 || table->groups) {
        return vhi_fail(&table->message, VAHYDRO_ERR_ORDER,
                        table->groups ? "an event of particles is under way"
                                      : "the table has no event");
    }
    double *found = calloc(2 * count + 1, sizeof *found);
    vhi_scatter *scatter = calloc(count + 1, sizeof *scatter);
    ranked *events = calloc(table->event_count, sizeof *events);
    vahydro_status status = VAHYDRO_OK;
    if (!found || !scatter || !events) {
        status = vhi_measure_no_memory(table);
    } else if (table->event_count == 1) {
        measure_one(table, found, found + count);
    } else {
        status = measure_classes(table, events, scatter, found, found + count);
    }
    for (size_t r = 0; found && status == VAHYDRO_OK && r < count; r++) {
        double *const outputs[] = {values, errors, pulls};
        const double results[] = {found[r], found[count + r],
                                  (found[r] - table->rows[r].value) / table->rows[r].error};
        for (int k = 0; k < 3; k++) {
            if (outputs[k]) {
                outputs[k][r] = results[k];
            }
        }
    }
    free(events);
    free(scatter);
    free(found);
    return status;
}
