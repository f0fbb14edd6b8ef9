/* summary INPUT KEY VALUE ...: prints the summary and the warnings of a run, in the caller's
 * locale. It is C and C++. */
#include <locale.h>
#include <stdio.h>
#include <vahydro/vahydro.h>

int main(int argc, char **argv)
{
    vahydro_simulation *s = vahydro_simulation_create();
    setlocale(LC_ALL, "");
    int failed = argc < 2;
    for (int i = 2; i + 1 < argc && !failed; i += 2) {
        failed = vahydro_simulation_set(s, argv[i], argv[i + 1]) < 0;
    }
    if (failed || vahydro_simulation_run(s, argv[1]) < 0) {
        fprintf(stderr, "%s\n", vahydro_simulation_message(s));
    }
    setlocale(LC_ALL, "C");
    for (size_t i = 0; *vahydro_simulation_column(s, i); i++) {
        const char *name = vahydro_simulation_column(s, i);
        printf("%s %.17g\n", name, vahydro_simulation_observe(s, name));
    }
    for (size_t i = 0; *vahydro_simulation_warning(s, i); i++) {
        printf("! %s\n", vahydro_simulation_warning(s, i));
    }
    vahydro_simulation_free(s);
    return failed;
}
