/* The relaxation equations for Pi, V and pi, term by term as in doc/kinetic.md. */
#include "transport/coefficients.h"
#include "transport/residual_moments.h"

/* The velocity gradient, and the parts of its symmetric half. */
typedef struct strain {
    matrix3 g;
    vahydro_traceless sigma;
    double theta, theta_t, theta_l;
} strain;

static strain strain_of(const vahydro_gradients *gradients)
{
    strain s;
    for (int k = 0; k < 3; k++) {
        for (int i = 0; i < 3; i++) {
            s.g.at[k][i] = gradients->spatial[k].u[i];
        }
    }
    s.sigma = traceless_part(&s.g);
    s.theta_t = s.g.at[0][0] + s.g.at[1][1];
    s.theta_l = s.g.at[2][2];
    s.theta = s.theta_t + s.theta_l;
    return s;
}

static double contract(const matrix3 *a, const matrix3 *b)
{
    double sum = 0;
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            sum += a->at[i][j] * b->at[i][j];
        }
    }
    return sum;
}

/* M_<ij>kl G_kl for an M that is symmetric about z, with the components xxyy, xxzz, zzzz. */
static vahydro_traceless axial_work(const double m[3], const strain *s)
{
    return (vahydro_traceless){.plus = 2 * m[0] * s->sigma.plus,
                               .xy = 2 * m[0] * s->sigma.xy,
                               .xz = 2 * m[1] * s->sigma.xz,
                               .yz = 2 * m[1] * s->sigma.yz,
                               .zz = ((m[1] - 2 * m[0]) * s->theta_t + (m[2] - m[1]) * s->theta_l) *
                                     2 / 3};
}

/* The same for the M that pi_xz and pi_yz bring about. */
static vahydro_traceless tilted_work(double xyyz, double xzzz, const vahydro_traceless *pi,
                                     const strain *s)
{
    const vahydro_traceless *g = &s->sigma;
    const double dilution = 2 * xyyz * s->theta_t + xzzz * s->theta_l;
    return (vahydro_traceless){
        .plus = 2 * xyyz * (pi->xz * g->xz - pi->yz * g->yz),
        .xy = 2 * xyyz * (pi->xz * g->yz + pi->yz * g->xz),
        .xz = dilution * pi->xz + 2 * xyyz * (g->plus * pi->xz + g->xy * pi->yz),
        .yz = dilution * pi->yz + 2 * xyyz * (g->xy * pi->xz - g->plus * pi->yz),
        .zz = (xzzz - 2 * xyyz) * (pi->xz * g->xz + pi->yz * g->yz) * 4 / 3};
}

/* The same for the M that the transverse pi brings about. */
static vahydro_traceless transverse_work(double xxxy, double xyzz, const vahydro_traceless *pi,
                                         const strain *s)
{
    const vahydro_traceless *g = &s->sigma;
    const double dilution = xxxy * s->theta_t + xyzz * s->theta_l;
    return (vahydro_traceless){.plus = dilution * pi->plus,
                               .xy = dilution * pi->xy,
                               .xz = 2 * xyzz * (pi->plus * g->xz + pi->xy * g->yz),
                               .yz = 2 * xyzz * (pi->xy * g->xz - pi->plus * g->yz),
                               .zz = (xyzz - xxxy) * (pi->plus * g->plus + pi->xy * g->xy) * 4 / 3};
}

/* The terms that f_RS drives. Here and below, `bulk` is the rate of <1>' = -3 Pi / m^2. */
static vahydro_residuals driving_terms(const vahydro_transport *c, const vahydro_forces *forces,
                                       const strain *s, const double z_dot[2])
{
    vahydro_residuals sum = {
        .bulk = forces->w + c->beta_trans * s->theta + c->beta_long * s->sigma.zz,
        .diffusion = {forces->z[0], forces->z[1], forces->z[2]},
        .shear = {.xz = c->h[0] * (z_dot[0] - s->g.at[0][2]),
                  .yz = c->h[0] * (z_dot[1] - s->g.at[1][2]),
                  .zz = forces->k + forces->l - (c->h[1] - c->h[0]) * s->theta_l * 2 / 3}};
    const vahydro_traceless viscous = axial_work(c->q, s);
    traceless_add(&sum.shear, -1, &viscous);
    return sum;
}

