/* f = f_RS + delta f at given momenta. */
#include "integrals/gas.h"
#include "matching/frame.h"
#include "moments/deviation.h"

vahydro_status vahydro_gas_distribution(const vahydro_gas *gas, const vahydro_rs_state *state,
                                        const vahydro_delta_f *delta_f, size_t count,
                                        const double *px, const double *py, const double *pz,
                                        double *f_rs, double *f)
{
    VHI_NEED(gas && state && (count == 0 || (px && py && pz)));
    const vahydro_status shared = vhi_gas_check(gas, state, NULL);
    vahydro_status all = shared;
    for (size_t i = 0; i < count; i++) {
        const double pt2 = px[i] * px[i] + py[i] * py[i];
        const double square = pt2 + (1 + state->xi) * pz[i] * pz[i];
        gas_occupation here = gas_occupation_at(gas, state, square);
        double whole = here.f;
        if (delta_f) {
            const double energy = sqrt(gas->mass * gas->mass + pt2 + pz[i] * pz[i]);
            const ring_deviation ring = deviation_on_ring(delta_f, energy, pt2, pz[i]);
            whole += here.f * here.blocking * deviation_at(&ring, px[i], py[i]);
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

vahydro_status vahydro_gas_lab_distribution(const vahydro_gas *gas, vahydro_coordinates coordinates,
                                            double tau, const vahydro_fluid *fluid,
                                            const vahydro_delta_f *delta_f, size_t count,
                                            const double *p1, const double *p2, const double *p3,
                                            double *f_rs, double *f)
{
    VHI_NEED(gas && fluid && (count == 0 || (p1 && p2 && p3)));
    const double beam_scale = vhi_beam_scale(coordinates, tau);
    const rest_frame frame = vhi_rest_frame(beam_scale, fluid->u);
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        const double along = beam_scale * p3[i];
        const double lab[4] = {
            sqrt(gas->mass * gas->mass + p1[i] * p1[i] + p2[i] * p2[i] + along * along), p1[i],
            p2[i], p3[i]};
        const double rest[3] = {rest_component(&frame, 1, lab), rest_component(&frame, 2, lab),
                                rest_component(&frame, 3, lab)};
        all = vhi_status_so_far(
            all, vahydro_gas_distribution(gas, &fluid->state, delta_f, 1, &rest[0], &rest[1],
                                          &rest[2], f_rs ? &f_rs[i] : NULL, f ? &f[i] : NULL));
    }
    return all;
}
