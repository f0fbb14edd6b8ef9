/* What every benchmark shares: a clock, the best of several runs, and one line a figure. */
#ifndef TESTS_BENCH_TIMING_H
#define TESTS_BENCH_TIMING_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

/* B, in seconds, on the machine for which the targets in ns and ms were set. */
#define REFERENCE_B 0.23

static inline void require(int succeeded, const char *cause)
{
    if (!succeeded) {
        fprintf(stderr, "benchmark: %s\n", cause);
        exit(EXIT_FAILURE);
    }
}

/* A TRENTo file of 150 x 150 cells, or NULL if a built-in event must stand in. */
static inline const char *event_path(void)
{
    const char *path = getenv("BENCH_EVENT");
    return path && access(path, R_OK) == 0 ? path : NULL;
}

/* B in seconds, as this run of make bench has measured it. */
static inline double unit_b(void)
{
    const char *text = getenv("BENCH_B");
    require(text != NULL, "BENCH_B is not set: run make bench");
    return strtod(text, NULL);
}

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
    printf("%-68s %10.3g %-6s target %.3g: %s\n", what, value, unit, target,
           met ? "met" : "MISSED");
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

/* A time whose target was set on another machine, and so scales with B. */
static inline void report_time(const char *what, double value, const char *unit, double target)
{
    report_at_most(what, value, unit, target * unit_b() / REFERENCE_B);
}

#endif
