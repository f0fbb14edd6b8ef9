#include "measure/estimate.h"

/* For rho: v = v_n^2, p is the event's mean pT, and m its multiplicity. */
enum { EVENTS, V, P, M, VV, PP, MM, VP, VM, PM };

static terms correlation_terms(const double *m, int n, double multiplicity)
{
    if (!(m[M_N] > 0 && m[M_NN] > 0 && m[M_NNN] > 0 && m[M_NNNN] > 0)) {
        return (terms){{0}};
    }
    const double v = m[M_QQ + n] / m[M_NN], p = m[M_P] / m[M_N];
    return (terms){{1, v, p, multiplicity, m[M_QQQQ + n] / m[M_NNNN], m[M_PP] / m[M_NN],
                    multiplicity * multiplicity, m[M_QQP + n] / m[M_NNN], v * multiplicity,
                    p * multiplicity}};
}

terms vhi_terms_of(const vahydro_measurements *table, const measure_row *row, const double *event)
{
    const double *m = event + place_of(row->selection, 0),
                 *reference = event + place_of(REFERENCE, 0);
    const cuts *of = &table->selections[row->selection].of;
    const int n = row->harmonic - 2;
    switch (row->kind) {
    case YIELD: return (terms){{m[M_N], of->high - of->low}};
    case ENERGY: return (terms){{m[M_ET], of->high - of->low}};
    case MEAN_PT: return (terms){{m[M_P], m[M_N]}};
    case PT_FLUCTUATION: return (terms){{m[M_P], m[M_N], m[M_PP], m[M_NN], m[M_NP]}};
    case TWO_PARTICLE_FLOW: return (terms){{m[M_QQ + n], m[M_NN]}};
    case FOUR_PARTICLE_FLOW: return (terms){{m[M_QQ], m[M_NN], m[M_QQQQ], m[M_NNNN]}};
    case DIFFERENTIAL_FLOW:
        return (terms){{m[M_QR + n], m[M_NR], reference[M_QQ + n], reference[M_NN]}};
    case SYMMETRIC_CUMULANT:
        return (terms){{m[M_QQ], m[M_NN], m[M_Q2_QQ + n - 1], m[M_NNNN], m[M_QQ + n]}};
    default: return correlation_terms(m, n, event[place_of(MULTIPLICITY, M_N)]);
    }
}

static double signed_root(double value)
{
    return copysign(sqrt(fabs(value)), value);
}

static double covariance(const double *s, int first, int second, int both)
{
    return vhi_ratio(s[both] - vhi_ratio(s[first] * s[second], s[EVENTS]), s[EVENTS]);
}

/* What the multiplicity explains, along a straight line, is taken out of each covariance. */
static double correlation(const double *s)
{
    const double mm = covariance(s, M, M, MM), vm = covariance(s, V, M, VM),
                 pm = covariance(s, P, M, PM);
    const double per_mm = isgreater(mm * s[EVENTS], 1e-12 * s[MM]) ? 1 / mm : 0;
    const double vv = covariance(s, V, V, VV) - vm * vm * per_mm,
                 pp = covariance(s, P, P, PP) - pm * pm * per_mm;
    return isgreater(vv, 0) && isgreater(pp, 0)
               ? vhi_ratio(covariance(s, V, P, VP) - vm * pm * per_mm, sqrt(vv * pp))
               : NAN;
}

double vhi_estimate(const measure_row *row, const terms *sums)
{
    const double *s = sums->of, first = vhi_ratio(s[0], s[1]), second = vhi_ratio(s[2], s[3]);
    switch (row->kind) {
    case PT_FLUCTUATION:
        return vhi_ratio(signed_root(second - 2 * first * vhi_ratio(s[4], s[3]) + first * first),
                         first);
    case TWO_PARTICLE_FLOW: return signed_root(first);
    case FOUR_PARTICLE_FLOW: return signed_root(signed_root(2 * first * first - second));
    case DIFFERENTIAL_FLOW: return vhi_ratio(first, signed_root(second));
    case SYMMETRIC_CUMULANT: return second - first * vhi_ratio(s[4], s[1]);
    case FLOW_PT_CORRELATION: return correlation(s);
    default: return first;
    }
}
