/* Freeze-out surfaces for other samplers. */
#include "hadrons/outline.h"
#include "handover/handover.h"
#include "handover/surface_rows.h"
#include "integrals/array_form.h"
#include "io/pack.h"

#include <float.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum { DIGITS = 9, BOOSTED_DIGITS = 15 };

static vahydro_status check_format(vahydro_writer *writer, vahydro_surface_format format,
                                   int dimensions)
{
    VHI_TRY(vhi_require_range(&writer->message, "the format", format, 0, VAHYDRO_SURFACE_SMASH));
    VHI_TRY(vhi_require_range(&writer->message, "dimensions", dimensions, 2, 3));
    if (format == VAHYDRO_SURFACE_FRZOUT && dimensions == 3) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_UNSUPPORTED,
                        "the file for frzout holds only boost-invariant surfaces");
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_writer_open_surface_as(vahydro_writer *writer, const char *path,
                                              vahydro_surface_format format, int dimensions)
{
    VHI_NEED_NAMED(writer, path, "path");
    VHI_TRY(check_format(writer, format, dimensions));
    VHI_TRY(vhi_handover_open(writer, path, false, (int)format));
    writer->handover.dimensions = dimensions;
    return VAHYDRO_OK;
}

/* iS3D's columns are the same in two dimensions and three. */
vahydro_status vahydro_writer_open_surface(vahydro_writer *writer, const char *path)
{
    return vahydro_writer_open_surface_as(writer, path, VAHYDRO_SURFACE_IS3D, 3);
}

vahydro_status vahydro_writer_set_surface_rapidity(vahydro_writer *writer, double limit)
{
    VHI_NEED(writer);
    if (writer->surface && !writer->handover.of_particles) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER,
                        "the limit of rapidity must be set before the surface is opened");
    }
    VHI_TRY(vhi_require_range(&writer->message, "the limit of rapidity", limit, 0.01, 10));
    writer->handover.rapidity = limit;
    return VAHYDRO_OK;
}

/* Returns false, and writes nothing, if the row is not finite. */
static bool put_element(vhi_sink *sink, int format, const vahydro_surface_element *element)
{
    const vhi_surface_layout layout = vhi_surface_layout_of(format);
    double row[VHI_MOST_SURFACE_COLUMNS] = {0};
    layout.fill(element, row);
    if (!vhi_all_finite(row, sizeof row)) {
        return false;
    }
    if (layout.bytes == 0) {
        const int digits = format == VAHYDRO_SURFACE_SMASH ? BOOSTED_DIGITS : DIGITS;
        vhi_sink_row(sink, digits, layout.columns, row);
        return true;
    }
    float singles[VHI_MOST_SURFACE_COLUMNS];
    for (size_t i = 0; i < layout.columns; i++) {
        if (fabs(row[i]) > FLT_MAX) {
            return false;
        }
        singles[i] = (float)row[i];
    }
    const size_t size = layout.columns * layout.bytes;
    char *room = vhi_sink_room(sink);
    memcpy(room, layout.bytes == sizeof(float) ? (const void *)singles : row, size);
    vhi_sink_keep(sink, room + size);
    return true;
}

/* Copies of a boost-invariant element, at most one unit of eta apart. Their places move on by the
 * golden ratio from one element to the next, so that the whole surface is even in eta. */
static bool put_copies(const vahydro_writer *writer, const vahydro_surface_element *element)
{
    const vhi_handover *file = &writer->handover;
    const double limit = file->rapidity > 0 ? file->rapidity : 2;
    const int copies = (int)ceil(2 * limit);
    const double width = 2 * limit / copies;
    const double offset = fmod(0.5 + 0.6180339887498949 * (double)file->count, 1);
    vahydro_surface_element copy = *element;
    for (int mu = 0; mu < 4; mu++) {
        copy.dsigma[mu] *= width;
    }
    bool finite = true;
    for (int k = 0; k < copies && finite; k++) {
        copy.position[3] = (k + offset) * width - limit;
        finite = put_element(writer->surface, file->format, &copy);
    }
    return finite;
}

