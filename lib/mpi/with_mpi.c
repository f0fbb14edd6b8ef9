/* MPI's default error handler ends the job, so no call here returns a failure.
 *
 * Rank 0 evolves events like any other, so a thread of its own deals them. A counter in a window
 * would need no thread, but on some networks is served only while its owner is inside MPI. */
#include "command/command.h"
#include "mpi/calls.h"

#include <limits.h>
#include <mpi.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifndef OPEN_MPI
#define OPEN_MPI 0
#endif

static MPI_Comm ranks;
static int own_rank, team_size, thread_level;

static struct {
    size_t count;
    atomic_size_t next;
    pthread_t thread;
    bool has_thread;
    int is_served; /* if not, the ranks take the items in turn */
} dealer;

static const char *library(void)
{
    static char name[MPI_MAX_LIBRARY_VERSION_STRING];
    int length = 0;
    MPI_Get_library_version(name, &length);
    name[strcspn(name, ",\n")] = '\0';
    return name;
}

/* A colour holds only part of the key, so the ranks are split by each part in turn. */
static int join(uint64_t key, int *rank, int *size)
{
    int world_size = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_SERIALIZED, &thread_level);
    MPI_Comm_size(MPI_COMM_WORLD, &world_size);
    MPI_Comm alike;
    MPI_Comm_split(MPI_COMM_WORLD, (int)(key & INT_MAX), 0, &alike);
    MPI_Comm_split(alike, (int)(key >> 32 & INT_MAX), 0, &ranks);
    MPI_Comm_free(&alike);
    MPI_Comm_rank(ranks, &own_rank);
    MPI_Comm_size(ranks, &team_size);
    *rank = own_rank;
    *size = team_size;
    return world_size;
}

/* MPI_Wait would spin on a core that another rank or thread can use. */
static void sleep_until_done(MPI_Request request)
{
    for (int done = 0; MPI_Request_get_status(request, &done, MPI_STATUS_IGNORE), !done;) {
        nanosleep(&(struct timespec){.tv_nsec = 500000}, NULL);
    }
}

static void sum(size_t count, double *values)
{
    MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_DOUBLE, MPI_SUM, ranks);
}

/* It follows the work that rank 0 does alone, which can be long, so a long wait is slept. */
static int least(int value)
{
    MPI_Request request;
    MPI_Iallreduce(MPI_IN_PLACE, &value, 1, MPI_INT, MPI_MIN, ranks, &request);
    int done = 0;
    for (double end = MPI_Wtime() + 0.05; !done && MPI_Wtime() < end;) {
        MPI_Request_get_status(request, &done, MPI_STATUS_IGNORE);
    }
    sleep_until_done(request);
    MPI_Wait(&request, MPI_STATUS_IGNORE);
    return value;
}

static void broadcast(int from, size_t bytes, void *data)
{
    MPI_Bcast(data, (int)bytes, MPI_BYTE, from, ranks);
}

/* A count is at most that of three slices of the state, or of one as text, which fits an int. */
static void send_values(int to, size_t count, const double *values)
{
    MPI_Send(values, (int)count, MPI_DOUBLE, to, 0, ranks);
}

static void receive_values(int from, size_t room, double *values)
{
    MPI_Recv(values, (int)room, MPI_DOUBLE, from, 0, ranks, MPI_STATUS_IGNORE);
}

/* The tag is the direction, since in a ring of two both neighbours are one rank. */
static void swap(const team_border borders[2])
{
    MPI_Request requests[4];
    for (int up = 0; up < 2; up++) {
        const team_border *b = &borders[up];
        int other = b->count ? (own_rank + 2 * up - 1 + team_size) % team_size : MPI_PROC_NULL;
        MPI_Irecv(b->received, (int)b->count, MPI_DOUBLE, other, !up, ranks, &requests[up]);
        MPI_Isend(b->sent, (int)b->count, MPI_DOUBLE, other, up, ranks, &requests[2 + up]);
    }
    MPI_Waitall(4, requests, MPI_STATUSES_IGNORE);
}

static int narrow(int size)
{
    MPI_Comm kept, host;
    MPI_Comm_split(ranks, own_rank < size, 0, &kept);
    MPI_Comm_free(&ranks);
    ranks = kept;
    MPI_Comm_size(ranks, &team_size);
    int neighbours = 1;
    MPI_Comm_split_type(ranks, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &host);
    MPI_Comm_size(host, &neighbours);
    MPI_Comm_free(&host);
    return neighbours;
}

static size_t draw(bool stop)
{
    if (stop) {
        atomic_store(&dealer.next, dealer.count);
    }
    return atomic_fetch_add(&dealer.next, dealer.is_served ? 1 : (size_t)team_size);
}

/* Until every other rank has been told that nothing is left. */
static void *serve(void *unused)
{
    for (int asking = team_size - 1; asking > 0;) {
        int stop = 0;
        MPI_Request request;
        MPI_Status status;
        MPI_Irecv(&stop, 1, MPI_INT, MPI_ANY_SOURCE, 0, ranks, &request);
        sleep_until_done(request);
        MPI_Wait(&request, &status);
        uint64_t item = draw(stop);
        MPI_Send(&item, 1, MPI_UINT64_T, status.MPI_SOURCE, 0, ranks);
        asking -= item >= dealer.count;
    }
    return unused;
}

static void deal(size_t count)
{
    dealer.count = count;
    dealer.is_served = thread_level >= MPI_THREAD_SERIALIZED;
    MPI_Bcast(&dealer.is_served, 1, MPI_INT, 0, ranks);
    atomic_store(&dealer.next, (size_t)own_rank);
    dealer.has_thread = own_rank == 0 && dealer.is_served;
    if (dealer.has_thread && pthread_create(&dealer.thread, NULL, serve, NULL) != 0) {
        say("cannot start the thread that deals the events");
        MPI_Abort(ranks, EXIT_FAILURE);
    }
}

static size_t take(bool stop)
{
    uint64_t item = 0;
    if (own_rank == 0 || !dealer.is_served) {
        item = draw(stop);
    } else {
        MPI_Sendrecv(&(int){stop}, 1, MPI_INT, 0, 0, &item, 1, MPI_UINT64_T, 0, 0, ranks,
                     MPI_STATUS_IGNORE);
    }
    if (dealer.has_thread && item >= dealer.count) {
        pthread_join(dealer.thread, NULL);
        dealer.has_thread = false;
    }
    return (size_t)item;
}

static void leave(void)
{
    MPI_Comm_free(&ranks);
    MPI_Finalize();
}

const mpi_calls *const mpi =
    &(const mpi_calls){{sum, least, broadcast, send_values, receive_values, swap},
                       OPEN_MPI,
                       library,
                       join,
                       narrow,
                       deal,
                       take,
                       leave};
