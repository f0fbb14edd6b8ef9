/* Text files: initial states in, field tables and freeze-out surfaces out (doc/formats.md).
 *
 * Numbers are converted with correct rounding, and the locale plays no part.
 */
#ifndef VAHYDRO_IO_H
#define VAHYDRO_IO_H

#include <vahydro/grid.h>
#include <vahydro/initial.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The newest version of field tables. The library reads all up to it, and writes the oldest that
 * can hold the content. */
#define VAHYDRO_TABLE_VERSION 2

/* The most bytes that a cell or a surface element takes in a pack. */
#define VAHYDRO_PACK_BYTES 640

/* Reads a file: open it, set what the file does not say, and read it. Settings last from one file
 * to the next. A message names the file, the line and the cause. */
typedef struct vahydro_reader vahydro_reader;

/* Writes files. Each is written as PATH.partial, and replaces PATH only once it is complete. A
 * PATH that is a device, a pipe or a symbolic link is written directly. */
typedef struct vahydro_writer vahydro_writer;

/* The formats of initial states. */
typedef enum vahydro_format {
    VAHYDRO_FORMAT_NONE = 0,          /* no file has been opened, or its content does not tell */
    VAHYDRO_FORMAT_TABLE = 1,         /* a field table, with named columns */
    VAHYDRO_FORMAT_TRENTO = 2,        /* a square matrix of the reduced thickness T_R */
    VAHYDRO_FORMAT_IPGLASMA = 3,      /* the 11, 18 or 19 columns that MUSIC reads */
    VAHYDRO_FORMAT_TMUNU = 4,         /* T^{mu nu} from IP-Glasma or KoMPoST */
    VAHYDRO_FORMAT_BLOCK_ENERGY = 5,  /* superMC's matrix or four columns, of e */
    VAHYDRO_FORMAT_BLOCK_ENTROPY = 6, /* the same, of the entropy density */
    VAHYDRO_FORMAT_MUSIC_GUBSER = 7,  /* the 12 columns of MUSIC's Gubser start */
    VAHYDRO_FORMAT_TRENTO3D = 8       /* T_R along eta, a row for each transverse cell */
} vahydro_format;

/* The settings of a reader that only some inputs need. */
typedef enum vahydro_reader_setting {
    VAHYDRO_READER_NORM = 0,        /* the norm, of the energy or of the entropy */
    VAHYDRO_READER_ANISOTROPY = 1,  /* xi, or P_L/P_T */
    VAHYDRO_READER_DEFAULT_TAU = 2, /* the default time */
    VAHYDRO_READER_DETA = 3         /* the distance between slices */
} vahydro_reader_setting;

/* The caller's source of a file's bytes. It puts up to `capacity` in the buffer, and returns their
 * number: 0 at the end, and a negative one if it fails. */
typedef int (*vahydro_byte_source)(void *buffer, int capacity, void *user_data);

/* A format's name, such as "block-energy"; "" for VAHYDRO_FORMAT_NONE and beyond the last. */
const char *vahydro_format_name(vahydro_format format);

/* A new reader, with the default medium, xi = 0, norm = 15 GeV, and no time or cell size. */
vahydro_reader *vahydro_reader_create(void);

/* Releases a reader and closes its file. */
void vahydro_reader_free(vahydro_reader *reader);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_reader_message(const vahydro_reader *reader);

/* The medium, which turns a temperature or an entropy density into e, and gives P(e). */
vahydro_status vahydro_reader_set_medium(vahydro_reader *reader, const vahydro_medium *medium);

/* Reads files in this format. VAHYDRO_FORMAT_NONE, the default, leaves it to their content. */
vahydro_status vahydro_reader_set_format(vahydro_reader *reader, vahydro_format format);

/* The time (fm), > 0, of a file that states none. A file that states another is refused. */
vahydro_status vahydro_reader_set_tau(vahydro_reader *reader, double tau);

/* The time (fm), > 0, if neither the file nor vahydro_reader_set_tau gives one. It does not apply
 * to another program's file that carries flow or stress. */
vahydro_status vahydro_reader_set_default_tau(vahydro_reader *reader, double tau);

/* The cell size (fm), > 0, of a file that implies none. A file that implies another is refused. */
vahydro_status vahydro_reader_set_spacing(vahydro_reader *reader, double spacing);

/* The same for the distance in eta between slices, > 0. */
vahydro_status vahydro_reader_set_deta(vahydro_reader *reader, double deta);

/* The first slice of a text file of trento3d lies at -eta_max, that program's setting of this name.
 * Without it the slices are centred on 0. */
vahydro_status vahydro_reader_set_eta_max(vahydro_reader *reader, double eta_max);

