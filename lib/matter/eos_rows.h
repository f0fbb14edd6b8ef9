/* The rows of an equation of state, as a caller or a file gives them. */
#ifndef VHI_MATTER_EOS_ROWS_H
#define VHI_MATTER_EOS_ROWS_H

#include "matter/eos_table.h"

#define EOS_UNITS "e and P must be in GeV/fm^3, s in 1/fm^3 and T in GeV"

/* Row i has its values at i * stride. The entropy may be NULL. */
typedef struct eos_rows {
    size_t count, stride;
    const double *energy, *pressure, *entropy, *temperature;
} eos_rows;

/* Checks the rows and fits a table to them. A message about one row starts with "row N:". */
vahydro_status vhi_eos_table_from_rows(const eos_rows *rows, eos_table **table,
                                       vhi_message *message);

/* That N, or 0. */
size_t vhi_blamed_row(const vhi_message *message);

#endif
