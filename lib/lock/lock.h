/* Keeps other runs out of a folder, also on a file system without locks.
 *
 * The lock is a file that only one process can create, and that names its holder. What remains is
 * to tell whether a holder has been killed. The system's lock on the file tells that where both
 * runs have one. Elsewhere only a run on the holder's own host can tell. */
#ifndef VHI_LOCK_LOCK_H
#define VHI_LOCK_LOCK_H

#include "folder/folder.h"

extern const lock_calls lock_file;

#endif
