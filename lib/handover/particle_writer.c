/* Samples of particles for the afterburners SMASH and UrQMD. */
#include "hadrons/tally.h"
#include "handover/handover.h"

#include <stdio.h>
#include <vahydro/handover.h>

/* SMASH wants E^2 - p^2 to 1e-6 GeV^2, at any rapidity. */
enum { DIGITS = 15 };

/* The time (fm) that parts the particles of one element or one decay. */
#define HEAD_START 0.01

vahydro_status vahydro_writer_open_particles(vahydro_writer *writer, const char *path,
                                             vahydro_particle_format format)
{
    VHI_NEED_NAMED(writer, path, "path");
    VHI_TRY(vhi_require_range(&writer->message, "the format", format, 0, VAHYDRO_PARTICLES_URQMD));
    VHI_TRY(vhi_handover_open(writer, path, true, (int)format));
    if (format == VAHYDRO_PARTICLES_SMASH) {
        vhi_sink_put(writer->surface,
                     "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge\n"
                     "# Units: fm fm fm fm GeV GeV GeV GeV GeV none none e\n# libvahydro ");
        vhi_sink_put(writer->surface, vahydro_version());
        vhi_sink_put(writer->surface, "\n"); /* SMASH has three lines, and readers skip as many */
    }
    return VAHYDRO_OK;
}

static void put_particle(vhi_sink *sink, bool for_smash, size_t number,
                         const vahydro_particle *particle)
{
    double row[12];
    size_t count = 0;
    if (!for_smash) {
        row[count++] = particle->id;
    }
    const double *p = particle->momentum;
    const double energy = fmax(p[0], sqrt(p[1] * p[1] + p[2] * p[2] + p[3] * p[3]));
    for (int mu = 0; mu < 4; mu++) {
        row[count++] = particle->position[mu] + HEAD_START * p[mu] / energy;
    }
    if (for_smash) {
        row[count++] = particle->mass;
    }
    for (int mu = 0; mu < 4; mu++) {
        row[count++] = p[mu];
    }
    if (for_smash) {
        row[count++] = particle->id;
        row[count++] = (double)number;
        row[count++] = particle->charge;
    }
    vhi_sink_row(sink, DIGITS, count, row);
}

vahydro_status vahydro_writer_add_particles(vahydro_writer *writer, size_t count,
                                            const vahydro_particle *particles)
{
    VHI_NEED(writer);
    vhi_handover *file = &writer->handover;
    VHI_TRY(vhi_require_particles(&writer->message, count, particles));
    VHI_TRY(vhi_handover_require(writer, true));
    const bool for_smash = file->format == VAHYDRO_PARTICLES_SMASH;
    char line[80] = "";
    if (for_smash) {
        snprintf(line, sizeof line, "# event %zu out %zu\n", file->count, count);
    } else if (count > 0) {
        snprintf(line, sizeof line, "# %zu\n", count);
    }
    vhi_sink_put(writer->surface, line);
    for (size_t i = 0; i < count; i++) {
        put_particle(writer->surface, for_smash, i, &particles[i]);
    }
    if (for_smash) {
        snprintf(line, sizeof line, "# event %zu end 0 impact 0.000\n", file->count);
        vhi_sink_put(writer->surface, line);
    }
    file->count++;
    return vhi_sink_status(writer->surface, &writer->message);
}

vahydro_status vahydro_writer_close_particles(vahydro_writer *writer)
{
    return vhi_handover_close(writer, true);
}
