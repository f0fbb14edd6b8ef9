/* The distribution and the samples against plain quadratures over momentum. */
#include "hadrons/sampler_cases.h"

#include <stdio.h>

/* The gas as a function of one variable. With p = q n / sqrt(n.K.n), a direction n has
 * E^2 = m^2 + q^2 / n.K.n, so species and sizes q can be summed once for each n. */
enum { SIZES = 40, POLAR = 36, AZIMUTHS = 24, MOST_MASSES = 400 };

typedef struct shells {
    int count;
    double mass_squared[MOST_MASSES], q_squared[SIZES], weight[MOST_MASSES][SIZES];
} shells;

static void fill_shells(shells *gas, const vahydro_hadron_list *list, double temperature)
{
    const size_t size = vahydro_hadron_list_size(list);
    double *densities = malloc(size * sizeof *densities);
    assert_ok(vahydro_hadron_list_densities(list, temperature, size, densities));
    const vahydro_distribution f = {.temperature = temperature, .z = 1};
    *gas = (shells){0};
    for (size_t i = 0; i < size; i++) {
        double mass = 0;
        int degeneracy = 0;
        vahydro_hadron_list_species(list, vahydro_hadron_list_id(list, i), &mass, NULL, &degeneracy,
                                    NULL);
        if (densities[i] == 0) {
            continue;
        }
        gas->count += gas->count == 0 || gas->mass_squared[gas->count - 1] != mass * mass;
        gas->mass_squared[gas->count - 1] = mass * mass;
        for (int j = 0; j < SIZES; j++) {
            const double step = 0.135, t = (j + 0.5) * step, q = 0.06 * sinh(t);
            gas->q_squared[j] = q * q;
            gas->weight[gas->count - 1][j] +=
                step * 0.06 * cosh(t) * q * q * occupation(&f, mass, degeneracy, q * q);
        }
    }
    free(densities);
}

/* Directions are spaced evenly in n/sqrt(diagonal of K), where the integrand is smooth. */
static double integrate_tensor(const shells *gas, const vahydro_distribution *f, double s[3][3])
{
    double cosines[POLAR], weights[POLAR], energy = 0;
    legendre_rule(POLAR, cosines, weights);
    memset(s, 0, 9 * sizeof **s);
    const double scale[3] = {1 / sqrt(f->k[0]), 1 / sqrt(f->k[3]), 1 / sqrt(f->k[5])};
    for (int node = 0; node < POLAR / 2 * AZIMUTHS; node++) {
        const double c = cosines[node / AZIMUTHS], phi = 2 * PI * node / AZIMUTHS;
        const double n[3] = {scale[0] * sqrt(1 - c * c) * cos(phi),
                             scale[1] * sqrt(1 - c * c) * sin(phi), scale[2] * c};
        const double k = quadratic(f, n), stretch = (n[0] * n[0] + n[1] * n[1] + n[2] * n[2]) / k;
        const double measure = f->z * weights[node / AZIMUTHS] * 4 * PI / AZIMUTHS * scale[0] *
                               scale[1] * scale[2] / (k * sqrt(k));
        double pressure = 0;
        for (int i = 0; i < gas->count; i++) {
            for (int j = 0; j < SIZES; j++) {
                const double e = sqrt(gas->mass_squared[i] + stretch * gas->q_squared[j]);
                energy += measure * gas->weight[i][j] * e;
                pressure += gas->weight[i][j] * gas->q_squared[j] / e;
            }
        }
        for (int m = 0; m < 9; m++) {
            s[m / 3][m % 3] += measure * pressure * n[m / 3] * n[m % 3] / k;
        }
    }
    return energy;
}

START_TEST(the_gas_gives_back_the_tensor)
{
    static shells gas;
    vahydro_hadron_list *list = vahydro_hadron_list_create();
    vahydro_sampler *sampler = vahydro_sampler_create();
    fill_shells(&gas, list, FREEZE_OUT);
    const double cases[][2] = {{1, 0},    {0.05, -0.6}, {0.05, 0.3}, {0.3, -0.2}, {1.1, -0.6},
                               {2, -0.3}, {2, 0.3},     {0.7, 0.1},  {4, 0.6}};
    double worst = 0;
    for (int n = 0; n < COUNT(cases); n++) {
        const double pl = cases[n][0], bulk = cases[n][1], pt = (3 * (1 + bulk) - pl) / 2;
        const double w = 0.1 * sqrt(pl * pt);
        const recipe r = {
            .tau = 3, 0.4, {1}, 0.8, -0.5, 0.3, pl, bulk, 0.2 * pt, -0.15 * pt, w, -w / 2};
        const vahydro_surface_element element = element_of(&r);
        vahydro_distribution f;
        assert_ok(vahydro_sampler_distribution(sampler, &element, &f));
        double got[3][3], want[3][3];
        stress_of(&r, element.pressure, want);
        worst = fmax(worst, fabs(integrate_tensor(&gas, &f, got) / element.energy - 1));
        for (int m = 0; m < 9; m++) {
            const int i = m / 3, k = m % 3;
            worst = fmax(worst, fabs(got[i][k] - want[i][k]) / sqrt(want[i][i] * want[k][k]));
        }
    }
    printf("the largest relative error of the tensor is %.2g\n", worst);
    assert_near(worst, 0, 1e-6);
    vahydro_sampler_free(sampler);
    vahydro_hadron_list_free(list);
}
END_TEST

