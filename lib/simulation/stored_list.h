/* The note in which a run's files name its hadron list: "CHECKSUM:LIST", and perhaps ":DECAYS". The
 * paths are absolute, and a byte that a note cannot hold is + and its two hexadecimal digits. */
#ifndef VHI_SIMULATION_STORED_LIST_H
#define VHI_SIMULATION_STORED_LIST_H

#include "settings/keys.h"

#include <vahydro/hadron_list.h>

#define LIST_NOTE "hadron-list"

/* For free(); NULL without memory. */
char *vhi_list_note(const vahydro_hadron_list *list, const option *flags);

/* Reads the list that the note of the file `holder` names, unless it has changed. The caller frees
 * it in either case. */
bool vhi_list_from_note(const char *text, const char *holder, vahydro_hadron_list **list,
                        problem *why);

#endif
