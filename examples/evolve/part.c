#include "evolve/part.h"

#include "evolve/clock.h"

#include <math.h>
#include <stdlib.h>

enum { ELEMENTS_AT_ONCE = 128, FIELDS = VAHYDRO_FIELD_WY_OVER_E + 1 };

/* The solver skips cells below this energy density (GeV/fm^3). */
#define VACUUM 1e-10

/* Matter spreads into an empty slice, which so costs about this share of the fullest. */
#define COST_OF_EMPTY_SLICE 0.5

/* Loading again has to shorten the slowest rank's work by this factor. */
#define WORTHWHILE 0.95

part part_of(const team *ranks, size_t slices)
{
    size_t rank = (size_t)ranks->rank, size = (size_t)ranks->size, first = slices * rank / size;
    return (part){ranks, first, slices * (rank + 1) / size - first, .slices = slices};
}

static size_t plane_cells(const vahydro_fields *fields)
{
    return vahydro_fields_size(fields, VAHYDRO_AXIS_X) *
           vahydro_fields_size(fields, VAHYDRO_AXIS_Y);
}

/* Fills work[k], which starts as zeros, with the cost of all slices before k. */
static void weigh_slices(const part *own, const vahydro_fields *fields, double *work)
{
    size_t plane = plane_cells(fields);
    for (size_t cell = 0; cell < plane * own->count; cell++) {
        work[1 + own->first + cell / plane] +=
            vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell) > VACUUM;
    }
    team_sum(own->ranks, own->slices + 1, work);
    double fullest = 1;
    for (size_t k = 1; k <= own->slices; k++) {
        fullest = fmax(fullest, work[k]);
    }
    for (size_t k = 1; k <= own->slices; k++) {
        work[k] = work[k - 1] + COST_OF_EMPTY_SLICE + (1 - COST_OF_EMPTY_SLICE) * work[k] / fullest;
    }
}

/* Where the part that begins at `first` ends, if it and `later` more share what is left. */
static size_t fair_end(const double *work, size_t slices, size_t first, size_t later)
{
    double target = work[first] + (work[slices] - work[first]) / (double)(later + 1);
    size_t end = first + VAHYDRO_GHOST_CELLS;
    while (end < slices - later * VAHYDRO_GHOST_CELLS && work[end] + work[end + 1] < 2 * target) {
        end++;
    }
    return end;
}

bool part_balance(part *own, const vahydro_fields *fields)
{
    double *work = part_is_whole(own) ? NULL : calloc(own->slices + 1, sizeof *work);
    if (!team_agrees(own->ranks, work) || !work) {
        free(work);
        return false;
    }
    weigh_slices(own, fields, work);
    part fair = *own;
    double slowest_even = 0, slowest_fair = 0;
    size_t first = 0;
    for (team other = {.size = own->ranks->size}; other.rank < other.size; other.rank++) {
        part even = part_of(&other, own->slices);
        size_t end = fair_end(work, own->slices, first, (size_t)(other.size - other.rank - 1));
        slowest_even = fmax(slowest_even, work[even.first + even.count] - work[even.first]);
        slowest_fair = fmax(slowest_fair, work[end] - work[first]);
        if (other.rank == own->ranks->rank) {
            fair.first = first;
            fair.count = end - first;
        }
        first = end;
    }
    free(work);
    bool moves = slowest_fair < WORTHWHILE * slowest_even;
    *own = moves ? fair : *own;
    return moves;
}

