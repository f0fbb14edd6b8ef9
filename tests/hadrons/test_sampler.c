/* The sampler's promises: the same particles however it is run, the account of energy, and
 * refusals. */
#include "hadrons/sampler_cases.h"

#include <fenv.h>

enum { ELEMENTS = 1500 };

static double get(const vahydro_sampler *sampler, vahydro_sampler_quantity quantity)
{
    return vahydro_sampler_observe(sampler, quantity);
}

static bool same_particle(const vahydro_particle *a, const vahydro_particle *b)
{
    bool same = a->id == b->id && a->family == b->family;
    for (int mu = 0; mu < 4; mu++) {
        same = same && a->position[mu] == b->position[mu] && a->momentum[mu] == b->momentum[mu];
    }
    return same;
}

START_TEST(threads_and_pieces_change_nothing)
{
    vahydro_surface_element *elements = lumpy_surface(ELEMENTS, _i, 3000);
    for (int i = 0; i < ELEMENTS; i += 3) {
        elements[i].temperature *= 1 + 1e-5 * i;
    }
    vahydro_sampler *samplers[2] = {sampler_with(ELEMENTS, elements),
                                    sampler_with(9, elements + 5)};
    assert_ok(vahydro_sampler_draw(samplers[1], 0));
    assert_ok(vahydro_sampler_clear(samplers[1]));
    assert_ok(vahydro_sampler_set_threads(samplers[1], 3));
    for (size_t done = 0, piece = 1; done < ELEMENTS; done += piece, piece *= 3) {
        piece = piece < ELEMENTS - done ? piece : ELEMENTS - done;
        assert_ok(vahydro_sampler_add_surface(samplers[1], piece, elements + done));
        assert_ok(vahydro_sampler_draw(samplers[1], done));
    }
    vahydro_observables *observables = vahydro_observables_create();
    vahydro_particle *particles[2];
    size_t counts[2];
    double values[2][VAHYDRO_OBSERVABLES_KNOWN];
    for (int k = 0; k < 2; k++) {
        particles[k] = sample_of(samplers[k], 5, &counts[k]);
        assert_ok(vahydro_sampler_measure_to(samplers[k], 0.01, observables));
        assert_ok(vahydro_observables_get(observables, COUNT(values[k]), values[k], NULL));
    }
    ck_assert(counts[0] == counts[1] && counts[0] > 1000);
    size_t differing = 0;
    for (size_t i = 0; i < counts[0]; i++) {
        differing += !same_particle(&particles[0][i], &particles[1][i]);
    }
    ck_assert_uint_eq(differing, 0);
    ck_assert_mem_eq(values[0], values[1], sizeof values[0]);
    for (int q = 0; q <= VAHYDRO_SAMPLER_GAS_RATIO; q++) {
        ck_assert(get(samplers[0], q) == get(samplers[1], q));
    }
    ck_assert(get(samplers[0], VAHYDRO_SAMPLER_DIMENSIONS) == _i);
    free(particles[1]);
    assert_ok(vahydro_sampler_set_seed(samplers[1], 2));
    particles[1] = sample_of(samplers[1], 5, &counts[1]);
    ck_assert(!same_particle(particles[0], particles[1]));
    for (int k = 0; k < 2; k++) {
        free(particles[k]);
        vahydro_sampler_free(samplers[k]);
    }
    vahydro_observables_free(observables);
    free(elements);
}
END_TEST

START_TEST(a_family_has_the_momentum_and_charge_of_its_hadron)
{
    vahydro_surface_element *elements = lumpy_surface(100, 2, 2000);
    vahydro_sampler *sampler = sampler_with(100, elements);
    assert_ok(vahydro_sampler_set_rapidity(sampler, 3));
    size_t count = 0, parents = 0, next = 0;
    vahydro_particle *decayed = sample_of(sampler, 0, &count);
    assert_ok(vahydro_sampler_set_decays(sampler, 0));
    vahydro_particle *direct = sample_of(sampler, 0, &parents);
    assert_close(get(sampler, VAHYDRO_SAMPLER_YIELD), (double)parents / 6, 1e-12);
    double worst = 0, squares = 0, lag = 0;
    for (size_t i = 0; i < parents; i++) {
        vahydro_particle rest = direct[i];
        const double *p = direct[i].momentum, *x = direct[i].position;
        for (; next < count && decayed[next].family == (int)i; next++) {
            rest.charge -= decayed[next].charge;
            for (int mu = 0; mu < 4; mu++) {
                rest.momentum[mu] -= decayed[next].momentum[mu];
            }
        }
        for (int mu = 0; mu < 4; mu++) {
            worst = fmax(worst, fabs(rest.momentum[mu]) / p[0] + abs(rest.charge));
        }
        worst = fmax(worst, fabs(hypot(hypot(rest.mass, p[1]), hypot(p[2], p[3])) / p[0] - 1));
        squares += pow(atanh(p[3] / p[0]), 2) / (double)parents;
        lag += pow(atanh(p[3] / p[0]) - atanh(x[3] / x[0]), 2) / (double)parents;
    }
    ck_assert(next == count && count > parents);
    assert_near(worst, 0, 1e-12);
    assert_close(squares, 3, 0.05);     /* even from -3 to 3 */
    ck_assert(lag > 0.05 && lag < 0.6); /* the thermal spread, T/m_T */
    free(decayed);
    free(direct);
    free(elements);
    vahydro_sampler_free(sampler);
}
END_TEST

