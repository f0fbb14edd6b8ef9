#include "fields/fields.h"
#include "cell/limiter.h"
#include "core/memory.h"
#include "integrals/rfunctions.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const vhi_field_form vhi_field_forms[VHI_MOST_FIELDS] = {
#define VARIABLE(name, group, ratio, in_vacuum, column, symbol, ...)                               \
    {VHI_GROUP_##group, in_vacuum, column, symbol},
#include "cell/variables.def"
};

static bool is_field(vahydro_field field)
{
    return (unsigned)field < VHI_MOST_FIELDS;
}

vhi_indices vhi_cell_name(const vhi_geometry *geometry, size_t cell)
{
    const size_t nx = geometry->size[VAHYDRO_AXIS_X];
    const size_t ny = geometry->size[VAHYDRO_AXIS_Y];
    vhi_indices name;
    snprintf(name.text, sizeof name.text, vhi_has_eta(geometry) ? "(%zu, %zu, %zu)" : "(%zu, %zu)",
             cell % nx, cell / nx % ny, cell / nx / ny);
    return name;
}

vhi_indices vhi_shape_name(const vhi_geometry *geometry)
{
    const size_t *size = geometry->size;
    vhi_indices name;
    snprintf(name.text, sizeof name.text, vhi_has_eta(geometry) ? "%zu x %zu x %zu" : "%zu x %zu",
             size[0], size[1], size[2]);
    return name;
}

static bool has_axis(const vahydro_fields *fields, vahydro_axis axis)
{
    return fields && fields->values[0] && (unsigned)axis < VHI_MOST_AXES &&
           fields->geometry.size[axis] > 0;
}

static void free_values(double *values[VHI_MOST_FIELDS])
{
    for (int field = 0; field < VHI_MOST_FIELDS; field++) {
        free(values[field]);
    }
}

vahydro_fields *vahydro_fields_create(void)
{
    vahydro_fields *fields = malloc(sizeof *fields);
    if (fields) {
        *fields = (vahydro_fields){.tau = NAN};
    }
    return fields;
}

void vahydro_fields_free(vahydro_fields *fields)
{
    if (fields) {
        free_values(fields->values);
        free(fields);
    }
}

const char *vahydro_fields_message(const vahydro_fields *fields)
{
    return VHI_MESSAGE_OF(fields);
}

static vahydro_status check_size(vhi_message *message, const vhi_geometry *geometry, unsigned set)
{
    const size_t nx = geometry->size[VAHYDRO_AXIS_X];
    const size_t ny = geometry->size[VAHYDRO_AXIS_Y];
    vhi_message grid;
    vhi_message_format(&grid, "a grid of %s", vhi_shape_name(geometry).text);
    if (nx == 0 || ny == 0) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "%s has no cells", grid.text);
    }
    const bool too_wide = nx > VAHYDRO_MAX_CELLS / ny;
    if (too_wide || vhi_slice_count(geometry) > VAHYDRO_MAX_CELLS_3D / (nx * ny)) {
        return vhi_fail(message, VAHYDRO_ERR_TOO_LARGE, "%s exceeds the limit of %d cells%s",
                        grid.text, too_wide ? VAHYDRO_MAX_CELLS : VAHYDRO_MAX_CELLS_3D,
                        too_wide && vhi_has_eta(geometry) ? " in a slice" : "");
    }
    return vhi_require_memory(message, grid.text,
                              (double)(vhi_cell_count(geometry) * sizeof(double)) *
                                  __builtin_popcount(set));
}

static vahydro_status make_vacuum(vhi_message *message, const vhi_geometry *geometry, unsigned set,
                                  double *values[VHI_MOST_FIELDS])
{
    const vahydro_status status = check_size(message, geometry, set);
    const size_t count = vhi_cell_count(geometry);
    for (int field = 0; status == VAHYDRO_OK && field < VHI_MOST_FIELDS; field++) {
        if (!(set & VHI_FIELD_BIT(field))) {
            continue;
        }
        values[field] = calloc(count, sizeof(double));
        if (!values[field]) {
            free_values(values);
            return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for %s cells",
                            vhi_shape_name(geometry).text);
        }
        for (size_t cell = 0; vhi_field_forms[field].in_vacuum != 0 && cell < count; cell++) {
            values[field][cell] = vhi_field_forms[field].in_vacuum;
        }
    }
    return status;
}

static void adopt(vahydro_fields *fields, double *values[VHI_MOST_FIELDS])
{
    free_values(fields->values);
    memcpy(fields->values, values, sizeof fields->values);
}

vahydro_status vhi_fields_reshape(vahydro_fields *fields, const vhi_geometry *geometry,
                                  unsigned set)
{
    static const char *const names[VHI_MOST_AXES] = {"dx", "dy", "deta"};
    for (int axis = 0; axis < VHI_AXES + vhi_has_eta(geometry); axis++) {
        VHI_TRY(vhi_require_positive(&fields->message, names[axis], geometry->spacing[axis]));
        if (!isfinite(vhi_position(geometry, (vahydro_axis)axis, geometry->size[axis]))) {
            return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN,
                            "the grid's extent is not finite");
        }
    }
    double *values[VHI_MOST_FIELDS] = {0};
    VHI_TRY(make_vacuum(&fields->message, geometry, set, values));
    adopt(fields, values);
    fields->geometry = *geometry;
    fields->has_p_long = false;
    return VAHYDRO_OK;
}

