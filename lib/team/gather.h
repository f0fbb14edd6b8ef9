/* Bringing the ranks' results to rank 0, in the order of a whole grid. Every rank must make each of
 * these calls, and all get the same answer and the same problem. Where there is a writer, every
 * rank has one, and they share the work of making its text. */
#ifndef VHI_TEAM_GATHER_H
#define VHI_TEAM_GATHER_H

#include "team/part.h"

#include <vahydro/handover.h>

/* Rank 0 is shown the whole grid in pieces, in rising eta: `first` is a piece's first slice. It
 * holds one slice of the others at a time. */
typedef bool (*slice_visitor)(void *context, const vahydro_fields *piece, size_t first,
                              problem *why);
bool vhi_gather_fields(const part *own, const vahydro_fields *fields, slice_visitor visit,
                       void *context, problem *why);

bool vhi_gather_table(const part *own, const vahydro_fields *fields, vahydro_writer *writer,
                      const char *path, problem *why);

/* Rank 0 of several needs one to receive the surface. Release it with free(). */
typedef struct surface_parcel surface_parcel;
surface_parcel *vhi_gather_create_parcel(void);

/* Where the surface goes: to a function of rank 0, and into its open file unless `writer` is NULL.
 */
typedef struct surface_takers {
    bool (*visit)(void *context, size_t count, const vahydro_surface_element *elements,
                  problem *why);
    void *context;
    vahydro_writer *writer;
    vahydro_surface_format format;
    surface_parcel *parcel;
} surface_takers;

/* What has been found since the last call. */
bool vhi_gather_surface(const part *own, vahydro_grid *grid, const surface_takers *to,
                        problem *why);

static inline bool written(const vahydro_writer *writer, vahydro_status status, problem *why)
{
    return passed(why, status, vahydro_writer_message(writer));
}

#endif
