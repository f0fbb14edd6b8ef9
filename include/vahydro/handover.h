/* Files for the field's other programs: freeze-out surfaces, and particles (doc/hadrons.md).
 *
 * A writer has one such file open at a time.
 */
#ifndef VAHYDRO_HANDOVER_H
#define VAHYDRO_HANDOVER_H

#include <vahydro/io.h>
#include <vahydro/observables.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The sampler that a surface is written for. */
typedef enum vahydro_surface_format {
    VAHYDRO_SURFACE_IS3D = 0,   /* iS3D's mode 1: 20 columns of text */
    VAHYDRO_SURFACE_ISS = 1,    /* iSS: 34 floats a row, as MUSIC writes them */
    VAHYDRO_SURFACE_FRZOUT = 2, /* frzout: 16 doubles a row, as osu-hydro writes them; (2+1)d */
    VAHYDRO_SURFACE_SMASH = 3   /* smash-hadron-sampler: 27 columns of text */
} vahydro_surface_format;

/* The afterburner that particles are written for. */
typedef enum vahydro_particle_format {
    VAHYDRO_PARTICLES_SMASH = 0, /* SMASH's list modus: OSCAR2013 */
    VAHYDRO_PARTICLES_URQMD = 1  /* urqmd-afterburner */
} vahydro_particle_format;

/* Like vahydro_reader_open(), for a surface that may be binary. The temperature (GeV) is for a file
 * of frzout, which has none; with 0 such a file is refused. */
vahydro_status vahydro_reader_open_surface(vahydro_reader *reader, const char *path,
                                           double temperature);

/* Reads up to count more elements from the open file: a surface in any of the formats above, or in
 * MUSIC's text. `rows` receives their number. When that is below count, or the call fails, the file
 * has been closed. The files of frzout and SMASH get their e and P from the reader's medium. */
vahydro_status vahydro_reader_read_surface(vahydro_reader *reader, size_t count,
                                           vahydro_surface_element *elements, size_t *rows);

/* The format in which the last element was read; MUSIC's text counts as VAHYDRO_SURFACE_ISS. */
vahydro_surface_format vahydro_reader_surface_format(const vahydro_reader *reader);

/* Like vahydro_writer_open_surface(), for any sampler. `dimensions` is 2 for a boost-invariant
 * surface, and else 3. Closing a surface for iSS also writes the file music_input that it needs
 * beside it, unless there is one. */
vahydro_status vahydro_writer_open_surface_as(vahydro_writer *writer, const char *path,
                                              vahydro_surface_format format, int dimensions);

/* The SMASH sampler knows no boost invariance, so it gets copies of such a surface that cover
 * |eta| < limit. The limit is from 0.01 to 10, and 2 by default. No surface may be open. */
vahydro_status vahydro_writer_set_surface_rapidity(vahydro_writer *writer, double limit);

/* Like vahydro_writer_pack_slices(), for count elements of a three-dimensional surface. */
vahydro_status vahydro_writer_pack_surface(vahydro_writer *writer, vahydro_surface_format format,
                                           size_t count, const vahydro_surface_element *elements,
                                           size_t room, void *pack, size_t *size);

/* Appends such a pack to the open surface, which must be three-dimensional and in its format. */
vahydro_status vahydro_writer_add_packed_surface(vahydro_writer *writer, size_t size,
                                                 const void *pack);

/* Begins a file of particles. */
vahydro_status vahydro_writer_open_particles(vahydro_writer *writer, const char *path,
                                             vahydro_particle_format format);

/* Appends one sample of count particles. Each is written 0.01 fm further in time along its path,
 * because afterburners cannot have several at one point. UrQMD is given no empty sample. */
vahydro_status vahydro_writer_add_particles(vahydro_writer *writer, size_t count,
                                            const vahydro_particle *particles);

/* Completes the open file of particles. If any part could not be written, it is discarded. */
vahydro_status vahydro_writer_close_particles(vahydro_writer *writer);

#ifdef __cplusplus
}
#endif

#endif
