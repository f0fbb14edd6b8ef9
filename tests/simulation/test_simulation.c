/* A whole event behind one handle. */
#include "simulation/scratch.h"

#define SMALL "system=pPb b=0 dx=0.5 cells=20 tau0=0.4 seed=7 threads=1 "
#define WITH_HADRONS SMALL "eos=hotqcd hadrons=yes samples=20 "

static vahydro_status watch(vahydro_simulation *simulation, FILE *log)
{
    vahydro_simulation_set(simulation, "snapshots", "2");
    vahydro_status status = vahydro_simulation_start(simulation, "glauber");
    while (status >= 0 && status != VAHYDRO_ENDED) {
        double tau = vahydro_simulation_observe(simulation, "tau");
        fprintf(log, "%g %g\n", tau, vahydro_simulation_observe(simulation, "T_max"));
        status = tau == 2 ? vahydro_simulation_save(simulation) : VAHYDRO_OK;
        status = status < 0 ? status : vahydro_simulation_step(simulation);
    }
    return status < 0 ? status : vahydro_simulation_finish(simulation);
}

static vahydro_simulation *finished(const char *words, const char *input)
{
    vahydro_simulation *other = vahydro_simulation_create();
    assert_ok(set_all(other, words));
    ck_assert_msg(vahydro_simulation_run(other, input) == VAHYDRO_OK, "%s",
                  vahydro_simulation_message(other));
    return other;
}

static void assert_same_summary(const vahydro_simulation *other, double tolerance)
{
    size_t count = 0;
    for (const char *name; *(name = vahydro_simulation_column(other, count)); count++) {
        const double want = vahydro_simulation_observe(other, name),
                     got = vahydro_simulation_observe(s, name);
        ck_assert_msg(isnan(want) ? isnan(got) : fabs(got - want) <= tolerance * (1 + fabs(want)),
                      "%s is %.17g, not %.17g", name, got, want);
    }
    ck_assert_uint_ge(count, 10);
}

static bool has_warned(const char *part)
{
    for (size_t i = 0; *vahydro_simulation_warning(s, i); i++) {
        if (strstr(vahydro_simulation_warning(s, i), part)) {
            return true;
        }
    }
    return false;
}

/* At 1 fm, from a separate integration of the equations of Bjorken flow to 1e-7. */
START_TEST(uniform_fields_follow_bjorken)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_medium_set_hotqcd(medium);
    const double energy = vahydro_medium_energy(medium, 0.5);
    vahydro_fields_set_grid(fields, 2, 2, 1, 1);
    vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, energy);
    vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E,
                        vahydro_medium_pl_from_xi(medium, energy, 10));
    assert_ok(vahydro_simulation_set_medium(s, medium));
    assert_ok(set_all(s, "eta-s=0.08 zeta-s=0.04 boundary=periodic tau-end=1 step-scale=0.2"));
    assert_order(vahydro_simulation_start_fields(s, fields));
    assert_cause("tau");
    vahydro_fields_set_tau(fields, 0.1);
    assert_ok(vahydro_simulation_start_fields(s, fields));
    vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, 0);
    ck_assert(isnan(vahydro_simulation_observe(s, "outcome")));
    assert_ok(vahydro_simulation_finish(s));
    assert_close(vahydro_simulation_observe(s, "T_max"), 0.27504376, 1e-4);
    assert_close(vahydro_simulation_observe(s, "Pi_over_P"), 0.0757507, 1e-4);
    assert_close(vahydro_simulation_observe(s, "dE_deta_0"), 0.4 * energy, 1e-12);
    assert_ok(vahydro_simulation_get_fields(s, fields));
    assert_close(vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, 3), 0.16219843, 1e-3);
    assert_ok(vahydro_simulation_get_medium(s, medium));
    assert_close(vahydro_medium_eta_s(medium, 0.3), 0.08, 1e-15);
    ck_assert_str_eq(vahydro_simulation_warning(s, 0), "");
    assert_ok(set_all(s, "norm=3"));
    ck_assert_int_eq(vahydro_simulation_start_fields(s, fields), VAHYDRO_ERR_UNSUPPORTED);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}

