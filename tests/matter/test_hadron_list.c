/* The built-in hadron list, its gas, and the equation of state qcd. */
#include "hadron_list/hadron_list.h"
#include "hadron_list/isospin.h"
#include "support/harness.h"

#include <fenv.h>

enum { ROOM = 1000 };
static const double pi = 3.14159265358979323846;
static vahydro_hadron_list *list;

static void set_up(void)
{
    list = vahydro_hadron_list_create();
}

static void tear_down(void)
{
    vahydro_hadron_list_free(list);
}

static size_t index_of(int id)
{
    size_t index = 0;
    assert_ok(vahydro_hadron_list_find(list, id, &index));
    return index;
}

/* The mean number of one stable species among the products of another. */
static double yield(int parent, int product)
{
    double numbers[ROOM] = {0};
    numbers[index_of(parent)] = 1;
    assert_ok(
        vahydro_hadron_list_feed_down(list, vahydro_hadron_list_size(list), numbers, numbers));
    return numbers[index_of(product)];
}

START_TEST(ids_give_spins_and_charges)
{
    static const struct {
        int id, degeneracy, charges[3];
        const char *name;
    } known[] = {{211, 1, {1, 0, 0}, "pi+"},           {-321, 1, {-1, 0, -1}, "K-"},
                 {-311, 1, {0, 0, -1}, "anti-K0"},     {333, 3, {0, 0, 0}, "phi"},
                 {2224, 4, {2, 1, 0}, "Delta++"},      {-3334, 4, {1, -1, 3}, "anti-Omega+"},
                 {1214, 4, {0, 1, 0}, "N(1520)0"},     {3312, 2, {-1, 1, -2}, "Xi-"},
                 {-3122, 2, {0, -1, 1}, "anti-Lambda"}};
    for (int i = 0; i < COUNT(known); i++) {
        int degeneracy;
        assert_ok(vahydro_hadron_list_species(list, known[i].id, NULL, NULL, &degeneracy, NULL));
        ck_assert_int_eq(degeneracy, known[i].degeneracy);
        ck_assert_str_eq(vahydro_hadron_list_name(list, known[i].id), known[i].name);
        for (vahydro_charge c = 0; c < 3; c++) {
            ck_assert_double_eq(vahydro_hadron_list_charge(list, known[i].id, c),
                                known[i].charges[c]);
        }
    }
}
END_TEST

START_TEST(every_channel_is_open_and_conserves_charges)
{
    int stable = 0;
    for (size_t i = 0; i < vahydro_hadron_list_size(list); i++) {
        const int id = vahydro_hadron_list_id(list, i);
        double mass, width, sum = 0;
        size_t channels;
        assert_ok(vahydro_hadron_list_species(list, id, &mass, &width, NULL, &channels));
        for (size_t c = 0; c < channels; c++) {
            int daughters[VAHYDRO_MAX_DAUGHTERS];
            double ratio, threshold = 0, charges[VHI_CHARGES] = {0};
            vahydro_hadron_list_channel(list, id, c, VAHYDRO_MAX_DAUGHTERS, daughters, &ratio);
            for (int d = 0; d < VAHYDRO_MAX_DAUGHTERS && daughters[d]; d++) {
                const vhi_species *daughter =
                    &list->species[vhi_species_index(list->species, list->count, daughters[d])];
                threshold += daughter->mass;
                for (int q = 0; q < VHI_CHARGES; q++) {
                    charges[q] += daughter->charge[q];
                }
            }
            bool holds = threshold < mass && ratio > 0;
            for (int q = 0; q < VHI_CHARGES; q++) {
                holds &= charges[q] == list->species[i].charge[q];
            }
            ck_assert_msg(holds, "channel %zu of %d", c, id);
            sum += ratio;
        }
        assert_near(sum, channels > 0, 1e-14);
        stable += channels == 0;
    }
    /* The photon, 3 pions, 4 kaons, and p, n, Lambda, 2 Sigmas, 2 Xis and Omega with their antis.
     */
    ck_assert_int_eq(stable, 1 + 3 + 4 + 2 * 8);
}
END_TEST

