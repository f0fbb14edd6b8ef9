/* One call of vahydro-evolve: one event or many, on one process or many. */
#ifndef VHI_JOBS_JOBS_H
#define VHI_JOBS_JOBS_H

#include "simulation/event.h"

/* How a single run shows itself to a person. */
typedef struct display {
    void (*progress)(const event *e); /* after the start, and after each step */
    void (*interrupt)(void);          /* before a message */
    void (*closing)(const event *e);
} display;

/* Does what the simulation's keys ask for, says what goes wrong, and returns the exit status. If
 * that needs HDF5 or MPI, it may start a helper in place of this program, with the same arguments.
 */
int jobs_run(vahydro_simulation *simulation, char **argv, const display *shown);

#endif
