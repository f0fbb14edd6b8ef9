/* A tabulated equation of state: ln s as a function of ln e, with two continuous derivatives.
 * T = de/ds and P = T s - e follow from it, so it is thermodynamically consistent everywhere. */
#ifndef VHI_MATTER_EOS_TABLE_H
#define VHI_MATTER_EOS_TABLE_H

#include "core/message.h"
#include "matter/eos_point.h"
#include "matter/shared.h"

#include <stdbool.h>

enum { EOS_FEWEST_KNOTS = 4, EOS_MOST_KNOTS = 1024 };

/* Between two knots ln s is the polynomial of degree 5 that has these values at both. */
typedef struct eos_knot {
    double log_energy;
    double log_entropy[3]; /* and its first two derivatives by ln e */
    size_t row;            /* of the caller's table, from 1, for messages */
} eos_knot;

typedef struct eos_table {
    vhi_shared shared;
    /* Where s/T^3 is largest: its value in massless degrees of freedom, T, and the nearest row. */
    double dof, dof_temperature;
    size_t dof_row;
    size_t knots;
    eos_knot knot[];
} eos_table;

/* With room for so many knots, and none yet; NULL, with a message, if memory runs out. */
eos_table *vhi_eos_table_create(size_t room, vhi_message *message);

/* Once the knots are filled: refuses a function that no medium can have, and finds its dof. */
vahydro_status vhi_eos_table_finish(eos_table *table, vhi_message *message);

/* Beyond the ends too. */
eos_point vhi_eos_table_point(const eos_table *table, double log_energy);

#endif
