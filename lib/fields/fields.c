#include "fields/fields.h"
#include "cell/limiter.h"
#include "integrals/rfunctions.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static const char *const field_names[VHI_FIELDS] = {"e",       "ux",      "uy",    "P_L/e",
                                                    "pi_xx/e", "pi_xy/e", "n/n_eq"};
static const double vacuum[VHI_FIELDS] = {0, 0, 0, 1.0 / 3, 0, 0, 1};

static bool is_field(vahydro_field field)
{
    return (unsigned)field < VHI_FIELDS;
}

const char *vhi_field_name(vahydro_field field)
{
    return field_names[field];
}

static bool has_axis(const vahydro_fields *fields, vahydro_axis axis)
{
    return fields && fields->values[0] && (unsigned)axis < VHI_AXES;
}

static void free_values(double *values[VHI_FIELDS])
{
    for (int field = 0; field < VHI_FIELDS; field++) {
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

/* Allocates the first `kinds` fields of an nx by ny vacuum. */
static vahydro_status make_vacuum(vhi_message *message, size_t nx, size_t ny, int kinds,
                                  double *values[VHI_FIELDS])
{
    if (nx == 0 || ny == 0) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "a grid of %zu x %zu has no cells", nx, ny);
    }
    if (nx > VAHYDRO_MAX_CELLS / ny) {
        return vhi_fail(message, VAHYDRO_ERR_TOO_LARGE,
                        "a grid of %zu x %zu exceeds the limit of %d cells", nx, ny,
                        VAHYDRO_MAX_CELLS);
    }
    for (int field = 0; field < kinds; field++) {
        values[field] = calloc(nx * ny, sizeof(double));
        if (!values[field]) {
            free_values(values);
            return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for %zu x %zu cells", nx, ny);
        }
        for (size_t cell = 0; vacuum[field] != 0 && cell < nx * ny; cell++) {
            values[field][cell] = vacuum[field];
        }
    }
    return VAHYDRO_OK;
}

static void adopt(vahydro_fields *fields, double *values[VHI_FIELDS])
{
    free_values(fields->values);
    memcpy(fields->values, values, sizeof fields->values);
}

vahydro_status vhi_fields_reshape(vahydro_fields *fields, const vhi_geometry *geometry, int kinds)
{
    double *values[VHI_FIELDS] = {0};
    const vahydro_status status = make_vacuum(&fields->message, geometry->size[VAHYDRO_AXIS_X],
                                              geometry->size[VAHYDRO_AXIS_Y], kinds, values);
    if (status == VAHYDRO_OK) {
        adopt(fields, values);
        fields->geometry = *geometry;
    }
    return status;
}

vahydro_status vahydro_fields_set_grid(vahydro_fields *fields, size_t nx, size_t ny, double dx,
                                       double dy)
{
    if (!fields) {
        return VAHYDRO_ERR_NULL;
    }
    if (vhi_require_positive(&fields->message, "dx", dx) < 0 ||
        vhi_require_positive(&fields->message, "dy", dy) < 0) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const vhi_geometry geometry = {
        {nx, ny}, {dx, dy}, {(1 - (double)nx) * dx / 2, (1 - (double)ny) * dy / 2}};
    return vhi_fields_reshape(fields, &geometry, VHI_FIELDS - 1);
}

static vahydro_status require_grid(vahydro_fields *fields)
{
    if (!fields) {
        return VAHYDRO_ERR_NULL;
    }
    if (!fields->values[0]) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_ORDER,
                        "there are no cells: call vahydro_fields_set_grid first");
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_fields_set_origin(vahydro_fields *fields, vahydro_axis axis, double origin)
{
    const vahydro_status status = require_grid(fields);
    if (status < 0) {
        return status;
    }
    if (!has_axis(fields, axis) || !isfinite(origin)) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN, "cannot put axis %d at %g", (int)axis,
                        origin);
    }
    fields->geometry.origin[axis] = origin;
    return VAHYDRO_OK;
}

