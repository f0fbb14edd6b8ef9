/* After a failure a rank still sends and receives all that it would, so that none is left waiting.
 */
#include "team/gather.h"

#include "fields/fields.h"

#include <stdlib.h>

enum { FIELDS = VHI_MOST_FIELDS, ELEMENTS_AT_ONCE = 128, PARCEL_ELEMENTS = 1024 };

static size_t in_doubles(size_t bytes)
{
    return (bytes + sizeof(double) - 1) / sizeof(double);
}

static void send_to(const team *ranks, int rank, size_t bytes, const void *data)
{
    ranks->talk->send(rank, in_doubles(bytes), data);
}

static void receive_from(const team *ranks, int rank, size_t bytes, void *data)
{
    ranks->talk->receive(rank, in_doubles(bytes), data);
}

/* A slice on its way. Of the fields that are stored, `values` has one after the other. */
typedef struct slice_parcel {
    bool has[FIELDS];
    double values[];
} slice_parcel;

/* Takes slices from their owners to any rank. */
typedef struct courier {
    const part *own;
    const vahydro_fields *fields;
    size_t plane, parcel_bytes;
    double first_eta; /* of the whole grid */
    double *owners;   /* the rank of each slice */
    slice_parcel *parcel;
    vahydro_fields *slice; /* the last that has come */
} courier;

static bool courier_start(courier *post, bool is_ready, problem *why)
{
    const part *own = post->own;
    post->plane = vahydro_fields_cells(post->fields) / own->count;
    post->parcel_bytes = sizeof *post->parcel + FIELDS * post->plane * sizeof(double);
    post->first_eta = vahydro_fields_origin(post->fields, VAHYDRO_AXIS_ETA);
    post->owners = calloc(own->slices, sizeof *post->owners);
    post->parcel = calloc(1, post->parcel_bytes);
    post->slice = vahydro_fields_create();
    is_ready = is_ready && ((post->owners && post->parcel && post->slice) || fail_for_memory(why));
    if (!team_concurs(own->ranks, is_ready, why) || !is_ready) {
        return false;
    }
    for (size_t index = own->first; index < own->first + own->count; index++) {
        post->owners[index] = own->ranks->rank;
    }
    team_sum(own->ranks, own->slices, post->owners);
    team_broadcast(own->ranks, 0, sizeof post->first_eta, &post->first_eta);
    return true;
}

static void courier_release(courier *post)
{
    free(post->owners);
    free(post->parcel);
    vahydro_fields_free(post->slice);
}

static void wrap_slice(const courier *post, size_t index)
{
    size_t first = (index - post->own->first) * post->plane;
    double *values = post->parcel->values;
    for (int field = 0; field < FIELDS; field++) {
        post->parcel->has[field] = vahydro_fields_has(post->fields, (vahydro_field)field);
        for (size_t cell = 0; post->parcel->has[field] && cell < post->plane; cell++) {
            *values++ = vahydro_fields_value(post->fields, (vahydro_field)field, first + cell);
        }
    }
}

static bool unwrap_slice(const courier *post, size_t index, problem *why)
{
    const vahydro_fields *model = post->fields;
    vahydro_fields *slice = post->slice;
    double deta = vahydro_fields_spacing(model, VAHYDRO_AXIS_ETA);
    bool refused =
        vahydro_fields_set_grid_3d(slice, vahydro_fields_size(model, VAHYDRO_AXIS_X),
                                   vahydro_fields_size(model, VAHYDRO_AXIS_Y), 1,
                                   vahydro_fields_spacing(model, VAHYDRO_AXIS_X),
                                   vahydro_fields_spacing(model, VAHYDRO_AXIS_Y), deta) ||
        vahydro_fields_set_tau(slice, vahydro_fields_tau(model));
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_ETA && !refused; axis++) {
        refused = vahydro_fields_set_origin(slice, axis,
                                            axis == VAHYDRO_AXIS_ETA
                                                ? post->first_eta + (double)index * deta
                                                : vahydro_fields_origin(model, axis));
    }
    const double *values = post->parcel->values;
    for (int field = 0; field < FIELDS && !refused; field++) {
        if (post->parcel->has[field]) {
            refused = vahydro_fields_set(slice, (vahydro_field)field, post->plane, values);
            values += post->plane;
        }
    }
    return !refused || fail(why, MEMORY, "%s", vahydro_fields_message(slice));
}

/* Returns whether this rank is still without a failure. */
static bool deliver(const courier *post, size_t index, int to, bool done, problem *why)
{
    int rank = post->own->ranks->rank, owner = (int)post->owners[index];
    if (rank == owner) {
        wrap_slice(post, index);
    }
    if (rank == owner && rank != to) {
        send_to(post->own->ranks, to, post->parcel_bytes, post->parcel);
    } else if (rank == to && rank != owner) {
        receive_from(post->own->ranks, owner, post->parcel_bytes, post->parcel);
    }
    return done && (rank != to || unwrap_slice(post, index, why));
}

bool vhi_gather_fields(const part *own, const vahydro_fields *fields, slice_visitor visit,
                       void *context, problem *why)
{
    if (part_is_whole(own)) {
        return visit(context, fields, 0, why);
    }
    courier post = {.own = own, .fields = fields};
    bool has_started = courier_start(&post, true, why), done = has_started;
    for (size_t index = 0; has_started && index < own->slices; index++) {
        done = deliver(&post, index, 0, done, why) &&
               (!part_leads(own) || visit(context, post.slice, index, why));
    }
    courier_release(&post);
    return team_concurs(own->ranks, done, why);
}

/* Its size is 0 if the sender has failed, and will say why. */
typedef struct text_parcel {
    size_t size;
    double pack[];
} text_parcel;

