/* The built-in generator. */
#include "support/glauber.h"
#include "support/harness.h"

/* Moments of T_R, averaged over events. */
typedef struct moments {
    double sum, xx, yy;
} moments;

static moments measure(const glauber *model, int first, int events)
{
    vahydro_fields *fields = vahydro_fields_create();
    moments mean = {0};
    for (int event = first; event < first + events; event++) {
        assert_ok(glauber_event(model, (uint64_t)event, fields));
        size_t side = vahydro_fields_size(fields, VAHYDRO_AXIS_X), cell = 0;
        double step = vahydro_fields_spacing(fields, VAHYDRO_AXIS_X);
        double origin = vahydro_fields_origin(fields, VAHYDRO_AXIS_X);
        for (size_t j = 0; j < side; j++) {
            for (size_t i = 0; i < side; i++) {
                double weight = vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell++) *
                                model->tau0 / model->norm * step * step / events;
                mean.sum += weight;
                mean.xx += weight * pow(origin + step * (double)i, 2);
                mean.yy += weight * pow(origin + step * (double)j, 2);
            }
        }
    }
    vahydro_fields_free(fields);
    return mean;
}

START_TEST(events_depend_on_seed_and_number_alone)
{
    glauber model = glauber_defaults();
    double third = measure(&model, 3, 1).sum;
    ck_assert_double_gt(third, 0);
    ck_assert_double_ne(measure(&model, 4, 1).sum, third);
    ck_assert_double_eq(measure(&model, 3, 1).sum, third);
    model.seed = 2;
    ck_assert_double_ne(measure(&model, 2, 1).sum, third);
}
END_TEST

/* Wide nucleons smooth the thickness, so that head on sqrt(T_A T_B) is nearly T_A: its integral is
 * just under 208, and <x^2> is a third of the Woods-Saxon <r^2> = 3 R^2/5 + 7 (pi a)^2/5, plus w^2.
 */
START_TEST(central_collisions_show_the_nucleus)
{
    glauber model = glauber_defaults();
    model.impact = 0;
    model.width = 2;
    moments mean = measure(&model, 0, 60);
    ck_assert(mean.sum > 195 && mean.sum < 210);
    assert_close(mean.xx / mean.sum, (0.6 * 6.62 * 6.62 + 1.4 * pow(3.14159 * 0.546, 2)) / 3 + 4,
                 0.06);
    model.impact = 9;
    model.width = 0.5;
    mean = measure(&model, 0, 20);
    ck_assert_double_gt(mean.yy, 1.5 * mean.xx);
}
END_TEST

START_TEST(a_proton_lies_at_the_centre)
{
    glauber model = glauber_defaults();
    model.system = GLAUBER_P_PB;
    moments mean = measure(&model, 0, 20);
    ck_assert(mean.sum > 0 && mean.xx < mean.sum && mean.yy < mean.sum);
    model.impact = 50;
    ck_assert_double_eq(measure(&model, 0, 1).sum, 0);
}
END_TEST

START_TEST(no_minimum_bias_event_is_empty)
{
    glauber model = glauber_defaults();
    model.width = 0.3;
    model.spacing = 0.3;
    for (int event = 0; event < 40; event++) {
        ck_assert_double_gt(measure(&model, event, 1).sum, 0);
    }
}
END_TEST

START_TEST(wrong_settings_are_refused)
{
    glauber models[4] = {glauber_defaults(), glauber_defaults(), glauber_defaults(),
                         glauber_defaults()};
    models[0].width = NAN;
    models[1].tau0 = 0;
    models[2].impact = -1;
    models[3].width = 1e-3;
    vahydro_fields *fields = vahydro_fields_create();
    for (int i = 0; i < COUNT(models); i++) {
        ck_assert_int_eq(glauber_event(&models[i], 0, fields),
                         i < 3 ? VAHYDRO_ERR_DOMAIN : VAHYDRO_ERR_TOO_LARGE);
    }
    vahydro_fields_free(fields);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, events_depend_on_seed_and_number_alone);
    tcase_add_test(tests, central_collisions_show_the_nucleus);
    tcase_add_test(tests, a_proton_lies_at_the_centre);
    tcase_add_test(tests, no_minimum_bias_event_is_empty);
    tcase_add_test(tests, wrong_settings_are_refused);
}