static void assert_account_closes(vahydro_sampler *sampler, double hadrons, double tolerance)
{
    vahydro_observables *observables = vahydro_observables_create();
    assert_ok(vahydro_sampler_measure(sampler, 10, observables));
    const size_t samples = (size_t)(hadrons / get(sampler, VAHYDRO_SAMPLER_YIELD));
    assert_ok(vahydro_sampler_measure(sampler, samples, observables));
    const double energy = get(sampler, VAHYDRO_SAMPLER_HADRON_ENERGY);
    assert_close(
        energy,
        get(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY) + get(sampler, VAHYDRO_SAMPLER_COLD_ENERGY) -
            get(sampler, VAHYDRO_SAMPLER_COLD_LOSS) + get(sampler, VAHYDRO_SAMPLER_FLOOR_GAIN) +
            get(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN),
        tolerance);
    if (get(sampler, VAHYDRO_SAMPLER_DIMENSIONS) == 2) {
        double values[VAHYDRO_OBSERVABLES_KNOWN];
        assert_ok(vahydro_observables_get(observables, COUNT(values), values, NULL));
        assert_close(values[VAHYDRO_OBSERVABLE_DE_DETA], energy, 1e-10);
    }
    vahydro_observables_free(observables);
}

START_TEST(the_energy_is_accounted_for)
{
    const recipe recipes[] = {
        {.tau = 5, 0, {100, 200}, -0.1, 0, 0, 1},       {.tau = 5, 0, {-50, 10, 20}, 0.2, 0, 0, 1},
        {.tau = 1, 0, {100, 30}, 1, 0, 0, 0.5, 0, 3},   /* a negative pressure along y */
        {.tau = 1, 0, {100, 30}, 1, 0, 0, 0.5, 0, -3},  /* and along the flow */
        {.tau = 1, 0, {50, 0, 20}, 0, 1, 0, 1, 1.5, 0}, /* a trace above e */
    };
    vahydro_sampler *sampler = sampler_with(0, NULL);
    feclearexcept(FE_ALL_EXCEPT);
    double floored = 0;
    for (int n = 0; n < COUNT(recipes); n++) {
        const vahydro_surface_element element = element_of(&recipes[n]);
        vahydro_distribution f;
        ck_assert_int_eq(vahydro_sampler_distribution(sampler, &element, &f),
                         n < 2 ? VAHYDRO_OK : VAHYDRO_ADJUSTED);
        floored -= n < 2 ? 0 : get(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY);
        assert_ok(vahydro_sampler_add_surface(sampler, 1, &element));
        floored += n < 2 ? 0 : get(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY);
    }
    ck_assert(isnan(get(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN)));
    assert_account_closes(sampler, 4e5, 0.008);
    ck_assert(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    const double energy = get(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY);
    ck_assert(get(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN) > 0.04 * energy);
    ck_assert(fabs(get(sampler, VAHYDRO_SAMPLER_FLOOR_GAIN)) > 0.02 * energy);
    assert_close(get(sampler, VAHYDRO_SAMPLER_FLOORED_ENERGY), floored, 1e-12);
    assert_close(get(sampler, VAHYDRO_SAMPLER_GAS_RATIO), 1, 1e-7);
    assert_ok(vahydro_sampler_set_net(sampler, 1));
    assert_account_closes(sampler, 4e5, 0.008);
    ck_assert(get(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN) == 0);
    vahydro_sampler_free(sampler);
}
END_TEST

/* The two sides of a thin hot sheet emit hadrons, and take in as many. */
START_TEST(net_observables_do_not_see_a_thin_sheet)
{
    const double eta = 0.1 * _i;
    const vahydro_surface_element elements[] = {
        element_of(&(recipe){.tau = 5, 0, {100, 0}, 0.4, 0, 0, 1}),
        element_of(&(recipe){.tau = 5, eta, {20, 150}, 0, 0.5, 0, 1}),
        element_of(&(recipe){.tau = 5, eta, {-20, -150}, 0, 0.5, 0, 1})};
    vahydro_surface_element bare[] = {elements[0], elements[1]};
    memset(bare[1].dsigma, 0, sizeof bare[1].dsigma);
    bare[1].dsigma[0] = 1e-9; /* it keeps the number of dimensions */
    vahydro_observables *observables = vahydro_observables_create();
    double values[3][VAHYDRO_OBSERVABLES_KNOWN], errors[3][VAHYDRO_OBSERVABLES_KNOWN];
    for (int n = 0; n < 3; n++) {
        vahydro_sampler *sampler = n == 0 ? sampler_with(2, bare) : sampler_with(3, elements);
        assert_ok(vahydro_sampler_set_net(sampler, n == 1));
        assert_ok(vahydro_sampler_measure(sampler, 1500, observables));
        assert_ok(vahydro_observables_get(observables, COUNT(values[n]), values[n], errors[n]));
        vahydro_sampler_free(sampler);
    }
    for (int k = 0; k <= VAHYDRO_OBSERVABLE_V2; k++) {
        assert_near(values[1][k], values[0][k], 4 * hypot(errors[0][k], errors[1][k]));
    }
    ck_assert_double_gt(values[2][0], values[0][0] + 20 * errors[1][0]);
    vahydro_observables_free(observables);
}
END_TEST

START_TEST(every_stress_has_a_distribution)
{
    vahydro_sampler *sampler = sampler_with(0, NULL);
    uint64_t seed = 3;
    for (int round = 0; round < 20; round++) {
        const double temperature = random_log_uniform(&seed, 0.02, 0.5);
        vahydro_surface_element elements[200];
        for (int i = 0; i < COUNT(elements); i++) {
            double x[6];
            for (int k = 0; k < 6; k++) {
                x[k] = random_uniform(&seed, -1, 1) * random_log_uniform(&seed, 0.01, 10);
            }
            const recipe r = {.tau = 1, 1, {1}, 30, -2, 1, 1 + x[0], x[1], x[2], x[3], x[4], x[5]};
            elements[i] = element_from(&r, temperature, 1, 0.15);
        }
        assert_ok(vahydro_sampler_clear(sampler));
        assert_ok(vahydro_sampler_add_surface(sampler, COUNT(elements), elements));
    }
    vahydro_sampler_free(sampler);
}
END_TEST

/* The last case sets no P_L, which is then the medium's pressure. */
START_TEST(cold_matter_is_counted_or_sampled)
{
    const bool flat = _i != 3, isotropic = _i == 4;
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_sampler *sampler = sampler_with(0, NULL);
    assert_order(vahydro_sampler_add_start(sampler, medium, fields, FREEZE_OUT));
    const double energies[6] = {0, 1e-12, 0.002, 0.1, 0.2, 5}, tau = 2, ux = 0.5;
    assert_ok(flat ? vahydro_fields_set_grid(fields, 3, 2, 10, 20)
                   : vahydro_fields_set_grid_3d(fields, 3, 1, 2, 10, 20, 0.6));
    assert_ok(vahydro_fields_set_tau(fields, tau));
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, 6, energies));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_UX, ux));
    assert_ok(isotropic ? VAHYDRO_OK : vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E, 0.05));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_PIXX_OVER_E, 0.02));
    ck_assert_int_eq(vahydro_sampler_add_start(sampler, medium, fields, FREEZE_OUT),
                     VAHYDRO_ERR_UNSUPPORTED);
    assert_ok(vahydro_medium_set_hotqcd(medium));
    double want = 0;
    for (int i = 1; i < 5; i++) {
        const double e = energies[i], pressure = vahydro_medium_pressure(medium, e);
        const double along_x = (isotropic ? pressure : (3 * pressure - 0.05 * e) / 2) + 0.02 * e;
        want += tau * 200 * (flat ? 1 : 0.6 * cosh(0.3)) * (e + ux * ux * (e + along_x));
    }
    for (int sampled = 0; sampled < 2; sampled++) {
        assert_ok(vahydro_sampler_clear(sampler));
        assert_ok(vahydro_sampler_set_cold_hadrons(sampler, sampled));
        assert_ok(vahydro_sampler_add_start(sampler, medium, fields, FREEZE_OUT));
        assert_close(get(sampler, VAHYDRO_SAMPLER_COLD_ENERGY), want, 1e-12);
        assert_near(get(sampler, VAHYDRO_SAMPLER_COLD_LOSS), sampled ? 0 : want, 1e-8);
        ck_assert(get(sampler, VAHYDRO_SAMPLER_ELEMENTS) == 3 * sampled);
    }
    assert_account_closes(sampler, 1e5, 0.015);
    assert_null(vahydro_sampler_add_start(sampler, NULL, fields, FREEZE_OUT));
    assert_null(vahydro_sampler_add_start(sampler, medium, NULL, FREEZE_OUT));
    assert_domain(vahydro_sampler_add_start(sampler, medium, fields, NAN));
    assert_domain(vahydro_sampler_add_start(sampler, medium, fields, 150));
    vahydro_sampler_free(sampler);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(a_bad_element_is_named_and_changes_nothing)
{
    vahydro_surface_element *elements = lumpy_surface(600, 2, 100), *last = &elements[599];
    const vahydro_surface_element sound = *last;
    vahydro_sampler *sampler = sampler_with(10, elements);
    const double energy = get(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY);
    const struct {
        double *member, value;
        const char *word;
    } faults[] = {{&last->pressure, sound.energy / 3, "conformal"},
                  {&last->shear[9], NAN, "element 610 of the surface is not finite"},
                  {&last->position[0], 0, "tau > 0"},
                  {&last->position[3], 30, "eta"},
                  {&last->dsigma[1], 1e200, "too large"},
                  {&last->u[3], 0.5, "unit vector"},
                  {&last->temperature, 150, "temperature"},
                  {&last->energy, 0, "energy density"}};
    for (int n = 0; n < COUNT(faults); n++) {
        *faults[n].member = faults[n].value;
        const vahydro_status want = n == 0 ? VAHYDRO_ERR_UNSUPPORTED : VAHYDRO_ERR_DOMAIN;
        vahydro_distribution f;
        ck_assert_int_eq(vahydro_sampler_distribution(sampler, last, &f), want);
        ck_assert_int_eq(vahydro_sampler_add_surface(sampler, 600, elements), want);
        assert_mentions(vahydro_sampler_message(sampler), faults[n].word);
        ck_assert(get(sampler, VAHYDRO_SAMPLER_ELEMENTS) == 10);
        ck_assert(get(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY) == energy);
        *last = sound;
    }
    assert_ok(vahydro_sampler_clear(sampler));
    elements[0].position[3] = elements[1].position[3] = 0.1;
    assert_ok(vahydro_sampler_add_surface(sampler, 2, elements));
    assert_domain(vahydro_sampler_draw(sampler, 0));
    assert_mentions(vahydro_sampler_message(sampler), "eta = 0.1");
    free(elements);
    vahydro_sampler_free(sampler);
}
END_TEST

