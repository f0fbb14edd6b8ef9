#include "flows/flags.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_POINTS = 1000000 };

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

void spread_times(command *line, option *times, double first, double last, const option *points,
                  bool logarithmic)
{
    refuse_outside(line, points, (double)points->integer, 2, MAX_POINTS);
    times->length = (size_t)points->integer;
    times->list = allocated(calloc(times->length, sizeof *times->list));
    for (size_t i = 0; i < times->length; i++) {
        const double share = (double)i / (double)(times->length - 1);
        const double time =
            logarithmic ? first * pow(last / first, share) : first + (last - first) * share;
        times->list[i] = i + 1 < times->length ? fmin(time, last) : last;
    }
}

void check_model_options(command *line, const option *temperature, const option *xi)
{
    const option *tolerance = &line->options[TOLERANCE];
    refuse_both(line, &line->options[MODEL], &line->options[COMPARE]);
    refuse_outside(line, tolerance, tolerance->number, 1e-10, 0.01);
    refuse_outside(line, temperature, temperature->number, 1e-30, 1e30);
    refuse_outside(line, xi, xi->number, -1, 1e12);
}
