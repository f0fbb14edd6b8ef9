/* Whole runs of vahydro-evolve on one thread, in units B of release 1.0's conformal run. They take
 * turns with that run, so that both see the same noise. B is left in ./bench-unit for the others.
 * BENCH_RELEASE names the folder of that release's build, BENCH_LAST that of the last release, than
 * which no run may be slower, and BENCH_EVENT a TRENTo file. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for sched_setaffinity */
#endif
#include "bench/timing.h"

#include <sched.h>
#include <stdbool.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { RUNS = 15, MOST_ARGUMENTS = 40, LENGTH = 4096 };

/* Runs the program of a build folder with these words. */
static double run_program(const char *folder, const char *input, const char *words)
{
    char line[LENGTH], libraries[LENGTH], program[LENGTH];
    char *all[MOST_ARGUMENTS] = {program, (char *)input};
    snprintf(line, sizeof line, "--output bench-output --quiet --threads 1 %s %s", words,
             strcmp(input, "glauber") == 0 ? "--b 6" : "");
    int count = 2;
    for (char *word = strtok(line, " "); word; word = strtok(NULL, " ")) {
        all[count++] = word;
    }
    /* Libtool's wrapper is a shell script, which an installed program does not have. */
    snprintf(libraries, sizeof libraries, "%s/.libs", folder);
    snprintf(program, sizeof program, "%s/.libs/vahydro-evolve", folder);
    if (access(program, F_OK) != 0) {
        snprintf(program, sizeof program, "%s/vahydro-evolve", folder);
    }
    require(system("rm -rf bench-output") == 0, "cannot remove bench-output");
    const double start = seconds_now();
    const pid_t child = fork();
    if (child == 0) {
        setenv("LD_LIBRARY_PATH", libraries, 1);
        execv(program, all);
        _exit(EXIT_FAILURE);
    }
    int status = 1;
    require(child > 0 && waitpid(child, &status, 0) == child && status == 0,
            "vahydro-evolve failed");
    return seconds_now() - start;
}

/* One core can be much slower than another, for minutes. So all runs of a round stay on one, and
 * the rounds take the allowed cores in turn. */
static void move_to_next_core(void)
{
#ifdef __linux__
    static cpu_set_t allowed;
    static int core = -1;
    if (core < 0 && sched_getaffinity(0, sizeof allowed, &allowed) != 0) {
        return;
    }
    do {
        core = (core + 1) % CPU_SETSIZE;
    } while (!CPU_ISSET(core, &allowed));
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(core, &one);
    sched_setaffinity(0, sizeof one, &one);
#endif
}

#define QCD "--eos qcd --zeta-s 0.04"

/* The peak of the children only rises, so the smaller comes first. */
static void bench_memory(void)
{
    const char *const runs[][2] = {
        {"conformal run on 1500 x 1500, peak memory per cell",
         "--tau-end 0.12 --cells 1500 --dx 0.02"},
        {"  with QCD matter", QCD " --tau-end 0.12 --cells 1500 --dx 0.02"}};
    for (int k = 0; k < 2; k++) {
        run_program(".", "glauber", runs[k][1]);
        struct rusage usage;
        getrusage(RUSAGE_CHILDREN, &usage);
        report_at_most(runs[k][0], 1024 * (double)usage.ru_maxrss / (1500 * 1500), "bytes", 250);
    }
}

static const struct {
    const char *what, *words;
} runs[] = {{"conformal, to 8 fm", "--xi0 10 --tau-end 8"},
            {"QCD, to freeze-out with its surface", "--xi0 10 " QCD},
            {"  with --fast", "--xi0 10 --fast " QCD},
            {"  with --fast --hadrons, for 0.002 in v_2", "--xi0 10 --fast --hadrons " QCD}};
enum { KINDS = sizeof runs / sizeof *runs };

static const char *release_folder(const char *variable)
{
    const char *folder = getenv(variable);
    if (folder && access(folder, R_OK) == 0) {
        return folder;
    }
    printf("%s is not at hand, so this build stands in for it.\n", variable);
    return ".";
}

int main(void)
{
    const char *path = event_path(), *input = path ? path : "glauber";
    const char *first = release_folder("BENCH_RELEASE"), *last = release_folder("BENCH_LAST");
    printf("The event is %s.\n", path ? path : "built in: Pb+Pb at b = 6 fm");
    fflush(stdout);
    bench_memory();
    double b = INFINITY, best[KINDS][2];
    for (int run = 0; run < RUNS; run++) {
        move_to_next_core();
        b = fmin(b, run_program(first, input, runs[0].words));
        for (int k = 0; k < 2 * KINDS; k++) {
            const double seconds = run_program(k % 2 ? last : ".", input, runs[k / 2].words);
            best[k / 2][k % 2] = run == 0 ? seconds : fmin(best[k / 2][k % 2], seconds);
        }
    }
    report("B: release 1.0, conformal, to 8 fm", b, "s");
    for (int k = 0; k < KINDS; k++) {
        report(runs[k].what, best[k][0] / b, "B");
        report_at_most("    over the last release", best[k][0] / best[k][1], "times", 1.05);
    }
    FILE *unit = fopen("bench-unit", "w");
    require(unit && fprintf(unit, "%g\n", b) > 0 && fclose(unit) == 0, "cannot write bench-unit");
    return EXIT_SUCCESS;
}