/* The delta terms: the work of the velocity gradient on the moments with 1/E^2. */
static vahydro_residuals work_terms(const vahydro_transport *c, const vahydro_residuals *r,
                                    const strain *s)
{
    const matrix3 second = second_moment(c->delta_bulk_bulk, c->delta_bulk_shear, r);
    vahydro_residuals sum = {.bulk = contract(&second, &s->g)};
    const double *shear = c->delta_shear_shear;
    double axial[3];
    for (int j = 0; j < 3; j++) {
        const matrix3 third = third_moment(c->delta_v_v, r->diffusion, j);
        sum.diffusion[j] = contract(&third, &s->g);
        axial[j] = c->delta_shear_bulk[j] * r->bulk + shear[j] * r->shear.zz;
    }
    const vahydro_traceless tilted = tilted_work(shear[3], shear[4], &r->shear, s);
    const vahydro_traceless transverse = transverse_work(3 * shear[5], shear[6], &r->shear, s);
    sum.shear = axial_work(axial, s);
    traceless_add(&sum.shear, 1, &tilted);
    traceless_add(&sum.shear, 1, &transverse);
    return sum;
}

/* The lambda, ell and tau terms: the divergence of the moments with 1/E. */
static vahydro_residuals flux_terms(const vahydro_transport *c, const vahydro_forces *forces,
                                    const vahydro_residuals *r, const vahydro_gradients *gradients)
{
    vahydro_residuals sum = {0};
    for (int j = 0; j < 3; j++) {
        residuals_add(&sum, 1, residual_flux(c, &gradients->spatial[j].residuals, j));
        sum.bulk += forces->tau_bulk_v[j] * r->diffusion[j];
        sum.diffusion[j] +=
            forces->tau_v_bulk[j] * r->bulk + traceless_product(&forces->tau_v_shear[j], &r->shear);
        traceless_add(&sum.shear, r->diffusion[j], &forces->tau_shear_v[j]);
    }
    return sum;
}

/* The whole departure from equilibrium, which is what collisions remove. */
static vahydro_residuals whole_departure(const transport_point *point, vahydro_residuals r,
                                         double p_eq)
{
    const vahydro_rs_densities rs = moment_densities(&point->tables[WEIGHT_I], 0);
    r.bulk += (2 * rs.p_trans + rs.p_long) / 3 - p_eq;
    r.shear.zz += (rs.p_long - rs.p_trans) * 2 / 3;
    return r;
}

static vahydro_status relax(const transport_point *point, vahydro_residuals r,
                            const vahydro_gradients *gradients, double gamma, double p_eq,
                            vahydro_residuals *rate)
{
    const moment_table *j = &point->tables[WEIGHT_J];
    const vahydro_transport *c = &point->coefficients;
    const vahydro_status carried = vhi_keep_carried(point->gas, point->ansatz, j, &r);
    vahydro_forces forces;
    VHI_TRY(vhi_forces(point, gradients, &forces));
    const strain s = strain_of(gradients);
    *rate = driving_terms(c, &forces, &s, gradients->comoving.z);
    residuals_add(rate, 1, work_terms(c, &r, &s));
    residuals_add(rate, -1, flux_terms(c, &forces, &r, gradients));
    rate->bulk *= -point->gas->mass * point->gas->mass / 3;
    residuals_add(rate, -s.theta, r);
    residuals_add(rate, -1, residuals_carried_along(&s.g, &r));
    residuals_add(rate, -gamma, whole_departure(point, r, p_eq));
    if (gamma < 0 || vhi_keep_carried(point->gas, point->ansatz, j, rate) < 0) {
        return VAHYDRO_ERR_DOMAIN;
    }
    return carried;
}

vahydro_status vahydro_gas_relaxation(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                      const vahydro_rs_state *states,
                                      const vahydro_residuals *residuals,
                                      const vahydro_gradients *gradients, const double *gamma,
                                      const double *p_eq, vahydro_residuals *rates)
{
    VHI_NEED(gas && (count == 0 || (states && residuals && gradients && (!gamma || p_eq))));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        transport_point point;
        vahydro_residuals rate;
        vahydro_status status = vhi_transport_point(gas, ansatz, &states[i], &point);
        if (status == VAHYDRO_OK) {
            status = relax(&point, residuals[i], &gradients[i], gamma ? gamma[i] : 0,
                           gamma ? p_eq[i] : 0, &rate);
        }
        all = vhi_deliver(all, status, &rate, sizeof rate, rates, i);
    }
    return all;
}

vahydro_status vahydro_gas_relax_fluids(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                        const vahydro_fluid *fluids,
                                        const vahydro_gradients *gradients, const double *gamma,
                                        const vahydro_equilibrium *equilibria,
                                        vahydro_residuals *rates)
{
    VHI_NEED(gas && (count == 0 || (fluids && gradients && (!gamma || equilibria))));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        const vahydro_status status = vahydro_gas_relaxation(
            gas, ansatz, 1, &fluids[i].state, &fluids[i].residuals, &gradients[i],
            gamma ? &gamma[i] : NULL, gamma ? &equilibria[i].pressure : NULL,
            rates ? &rates[i] : NULL);
        all = vhi_status_so_far(all, status);
    }
    return all;
}
