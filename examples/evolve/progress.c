#include "evolve/progress.h"

#include "evolve/clock.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

/* The pace is that of the last one or two spans of so many seconds. */
#define SPAN 4.0

/* In proportion to the number of steps between two times, since a step is as long as the harmonic
 * mean of dx, dy and tau deta. */
static double steps_between(const progress *line, double from, double to)
{
    const double *spacing = line->spacing;
    return (to - from) * (1 / spacing[VAHYDRO_AXIS_X] + 1 / spacing[VAHYDRO_AXIS_Y]) +
           (spacing[VAHYDRO_AXIS_ETA] > 0 ? log(to / from) / spacing[VAHYDRO_AXIS_ETA] : 0);
}

/* The hottest cell goes on cooling with its present power of tau, but at least with the 1/3 of
 * Bjorken flow, since the transverse flow will speed it up. */
static double likely_end(const progress *line, milestone now)
{
    if (line->freeze_temperature == 0) {
        return line->end;
    }
    double power = log(line->older.temperature / now.temperature) / log(now.tau / line->older.tau);
    return fmin(line->end, now.tau * pow(now.temperature / line->freeze_temperature,
                                         1 / fmax(power, 1.0 / 3)));
}

static void tell_time_left(const progress *line, milestone now, char *text, size_t capacity)
{
    double spent = now.seconds - line->older.seconds;
    if (spent < 1 || now.tau <= line->older.tau) {
        return;
    }
    double left = spent * steps_between(line, now.tau, likely_end(line, now)) /
                  steps_between(line, line->older.tau, now.tau);
    double unit = left < 100 ? 1 : left < 6000 ? 60 : 3600;
    snprintf(text, capacity, "   about %.0f %s left", fmax(left / unit, 1),
             unit == 1    ? "s"
             : unit == 60 ? "min"
                          : "h");
}

void progress_show(progress *line, const account *run, bool last)
{
    if (!line->enabled) {
        return;
    }
    milestone now = {clock_seconds(), account_figure(run, VAHYDRO_GRID_TAU),
                     account_figure(run, VAHYDRO_GRID_T_PEAK)};
    if (line->newer.tau == 0 || now.seconds > line->newer.seconds + SPAN) {
        line->older = line->newer.tau == 0 ? now : line->newer;
        line->newer = now;
    }
    if (!last && now.seconds < line->next_time) {
        return;
    }
    bool on_terminal = isatty(STDERR_FILENO);
    line->next_time = now.seconds + (on_terminal ? 0.05 : 10);
    line->line_is_open = on_terminal && !last;
    char left[40] = "";
    if (!last) {
        tell_time_left(line, now, left, sizeof left);
    }
    fprintf(stderr, "%sstep %5.0f   tau = %7.3f fm   T_max = %6.4f GeV%-*s%s",
            on_terminal ? "\r" : "", account_figure(run, VAHYDRO_GRID_STEPS), now.tau,
            now.temperature, on_terminal ? 22 : 0, left, line->line_is_open ? "" : "\n");
}

void progress_break(progress *line)
{
    if (line->line_is_open) {
        fputc('\n', stderr);
    }
    line->line_is_open = false;
}
