#include "support/harness.h"

#include <stdio.h>
#include <stdlib.h>

enum { TIMEOUT_SECONDS = 200 };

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
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
