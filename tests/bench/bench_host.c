/* The array calls of a host code. */
#include "bench/timing.h"
#include "support/random.h"

#include <vahydro/vahydro.h>

enum { CELLS = 1024, REPEATS = 100 };

typedef struct arrays {
    vahydro_host *host;
    int call;
    double state[CELLS][6], conserved[CELLS][6], gradient[CELLS][12];
    double first[CELLS][6], second[CELLS][10];
} arrays;

static void work(void *data)
{
    arrays *a = data;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        switch (a->call) {
        case 0: vahydro_host_recover(a->host, 1, CELLS, a->conserved[0], a->first[0]); break;
        case 1:
            vahydro_host_flux(a->host, VAHYDRO_AXIS_X, 1, CELLS, a->state[0], a->first[0],
                              a->second[0]);
            break;
        case 2:
            vahydro_host_sources(a->host, 1, CELLS, a->state[0], a->gradient[0], a->first[0],
                                 a->second[0]);
            break;
        default:
            vahydro_host_rates(a->host, 1, CELLS, a->state[0], a->gradient[0], a->first[0]);
            break;
        }
    }
}

int main(void)
{
    static arrays a;
    static const double low[6] = {1, -1, -1, 0.05, -0.1, -0.1};
    static const double high[6] = {50, 1, 1, 0.4, 0.1, 0.1};
    uint64_t seed = 1;
    for (int i = 0; i < CELLS; i++) {
        for (int k = 0; k < 12; k++) {
            a.state[i][k % 6] = random_uniform(&seed, low[k % 6], high[k % 6]);
            a.gradient[i][k] = random_uniform(&seed, -0.2, 0.2);
        }
    }
    a.host = vahydro_host_create();
    vahydro_host_conserve(a.host, 1, CELLS, a.state[0], a.conserved[0]);
    const char *const names[] = {"vahydro_host_recover, per cell",
                                 "vahydro_host_flux with speeds, per cell",
                                 "vahydro_host_sources, per cell", "vahydro_host_rates, per cell"};
    for (a.call = 0; a.call < 4; a.call++) {
        report(names[a.call], 1e9 * best_seconds(work, &a, 9) / (CELLS * REPEATS), "ns");
    }
    vahydro_host_free(a.host);
    return 0;
}