START_TEST(equilibrium_is_left_alone)
{
    vahydro_hadron_list *list = vahydro_hadron_list_create();
    vahydro_sampler *sampler = vahydro_sampler_create();
    const double temperatures[] = {0.02, 0.1, 0.15, 0.5};
    for (int i = 0; i < COUNT(temperatures); i++) {
        double energy = 0, pressure = 0;
        vahydro_hadron_list_gas(list, temperatures[i], &energy, &pressure);
        const recipe r = {.tau = 2, .ux = 1, .pl = 1};
        const vahydro_surface_element element = element_from(&r, temperatures[i], energy, pressure);
        vahydro_distribution f;
        assert_ok(vahydro_sampler_distribution(sampler, &element, &f));
        assert_close(f.z, 1, 1e-6);
        for (int n = 0; n < 6; n++) {
            assert_near(f.k[n], n == 0 || n == 3 || n == 5, 1e-6);
        }
    }
    vahydro_sampler_free(sampler);
    vahydro_hadron_list_free(list);
}
END_TEST

/* Sums of p.dsigma f over rapidity, azimuth and pT, where that is positive. */
typedef struct spectrum {
    double yield, pt, charged, flow_weight, flow[2];
    double bins[VAHYDRO_CURVE_BINS], bin_weight[VAHYDRO_CURVE_BINS],
        bin_flow[VAHYDRO_CURVE_BINS][2];
} spectrum;

static void add_ring(spectrum *sums, const recipe *r, const vahydro_distribution *f, double mass,
                     int degeneracy, double pt, double measure)
{
    enum { RAPIDITIES = 36, ANGLES = 24 };
    double axes[4][4], ring = 0, flow[2] = {0};
    axes_of(r->ux, r->uy, r->uz, axes);
    const double mt = hypot(mass, pt), step = 0.28 / sqrt(1 + mt);
    double px[ANGLES], py[ANGLES];
    for (int k = 0; k < ANGLES; k++) {
        px[k] = pt * cos(2 * PI * k / ANGLES);
        py[k] = pt * sin(2 * PI * k / ANGLES);
    }
    for (int j = 0; j < RAPIDITIES / 2; j++) { /* the elements are even in rapidity */
        const double e = mt * cosh((j + 0.5) * step), pz = mt * sinh((j + 0.5) * step);
        for (int k = 0; k < ANGLES; k++) {
            double p[3];
            for (int i = 0; i < 3; i++) {
                const double *axis = axes[i + 1];
                p[i] = axis[1] * px[k] + axis[2] * py[k] + axis[3] * pz - axis[0] * e;
            }
            const double flux = e * r->dsigma[0] + px[k] * r->dsigma[1] + py[k] * r->dsigma[2];
            const double weight = flux > 0
                                      ? flux * occupation(f, mass, degeneracy, quadratic(f, p)) *
                                            measure * pt * 2 * step * 2 * PI / ANGLES
                                      : 0;
            ring += weight;
            flow[0] += weight * (px[k] * px[k] - py[k] * py[k]) / (pt * pt);
            flow[1] += weight * 2 * px[k] * py[k] / (pt * pt);
        }
    }
    const double in_flow = 2 * asinh(pt / mt * sinh(0.8));
    const int bin = (int)(10 * pt);
    sums->yield += ring;
    sums->pt += ring * pt;
    sums->charged += ring * 2 * asinh(pt / mt * sinh(0.5));
    sums->flow_weight += pt > 0.2 ? ring * in_flow : 0;
    for (int part = 0; part < 2; part++) {
        sums->flow[part] += pt > 0.2 ? flow[part] * in_flow : 0;
    }
    if (bin < VAHYDRO_CURVE_BINS) {
        sums->bins[bin] += 10 * ring;
        sums->bin_weight[bin] += ring * in_flow;
        sums->bin_flow[bin][0] += flow[0] * in_flow;
        sums->bin_flow[bin][1] += flow[1] * in_flow;
    }
}

