#include "io/source.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

vahydro_status vhi_require_open(vahydro_reader *reader)
{
    return reader->text.lines.buffer
               ? VAHYDRO_OK
               : vhi_fail(&reader->message, VAHYDRO_ERR_ORDER, "no file is open");
}

bool vhi_agree(double a, double b)
{
    return fabs(a - b) <= 1e-5 * fabs(a);
}

vahydro_status vhi_settle_tau(vahydro_reader *reader, double *tau)
{
    *tau = isnan(reader->tau) ? reader->given_tau : reader->tau;
    if (isnan(*tau)) {
        return vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_ORDER,
                           "the input states no tau, and none was set");
    }
    if (!isnan(reader->given_tau) && !vhi_agree(*tau, reader->given_tau)) {
        return vhi_fail_at(&reader->text.lines, reader->tau_line, VAHYDRO_ERR_FORMAT,
                           "the file is at tau = %.15g fm, but tau0 = %.15g fm was given", *tau,
                           reader->given_tau);
    }
    return VAHYDRO_OK;
}

void vhi_remark(vahydro_reader *reader, const char *format, ...)
{
    vhi_message remark;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(remark.text, sizeof remark.text, format, arguments);
    va_end(arguments);
    const char *earlier = reader->remarks.text;
    vhi_message_format(&reader->remarks, "%s%s%s", earlier, *earlier ? "; " : "", remark.text);
}

static vahydro_status shape_fields(const vhi_geometry *geometry, double tau, double pl_over_e,
                                   vahydro_fields *fields)
{
    VHI_TRY(vahydro_fields_set_grid(fields, geometry->size[0], geometry->size[1],
                                    geometry->spacing[0], geometry->spacing[1]));
    for (int axis = 0; axis < VHI_AXES; axis++) {
        if (!isnan(geometry->origin[axis])) {
            VHI_TRY(vahydro_fields_set_origin(fields, (vahydro_axis)axis, geometry->origin[axis]));
        }
    }
    VHI_TRY(vahydro_fields_set_tau(fields, tau));
    return vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E, pl_over_e);
}

vahydro_status vhi_make_fields(vahydro_reader *reader, const vhi_geometry *geometry,
                               vahydro_fields *fields)
{
    double tau = NAN;
    VHI_TRY(vhi_settle_tau(reader, &tau));
    vahydro_status status = shape_fields(geometry, tau, reader->pl_over_e, fields);
    if (status != VAHYDRO_OK) {
        vhi_lines_blame(&reader->text.lines, reader->text.lines.number, "%s", fields->message.text);
    }
    return status;
}
