/* The libFuzzer harness of `make fuzz-lists`. Any bytes are read as a hadron list, or as one of
 * SMASH's two files. A list that is accepted must decay, and its gas must be safe to use. */
#include "hadrons/decays.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);

static void use_hadron_list(const vahydro_hadron_list *list)
{
    vhi_decays *decays = vhi_decays_create(list);
    vhi_random random = {1};
    for (int i = 0; i < list->count; i++) {
        vhi_product products[VAHYDRO_MAX_PRODUCTS];
        double left = list->species[i].mass;
        int count = vhi_decay(decays, i, (double[]){left, 0, 0, 0}, &random, products, NULL);
        while (count-- > 0) {
            left -= products[count].p[0];
        }
        if (!(fabs(left) < 1e-9)) {
            abort();
        }
    }
    vhi_decays_free(decays);
    vahydro_medium *medium = vahydro_medium_create();
    if (vahydro_medium_set_qcd(medium, list) == VAHYDRO_OK &&
        !(vahydro_medium_energy(medium, 0.15) > 0)) {
        abort();
    }
    vahydro_medium_free(medium);
}

static void save(const char *path, const void *bytes, size_t count)
{
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(bytes, 1, count, file) != count || fclose(file) != 0) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    static const char path[] = "fuzz-list.dat";
    static const char *const texts[2][2] = {
        {"fuzz-particles.txt", "π 0.138 0 - 111 211\nρ 0.776 1e-6 - 113 213\nω 0.783 1e-6 - 223\n"
                               "K 0.494 0 - 311 321\nφ 1.019 1e-6 - 333\nN 0.938 0 + 2112 2212\n"
                               "Δ 1.232 1e-6 + 1114 2114 2214 2224\nΛ 1.116 0 + 3122\n"
                               "Σ 1.189 1e-6 + 3112 3212 3222\ne⁻ 0 0 + 11\nγ 0 0 + 22\n"
                               "N(2220) 2.25 0.4 + 19922119 19922219\n"},
        {"fuzz-decaymodes.txt", "ρ\n1 1 π π\nω\n1 1 π ρ\nφ\n1 1 K K̅\nΔ\n1 1 N π\n"
                                "N(2220)\n1 5 Δ ρ π\n"}};
    static vahydro_hadron_list *list;
    for (int i = 0; i < 2 && !list; i++) {
        save(texts[i][0], texts[i][1], strlen(texts[i][1]));
    }
    save(path, bytes, count);
    list = list ? list : vahydro_hadron_list_create();
    const char *const pairs[3][2] = {{path, NULL}, {path, texts[1][0]}, {texts[0][0], path}};
    const char *const *pair = pairs[count % 3];
    if (vahydro_hadron_list_read(list, pair[0], pair[1]) >= VAHYDRO_OK) {
        use_hadron_list(list);
    }
    return 0;
}
