/* What the readers of hadron lists share. */
#ifndef VHI_HADRON_IO_HADRON_FILE_H
#define VHI_HADRON_IO_HADRON_FILE_H

#include "hadron_list/multiplets.h"
#include "text/document.h"

/* Too large for the stack. */
typedef struct vhi_hadron_file {
    vhi_document text;
    vhi_multiplets *set;
} vhi_hadron_file;

/* Opens a file, and moves to its first row. */
vahydro_status vhi_hadron_file_open(vhi_hadron_file *file, const char *path);

/* Moves to the next row that is not blank or a comment; at the end of the file it is empty. */
vahydro_status vhi_hadron_file_next(vhi_hadron_file *file);

size_t vhi_count_numbers(const vhi_row *row);

/* A column of the present row, which must be a whole number up to `limit` in size. */
vahydro_status vhi_hadron_file_integer(vhi_hadron_file *file, size_t column, int limit, int *value);

/* Passes on a status of the draft, whose line is one of the open file. */
vahydro_status vhi_hadron_file_blame(vhi_hadron_file *file, vahydro_status status);

/* Each fills the draft, from the first row of the open file on. */
vahydro_status vhi_read_music_hadrons(vhi_hadron_file *file);
vahydro_status vhi_read_smash_particles(vhi_hadron_file *file);
vahydro_status vhi_read_smash_decays(vhi_hadron_file *file);

#endif