static void assert_within_errors(double got, double error, double want)
{
    assert_near(got, want, 4 * error);
}

/* Pions, kaons, protons and their antiparticles: a gas small enough for a quadrature. */
static vahydro_hadron_list *small_list(void)
{
    static const char path[] = "sampler-list.dat";
    FILE *file = fopen(path, "w");
    fputs("211 pi+ 0.14 0 1 0 0 0 0 3 1 1\n211 1 1 211 0 0 0 0\n"
          "-211 pi- 0.14 0 1 0 0 0 0 3 -1 1\n-211 1 1 -211 0 0 0 0\n"
          "321 K+ 0.494 0 1 0 1 0 0 2 1 1\n321 1 1 321 0 0 0 0\n"
          "-321 K- 0.494 0 1 0 -1 0 0 2 -1 1\n-321 1 1 -321 0 0 0 0\n"
          "2212 p 0.938 0 2 1 0 0 0 2 1 1\n2212 1 1 2212 0 0 0 0\n",
          file);
    fclose(file);
    vahydro_hadron_list *list = vahydro_hadron_list_create();
    ck_assert_msg(vahydro_hadron_list_read(list, path, NULL) >= 0, "%s",
                  vahydro_hadron_list_message(list));
    remove(path);
    return list;
}

START_TEST(samples_follow_cooper_and_frye)
{
    /* One faces the future, one outwards with negative weights, and one inwards. */
    const recipe recipes[] = {
        {.tau = 8, 0, {600, 100, -50}, 0.5, 0.2, 0, 0.7, -0.2, 0.1, 0.05},
        {.tau = 4, 0, {-60, -300, 60}, -0.7, 0.1, 0, 0.4, -0.1, -0.1, 0.1},
        {.tau = 1, 0, {-100, 30, 150}, 0, 0.2, 0, 0.3, 0, 0, 0},
    };
    const double masses[3] = {0.14, 0.494, 0.938};
    vahydro_hadron_list *list = small_list();
    vahydro_sampler *sampler = sampler_with(0, NULL);
    assert_ok(vahydro_sampler_set_list(sampler, list));
    double energy = 0, pressure = 0;
    vahydro_hadron_list_gas(list, FREEZE_OUT, &energy, &pressure);
    spectrum want[4] = {{0}};
    for (int n = 0; n < COUNT(recipes); n++) {
        const vahydro_surface_element element =
            element_from(&recipes[n], FREEZE_OUT, energy, pressure);
        vahydro_distribution f;
        assert_ok(vahydro_sampler_distribution(sampler, &element, &f));
        assert_ok(vahydro_sampler_add_surface(sampler, 1, &element));
        for (int node = 0; node < 3 * 100; node++) {
            const int kind = node / 100, bin = node % 100 / 2;
            const double pt = 0.1 * (bin + 0.5 + (node % 2 ? 0.5 : -0.5) / sqrt(3));
            add_ring(&want[kind], &recipes[n], &f, masses[kind], kind == 2 ? 2 : 1, pt, 2 * 0.05);
        }
    }
    for (size_t at = 0; at < sizeof(spectrum) / sizeof(double); at++) {
        ((double *)&want[3])[at] =
            ((double *)&want[0])[at] + ((double *)&want[1])[at] + ((double *)&want[2])[at];
    }
    vahydro_observables *observables = vahydro_observables_create();
    const char *more = getenv("SAMPLER_TEST_HADRONS");
    const double hadrons = more ? strtod(more, NULL) : 2e6;
    assert_ok(vahydro_sampler_measure(sampler, (size_t)(hadrons / want[3].yield), observables));
    double got[VAHYDRO_OBSERVABLES_KNOWN], error[VAHYDRO_OBSERVABLES_KNOWN];
    assert_ok(vahydro_observables_get(observables, COUNT(got), got, error));
    const double v2 = hypot(want[3].flow[0], want[3].flow[1]) / want[3].flow_weight;
    const double angle = atan2(want[3].flow[1], want[3].flow[0]);
    printf("over the quadrature: pions %.5f +- %.5f, v2 %.4f +- %.4f\n", got[1] / want[0].yield,
           error[1] / want[0].yield, got[VAHYDRO_OBSERVABLE_V2] / v2,
           error[VAHYDRO_OBSERVABLE_V2] / v2);
    assert_close(got[VAHYDRO_OBSERVABLE_DNCH_DETA], want[3].charged, 0.002);
    assert_close(got[VAHYDRO_OBSERVABLE_DNDY_PION], want[0].yield, 0.002);
    assert_within_errors(got[VAHYDRO_OBSERVABLE_V2], error[VAHYDRO_OBSERVABLE_V2], v2);
    assert_within_errors(got[VAHYDRO_OBSERVABLE_PSI2], error[VAHYDRO_OBSERVABLE_PSI2], angle / 2);
    double values[VAHYDRO_CURVE_BINS], errors[VAHYDRO_CURVE_BINS], pulls = 0;
    for (int kind = 0; kind < 4; kind++) {
        const int yield = VAHYDRO_OBSERVABLE_DNDY_PION + kind,
                  pt = VAHYDRO_OBSERVABLE_PT_PION + kind;
        if (kind < 3) {
            assert_within_errors(got[yield], error[yield], want[kind].yield);
            assert_within_errors(got[pt], error[pt], want[kind].pt / want[kind].yield);
        }
        assert_ok(vahydro_observables_get_curve(observables, VAHYDRO_CURVE_PION_PT + kind,
                                                VAHYDRO_CURVE_BINS, NULL, values, errors));
        for (int bin = 0; bin < 20; bin++) {
            const double *flow = want[3].bin_flow[bin];
            const double expected =
                kind < 3 ? want[kind].bins[bin]
                         : (flow[0] * cos(angle) + flow[1] * sin(angle)) / want[3].bin_weight[bin];
            pulls += pow((values[bin] - expected) / errors[bin], 2) / 80;
        }
    }
    printf("chi^2 of the spectra and v2(pT): %.2f a bin\n", pulls);
    assert_near(pulls, 1.1, 0.55);
    vahydro_observables_free(observables);
    vahydro_sampler_free(sampler);
    vahydro_hadron_list_free(list);
}
END_TEST