START_TEST(isospin_shares_the_channels)
{
    assert_close(yield(2214, 2212), 2.0 / 3, 1e-14); /* Delta+ to p pi0 */
    assert_close(yield(-2214, -211), 1.0 / 3, 1e-14);
    assert_close(yield(323, 321), 1.0 / 3, 1e-14);
    assert_close(yield(13122, 3222), 1.0 / 3, 1e-14);
    ck_assert_double_eq(yield(113, 111), 0);
    assert_close(yield(223, 211), 0.9 + 0.016, 1e-14); /* never three pi0 */
    assert_close(yield(20333, 321), yield(20333, -321), 1e-14);
    assert_close(yield(10115, 311), yield(10115, -311), 1e-14);
    /* Whatever the states, some total isospin results. */
    const vhi_isospin states[] = {{3, 1}, {2, -2}, {3, 3}, {1, -1}, {3, -1}};
    for (int count = 2; count <= COUNT(states); count++) {
        double sum = 0;
        for (int total = 0; total <= 12; total++) {
            sum += vhi_isospin_weight(count, states, total);
        }
        assert_close(sum, 1, 1e-14);
    }
    assert_close(vhi_isospin_weight(2, (vhi_isospin[]){{3, 1}, {2, 0}}, 3), 1.0 / 15, 1e-14);
}
END_TEST

/* 70% of the f0(1370) goes to two rhos, which are heavier than it, and so to four pions. */
START_TEST(a_closed_channel_keeps_its_products)
{
    assert_close(yield(10221, 211) + yield(10221, 111) + yield(10221, -211), 0.7 * 4 + 0.2 * 2,
                 1e-14);
}
END_TEST

START_TEST(the_gas_is_the_integral_over_momenta)
{
    const double temperature = _i ? 0.6 : 0.15, step = 0.04 * temperature;
    double densities[ROOM], energy = 0, pressure = 0, got_energy, got_pressure;
    assert_ok(vahydro_hadron_list_densities(list, temperature, (size_t)list->count, densities));
    for (int i = 0; i < list->count; i++) {
        const vhi_species *s = &list->species[i];
        const double sign = s->degeneracy % 2 ? -1 : 1;
        double density = 0;
        for (int k = 1; k < 1500 && s->id != 22; k++) {
            const double p = k * step, e = hypot(p, s->mass);
            const double weight = s->degeneracy * step * p * p / (exp(e / temperature) + sign) /
                                  (2 * pi * pi * pow(VAHYDRO_HBARC, 3));
            density += weight;
            energy += weight * e;
            pressure += weight * p * p / (3 * e);
        }
        assert_close(densities[i], density, 1e-11);
    }
    assert_ok(vahydro_hadron_list_gas(list, temperature, &got_energy, &got_pressure));
    assert_close(got_energy, energy, 1e-11);
    assert_close(got_pressure, pressure, 1e-11);
}
END_TEST

static double anomaly(const vahydro_medium *medium, double temperature)
{
    const double energy = vahydro_medium_energy(medium, temperature);
    return (energy - 3 * vahydro_medium_pressure(medium, energy)) / pow(temperature, 4);
}

