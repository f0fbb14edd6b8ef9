/* The event generator. */
#include "initial/generator.h"
#include "support/harness.h"

#include <fenv.h>

static const double pi = 3.14159265358979323846;
static vahydro_generator *generator;
static vahydro_reader *reader;
static vahydro_fields *start;

static void set_up(void)
{
    generator = vahydro_generator_create();
    reader = vahydro_reader_create();
    start = vahydro_fields_create();
    assert_ok(vahydro_reader_set_tau(reader, 0.1));
    feclearexcept(FE_ALL_EXCEPT);
}

static void tear_down(void)
{
    vahydro_generator_free(generator);
    vahydro_reader_free(reader);
    vahydro_fields_free(start);
}

static double figure(vahydro_generator_quantity which)
{
    return vahydro_generator_observe(generator, which);
}

static double mult_of(size_t number)
{
    assert_ok(vahydro_generator_draw(generator, number));
    return figure(VAHYDRO_GENERATOR_MULT);
}

/* The sums are those of release 1.0's generator, for seed 7 and event 3. */
START_TEST(the_events_of_release_1_stay)
{
    static const double sums[] = {22992.588445124889, 12815.536501160235, 141100.7513537083};
    assert_ok(vahydro_generator_set_system(generator, (vahydro_system)_i));
    const double other = mult_of(3);
    assert_ok(vahydro_generator_set_seed(generator, 7));
    const double next = mult_of(4), mult = mult_of(3);
    ck_assert(mult != other && mult != next);
    assert_ok(vahydro_reader_convert_event(reader, generator, start));
    ck_assert_uint_eq(vahydro_generator_cells(generator), _i == 1 ? 120 : 150);
    double sum = 0;
    for (size_t cell = 0; cell < vahydro_fields_cells(start); cell++) {
        sum += vahydro_fields_value(start, VAHYDRO_FIELD_ENERGY, cell);
    }
    assert_close(sum, sums[_i], 1e-12);
    assert_close(sum * pow(vahydro_generator_spacing(generator), 2), 15 / 0.1 * mult, 1e-12);
}
END_TEST

START_TEST(eccentricities_follow_their_definition)
{
    enum { SIDE = 40, CELLS = SIDE * SIDE };
    static double thickness[CELLS];
    assert_ok(vahydro_generator_set_grid(generator, SIDE, 0.5));
    const double mult = mult_of(1);
    assert_ok(vahydro_generator_get_thickness(generator, CELLS, thickness));
    double x0 = 0, y0 = 0;
    for (int j = 0, cell = 0; j < SIDE; j++) {
        for (int i = 0; i < SIDE; i++, cell++) {
            x0 += i * thickness[cell] * 0.25 / mult;
            y0 += j * thickness[cell] * 0.25 / mult;
        }
    }
    for (int n = 2; n <= 5; n++) {
        double c = 0, s = 0, size = 0;
        for (int j = 0, cell = 0; j < SIDE; j++) {
            for (int i = 0; i < SIDE; i++, cell++) {
                const double weight = thickness[cell] * pow(hypot(i - x0, j - y0), n);
                c += weight * cos(n * atan2(j - y0, i - x0));
                s += weight * sin(n * atan2(j - y0, i - x0));
                size += weight;
            }
        }
        assert_close(figure(VAHYDRO_GENERATOR_E2 + n - 2), hypot(c, s) / size, 1e-10);
    }
}
END_TEST

/* <r^2> of a Woods-Saxon density is 3 R^2/5 + 7 (pi a)^2/5, and beta2 adds a share 7 beta2^2/(4 pi)
 * to the first term. Oxygen's measured radius is 2.73 fm. Two thirds of it lie across the beam. */
