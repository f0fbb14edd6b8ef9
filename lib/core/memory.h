/* Large blocks of memory. */
#ifndef VHI_CORE_MEMORY_H
#define VHI_CORE_MEMORY_H

#include "core/message.h"

#include <stddef.h>

/* In bytes; INFINITY if it is not known. */
double vhi_physical_memory(void);

/* An allocation of too much may succeed, and get the process killed when it is used. So this
 * refuses more than the physical memory: "WHAT needs 30 GB, and this machine has 24 GB". */
vahydro_status vhi_require_memory(vhi_message *message, const char *what, double bytes);

/* Memory aligned for any vector; release it with free(). */
double *vhi_allocate_lines(size_t doubles);

/* The same in huge pages, for memory that will all be used: no part of it stays free. */
double *vhi_allocate_block(size_t doubles);

#endif
