/* A smoothing spline. With y = ln s and u = ln e, it minimises
 *
 *     sum over knots of q [(y - y_row)^2 / sigma_0^2 + (y' - y'_row)^2 / sigma_1^2]
 *         + integral of y'''^2 du
 *
 * The roughness q and the noises sigma are measured on the rows nearby. So exact rows are met
 * exactly, and those with few digits are averaged, which keeps their noise out of c_s^2 and dm/de.
 */
#include "matter/eos_smoothing.h"

/* The roughness of QCD far from its crossover, and a distance in u over which no noise of a table
 * passes for a bend. */
#define LEAST_ROUGHNESS 1e-6
#define BEND_REACH 0.4
#define LEAST_NOISE 1e-13

/* The three unknowns of a knot couple to those of the next. */
enum { VALUES = 3, BAND = 2 * VALUES, NOISE_REACH = 6, DIFFERENCE_KNOTS = 6 };

typedef struct equation {
    double band[BAND]; /* from the diagonal to the right */
    double side;
    double noise, roughness; /* samples of sigma^2 and q */
} equation;

/* 1 / product of (u_j - u_k) over the other knots, and the sum of 1 / (u_j - u_k). */
static double divided_weight(const eos_knot *knot, size_t count, size_t j, double *poles)
{
    double weight = 1;
    *poles = 0;
    for (size_t k = 0; k < count; k++) {
        if (k != j) {
            const double inverse = 1 / (knot[j].log_energy - knot[k].log_energy);
            weight *= inverse;
            *poles += inverse;
        }
    }
    return weight;
}

/* A high divided difference all but vanishes on a smooth curve, so what is left is noise. That of
 * y takes y and y' at three knots, and so also sees where the rows break T ds = de. */
static double noise_near(const eos_table *table, size_t middle, int derivative)
{
    const size_t wanted = derivative ? DIFFERENCE_KNOTS : 3;
    const size_t count = wanted < table->knots ? wanted : table->knots;
    const size_t centred = middle > count / 2 ? middle - count / 2 : 0;
    const eos_knot *knot =
        table->knot + (centred + count > table->knots ? table->knots - count : centred);
    double sum = 0, norm = 0;
    for (size_t j = 0; j < count; j++) {
        double poles, weight = divided_weight(knot, count, j, &poles);
        if (!derivative) {
            sum += weight * weight * knot[j].log_entropy[1];
            weight *= -2 * poles * weight;
        }
        sum += weight * (knot[j].log_entropy[derivative] - knot->log_entropy[derivative]);
        norm += weight * weight;
    }
    return sum * sum / norm;
}

static double chord(const eos_knot *from, const eos_knot *to)
{
    return (to->log_entropy[1] - from->log_entropy[1]) / (to->log_energy - from->log_energy);
}

/* The integral of y'''^2 that a sharp crossover needs, so that it is not smoothed as noise is. */
static double roughness_near(const eos_table *table, size_t middle)
{
    const eos_knot *knot = &table->knot[middle], *low = knot, *high = knot;
    while (low > table->knot && knot->log_energy - low->log_energy < BEND_REACH) {
        low--;
    }
    while (high + 1 < table->knot + table->knots &&
           high->log_energy - knot->log_energy < BEND_REACH) {
        high++;
    }
    if (fmin(knot->log_energy - low->log_energy, high->log_energy - knot->log_energy) <
        BEND_REACH) {
        return 0;
    }
    const double third =
        2 * (chord(knot, high) - chord(low, knot)) / (high->log_energy - low->log_energy);
    return BEND_REACH * third * third;
}

static void add_rows(const eos_table *table, int derivative, equation *system)
{
    const size_t knots = table->knots;
    for (size_t i = 0; i < knots; i++) {
        system[VALUES * i + derivative].noise = noise_near(table, i, derivative);
        system[VALUES * i + derivative].roughness = roughness_near(table, i);
    }
    for (size_t i = 0; i < knots; i++) {
        double noise = 0, roughness = 0;
        for (size_t j = i > NOISE_REACH ? i - NOISE_REACH : 0; j <= i + NOISE_REACH && j < knots;
             j++) {
            noise += LEAST_NOISE * LEAST_NOISE + system[VALUES * j + derivative].noise;
            roughness += LEAST_ROUGHNESS + system[VALUES * j + derivative].roughness;
        }
        system[VALUES * i + derivative].band[0] += roughness / noise;
    }
}

/* The integral over one interval is a sum of three squares, the Legendre moments of y'''. */
static void add_roughness(const eos_knot *knot, equation *system)
{
    const double h = knot[1].log_energy - knot[0].log_energy, a = 1 / h, b = a * a;
    const double moments[VALUES][BAND] = {
        {0, 0, -1, 0, 0, 1}, {0, 2 * a, 1, 0, -2 * a, 1}, {-12 * b, -6 * a, -1, 12 * b, -6 * a, 1}};
    for (int n = 0; n < VALUES; n++) {
        const double *moment = moments[n], weight = (2 * n + 1) / h;
        const double present = moment[VALUES] * (knot[1].log_entropy[0] - knot[0].log_entropy[0]) +
                               moment[1] * knot[0].log_entropy[1] +
                               moment[VALUES + 1] * knot[1].log_entropy[1];
        for (int i = 0; i < BAND; i++) {
            system[i].side -= weight * moment[i] * present;
            for (int j = i; j < BAND; j++) {
                system[i].band[j - i] += weight * moment[i] * moment[j];
            }
        }
    }
}

/* The matrix is symmetric and positive, so it needs no pivoting. The solution replaces the sides.
 */
static void solve(size_t size, equation *system)
{
    for (size_t i = 0; i < size; i++) {
        for (size_t j = 1; j < BAND && i + j < size; j++) {
            const double factor = system[i].band[j] / system[i].band[0];
            system[i + j].side -= factor * system[i].side;
            for (size_t k = j; k < BAND; k++) {
                system[i + j].band[k - j] -= factor * system[i].band[k];
            }
        }
    }
    for (size_t i = size; i-- > 0;) {
        for (size_t j = 1; j < BAND && i + j < size; j++) {
            system[i].side -= system[i].band[j] * system[i + j].side;
        }
        system[i].side /= system[i].band[0];
    }
}

/* The unknowns are the changes to the rows' values. */
vahydro_status vhi_eos_smooth(eos_table *table, vhi_message *message)
{
    const size_t size = VALUES * table->knots;
    equation *system = calloc(size, sizeof *system);
    if (!system) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory to fit the equation of state");
    }
    add_rows(table, 0, system);
    add_rows(table, 1, system);
    for (size_t i = 0; i + 1 < table->knots; i++) {
        add_roughness(&table->knot[i], &system[VALUES * i]);
    }
    solve(size, system);
    for (size_t i = 0; i < size; i++) {
        table->knot[i / VALUES].log_entropy[i % VALUES] += system[i].side;
    }
    free(system);
    return VAHYDRO_OK;
}