START_TEST(nuclei_have_their_size_and_shape)
{
    static const vahydro_system systems[] = {VAHYDRO_SYSTEM_PB_PB, VAHYDRO_SYSTEM_XE_XE,
                                             VAHYDRO_SYSTEM_O_O};
    const double squared[] = {0.6 * 6.62 * 6.62 + 1.4 * pow(pi * 0.546, 2),
                              0.6 * 5.36 * 5.36 * (1 + 7 * 0.162 * 0.162 / (4 * pi)) +
                                  1.4 * pow(pi * 0.59, 2),
                              2.73 * 2.73};
    const vhi_system system = vhi_system_of(systems[_i]);
    const vhi_nuclide *nuclide = system.sides;
    const int count = nuclide->nucleons, times = 100000 / count;
    vhi_random random = {1};
    double xx = 0, yy = 0, rrrr = 0, quadrupole = 0;
    for (int t = 0; t < times; t++) {
        vhi_nucleus nucleus;
        vhi_nucleus_draw(nuclide, 10, _i == 1 ? 0 : 1, &random, &nucleus);
        double c = 0, s = 0;
        for (const vhi_nucleon *n = nucleus.nucleons; n < nucleus.nucleons + count; n++) {
            xx += n->x * n->x / (count * times);
            yy += n->y * n->y / (count * times);
            rrrr += pow(n->x * n->x + n->y * n->y, 2) / times;
            c += n->x * n->x - n->y * n->y;
            s += 2 * n->x * n->y;
        }
        quadrupole += (c * c + s * s) / times;
    }
    assert_close(xx, squared[_i] / 3, 0.015);
    assert_close(yy, squared[_i] / 3, 0.015);
    /* Independent nucleons of a sphere give 1, and nucleons that keep apart less. A deformation
     * adds (A - 1) (8/15) (q/2)^2 to the mean square, where q = <2 z^2 - x^2 - y^2> is 3 R^2 beta2
     * / sqrt(5 pi), times 1.23 for the skin and the second order. */
    const double q = 1.23 * 3 * 5.36 * 5.36 * 0.162 / sqrt(5 * pi);
    if (_i == 1) {
        assert_close(quadrupole, rrrr + count * (count - 1) * 8.0 / 15 * q * q / 4, 0.12);
    } else if (_i == 0) {
        ck_assert_double_lt(quadrupole, 0.85 * rrrr);
    }
}
END_TEST

/* Two protons collide in the cross section, and get weights of mean 1 and variance 1/k. */
START_TEST(nucleons_have_their_cross_section_and_weights)
{
    enum { TRIES = 100000 };
    const vhi_nuclide proton = {.nucleons = 1};
    const vhi_system system = {.sides = {proton, proton}};
    vhi_model model = {
        system, _i ? 1 : 0.4, true, .k = _i ? 0.7 : 3, .constituents = 1, .cross_section = 6.4};
    ck_assert(vhi_model_fit(&model));
    const double reach = vhi_model_impact_reach(&model);
    vhi_random random = {3};
    double hits = 0, sum = 0, squares = 0;
    for (int i = 0; i < TRIES; i++) {
        vhi_nucleus pair[2];
        vhi_draw_pair(&model, &random, pair);
        if (vhi_collide(&model, reach * sqrt((i + 0.5) / TRIES), &random, pair)) {
            hits++;
            sum += pair[1].nucleons[0].weight;
            squares += pow(pair[0].nucleons[0].weight - 1, 2);
        }
    }
    assert_close(pi * reach * reach * hits / TRIES, 6.4, 0.03);
    assert_close(sum / hits, 1, 0.05);
    assert_close(squares / hits, 1 / model.k, 0.12);
}
END_TEST