vahydro_status vahydro_fields_set_tau(vahydro_fields *fields, double tau)
{
    if (!fields) {
        return VAHYDRO_ERR_NULL;
    }
    const vahydro_status status = vhi_require_positive(&fields->message, "tau", tau);
    if (status == VAHYDRO_OK) {
        fields->tau = tau;
    }
    return status;
}

/* Sets a field from values[0], values[stride], ..., after checking them all. */
static vahydro_status set_strided(vahydro_fields *fields, vahydro_field field, const double *values,
                                  size_t stride)
{
    if (!is_field(field)) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN, "there is no field %d", (int)field);
    }
    const size_t count = vhi_cell_count(&fields->geometry);
    const size_t nx = fields->geometry.size[VAHYDRO_AXIS_X];
    for (size_t cell = 0; cell < count; cell++) {
        const double value = values[cell * stride];
        if (!isfinite(value) || (field == VAHYDRO_FIELD_ENERGY && value < 0) ||
            (field == VAHYDRO_FIELD_N_OVER_NEQ && value <= 0)) {
            return vhi_fail(&fields->message, VAHYDRO_ERR_DOMAIN,
                            "%s cannot be %g in cell (%zu, %zu)", field_names[field], value,
                            cell % nx, cell / nx);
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
    return VAHYDRO_OK;
}

vahydro_status vahydro_fields_set(vahydro_fields *fields, vahydro_field field, size_t count,
                                  const double *values)
{
    const vahydro_status status = require_grid(fields);
    if (status < 0) {
        return status;
    }
    if (!values) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_NULL, "the array of values is NULL");
    }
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
    vahydro_status status = require_grid(fields);
    if (status < 0) {
        return status;
    }
    if (cells > VAHYDRO_MAX_CELLS) {
        return vhi_fail(&fields->message, VAHYDRO_ERR_TOO_LARGE,
                        "a pad of %zu exceeds the limit of %d cells", cells, VAHYDRO_MAX_CELLS);
    }
    const size_t nx = fields->geometry.size[VAHYDRO_AXIS_X];
    const size_t ny = fields->geometry.size[VAHYDRO_AXIS_Y];
    const size_t wide = nx + 2 * cells;
    const int kinds = fields->values[VAHYDRO_FIELD_N_OVER_NEQ] ? VHI_FIELDS : VHI_FIELDS - 1;
    double *values[VHI_FIELDS] = {0};
    status = make_vacuum(&fields->message, wide, ny + 2 * cells, kinds, values);
    if (status < 0) {
        return status;
    }
    for (int field = 0; field < kinds; field++) {
        for (size_t j = 0; j < ny; j++) {
            memcpy(values[field] + (j + cells) * wide + cells, fields->values[field] + j * nx,
                   nx * sizeof(double));
        }
    }
    adopt(fields, values);
    for (int axis = 0; axis < VHI_AXES; axis++) {
        fields->geometry.size[axis] += 2 * cells;
        fields->geometry.origin[axis] -= (double)cells * fields->geometry.spacing[axis];
    }
    return VAHYDRO_OK;
}

void vhi_fields_copy(const vahydro_fields *fields, vahydro_field field, size_t first, size_t count,
                     double *values)
{
    if (fields->values[field]) {
        memcpy(values, fields->values[field] + first, count * sizeof *values);
        return;
    }
    const double *p_long = fields->values[VAHYDRO_FIELD_PL_OVER_E] + first;
    for (size_t i = 0; i < count; i++) {
        values[i] = clamp(p_long[i], LEAST_P_LONG, MOST_P_LONG);
    }
    vhi_n_over_neq_from_pl(count, values, values);
}

vahydro_status vahydro_fields_get(const vahydro_fields *fields, vahydro_field field, size_t count,
                                  double *values)
{
    if (!fields || !values) {
        return VAHYDRO_ERR_NULL;
    }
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
    double value = NAN;
    vhi_fields_copy(fields, field, cell, 1, &value);
    return value;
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
