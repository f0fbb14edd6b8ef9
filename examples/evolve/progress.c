#include "evolve/display.h"

#include "core/clock.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

/* The pace is that of the last one or two spans of so many seconds. */
#define SPAN 4.0

/* Where the run stood at some moment. */
typedef struct milestone {
    double seconds, tau, temperature;
} milestone;

static milestone older, newer;
static double next_time;
static bool line_is_open;

/* In proportion to the number of steps between two times, since a step is as long as the harmonic
 * mean of dx, dy and tau deta. */
static double steps_between(const event *e, double from, double to)
{
    const double *spacing = e->start.spacing;
    return (to - from) * (1 / spacing[VAHYDRO_AXIS_X] + 1 / spacing[VAHYDRO_AXIS_Y]) +
           (spacing[VAHYDRO_AXIS_ETA] > 0 ? log(to / from) / spacing[VAHYDRO_AXIS_ETA] : 0);
}

/* The hottest cell goes on cooling with its present power of tau, but at least with the 1/3 of
 * Bjorken flow, since the transverse flow will speed it up. */
static double likely_end(const event *e, milestone now)
{
    const double end = e->flags[KEY_TAU_END].given ? e->flags[KEY_TAU_END].number : INFINITY;
    if (!event_has_surface(e)) {
        return end;
    }
    double power = log(older.temperature / now.temperature) / log(now.tau / older.tau);
    return fmin(end, now.tau * pow(now.temperature / setting_of(&e->run, KEY_T_FREEZE),
                                   1 / fmax(power, 1.0 / 3)));
}

static void tell_time_left(const event *e, milestone now, char *text, size_t capacity)
{
    double spent = now.seconds - older.seconds;
    if (spent < 1 || now.tau <= older.tau) {
        return;
    }
    double left = spent * steps_between(e, now.tau, likely_end(e, now)) /
                  steps_between(e, older.tau, now.tau);
    double unit = left < 100 ? 1 : left < 6000 ? 60 : 3600;
    snprintf(text, capacity, "   about %.0f %s left", fmax(left / unit, 1),
             unit == 1    ? "s"
             : unit == 60 ? "min"
                          : "h");
}

void progress_show(const event *e)
{
    const bool last = e->reached != EVOLVING;
    const double *figure = e->state.now.of;
    milestone now = {clock_seconds(), figure[VAHYDRO_GRID_TAU], figure[VAHYDRO_GRID_T_PEAK]};
    if (newer.tau == 0 || now.seconds > newer.seconds + SPAN) {
        older = newer.tau == 0 ? now : newer;
        newer = now;
    }
    if (!last && now.seconds < next_time) {
        return;
    }
    bool on_terminal = isatty(STDERR_FILENO);
    next_time = now.seconds + (on_terminal ? 0.05 : 10);
    line_is_open = on_terminal && !last;
    char left[40] = "";
    if (!last) {
        tell_time_left(e, now, left, sizeof left);
    }
    fprintf(stderr, "%sstep %5.0f   tau = %7.3f fm   T_max = %6.4f GeV%-*s%s",
            on_terminal ? "\r" : "", figure[VAHYDRO_GRID_STEPS], now.tau, now.temperature,
            on_terminal ? 22 : 0, left, line_is_open ? "" : "\n");
}

void progress_break(void)
{
    if (line_is_open) {
        fputc('\n', stderr);
    }
    line_is_open = false;
}
