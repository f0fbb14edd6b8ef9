/* What every benchmark shares: a clock, the best of several runs, and one line a figure. */
#ifndef TESTS_BENCH_TIMING_H
#define TESTS_BENCH_TIMING_H

#include <math.h>
#include <stdio.h>
#include <time.h>

static inline double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* The shortest of several runs, since noise only ever adds time. */
static inline double best_seconds(void (*work)(void *), void *data, int runs)
{
    double best = INFINITY;
    for (int run = 0; run < runs; run++) {
        const double start = seconds_now();
        work(data);
        best = fmin(best, seconds_now() - start);
    }
    return best;
}

static inline void report(const char *what, double value, const char *unit)
{
    printf("%-68s %10.3g %s\n", what, value, unit);
    fflush(stdout);
}

static inline void report_against(const char *what, double value, const char *unit, double target,
                                  int met)
{
    printf("%-68s %10.3g %-6s target %g: %s\n", what, value, unit, target, met ? "met" : "MISSED");
    fflush(stdout);
}

static inline void report_at_most(const char *what, double value, const char *unit, double target)
{
    report_against(what, value, unit, target, value <= target);
}

static inline void report_at_least(const char *what, double value, const char *unit, double target)
{
    report_against(what, value, unit, target, value >= target);
}

#endif
