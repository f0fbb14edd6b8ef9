/* The Gubser handle. Its time is t = rho - rho_start, and de Sitter space has a radius of 1 fm, so
 * that the models see T = T_hat hbar c/fm. */
#include "flows/history.h"

#include <math.h>
#include <stdlib.h>

/* The bound on |rho|. It sets how many rays the exact solution takes. */
#define MAX_RHO 30.0

struct vahydro_gubser {
    vhi_flow_setup next;
    vhi_flow_run *run;
    vhi_history history;
    double rho;
    vhi_message message;
};

static vhi_expansion expansion(double first_rho, double t)
{
    const double rho = first_rho + t;
    const double growth = cosh(rho) / cosh(first_rho);
    return (vhi_expansion){
        .theta_t = 2 * tanh(rho), .clock = 1, .volume = growth * growth, .stretch = growth};
}

vahydro_gubser *vahydro_gubser_create(void)
{
    vahydro_gubser *gubser = calloc(1, sizeof *gubser);
    if (gubser) {
        gubser->next = vhi_flow_default_setup();
        gubser->next.expansion = expansion;
    }
    return gubser;
}

void vahydro_gubser_free(vahydro_gubser *gubser)
{
    if (gubser) {
        vhi_history_clear(&gubser->history);
        vhi_flow_free(gubser->run);
        vhi_medium_release(&gubser->next.medium);
        free(gubser);
    }
}

const char *vahydro_gubser_message(const vahydro_gubser *gubser)
{
    return VHI_MESSAGE_OF(gubser);
}

