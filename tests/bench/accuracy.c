/* How far the default and the fast setting are from a converged run, over minimum-bias QCD events.
 * usage: accuracy SLICES EVENTS V2_ERROR [FILE]    One slice is boost-invariant flow, and more
 * span |eta| < 3.6. The converged runs are kept in FILE, and taken from it.
 *
 * Charged hadrons are sampled to V2_ERROR, unless that is 0. Without noise, and much sooner, comes
 * a quadrature of Cooper-Frye for one species of 0.5 GeV, the mean mass of their parents. In
 * three dimensions it is weighed with exp(-eta^2/2), and all runs have the same slices. */
#include "bench/timing.h"
#include "grid/setups.h"
#include "hadrons/emitter.h"

#include <complex.h>
#include <stdbool.h>
#include <stdlib.h>

enum { ENERGY, YIELD, MEAN_PT, V2, V3, FIGURES };

/* What becomes of the negative weights of Cooper-Frye. The sampler subtracts them. */
enum { DROPPED, SUBTRACTED, SAMPLED, TREATMENTS };
enum {
    SHELLS = 6,
    CONES = 3,
    AZIMUTHS = 11,
    NODES = SHELLS * CONES * AZIMUTHS,
    MOST_EVENTS = 1000
};
static const double mass = 0.5, freeze = 0.15;
static int slices;

typedef struct figures {
    double value[TREATMENTS][FIGURES];
    double elements, seconds;
} figures;

static struct node {
    double q[3], weight;
} nodes[NODES];

static void make_nodes(void)
{
    for (int n = 0; n < NODES; n++) {
        const int ring = n / AZIMUTHS;
        const int shell = ring / CONES;
        const double q = 0.27 * (shell + 0.6);
        const double z = (ring % CONES + 0.5) / CONES;
        const double angle = 2 * PI * (n % AZIMUTHS + 0.382 * ring) / AZIMUTHS;
        const double across = q * sqrt(1 - z * z);
        nodes[n] = (struct node){{across * cos(angle), across * sin(angle), q * z},
                                 q * q * exp(-hypot(mass, q) / freeze)};
    }
}

typedef struct sums {
    double yield, counted, pt;
    double complex q2, q3;
} sums;

static void add_hadrons(double weight, double px, double py, sums *sum)
{
    const double pt = sqrt(px * px + py * py), c = px / pt, s = py / pt;
    /* A soft cut at 0.2 GeV. */
    const double counted = weight * pt * pt * pt / (pt * pt * pt + 0.008);
    sum->yield += weight;
    sum->pt += weight * pt;
    sum->counted += counted;
    sum->q2 += counted * (c * c - s * s) + counted * 2 * c * s * I;
    sum->q3 += counted * c * (c * c - 3 * s * s) + counted * s * (3 * c * c - s * s) * I;
}

/* Adds to by_sign[0] what has a positive weight, and to by_sign[1] the rest. The nodes cover the
 * half with this sign of p_z. */
static void add_element(const vhi_patch *e, const vahydro_distribution *f, double half,
                        sums by_sign[2])
{
    /* q = U p, where U is triangular and K = U^T U. */
    const double xx = sqrt(f->k[0]), xy = f->k[1] / xx, xz = f->k[2] / xx;
    const double yy = sqrt(f->k[3] - xy * xy), yz = (f->k[4] - xy * xz) / yy;
    const double zz = sqrt(f->k[5] - xz * xz - yz * yz);
    const double scale = exp(-0.5 * e->position[3] * e->position[3]) * f->z / (xx * yy * zz);
    const double gamma = sqrt(1 + e->ux * e->ux + e->uy * e->uy), *sigma = e->sigma;
    for (int n = 0; n < NODES; n++) {
        const double z = half * nodes[n].q[2] / zz, y = (nodes[n].q[1] - yz * z) / yy;
        const double x = (nodes[n].q[0] - xy * y - xz * z) / xx;
        const double energy = sqrt(mass * mass + x * x + y * y + z * z);
        const double push = energy + (e->ux * x + e->uy * y) / (1 + gamma);
        const double flux = energy * sigma[0] + x * sigma[1] + y * sigma[2] + z * sigma[3];
        add_hadrons(scale * nodes[n].weight * flux / energy, x + push * e->ux, y + push * e->uy,
                    &by_sign[flux < 0]);
    }
}

static vahydro_generator *generator;
static vahydro_reader *reader;
static vhi_thermal *gas;
static vahydro_profile *spreader;
static vahydro_grid *grid;
static vahydro_sampler *sampler;

/* Of ten events four are p+Pb, and two have narrow nucleons. */
static bool is_small(int event)
{
    return event % 5 >= 3;
}

static double width_of(int event)
{
    static const double widths[] = {0.5, 0.7, 1, 0.5, 0.7, 0.35, 0.7, 1, 0.35, 1};
    return widths[event % 10];
}