/* The anisotropy, > -1, that gives P_L/e where a file has none. */
vahydro_status vahydro_reader_set_xi(vahydro_reader *reader, double xi);

/* In place of xi, the ratio P_L/P_T > 0. */
vahydro_status vahydro_reader_set_pl_over_pt(vahydro_reader *reader, double pl_over_pt);

/* The factor (GeV), > 0, in e = norm T_R / tau. */
vahydro_status vahydro_reader_set_norm(vahydro_reader *reader, double norm);

/* In place of that, the factor, > 0, in the entropy density s = norm T_R / tau. */
vahydro_status vahydro_reader_set_entropy_norm(vahydro_reader *reader, double norm);

/* A factor, > 0, on the energy density and the stress of every state. It starts at 1. */
vahydro_status vahydro_reader_set_scale(vahydro_reader *reader, double scale);

/* A state with several slices in eta gives three-dimensional fields. With middle_only = 1 it gives
 * its middle slice, as boost-invariant fields. */
vahydro_status vahydro_reader_set_middle_slice(vahydro_reader *reader, int middle_only);

/* Keeps only so many slices of a three-dimensional state, from the index `first` on, and never
 * holds the others. 0 slices means all. A boost-invariant state is read as it is. */
vahydro_status vahydro_reader_set_slices(vahydro_reader *reader, size_t first, size_t slices);

/* Opens a file, which may be a pipe, and reads as far as its first row of numbers. */
vahydro_status vahydro_reader_open(vahydro_reader *reader, const char *path);

/* The same for bytes that the caller supplies, as from a compressed file. `name` stands in the
 * messages. user_data, which may be NULL, must last until the file is closed. */
vahydro_status vahydro_reader_open_stream(vahydro_reader *reader, const char *name,
                                          vahydro_byte_source source, void *user_data);

/* Steps through a file of many events: the first call selects the first event, and each later call
 * the next, whether or not the last could be read. The format, notes and time are then the event's.
 * `found` receives 1, or 0 at the end. The end, or a failure, closes the file. */
vahydro_status vahydro_reader_next_event(vahydro_reader *reader, int *found);

/* The format of the file last opened. */
vahydro_format vahydro_reader_format(const vahydro_reader *reader);

/* The value of "key = value" above the first row of the file last opened, or "" if there is none.
 * Letter case in the key does not matter. The text lasts until the next file is opened. */
const char *vahydro_reader_note(const vahydro_reader *reader, const char *key);

/* That value as a number; NaN if it is none. The keys b, npart, mult, e2 to e5 and seed identify an
 * event. */
double vahydro_reader_number(const vahydro_reader *reader, const char *key);

/* The time (fm) that the file last opened states; NaN if it states none. */
double vahydro_reader_tau(const vahydro_reader *reader);

/* Replaces the fields by the state in the open file, and closes it unless
 * vahydro_reader_next_event is stepping through it. Returns VAHYDRO_ADJUSTED if part of the file
 * was changed or left out, and the message says how much. If it fails, the fields stay as they
 * were. */
vahydro_status vahydro_reader_read_fields(vahydro_reader *reader, vahydro_fields *fields);

/* The same for a TRENTo event in memory: count = N N values of T_R (1/fm^2) with x running fastest,
 * and their integral over the plane, `mult`, or NaN if that is not known. An open file is closed.
 */
vahydro_status vahydro_reader_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                                const double *thickness, vahydro_fields *fields);

/* The same for an event of trento3d: count = nx ny neta values of T_R with eta running fastest and
 * y slowest, on cells of dxy (fm) by dxy by deta. With neta = 1 it is boost-invariant. */
vahydro_status vahydro_reader_convert_thickness_3d(vahydro_reader *reader, size_t nx, size_t ny,
                                                   size_t neta, double dxy, double deta,
                                                   size_t count, const double *thickness,
                                                   vahydro_fields *fields);

/* The same for an event of IP-Glasma at tau (fm), or NaN if that is not known: count = 15 nx ny
 * values, which are columns 4 to 18 of its rows, with y running faster than x. The cells are dx by
 * dy, and the first is at x0, y0 (all in fm). */
vahydro_status vahydro_reader_convert_ipglasma(vahydro_reader *reader, double tau, size_t nx,
                                               size_t ny, double dx, double dy, double x0,
                                               double y0, size_t count, const double *values,
                                               vahydro_fields *fields);

/* The same, in place, for fields of the medium `origin` that were stored in some other way. */
vahydro_status vahydro_reader_convert_fields(vahydro_reader *reader, const vahydro_medium *origin,
                                             vahydro_fields *fields);

