/* A medium's tables of viscosity, straight from their files. */
#include "matter/medium.h"

#include <vahydro/io.h>
#include <vahydro/medium_io.h>

typedef vahydro_status (*table_reader)(vahydro_reader *, size_t, double *, double *, size_t *);
typedef vahydro_status (*table_setter)(vahydro_medium *, size_t, const double *, const double *);

static vahydro_status read_table(vahydro_medium *medium, const char *path, table_reader read,
                                 table_setter set)
{
    if (!medium) {
        return VAHYDRO_ERR_NULL;
    }
    vahydro_reader *reader = vahydro_reader_create();
    double(*column)[VAHYDRO_MAX_VISCOSITY_ROWS] = malloc(2 * sizeof *column);
    size_t rows = 0;
    vahydro_status status =
        reader && column ? vahydro_reader_open(reader, path) : VAHYDRO_ERR_MEMORY;
    if (status == VAHYDRO_OK) {
        status = read(reader, VAHYDRO_MAX_VISCOSITY_ROWS, column[0], column[1], &rows);
    }
    if (status == VAHYDRO_OK) {
        status = set(medium, rows, column[0], column[1]);
    } else {
        vhi_message_format(&medium->message, "%s",
                           reader && column ? vahydro_reader_message(reader)
                                            : "no memory for the table");
    }
    vahydro_reader_free(reader);
    free(column);
    return status;
}

vahydro_status vahydro_medium_read_eta_s(vahydro_medium *medium, const char *path)
{
    return read_table(medium, path, vahydro_reader_read_eta_s, vahydro_medium_set_eta_s_table);
}

vahydro_status vahydro_medium_read_zeta_s(vahydro_medium *medium, const char *path)
{
    return read_table(medium, path, vahydro_reader_read_zeta_s, vahydro_medium_set_zeta_s_table);
}
