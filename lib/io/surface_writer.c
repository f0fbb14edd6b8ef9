/* Freeze-out surfaces in the format of iS3D. */
#include "cell/shear.h"
#include "integrals/array_form.h"
#include "io/writer.h"

#include <string.h>

enum { SURFACE_COLUMNS = 20, SURFACE_DIGITS = 9 };

vahydro_status vahydro_writer_open_surface(vahydro_writer *writer, const char *path)
{
    if (!writer || !path) {
        return vhi_writer_missing(writer, "path");
    }
    if (writer->surface) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "a surface is already open");
    }
    writer->surface = vhi_sink_open(path, &writer->message);
    return writer->surface ? VAHYDRO_OK : VAHYDRO_ERR_FILE;
}

/* iS3D counts energies in 1/fm. Returns whether every value is finite. */
static bool surface_row(const vahydro_surface_element *element, double row[SURFACE_COLUMNS])
{
    const double *shear = element->shear;
    const double in_gev[] = {element->energy, element->temperature, element->pressure,
                             shear[X_X],      shear[X_Y],           shear[X_ETA],
                             shear[Y_Y],      shear[Y_ETA],         element->bulk};
    memcpy(row, element->position, sizeof element->position);
    memcpy(row + 4, element->dsigma, sizeof element->dsigma);
    memcpy(row + 8, element->u + 1, 3 * sizeof *row);
    for (size_t i = 0; i < sizeof in_gev / sizeof *in_gev; i++) {
        row[11 + i] = in_gev[i] * (1 / VAHYDRO_HBARC);
    }
    return vhi_all_finite(row, SURFACE_COLUMNS * sizeof *row);
}

static vahydro_status no_surface(vahydro_writer *writer)
{
    return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "no surface is open");
}

vahydro_status vahydro_writer_add_surface(vahydro_writer *writer, size_t count,
                                          const vahydro_surface_element *elements)
{
    if (!writer || (count > 0 && !elements)) {
        return vhi_writer_missing(writer, "elements");
    }
    if (!writer->surface) {
        return no_surface(writer);
    }
    for (size_t i = 0; i < count; i++) {
        double row[SURFACE_COLUMNS];
        if (!surface_row(&elements[i], row)) {
            vhi_sink_discard(writer->surface);
            writer->surface = NULL;
            return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN,
                            "element %zu is not finite, so the surface was discarded", i);
        }
        vhi_sink_row(writer->surface, SURFACE_DIGITS, SURFACE_COLUMNS, row);
    }
    return vhi_sink_status(writer->surface, &writer->message);
}

vahydro_status vahydro_writer_close_surface(vahydro_writer *writer)
{
    if (!writer) {
        return VAHYDRO_ERR_NULL;
    }
    vhi_sink *sink = writer->surface;
    writer->surface = NULL;
    return sink ? vhi_sink_close(sink, &writer->message) : no_surface(writer);
}
