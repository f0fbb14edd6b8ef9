#include "io/nucleus.h"

#include "core/constants.h"
#include "text/decimal.h"
#include "text/system_error.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <vahydro/io.h>

enum { NUCLEONS, RADIUS, SKIN, BEND, BETA2, GAMMA, BETA3, BETA4, PARAMETERS };
enum { LARGEST_FILE = 1 << 30 };

static const struct {
    const char *name;
    double least, most;
} parameters[PARAMETERS] = {{"A", 2, VHI_MOST_NUCLEONS},
                            {"R", 0.5, 15},
                            {"a", 0.05, 2},
                            {"w", -1, 0},
                            {"beta2", -1, 1},
                            {"gamma", -VHI_PI, VHI_PI},
                            {"beta3", -0.5, 0.5},
                            {"beta4", -0.5, 0.5}};

const char *vhi_nucleus_path(const char *description)
{
    const char *key = strstr(description, "file=");
    return key ? key + strlen("file=") : NULL;
}

/* Moves past "NAME=VALUE,". */
static vahydro_status take_parameter(const char **text, const vhi_powers *powers, double *values,
                                     vhi_message *message)
{
    const size_t length = strcspn(*text, "=, ");
    int i = 0;
    while (i < PARAMETERS && !(strlen(parameters[i].name) == length &&
                               strncmp(*text, parameters[i].name, length) == 0)) {
        i++;
    }
    const char *rest = *text + length + strspn(*text + length, " ");
    if (i == PARAMETERS || *rest != '=' || !isnan(values[i])) {
        return vhi_fail(
            message, VAHYDRO_ERR_DOMAIN,
            "'%.*s' is %s; a nucleus is one of " VHI_NUCLIDE_NAMES
            ", or A=N,R=FM,a=FM with any of w, beta2, gamma, beta3 and beta4, or A=N,file=PATH",
            (int)(length < 40 ? length : 40), *text,
            i < PARAMETERS && *rest == '=' ? "given twice" : "not known");
    }
    rest = vhi_scan_number(powers, rest + 1 + strspn(rest + 1, " "), &values[i]);
    if (!rest || (*rest && !strchr(", ", *rest))) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "%s of the nucleus is no number",
                        parameters[i].name);
    }
    *text = rest + strspn(rest, ", ");
    return vhi_require_range(message, i == GAMMA ? "gamma, in radians," : parameters[i].name,
                             values[i], parameters[i].least, parameters[i].most);
}

vahydro_status vhi_nucleus_parse(const char *description, vhi_nuclide *nuclide,
                                 vhi_message *message)
{
    if (vhi_nuclide_named(description)) {
        *nuclide = *vhi_nuclide_named(description);
        return VAHYDRO_OK;
    }
    vhi_powers powers;
    vhi_powers_fill(&powers);
    double v[PARAMETERS] = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    const char *path = vhi_nucleus_path(description);
    int given = 0;
    for (const char *text = description; *text && strncmp(text, "file=", strlen("file=")) != 0;
         given++) {
        VHI_TRY(take_parameter(&text, &powers, v, message));
    }
    if (v[NUCLEONS] != floor(v[NUCLEONS]) || (path ? given > 1 : isnan(v[RADIUS] + v[SKIN]))) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "a nucleus needs a whole A, and then either R and a, or only file=PATH");
    }
    for (int i = 0; i < PARAMETERS; i++) {
        v[i] = isnan(v[i]) ? 0 : v[i];
    }
    *nuclide = (vhi_nuclide){(int)v[NUCLEONS], v[RADIUS], v[SKIN],  v[BEND],
                             v[BETA2],         v[GAMMA],  v[BETA3], .beta4 = v[BETA4]};
    return VAHYDRO_OK;
}

/* A record has three floats for each nucleon, or four of which the last is not used. A partial one
 * at the end, as published files have, is left out. */
static vahydro_status take_records(vahydro_generator *generator, vahydro_side side, size_t nucleons,
                                   size_t width, size_t count, const float *floats,
                                   double *positions)
{
    const size_t places = count / (width * nucleons) * nucleons;
    for (size_t i = 0; i < 3 * places; i++) {
        positions[i] = floats[i / 3 * width + i % 3];
    }
    return places > 0 ? vahydro_generator_set_configurations(generator, side, nucleons, 3 * places,
                                                             positions)
                      : vhi_fail(&generator->message, VAHYDRO_ERR_DOMAIN,
                                 "it is shorter than one nucleus");
}

static vahydro_status take_floats(vahydro_generator *generator, vahydro_side side, size_t nucleons,
                                  size_t count, const float *floats, double *positions)
{
    if (count > 1 && memcmp((const char *)floats, "\x89HDF", 4) == 0) {
        return vhi_fail(&generator->message, VAHYDRO_ERR_DOMAIN,
                        "only a program that was built with HDF5 reads such a file; give its array "
                        "to vahydro_generator_set_configurations");
    }
    const vhi_message before = generator->message;
    const vahydro_status status =
        take_records(generator, side, nucleons, 3, count, floats, positions);
    const vhi_message cause = generator->message;
    const bool has_four =
        status == VAHYDRO_ERR_DOMAIN &&
        take_records(generator, side, nucleons, 4, count, floats, positions) == VAHYDRO_OK;
    generator->message = has_four ? before : cause;
    return has_four ? VAHYDRO_OK : status;
}

static vahydro_status read_file(vahydro_generator *generator, vahydro_side side, size_t nucleons,
                                const char *path)
{
    vhi_message *message = &generator->message;
    struct stat about;
    const int error = stat(path, &about) != 0        ? errno
                      : !S_ISREG(about.st_mode)      ? EINVAL
                      : about.st_size > LARGEST_FILE ? EFBIG
                                                     : 0;
    FILE *file = error ? NULL : fopen(path, "rb");
    if (!file) {
        return vhi_system_error(message, "read", path, error ? error : errno);
    }
    const size_t count = (size_t)about.st_size / sizeof(float);
    float *floats = calloc(count + 1, sizeof *floats);
    double *positions = calloc(count + 1, sizeof *positions);
    vahydro_status status = !floats || !positions ? vhi_system_error(message, "read", path, ENOMEM)
                            : fread(floats, sizeof *floats, count, file) != count
                                ? vhi_system_error(message, "read", path, EIO)
                                : take_floats(generator, side, nucleons, count, floats, positions);
    if (status == VAHYDRO_ERR_DOMAIN) {
        status = vhi_fail(message, VAHYDRO_ERR_FORMAT, "%.250s: %.250s", path, message->text);
    }
    free(positions);
    free(floats);
    fclose(file);
    return status;
}

vahydro_status vahydro_generator_set_nucleus(vahydro_generator *generator, vahydro_side side,
                                             const char *description)
{
    VHI_NEED_NAMED(generator, description, "the description");
    vhi_nuclide nuclide;
    VHI_TRY(vhi_nucleus_parse(description, &nuclide, &generator->message));
    const char *path = vhi_nucleus_path(description);
    return path ? read_file(generator, side, (size_t)nuclide.nucleons, path)
                : vhi_generator_set_nuclide(generator, side, &nuclide);
}
