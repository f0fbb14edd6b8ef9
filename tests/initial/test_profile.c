/* Spreading a start along eta. */
#include "support/harness.h"

static vahydro_profile *profile;
static vahydro_generator *generator;
static vahydro_fields *start, *fields;

enum { SIDE = 24, PAD = 2, PLANE = (SIDE + 2 * PAD) * (SIDE + 2 * PAD), SLICES = 9 };

static void set_up(void)
{
    profile = vahydro_profile_create();
    generator = vahydro_generator_create();
    start = vahydro_fields_create();
    fields = vahydro_fields_create();
    vahydro_reader *reader = vahydro_reader_create();
    assert_ok(vahydro_reader_set_tau(reader, 0.2));
    assert_ok(vahydro_generator_set_impact(generator, 8, 8));
    assert_ok(vahydro_generator_set_grid(generator, SIDE, 0.7));
    assert_ok(vahydro_generator_draw(generator, 0));
    assert_ok(vahydro_reader_convert_event(reader, generator, start));
    vahydro_reader_free(reader);
    assert_ok(vahydro_fields_pad(start, PAD));
    assert_ok(vahydro_fields_fill(start, VAHYDRO_FIELD_UX, 0.3));
    assert_ok(vahydro_profile_set_grid(profile, SLICES, 0.9));
    assert_ok(vahydro_profile_set_plateau(profile, 1, 0.8));
}

static void tear_down(void)
{
    vahydro_profile_free(profile);
    vahydro_generator_free(generator);
    vahydro_fields_free(start);
    vahydro_fields_free(fields);
}

static double energy(const vahydro_fields *of, size_t cell)
{
    return vahydro_fields_value(of, VAHYDRO_FIELD_ENERGY, cell);
}

static double height(size_t slice)
{
    return exp(-pow(fmax(fabs(0.9 * ((double)slice - 4)) - 1, 0) / 0.8, 2) / 2);
}

START_TEST(a_plateau_has_gaussian_flanks)
{
    assert_ok(vahydro_profile_spread(profile, start, NULL, fields));
    ck_assert_uint_eq(vahydro_fields_size(fields, VAHYDRO_AXIS_ETA), SLICES);
    assert_close(vahydro_fields_origin(fields, VAHYDRO_AXIS_ETA), -3.6, 1e-15);
    ck_assert(vahydro_fields_tau(fields) == 0.2 && !vahydro_fields_has(fields, VAHYDRO_FIELD_UZ));
    for (size_t cell = 0; cell < (size_t)PLANE * SLICES; cell += 7) {
        const size_t slice = cell / PLANE, mirrored = cell % PLANE + PLANE * (SLICES - 1 - slice);
        assert_close(energy(fields, cell), energy(start, cell % PLANE) * height(slice), 1e-14);
        ck_assert(energy(fields, cell) == energy(fields, mirrored) &&
                  vahydro_fields_value(fields, VAHYDRO_FIELD_UX, cell) == 0.3);
    }
    assert_ok(vahydro_profile_set_plateau(profile, INFINITY, 1));
    assert_ok(vahydro_profile_spread(profile, start, NULL, fields));
    ck_assert_double_eq(energy(fields, PLANE / 2 + 14), energy(start, PLANE / 2 + 14));
    assert_ok(vahydro_profile_set_plateau(profile, 0, 1e-300));
    assert_ok(vahydro_profile_spread(profile, start, NULL, fields));
    ck_assert_double_eq(energy(fields, PLANE / 2 + 14), 0);
}
END_TEST

START_TEST(a_tilt_leans_towards_each_nucleus)
{
    assert_ok(vahydro_profile_set_tilt(profile, 0.4));
    assert_ok(vahydro_profile_spread(profile, start, generator, fields));
    double lean[SLICES] = {0};
    for (size_t slice = 0; slice < SLICES; slice++) {
        for (size_t cell = 0; cell < PLANE; cell++) {
            const double here = energy(fields, cell + PLANE * slice) / height(slice);
            const double there =
                energy(fields, cell + PLANE * (SLICES - 1 - slice)) / height(slice);
            assert_close(here + there, 2 * energy(start, cell), 1e-14);
            lean[slice] += (here - there) * ((double)(cell % (SIDE + 2 * PAD)) - 13.5);
        }
    }
    ck_assert_double_lt(lean[5], 0); /* the first nucleus lies at -x */
    assert_close(lean[6], 2 * lean[5], 1e-12);
    assert_close(lean[7], lean[5] / (0.4 * 0.9), 1e-12);
    assert_close(lean[8], lean[7], 1e-12);

    /* Padding afterwards gives the same, and so does a part of the slices, made in place. */
    vahydro_reader *reader = vahydro_reader_create();
    assert_ok(vahydro_reader_set_tau(reader, 0.2));
    assert_ok(vahydro_reader_convert_event(reader, generator, start));
    vahydro_reader_free(reader);
    assert_ok(vahydro_profile_set_slices(profile, 0, 0));
    assert_ok(vahydro_profile_set_slices(profile, 6, 3));
    assert_ok(vahydro_profile_spread(profile, start, generator, start));
    assert_ok(vahydro_fields_pad(start, PAD));
    assert_close(vahydro_fields_origin(start, VAHYDRO_AXIS_ETA), 1.8, 1e-15);
    ck_assert_uint_eq(vahydro_fields_cells(start), (size_t)3 * PLANE);
    for (size_t cell = 0; cell < vahydro_fields_cells(start); cell++) {
        assert_near(energy(start, cell), energy(fields, cell + (size_t)6 * PLANE), 0);
    }
}
END_TEST