START_TEST(it_gives_what_the_parts_give)
{
    vahydro_generator *generator = vahydro_generator_create();
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid *grid = vahydro_grid_create();
    vahydro_generator_set_system(generator, VAHYDRO_SYSTEM_P_PB);
    vahydro_generator_set_impact(generator, 0, 0);
    vahydro_generator_set_grid(generator, 20, 0.5);
    vahydro_generator_set_seed(generator, 7);
    vahydro_generator_draw(generator, 2);
    vahydro_reader_set_tau(reader, 0.4);
    vahydro_reader_set_xi(reader, 3);
    assert_ok(vahydro_reader_convert_event(reader, generator, fields));
    vahydro_grid_set_freeze_temperature(grid, 0.15);
    assert_ok(vahydro_grid_start(grid, fields));
    ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);

    assert_ok(set_all(s, SMALL "xi0=3"));
    assert_ok(vahydro_simulation_run(s, "glauber"));
    assert_ok(set_all(s, "event=2"));
    assert_ok(vahydro_simulation_run(s, "glauber"));
    ck_assert_double_eq(vahydro_simulation_observe(s, "outcome"), 1);
    ck_assert_double_eq(vahydro_simulation_observe(s, "e2"),
                        vahydro_generator_observe(generator, VAHYDRO_GENERATOR_E2));
    const size_t rows = vahydro_simulation_history_size(s), count = vahydro_grid_surface_size(grid);
    ck_assert_double_eq((double)rows, vahydro_grid_observe(grid, VAHYDRO_GRID_STEPS) + 1);
    double *energy = calloc(rows, sizeof *energy);
    assert_ok(vahydro_simulation_get_history(s, "dE_deta", rows, energy));
    ck_assert_double_eq(energy[0], vahydro_grid_observe(grid, VAHYDRO_GRID_INITIAL_ENERGY));
    ck_assert_double_eq(energy[rows - 1], vahydro_grid_observe(grid, VAHYDRO_GRID_ENERGY));
    assert_domain(vahydro_simulation_get_history(s, "energy", rows, energy));
    assert_domain(vahydro_simulation_get_history(s, "tau", rows - 1, energy));
    vahydro_surface_element *elements = calloc(2 * count, sizeof *elements);
    assert_ok(vahydro_grid_take_surface(grid, count, elements));
    assert_domain(vahydro_simulation_get_surface(s, count - 1, elements + count));
    assert_ok(vahydro_simulation_get_surface(s, count, elements + count));
    ck_assert_mem_eq(elements, elements + count, count * sizeof *elements);
    assert_ok(set_all(s, "no-surface=yes"));
    assert_ok(vahydro_simulation_run(s, "glauber"));
    ck_assert_uint_eq(vahydro_simulation_surface_size(s), 0);
    free(elements);
    free(energy);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_reader_free(reader);
    vahydro_generator_free(generator);
}

START_TEST(steps_and_files_change_no_result)
{
    vahydro_simulation *whole = finished(WITH_HADRONS "snapshots=2", "glauber");
    FILE *log = fopen("log", "w");
    assert_ok(set_all(s, WITH_HADRONS "output=out"));
    assert_ok(watch(s, log));
    assert_same_summary(whole, 0);
    assert_ok(vahydro_simulation_finish(s));
    ck_assert_int_eq(vahydro_simulation_step(s), VAHYDRO_ENDED);
    assert_order(vahydro_simulation_save(s));
    ck_assert(access("out/snapshot_2.dat", F_OK) == 0 && access("out/checkpoint.dat", F_OK) != 0);
    vahydro_observables *observables = vahydro_observables_create();
    double yield = 0, error = 0;
    assert_ok(vahydro_simulation_get_observables(s, observables));
    assert_ok(vahydro_observables_get(observables, 1, &yield, &error));
    ck_assert_double_eq(yield, vahydro_simulation_observe(s, "dNch_deta"));
    ck_assert_uint_eq(vahydro_observables_samples(observables), 20);
    ck_assert_int_eq(vahydro_simulation_run(s, "glauber"), VAHYDRO_ERR_FILE);
    assert_cause("`force` replaces");
    vahydro_observables_free(observables);
    vahydro_simulation_free(whole);
    fclose(log);
}

START_TEST(its_settings_repeat_it_with_a_medium_from_memory)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_medium_set_gas(medium, 0.5);
    vahydro_medium_set_eta_s_table(medium, 2, (double[]){0.1, 0.3}, (double[]){0.1, 1 / 3.0});
    assert_ok(vahydro_simulation_set_medium(s, medium));
    assert_ok(set_all(s, SMALL "zeta-s=0.02 output=out"));
    assert_ok(vahydro_simulation_run(s, "glauber"));
    vahydro_simulation *again = finished("config=out/settings.txt", "");
    assert_same_summary(again, 0);
    vahydro_simulation_free(again);
    vahydro_medium_free(medium);
}