static int exchange_rims(int side, size_t send_count, const double *send, size_t receive_count,
                         double *receive, void *user_data)
{
    part *own = user_data;
    int rank = own->ranks->rank, size = own->ranks->size;
    own->rim_seconds -= clock_seconds();
    team_pass((rank + side + size) % size, send_count, send, (rank - side + size) % size,
              receive_count, receive);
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

bool part_attach(part *own, vahydro_grid *grid, problem *why)
{
    return part_is_whole(own) ||
           vahydro_grid_set_part(grid, own->first, own->slices, exchange_rims, sum_over_parts,
                                 own) == VAHYDRO_OK ||
           fail(why, "%s", vahydro_grid_message(grid));
}

static void send_to_leader(size_t count, const double *values)
{
    team_pass(0, count, values, 0, 0, NULL);
}

static void receive_from(int rank, size_t count, double *values)
{
    team_pass(rank, 0, NULL, rank, count, values);
}

/* What goes ahead of a rank's slices: their number, and which fields are stored. */
enum { HEAD_COUNT = FIELDS, HEAD_LENGTH };

static void send_slices(const part *own, const vahydro_fields *fields, double *values)
{
    double head[HEAD_LENGTH] = {[HEAD_COUNT] = (double)own->count};
    for (int field = 0; field < FIELDS; field++) {
        head[field] = vahydro_fields_has(fields, (vahydro_field)field);
    }
    send_to_leader(HEAD_LENGTH, head);
    size_t plane = plane_cells(fields);
    for (size_t first = 0; first < own->count * plane; first += plane) {
        for (int field = 0; field < FIELDS; field++) {
            for (size_t cell = 0; head[field] != 0 && cell < plane; cell++) {
                values[cell] = vahydro_fields_value(fields, (vahydro_field)field, first + cell);
            }
            send_to_leader(head[field] != 0 ? plane : 0, values);
        }
    }
}

/* Makes `slice` the one of this index on the grid that `model` begins. */
static bool shape_slice(vahydro_fields *slice, const vahydro_fields *model, size_t index)
{
    double deta = vahydro_fields_spacing(model, VAHYDRO_AXIS_ETA);
    bool refused = vahydro_fields_set_grid_3d(slice, vahydro_fields_size(model, VAHYDRO_AXIS_X),
                                              vahydro_fields_size(model, VAHYDRO_AXIS_Y), 1,
                                              vahydro_fields_spacing(model, VAHYDRO_AXIS_X),
                                              vahydro_fields_spacing(model, VAHYDRO_AXIS_Y), deta);
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_ETA && !refused; axis++) {
        refused =
            vahydro_fields_set_origin(slice, axis,
                                      vahydro_fields_origin(model, axis) +
                                          (axis == VAHYDRO_AXIS_ETA ? (double)index * deta : 0));
    }
    return !refused && vahydro_fields_set_tau(slice, vahydro_fields_tau(model)) == VAHYDRO_OK;
}

static bool receive_slice(int rank, const double *head, bool is_shaped, size_t plane,
                          double *values, vahydro_fields *slice)
{
    bool done = is_shaped;
    for (int field = 0; field < FIELDS; field++) {
        if (head[field] != 0) {
            receive_from(rank, plane, values);
            done = done && !vahydro_fields_set(slice, (vahydro_field)field, plane, values);
        }
    }
    return done;
}

/* After a failure rank 0 still takes what the others send, so that none is left waiting. */
bool part_gather_fields(const part *own, const vahydro_fields *fields, slice_visitor visit,
                        void *context, problem *why)
{
    if (part_is_whole(own)) {
        return visit(context, fields, 0, why);
    }
    size_t plane = plane_cells(fields), index = own->count;
    double *values = malloc(plane * sizeof *values);
    vahydro_fields *slice = vahydro_fields_create();
    bool done = team_concurs(own->ranks, (values && slice) || fail_for_memory(why), why) && values;
    if (done && !part_leads(own)) {
        send_slices(own, fields, values);
    } else if (done) {
        done = visit(context, fields, 0, why);
        for (int rank = 1; rank < own->ranks->size; rank++) {
            double head[HEAD_LENGTH];
            receive_from(rank, HEAD_LENGTH, head);
            for (size_t end = index + (size_t)head[HEAD_COUNT]; index < end; index++) {
                bool has_come = receive_slice(rank, head, shape_slice(slice, fields, index), plane,
                                              values, slice);
                done = done && (has_come ? visit(context, slice, index, why)
                                         : fail(why, "%s", vahydro_fields_message(slice)));
            }
        }
    }
    free(values);
    vahydro_fields_free(slice);
    return team_concurs(own->ranks, done, why);
}

bool part_gather_surface(const part *own, vahydro_grid *grid, surface_visitor visit, void *context,
                         problem *why)
{
    vahydro_surface_element elements[ELEMENTS_AT_ONCE];
    double *numbers = (double *)elements;
    bool done = true, leads = part_leads(own);
    for (int rank = 0; rank < (leads ? own->ranks->size : 1); rank++) {
        double total = (double)vahydro_grid_surface_size(grid);
        if (!leads) {
            send_to_leader(1, &total);
        } else if (rank > 0) {
            receive_from(rank, 1, &total);
        }
        for (size_t left = (size_t)total, count = 0; left > 0; left -= count) {
            count = left < ELEMENTS_AT_ONCE ? left : ELEMENTS_AT_ONCE;
            size_t length = count * sizeof *elements / sizeof *numbers;
            if (rank > 0) {
                receive_from(rank, length, numbers);
            } else if (vahydro_grid_take_surface(grid, count, elements) != VAHYDRO_OK) {
                done = fail(why, "%s", vahydro_grid_message(grid));
            }
            if (!leads) {
                send_to_leader(length, numbers);
            }
            done = done && (!leads || visit(context, count, elements, why));
        }
    }
    return team_concurs(own->ranks, done, why);
}