/* Each of the first `count` ranks makes the text of the slice that it was given. */
static bool write_round(const courier *post, int count, vahydro_writer *writer, size_t room,
                        text_parcel *text, bool done, problem *why)
{
    int rank = post->own->ranks->rank;
    if (rank > 0 && rank < count) {
        text->size = 0;
        done = done && written(writer,
                               vahydro_writer_pack_slices(writer, post->slice, room, text->pack,
                                                          &text->size),
                               why);
        send_to(post->own->ranks, 0, sizeof *text + text->size, text);
    } else if (rank == 0) {
        done = done && written(writer, vahydro_writer_add_slices(writer, post->slice), why);
        for (int other = 1; other < count; other++) {
            receive_from(post->own->ranks, other, sizeof *text + room, text);
            done = done &&
                   (text->size == 0 ||
                    written(writer,
                            vahydro_writer_add_packed_slices(writer, text->size, text->pack), why));
        }
    }
    return team_concurs(post->own->ranks, done, why);
}

bool vhi_gather_table(const part *own, const vahydro_fields *fields, vahydro_writer *writer,
                      const char *path, problem *why)
{
    if (part_is_whole(own)) {
        return written(writer, vahydro_writer_write_fields(writer, path, fields), why);
    }
    size_t room = (vahydro_fields_cells(fields) / own->count + 1) * VAHYDRO_PACK_BYTES;
    text_parcel *text = malloc(sizeof *text + room);
    courier post = {.own = own, .fields = fields};
    bool leads = part_leads(own);
    bool done =
        courier_start(
            &post,
            (text || fail_for_memory(why)) &&
                (!leads ||
                 written(writer, vahydro_writer_open_table(writer, path, own->slices), why)),
            why) &&
        text;
    for (size_t index = 0; done && index < own->slices;) {
        int count = 0;
        for (; count < own->ranks->size && index < own->slices; count++, index++) {
            done = deliver(&post, index, count, done, why);
        }
        done = write_round(&post, count, writer, room, text, done, why);
    }
    courier_release(&post);
    free(text);
    return team_concurs(
        own->ranks, done && (!leads || written(writer, vahydro_writer_close_table(writer), why)),
        why);
}

struct surface_parcel {
    size_t count, size; /* of the elements, and of their pack */
    vahydro_surface_element elements[PARCEL_ELEMENTS];
    char pack[(PARCEL_ELEMENTS + 1) * VAHYDRO_PACK_BYTES];
};

surface_parcel *vhi_gather_create_parcel(void)
{
    return malloc(sizeof(surface_parcel));
}

static bool take_elements(vahydro_grid *grid, size_t most, vahydro_surface_element *elements,
                          size_t *count, problem *why)
{
    size_t left = vahydro_grid_surface_size(grid);
    *count = left < most ? left : most;
    return passed(why, vahydro_grid_take_surface(grid, *count, elements),
                  vahydro_grid_message(grid));
}

/* All parcels are made before the first is sent, while rank 0 works on its own elements. */
static bool send_surface(const team *ranks, vahydro_grid *grid, const surface_takers *to,
                         problem *why)
{
    size_t count = (vahydro_grid_surface_size(grid) + PARCEL_ELEMENTS - 1) / PARCEL_ELEMENTS;
    surface_parcel *parcels = count ? malloc(count * sizeof *parcels) : NULL;
    bool done = count == 0 || parcels || fail_for_memory(why);
    for (size_t n = 0; done && n < count; n++) {
        surface_parcel *p = &parcels[n];
        p->size = 0;
        done = take_elements(grid, PARCEL_ELEMENTS, p->elements, &p->count, why) &&
               (!to->writer ||
                written(to->writer,
                        vahydro_writer_pack_surface(to->writer, to->format, p->count, p->elements,
                                                    sizeof p->pack, p->pack, &p->size),
                        why));
    }
    double total = done ? (double)count : 0;
    send_to(ranks, 0, sizeof total, &total);
    for (size_t n = 0; done && n < count; n++) {
        send_to(ranks, 0, offsetof(surface_parcel, pack) + parcels[n].size, &parcels[n]);
    }
    free(parcels);
    return done;
}

static bool receive_surface(const team *ranks, int rank, const surface_takers *to, bool done,
                            problem *why)
{
    surface_parcel *parcel = to->parcel;
    double total = 0;
    receive_from(ranks, rank, sizeof total, &total);
    for (size_t n = 0; n < (size_t)total; n++) {
        receive_from(ranks, rank, sizeof *parcel, parcel);
        done = done && to->visit(to->context, parcel->count, parcel->elements, why) &&
               (!to->writer ||
                written(to->writer,
                        vahydro_writer_add_packed_surface(to->writer, parcel->size, parcel->pack),
                        why));
    }
    return done;
}

static bool keep_surface(vahydro_grid *grid, const surface_takers *to, problem *why)
{
    vahydro_surface_element elements[ELEMENTS_AT_ONCE];
    bool done = true;
    for (size_t count = 0; done && vahydro_grid_surface_size(grid) > 0;) {
        done = take_elements(grid, ELEMENTS_AT_ONCE, elements, &count, why) &&
               to->visit(to->context, count, elements, why) &&
               (!to->writer ||
                written(to->writer, vahydro_writer_add_surface(to->writer, count, elements), why));
    }
    return done;
}

bool vhi_gather_surface(const part *own, vahydro_grid *grid, const surface_takers *to, problem *why)
{
    bool done =
        part_leads(own) ? keep_surface(grid, to, why) : send_surface(own->ranks, grid, to, why);
    for (int rank = 1; part_leads(own) && rank < own->ranks->size; rank++) {
        done = receive_surface(own->ranks, rank, to, done, why);
    }
    return team_concurs(own->ranks, done, why);
}