vahydro_status vahydro_gubser_set_medium(vahydro_gubser *gubser, const vahydro_medium *medium)
{
    if (gubser && medium && !vhi_medium_is_conformal(medium)) {
        return vhi_fail(&gubser->message, VAHYDRO_ERR_UNSUPPORTED,
                        "Gubser flow has its symmetry only in a conformal medium");
    }
    return gubser ? vhi_medium_copy(&gubser->next.medium, medium, &gubser->message)
                  : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_gubser_set_model(vahydro_gubser *gubser, vahydro_model model)
{
    return gubser ? vhi_flow_set_model(&gubser->next, &gubser->message, model) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_gubser_set_tolerance(vahydro_gubser *gubser, double tolerance)
{
    return gubser ? vhi_flow_set_tolerance(&gubser->next, &gubser->message, tolerance)
                  : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_gubser_start(vahydro_gubser *gubser, double rho, double t_hat, double xi)
{
    VHI_NEED(gubser);
    if (!(rho >= -MAX_RHO && rho < MAX_RHO)) {
        return vhi_fail(&gubser->message, VAHYDRO_ERR_DOMAIN,
                        "the first rho must be from %g to below %g, not %g", -MAX_RHO, MAX_RHO,
                        rho);
    }
    if (vhi_require_positive(&gubser->message, "T_hat", t_hat)) {
        return VAHYDRO_ERR_DOMAIN;
    }
    vhi_flow_setup setup = gubser->next;
    setup.origin = rho;
    setup.temperature = t_hat * VAHYDRO_HBARC;
    setup.xi = xi;
    setup.last_t = MAX_RHO - rho;
    setup.least_stretch = rho < 0 ? 1 / cosh(rho) : 1;
    setup.most_stretch = cosh(MAX_RHO) / cosh(rho);
    const vahydro_status status = vhi_flow_start(&setup, &gubser->message, &gubser->run);
    if (status == VAHYDRO_OK) {
        vhi_history_clear(&gubser->history);
        gubser->rho = rho;
    }
    return status;
}

static vahydro_status check_started(vahydro_gubser *gubser)
{
    VHI_NEED(gubser);
    return gubser->run
               ? VAHYDRO_OK
               : vhi_fail(&gubser->message, VAHYDRO_ERR_ORDER, "the run has not been started");
}

static vahydro_status solve_to(vahydro_gubser *gubser, double rho)
{
    vhi_flow_run *run = gubser->run;
    const double origin = run->setup.origin;
    if (!(rho >= origin && rho <= MAX_RHO)) {
        return vhi_fail(&gubser->message, VAHYDRO_ERR_DOMAIN,
                        "rho = %.10g is not between the start, %.10g, and %g", rho, origin,
                        MAX_RHO);
    }
    const vahydro_status status = vhi_history_extend(&gubser->history, run, rho - origin);
    if (status == VAHYDRO_ERR_MEMORY) {
        return vhi_fail(&gubser->message, status, "no memory for the solution");
    }
    return status == VAHYDRO_OK
               ? status
               : vhi_flow_failure(run, &gubser->message, "rho", origin + vhi_ode_time(run->ode));
}

static vhi_flow_values values_at(const vahydro_gubser *gubser, double rho)
{
    return vhi_history_values(&gubser->history, gubser->run, rho - gubser->run->setup.origin);
}

vahydro_status vahydro_gubser_advance(vahydro_gubser *gubser, double rho)
{
    VHI_TRY(check_started(gubser));
    VHI_TRY(solve_to(gubser, rho));
    gubser->rho = rho;
    return VAHYDRO_OK;
}

double vahydro_gubser_observe(const vahydro_gubser *gubser, vahydro_flow_quantity quantity)
{
    if (!gubser || !gubser->run) {
        return NAN;
    }
    if (quantity == VAHYDRO_FLOW_TIME) {
        return gubser->rho;
    }
    vhi_flow_values values = values_at(gubser, gubser->rho);
    values.temperature /= VAHYDRO_HBARC;
    values.energy /= VAHYDRO_HBARC;
    return vhi_flow_observe(gubser->run, gubser->rho - gubser->run->setup.origin, values, quantity);
}

static double sinh_rho(double q, double tau, double r_squared)
{
    return (q * q * (tau * tau - r_squared) - 1) / (2 * q * tau);
}

double vahydro_gubser_rho(double q, double tau, double r)
{
    const bool valid = q > 0 && tau > 0 && r >= 0 && isfinite(q + tau + r);
    return valid ? asinh(sinh_rho(q, tau, r * r)) : NAN;
}

static vahydro_status check_map(vahydro_gubser *gubser, double q, double tau)
{
    VHI_TRY(check_started(gubser));
    const vahydro_medium *medium = &gubser->run->setup.medium;
    if (medium->shear.kind != LAW_CONSTANT && medium->shear.parameter[0] != INFINITY) {
        return vhi_fail(&gubser->message, VAHYDRO_ERR_UNSUPPORTED,
                        "Gubser flow maps to (tau, x, y) only for a constant eta/s");
    }
    const bool refused = vhi_require_positive(&gubser->message, "q", q) ||
                         vhi_require_positive(&gubser->message, "tau", tau);
    return refused ? VAHYDRO_ERR_DOMAIN : VAHYDRO_OK;
}

/* rho falls with the radius, so the nearest and the farthest point bound it. */
static vahydro_status solve_for_points(vahydro_gubser *gubser, double q, double tau, size_t count,
                                       const double *x, const double *y)
{
    VHI_NEED_NAMED(gubser, x && y, "x or y");
    double nearest = INFINITY;
    double farthest = 0;
    for (size_t i = 0; i < count; i++) {
        const double r_squared = x[i] * x[i] + y[i] * y[i];
        if (!isfinite(r_squared)) {
            return vhi_fail(&gubser->message, VAHYDRO_ERR_DOMAIN, "point %zu is not finite", i);
        }
        nearest = fmin(nearest, r_squared);
        farthest = fmax(farthest, r_squared);
    }
    const double earliest = asinh(sinh_rho(q, tau, farthest));
    if (!(earliest >= gubser->run->setup.origin)) {
        return vhi_fail(&gubser->message, VAHYDRO_ERR_DOMAIN,
                        "r = %g fm at tau = %g fm has rho = %g, before the start at %g",
                        sqrt(farthest), tau, earliest, gubser->run->setup.origin);
    }
    return solve_to(gubser, asinh(sinh_rho(q, tau, nearest)));
}

static void put(double *array, size_t i, double value)
{
    if (array) {
        array[i] = value;
    }
}

vahydro_status vahydro_gubser_map(vahydro_gubser *gubser, double q, double tau, size_t count,
                                  const double *x, const double *y, double *energy, double *ux,
                                  double *uy, double *pl_over_e, double *n_over_neq)
{
    VHI_TRY(check_map(gubser, q, tau));
    if (count > 0) {
        VHI_TRY(solve_for_points(gubser, q, tau, count, x, y));
    }
    for (size_t i = 0; i < count; i++) {
        const double s = sinh_rho(q, tau, x[i] * x[i] + y[i] * y[i]);
        const double u_over_r = q / sqrt(1 + s * s); /* u^r = q r/cosh rho */
        const double u[] = {u_over_r * x[i], u_over_r * y[i]};
        const vhi_flow_values values = values_at(gubser, asinh(s));
        put(energy, i, values.energy / (tau * tau * tau * tau));
        put(ux, i, u[0]);
        put(uy, i, u[1]);
        put(pl_over_e, i, values.pl_over_e);
        put(n_over_neq, i, values.n_over_neq);
    }
    return VAHYDRO_OK;
}
