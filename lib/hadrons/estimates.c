/* One event's observables and their errors, from the sums of tally.h. */
#include "hadrons/tally.h"

#include <complex.h>

enum { NONE_LEFT_OUT = -1 };

const char *vahydro_observable_name(vahydro_observable observable)
{
    static const char *const names[VAHYDRO_OBSERVABLES_KNOWN] = {
        "dNch_deta", "dNdy_pi",    "dNdy_K",     "dNdy_p",     "pT_pi",    "pT_K", "pT_p",
        "v2",        "v3",         "v4",         "dE_deta",    "pT_ch",    "psi2", "psi3",
        "psi4",      "v2_squared", "v3_squared", "v4_squared", "v2_fourth"};
    return (unsigned)observable < VAHYDRO_OBSERVABLES_KNOWN ? names[observable] : "";
}

static double complex vector_of(const vhi_flow *flow, int n)
{
    return flow->real[n] + I * flow->imaginary[n];
}

/* The coefficients of x^i y^k in the product, over groups, of 1 + a x + conj(a) y. That of x y sums
 * over pairs of different groups, and that of x^2 y^2 over quadruples. */
typedef struct products {
    double complex of[3][3];
} products;

static void multiply(products *sums, double complex a)
{
    for (int i = 2; i >= 0; i--) {
        for (int k = 2; k >= 0; k--) {
            sums->of[i][k] +=
                (i ? a * sums->of[i - 1][k] : 0) + (k ? conj(a) * sums->of[i][k - 1] : 0);
        }
    }
}

/* The sums over all groups but one. */
typedef struct totals {
    double samples, count[VHI_KINDS], pt[VHI_KINDS], energy;
    products weight, flow[VHI_HARMONICS];
} totals;

static totals total_without(const vahydro_observables *observables, int left_out)
{
    const products one = {{{1}}};
    totals sum = {.weight = one, .flow = {one, one, one}};
    for (int g = 0; g < VHI_GROUPS; g++) {
        const vhi_group *group = &observables->groups[g];
        if (g == left_out) {
            continue;
        }
        sum.samples += (double)observables->samples / VHI_GROUPS;
        sum.energy += group->energy;
        for (int kind = 0; kind < VHI_KINDS; kind++) {
            sum.count[kind] += group->all.count[kind];
            sum.pt[kind] += group->pt[kind];
        }
        multiply(&sum.weight, group->all.flow.weight);
        for (int n = 0; n < VHI_HARMONICS; n++) {
            multiply(&sum.flow[n], vector_of(&group->all.flow, n));
        }
    }
    return sum;
}

/* v_n^2 for order 1, and v_n^4 for order 2. */
static double flow_power(const totals *sum, int n, int order)
{
    return vhi_ratio(creal(sum->flow[n].of[order][order]), creal(sum->weight.of[order][order]));
}

/* For v_n this gives the length of the mean of exp(i n phi), whose scatter is its error even where
 * it vanishes. Angles are followed from those of `whole`, so that they do not jump. */
static void estimate(const totals *sum, const totals *whole, double *values)
{
    for (int kind = 0; kind < VHI_KINDS; kind++) {
        const int mean_pt = kind == VHI_CHARGED ? VAHYDRO_OBSERVABLE_PT_CHARGED
                                                : VAHYDRO_OBSERVABLE_PT_PION + kind - VHI_PION;
        values[VAHYDRO_OBSERVABLE_DNCH_DETA + kind] = vhi_ratio(sum->count[kind], sum->samples);
        values[mean_pt] = vhi_ratio(sum->pt[kind], sum->count[kind]);
    }
    values[VAHYDRO_OBSERVABLE_DE_DETA] = vhi_ratio(sum->energy, sum->samples);
    values[VAHYDRO_OBSERVABLE_V2_FOURTH] = flow_power(sum, 0, 2);
    const double weight = creal(sum->weight.of[1][0]);
    for (int n = 0; n < VHI_HARMONICS; n++) {
        const double complex vector = sum->flow[n].of[1][0], guide = whole->flow[n].of[1][0];
        values[VAHYDRO_OBSERVABLE_V2 + n] = vhi_ratio(cabs(vector), weight);
        values[VAHYDRO_OBSERVABLE_V2_SQUARED + n] = flow_power(sum, n, 1);
        values[VAHYDRO_OBSERVABLE_PSI2 + n] =
            weight > 0 ? (carg(guide) + carg(vector * conj(guide))) / (n + 2) : NAN;
    }
}