/* Replaces the fields by the generator's present event, with the reader's tau, norm and anisotropy,
 * as if TRENTo had written it. The cell size is the generator's. */
vahydro_status vahydro_reader_convert_event(vahydro_reader *reader,
                                            const vahydro_generator *generator,
                                            vahydro_fields *fields);

/* Replaces one nucleus of a generator's system, and fits the grid to the pair; the cross section
 * stays. The description (doc/generator.md) is a name such as "U", a density such as
 * "A=238,R=6.81,a=0.6,beta2=0.28", or a binary file of configurations as "A=16,file=PATH". */
vahydro_status vahydro_generator_set_nucleus(vahydro_generator *generator, vahydro_side side,
                                             const char *description);

/* How the last state was read, in one sentence: the format, which index is x, the unit, the grid,
 * the time and every factor. It is "" unless the last read succeeded. */
const char *vahydro_reader_description(const vahydro_reader *reader);

/* 1 if the last state depended on this setting, and 0 if not. */
int vahydro_reader_took(const vahydro_reader *reader, vahydro_reader_setting setting);

/* The number of slices that the last state has in all, kept or not; 0 if it is boost-invariant.
 * Until it is read, this is the number that the open file's header states, or 0. */
size_t vahydro_reader_neta(const vahydro_reader *reader);

/* Reads the open file as a table of a rising T (GeV) and eta/s > 0, and closes it. Further columns
 * are skipped if a line names them all. The arrays have room for count values, and `rows` receives
 * the number that were filled. */
vahydro_status vahydro_reader_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                                         double *eta_s, size_t *rows);

/* The same for zeta/s >= 0. */
vahydro_status vahydro_reader_read_zeta_s(vahydro_reader *reader, size_t count, double *temperature,
                                          double *zeta_s, size_t *rows);

/* A new writer, with the default medium and no notes. */
vahydro_writer *vahydro_writer_create(void);

/* Releases a writer. A table or surface that was not closed is discarded. */
void vahydro_writer_free(vahydro_writer *writer);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_writer_message(const vahydro_writer *writer);

/* The medium that gives a table's T, and that the table records. Of a conformal medium with a
 * constant eta/s it records only dof; vahydro_settings_write() adds the rest. */
vahydro_status vahydro_writer_set_medium(vahydro_writer *writer, const vahydro_medium *medium);

/* Puts "# key = value" in the tables that follow, in place of any earlier value. Both are single
 * words of letters, digits and _ - + . / and the value may also hold a colon. The writer's own keys
 * are refused: vahydro-table-version, tau, dof, nx, ny, dx and dy. A three-dimensional table has
 * its own neta and deta. */
vahydro_status vahydro_writer_set_note(vahydro_writer *writer, const char *key, const char *value);

/* Writes a field table with 17 digits, from which a reader gets the same fields to the bit. */
vahydro_status vahydro_writer_write_fields(vahydro_writer *writer, const char *path,
                                           const vahydro_fields *fields);

/* Begins a three-dimensional field table of neta slices, which then come in parts. */
vahydro_status vahydro_writer_open_table(vahydro_writer *writer, const char *path, size_t neta);

/* Appends the slices that follow those so far, at the same time and on the same transverse grid. */
vahydro_status vahydro_writer_add_slices(vahydro_writer *writer, const vahydro_fields *fields);

/* Makes a pack: the text of these slices, in memory, for another writer with the same medium and
 * the same build of the library. Several threads or ranks can so share the work on one file. `pack`
 * has `room` bytes, at least VAHYDRO_PACK_BYTES times one more than the cells; `size` receives
 * how many were filled. */
vahydro_status vahydro_writer_pack_slices(vahydro_writer *writer, const vahydro_fields *fields,
                                          size_t room, void *pack, size_t *size);

/* Like vahydro_writer_add_slices(), for slices that come as a pack. */
vahydro_status vahydro_writer_add_packed_slices(vahydro_writer *writer, size_t size,
                                                const void *pack);

/* Completes the open table. If slices are missing or could not be written, it is discarded. */
vahydro_status vahydro_writer_close_table(vahydro_writer *writer);

/* Begins a freeze-out surface in the format of iS3D (mode 1). handover.h has other formats. */
vahydro_status vahydro_writer_open_surface(vahydro_writer *writer, const char *path);

/* Appends count elements to the open surface. */
vahydro_status vahydro_writer_add_surface(vahydro_writer *writer, size_t count,
                                          const vahydro_surface_element *elements);

/* Completes the open surface. If any part could not be written, it is discarded. */
vahydro_status vahydro_writer_close_surface(vahydro_writer *writer);

#ifdef __cplusplus
}
#endif

#endif
