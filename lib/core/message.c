#include "core/message.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

void vhi_message_format(vhi_message *message, const char *format, ...)
{
    /* A copy, so that the old text may be one of the arguments. */
    vhi_message formatted = {{0}};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(formatted.text, sizeof formatted.text, format, arguments);
    va_end(arguments);
    *message = formatted;
}

void vhi_add_clause(vhi_message *sentence, const char *format, ...)
{
    vhi_message clause;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(clause.text, sizeof clause.text, format, arguments);
    va_end(arguments);
    const char *earlier = sentence->text;
    vhi_message_format(sentence, "%s%s%s", earlier, *earlier ? "; " : "", clause.text);
}

void vhi_name_missing(vhi_message *message, const char *what)
{
    if (message) {
        vhi_message_format(message, "%s is NULL", what);
    }
}

vahydro_status vhi_require_positive(vhi_message *message, const char *name, double value)
{
    if (value > 0 && isfinite(value)) {
        return VAHYDRO_OK;
    }
    return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "%s must be positive and finite, not %g", name,
                    value);
}

vahydro_status vhi_require_range(vhi_message *message, const char *name, double value, double low,
                                 double high)
{
    if (value >= low && value <= high) {
        return VAHYDRO_OK;
    }
    return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "%s must be from %g to %g, not %g", name, low,
                    high, value);
}