unsigned vhi_stored_fields(const vahydro_fields *fields)
{
    unsigned set = 0;
    for (int field = 0; field < VHI_MOST_FIELDS; field++) {
        set |= fields->values[field] ? VHI_FIELD_BIT(field) : 0;
    }
    return set;
}

vahydro_status vhi_fields_assign(vahydro_fields *fields, const vahydro_fields *source)
{
    if (vhi_cell_count(&source->geometry) == 0) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_ORDER, "the fields have no cells");
    }
    const vahydro_status status =
        vhi_fields_reshape(fields, &source->geometry, vhi_stored_fields(source));
    for (int field = 0; status == VAHYDRO_OK && field < VHI_MOST_FIELDS; field++) {
        if (fields->values[field] && source->values[field]) {
            memcpy(fields->values[field], source->values[field],
                   vhi_cell_count(&source->geometry) * sizeof(double));
        }
    }
    fields->tau = source->tau;
    fields->has_p_long = source->has_p_long;
    return status;
}

static vhi_geometry centred(vhi_geometry grid)
{
    for (int axis = 0; axis < VHI_MOST_AXES; axis++) {
        grid.origin[axis] = (1 - (double)grid.size[axis]) * grid.spacing[axis] / 2;
    }
    return grid;
}

vhi_geometry vhi_centred_grid(size_t nx, size_t ny, size_t neta, double dxy, double deta)
{
    return centred((vhi_geometry){{nx, ny, neta}, .spacing = {dxy, dxy, neta > 0 ? deta : 0}});
}

vahydro_status vahydro_fields_set_grid(vahydro_fields *fields, size_t nx, size_t ny, double dx,
                                       double dy)
{
    VHI_NEED(fields);
    const vhi_geometry grid = centred((vhi_geometry){{nx, ny}, .spacing = {dx, dy}});
    return vhi_fields_reshape(fields, &grid, VHI_BASIC_FIELDS);
}

vahydro_status vahydro_fields_set_grid_3d(vahydro_fields *fields, size_t nx, size_t ny, size_t neta,
                                          double dx, double dy, double deta)
{
    VHI_NEED(fields);
    const vhi_geometry grid = centred((vhi_geometry){{nx, ny, neta}, .spacing = {dx, dy, deta}});
    return neta > 0 ? vhi_fields_reshape(fields, &grid, VHI_BASIC_FIELDS)
                    : vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN,
                               "a grid with 0 slices has no cells");
}

static vahydro_status require_grid(vahydro_fields *fields)
{
    VHI_NEED(fields);
    if (!fields->values[0]) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_ORDER,
                        "there are no cells: call vahydro_fields_set_grid first");
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_fields_set_origin(vahydro_fields *fields, vahydro_axis axis, double origin)
{
    VHI_TRY(require_grid(fields));
    if (!has_axis(fields, axis) || !isfinite(origin)) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN, "cannot put axis %d at %g", (int)axis,
                        origin);
    }
    fields->geometry.origin[axis] = origin;
    return VAHYDRO_OK;
}

vahydro_status vahydro_fields_set_tau(vahydro_fields *fields, double tau)
{
    VHI_NEED(fields);
    VHI_TRY(vhi_require_positive(&fields->message, "tau", tau));
    fields->tau = tau;
    return VAHYDRO_OK;
}

/* Sets a field from values[0], values[stride], ..., after checking them all. */
static vahydro_status set_strided(vahydro_fields *fields, vahydro_field field, const double *values,
                                  size_t stride)
{
    if (!is_field(field)) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN, "there is no field %d", (int)field);
    }
    if (vhi_field_forms[field].group == VHI_GROUP_ETA && !vhi_has_eta(&fields->geometry)) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN,
                        "a boost-invariant grid has no %s: call vahydro_fields_set_grid_3d",
                        vhi_field_forms[field].symbol);
    }
    const size_t count = vhi_cell_count(&fields->geometry);
    for (size_t cell = 0; cell < count; cell++) {
        const double value = values[cell * stride];
        if (!isfinite(value) || (field == VAHYDRO_FIELD_ENERGY && value < 0) ||
            (field == VAHYDRO_FIELD_N_OVER_NEQ && value <= 0)) {
            return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN, "%s cannot be %g in cell %s",
                            vhi_field_forms[field].symbol, value,
                            vhi_cell_name(&fields->geometry, cell).text);
        }
    }
    if (!fields->values[field] && count > 0) {
        fields->values[field] = malloc(count * sizeof(double));
    }
    if (!fields->values[field]) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_MEMORY, "no memory for %zu cells", count);
    }
    for (size_t cell = 0; cell < count; cell++) {
        fields->values[field][cell] = values[cell * stride];
    }
    fields->has_p_long |= field == VAHYDRO_FIELD_PL_OVER_E;
    return VAHYDRO_OK;
}

