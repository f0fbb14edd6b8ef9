/* The general massless moment, by Gauss-Legendre quadrature of a positive integrand. */
#include <math.h>
#include <stdlib.h>
#include <vahydro/rfunctions.h>

enum { NODES = 16, MAX_ORDER = 100, ORDERS_PER_PIECE = 20 };

static const double node[NODES] = {
    0.005299532504175033, 0.02771248846338371, 0.06718439880608412, 0.12229779582249849,
    0.19106187779867811,  0.2709916111713863,  0.35919822461037054, 0.4524937450811813,
    0.5475062549188188,   0.6408017753896295,  0.7290083888286137,  0.8089381222013219,
    0.8777022041775016,   0.9328156011939158,  0.9722875115366163,  0.994700467495825};
static const double weight[NODES] = {
    0.013576229705877048, 0.031126761969323947, 0.04757925584124639,  0.06231448562776694,
    0.07479799440828837,  0.08457825969750127,  0.09130170752246179,  0.09472530522753425,
    0.09472530522753425,  0.09130170752246179,  0.08457825969750127,  0.07479799440828837,
    0.06231448562776694,  0.04757925584124639,  0.031126761969323947, 0.013576229705877048};

/* The integrand is (1 - v^2)^transverse v^longitudinal (1 + xi v^2)^(-radial/2), 0 < v < 1. */
typedef struct integrand {
    int transverse;
    int longitudinal;
    int radial;
    double xi;
} integrand;

/* Multiplies each term by (base / 2^scale)^power, where the scale keeps the power near 1, and
 * returns the exponent of two that was left out. */
static int multiply_by_power(double term[NODES], double base[NODES], int power)
{
    if (power == 0) {
        return 0;
    }
    const int scale = ilogb(base[NODES / 2]);
    const double unit = ldexp(1, -scale);
    for (int i = 0; i < NODES; i++) {
        base[i] *= unit;
    }
    for (int bits = power; bits != 0; bits /= 2) {
        if (bits % 2 != 0) {
            for (int i = 0; i < NODES; i++) {
                term[i] *= base[i];
            }
        }
        for (int i = 0; i < NODES; i++) {
            base[i] *= base[i];
        }
    }
    return scale * power;
}

/* The panel is measured from the end at which the integrand varies fastest: v = 0 for an oblate
 * state and v = 1 for a prolate one. No factor is then a difference of close numbers. */
static double panel_integral(const integrand *f, double start, double width, double factor)
{
    double cosine[NODES];
    double sine_squared[NODES];
    double radius[NODES];
    double term[NODES];
    for (int i = 0; i < NODES; i++) {
        const double t = start + width * node[i];
        cosine[i] = f->xi < 0 ? 1 - t : t;
        sine_squared[i] = f->xi < 0 ? t * (2 - t) : (1 - t) * (1 + t);
        const double squared =
            f->xi < 0 ? (1 + f->xi) - f->xi * sine_squared[i] : 1 + f->xi * t * t;
        radius[i] = f->radial > 0 ? 1 / squared : squared;
        term[i] = f->radial % 2 != 0 ? weight[i] * sqrt(radius[i]) : weight[i];
    }
    const int exponent = multiply_by_power(term, sine_squared, f->transverse) +
                         multiply_by_power(term, cosine, f->longitudinal) +
                         multiply_by_power(term, radius, abs(f->radial) / 2);
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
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

static int is_count(int indices)
{
    return indices >= 0 && indices <= MAX_ORDER;
}

double vahydro_r_moment(int n, int nx, int ny, int nz, double xi)
{
    if (!(xi > -1 && xi < INFINITY) || n < -MAX_ORDER || n > MAX_ORDER || !is_count(nx) ||
        !is_count(ny) || !is_count(nz)) {
        return NAN;
    }
    if (nx % 2 != 0 || ny % 2 != 0 || nz % 2 != 0) {
        return 0;
    }
    const integrand f = {(nx + ny) / 2, nz, n + nx + ny + nz + 3, xi};
    return polar_integral(&f, azimuthal_mean(nx, ny));
}
