#include "handover/handover.h"

#include <stdio.h>

vahydro_status vhi_handover_open(vahydro_writer *writer, const char *path, bool of_particles,
                                 int format)
{
    vhi_handover *file = &writer->handover;
    if (writer->surface) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "%s is already open",
                        file->of_particles ? "a file of particles" : "a surface");
    }
    file->of_particles = of_particles;
    file->format = format;
    file->count = 0;
    snprintf(file->path, sizeof file->path, "%s", path);
    writer->surface = vhi_sink_open(path, &writer->message);
    return writer->surface ? VAHYDRO_OK : VAHYDRO_ERR_FILE;
}

vahydro_status vhi_handover_require(vahydro_writer *writer, bool of_particles)
{
    VHI_NEED(writer);
    return writer->surface && writer->handover.of_particles == of_particles
               ? VAHYDRO_OK
               : vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "no %s is open",
                          of_particles ? "file of particles" : "surface");
}

vahydro_status vhi_handover_close(vahydro_writer *writer, bool of_particles)
{
    VHI_TRY(vhi_handover_require(writer, of_particles));
    vhi_sink *sink = writer->surface;
    writer->surface = NULL;
    return vhi_sink_close(sink, &writer->message);
}
