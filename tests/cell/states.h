/* Random cells for the tests of the host's calls. */
#ifndef TESTS_CELL_STATES_H
#define TESTS_CELL_STATES_H

#include "support/harness.h"

enum { STATE = 7, TENSOR = 10 };

static inline vahydro_host *make_host(int matching)
{
    vahydro_host *host = vahydro_host_create();
    assert_ok(vahydro_host_set_matching(host, (vahydro_matching)matching));
    return host;
}

/* Well inside the limiter's region, with |u^x|, |u^y| below `flow`. */
static inline void mild_state(uint64_t *seed, double flow, double state[STATE])
{
    state[0] = random_log_uniform(seed, 0.1, 100);
    state[1] = random_uniform(seed, -flow, flow);
    state[2] = random_uniform(seed, -flow, flow);
    state[3] = random_uniform(seed, 0.08, 0.28) + (random_uniform(seed, 0, 1) < 0.3 ? 0.3 : 0);
    state[4] = random_uniform(seed, -0.08, 0.08);
    state[5] = random_uniform(seed, -0.08, 0.08);
    state[6] =
        vahydro_n_over_neq(vahydro_xi_from_pl_over_e(state[3] * random_uniform(seed, 0.9, 1.1)));
}

/* Anywhere in the limiter's region, and often on its edge. */
static inline void wild_state(const vahydro_host *host, uint64_t *seed, double state[STATE])
{
    const double flow = random_log_uniform(seed, 1e-6, 20);
    const double angle = random_uniform(seed, 0, 7);
    const double extreme = random_log_uniform(seed, 1e-8, 1);
    const double pick = random_uniform(seed, -1, 2);
    state[0] = random_log_uniform(seed, 1e-8, 1e8);
    state[1] = flow * cos(angle);
    state[2] = flow * sin(angle);
    state[3] = pick < 0 ? extreme : pick > 1 ? 1 - extreme : pick;
    state[4] = random_uniform(seed, -0.4, 0.4);
    state[5] = random_uniform(seed, -0.4, 0.4);
    state[6] = random_uniform(seed, 0.01, 1.2);
    ck_assert_int_ge(vahydro_host_limit(host, 1, state, state), VAHYDRO_OK);
}

#endif
