/* Observables from particles and events whose answers are known. */
#include "hadrons/sampler_cases.h"

#include <fenv.h>

enum { KNOWN = VAHYDRO_OBSERVABLES_KNOWN, BINS = VAHYDRO_CURVE_BINS };

static vahydro_particle particle_at(int id, double mass, double pt, double phi, double eta,
                                    int family)
{
    return (vahydro_particle){
        {1},
        {hypot(mass, pt * cosh(eta)), pt * cos(phi), pt * sin(phi), pt * sinh(eta)},
        mass,
        id,
        id == 111 ? 0
        : id > 0  ? 1
                  : -1,
        family};
}

START_TEST(the_cuts_are_those_stated)
{
    const vahydro_particle particles[] = {
        particle_at(211, 0.14, 0.45, 0, 0.49, 0),   particle_at(-211, 0.14, 0.95, 1, -0.2, 1),
        particle_at(211, 0.14, 2, 1, 0.52, 2),      particle_at(111, 0.135, 1, 1, 0, 3),
        particle_at(-2212, 0.938, 0.25, 1, 1.2, 4), particle_at(321, 0.494, 7, 1, 0.1, 5),
        particle_at(3222, 1.19, 0.15, 1, 0, 6),     particle_at(211, 0.14, 1, 1, 9, 7),
        particle_at(211, 0.14, 0, 0, 0, 8)};
    vahydro_observables *observables = vahydro_observables_create();
    assert_ok(vahydro_observables_add(observables, COUNT(particles), particles));
    assert_ok(vahydro_observables_add(observables, 0, NULL));
    ck_assert_uint_eq(vahydro_observables_samples(observables), 2);
    double values[KNOWN], middles[BINS], curve[BINS];
    assert_ok(vahydro_observables_get(observables, KNOWN, values, NULL));
    const double want[] = {2, 1, 0.5, 0.5, 0.7, 7, 0.25};
    for (int i = 0; i < COUNT(want); i++) {
        assert_close(values[i], want[i], 1e-14);
    }
    assert_close(values[VAHYDRO_OBSERVABLE_PT_CHARGED], (0.45 + 0.95 + 7 + 0.15) / 4, 1e-14);
    assert_ok(vahydro_observables_get_curve(observables, VAHYDRO_CURVE_PION_PT, BINS, middles,
                                            curve, NULL));
    assert_close(middles[4], 0.45, 1e-14);
    assert_close(curve[4], 5, 1e-14);
    assert_ok(vahydro_observables_get_curve(observables, VAHYDRO_CURVE_CHARGED_ETA, BINS, middles,
                                            curve, NULL));
    assert_close(middles[16], 0.25, 1e-14);
    assert_close(curve[15], 1, 1e-14);
    assert_close(curve[16], 3, 1e-14);
    vahydro_observables_free(observables);
}
END_TEST

/* Pions in pairs that fly together, with dN/dphi = 1 + 2 v_2 cos 2(phi - 0.3) + 0.1 cos 3 phi. */
static void add_pairs(vahydro_observables *observables, uint64_t *seed, int pairs, double v2)
{
    vahydro_particle *particles = malloc(2 * (size_t)pairs * sizeof *particles);
    for (int i = 0; i < 2 * pairs;) {
        const double phi = random_uniform(seed, 0, 2 * PI), eta = random_uniform(seed, -0.5, 0.5);
        if (random_uniform(seed, 0, 1.6) < 1 + 2 * v2 * cos(2 * (phi - 0.3)) + 0.1 * cos(3 * phi)) {
            particles[i] = particles[i + 1] = particle_at(211, 0.14, 0.55, phi, eta, i);
            i += 2;
        }
    }
    assert_ok(vahydro_observables_add(observables, 2 * (size_t)pairs, particles));
    free(particles);
}

