/* What every unit test shares: assertions, seeded random numbers and reference tables. */
#ifndef TESTS_SUPPORT_HARNESS_H
#define TESTS_SUPPORT_HARNESS_H

#include "support/random.h"

#include <check.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <vahydro/vahydro.h>

/* Each test program defines this. */
void add_tests(TCase *tests);

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Both fail on NaN. */
#define assert_close(got, want, relative)                                                          \
    check_difference(__FILE__, __LINE__, #got, got, want, relative, 0)
#define assert_near(got, want, absolute)                                                           \
    check_difference(__FILE__, __LINE__, #got, got, want, 0, absolute)
#define assert_ok(call) ck_assert_int_eq(call, VAHYDRO_OK)
#define assert_domain(call) ck_assert_int_eq(call, VAHYDRO_ERR_DOMAIN)
#define assert_null(call) ck_assert_int_eq(call, VAHYDRO_ERR_NULL)
#define assert_order(call) ck_assert_int_eq(call, VAHYDRO_ERR_ORDER)
#define assert_mentions(text, part) check_mention(__FILE__, __LINE__, text, part)

void check_difference(const char *file, int line, const char *name, double got, double want,
                      double relative, double absolute);
void check_mention(const char *file, int line, const char *text, const char *part);

/* For add_tests(): returns `can`. If that is false, the program names the test that is left out,
 * and counts as skipped when the others pass. */
bool can_run(bool can, const char *test);

/* Whether this file, which is not distributed, lies in ../shared/inputs beside the sources. */
bool has_real_input(const char *name);

/* Limits the address space, or with SIZE_MAX frees it again. False where that cannot be done. */
bool limit_memory(size_t bytes);
bool can_limit_memory(void);

/* One row of a table in tests/data. A leading word, if the row has one, is its label. */
typedef struct reference_row {
    char label[24];
    double value[16];
} reference_row;

/* Reads tests/data/NAME and returns the number of rows, which is at least one. */
int read_reference(const char *name, reference_row *rows, int capacity);

#endif
