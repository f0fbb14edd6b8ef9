/* From the sums of the groups to an event's moments. A product takes each of its factors from
 * another group, which leaves out the noise of sampling, and pairs from one decay. */
#include "measure/table.h"

#include <complex.h>
#include <stdlib.h>

enum { MOST_FACTORS = 4, SUBSETS = 1 << MOST_FACTORS };

/* A factor is one of these, or n for Q_n, -n for its conjugate; that plus OF_REFERENCE is the
 * reference's. */
enum { NO_FACTOR = 0, N = 10, P, ET, OF_REFERENCE = 100 };

static const struct {
    unsigned needs;
    int factors[MOST_FACTORS];
} recipes[MOMENTS] = {{SUMS_NUMBER, {N}},
                      {SUMS_NUMBER, {P}},
                      {SUMS_ENERGY, {ET}},
                      {SUMS_NUMBER, {N, N}},
                      {SUMS_NUMBER, {N, P}},
                      {SUMS_NUMBER, {P, P}},
                      {SUMS_FLOW, {2, -2}},
                      {SUMS_FLOW, {3, -3}},
                      {SUMS_FLOW, {4, -4}},
                      {SUMS_FLOW, {5, -5}},
                      {SUMS_FLOW, {6, -6}},
                      {SUMS_FLOW, {N, N, N}},
                      {SUMS_FLOW, {2, -2, P}},
                      {SUMS_FLOW, {3, -3, P}},
                      {SUMS_FLOW, {N, N, N, N}},
                      {SUMS_FLOW, {2, -2, 2, -2}},
                      {SUMS_FLOW, {3, -3, 3, -3}},
                      {SUMS_FLOW, {2, -2, 3, -3}},
                      {SUMS_FLOW, {2, -2, 4, -4}},
                      {SUMS_AGAINST_REFERENCE, {N, OF_REFERENCE + N}},
                      {SUMS_AGAINST_REFERENCE, {2, OF_REFERENCE - 2}},
                      {SUMS_AGAINST_REFERENCE, {3, OF_REFERENCE - 3}},
                      {SUMS_AGAINST_REFERENCE, {4, OF_REFERENCE - 4}}};

static double complex factor_of(const group_sums *group, size_t which, int factor)
{
    const bool is_reference = factor > OF_REFERENCE / 2;
    const group_sums *sums = &group[is_reference ? REFERENCE : which];
    factor -= is_reference ? OF_REFERENCE : 0;
    if (factor >= N) {
        return factor == N ? sums->number : factor == P ? sums->pt : sums->energy;
    }
    const double *flow = sums->flow[abs(factor) - 2];
    return flow[0] + (factor > 0 ? flow[1] : -flow[1]) * (double complex)I;
}

/* From the sums in which the factors of a subset share a group, by inclusion and exclusion: the
 * subset that holds the first factor, of k members, counts (-1)^(k-1) (k-1)! times. */
static double over_different_groups(int subsets, const double complex *shared)
{
    static const double times[] = {0, 1, -1, 2, -6};
    double complex apart[SUBSETS] = {1};
    for (int set = 1; set < subsets; set++) {
        for (int part = set; part > 0; part = (part - 1) & set) {
            if (part & set & -set) {
                apart[set] +=
                    times[__builtin_popcount((unsigned)part)] * shared[part] * apart[set ^ part];
            }
        }
    }
    return creal(apart[subsets - 1]);
}

static void find_moment(vahydro_measurements *table, size_t which, int wanted, double *event)
{
    const int *factors = recipes[wanted].factors;
    int count = 0;
    while (count < MOST_FACTORS && factors[count] != NO_FACTOR) {
        count++;
    }
    const int subsets = 1 << count;
    double complex products[VHI_GROUPS][SUBSETS], all[SUBSETS] = {0}, rest[SUBSETS];
    for (int g = 0; g < VHI_GROUPS; g++) {
        products[g][0] = 1;
        for (int set = 1; set < subsets; set++) {
            const int factor = factors[__builtin_ctz((unsigned)set)];
            all[set] += products[g][set] =
                products[g][set & (set - 1)] * factor_of(vhi_group_sums(table, g), which, factor);
        }
    }
    /* A group has a share of the samples, and there are so many ways to choose them. */
    double scale = 1, scale_of_rest = 1;
    for (int k = 0; k < count; k++) {
        scale *= VHI_GROUPS / ((double)table->samples * (VHI_GROUPS - k));
        scale_of_rest *= VHI_GROUPS / ((double)table->samples * (VHI_GROUPS - 1 - k));
    }
    const size_t place = place_of(which, wanted);
    event[place] = scale * over_different_groups(subsets, all);
    for (int g = 0; g < VHI_GROUPS; g++) {
        for (int set = 1; set < subsets; set++) {
            rest[set] = all[set] - products[g][set];
        }
        table->left_out[(size_t)g * event_size(table) + place] =
            scale_of_rest * over_different_groups(subsets, rest);
    }
}

vahydro_status vahydro_measurements_end_event(vahydro_measurements *measurements)
{
    VHI_NEED(measurements);
    vahydro_measurements *table = measurements;
    if (!table->groups) {
        return vhi_fail(&table->message, VAHYDRO_ERR_ORDER, "the event has no sample");
    }
    double *event = vhi_measure_next_event(table);
    free(table->left_out);
    table->left_out = calloc(VHI_GROUPS * event_size(table), sizeof *table->left_out);
    if (!event || !table->left_out) {
        return vhi_measure_no_memory(table);
    }
    event[EVENT_LOW] = table->low;
    event[EVENT_HIGH] = table->high;
    for (size_t which = 0; which < table->selection_count; which++) {
        for (int wanted = 0; wanted < MOMENTS; wanted++) {
            if (table->selections[which].sums & recipes[wanted].needs) {
                find_moment(table, which, wanted, event);
            }
        }
    }
    table->event_count++;
    table->samples = 0;
    free(table->groups);
    table->groups = NULL;
    return VAHYDRO_OK;
}
