/* The general massless moment, by Gauss-Legendre quadrature of a positive integrand. */
#include "core/message.h"
#include "integrals/polar_rule.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <vahydro/rfunctions.h>

enum { MAX_ORDER = 100, ORDERS_PER_PIECE = 20 };

/* The integrand is (1 - v^2)^transverse v^longitudinal (1 + xi v^2)^(-radial/2), 0 < v < 1. */
typedef struct integrand {
    int transverse;
    int longitudinal;
    int radial;
    double xi;
} integrand;

/* Multiplies each term by (base / 2^scale)^power, where the scale keeps the power near 1, and
 * returns the exponent of two that was left out. */
static int multiply_by_power(double *restrict term, double *restrict base, int power)
{
    if (power == 0) {
        return 0;
    }
    const int scale = ilogb(base[POLAR_NODES / 2]);
    const double unit = ldexp(1, -scale);
    for (int i = 0; i < POLAR_NODES; i++) {
        base[i] *= unit;
    }
    if (power < 0) {
        for (int i = 0; i < POLAR_NODES; i++) {
            base[i] = 1 / base[i];
        }
    }
    for (int bits = abs(power); bits != 0; bits /= 2) {
        if (bits % 2 != 0) {
            for (int i = 0; i < POLAR_NODES; i++) {
                term[i] *= base[i];
            }
        }
        if (bits > 1) {
            for (int i = 0; i < POLAR_NODES; i++) {
                base[i] *= base[i];
            }
        }
    }
    return scale * power;
}

/* The panel is measured from the end at which the integrand varies fastest: v = 0 for an oblate
 * state and v = 1 for a prolate one. No factor is then a difference of close numbers. */
static double panel_integral(const integrand *f, double start, double width, double factor)
{
    const bool odd = f->radial % 2 != 0;
    double cosine[POLAR_NODES];
    double sine_squared[POLAR_NODES];
    double radius_squared[POLAR_NODES];
    double term[POLAR_NODES];
    for (int i = 0; i < POLAR_NODES; i++) {
        const double t = start + width * vhi_polar_node[i];
        cosine[i] = f->xi < 0 ? 1 - t : t;
        sine_squared[i] = f->xi < 0 ? t * (2 - t) : (1 - t) * (1 + t);
        radius_squared[i] = f->xi < 0 ? (1 + f->xi) - f->xi * sine_squared[i] : 1 + f->xi * t * t;
        term[i] = vhi_polar_weight[i] * (odd ? sqrt(radius_squared[i]) : 1);
    }
    const int exponent = multiply_by_power(term, sine_squared, f->transverse) +
                         multiply_by_power(term, cosine, f->longitudinal) +
                         multiply_by_power(term, radius_squared, -(f->radial + odd) / 2);
    double sum = 0;
    for (int i = 0; i < POLAR_NODES; i++) {
        sum += term[i];
    }
    return ldexp(sum * width * factor, exponent);
}

/* The largest power of two, up to 1, that is within the distance to the zero of 1 + xi v^2. */
static double first_panel(double xi)
{
    if (xi >= -0.25 && xi <= 1) {
        return 1;
    }
    const double size = sqrt(fabs(xi));
    return ldexp(1, ilogb(xi > 0 ? 1 / size : (1 + xi) / (size * (1 + size))));
}

/* Panels double in width away from the singularity, so each converges equally fast. */
static double polar_integral(const integrand *f, double factor)
{
    const int pieces =
        1 + (2 * f->transverse + f->longitudinal + abs(f->radial)) / ORDERS_PER_PIECE;
    double sum = 0;
    double start = 0;
    double end = first_panel(f->xi);
    while (end <= 1) {
        const double width = (end - start) / pieces;
        for (int piece = 0; piece < pieces; piece++) {
            sum += panel_integral(f, start + piece * width, width, factor);
        }
        start = end;
        end *= 2;
    }
    return sum;
}

/* The mean of cos^nx sin^ny over the azimuth: (nx-1)!! (ny-1)!! / (nx+ny)!!. */
static double azimuthal_mean(int nx, int ny)
{
    double mean = 1;
    for (int k = 2; k <= nx + ny; k += 2) {
        mean = mean * (k <= nx ? k - 1 : k - nx - 1) / k;
    }
    return mean;
}

static bool is_count(int indices)
{
    return indices >= 0 && indices <= MAX_ORDER;
}

static bool in_domain(int n, int nx, int ny, int nz, double xi)
{
    return xi > -1 && xi < INFINITY && n >= -MAX_ORDER && n <= MAX_ORDER && is_count(nx) &&
           is_count(ny) && is_count(nz);
}

/* A derivative by xi brings down -radial/2 v^2 / (1 + xi v^2). */
static double moment(int n, int nx, int ny, int nz, double xi, bool derivative)
{
    if (!in_domain(n, nx, ny, nz, xi)) {
        return NAN;
    }
    if (nx % 2 != 0 || ny % 2 != 0 || nz % 2 != 0) {
        return 0;
    }
    integrand f = {(nx + ny) / 2, nz, n + nx + ny + nz + 3, xi};
    double factor = azimuthal_mean(nx, ny);
    if (derivative) {
        factor *= -f.radial / 2.0;
        f.longitudinal += 2;
        f.radial += 2;
    }
    return polar_integral(&f, factor);
}

double vahydro_r_moment(int n, int nx, int ny, int nz, double xi)
{
    return moment(n, nx, ny, nz, xi, false);
}

double vahydro_r_moment_derivative(int n, int nx, int ny, int nz, double xi)
{
    return moment(n, nx, ny, nz, xi, true);
}

vahydro_status vahydro_r_moment_array(int n, int nx, int ny, int nz, size_t count, const double *xi,
                                      double *values, double *derivatives)
{
    VHI_NEED(count == 0 || xi);
    vahydro_status status = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        const double here = xi[i];
        if (!in_domain(n, nx, ny, nz, here)) {
            status = VAHYDRO_ERR_DOMAIN;
        }
        if (values != NULL) {
            values[i] = vahydro_r_moment(n, nx, ny, nz, here);
        }
        if (derivatives != NULL) {
            derivatives[i] = vahydro_r_moment_derivative(n, nx, ny, nz, here);
        }
    }
    return status;
}
