/* A grid whose slices are shared among several owners, who talk through the caller's functions. */
#include "grid/parts.h"

#include <stdlib.h>

void vhi_share(vhi_run *run, size_t bytes, void *values)
{
    const vhi_part *part = &run->settings.part;
    if (part->slices > 0 && !run->cut_off) {
        run->cut_off = part->sum(bytes / sizeof(double), values, part->user_data) != 0;
    }
}

static vahydro_status report_cut_off(vhi_message *message)
{
    return vhi_fail(message, VAHYDRO_ERR_CALLBACK,
                    "the function that talks to the other parts has failed");
}

/* Bit by bit from the top, the least of the parts' numbers; a sum is all that they have. */
static bool is_least(const vhi_part *part, bool takes_part, size_t number, bool *cut_off)
{
    for (int bit = 30; bit >= 0 && !*cut_off; bit--) {
        const bool is_clear = !(number >> bit & 1);
        double clear = takes_part && is_clear;
        *cut_off = part->sum(1, &clear, part->user_data) != 0;
        takes_part = takes_part && (is_clear || clear == 0);
    }
    return takes_part;
}

vahydro_status vhi_parts_agree(const vhi_part *part, vahydro_status status, vhi_message *message)
{
    double failures = status < 0;
    if (part->slices == 0) {
        return status;
    }
    bool cut_off = part->sum(1, &failures, part->user_data) != 0;
    if (!cut_off && failures == 0) {
        return status;
    }
    enum { LETTERS = sizeof message->text, STATUS = LETTERS, SPEAKERS, VALUES };
    double values[VALUES] = {0};
    if (is_least(part, status < 0, part->first, &cut_off)) {
        for (size_t i = 0; message->text[i]; i++) {
            values[i] = message->text[i];
        }
        values[STATUS] = status;
        values[SPEAKERS] = 1;
    }
    if (cut_off || part->sum(VALUES, values, part->user_data) != 0) {
        return report_cut_off(message);
    }
    if (values[SPEAKERS] != 1) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "several parts begin at the same slice");
    }
    for (size_t i = 0; i < LETTERS; i++) {
        message->text[i] = (char)values[i];
    }
    return (vahydro_status)values[STATUS];
}

vahydro_status vhi_run_agree(vhi_run *run, vahydro_status status, vhi_message *message)
{
    return run->cut_off ? report_cut_off(message)
                        : vhi_parts_agree(&run->settings.part, status, message);
}

/* What all parts must have in common, as the part with the first slice has it. */
enum { SHARED_ETA, SHARED_TAU, SHARED_SHAPE, SHARED_VALUES = SHARED_SHAPE + 12 };

/* Stands for a law of viscosity. A caller's function that gives no rate is reported by the step. */
static double sum_of_rates(const vahydro_medium *medium,
                           double (*rate)(const vahydro_medium *, double))
{
    return fmax(rate(medium, 0.15) + rate(medium, 0.2) + rate(medium, 0.4), -1);
}

static vahydro_status check_cover(const vhi_part *part, size_t count, vhi_message *message)
{
    double *owners = calloc(part->slices, sizeof *owners);
    vahydro_status status = vhi_parts_agree(
        part,
        owners ? VAHYDRO_OK : vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for the parts"),
        message);
    if (owners && status == VAHYDRO_OK) {
        for (size_t slice = part->first; slice < part->first + count; slice++) {
            owners[slice] = 1;
        }
        status = part->sum(part->slices, owners, part->user_data) != 0 ? report_cut_off(message)
                                                                       : status;
        for (size_t slice = 0; status == VAHYDRO_OK && slice < part->slices; slice++) {
            if (owners[slice] != 1) {
                status = vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                                  "%.0f parts own slice %zu, where one must", owners[slice], slice);
            }
        }
    }
    free(owners);
    return status;
}