/* With 300 pairs an event, noise alone would make v_2^2 = 1/300, and v_2{2} = 0.12. */
START_TEST(cumulants_are_free_of_noise_and_errors_are_the_scatter)
{
    enum { EVENTS = 400, PAIRS = 300 };
    vahydro_observables *observables = vahydro_observables_create();
    vahydro_batch *batch = vahydro_batch_create();
    uint64_t seed = 11;
    double values[KNOWN], errors[KNOWN], stated = 0;
    for (int event = 0; event < EVENTS; event++) {
        assert_ok(vahydro_observables_clear(observables));
        add_pairs(observables, &seed, PAIRS, event % 2 ? 0.08 : 0.13);
        assert_ok(vahydro_observables_get(observables, KNOWN, values, event < 20 ? errors : NULL));
        assert_ok(vahydro_batch_add(batch, KNOWN, values));
        stated += event < 20 ? errors[VAHYDRO_OBSERVABLE_V2] / 20 : 0;
    }
    assert_close(stated, 1 / sqrt(2 * PAIRS), 0.1);
    const double square = (pow(0.08, 2) + pow(0.13, 2)) / 2;
    const double fourth = (pow(0.08, 4) + pow(0.13, 4)) / 2;
    assert_ok(vahydro_batch_get(batch, KNOWN, values, errors));
    assert_near(values[VAHYDRO_OBSERVABLE_V2], sqrt(square), 3 * errors[VAHYDRO_OBSERVABLE_V2]);
    ck_assert(errors[VAHYDRO_OBSERVABLE_V2] < 0.003);
    assert_near(values[VAHYDRO_OBSERVABLE_V3], 0.05, 3 * errors[VAHYDRO_OBSERVABLE_V3]);
    assert_near(values[VAHYDRO_OBSERVABLE_V4_SQUARED], 0,
                3 * errors[VAHYDRO_OBSERVABLE_V4_SQUARED]);
    assert_near(values[VAHYDRO_OBSERVABLE_V2_FOURTH], fourth,
                3 * errors[VAHYDRO_OBSERVABLE_V2_FOURTH]);
    double v2_4 = 0, error = 0;
    assert_ok(vahydro_batch_v2_4(batch, &v2_4, &error));
    assert_near(v2_4, pow(2 * square * square - fourth, 0.25), 3 * error);
    ck_assert(error < 0.006);

    assert_ok(vahydro_observables_clear(observables));
    add_pairs(observables, &seed, 20000, 0.2);
    double curve[BINS], curve_errors[BINS];
    assert_ok(vahydro_observables_get_curve(observables, VAHYDRO_CURVE_V2_ETA, BINS, NULL, curve,
                                            curve_errors));
    assert_near(curve[15], 0.2, 3 * curve_errors[15]);
    assert_close(curve_errors[15], 1 / sqrt(20000), 0.35);
    ck_assert(isnan(curve[0]));
    vahydro_batch_free(batch);
    vahydro_observables_free(observables);
}
END_TEST

