#include "flows/history.h"

#include "core/pile.h"
#include "flows/massless.h"

#include <stdlib.h>

/* Six Chebyshev points in [0, 1] fix a polynomial of the integrator's highest order. */
enum { NODES = 6 };
static const double nodes[NODES] = {0, 0.0955, 0.3455, 0.6545, 0.9045, 1};

enum { LOG_T, LONG_RATIO, TRANS_RATIO, NUMBER, CURVES };

typedef struct history_step {
    double begin, end;
    double newton[CURVES][NODES]; /* divided differences */
} history_step;

void vhi_history_clear(vhi_history *history)
{
    free(history->steps);
    *history = (vhi_history){0};
}

static void divide_differences(double *value)
{
    for (int order = 1; order < NODES; order++) {
        for (int k = NODES - 1; k >= order; k--) {
            value[k] = (value[k] - value[k - 1]) / (nodes[k] - nodes[k - order]);
        }
    }
}

static double evaluate(const double *newton, double x)
{
    double sum = newton[NODES - 1];
    for (int k = NODES - 2; k >= 0; k--) {
        sum = newton[k] + (x - nodes[k]) * sum;
    }
    return sum;
}

static history_step record_step(vhi_flow_run *run, double begin)
{
    history_step step = {.begin = begin, .end = vhi_ode_time(run->ode)};
    for (int k = 0; k < NODES; k++) {
        const vhi_flow_values at = vhi_flow_within_step(run, begin + nodes[k] * (step.end - begin));
        step.newton[LOG_T][k] = log(at.temperature / run->setup.temperature);
        step.newton[LONG_RATIO][k] = at.pl_over_e;
        step.newton[TRANS_RATIO][k] = at.pt_over_e;
        step.newton[NUMBER][k] = at.n_over_neq;
    }
    for (int curve = 0; curve < CURVES; curve++) {
        divide_differences(step.newton[curve]);
    }
    return step;
}

vahydro_status vhi_history_extend(vhi_history *history, vhi_flow_run *run, double t)
{
    while (vhi_ode_time(run->ode) < t) {
        if (!VHI_RESERVE(history->steps, history->capacity, history->count + 1)) {
            return VAHYDRO_ERR_MEMORY;
        }
        const double begin = vhi_ode_time(run->ode);
        if (vhi_ode_step(run->ode, run->setup.last_t) == VHI_ODE_FAILED) {
            return VAHYDRO_ERR_SOLVER;
        }
        history->steps[history->count++] = record_step(run, begin);
    }
    return VAHYDRO_OK;
}

vhi_flow_values vhi_history_values(const vhi_history *history, const vhi_flow_run *run, double t)
{
    if (t <= 0 || history->count == 0) {
        return run->first;
    }
    const history_step *step = history->steps;
    for (size_t left = history->count; left > 1; left -= left / 2) {
        step += step[left / 2].begin < t ? left / 2 : 0;
    }
    const double x = (t - step->begin) / (step->end - step->begin);
    return massless_values(
        &run->setup, evaluate(step->newton[LOG_T], x), evaluate(step->newton[LONG_RATIO], x),
        evaluate(step->newton[TRANS_RATIO], x), evaluate(step->newton[NUMBER], x));
}