START_TEST(a_saved_run_resumes_whole)
{
    vahydro_simulation *unbroken = finished(WITH_HADRONS, "glauber"),
                       *first = vahydro_simulation_create();
    assert_ok(set_all(first, WITH_HADRONS "output=out"));
    assert_ok(vahydro_simulation_start(first, "glauber"));
    for (int step = 0; step < 6; step++) {
        assert_ok(step == 4 ? vahydro_simulation_save(first) : vahydro_simulation_step(first));
    }
    assert_ok(set_all(s, WITH_HADRONS "output=out"));
    ck_assert_int_eq(vahydro_simulation_start(s, "glauber"), VAHYDRO_ERR_FILE);
    assert_cause("another run is writing");
    vahydro_simulation_free(first);

    assert_ok(vahydro_simulation_start(s, "glauber"));
    ck_assert_double_eq(vahydro_simulation_observe(s, "steps"), 4);
    ck_assert(has_warned("going on from the checkpoint"));
    assert_ok(vahydro_simulation_finish(s));
    assert_same_summary(unbroken, 1e-7);
    ck_assert_uint_eq(vahydro_simulation_surface_size(s),
                      vahydro_simulation_surface_size(unbroken));
    const size_t rows = vahydro_simulation_history_size(unbroken);
    double got[100], want[100];
    ck_assert_uint_le(rows, 100);
    for (vahydro_grid_quantity q = VAHYDRO_GRID_TAU; q <= VAHYDRO_GRID_LEFT_OUT; q++) {
        assert_ok(vahydro_simulation_get_history(s, vahydro_grid_quantity_name(q), rows, got));
        assert_ok(
            vahydro_simulation_get_history(unbroken, vahydro_grid_quantity_name(q), rows, want));
        for (size_t row = 0; row < rows; row++) {
            assert_near(got[row], want[row], 1e-7 * (1 + fabs(want[row])));
        }
    }
    vahydro_simulation_free(unbroken);
}

static int once_frozen(void *simulation)
{
    return vahydro_simulation_observe(simulation, "outcome") == 1;
}

static int at_once(void *unused)
{
    return !unused;
}

START_TEST(a_run_stopped_in_sampling_has_only_that_left)
{
    const char *words = _i ? WITH_HADRONS "slices=7 deta=0.8 plateau=0 flank=0.5 output=out"
                           : WITH_HADRONS "output=out";
    assert_ok(set_all(s, words));
    assert_ok(vahydro_simulation_set_stop(s, once_frozen, s));
    ck_assert_int_eq(vahydro_simulation_run(s, "glauber"), VAHYDRO_ERR_CALLBACK);
    assert_cause("goes on from out/checkpoint.dat");
    assert_order(vahydro_simulation_step(s));
    assert_ok(vahydro_simulation_set_stop(s, NULL, NULL));
    assert_ok(vahydro_simulation_start(s, "glauber"));
    ck_assert_int_eq(vahydro_simulation_step(s), VAHYDRO_ENDED);
    assert_ok(vahydro_simulation_finish(s));
    ck_assert_int_eq(rename("out", "resumed"), 0);
    vahydro_simulation *unbroken = finished(words, "glauber");
    assert_same_summary(unbroken, 1e-7);
    vahydro_simulation_free(unbroken);
}

START_TEST(it_gives_every_warning)
{
    assert_ok(
        set_all(s, WITH_HADRONS "cells=6 tolerance=1e-3 tau-end=1.5 T-freeze=0.2 snapshots=9"));
    assert_ok(vahydro_simulation_run(s, "glauber"));
    const char *const causes[] = {"`tolerance` has no effect", "`pad` adds room",
                                  "before freeze-out", "outside the run", "the list's gas"};
    for (int i = 0; i < COUNT(causes); i++) {
        ck_assert_msg(has_warned(causes[i]), "%s", causes[i]);
    }
}