START_TEST(classes_go_by_multiplicity)
{
    vahydro_batch *batch = vahydro_batch_create();
    double values[KNOWN], errors[KNOWN];
    feclearexcept(FE_ALL_EXCEPT);
    assert_ok(vahydro_batch_select(batch, 0, 50));
    assert_ok(vahydro_batch_get(batch, KNOWN, values, errors));
    ck_assert(isnan(values[0]) && isnan(errors[0]));
    for (int event = 0; event < 100; event++) {
        const double charged = event * 37 % 100;
        for (int i = 0; i < KNOWN; i++) {
            values[i] = i <= VAHYDRO_OBSERVABLE_DNDY_PROTON ? charged : charged ? 1 / charged : NAN;
        }
        assert_ok(vahydro_batch_add(batch, KNOWN, values));
    }
    ck_assert_uint_eq(vahydro_batch_size(batch), 100);
    assert_ok(vahydro_batch_select(batch, 5, 10)); /* 94 down to 90 */
    ck_assert_uint_eq(vahydro_batch_size(batch), 5);
    assert_ok(vahydro_batch_get(batch, KNOWN, values, errors));
    assert_close(values[VAHYDRO_OBSERVABLE_DNCH_DETA], 92, 1e-14);
    assert_close(errors[VAHYDRO_OBSERVABLE_DNCH_DETA], sqrt(2.5 / 5), 1e-12);
    assert_close(values[VAHYDRO_OBSERVABLE_PT_KAON], 1.0 / 92, 1e-14);
    assert_close(values[VAHYDRO_OBSERVABLE_V3], sqrt(92.0 / (92 * 92 + 2)), 1e-14);
    ck_assert(isnan(values[VAHYDRO_OBSERVABLE_PSI2]));
    assert_ok(vahydro_batch_select(batch, 97, 100)); /* with the empty event */
    assert_ok(vahydro_batch_get(batch, KNOWN, values, errors));
    assert_close(values[VAHYDRO_OBSERVABLE_PT_PION], 2.0 / 3, 1e-14);
    ck_assert(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    vahydro_batch_free(batch);
}
END_TEST

/* The same fluid as one boost-invariant slice, and as many slices in three dimensions. */
START_TEST(slices_give_the_boost_invariant_answer)
{
    enum { COUNT_2D = 20, SLICES = 24 };
    vahydro_surface_element *elements = lumpy_surface(COUNT_2D, 2, 500);
    vahydro_sampler *flat = sampler_with(COUNT_2D, elements), *deep = sampler_with(0, NULL);
    for (int n = 0; n < COUNT_2D * SLICES; n++) {
        vahydro_surface_element element = elements[n / SLICES];
        element.position[3] = 0.3 * (n % SLICES - (SLICES - 1) / 2.0);
        for (int mu = 0; mu < 4; mu++) {
            element.dsigma[mu] *= 0.3;
        }
        assert_ok(vahydro_sampler_add_surface(deep, 1, &element));
    }
    vahydro_observables *observables = vahydro_observables_create();
    double values[2][KNOWN], errors[2][KNOWN], curve[BINS], curve_errors[BINS];
    assert_ok(vahydro_sampler_measure_to(flat, 0.003, observables));
    assert_ok(vahydro_observables_get(observables, KNOWN, values[0], errors[0]));
    assert_close(errors[0][VAHYDRO_OBSERVABLE_V2], 0.003, 0.35);
    ck_assert_int_eq(
        vahydro_observables_get_curve(observables, VAHYDRO_CURVE_V2_ETA, BINS, NULL, curve, NULL),
        VAHYDRO_ERR_UNSUPPORTED);
    assert_order(vahydro_observables_add(observables, 0, NULL));
    assert_ok(vahydro_sampler_measure(deep, 300, observables));
    assert_ok(vahydro_observables_get(observables, KNOWN, values[1], errors[1]));
    for (int i = 0; i <= VAHYDRO_OBSERVABLE_PT_CHARGED; i++) {
        assert_near(values[1][i], values[0][i], 3.5 * hypot(errors[0][i], errors[1][i]));
    }
    assert_ok(vahydro_observables_get_curve(observables, VAHYDRO_CURVE_CHARGED_ETA, BINS, NULL,
                                            curve, curve_errors));
    assert_close(curve[15] + curve[16], 2 * values[1][VAHYDRO_OBSERVABLE_DNCH_DETA], 1e-12);
    vahydro_observables_free(observables);
    vahydro_sampler_free(flat);
    vahydro_sampler_free(deep);
    free(elements);
}
END_TEST

static int patience_has_run_out(void *patience)
{
    return --*(int *)patience < 0;
}

START_TEST(the_caller_can_stop_the_sampling)
{
    vahydro_surface_element *elements = lumpy_surface(10, 2, 100);
    vahydro_sampler *sampler = sampler_with(10, elements);
    vahydro_observables *observables = vahydro_observables_create();
    int patience = 1;
    assert_null(vahydro_sampler_set_stop(NULL, patience_has_run_out, &patience));
    assert_ok(vahydro_sampler_set_threads(sampler, 1));
    assert_ok(vahydro_sampler_set_stop(sampler, patience_has_run_out, &patience));
    ck_assert_int_eq(vahydro_sampler_measure(sampler, 1000000000, observables),
                     VAHYDRO_ERR_CALLBACK);
    assert_mentions(vahydro_sampler_message(sampler), "stopped");
    ck_assert_int_eq(vahydro_sampler_measure_to(sampler, 1e-5, observables), VAHYDRO_ERR_CALLBACK);
    ck_assert_uint_eq(vahydro_observables_samples(observables), 0);
    assert_ok(vahydro_sampler_set_stop(sampler, NULL, NULL));
    assert_ok(vahydro_sampler_measure(sampler, 3, observables));
    vahydro_observables_free(observables);
    vahydro_sampler_free(sampler);
    free(elements);
}
END_TEST

START_TEST(bad_arguments_of_observables)
{
    vahydro_observables *observables = vahydro_observables_create();
    vahydro_batch *batch = vahydro_batch_create();
    double values[BINS] = {0};
    vahydro_particle particle = particle_at(211, 0.14, NAN, 0, 0, 0);
    ck_assert_str_eq(vahydro_observable_name(VAHYDRO_OBSERVABLE_DE_DETA), "dE_deta");
    ck_assert_str_eq(vahydro_observable_name(VAHYDRO_OBSERVABLES_KNOWN), "");
    vahydro_observables_free(NULL);
    vahydro_batch_free(NULL);
    assert_null(vahydro_observables_clear(NULL));
    assert_null(vahydro_observables_add(NULL, 1, &particle));
    assert_null(vahydro_observables_add(observables, 1, NULL));
    assert_domain(vahydro_observables_add(observables, 1, &particle));
    assert_mentions(vahydro_observables_message(observables), "particle 0");
    ck_assert(vahydro_observables_samples(NULL) + vahydro_observables_samples(observables) == 0);
    assert_null(vahydro_observables_get(NULL, 1, values, NULL));
    assert_domain(vahydro_observables_get(observables, KNOWN + 1, values, NULL));
    assert_null(vahydro_observables_get_curve(NULL, 0, BINS, values, NULL, NULL));
    assert_domain(vahydro_observables_get_curve(observables, 99, BINS, values, NULL, NULL));
    assert_domain(vahydro_observables_get_curve(observables, 0, 3, values, NULL, NULL));
    assert_null(vahydro_batch_add(NULL, KNOWN, values));
    assert_null(vahydro_batch_add(batch, KNOWN, NULL));
    assert_domain(vahydro_batch_add(batch, 3, values));
    values[VAHYDRO_OBSERVABLE_DNCH_DETA] = NAN;
    assert_domain(vahydro_batch_add(batch, KNOWN, values));
    assert_mentions(vahydro_batch_message(batch), "dNch_deta");
    assert_null(vahydro_batch_select(NULL, 0, 5));
    assert_domain(vahydro_batch_select(batch, NAN, 5));
    assert_domain(vahydro_batch_select(batch, 10, 5));
    assert_domain(vahydro_batch_select(batch, 0, 101));
    ck_assert(vahydro_batch_size(NULL) + vahydro_batch_size(batch) == 0);
    assert_null(vahydro_batch_get(NULL, 1, values, NULL));
    assert_domain(vahydro_batch_get(batch, KNOWN + 1, values, NULL));
    assert_null(vahydro_batch_v2_4(NULL, values, NULL));
    vahydro_batch_free(batch);
    vahydro_observables_free(observables);
}
END_TEST

void add_observable_tests(TCase *tests)
{
    tcase_add_test(tests, the_cuts_are_those_stated);
    tcase_add_test(tests, cumulants_are_free_of_noise_and_errors_are_the_scatter);
    tcase_add_test(tests, classes_go_by_multiplicity);
    tcase_add_test(tests, slices_give_the_boost_invariant_answer);
    tcase_add_test(tests, the_caller_can_stop_the_sampling);
    tcase_add_test(tests, bad_arguments_of_observables);
}