START_TEST(stresses_follow_the_pressure)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_hotqcd(medium));
    assert_ok(vahydro_profile_set_medium(profile, medium));
    const double pressure = vahydro_medium_pressure(medium, 20) / 20;
    assert_ok(vahydro_fields_set_grid(start, 1, 1, 1, 1));
    assert_ok(vahydro_fields_fill(start, VAHYDRO_FIELD_ENERGY, 20));
    assert_ok(vahydro_fields_fill(start, VAHYDRO_FIELD_PL_OVER_E, 0.5 * pressure));
    assert_ok(vahydro_fields_fill(start, VAHYDRO_FIELD_BULK_OVER_E, -0.1 * pressure));
    assert_ok(vahydro_profile_spread(profile, start, NULL, fields));
    for (size_t slice = 0; slice < SLICES; slice++) {
        const double e = energy(fields, slice), now = vahydro_medium_pressure(medium, e) / e;
        assert_close(vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, slice), 0.5 * now,
                     1e-13);
        assert_close(vahydro_fields_value(fields, VAHYDRO_FIELD_BULK_OVER_E, slice), -0.1 * now,
                     1e-13);
    }
    ck_assert(vahydro_fields_has(fields, VAHYDRO_FIELD_PL_OVER_E));

    /* A start that is isotropic because P_L is not set stays so. */
    assert_ok(vahydro_fields_set_grid(start, 1, 1, 1, 1));
    assert_ok(vahydro_fields_fill(start, VAHYDRO_FIELD_ENERGY, 20));
    assert_ok(vahydro_profile_spread(profile, start, NULL, fields));
    ck_assert(!vahydro_fields_has(fields, VAHYDRO_FIELD_PL_OVER_E));
    ck_assert_double_eq(vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, 0), 1.0 / 3);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    assert_null(vahydro_profile_set_grid(NULL, 1, 1));
    assert_null(vahydro_profile_set_slices(NULL, 0, 1));
    assert_null(vahydro_profile_set_plateau(NULL, 1, 1));
    assert_null(vahydro_profile_set_tilt(NULL, 0));
    assert_null(vahydro_profile_set_medium(NULL, NULL));
    assert_null(vahydro_profile_set_medium(profile, NULL));
    assert_null(vahydro_profile_spread(NULL, start, NULL, fields));
    assert_null(vahydro_profile_spread(profile, NULL, NULL, fields));
    assert_mentions(vahydro_profile_message(NULL), "NULL");
    vahydro_profile_free(NULL);
    assert_domain(vahydro_profile_set_grid(profile, 0, 1));
    assert_domain(vahydro_profile_set_grid(profile, 1, NAN));
    assert_domain(vahydro_profile_set_slices(profile, 8, 2));
    assert_domain(vahydro_profile_set_slices(profile, 1, 0));
    assert_domain(vahydro_profile_set_slices(profile, 1, SIZE_MAX));
    assert_domain(vahydro_profile_set_plateau(profile, NAN, 1));
    assert_domain(vahydro_profile_set_plateau(profile, 1, 0));
    assert_domain(vahydro_profile_set_tilt(profile, NAN));
    assert_order(vahydro_profile_spread(profile, fields, NULL, fields));
    assert_ok(vahydro_profile_spread(profile, start, NULL, fields));
    assert_order(vahydro_profile_spread(profile, fields, NULL, fields));
    assert_ok(vahydro_profile_set_tilt(profile, 1));
    assert_null(vahydro_profile_spread(profile, start, NULL, fields));
    assert_ok(vahydro_fields_set_grid(start, SIDE + 1, SIDE + 1, 0.7, 0.7));
    assert_domain(vahydro_profile_spread(profile, start, generator, fields));
    assert_ok(vahydro_profile_set_tilt(profile, 0));
    assert_ok(vahydro_profile_set_grid(profile, 10000000, 1e-6));
    ck_assert_int_eq(vahydro_profile_spread(profile, start, NULL, fields), VAHYDRO_ERR_TOO_LARGE);
    ck_assert_uint_eq(vahydro_fields_size(fields, VAHYDRO_AXIS_ETA), SLICES);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, a_plateau_has_gaussian_flanks);
    tcase_add_test(tests, a_tilt_leans_towards_each_nucleus);
    tcase_add_test(tests, stresses_follow_the_pressure);
    tcase_add_test(tests, bad_arguments_are_refused);
}
