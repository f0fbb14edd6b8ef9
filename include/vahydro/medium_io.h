/* A medium's tables from files, and a medium as text (doc/medium.md).
 *
 * A path may be a pipe. The medium's message names the file, the line and the cause of a failure.
 */
#ifndef VAHYDRO_MEDIUM_IO_H
#define VAHYDRO_MEDIUM_IO_H

#include <vahydro/medium.h>

#ifdef __cplusplus
extern "C" {
#endif

/* vahydro_medium_set_eos_table() from a file of up to 256 MiB: text with the columns e P s T or
 * e P T, or with a line that names them, or the binary file of MUSIC or osu-hydro. */
vahydro_status vahydro_medium_read_eos(vahydro_medium *medium, const char *path);

/* vahydro_medium_set_eta_s_table() from a text file of two columns, T (GeV) and eta/s. */
vahydro_status vahydro_medium_read_eta_s(vahydro_medium *medium, const char *path);

/* The same for zeta/s. */
vahydro_status vahydro_medium_read_zeta_s(vahydro_medium *medium, const char *path);

/* A medium is stored as notes: pairs of a key and a value, each one word. This is the key with an
 * index from 0, or "" after the last. */
const char *vahydro_medium_note_key(size_t index);

/* The value of a note, or "" if the medium needs no such note. The text lasts until the next call
 * with this medium. The result is NULL if the key is unknown, if memory runs out, or if the note
 * stands for a callback, which cannot be stored; the message says which. */
const char *vahydro_medium_note(vahydro_medium *medium, const char *key);

/* Sets what a note holds; the value "" changes nothing. The notes of a medium, given to a new one
 * in the order of their keys, make it the same to the bit. */
vahydro_status vahydro_medium_set_note(vahydro_medium *medium, const char *key, const char *value);

#ifdef __cplusplus
}
#endif

#endif
