/* f = f_RS + delta f at given momenta. */
#include "integrals/gas.h"

#include <vahydro/moments.h>

/* delta f / (f_RS (1 - a f_RS)). */
static double deviation(const vahydro_delta_f *d, double mass, const double p[3])
{
    const double pt2 = p[0] * p[0] + p[1] * p[1];
    const double p2 = pt2 + p[2] * p[2];
    const double energy = sqrt(mass * mass + p2);
    const vahydro_traceless *w = &d->w_tensor;
    double sum = d->alpha - d->beta * energy + d->w * (mass * mass + p2 * (4.0 / 3));
    for (int i = 0; i < 3; i++) {
        sum += (d->v[i] - 2 * energy * d->w_vector[i]) * p[i];
    }
    return sum + w->plus * (p[0] * p[0] - p[1] * p[1]) + w->zz * (p[2] * p[2] - pt2 / 2) +
           2 * (w->xy * p[0] * p[1] + (w->xz * p[0] + w->yz * p[1]) * p[2]);
}

vahydro_status vahydro_gas_distribution(const vahydro_gas *gas, const vahydro_rs_state *state,
                                        const vahydro_delta_f *delta_f, size_t count,
                                        const double *px, const double *py, const double *pz,
                                        double *f_rs, double *f)
{
    if (!gas || !state || (count > 0 && (!px || !py || !pz))) {
        return VAHYDRO_ERR_NULL;
    }
    const vahydro_status shared = vhi_gas_check(gas, state, NULL);
    vahydro_status all = shared;
    for (size_t i = 0; i < count; i++) {
        const double p[3] = {px[i], py[i], pz[i]};
        const double square = p[0] * p[0] + p[1] * p[1] + (1 + state->xi) * p[2] * p[2];
        gas_occupation here = gas_occupation_at(gas, state, square);
        double whole = here.f;
        if (delta_f) {
            whole += here.f * here.blocking * deviation(delta_f, gas->mass, p);
        }
        if (shared != VAHYDRO_OK || !isfinite(whole + square)) {
            const bool pole = square == 0 && gas_is_critical(gas, state);
            all = all < 0 ? all : pole ? VAHYDRO_ERR_DIVERGENT : VAHYDRO_ERR_DOMAIN;
            here.f = whole = NAN;
        }
        if (f_rs) {
            f_rs[i] = here.f;
        }
        if (f) {
            f[i] = whole;
        }
    }
    return all;
}
