/* The ranks that share an event. Every rank must make each of these calls. */
#ifndef VHI_TEAM_TEAM_H
#define VHI_TEAM_TEAM_H

#include "core/problem.h"

typedef struct team_border {
    size_t count;
    const double *sent;
    double *received;
} team_border;

/* How several ranks talk (lib/mpi). */
typedef struct team_calls {
    void (*sum)(size_t count, double *values);
    int (*least)(int value);
    void (*broadcast)(int from, size_t bytes, void *data);
    void (*send)(int to, size_t count, const double *values);
    void (*receive)(int from, size_t room, double *values); /* fewer numbers may come */
    void (*swap)(const team_border borders[2]); /* with the ranks before and after, in a ring */
} team_calls;

typedef struct team {
    int rank, size;
    int neighbours; /* the ranks on this host, itself among them */
    const team_calls *talk;
} team;

static const team team_of_one = {.size = 1, .neighbours = 1};

/* Leaves every rank with the bytes of this one. */
static inline void team_broadcast(const team *ranks, int from, size_t bytes, void *data)
{
    if (ranks->size > 1) {
        ranks->talk->broadcast(from, bytes, data);
    }
}

/* Leaves every rank with the sums over all. */
static inline void team_sum(const team *ranks, size_t count, double *values)
{
    if (ranks->size > 1) {
        ranks->talk->sum(count, values);
    }
}

/* Whether every rank has succeeded. If not, all get the problem of the first that failed. */
static inline bool team_concurs(const team *ranks, bool done, problem *why)
{
    if (ranks->size == 1) {
        return done;
    }
    const int first = ranks->talk->least(done ? ranks->size : ranks->rank);
    if (first < ranks->size) {
        ranks->talk->broadcast(first, sizeof *why, why);
    }
    return done && first == ranks->size;
}

#endif