/* The power p changes no random number, and with p = 1 the asymmetry gives T_A and T_B. */
START_TEST(the_reduced_thickness_is_the_generalized_mean)
{
    enum { CELLS = 30 * 30 };
    static const double powers[] = {0, 1e-9, 0.038, -1, -100, 100};
    double mean[CELLS], asymmetry[CELLS];
    assert_ok(vahydro_generator_set_grid(generator, 30, 0.7));
    assert_ok(vahydro_generator_set_trento(generator, 1, 2, 0.5, 0));
    mult_of(2);
    assert_ok(vahydro_generator_get_thickness(generator, CELLS, mean));
    memcpy(asymmetry, generator->event.asymmetry, sizeof asymmetry);
    for (int i = 0; i < COUNT(powers); i++) {
        const double p = powers[i];
        assert_ok(vahydro_generator_set_trento(generator, p, 2, 0.5, 0));
        ck_assert_double_gt(mult_of(2), 0);
        for (int cell = 0; cell < CELLS; cell++) {
            const double a = 1 + asymmetry[cell], b = 1 - asymmetry[cell];
            if (a * b > 0.01) {
                assert_close(generator->event.reduced[cell] / fmax(mean[cell], 1e-300),
                             mean[cell] == 0  ? 0
                             : fabs(p) < 1e-6 ? sqrt(a * b)
                                              : pow((pow(a, p) + pow(b, p)) / 2, 1 / p),
                             1e-8);
            }
        }
    }
    ck_assert(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
}
END_TEST

/* The means and standard deviations of 1500 events of TRENTo 1.5.1, from
 * trento Pb Pb --b-min 6 --b-max 6 -w 0.5 -x 6.4 --grid-max 15 --grid-step 0.4. */
START_TEST(events_agree_with_trento)
{
    enum { EVENTS = 200 };
    static const double means[] = {6, 264.75, 97.43, 0.2583, 0.1522, 0.1874, 0.1946},
                        deviations[] = {0, 15, 9.6, 0.097, 0.078, 0.097, 0.099};
    double sums[COUNT(means)] = {0};
    assert_ok(vahydro_generator_set_trento(generator, 0, 1, 0, 0));
    assert_ok(vahydro_generator_set_impact(generator, 6, 6));
    assert_ok(vahydro_generator_set_grid(generator, 50, 0.4));
    for (size_t event = 0; event < EVENTS; event++) {
        mult_of(event);
        for (int i = 0; i < COUNT(means); i++) {
            sums[i] += figure((vahydro_generator_quantity)i);
        }
    }
    for (int i = 0; i < COUNT(means); i++) {
        assert_near(sums[i] / EVENTS, means[i], 3.5 * deviations[i] / sqrt(EVENTS));
    }
}
END_TEST

START_TEST(impact_parameters_fill_their_ring)
{
    enum { EVENTS = 400 };
    assert_ok(vahydro_generator_set_system(generator, VAHYDRO_SYSTEM_O_O));
    assert_ok(vahydro_generator_set_grid(generator, 8, 1));
    assert_ok(vahydro_generator_set_impact(generator, 1, 3));
    double squared = 0;
    for (size_t event = 0; event < EVENTS; event++) {
        mult_of(event);
        assert_near(figure(VAHYDRO_GENERATOR_IMPACT), 2, 1);
        squared += pow(figure(VAHYDRO_GENERATOR_IMPACT), 2) / EVENTS;
    }
    assert_near(squared, (1 + 9) / 2.0, 0.35);
    assert_ok(vahydro_generator_set_impact(generator, 50, INFINITY));
    ck_assert_int_eq(vahydro_generator_draw(generator, 0), VAHYDRO_ADJUSTED);
    ck_assert(figure(VAHYDRO_GENERATOR_MULT) == 0 && figure(VAHYDRO_GENERATOR_E2) == 0);
}
END_TEST

START_TEST(classes_are_shares_of_minimum_bias)
{
    enum { EVENTS = 1500 };
    assert_ok(vahydro_generator_set_system(generator, VAHYDRO_SYSTEM_O_O));
    assert_ok(vahydro_generator_set_grid(generator, 0, 0.5));
    const double first = mult_of(0);
    ck_assert_double_nan(figure(VAHYDRO_GENERATOR_CENTRALITY));
    assert_ok(vahydro_generator_set_centrality(generator, 0, 100));
    ck_assert_double_eq(mult_of(0), first);
    double shares[10] = {0}, least_inner = INFINITY, most_outer = 0;
    for (size_t event = 0; event < EVENTS; event++) {
        const double mult = mult_of(event), centrality = figure(VAHYDRO_GENERATOR_CENTRALITY);
        ck_assert(mult > 0 && centrality > 0 && centrality < 100);
        shares[(int)(centrality / 10)] += 1.0 / EVENTS;
        least_inner = centrality < 10 ? fmin(least_inner, mult) : least_inner;
        most_outer = centrality > 20 ? fmax(most_outer, mult) : most_outer;
    }
    for (int i = 0; i < 10; i++) {
        assert_near(shares[i], 0.1, 0.03);
    }
    assert_ok(vahydro_generator_set_centrality(generator, 10, 20));
    for (size_t event = 0; event < 20; event++) {
        const double mult = mult_of(event);
        ck_assert(mult > most_outer && mult < least_inner);
    }
}
END_TEST

START_TEST(wrong_settings_are_refused)
{
    double value;
    assert_null(vahydro_generator_set_system(NULL, VAHYDRO_SYSTEM_O_O));
    assert_null(vahydro_generator_set_width(NULL, 1));
    assert_null(vahydro_generator_set_trento(NULL, 0, 1, 0, 0));
    assert_null(vahydro_generator_set_seed(NULL, 1));
    assert_null(vahydro_generator_set_impact(NULL, 0, 1));
    assert_null(vahydro_generator_set_centrality(NULL, 0, 5));
    assert_null(vahydro_generator_set_grid(NULL, 0, 0));
    assert_null(vahydro_generator_draw(NULL, 0));
    assert_null(vahydro_generator_get_thickness(generator, 1, NULL));
    assert_null(vahydro_reader_convert_event(NULL, generator, start));
    assert_null(vahydro_reader_convert_event(reader, NULL, start));
    assert_mentions(vahydro_generator_message(NULL), "NULL");
    vahydro_generator_free(NULL);
    assert_order(vahydro_generator_get_thickness(generator, 1, &value));
    assert_order(vahydro_reader_convert_event(reader, generator, start));
    ck_assert(isnan(figure(VAHYDRO_GENERATOR_MULT)) && isnan(vahydro_generator_spacing(NULL)));
    assert_domain(vahydro_generator_set_system(generator, (vahydro_system)5));
    for (int i = 0; i < 2; i++) {
        const double bad = i ? NAN : -101;
        assert_domain(vahydro_generator_set_width(generator, bad));
        assert_domain(vahydro_generator_set_trento(generator, bad, 1, 0, 0));
        assert_domain(vahydro_generator_set_trento(generator, 0, bad, 0, 0));
        assert_domain(vahydro_generator_set_trento(generator, 0, 1, bad, 0));
        assert_domain(vahydro_generator_set_trento(generator, 0, 1, 0, bad));
        assert_domain(vahydro_generator_set_impact(generator, bad, 1));
        assert_domain(vahydro_generator_set_impact(generator, 1, bad));
        assert_domain(vahydro_generator_set_centrality(generator, bad, 5));
        assert_domain(vahydro_generator_set_centrality(generator, 5, i ? NAN : 5.05));
        assert_domain(vahydro_generator_set_grid(generator, 0, bad));
    }
    const double mult = mult_of(0);
    assert_domain(vahydro_generator_get_thickness(generator, 1, &value));
    assert_null(vahydro_reader_convert_event(reader, generator, NULL));
    ck_assert_double_nan(figure((vahydro_generator_quantity)8));
    assert_ok(vahydro_generator_set_width(generator, 1e-3));
    ck_assert_int_eq(vahydro_generator_draw(generator, 0), VAHYDRO_ERR_TOO_LARGE);
    assert_ok(vahydro_generator_set_width(generator, 0.5));
    assert_ok(vahydro_generator_set_trento(generator, 0, 1, 0, 64));
    ck_assert_int_eq(vahydro_generator_draw(generator, 0), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_generator_message(generator), "10 mb");
    assert_ok(vahydro_generator_set_system(generator, VAHYDRO_SYSTEM_O_O));
    assert_ok(vahydro_generator_set_trento(generator, 0, 1, 0, 0.01));
    assert_ok(vahydro_generator_set_centrality(generator, 0, 5));
    ck_assert_int_eq(vahydro_generator_draw(generator, 0), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_generator_message(generator), "too few");
    assert_ok(vahydro_generator_set_impact(generator, 0, 3));
    ck_assert_int_eq(vahydro_generator_draw(generator, 0), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_generator_message(generator), "not both");
    ck_assert_double_eq(figure(VAHYDRO_GENERATOR_MULT), mult); /* the last event stays */
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, the_events_of_release_1_stay, 0, 3);
    tcase_add_test(tests, eccentricities_follow_their_definition);
    tcase_add_loop_test(tests, nuclei_have_their_size_and_shape, 0, 3);
    tcase_add_loop_test(tests, nucleons_have_their_cross_section_and_weights, 0, 2);
    tcase_add_test(tests, the_reduced_thickness_is_the_generalized_mean);
    tcase_add_test(tests, events_agree_with_trento);
    tcase_add_test(tests, impact_parameters_fill_their_ring);
    tcase_add_test(tests, classes_are_shares_of_minimum_bias);
    tcase_add_test(tests, wrong_settings_are_refused);
}