START_TEST(surfaces_with_next_to_nothing_or_far_too_much)
{
    vahydro_observables *observables = vahydro_observables_create();
    const recipe recipes[] = {
        {.tau = 1, 0, {0}, .pl = 1}, {.tau = 1, 12, {10}, .pl = 1}, {.tau = 1, 0, {1e-6}, .pl = 1}};
    vahydro_sampler *sampler = sampler_with(0, NULL);
    for (int n = 0; n <= COUNT(recipes); n++) {
        feclearexcept(FE_ALL_EXCEPT);
        assert_ok(vahydro_sampler_draw(sampler, 0));
        ck_assert_int_eq(vahydro_sampler_measure_to(sampler, 0.02, observables),
                         n < 3 ? VAHYDRO_ADJUSTED : VAHYDRO_OK);
        double values[VAHYDRO_OBSERVABLES_KNOWN], errors[VAHYDRO_OBSERVABLES_KNOWN];
        assert_ok(vahydro_observables_get(observables, COUNT(values), values, errors));
        ck_assert(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
        ck_assert((values[VAHYDRO_OBSERVABLE_DNCH_DETA] == 0) == (n < 3));
        ck_assert(!isnan(values[VAHYDRO_OBSERVABLE_V2]) == (n == 3));
        const vahydro_surface_element element = element_of(&recipes[n % 3]);
        assert_ok(vahydro_sampler_clear(sampler));
        assert_ok(vahydro_sampler_add_surface(sampler, 1, &element));
    }
    const vahydro_surface_element huge = element_of(&(recipe){.tau = 1, 0, {1e15}, .pl = 1});
    assert_ok(vahydro_sampler_add_surface(sampler, 1, &huge));
    ck_assert_int_eq(vahydro_sampler_draw(sampler, 0), VAHYDRO_ERR_TOO_LARGE);
    ck_assert_int_eq(vahydro_sampler_measure(sampler, 1, observables), VAHYDRO_ERR_TOO_LARGE);
    vahydro_sampler_free(sampler);
    vahydro_observables_free(observables);
}
END_TEST

START_TEST(bad_arguments)
{
    const vahydro_surface_element element = element_of(&(recipe){.tau = 1, 0, {100}, .pl = 1});
    vahydro_sampler *sampler = sampler_with(1, &element);
    vahydro_hadron_list *list = vahydro_hadron_list_create();
    vahydro_observables *observables = vahydro_observables_create();
    vahydro_distribution f;
    vahydro_particle particle;
    vahydro_sampler_free(NULL);
    assert_mentions(vahydro_sampler_message(NULL), "NULL");
    assert_null(vahydro_sampler_set_list(NULL, list));
    assert_null(vahydro_sampler_set_list(sampler, NULL));
    assert_order(vahydro_sampler_set_list(sampler, list));
    assert_null(vahydro_sampler_set_seed(NULL, 1));
    assert_null(vahydro_sampler_set_net(NULL, 1));
    assert_domain(vahydro_sampler_set_net(sampler, 2));
    assert_null(vahydro_sampler_set_decays(NULL, 1));
    assert_domain(vahydro_sampler_set_decays(sampler, 2));
    assert_null(vahydro_sampler_set_cold_hadrons(NULL, 1));
    assert_domain(vahydro_sampler_set_cold_hadrons(sampler, -1));
    assert_null(vahydro_sampler_set_rapidity(NULL, 1));
    assert_domain(vahydro_sampler_set_rapidity(sampler, NAN));
    assert_domain(vahydro_sampler_set_rapidity(sampler, 0));
    assert_null(vahydro_sampler_set_threads(NULL, 1));
    assert_domain(vahydro_sampler_set_threads(sampler, -1));
    assert_null(vahydro_sampler_clear(NULL));
    assert_null(vahydro_sampler_add_surface(NULL, 1, &element));
    assert_null(vahydro_sampler_add_surface(sampler, 1, NULL));
    assert_null(vahydro_sampler_add_start(NULL, NULL, NULL, FREEZE_OUT));
    ck_assert(isnan(get(NULL, VAHYDRO_SAMPLER_ELEMENTS)) && isnan(get(sampler, 99)));
    assert_null(vahydro_sampler_distribution(NULL, &element, &f));
    assert_null(vahydro_sampler_distribution(sampler, NULL, &f));
    assert_null(vahydro_sampler_distribution(sampler, &element, NULL));
    assert_null(vahydro_sampler_draw(NULL, 0));
    assert_ok(vahydro_sampler_draw(sampler, 0));
    ck_assert_uint_eq(vahydro_sampler_size(NULL), 0);
    assert_null(vahydro_sampler_get_particles(NULL, 1, &particle));
    assert_null(vahydro_sampler_get_particles(sampler, 1, NULL));
    assert_domain(vahydro_sampler_get_particles(sampler, 1, &particle));
    assert_null(vahydro_sampler_measure(NULL, 1, observables));
    assert_null(vahydro_sampler_measure(sampler, 1, NULL));
    assert_domain(vahydro_sampler_measure(sampler, 0, observables));
    assert_null(vahydro_sampler_measure_to(NULL, 0.1, observables));
    assert_null(vahydro_sampler_measure_to(sampler, 0.1, NULL));
    assert_domain(vahydro_sampler_measure_to(sampler, NAN, observables));
    assert_domain(vahydro_sampler_measure_to(sampler, 0, observables));
    vahydro_observables_free(observables);
    vahydro_hadron_list_free(list);
    vahydro_sampler_free(sampler);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, threads_and_pieces_change_nothing, 2, 4);
    tcase_add_test(tests, a_family_has_the_momentum_and_charge_of_its_hadron);
    tcase_add_test(tests, the_energy_is_accounted_for);
    tcase_add_loop_test(tests, net_observables_do_not_see_a_thin_sheet, 0, 2);
    tcase_add_test(tests, every_stress_has_a_distribution);
    tcase_add_loop_test(tests, cold_matter_is_counted_or_sampled, 2, 5);
    tcase_add_test(tests, a_bad_element_is_named_and_changes_nothing);
    tcase_add_test(tests, surfaces_with_next_to_nothing_or_far_too_much);
    tcase_add_test(tests, bad_arguments);
    add_quadrature_tests(tests);
    add_observable_tests(tests);
    add_handover_tests(tests);
}