vahydro_status vahydro_observables_get(const vahydro_observables *observables, size_t count,
                                       double *values, double *errors)
{
    VHI_NEED(observables);
    if (count > VAHYDRO_OBSERVABLES_KNOWN) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const totals whole = total_without(observables, NONE_LEFT_OUT);
    double best[VAHYDRO_OBSERVABLES_KNOWN], other[VAHYDRO_OBSERVABLES_KNOWN];
    vhi_scatter scatter[VAHYDRO_OBSERVABLES_KNOWN] = {{0}};
    estimate(&whole, &whole, best);
    for (int g = 0; g < VHI_GROUPS && errors; g++) {
        const totals rest = total_without(observables, g);
        estimate(&rest, &whole, other);
        for (size_t i = 0; i < count; i++) {
            vhi_scatter_add(&scatter[i], other[i] - best[i]);
        }
    }
    for (int n = 0; n < VHI_HARMONICS; n++) {
        const double square = best[VAHYDRO_OBSERVABLE_V2_SQUARED + n];
        best[VAHYDRO_OBSERVABLE_V2 + n] = isless(square, 0) ? 0 : sqrt(square);
    }
    for (size_t i = 0; i < count; i++) {
        vhi_put_estimate(i, best[i], scatter[i], values, errors);
    }
    return VAHYDRO_OK;
}

/* What one point of a curve is made from. Its flow is the product of the bin's with the event's,
 * in different groups, over the event's v_n. */
typedef struct point_sums {
    double count, bin_weight, weight, shared_weights, own_weights;
    double complex bin_flow, flow;
    double shared_flows, own_flows;
} point_sums;

static void add_group(point_sums *sums, double sign, const vhi_group *group, const vhi_bin *bin,
                      int kind, int n)
{
    const double complex mine = vector_of(&bin->flow, n), all = vector_of(&group->all.flow, n);
    const double weight = group->all.flow.weight;
    sums->count += sign * bin->count[kind];
    sums->bin_weight += sign * bin->flow.weight;
    sums->weight += sign * weight;
    sums->shared_weights += sign * bin->flow.weight * weight;
    sums->own_weights += sign * weight * weight;
    sums->bin_flow += sign * mine;
    sums->flow += sign * all;
    sums->shared_flows += sign * creal(mine * conj(all));
    sums->own_flows += sign * creal(all * conj(all));
}

static double flow_in_bin(const point_sums *sums)
{
    const double rounding = 1e-12 * sums->weight * sums->weight;
    const double mixed =
        vhi_ratio(creal(sums->bin_flow * conj(sums->flow)) - sums->shared_flows,
                  sums->bin_weight * sums->weight - sums->shared_weights - rounding);
    const double square = vhi_ratio(creal(sums->flow * conj(sums->flow)) - sums->own_flows,
                                    sums->weight * sums->weight - sums->own_weights - rounding);
    return isgreater(square, 0) ? mixed / sqrt(square) : NAN;
}

vahydro_status vahydro_observables_get_curve(const vahydro_observables *observables,
                                             vahydro_curve curve, size_t count, double *middles,
                                             double *values, double *errors)
{
    VHI_NEED(observables);
    if ((unsigned)curve > VAHYDRO_CURVE_V4_ETA || count != VAHYDRO_CURVE_BINS) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const bool by_eta = curve >= VAHYDRO_CURVE_CHARGED_ETA;
    if (by_eta && observables->boost_invariant) {
        return VAHYDRO_ERR_UNSUPPORTED;
    }
    const int order = (int)curve - (by_eta ? VAHYDRO_CURVE_V2_ETA : VAHYDRO_CURVE_V2_PT);
    const bool is_flow = order >= 0;
    const int n = is_flow ? order : 0, kind = is_flow || by_eta ? VHI_CHARGED : (int)curve;
    const double width = by_eta ? VHI_ETA_BIN : VHI_PT_BIN;
    const double exposure = width * (double)observables->samples;
    for (size_t i = 0; i < count; i++) {
        const vhi_bin *bins[VHI_GROUPS];
        point_sums whole = {0};
        for (int g = 0; g < VHI_GROUPS; g++) {
            const vhi_group *group = &observables->groups[g];
            bins[g] = by_eta ? &group->by_eta[i] : &group->by_pt[i];
            add_group(&whole, 1, group, bins[g], kind, n);
        }
        const double best = is_flow ? flow_in_bin(&whole) : vhi_ratio(whole.count, exposure);
        vhi_scatter scatter = {0};
        for (int g = 0; g < VHI_GROUPS; g++) {
            point_sums rest = whole;
            add_group(&rest, -1, &observables->groups[g], bins[g], kind, n);
            const double other = is_flow ? flow_in_bin(&rest)
                                         : vhi_ratio(rest.count, exposure - exposure / VHI_GROUPS);
            vhi_scatter_add(&scatter, other - best);
        }
        vhi_put_estimate(i, best, scatter, values, errors);
        if (middles) {
            middles[i] = ((double)i + 0.5 - (by_eta ? VAHYDRO_CURVE_BINS / 2.0 : 0)) * width;
        }
    }
    return VAHYDRO_OK;
}
