#include "matter/boltzmann_gas.h"

#include "core/constants.h"

#include <math.h>

#define EULER_GAMMA 0.57721566490153286061
#define HEAVIEST 1e4
#define LIGHTEST 1e-30

/* K_0, z K_1 and z (K_1 - Ki_1), each times exp(scale). */
typedef struct bessels {
    double k0, k1, remainder, scale;
} bessels;

/* The power series, for z <= 2. That of K_0 is differentiated and integrated term by term. */
static bessels light_bessels(double z)
{
    double term = 1, logarithm = -log(z / 2) - EULER_GAMMA, k0 = 0, k1 = 0, integral = 0;
    for (int k = 0; term > 1e-18; k++) {
        const double odd = 1.0 / (2 * k + 1), next = 1.0 / (k + 1);
        k0 += term * logarithm;
        k1 += term * (1 - 2 * k * logarithm);
        integral += term * odd * (logarithm + odd);
        logarithm += next;
        term *= z * z / 4 * next * next;
    }
    return (bessels){k0, k1, k1 - z * (VHI_PI / 2 - z * integral), 0};
}

/* With E/m = 1 + u^2/z the integrands are exp(-u^2) times functions that are analytic for
 * |Im u| < sqrt(z), so the midpoint rule in u converges exponentially. */
static bessels heavy_bessels(double z)
{
    const double step = z < 8 ? 0.25 : 0.45, decay = exp(-2 * step * step), inverse = 1 / z;
    double weight = 2 * step * exp(-step * step / 4) * sqrt(inverse), ratio = decay;
    bessels sums = {.scale = z};
    for (int i = 0; i * step < 6; i++) {
        const double u = (i + 0.5) * step, kinetic = u * u * inverse, gamma = 1 + kinetic;
        const double common = weight / (gamma * sqrt(1 + gamma));
        sums.k0 += common * gamma;
        sums.k1 += common * gamma * gamma * z;
        sums.remainder += common * u * u * (1 + gamma);
        weight *= ratio;
        ratio *= decay;
    }
    return sums;
}

boltzmann_gas vhi_boltzmann_gas(double z)
{
    if (z < LIGHTEST) {
        return (boltzmann_gas){.z = z, .pressure = 0.25};
    }
    z = fmin(z, HEAVIEST);
    const bessels b = z <= 2 ? light_bessels(z) : heavy_bessels(z);
    const double z2 = z * z, k2 = z2 * b.k0 + 2 * b.k1, k3 = z2 * b.k1 + 4 * k2;
    return (boltzmann_gas){.z = z,
                           .deficit = b.scale - log(k3 / 8),
                           .deficit_slope = z2 * k2 / k3,
                           .pressure = k2 / k3,
                           .slowness = z2 * z2 * b.remainder / k3};
}

/* Halley's method. The deficit goes from z^2/8 to z, and the first guess joins the two. */
boltzmann_gas vhi_boltzmann_gas_with(double deficit)
{
    boltzmann_gas gas = vhi_boltzmann_gas(sqrt(deficit * (8 + deficit)) + 1.3 * log1p(deficit / 2));
    for (int i = 0; i < 8; i++) {
        const double z = gas.z, r = gas.deficit_slope, miss = gas.deficit - deficit;
        if (fabs(miss) < 1e-12 * r + 2e-15) {
            break;
        }
        const double curvature = 5 + r - 1 / gas.pressure; /* z deficit'' / deficit' */
        gas = vhi_boltzmann_gas(z - z * miss / (r - miss * curvature / 2));
    }
    return gas;
}