START_TEST(qcd_is_the_gas_below_and_hotqcd_above)
{
    vahydro_medium *qcd = vahydro_medium_create(), *hotqcd = vahydro_medium_create();
    feclearexcept(FE_ALL_EXCEPT);
    assert_ok(vahydro_medium_set_qcd(qcd, NULL));
    ck_assert(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    assert_ok(vahydro_medium_set_hotqcd(hotqcd));
    ck_assert_int_eq(vahydro_medium_eos(qcd), VAHYDRO_EOS_QCD);
    for (int i = 0; i <= 50; i++) {
        const double temperature = 0.015 + 0.003 * i, e = vahydro_medium_energy(qcd, temperature);
        double energy, pressure;
        assert_ok(vahydro_hadron_list_gas(list, temperature, &energy, &pressure));
        assert_close(e, energy, temperature < 0.1 ? 1e-6 : 1e-7);
        assert_close(vahydro_medium_pressure(qcd, e), pressure, temperature < 0.1 ? 1e-6 : 1e-7);
        const double hot = 0.2 * pow(1.05, i);
        assert_close(anomaly(qcd, hot), anomaly(hotqcd, hot), 1e-5);
    }
    /* MUSIC's table for the list of SMASH has this energy density. */
    assert_close(vahydro_medium_energy(qcd, 0.15), 0.243, 0.05);
    /* Through the join the speed of sound has neither a step nor a kink. */
    double sound[3] = {0};
    for (int i = 0; i < 500; i++) {
        sound[i % 3] =
            vahydro_medium_sound_speed_squared(qcd, vahydro_medium_energy(qcd, 0.16 + 1e-4 * i));
        assert_near(i < 2 ? 0 : sound[i % 3] - 2 * sound[(i + 2) % 3] + sound[(i + 1) % 3], 0,
                    1e-5);
    }
    assert_ok(vahydro_medium_set_conformal(qcd));
    assert_ok(vahydro_medium_set_dof(qcd, 40));
    assert_domain(vahydro_medium_set_qcd(qcd, list));
    assert_mentions(vahydro_medium_message(qcd), "needs dof >= 46.");
    ck_assert_int_eq(vahydro_medium_eos(qcd), VAHYDRO_EOS_CONFORMAL);
    assert_null(vahydro_medium_set_qcd(NULL, list));
    vahydro_medium_free(qcd);
    vahydro_medium_free(hotqcd);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    const size_t size = vahydro_hadron_list_size(list);
    double values[ROOM] = {0}, value;
    int daughters[VAHYDRO_MAX_DAUGHTERS];
    size_t index;
    vahydro_hadron_list_free(NULL);
    assert_mentions(vahydro_hadron_list_message(NULL), "NULL");
    ck_assert(vahydro_hadron_list_size(NULL) == 0 && vahydro_hadron_list_id(NULL, 0) == 0);
    ck_assert_int_eq(vahydro_hadron_list_id(list, size), 0);
    assert_null(vahydro_hadron_list_find(NULL, 211, &index));
    assert_null(vahydro_hadron_list_find(list, 211, NULL));
    assert_domain(vahydro_hadron_list_find(list, -111, &index));
    ck_assert_str_eq(vahydro_hadron_list_name(NULL, 211), "");
    assert_null(vahydro_hadron_list_species(NULL, 211, NULL, NULL, NULL, NULL));
    assert_domain(vahydro_hadron_list_species(list, 0, NULL, NULL, NULL, NULL));
    ck_assert_double_nan(vahydro_hadron_list_charge(NULL, 211, VAHYDRO_CHARGE_BARYON));
    ck_assert_double_nan(vahydro_hadron_list_charge(list, 211, (vahydro_charge)5));
    assert_null(vahydro_hadron_list_channel(NULL, 113, 0, 0, NULL, &value));
    assert_domain(vahydro_hadron_list_channel(list, 113, 1, 0, NULL, &value));
    assert_domain(vahydro_hadron_list_channel(list, 113, 0, 2, daughters, NULL));
    assert_null(vahydro_hadron_list_gas(NULL, 0.15, NULL, NULL));
    assert_null(vahydro_hadron_list_densities(list, 0.15, size, NULL));
    assert_domain(vahydro_hadron_list_densities(list, 0.15, size - 1, values));
    const double temperatures[] = {NAN, 0, -1, 150};
    for (int i = 0; i < COUNT(temperatures); i++) {
        assert_domain(vahydro_hadron_list_gas(list, temperatures[i], &value, NULL));
        assert_domain(vahydro_hadron_list_densities(list, temperatures[i], size, values));
    }
    assert_ok(vahydro_hadron_list_gas(list, 1e-300, &value, NULL));
    ck_assert_double_eq(value, 0);
    assert_null(vahydro_hadron_list_feed_down(list, size, NULL, values));
    assert_domain(vahydro_hadron_list_feed_down(list, size + 1, values, values));
    values[3] = NAN;
    assert_domain(vahydro_hadron_list_feed_down(list, size, values, values));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, ids_give_spins_and_charges);
    tcase_add_test(tests, every_channel_is_open_and_conserves_charges);
    tcase_add_test(tests, isospin_shares_the_channels);
    tcase_add_test(tests, a_closed_channel_keeps_its_products);
    tcase_add_loop_test(tests, the_gas_is_the_integral_over_momenta, 0, 2);
    tcase_add_test(tests, qcd_is_the_gas_below_and_hotqcd_above);
    tcase_add_test(tests, bad_arguments_are_refused);
}
