/* A run's settings as text: stored with a table, read back, and given to a solver. */
#include "io/files.h"

static vahydro_settings *changed_settings(void)
{
    static const char *const pairs[][2] = {
        {"eta-s", "0.30"},        {"DOF", "40"},
        {"T-freeze", "1.5e-1"},   {"matching", "Number"},
        {"boundary", "periodic"}, {"step-scale", "0.30000000000000004"}};
    vahydro_settings *settings = vahydro_settings_create();
    for (int i = 0; i < COUNT(pairs); i++) {
        assert_ok(vahydro_settings_set(settings, pairs[i][0], pairs[i][1]));
    }
    return settings;
}

static void fill_fields(void)
{
    assert_ok(vahydro_fields_set_grid(fields, 2, 2, 1, 1));
    assert_ok(vahydro_fields_set_tau(fields, 0.5));
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, 4, (double[]){8, 4, 2, 1}));
}

static void write_table(vahydro_settings *settings)
{
    vahydro_writer *writer = vahydro_writer_create();
    fill_fields();
    assert_ok(vahydro_settings_write(settings, writer));
    assert_ok(vahydro_writer_write_fields(writer, path, fields));
    vahydro_writer_free(writer);
    assert_ok(vahydro_reader_open(reader, path));
}

START_TEST(come_back_from_a_table)
{
    static const char *const additions[][2] = {
        {"eta-s", ""}, {"eta-s-kink", "0.1:0.2:-0.4:0.5"}, {"eos", "gas:0.5"}, {"model", "exact"}};
    vahydro_settings *settings = changed_settings(), *back = vahydro_settings_create();
    assert_ok(vahydro_settings_set(settings, additions[_i][0], additions[_i][1]));
    assert_ok(vahydro_settings_set(back, "eos", "hotqcd"));
    write_table(settings);
    ck_assert_int_eq(vahydro_settings_version(settings), _i == 0 ? 1 : 2);
    ck_assert_str_eq(vahydro_reader_note(reader, "vahydro-table-version"), _i == 0 ? "1" : "2");
    ck_assert_int_eq(vahydro_settings_read(back, reader), _i == 3 ? VAHYDRO_ADJUSTED : VAHYDRO_OK);
    for (size_t i = 0; *vahydro_settings_key(i); i++) {
        const char *key = vahydro_settings_key(i);
        ck_assert_str_eq(vahydro_settings_get(back, key), vahydro_settings_get(settings, key));
    }
    ck_assert_str_eq(vahydro_settings_get(back, "T-freeze"), "0.15");
    ck_assert_str_eq(vahydro_settings_get(back, "matching"), "number");
    ck_assert_str_eq(vahydro_settings_get(back, "step-scale"), "0.30000000000000004");
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_settings_get_medium(back, medium));
    assert_close(vahydro_medium_dof(medium), 40, 0);
    vahydro_medium_free(medium);
    vahydro_settings_free(settings);
    vahydro_settings_free(back);
}
END_TEST

/* Release 1.0 left these keys to its users, and its vahydro-gubser writes the first. */
START_TEST(later_keys_are_plain_notes_in_version_1)
{
    static const char *const notes[][2] = {
        {"model", "vahydro"}, {"model", "exact"}, {"eos", "ideal"}, {"eos", "hotqcd"},
        {"fast", "yes"},      {"zeta-s", "none"}, {"neta", "64"},   {"deta", "0.1"}};
    vahydro_settings *settings = vahydro_settings_create();
    vahydro_writer *writer = vahydro_writer_create();
    fill_fields();
    assert_ok(vahydro_writer_set_note(writer, "boundary", "periodic"));
    for (int i = 0; i < COUNT(notes); i++) {
        assert_ok(vahydro_writer_set_note(writer, notes[i][0], notes[i][1]));
        assert_ok(vahydro_writer_write_fields(writer, path, fields));
        assert_ok(vahydro_reader_open(reader, path));
        ck_assert_str_eq(vahydro_reader_note(reader, notes[i][0]), notes[i][1]);
        ck_assert_uint_eq(vahydro_reader_neta(reader), 0);
        assert_ok(vahydro_settings_read(settings, reader));
        ck_assert_int_eq(vahydro_settings_version(settings), 1);
        ck_assert_str_eq(vahydro_settings_get(settings, "boundary"), "periodic");
        assert_ok(vahydro_reader_read_fields(reader, fields));
        ck_assert_uint_eq(vahydro_fields_size(fields, VAHYDRO_AXIS_ETA), 0);
    }
    assert_ok(vahydro_fields_set_grid_3d(fields, 2, 2, 3, 1, 1, 0.5));
    assert_ok(vahydro_writer_set_note(writer, "eos", "conformal"));
    assert_ok(vahydro_writer_write_fields(writer, path, fields));
    assert_ok(read_file());
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_ETA), 0.5);
    ck_assert_int_eq(vahydro_settings_key_version("t-freeze"), 1);
    ck_assert_int_eq(vahydro_settings_key_version("eos"), 2);
    ck_assert_int_eq(vahydro_settings_key_version("viscosity"), 0);
    ck_assert_int_eq(vahydro_settings_key_version(NULL), 0);
    vahydro_writer_free(writer);
    vahydro_settings_free(settings);
}
END_TEST

