/* A small Monte Carlo Glauber model (doc/programs.md). An event depends on the settings and on its
 * number alone. */
#ifndef EXAMPLES_SUPPORT_GLAUBER_H
#define EXAMPLES_SUPPORT_GLAUBER_H

#include <stdint.h>
#include <vahydro/fields.h>

typedef enum glauber_system { GLAUBER_PB_PB, GLAUBER_P_PB, GLAUBER_AU_AU } glauber_system;

typedef struct glauber {
    glauber_system system;
    double impact; /* fm, along x; NaN draws it as in minimum-bias collisions */
    double width;  /* of a nucleon, fm */
    uint64_t seed;
    size_t cells;   /* along each side; 0 makes the grid hold the event to freeze-out */
    double spacing; /* fm; NaN makes it resolve a nucleon */
    double tau0;    /* fm */
    double norm;    /* GeV, in e = norm T_R / tau0 */
    double xi0;
} glauber;

/* Minimum-bias Pb+Pb with a width of 0.5 fm, seed 1, tau0 = 0.1 fm, norm = 15 GeV and xi0 = 0. */
glauber glauber_defaults(void);

/* Replaces the fields by an event. Fails for a setting out of range, for a grid of more than
 * VAHYDRO_MAX_CELLS cells, and for lack of memory. */
vahydro_status glauber_event(const glauber *model, uint64_t number, vahydro_fields *fields);

#endif
