#include "flows/flags.h"

#include <math.h>
#include <stdlib.h>

const char *const model_names[] = {"vahydro",     "vahydro-pl", "ahydro", "dnmr",
                                   "third-order", "exact",      NULL};

void *allocated(void *pointer)
{
    if (!pointer) {
        say("out of memory");
        exit(EXIT_FAILURE);
    }
    return pointer;
}

void refuse_both(command *line, const option *one, const option *other)
{
    if (one->given && other->given) {
        command_refuse(line, "give --%s or --%s, not both", one->name, other->name);
    }
}

void refuse_outside(command *line, const option *flag, double value, double low, double high)
{
    if (value < low || value > high) {
        command_refuse(line, "--%s must be from %g to %g, not %.10g", flag->name, low, high, value);
    }
}

void spread_times(option *times, double first, double last, const option *points, bool logarithmic)
{
    times->length = (size_t)points->integer;
    times->list = allocated(calloc(times->length, sizeof *times->list));
    for (size_t i = 0; i < times->length; i++) {
        const double share = (double)i / (double)(times->length - 1);
        const double time =
            logarithmic ? first * pow(last / first, share) : first + (last - first) * share;
        times->list[i] = i + 1 < times->length ? fmin(time, last) : last;
    }
}
