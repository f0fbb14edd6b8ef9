#include "support/harness.h"

#include <stdio.h>
#include <stdlib.h>

enum { TIMEOUT_SECONDS = 200, EXIT_SKIPPED = 77 };

static bool has_skipped;

bool can_run(bool can, const char *test)
{
    if (!can) {
        printf("SKIP: %s\n", test);
        has_skipped = true;
    }
    return can;
}

int main(int argc, char **argv)
{
    setvbuf(stdout, NULL, _IOLBF, 0); /* or a test that fails loses what it printed */
    Suite *suite = suite_create(argc > 0 ? argv[0] : "vahydro");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, TIMEOUT_SECONDS);
    add_tests(tests);
    suite_add_tcase(suite, tests);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed ? EXIT_FAILURE : has_skipped ? EXIT_SKIPPED : EXIT_SUCCESS;
}
