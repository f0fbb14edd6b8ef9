/* How a viscosity, or the rate that stands in for it, depends on the temperature. */
#ifndef VHI_MATTER_VISCOSITY_LAW_H
#define VHI_MATTER_VISCOSITY_LAW_H

#include "matter/shared.h"

#include <vahydro/medium.h>

typedef enum law_kind {
    LAW_UNSET,
    LAW_CONSTANT, /* the parameters are those of the setters, in their order */
    LAW_KINK,
    LAW_PEAK,
    LAW_TABLE,
    LAW_FUNCTION,
    LAW_TIME,
    LAW_RATE_FUNCTION
} law_kind;

/* The span of the temperatures is cut into `rows` equal bins, so that a search is short. */
typedef struct viscosity_row {
    double temperature, value;
    size_t bin_start; /* the first row that lies in the bin of this index, or beyond */
} viscosity_row;

typedef struct viscosity_table {
    vhi_shared shared;
    size_t rows;
    double bins_per_gev;
    viscosity_row row[]; /* and two more, for bin_start alone */
} viscosity_table;

typedef struct viscosity_law {
    law_kind kind;
    double parameter[4];
    double inverse; /* of a constant or a time, so that the lanes need not divide */
    viscosity_table *table;
    vahydro_temperature_function function;
    void *user_data;
} viscosity_law;

static inline size_t viscosity_bin(const viscosity_table *table, double temperature)
{
    return (size_t)((temperature - table->row[0].temperature) * table->bins_per_gev);
}

static inline double viscosity_in_table(const viscosity_table *table, double temperature)
{
    const viscosity_row *row = table->row;
    const size_t last = table->rows - 1;
    if (!(temperature > row[0].temperature) || temperature >= row[last].temperature) {
        return row[temperature >= row[last].temperature ? last : 0].value;
    }
    const size_t bin = viscosity_bin(table, temperature);
    size_t above = row[bin].bin_start;
    for (size_t end = row[bin + 1].bin_start; above < end;) {
        const size_t middle = (above + end) / 2;
        if (temperature < row[middle].temperature) {
            end = middle;
        } else {
            above = middle + 1;
        }
    }
    const viscosity_row *low = &row[above - 1], *high = &row[above];
    return low->value + (high->value - low->value) * (temperature - low->temperature) /
                            (high->temperature - low->temperature);
}

#endif