vahydro_status vahydro_writer_add_surface(vahydro_writer *writer, size_t count,
                                          const vahydro_surface_element *elements)
{
    VHI_NEED_NAMED(writer, count == 0 || elements, "elements");
    vhi_handover *file = &writer->handover;
    VHI_TRY(vhi_handover_require(writer, false));
    const bool flat = file->dimensions == 2;
    for (size_t i = 0; i < count; i++, file->count++) {
        const vahydro_surface_element *element = &elements[i];
        const bool misplaced =
            flat && (!vhi_is_midrapidity(element->position[3]) || element->dsigma[3] != 0);
        if (misplaced || !(flat && file->format == VAHYDRO_SURFACE_SMASH
                               ? put_copies(writer, element)
                               : put_element(writer->surface, file->format, element))) {
            vhi_sink_discard(writer->surface);
            writer->surface = NULL;
            return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN,
                            "element %zu is not %s, so the surface was discarded", i,
                            misplaced ? "boost invariant" : "finite");
        }
    }
    return vhi_sink_status(writer->surface, &writer->message);
}

vahydro_status vahydro_writer_pack_surface(vahydro_writer *writer, vahydro_surface_format format,
                                           size_t count, const vahydro_surface_element *elements,
                                           size_t room, void *pack, size_t *size)
{
    VHI_NEED_NAMED(writer, (count == 0 || elements) && pack && size, "elements, pack or size");
    VHI_TRY(check_format(writer, format, 3));
    vhi_sink *sink = NULL;
    VHI_TRY(vhi_pack_begin(writer, count, room, pack, &sink));
    for (size_t i = 0; i < count; i++) {
        if (!put_element(sink, (int)format, &elements[i])) {
            vhi_sink_discard(sink);
            return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN, "element %zu is not finite", i);
        }
    }
    *size = vhi_pack_end(sink, (vhi_pack_head){.content = (int)format}, pack);
    return VAHYDRO_OK;
}

vahydro_status vahydro_writer_add_packed_surface(vahydro_writer *writer, size_t size,
                                                 const void *pack)
{
    vhi_pack_head head;
    VHI_TRY(vhi_pack_read(writer, size, pack, &head));
    VHI_TRY(vhi_handover_require(writer, false));
    if (head.content != writer->handover.format || writer->handover.dimensions != 3) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN,
                        "the pack does not hold a surface of the open one's format and dimensions");
    }
    return vhi_pack_append(writer, writer->surface, size, pack);
}

/* What iSS must know of the surface. The equation of state 91 makes it use SMASH's hadrons. */
static vahydro_status write_music_input(const char *surface, vhi_message *message)
{
    const char *slash = strrchr(surface, '/');
    char path[VHI_PATH_SIZE + 16];
    snprintf(path, sizeof path, "%.*smusic_input", slash ? (int)(slash + 1 - surface) : 0, surface);
    struct stat found;
    if (lstat(surface, &found) != 0 || !S_ISREG(found.st_mode) || lstat(path, &found) == 0) {
        return VAHYDRO_OK;
    }
    vhi_sink *sink = vhi_sink_open(path, message);
    if (!sink) {
        return VAHYDRO_ERR_FILE;
    }
    vhi_sink_put(sink, "freeze_surface_in_binary 1\nInclude_Bulk_Visc_Yes_1_No_0 1\n"
                       "Include_Rhob_Yes_1_No_0 0\nturn_on_baryon_diffusion 0\nEOS_to_use 91\n"
                       "EndOfData\n");
    return vhi_sink_close(sink, message);
}

vahydro_status vahydro_writer_close_surface(vahydro_writer *writer)
{
    VHI_TRY(vhi_handover_close(writer, false));
    return writer->handover.format == VAHYDRO_SURFACE_ISS
               ? write_music_input(writer->handover.path, &writer->message)
               : VAHYDRO_OK;
}
