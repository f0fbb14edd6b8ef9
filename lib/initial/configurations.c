/* Nuclei whose nucleons' places come from nuclear theory. */
#include "initial/generator.h"

#include <stdlib.h>

static int rising(const void *left, const void *right)
{
    return (*(const float *)left > *(const float *)right) -
           (*(const float *)left < *(const float *)right);
}

/* Records of another length, cut into these, have centres that scatter like those of independent
 * nucleons: by their radius over the root of their number. */
static vahydro_status check(vhi_message *message, size_t nucleons, size_t count, const double *at)
{
    double squares = 0, centres = 0;
    for (size_t record = 0; record < count; record++) {
        double centre[3] = {0, 0, 0};
        for (size_t i = 0; i < 3 * nucleons; i++, at++) {
            if (!islessequal(fabs(*at), 100)) {
                return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                                "configuration %zu has %g for a position in fm", record + 1, *at);
            }
            squares += *at * *at / (double)(nucleons * count);
            centre[i % 3] += *at / (double)nucleons;
        }
        centres +=
            (centre[0] * centre[0] + centre[1] * centre[1] + centre[2] * centre[2]) / (double)count;
    }
    if (centres > 1e-3 * squares / (double)nucleons) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "taken as nuclei of A = %zu, the configurations are off centre by %.2g fm; "
                        "each must be centred, so is A wrong?",
                        nucleons, sqrt(centres));
    }
    const double usual = 0.8 * cbrt((double)nucleons) + 0.6;
    if (!(sqrt(squares) > 0.6 * usual && sqrt(squares) < 1.6 * usual)) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "the configurations have an rms radius of %.3g fm, where nuclei of A = %zu "
                        "have about %.2g fm",
                        sqrt(squares), nucleons, usual);
    }
    return VAHYDRO_OK;
}

/* Several small nuclei are centred together, and so could pass for a larger one. */
static vahydro_status check_parts(vhi_message *message, size_t nucleons, size_t count,
                                  const double *at)
{
    for (size_t part = 2; part <= nucleons / 2 && count > 1; part++) {
        bool is_centred = nucleons % part == 0;
        for (size_t record = 0; is_centred && record < count; record++) {
            double sum[3] = {0, 0, 0};
            for (size_t i = 0; i < 3 * part; i++) {
                sum[i % 3] += at[3 * nucleons * record + i];
            }
            is_centred = fabs(sum[0]) + fabs(sum[1]) + fabs(sum[2]) < 1e-3 * (double)part;
        }
        if (is_centred) {
            return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                            "the configurations seem to be of A = %zu, not %zu", part, nucleons);
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_generator_set_configurations(vahydro_generator *generator, vahydro_side side,
                                                    size_t nucleons, size_t count,
                                                    const double *positions)
{
    VHI_NEED_NAMED(generator, positions, "positions");
    vhi_message *message = &generator->message;
    VHI_TRY(vhi_require_range(message, "A", (double)nucleons, 2, VHI_MOST_NUCLEONS));
    if (count == 0 || count % (3 * nucleons) != 0) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "%zu numbers are not whole nuclei of A = %zu",
                        count, nucleons);
    }
    vhi_nuclide nuclide = {(int)nucleons, .configurations = count / (3 * nucleons)};
    VHI_TRY(check_parts(message, nucleons, nuclide.configurations, positions));
    VHI_TRY(check(message, nucleons, nuclide.configurations, positions));
    float *kept = nuclide.positions = malloc(count * sizeof *kept);
    if (!kept) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for the configurations");
    }
    const size_t radii = count / 3 < 100000 ? count / 3 : 100000;
    for (size_t i = 0; i < radii; i++) {
        kept[i] = (float)hypot(hypot(positions[3 * i], positions[3 * i + 1]), positions[3 * i + 2]);
    }
    qsort(kept, radii, sizeof *kept, rising);
    nuclide.radius = kept[radii * 99 / 100];
    for (size_t i = 0; i < count; i++) {
        kept[i] = (float)positions[i];
    }
    return vhi_generator_set_nuclide(generator, side, &nuclide);
}
