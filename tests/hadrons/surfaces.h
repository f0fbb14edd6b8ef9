/* Surface elements made by hand, and a quadrature over their momenta. */
#ifndef TESTS_HADRONS_SURFACES_H
#define TESTS_HADRONS_SURFACES_H

#include "support/harness.h"

#include <stdbool.h>
#include <stdlib.h>

#define PI 3.14159265358979323846
#define FREEZE_OUT 0.15

/* The axes u, x, y, z of the rest frame, in orthonormal components. */
static inline void axes_of(double ux, double uy, double uz, double axes[4][4])
{
    const double g = sqrt(1 + ux * ux + uy * uy), s = uz / g, c = sqrt(1 + s * s);
    const double all[4][4] = {{g * c, ux, uy, g * s},
                              {ux * c, 1 + ux * ux / (1 + g), ux * uy / (1 + g), ux * s},
                              {uy * c, ux * uy / (1 + g), 1 + uy * uy / (1 + g), uy * s},
                              {s, 0, 0, c}};
    memcpy(axes, all, sizeof all);
}

/* Stresses are in the rest frame, in units of the equilibrium pressure. */
typedef struct recipe {
    double tau, eta, dsigma[4], ux, uy, uz;
    double pl, bulk, xx, xy, xz, yz;
} recipe;

static inline void stress_of(const recipe *r, double pressure, double stress[3][3])
{
    const double pt = (3 * (1 + r->bulk) - r->pl) / 2;
    const double all[3][3] = {
        {pt + r->xx, r->xy, r->xz}, {r->xy, pt - r->xx, r->yz}, {r->xz, r->yz, r->pl}};
    for (int n = 0; n < 9; n++) {
        stress[n / 3][n % 3] = pressure * all[n / 3][n % 3];
    }
}

static inline vahydro_surface_element element_from(const recipe *r, double temperature,
                                                   double energy, double pressure)
{
    double axes[4][4], stress[3][3];
    axes_of(r->ux, r->uy, r->uz, axes);
    stress_of(r, pressure, stress);
    vahydro_surface_element element = {.position = {r->tau, 1, -2, r->eta},
                                       .u = {axes[0][0], r->ux, r->uy, r->uz / r->tau},
                                       .energy = energy,
                                       .temperature = temperature,
                                       .pressure = pressure,
                                       .bulk = r->bulk * pressure};
    memcpy(element.dsigma, r->dsigma, sizeof element.dsigma);
    for (int mu = 0, place = 0; mu < 4; mu++) {
        for (int nu = mu; nu < 4; nu++, place++) {
            for (int n = 0; n < 9; n++) {
                const int i = n / 3, k = n % 3;
                element.shear[place] += (stress[i][k] - (i == k) * (1 + r->bulk) * pressure) *
                                        axes[i + 1][mu] * axes[k + 1][nu] /
                                        pow(r->tau, (mu == 3) + (nu == 3));
            }
        }
    }
    return element;
}

/* With the energy and pressure of the built-in gas. */
static inline vahydro_surface_element element_of(const recipe *r)
{
    static double energy, pressure;
    if (energy == 0) {
        vahydro_hadron_list *list = vahydro_hadron_list_create();
        vahydro_hadron_list_gas(list, FREEZE_OUT, &energy, &pressure);
        vahydro_hadron_list_free(list);
    }
    return element_from(r, FREEZE_OUT, energy, pressure);
}

/* Elements that flow in all directions, some of them with negative weights. */
static inline vahydro_surface_element *lumpy_surface(size_t count, int dimensions, double volume)
{
    vahydro_surface_element *elements = malloc(count * sizeof *elements);
    const double deep = dimensions == 3;
    uint64_t seed = 7;
    for (size_t i = 0; i < count; i++) {
        double x[15];
        for (int k = 0; k < 15; k++) {
            x[k] = random_uniform(&seed, -1, 1);
        }
        const double size = volume / (double)count;
        const recipe r = {5 + 4 * x[0],
                          3 * deep * x[1],
                          {size * (1 + x[2]), size * x[3], size * x[4], 3 * deep * size * x[5]},
                          x[6],
                          0.7 * x[7],
                          0.4 * deep * x[8],
                          0.7 + 0.3 * x[9],
                          -0.1 + 0.1 * x[10],
                          0.1 * x[11],
                          0.1 * x[12],
                          0.1 * deep * x[13],
                          0.1 * deep * x[14]};
        elements[i] = element_of(&r);
    }
    return elements;
}

static inline vahydro_sampler *sampler_with(size_t count, const vahydro_surface_element *elements)
{
    vahydro_sampler *sampler = vahydro_sampler_create();
    assert_ok(vahydro_sampler_set_threads(sampler, 1));
    assert_ok(vahydro_sampler_add_surface(sampler, count, elements));
    return sampler;
}

/* The caller frees them. */
static inline vahydro_particle *sample_of(vahydro_sampler *sampler, size_t number, size_t *count)
{
    assert_ok(vahydro_sampler_draw(sampler, number));
    *count = vahydro_sampler_size(sampler);
    vahydro_particle *particles = calloc(*count + 1, sizeof *particles);
    assert_ok(vahydro_sampler_get_particles(sampler, *count, particles));
    return particles;
}

/* Gauss and Legendre's rule on (-1, 1). */
static inline void legendre_rule(int count, double *nodes, double *weights)
{
    for (int i = 0; i < count; i++) {
        double x = cos(PI * (i + 0.75) / (count + 0.5)), slope = 1;
        for (int step = 0; step < 6; step++) {
            double p = 1, before = 0;
            for (int n = 1; n <= count; n++) {
                const double next = ((2 * n - 1) * x * p - (n - 1) * before) / n;
                before = p;
                p = next;
            }
            slope = count * (x * p - before) / (x * x - 1);
            x -= p / slope;
        }
        nodes[i] = x;
        weights[i] = 2 / ((1 - x * x) * slope * slope);
    }
}

/* p.K.p */
static inline double quadratic(const vahydro_distribution *f, const double p[3])
{
    return f->k[0] * p[0] * p[0] + f->k[3] * p[1] * p[1] + f->k[5] * p[2] * p[2] +
           2 * (f->k[1] * p[0] * p[1] + f->k[2] * p[0] * p[2] + f->k[4] * p[1] * p[2]);
}

/* f / (2 pi hbar c)^3 of one species, all its spin states together. */
static inline double occupation(const vahydro_distribution *f, double mass, int degeneracy,
                                double p_k_p)
{
    const double x = sqrt(mass * mass + p_k_p) / f->temperature;
    const double boltzmann = x < 600 ? exp(-x) : 0;
    return degeneracy * f->z * boltzmann / (1 + (degeneracy % 2 ? -boltzmann : boltzmann)) /
           (8 * PI * PI * PI * VAHYDRO_HBARC * VAHYDRO_HBARC * VAHYDRO_HBARC);
}

#endif
