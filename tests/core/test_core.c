#include "support/harness.h"

#include <stdio.h>

START_TEST(every_status_has_its_own_text)
{
    for (int a = VAHYDRO_ERR_UNSUPPORTED; a <= VAHYDRO_ADJUSTED; a++) {
        for (int b = a + 1; b <= VAHYDRO_ADJUSTED + 1; b++) {
            ck_assert_str_ne(vahydro_status_string((vahydro_status)a),
                             vahydro_status_string((vahydro_status)b));
        }
    }
    assert_mentions(vahydro_status_string((vahydro_status)99), "unknown");
}
END_TEST

START_TEST(header_and_package_versions_agree)
{
    int major = -1;
    int minor = -1;
    int patch = -1;
    vahydro_version_numbers(NULL, NULL, NULL);
    vahydro_version_numbers(&major, &minor, &patch);
    char text[64];
    snprintf(text, sizeof text, "%d.%d.%d", major, minor, patch);
    ck_assert_str_eq(vahydro_version(), text);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_status_has_its_own_text);
    tcase_add_test(tests, header_and_package_versions_agree);
}
