#include "hadrons/decays.h"
#include "support/harness.h"

static double mass_squared(const double p[4])
{
    return p[0] * p[0] - p[1] * p[1] - p[2] * p[2] - p[3] * p[3];
}

/* The largest fault in four-momentum, charges or mass, in units of the parent's energy. */
static double fault(const vahydro_hadron_list *list, int parent, const double p[4], int count,
                    const vhi_product *products)
{
    double worst = 0;
    for (int i = 0; i < 4 + VHI_CHARGES; i++) {
        double left = i < 4 ? p[i] : list->species[parent].charge[i - 4];
        for (const vhi_product *d = products; d < products + count; d++) {
            left -= i < 4 ? d->p[i] : list->species[d->species].charge[i - 4];
        }
        worst += fabs(left) / p[0];
    }
    for (const vhi_product *d = products; d < products + count; d++) {
        const vhi_species *species = &list->species[d->species];
        worst += fabs(mass_squared(d->p) - species->mass * species->mass) / (p[0] * p[0]);
        worst += species->channel_count > 0 || !(d->p[0] > 0);
    }
    return worst;
}

START_TEST(decays_conserve_and_give_the_mean_numbers)
{
    enum { TIMES = 400, ROOM = 1000 };
    vahydro_hadron_list *list = vahydro_hadron_list_create();
    vhi_decays *decays = vhi_decays_create(list);
    vhi_random random = {1};
    double counted[ROOM] = {0}, expected[ROOM];
    for (int parent = 0; parent < list->count; parent++) {
        double worst = 0;
        for (int i = 0; i < TIMES; i++) {
            const double size = i % 4 ? 3 : 300;
            double p[4] = {0, vhi_uniform(&random), -vhi_uniform(&random),
                           size * vhi_uniform(&random)};
            p[0] = sqrt(pow(list->species[parent].mass, 2) - mass_squared(p));
            vhi_product products[VAHYDRO_MAX_PRODUCTS];
            const int count = vhi_decay(decays, parent, p, &random, products, NULL);
            const double now = fault(list, parent, p, count, products);
            worst = now <= worst ? worst : isnan(now) ? INFINITY : now;
            for (int d = 0; d < count; d++) {
                counted[products[d].species]++;
            }
        }
        assert_near(worst, 0, 1e-12);
        expected[parent] = TIMES;
    }
    assert_ok(vahydro_hadron_list_feed_down(list, (size_t)list->count, expected, expected));
    for (int i = 0; i < list->count; i++) {
        assert_near(counted[i], expected[i], 4 * sqrt(expected[i]));
    }
    vhi_decays_free(decays);
    vahydro_hadron_list_free(list);
}
END_TEST

/* The moments of one daughter, over decays of a parent of mass 1 at rest. */
typedef struct moments {
    double energy, squared, along, along_squared;
} moments;

static void measure(int count, const double *masses, moments *each)
{
    enum { TIMES = 100000 };
    vhi_species species[VAHYDRO_MAX_DAUGHTERS + 1] = {{0}};
    vhi_channel channel = {1, count, {0}};
    for (int d = 0; d < count; d++) {
        species[d].mass = masses[d];
        channel.daughter[d] = d;
        each[d] = (moments){0};
    }
    species[count] = (vhi_species){.mass = 1, .channel_count = 1};
    vhi_decays *decays = vhi_decays_create(&(vahydro_hadron_list){
        .count = count + 1, .channel_count = 1, .species = species, .channels = &channel});
    vhi_random random = {2};
    for (int i = 0; i < TIMES; i++) {
        vhi_product products[VAHYDRO_MAX_PRODUCTS];
        vhi_decay(decays, count, (double[]){1, 0, 0, 0}, &random, products, NULL);
        for (const vhi_product *d = products; d < products + count; d++) {
            const double cosine = d->p[1 + i % 3] / hypot(d->p[1], hypot(d->p[2], d->p[3]));
            each[d->species].energy += d->p[0] / TIMES;
            each[d->species].squared += d->p[0] * d->p[0] / TIMES;
            each[d->species].along += cosine / TIMES;
            each[d->species].along_squared += cosine * cosine / TIMES;
        }
    }
    vhi_decays_free(decays);
}

/* In the phase space of n massless particles, x = 2E is distributed as x (1 - x)^(n - 3). */
START_TEST(massless_daughters_fill_phase_space)
{
    const int n = _i;
    moments each[VAHYDRO_MAX_DAUGHTERS];
    measure(n, (double[VAHYDRO_MAX_DAUGHTERS]){0}, each);
    for (int d = 0; d < n; d++) {
        assert_close(each[d].energy, 1.0 / n, 0.007);
        assert_close(each[d].squared, 1.5 / (n * (n + 1)), 0.013);
        assert_near(each[d].along, 0, 0.008);
        assert_near(each[d].along_squared, 1.0 / 3, 0.004);
    }
}
END_TEST

/* The Dalitz plot is flat in two of the energies. */
START_TEST(massive_daughters_fill_the_dalitz_plot)
{
    enum { STEPS = 600 };
    const double m[3] = {0.4, 0.1, 0.25};
    double area = 0, mean[3] = {0};
    for (int i = 0; i < STEPS; i++) {
        for (int j = 0; j < STEPS; j++) {
            double e[3] = {m[0] + 0.25 * (i + 0.5) / STEPS, m[1] + 0.25 * (j + 0.5) / STEPS};
            e[2] = 1 - e[0] - e[1];
            const double a = sqrt(e[0] * e[0] - m[0] * m[0]), b = sqrt(e[1] * e[1] - m[1] * m[1]);
            const double c_squared = e[2] * e[2] - m[2] * m[2];
            const bool closes = c_squared > (a - b) * (a - b) && c_squared < (a + b) * (a + b);
            area += closes;
            for (int d = 0; d < 3; d++) {
                mean[d] += closes * e[d];
            }
        }
    }
    moments each[3];
    measure(3, m, each);
    for (int d = 0; d < 3; d++) {
        assert_near(each[d].energy, mean[d] / area, 6e-4);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, decays_conserve_and_give_the_mean_numbers);
    tcase_add_loop_test(tests, massless_daughters_fill_phase_space, 2, VAHYDRO_MAX_DAUGHTERS + 1);
    tcase_add_test(tests, massive_daughters_fill_the_dalitz_plot);
}
