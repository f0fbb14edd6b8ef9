/* A simulation and a working folder that each test gets anew. */
#ifndef TESTS_SIMULATION_SCRATCH_H
#define TESTS_SIMULATION_SCRATCH_H

#include "support/harness.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char scratch[4096];
static vahydro_simulation *s;

static void set_up(void)
{
    setlocale(LC_ALL, "");
    snprintf(scratch, sizeof scratch, "%s/vahydro-XXXXXX",
             getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    ck_assert_ptr_nonnull(mkdtemp(scratch));
    ck_assert_int_eq(chdir(scratch), 0);
    s = vahydro_simulation_create();
}

static void tear_down(void)
{
    char command[sizeof scratch + 16];
    vahydro_simulation_free(s);
    snprintf(command, sizeof command, "rm -r '%s'", scratch);
    ck_assert_int_eq(chdir("/"), 0);
    ck_assert_int_eq(system(command), 0);
}

/* Words of the form key=value. Returns the first status that is not VAHYDRO_OK. */
static inline vahydro_status set_all(vahydro_simulation *simulation, const char *words)
{
    char key[40], value[200];
    vahydro_status status = VAHYDRO_OK;
    for (int used = 0; !status && sscanf(words, " %39[^=]=%199s%n", key, value, &used) == 2;
         words += used) {
        status = vahydro_simulation_set(simulation, key, value);
    }
    return status;
}

static inline void put_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    fputs(text, file);
    ck_assert_int_eq(fclose(file), 0);
}

#define assert_cause(part) assert_mentions(vahydro_simulation_message(s), part)

#endif
