/* The share of the pi+ at 150 MeV that comes from decays, for the built-in list or a file. */
#include <stdio.h>
#include <stdlib.h>
#include <vahydro/vahydro.h>

int main(int argc, char **argv)
{
    vahydro_hadron_list *list = vahydro_hadron_list_create();
    if (!list || (argc > 1 && vahydro_hadron_list_read(list, argv[1], NULL) < 0)) {
        fprintf(stderr, "%s\n", vahydro_hadron_list_message(list));
        return 1;
    }
    size_t size = vahydro_hadron_list_size(list), pion = 0;
    double *before = calloc(size, sizeof *before), *after = calloc(size, sizeof *after);
    if (before && after && vahydro_hadron_list_find(list, 211, &pion) == VAHYDRO_OK &&
        vahydro_hadron_list_densities(list, 0.15, size, before) == VAHYDRO_OK &&
        vahydro_hadron_list_feed_down(list, size, before, after) == VAHYDRO_OK) {
        printf("from_decays %.2f\n", 1 - before[pion] / after[pion]);
    }
    free(before);
    free(after);
    vahydro_hadron_list_free(list);
}
