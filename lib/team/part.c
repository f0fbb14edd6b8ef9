#include "team/part.h"

#include "core/clock.h"

part vhi_part_of(const team *ranks, size_t slices)
{
    size_t rank = (size_t)ranks->rank, size = (size_t)ranks->size, first = slices * rank / size;
    return (part){ranks, first, slices * (rank + 1) / size - first, .slices = slices};
}

static int exchange_rims(size_t below_count, const double *to_below, double *from_below,
                         size_t above_count, const double *to_above, double *from_above,
                         void *user_data)
{
    part *own = user_data;
    own->rim_seconds -= clock_seconds();
    own->ranks->talk->swap((const team_border[2]){{below_count, to_below, from_below},
                                                  {above_count, to_above, from_above}});
    own->rim_seconds += clock_seconds();
    return 0;
}

static int sum_over_parts(size_t count, double *values, void *user_data)
{
    part *own = user_data;
    own->sum_seconds -= clock_seconds();
    team_sum(own->ranks, count, values);
    own->sum_seconds += clock_seconds();
    return 0;
}

bool vhi_part_attach(part *own, vahydro_grid *grid, problem *why)
{
    return part_is_whole(own) || passed(why,
                                        vahydro_grid_set_part(grid, own->first, own->slices,
                                                              exchange_rims, sum_over_parts, own),
                                        vahydro_grid_message(grid));
}

bool vhi_part_balance(part *own, vahydro_grid *grid, double seconds, problem *why)
{
    return part_is_whole(own) ||
           passed(why,
                  vahydro_grid_balance_parts(grid, seconds, own->most, &own->first, &own->count),
                  vahydro_grid_message(grid));
}