/* Where dsigma is timelike no weight is negative, and the hadrons carry T^{mu nu} dsigma_nu. */
START_TEST(an_element_in_three_dimensions_gives_its_four_momentum)
{
    const recipe r = {
        .tau = 3, 0.7, {5e4, 1e4, -2e4, 4e4}, 0.4, -0.3, 0.5, 0.5, -0.2, 0.2, 0.1, 0.2, -0.1};
    const vahydro_surface_element element = element_of(&r);
    double axes[4][4], stress[3][3], sigma[4] = {0}, milne[4] = {0};
    axes_of(r.ux, r.uy, r.uz, axes);
    stress_of(&r, element.pressure, stress);
    for (int n = 0; n < 16; n++) {
        sigma[n / 4] += axes[n / 4][n % 4] * r.dsigma[n % 4] / (n % 4 == 3 ? r.tau : 1);
    }
    for (int mu = 0; mu < 4; mu++) {
        milne[mu] = element.energy * sigma[0] * axes[0][mu];
        for (int n = 0; n < 9; n++) {
            milne[mu] += axes[n / 3 + 1][mu] * stress[n / 3][n % 3] * sigma[n % 3 + 1];
        }
    }
    const double c = cosh(r.eta), s = sinh(r.eta);
    const double want[4] = {c * milne[0] + s * milne[3], milne[1], milne[2],
                            s * milne[0] + c * milne[3]};
    vahydro_sampler *sampler = sampler_with(1, &element);
    assert_close(vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY), want[0], 1e-12);
    assert_ok(vahydro_sampler_set_decays(sampler, 0));
    enum { SAMPLES = 30 };
    double sum[4] = {0}, variance[4] = {0};
    for (size_t sample = 0, count = 0; sample < SAMPLES; sample++) {
        vahydro_particle *particles = sample_of(sampler, sample, &count);
        for (size_t n = 0; n < 4 * count; n++) {
            sum[n % 4] += particles[n / 4].momentum[n % 4] / SAMPLES;
            variance[n % 4] += pow(particles[n / 4].momentum[n % 4] / SAMPLES, 2);
        }
        assert_close(particles[0].position[0], r.tau * c, 1e-6);
        assert_close(particles[0].position[3], r.tau * s, 1e-6);
        free(particles);
    }
    for (int mu = 0; mu < 4; mu++) {
        assert_within_errors(sum[mu], sqrt(variance[mu]), want[mu]);
    }
    ck_assert(vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN) == 0);
    vahydro_sampler_free(sampler);
}
END_TEST

void add_quadrature_tests(TCase *tests)
{
    tcase_add_test(tests, the_gas_gives_back_the_tensor);
    tcase_add_test(tests, equilibrium_is_left_alone);
    tcase_add_test(tests, samples_follow_cooper_and_frye);
    tcase_add_test(tests, an_element_in_three_dimensions_gives_its_four_momentum);
}
