/* The events that INPUT stands for. */
#ifndef VHI_JOBS_EVENTS_H
#define VHI_JOBS_EVENTS_H

#include "simulation/services.h"

typedef struct selection {
    const char *path;      /* NULL for the generator */
    vahydro_format format; /* NONE leaves it to the content */
    const char *output;    /* whose own tables are no events */
    long long only;        /* the one event to take, or -1 */
    long long generated;   /* the size of the generator's batch, or 0 */
} selection;

typedef struct event_list {
    selection input;
    source *events;
    size_t count, capacity;
    bool is_batch;
    bool needs_hdf5;
} event_list;

/* In the order of their names, with numbers by value. */
bool events_find(const selection *input, event_list *list, problem *why);

/* Must follow for a batch. The ranks share the reading that it takes to count the events in the
 * text files of a folder. */
bool events_count(const team *ranks, event_list *list, problem *why);

/* Whether an event has this name. */
bool events_hold(const event_list *list, const char *name);

void events_release(event_list *list);

bool is_hdf5(const char *path);

#endif