static void sample_hadrons(size_t seed, double v2_error, double value[FIGURES])
{
    vahydro_observables *observables = vahydro_observables_create();
    double values[VAHYDRO_OBSERVABLES_KNOWN], errors[VAHYDRO_OBSERVABLES_KNOWN];
    vahydro_sampler_set_seed(sampler, seed);
    require(vahydro_sampler_measure_to(sampler, v2_error, observables) == VAHYDRO_OK,
            vahydro_sampler_message(sampler));
    vahydro_observables_get(observables, VAHYDRO_OBSERVABLES_KNOWN, values, errors);
    vahydro_observables_free(observables);
    value[ENERGY] = OBSERVE(grid, SURFACE_ENERGY);
    value[YIELD] = values[VAHYDRO_OBSERVABLE_DNCH_DETA];
    value[MEAN_PT] = values[VAHYDRO_OBSERVABLE_PT_CHARGED];
    value[V2] = values[VAHYDRO_OBSERVABLE_V2];
    value[V3] = values[VAHYDRO_OBSERVABLE_V3];
}

static figures run(int event, double refinement, int fast, double v2_error)
{
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_generator_set_system(generator,
                                 is_small(event) ? VAHYDRO_SYSTEM_P_PB : VAHYDRO_SYSTEM_PB_PB);
    vahydro_generator_set_width(generator, width_of(event));
    vahydro_generator_set_grid(generator, 0,
                               (is_small(event) ? 0.2 : 0.4) * width_of(event) / refinement);
    require(vahydro_generator_draw(generator, (size_t)event) >= 0,
            vahydro_generator_message(generator));
    require(vahydro_reader_convert_event(reader, generator, fields) >= 0,
            vahydro_reader_message(reader));
    require(slices == 1 || vahydro_profile_spread(spreader, fields, generator, fields) >= 0,
            vahydro_profile_message(spreader));
    vahydro_grid_set_fast(grid, fast);
    vahydro_grid_set_step_scale(grid, refinement > 1 ? 0.8 : 1);
    vahydro_grid_set_threads(grid, refinement > 1 ? 0 : 1); /* the timed runs take one */
    const clock_t start = clock();
    require(vahydro_grid_start(grid, fields) >= 0 && vahydro_grid_advance(grid, INFINITY) >= 0,
            vahydro_grid_message(grid));
    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    vahydro_fields_free(fields);
    figures result = {.elements = (double)vahydro_grid_surface_size(grid), .seconds = seconds};
    sums by_sign[2] = {{0}};
    vahydro_surface_element element;
    vahydro_sampler_clear(sampler);
    while (vahydro_grid_surface_size(grid) > 0) {
        vahydro_distribution f;
        vahydro_grid_take_surface(grid, 1, &element);
        require(v2_error == 0 || vahydro_sampler_add_surface(sampler, 1, &element) >= 0,
                vahydro_sampler_message(sampler));
        const vhi_patch patch = vhi_patch_of(&element);
        require(vhi_patch_distribution(&patch, gas, &f) >= 0, "an element has no distribution");
        for (int side = 0; side <= (slices > 1); side++) {
            add_element(&patch, &f, 1 - 2 * side, by_sign);
        }
    }
    if (v2_error > 0 && result.elements > 0) {
        sample_hadrons(2 * (size_t)event + (size_t)fast, v2_error, result.value[SAMPLED]);
    }
    sums sum = {0};
    for (int t = DROPPED; t <= SUBTRACTED; t++) {
        const sums *more = &by_sign[t];
        sum = (sums){sum.yield + more->yield, sum.counted + more->counted, sum.pt + more->pt,
                     sum.q2 + more->q2, sum.q3 + more->q3};
        double *value = result.value[t];
        value[ENERGY] = OBSERVE(grid, SURFACE_ENERGY);
        value[YIELD] = sum.yield;
        value[MEAN_PT] = sum.pt / sum.yield;
        value[V2] = cabs(sum.q2) / sum.counted;
        value[V3] = cabs(sum.q3) / sum.counted;
    }
    return result;
}

/* On cells that are 2 to 4 times smaller: the smaller the event, the more. */
static figures converged_run(int event, double usual_elements, double v2_error, FILE *kept)
{
    figures f;
    if (kept && fseek(kept, event * (long)sizeof f, SEEK_SET) == 0 &&
        fread(&f, sizeof f, 1, kept) == 1) {
        return f;
    }
    f = run(event, fmin(fmax(2, sqrt(4e4 * slices / (usual_elements + 1))), 4), 0, v2_error);
    require(!kept || (fseek(kept, 0, SEEK_END) == 0 && fwrite(&f, sizeof f, 1, kept) == 1 &&
                      fflush(kept) == 0),
            "cannot keep the converged runs");
    return f;
}