vahydro_status vahydro_fields_set(vahydro_fields *fields, vahydro_field field, size_t count,
                                  const double *values)
{
    VHI_TRY(require_grid(fields));
    VHI_NEED_NAMED(fields, values, "the array of values");
    if (count != vhi_cell_count(&fields->geometry)) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN, "%zu values were given for %zu cells",
                        count, vhi_cell_count(&fields->geometry));
    }
    return set_strided(fields, field, values, 1);
}

vahydro_status vahydro_fields_fill(vahydro_fields *fields, vahydro_field field, double value)
{
    const vahydro_status status = require_grid(fields);
    return status < 0 ? status : set_strided(fields, field, &value, 0);
}

vahydro_status vahydro_fields_pad(vahydro_fields *fields, size_t cells)
{
    VHI_TRY(require_grid(fields));
    if (cells > VAHYDRO_MAX_CELLS) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_TOO_LARGE,
                        "a pad of %zu exceeds the limit of %d cells", cells, VAHYDRO_MAX_CELLS);
    }
    const size_t nx = fields->geometry.size[VAHYDRO_AXIS_X];
    const size_t ny = fields->geometry.size[VAHYDRO_AXIS_Y];
    vhi_geometry padded = fields->geometry;
    for (int axis = 0; axis < VHI_AXES; axis++) {
        padded.size[axis] += 2 * cells;
        padded.origin[axis] -= (double)cells * padded.spacing[axis];
    }
    double *values[VHI_MOST_FIELDS] = {0};
    VHI_TRY(make_vacuum(&fields->message, &padded, vhi_stored_fields(fields), values));
    for (int field = 0; field < VHI_MOST_FIELDS; field++) {
        for (size_t row = 0; values[field] && row < ny * vhi_slice_count(&padded); row++) {
            const size_t target = row + (2 * (row / ny) + 1) * cells;
            memcpy(values[field] + target * padded.size[VAHYDRO_AXIS_X] + cells,
                   fields->values[field] + row * nx, nx * sizeof(double));
        }
    }
    adopt(fields, values);
    fields->geometry = padded;
    return VAHYDRO_OK;
}

void vhi_massless_numbers(size_t count, const double *pl_over_e, double *n_over_neq)
{
    for (size_t i = 0; i < count; i++) {
        n_over_neq[i] = clamp(pl_over_e[i], LEAST_P_LONG, MOST_P_LONG);
    }
    vhi_n_over_neq_from_pl(count, n_over_neq, n_over_neq);
}

void vhi_fields_copy(const vahydro_fields *fields, vahydro_field field, size_t first, size_t count,
                     double *values)
{
    if (fields->values[field]) {
        memcpy(values, fields->values[field] + first, count * sizeof *values);
        return;
    }
    if (field != VAHYDRO_FIELD_N_OVER_NEQ) {
        memset(values, 0, count * sizeof *values);
        return;
    }
    vhi_massless_numbers(count, fields->values[VAHYDRO_FIELD_PL_OVER_E] + first, values);
}

vahydro_status vahydro_fields_get(const vahydro_fields *fields, vahydro_field field, size_t count,
                                  double *values)
{
    VHI_NEED(fields && values);
    if (!is_field(field) || count == 0 || count != vhi_cell_count(&fields->geometry)) {
        return VAHYDRO_ERR_DOMAIN;
    }
    vhi_fields_copy(fields, field, 0, count, values);
    return VAHYDRO_OK;
}

double vahydro_fields_value(const vahydro_fields *fields, vahydro_field field, size_t cell)
{
    if (!fields || !is_field(field) || cell >= vhi_cell_count(&fields->geometry)) {
        return NAN;
    }
    if (fields->values[field]) {
        return fields->values[field][cell];
    }
    double value = NAN;
    vhi_fields_copy(fields, field, cell, 1, &value);
    return value;
}

int vahydro_fields_has(const vahydro_fields *fields, vahydro_field field)
{
    return fields && is_field(field) && fields->values[field] &&
           (field != VAHYDRO_FIELD_PL_OVER_E || fields->has_p_long);
}

size_t vahydro_fields_cells(const vahydro_fields *fields)
{
    return fields ? vhi_cell_count(&fields->geometry) : 0;
}

size_t vahydro_fields_size(const vahydro_fields *fields, vahydro_axis axis)
{
    return has_axis(fields, axis) ? fields->geometry.size[axis] : 0;
}

double vahydro_fields_spacing(const vahydro_fields *fields, vahydro_axis axis)
{
    return has_axis(fields, axis) ? fields->geometry.spacing[axis] : NAN;
}

double vahydro_fields_origin(const vahydro_fields *fields, vahydro_axis axis)
{
    return has_axis(fields, axis) ? fields->geometry.origin[axis] : NAN;
}

double vahydro_fields_tau(const vahydro_fields *fields)
{
    return fields ? fields->tau : NAN;
}