START_TEST(a_file_of_many_events_needs_a_number)
{
    put_file("two.dat", "# event 0\n# mult = 10\n1 2\n3 4\n# event 1\n# mult = 20\n5 5\n5 5\n");
    assert_ok(set_all(s, "norm=1 tau0=1 tau-end=1"));
    ck_assert_int_eq(vahydro_simulation_run(s, "two.dat"), VAHYDRO_ERR_FORMAT);
    assert_cause("give `event`");
    for (int event = 0; event < 3; event++) {
        assert_ok(vahydro_simulation_set(s, "event", (const char *[]){"0", "1", "2"}[event]));
        ck_assert_int_eq(vahydro_simulation_run(s, "two.dat"),
                         event < 2 ? VAHYDRO_OK : VAHYDRO_ERR_DOMAIN);
        ck_assert(event == 2 ||
                  fabs(vahydro_simulation_observe(s, "dE_deta") - 10 * (event + 1)) < 1e-12);
    }
    ck_assert_int_eq(vahydro_simulation_run(s, "absent.dat"), VAHYDRO_ERR_FILE);
}

START_TEST(calls_out_of_turn_or_without_arguments_are_refused)
{
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_observables *observables = vahydro_observables_create();
    for (int i = 0; i < 2; i++) {
        vahydro_simulation *h = i ? s : NULL;
        const vahydro_status unready = i ? VAHYDRO_ERR_ORDER : VAHYDRO_ERR_NULL;
        assert_null(vahydro_simulation_set(h, NULL, ""));
        assert_null(vahydro_simulation_set(h, "b", NULL));
        assert_null(vahydro_simulation_set_medium(h, NULL));
        assert_null(vahydro_simulation_run(h, NULL));
        assert_null(vahydro_simulation_start_fields(h, NULL));
        assert_null(vahydro_simulation_start_stream(h, "name", NULL, NULL));
        assert_null(vahydro_simulation_get_history(h, "tau", 1, NULL));
        assert_null(vahydro_simulation_get_surface(h, 1, NULL));
        ck_assert_int_eq(vahydro_simulation_start(h, ""), unready);
        ck_assert_int_eq(vahydro_simulation_step(h), unready);
        ck_assert_int_eq(vahydro_simulation_finish(h), unready);
        ck_assert_int_eq(vahydro_simulation_save(h), unready);
        ck_assert_int_eq(vahydro_simulation_get_fields(h, fields), unready);
        ck_assert_int_eq(vahydro_simulation_get_medium(h, medium), unready);
        ck_assert_int_eq(vahydro_simulation_get_observables(h, observables), unready);
        ck_assert_ptr_null(vahydro_simulation_get(h, "nothing"));
        ck_assert(isnan(vahydro_simulation_observe(h, "tau")) && !*vahydro_simulation_column(h, 0));
        ck_assert(!*vahydro_simulation_warning(h, 0) && *vahydro_simulation_message(h));
        ck_assert_uint_eq(vahydro_simulation_history_size(h) + vahydro_simulation_surface_size(h),
                          0);
    }
    assert_null(vahydro_simulation_set_stop(NULL, NULL, NULL));
    assert_ok(set_all(s, SMALL));
    assert_ok(vahydro_simulation_start(s, "glauber"));
    ck_assert(isnan(vahydro_simulation_observe(s, "nothing")) &&
              isnan(vahydro_simulation_observe(s, NULL)));
    ck_assert_int_eq(vahydro_simulation_save(s), VAHYDRO_ERR_UNSUPPORTED);
    assert_ok(vahydro_simulation_set_stop(s, at_once, NULL));
    ck_assert_int_eq(vahydro_simulation_finish(s), VAHYDRO_ERR_CALLBACK);
    assert_ok(vahydro_simulation_get_fields(s, fields));
    vahydro_simulation_free(NULL);
    vahydro_observables_free(observables);
    vahydro_medium_free(medium);
    vahydro_fields_free(fields);
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, uniform_fields_follow_bjorken);
    tcase_add_test(tests, it_gives_what_the_parts_give);
    tcase_add_test(tests, steps_and_files_change_no_result);
    tcase_add_test(tests, its_settings_repeat_it_with_a_medium_from_memory);
    tcase_add_test(tests, a_saved_run_resumes_whole);
    tcase_add_loop_test(tests, a_run_stopped_in_sampling_has_only_that_left, 0, 2);
    tcase_add_test(tests, it_gives_every_warning);
    tcase_add_test(tests, a_file_of_many_events_needs_a_number);
    tcase_add_test(tests, calls_out_of_turn_or_without_arguments_are_refused);
}