static int rising(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Errors are in units of the bound that the fast setting aims at. */
static void compare(const char *setting, int events, const figures *runs, const figures *converged,
                    int treatment)
{
    static const char *const names[FIGURES] = {"surface energy, 0.2%", "yield, 0.5%",
                                               "mean p_T, 0.5%", "v_2, 1% or 5e-4",
                                               "v_3, 1% or 5e-4"};
    static const char *const treatments[TREATMENTS] = {
        "negative weights dropped", "negative weights subtracted", "sampled hadrons"};
    static double errors[FIGURES][MOST_EVENTS];
    double bias[FIGURES] = {0}, seconds = 0;
    int count = 0, good = 0;
    for (int event = 0; event < events; event++) {
        const double *want = converged[event].value[treatment];
        if (want[YIELD] == 0) {
            continue; /* it began below freeze-out */
        }
        const figures got = runs[event];
        double largest = 0;
        printf("# event %3d, %5s, w = %4.2f fm, %7.1f GeV, %5.3f s:", event,
               is_small(event) ? "p+Pb" : "Pb+Pb", width_of(event), want[ENERGY], got.seconds);
        for (int k = 0; k < FIGURES; k++) {
            const double bound =
                k >= V2 ? fmax(0.01 * want[k], 5e-4) : (k == ENERGY ? 0.002 : 0.005) * want[k];
            const double error = (got.value[treatment][k] - want[k]) / bound;
            printf(" %6.2f", error);
            bias[k] += error;
            errors[k][count] = fabs(error);
            largest = fmax(largest, fabs(error));
        }
        printf("\n");
        seconds += got.seconds;
        good += largest <= 1;
        count++;
    }
    printf("%s, %s: %d of %d events within all bounds, in %.3g s each\n", setting,
           treatments[treatment], good, count, seconds / count);
    for (int k = 0; k < FIGURES; k++) {
        qsort(errors[k], (size_t)count, sizeof(double), rising);
        printf("  error over the bound in %-21s mean %5.2f, median size %.2f, 95%% below %.2f, "
               "largest %.2f\n",
               names[k], bias[k] / count, errors[k][count / 2],
               errors[k][(95 * count + 99) / 100 - 1], errors[k][count - 1]);
    }
}

int main(int argc, char **argv)
{
    static figures usual[MOST_EVENTS], fast[MOST_EVENTS], converged[MOST_EVENTS];
    const char *const usage = "usage: accuracy SLICES EVENTS V2_ERROR [FILE]";
    require(argc > 3, usage);
    slices = (int)strtol(argv[1], NULL, 10);
    const int events = (int)strtol(argv[2], NULL, 10);
    const double v2_error = strtod(argv[3], NULL);
    require(slices > 0 && events > 0 && events <= MOST_EVENTS && v2_error >= 0, usage);
    FILE *kept = argc > 4 ? fopen(argv[4], "a+b") : NULL;
    vahydro_medium *medium = vahydro_medium_create();
    generator = vahydro_generator_create();
    reader = vahydro_reader_create();
    vahydro_hadron_list *list = vahydro_hadron_list_create();
    gas = vhi_thermal_create(list, freeze);
    grid = vahydro_grid_create();
    sampler = vahydro_sampler_create();
    vahydro_sampler_set_net(sampler, 1);
    vahydro_medium_set_qcd(medium, NULL);
    vahydro_medium_set_zeta_s(medium, 0.04);
    vahydro_reader_set_medium(reader, medium);
    vahydro_reader_set_tau(reader, 0.1);
    vahydro_reader_set_xi(reader, 10);
    spreader = vahydro_profile_create();
    vahydro_profile_set_medium(spreader, medium);
    vahydro_profile_set_grid(spreader, (size_t)slices, 7.2 / fmax(slices - 1, 1));
    vahydro_profile_set_plateau(spreader, 0.5, 1);
    vahydro_profile_set_tilt(spreader, 0.3);
    vahydro_grid_set_medium(grid, medium);
    vahydro_grid_set_freeze_temperature(grid, freeze);
    vahydro_generator_set_seed(generator, 2); /* the fast setting was fitted to the events of 1 */
    make_nodes();
    for (int event = 0; event < events; event++) {
        usual[event] = run(event, 1, 0, 0);
        fast[event] = run(event, 1, 1, v2_error);
        converged[event] = converged_run(event, usual[event].elements, v2_error, kept);
    }
    for (int treatment = DROPPED; treatment <= SUBTRACTED; treatment++) {
        compare("default", events, usual, converged, treatment);
        compare("fast", events, fast, converged, treatment);
    }
    if (v2_error > 0) {
        compare("fast", events, fast, converged, SAMPLED);
    }
    vahydro_sampler_free(sampler);
    vahydro_grid_free(grid);
    vahydro_profile_free(spreader);
    free(gas);
    vahydro_hadron_list_free(list);
    vahydro_reader_free(reader);
    vahydro_generator_free(generator);
    vahydro_medium_free(medium);
    return kept && fclose(kept) != 0;
}
