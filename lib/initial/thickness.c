#include "initial/thickness.h"

#include "core/constants.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

vahydro_status vhi_thickness_allocate(const vhi_model *model, size_t cells, double spacing,
                                      vhi_thickness *thickness, vhi_message *message)
{
    const double half = (model->system.half_grid + 3 * model->width) / spacing;
    const double side = cells > 0 ? (double)cells : 2 * fmax(round(half), 1);
    if (side > sqrt(VAHYDRO_MAX_CELLS)) {
        return vhi_fail(message, VAHYDRO_ERR_TOO_LARGE,
                        "%.6g cells of %g fm a side are more than 4096 x 4096", side, spacing);
    }
    const size_t count = (size_t)side * (size_t)side;
    double *values = malloc(2 * count * sizeof *values);
    if (!values) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for %g x %g cells", side, side);
    }
    *thickness = (vhi_thickness){(size_t)side, spacing, values, values + count};
    return VAHYDRO_OK;
}

static double cell_centre(const vhi_thickness *grid, size_t index)
{
    return ((double)index + 0.5 - (double)grid->cells / 2) * grid->spacing;
}

/* The number of cell centres below a position. */
static size_t cells_below(const vhi_thickness *grid, double position)
{
    const double cells = ceil((position - cell_centre(grid, 0)) / grid->spacing);
    return (size_t)fmin(fmax(cells, 0), (double)grid->cells);
}

static void deposit(const vhi_model *model, const vhi_thickness *grid, const vhi_source *source,
                    double *values)
{
    const double grain = vhi_model_grain(model), variance = grain * grain,
                 reach = vhi_model_nucleon_reach(model);
    const size_t left = cells_below(grid, source->x - reach);
    const size_t right = cells_below(grid, source->x + reach);
    const size_t top = cells_below(grid, source->y + reach);
    for (size_t j = cells_below(grid, source->y - reach); j < top; j++) {
        for (size_t i = left; i < right; i++) {
            const double dx = cell_centre(grid, i) - source->x;
            const double dy = cell_centre(grid, j) - source->y;
            const double squared = dx * dx + dy * dy;
            if (squared < reach * reach) {
                values[i + grid->cells * j] +=
                    source->weight * exp(-squared / (2 * variance)) / (2 * VHI_PI * variance);
            }
        }
    }
}

/* ((a^p + b^p) / 2)^(1/p), for a + b > 0, in a form that holds for any p and any a/b. */
static double generalized_mean(double p, double a, double b)
{
    if (fabs(p) < 1e-12) {
        return sqrt(a * b);
    }
    const double small = fmin(a, b), large = fmax(a, b), ratio = small / large;
    if (p < 0 && ratio == 0) {
        return 0;
    }
    const double excess = ratio > 0 ? expm1(fabs(p) * log(ratio)) : -1;
    return (p > 0 ? large : small) * exp(log1p(excess / 2) / p);
}

double vhi_thickness_fill(const vhi_model *model, const vhi_nucleus pair[2],
                          const vhi_thickness *thickness)
{
    const size_t count = thickness->cells * thickness->cells;
    double *sides[2] = {thickness->reduced, thickness->asymmetry};
    for (int side = 0; side < 2; side++) {
        memset(sides[side], 0, count * sizeof(double));
        for (int i = 0; i < pair[side].count; i++) {
            vhi_source sources[VHI_MOST_CONSTITUENTS];
            const int parts = pair[side].nucleons[i].weight > 0 ? model->constituents : 0;
            if (parts > 0) {
                vhi_sources_of(model, &pair[side].nucleons[i], sources);
            }
            for (int part = 0; part < parts; part++) {
                deposit(model, thickness, &sources[part], sides[side]);
            }
        }
    }
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        const double a = sides[0][i], b = sides[1][i];
        if (a + b > 0) {
            const double mean = generalized_mean(model->p, a, b);
            sum += thickness->reduced[i] = model->power == 1 ? mean : pow(mean, model->power);
            thickness->asymmetry[i] = (a - b) / (a + b);
        }
    }
    return sum * thickness->spacing * thickness->spacing;
}

void vhi_eccentricities(const vhi_thickness *thickness, double eccentricities[4])
{
    const size_t side = thickness->cells;
    double sum = 0, centre_x = 0, centre_y = 0;
    for (size_t j = 0; j < side; j++) {
        for (size_t i = 0; i < side; i++) {
            const double weight = thickness->reduced[i + side * j];
            sum += weight;
            centre_x += weight * (double)i;
            centre_y += weight * (double)j;
        }
    }
    double real[4] = {0}, imaginary[4] = {0}, size[4] = {0};
    for (size_t j = 0; j < side && sum > 0; j++) {
        for (size_t i = 0; i < side; i++) {
            const double weight = thickness->reduced[i + side * j];
            const double x = (double)i - centre_x / sum, y = (double)j - centre_y / sum;
            const double radius = sqrt(x * x + y * y);
            double a = weight * x, b = weight * y, power = weight * radius;
            for (int n = 0; n < 4 && weight > 0; n++) {
                const double turned = a * x - b * y;
                imaginary[n] += b = a * y + b * x;
                real[n] += a = turned;
                size[n] += power *= radius;
            }
        }
    }
    for (int n = 0; n < 4; n++) {
        eccentricities[n] = size[n] > 0 ? hypot(real[n], imaginary[n]) / size[n] : 0;
    }
}
