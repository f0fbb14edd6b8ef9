/* A collision of two lead nuclei, whose centres pass 8 fm apart, to its hadrons. */
#include <stdio.h>
#include <vahydro/vahydro.h>

int main(void)
{
    vahydro_simulation *s = vahydro_simulation_create();
    vahydro_simulation_set(s, "eos", "qcd");
    vahydro_simulation_set(s, "b", "8");
    vahydro_simulation_set(s, "hadrons", "yes");
    int failed = vahydro_simulation_run(s, "glauber") < 0;
    printf("dNch_deta %.12g %s\n", vahydro_simulation_observe(s, "dNch_deta"),
           failed ? vahydro_simulation_message(s) : vahydro_simulation_warning(s, 0));
    vahydro_simulation_free(s);
    return failed;
}
