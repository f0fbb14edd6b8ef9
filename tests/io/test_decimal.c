/* The conversions against libc's, which round correctly. */
#include "support/harness.h"
#include "text/decimal.h"

#include <fenv.h>
#include <float.h>
#include <stdio.h>
#include <stdlib.h>

static vhi_powers powers;

static void fill_powers(void)
{
    vhi_powers_fill(&powers);
}

/* ck_assert costs a system call even when it passes, so these call it only to fail. */
static void compare_scan(const char *text)
{
    double got = NAN, want = strtod(text, NULL);
    const char *end = vhi_scan_number(&powers, text, &got);
    if (!end || *end || got != want || !signbit(got) != !signbit(want)) {
        ck_abort_msg("%s was read as %a, not %a", text, got, want);
    }
}

static void compare_both(int digits, double value)
{
    char got[VHI_NUMBER_CAPACITY], want[VHI_NUMBER_CAPACITY];
    *vhi_format_number(&powers, digits, value, got) = '\0';
    snprintf(want, sizeof want, "%.*g", digits, value);
    if (strcmp(got, want) != 0) {
        ck_abort_msg("%a with %d digits was written as %s, not %s", value, digits, got, want);
    }
    compare_scan(want);
}

static double random_double(uint64_t *seed, int lowest, int highest)
{
    double fraction = random_uniform(seed, -1, 1) + 0x1p-50 * random_uniform(seed, -1, 1);
    return ldexp(fraction, (int)random_uniform(seed, lowest, highest));
}

START_TEST(random_values_agree)
{
    uint64_t seed = 1;
    for (int i = 0; i < 500000; i++) {
        compare_both(17, random_double(&seed, -60, 20));
        compare_both(9 + i % 9, random_double(&seed, -60, 70));
        compare_both(i % 2 ? 17 : 9 + i % 9, random_double(&seed, -1075, 1024));
        compare_both(9 + i % 4, i / 1024.0);
    }
}
END_TEST

START_TEST(a_row_hides_no_number_that_is_not_finite)
{
    char text[VHI_NUMBER_CAPACITY];
    *vhi_format_number(&powers, 9, NAN, text) = '\0';
    ck_assert_str_eq(text, "nan");
    *vhi_format_number(&powers, 9, -INFINITY, text) = '\0';
    ck_assert_str_eq(text, "-inf");
}
END_TEST

START_TEST(powers_and_their_neighbours_agree)
{
    for (int digits = 9; digits <= 17; digits++) {
        for (int k = -1074; k <= 1023; k++) {
            double bases[] = {ldexp(1, k), pow(10, k % 309)};
            for (int i = 0; i < COUNT(bases); i++) {
                compare_both(digits, bases[i]);
                compare_both(digits, nextafter(bases[i], 0));
                compare_both(digits, nextafter(bases[i], INFINITY));
            }
        }
        compare_both(digits, DBL_MAX);
        compare_both(digits, -0.0);
    }
}
END_TEST

/* Halfway between two doubles, cut at every length. */
START_TEST(long_numbers_near_ties_agree)
{
    uint64_t seed = 2;
    for (int i = 0; i < 40000; i++) {
        double below = random_double(&seed, i % 4 ? -40 : -1070, i % 4 ? 70 : 1020);
        long double tie = ((long double)below + nextafter(below, INFINITY)) / 2;
        char text[1200];
        snprintf(text, sizeof text, i % 3 ? "%.*Le" : "%.*Lf", i % 100 ? 14 + i % 50 : 850, tie);
        compare_scan(text);
    }
    char beyond[1200];
    snprintf(beyond, sizeof beyond, "9007199254740993.%01000d", 1);
    compare_scan(beyond);
}
END_TEST

START_TEST(unusual_spellings_are_read)
{
    const char *const like_libc[] = {"+.5",
                                     "5.",
                                     "1E5",
                                     "0e999999999999",
                                     "1e999999999999",
                                     "1e-999999999999",
                                     "1e23",
                                     "0.000000000000000000000000000000",
                                     "18446744073709551616",
                                     "2.4703282292062328e-324",
                                     "1.7976931348623159e308",
                                     "000000000000000000000012.5"};
    for (int i = 0; i < COUNT(like_libc); i++) {
        compare_scan(like_libc[i]);
    }
    const struct {
        const char *text;
        double value;
        const char *rest;
    } cases[] = {{"1.0D-3", 1e-3, ""},   {"2.5d+02 ", 250, " "}, {"0.15-100", 0.15e-100, ""},
                 {"1.5-10", 1.5, "-10"}, {"12-100", 12, "-100"}, {"1e+", 1, "e+"},
                 {"0x10", 0, "x10"}};
    double value = NAN;
    for (int i = 0; i < COUNT(cases); i++) {
        ck_assert_str_eq(vhi_scan_number(&powers, cases[i].text, &value), cases[i].rest);
        ck_assert_double_eq(value, cases[i].value);
    }
    const char *const no_numbers[] = {"", "-", ".", "e5", "nan", "inf", "--1"};
    for (int i = 0; i < COUNT(no_numbers); i++) {
        ck_assert_ptr_null(vhi_scan_number(&powers, no_numbers[i], &value));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, fill_powers, NULL);
    tcase_add_test(tests, random_values_agree);
    tcase_add_test(tests, a_row_hides_no_number_that_is_not_finite);
    tcase_add_test(tests, powers_and_their_neighbours_agree);
    tcase_add_test(tests, long_numbers_near_ties_agree);
    tcase_add_test(tests, unusual_spellings_are_read);
}