static vahydro_status check_part(const vhi_grid_settings *settings, size_t count,
                                 vhi_message *message)
{
    const vhi_part *part = &settings->part;
    if (!settings->stepper->runs_in_parts || settings->boundary == VAHYDRO_BOUNDARY_GHOSTS) {
        return vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED,
                        "a part of a grid needs the RK stepper, and open or periodic edges");
    }
    if (count < REACH || count > part->slices - part->first) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "the part from slice %zu of %zu has %zu slices in eta; it needs at least "
                        "%d, all within the grid",
                        part->first, part->slices, count, REACH);
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_join_parts(const vhi_grid_settings *settings, const vahydro_fields *fields,
                              vhi_geometry *whole, vhi_message *message)
{
    const vhi_part *part = &settings->part;
    *whole = fields->geometry;
    if (part->slices == 0) {
        return VAHYDRO_OK;
    }
    const size_t count = whole->size[VAHYDRO_AXIS_ETA];
    VHI_TRY(vhi_parts_agree(part, check_part(settings, count, message), message));
    const double deta = whole->spacing[VAHYDRO_AXIS_ETA];
    const double own[SHARED_VALUES] = {whole->origin[VAHYDRO_AXIS_ETA] - deta * (double)part->first,
                                       fields->tau,
                                       (double)part->slices,
                                       (double)whole->size[0],
                                       (double)whole->size[1],
                                       whole->spacing[0],
                                       whole->spacing[1],
                                       deta,
                                       settings->step_scale,
                                       settings->freeze_temperature,
                                       vahydro_medium_energy(&settings->medium, 0.2),
                                       sum_of_rates(&settings->medium, vahydro_medium_gamma),
                                       sum_of_rates(&settings->medium, vahydro_medium_bulk_gamma),
                                       4 * (int)settings->boundary + 2 * settings->fast +
                                           vhi_medium_is_conformal(&settings->medium)};
    double first[SHARED_VALUES] = {0};
    memcpy(first, own, part->first == 0 ? sizeof own : 0);
    if (part->sum(SHARED_VALUES, first, part->user_data) != 0) {
        return report_cut_off(message);
    }
    bool fits = fabs(own[SHARED_ETA] - first[SHARED_ETA]) < 1e-6 * deta;
    for (int i = SHARED_TAU; i < SHARED_VALUES; i++) {
        fits = fits && own[i] == first[i];
    }
    VHI_TRY(vhi_parts_agree(
        part,
        fits ? VAHYDRO_OK
             : vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "the part from slice %zu does not continue one part from "
                        "slice 0: its time, cells, origin in eta or settings differ",
                        part->first),
        message));
    whole->size[VAHYDRO_AXIS_ETA] = part->slices;
    whole->origin[VAHYDRO_AXIS_ETA] = first[SHARED_ETA];
    return check_cover(part, count, message);
}

static void find_matter(vhi_run *run, const double *state, vhi_span rows)
{
    for (int row = rows.first; row < rows.last; row++) {
        run->matter[row] = vhi_mesh_matter_span(&run->mesh, state, row, (vhi_span){0, run->mesh.nx},
                                                run->matter[row]);
    }
}

void vhi_exchange_rims(vhi_run *run, double *state)
{
    const vhi_mesh *mesh = &run->mesh;
    const vhi_part *part = &run->settings.part;
    if (part->slices == 0 || run->cut_off) {
        return;
    }
    const size_t slice = vhi_mesh_state_doubles(mesh) / (size_t)mesh->nz;
    const size_t below = slice * (size_t)mesh->own.first, end = slice * (size_t)mesh->own.last;
    const size_t above = slice * (size_t)mesh->nz - end;
    run->cut_off = part->exchange(below, state + below, state, above, state + end - above,
                                  state + end, part->user_data) != 0;
    if (!run->cut_off) {
        find_matter(run, state, (vhi_span){0, own_rows(mesh).first});
        find_matter(run, state, (vhi_span){own_rows(mesh).last, row_count(mesh)});
    }
}
