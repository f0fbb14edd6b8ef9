/* Bjorken flow at eta/s = 1/(4 pi), from tau = 0.25 fm, T = 0.6 GeV and xi = 0. */
#include <stdio.h>
#include <vahydro/vahydro.h>

int main(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_bjorken *flow = vahydro_bjorken_create();
    vahydro_medium_set_eta_s(medium, 0.0795775);
    vahydro_bjorken_set_medium(flow, medium);
    vahydro_status status = vahydro_bjorken_start(flow, 0.25, 0.6, 0);

    printf("# tau T PL_over_PT\n");
    for (int tau = 1; tau <= 10 && status >= 0; tau++) {
        status = vahydro_bjorken_advance(flow, tau);
        printf("%2d %.6f %.6f\n", tau, vahydro_bjorken_observe(flow, VAHYDRO_FLOW_TEMPERATURE),
               vahydro_bjorken_observe(flow, VAHYDRO_FLOW_PL_OVER_PT));
    }
    vahydro_bjorken_free(flow);
    vahydro_medium_free(medium);
    return status < 0;
}
