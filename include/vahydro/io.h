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

/* The version of the field tables that this library writes. It reads that and all earlier ones. */
#define VAHYDRO_TABLE_VERSION 1

/* Reads a file: open it, set what the file does not say, and read it. Settings last from one file
 * to the next. A message names the file, the line and the cause. */
typedef struct vahydro_reader vahydro_reader;

/* Writes files. Each is written as PATH.partial, and replaces PATH only once it is complete. A
 * PATH that is a device, a pipe or a symbolic link is written directly. */
typedef struct vahydro_writer vahydro_writer;

/* What a file holds, as told by its content. */
typedef enum vahydro_format {
    VAHYDRO_FORMAT_NONE = 0,    /* no file has been opened */
    VAHYDRO_FORMAT_TABLE = 1,   /* a field table, with named columns */
    VAHYDRO_FORMAT_TRENTO = 2,  /* a square matrix of the reduced thickness T_R */
    VAHYDRO_FORMAT_IPGLASMA = 3 /* the 18 columns that IP-Glasma writes for MUSIC */
} vahydro_format;

/* A new reader, with the default medium, xi = 0, norm = 15 GeV, and no time or cell size. */
vahydro_reader *vahydro_reader_create(void);

/* Releases a reader and closes its file. */
void vahydro_reader_free(vahydro_reader *reader);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_reader_message(const vahydro_reader *reader);

/* The medium that turns a table's T into e. */
vahydro_status vahydro_reader_set_medium(vahydro_reader *reader, const vahydro_medium *medium);

/* The time (fm), > 0, of a file that states none. A file that states another is refused. */
vahydro_status vahydro_reader_set_tau(vahydro_reader *reader, double tau);

/* The cell size (fm), > 0, of a file that implies none. A file that implies another is refused. */
vahydro_status vahydro_reader_set_spacing(vahydro_reader *reader, double spacing);

/* The anisotropy, > -1, that gives P_L/e where a file has none. */
vahydro_status vahydro_reader_set_xi(vahydro_reader *reader, double xi);

/* The factor (GeV), > 0, in e = norm T_R / tau. */
vahydro_status vahydro_reader_set_norm(vahydro_reader *reader, double norm);

/* Opens a file, which may be a pipe, and reads as far as its first row of numbers. */
vahydro_status vahydro_reader_open(vahydro_reader *reader, const char *path);

/* The format of the file last opened. */
vahydro_format vahydro_reader_format(const vahydro_reader *reader);

/* The value of "key = value" above the first row of the file last opened, or "" if there is none.
 * Letter case in the key does not matter. The text lasts until the next file is opened. */
const char *vahydro_reader_note(const vahydro_reader *reader, const char *key);

/* The time (fm) that the file last opened states; NaN if it states none. */
double vahydro_reader_tau(const vahydro_reader *reader);

/* Replaces the fields by the state in the open file, and closes it. Returns VAHYDRO_ADJUSTED if
 * part of the file was changed or left out, and the message says how much. If it fails, the fields
 * stay as they were. */
vahydro_status vahydro_reader_read_fields(vahydro_reader *reader, vahydro_fields *fields);

/* The same for a TRENTo event in memory: count = N N values of T_R (1/fm^2) with x running fastest,
 * and their integral over the plane, `mult`, or NaN if that is not known. An open file is closed.
 */
vahydro_status vahydro_reader_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                                const double *thickness, vahydro_fields *fields);

/* Reads the open file as two columns, a rising T (GeV) and eta/s, and closes it. The arrays have
 * room for count values, and `rows` receives the number that were filled. */
vahydro_status vahydro_reader_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                                         double *eta_s, size_t *rows);

/* A new writer, with the default medium and no notes. */
vahydro_writer *vahydro_writer_create(void);

/* Releases a writer. A surface that was not closed is discarded. */
void vahydro_writer_free(vahydro_writer *writer);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_writer_message(const vahydro_writer *writer);

/* The medium that gives a table's T. */
vahydro_status vahydro_writer_set_medium(vahydro_writer *writer, const vahydro_medium *medium);

/* Puts "# key = value" in the tables that follow, in place of any earlier value. Both are single
 * words of letters, digits and _ - + . / and the value may also hold a colon. The writer's own keys
 * are refused: vahydro-table-version, tau, dof, nx, ny, dx and dy. */
vahydro_status vahydro_writer_set_note(vahydro_writer *writer, const char *key, const char *value);

/* Writes a field table with 17 digits, from which a reader gets the same fields to the bit. */
vahydro_status vahydro_writer_write_fields(vahydro_writer *writer, const char *path,
                                           const vahydro_fields *fields);

/* Begins a freeze-out surface in the format of iS3D (mode 1, dimension 2). */
vahydro_status vahydro_writer_open_surface(vahydro_writer *writer, const char *path);

/* Appends count elements to the open surface. */
vahydro_status vahydro_writer_add_surface(vahydro_writer *writer, size_t count,
                                          const vahydro_surface_element *elements);

/* Completes the open surface. If any part could not be written, it is discarded. */
vahydro_status vahydro_writer_close_surface(vahydro_writer *writer);

/* Replaces the fields by the generator's present event, with the reader's tau, norm and anisotropy,
 * as if TRENTo had written it. The cell size is the generator's. */
vahydro_status vahydro_reader_convert_event(vahydro_reader *reader,
                                            const vahydro_generator *generator,
                                            vahydro_fields *fields);

#ifdef __cplusplus
}
#endif

#endif