static double energy_after_a_run(vahydro_grid *grid)
{
    ck_assert_int_ge(vahydro_grid_start(grid, fields), VAHYDRO_OK);
    ck_assert_int_ge(vahydro_grid_advance(grid, 0.7), VAHYDRO_OK);
    return vahydro_grid_observe(grid, VAHYDRO_GRID_ENERGY);
}

START_TEST(act_as_the_setters_do)
{
    vahydro_settings *defaults = vahydro_settings_create(), *settings = changed_settings();
    vahydro_grid *by_text = vahydro_grid_create(), *by_calls = vahydro_grid_create();
    vahydro_medium *medium = vahydro_medium_create();
    fill_fields();
    const double plain = energy_after_a_run(by_calls);
    assert_ok(vahydro_medium_set_eta_s(medium, 0.3));
    assert_ok(vahydro_medium_set_dof(medium, 40));
    assert_ok(vahydro_grid_set_medium(by_calls, medium));
    assert_ok(vahydro_grid_set_matching(by_calls, VAHYDRO_MATCHING_NUMBER));
    assert_ok(vahydro_grid_set_boundary(by_calls, VAHYDRO_BOUNDARY_PERIODIC));
    assert_ok(vahydro_grid_set_step_scale(by_calls, 0.30000000000000004));
    assert_ok(vahydro_settings_apply(settings, by_text));
    assert_close(energy_after_a_run(by_text), energy_after_a_run(by_calls), 0);
    assert_ok(vahydro_settings_apply(defaults, by_text));
    assert_close(energy_after_a_run(by_text), plain, 0);
    ck_assert_str_eq(vahydro_settings_get(defaults, "T-freeze"), "");
    vahydro_medium_free(medium);
    vahydro_grid_free(by_text);
    vahydro_grid_free(by_calls);
    vahydro_settings_free(settings);
    vahydro_settings_free(defaults);
}
END_TEST

/* The manual quotes this. */
static int restart(const char *table, const char *eta_s, vahydro_grid *grid)
{
    vahydro_reader *input = vahydro_reader_create();
    vahydro_settings *settings = vahydro_settings_create();
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *state = vahydro_fields_create();

    int failed = vahydro_reader_open(input, table) < 0 ||
                 vahydro_settings_read(settings, input) < 0 ||
                 vahydro_settings_set(settings, "eta-s", eta_s) < 0 ||
                 vahydro_settings_get_medium(settings, medium) < 0 ||
                 vahydro_reader_set_medium(input, medium) < 0 ||
                 vahydro_reader_read_fields(input, state) < 0 ||
                 vahydro_settings_apply(settings, grid) < 0 || vahydro_grid_start(grid, state) < 0;

    vahydro_fields_free(state);
    vahydro_medium_free(medium);
    vahydro_settings_free(settings);
    vahydro_reader_free(input);
    return failed;
}

START_TEST(restart_a_run)
{
    vahydro_settings *settings = changed_settings();
    vahydro_grid *first = vahydro_grid_create(), *second = vahydro_grid_create();
    write_table(settings);
    assert_ok(vahydro_settings_set(settings, "eta-s", "0.5"));
    assert_ok(vahydro_settings_apply(settings, first));
    ck_assert_int_eq(restart(path, "0.5", second), 0);
    assert_ok(vahydro_grid_advance(second, 0.7));
    assert_close(vahydro_grid_observe(second, VAHYDRO_GRID_ENERGY), energy_after_a_run(first),
                 1e-12);
    vahydro_grid_free(first);
    vahydro_grid_free(second);
    vahydro_settings_free(settings);
}
END_TEST

START_TEST(bad_values_change_nothing)
{
    static const char *const pairs[][2] = {
        {"boundary", "wall"}, {"step-scale", "2"}, {"step-scale", "nan"}, {"T-freeze", "0.15GeV"},
        {"T-freeze", "-1"},   {"eta-s", "thick"},  {"viscosity", "1"},    {"azimuths", "30"},
        {"rays", "4.5"},      {"rays", "1e99"}};
    vahydro_settings *settings = changed_settings();
    for (int i = 0; i < COUNT(pairs); i++) {
        ck_assert_int_lt(vahydro_settings_set(settings, pairs[i][0], pairs[i][1]), VAHYDRO_OK);
        assert_mentions(vahydro_settings_message(settings), pairs[i][0]);
    }
    static const char table[] = "# eta-s = 5, stepper = euler\nx y T\n0 0 1\n";
    put_bytes(table, sizeof table - 1);
    assert_ok(vahydro_reader_open(reader, path));
    assert_domain(vahydro_settings_read(settings, reader));
    assert_mentions(vahydro_settings_message(settings), "stepper must be rk or cvode");
    ck_assert_str_eq(vahydro_settings_get(settings, "eta-s"), "0.3");
    ck_assert_str_eq(vahydro_settings_get(settings, "T-freeze"), "0.15");
    ck_assert_ptr_null(vahydro_settings_get(settings, "viscosity"));
    vahydro_settings_free(settings);
}
END_TEST

static double constant(double temperature, void *user_data)
{
    (void)temperature, (void)user_data;
    return 0.2;
}

START_TEST(callbacks_and_null_are_refused)
{
    vahydro_settings *settings = vahydro_settings_create();
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_writer *writer = vahydro_writer_create();
    assert_ok(vahydro_medium_set_eta_s_function(medium, constant, NULL));
    assert_ok(vahydro_settings_set_medium(settings, medium));
    ck_assert_int_eq(vahydro_settings_write(settings, writer), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_settings_message(settings), "callback");

    assert_null(vahydro_settings_set(NULL, "dof", "1"));
    assert_null(vahydro_settings_set(settings, NULL, "1"));
    assert_null(vahydro_settings_set(settings, "dof", NULL));
    ck_assert_ptr_null(vahydro_settings_get(NULL, "dof"));
    ck_assert_ptr_null(vahydro_settings_get(settings, NULL));
    assert_null(vahydro_settings_set_medium(NULL, medium));
    assert_null(vahydro_settings_set_medium(settings, NULL));
    assert_null(vahydro_settings_get_medium(NULL, medium));
    assert_null(vahydro_settings_get_medium(settings, NULL));
    assert_null(vahydro_settings_read(NULL, reader));
    assert_null(vahydro_settings_read(settings, NULL));
    assert_null(vahydro_settings_write(NULL, writer));
    assert_null(vahydro_settings_write(settings, NULL));
    assert_null(vahydro_settings_apply(NULL, NULL));
    assert_null(vahydro_settings_apply(settings, NULL));
    ck_assert_int_eq(vahydro_settings_version(NULL), 0);
    ck_assert_str_eq(vahydro_settings_key(SIZE_MAX), "");
    assert_mentions(vahydro_settings_message(NULL), "NULL");
    vahydro_settings_free(NULL);
    vahydro_writer_free(writer);
    vahydro_medium_free(medium);
    vahydro_settings_free(settings);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, come_back_from_a_table, 0, 4);
    tcase_add_test(tests, later_keys_are_plain_notes_in_version_1);
    tcase_add_test(tests, act_as_the_setters_do);
    tcase_add_test(tests, restart_a_run);
    tcase_add_test(tests, bad_values_change_nothing);
    tcase_add_test(tests, callbacks_and_null_are_refused);
}
