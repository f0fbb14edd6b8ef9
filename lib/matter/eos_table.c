#include "matter/eos_table.h"

/* Above c_s^2 = 1/3 the quasiparticles' beta_Pi is negative. The margin is for a table's noise. */
#define STIFFEST 0.34
#define SOFTEST 1e-4

/* The range of ln e and ln s of doubles, and the spacing in ln e below which digits are lost. */
#define LARGEST_LOGARITHM 750.0
#define CLOSEST_KNOTS 1e-6

eos_table *vhi_eos_table_create(size_t room, vhi_message *message)
{
    eos_table *table = shared_create(sizeof *table + room * sizeof *table->knot);
    if (!table) {
        vhi_message_format(message, "no memory for the equation of state");
    }
    return table;
}

/* d ln s / d ln e = e / (e + P). */
static eos_point point_of(double log_energy, double log_entropy, double first, double second)
{
    const double pressure = 1 / first - 1;
    return (eos_point){.log = {[EOS_TEMPERATURE] = log_energy - log_entropy - log(first),
                               [EOS_ENERGY] = log_energy,
                               [EOS_ENTROPY] = log_entropy},
                       .pressure = pressure,
                       .sound_2 = pressure - second / (first * first)};
}

static void interpolate(const eos_knot *knot, double log_energy, double y[3])
{
    const double *a = knot[0].log_entropy, *b = knot[1].log_entropy;
    const double h = knot[1].log_energy - knot[0].log_energy, d = log_energy - knot[0].log_energy;
    /* What the parabola of the first knot misses at the second. */
    const double r0 = ((b[0] - a[0]) / h - a[1]) / h - a[2] / 2;
    const double r1 = (b[1] - a[1]) / h - a[2], r2 = b[2] - a[2], x = d / h;
    const double c3 = 10 * r0 - 4 * r1 + r2 / 2, c4 = 7 * r1 - 15 * r0 - r2;
    const double c5 = 6 * r0 - 3 * r1 + r2 / 2;
    y[0] = a[0] + d * (a[1] + d * (a[2] / 2 + x * (c3 + x * (c4 + x * c5))));
    y[1] = a[1] + d * (a[2] + x * (3 * c3 + x * (4 * c4 + x * 5 * c5)));
    y[2] = a[2] + x * (6 * c3 + x * (12 * c4 + x * 20 * c5));
}

/* P/e settles at a constant, within about a tenth of its value at the first knot. */
static void continue_below(const eos_knot *end, double log_energy, double y[3])
{
    const double *a = end->log_entropy, d = log_energy - end->log_energy;
    const double rate = fmax(2, 10 * fabs(a[2]) / (a[1] * (1 - a[1])));
    const double decay = exp(fmax(rate * d, -100)), change = a[2] / rate;
    y[0] = a[0] + (a[1] - change) * d + change * (decay - 1) / rate;
    y[1] = a[1] + change * (decay - 1);
    y[2] = a[2] * decay;
}

/* e / (e + P) = 3/4 + A/e + C/e^2, so P tends to e/3 less a constant, and s/T^3 to a constant. */
static void continue_above(const eos_knot *end, double log_energy, double y[3])
{
    const double *a = end->log_entropy, d = log_energy - end->log_energy;
    const double fast = 0.75 - a[1] - a[2], slow = a[1] - 0.75 - fast, x = exp(-fmin(d, 100));
    y[0] = a[0] + 0.75 * d + slow * (1 - x) + fast * (1 - x * x) / 2;
    y[1] = 0.75 + x * (slow + fast * x);
    y[2] = -x * (slow + 2 * fast * x);
}

static void evaluate(const eos_table *table, double log_energy, double y[3])
{
    const eos_knot *low = table->knot, *high = low + table->knots - 1;
    if (log_energy < low->log_energy) {
        continue_below(low, log_energy, y);
    } else if (log_energy >= high->log_energy) {
        continue_above(high, log_energy, y);
    } else {
        while (high - low > 1) {
            const eos_knot *middle = low + (high - low) / 2;
            *(log_energy < middle->log_energy ? &high : &low) = middle;
        }
        interpolate(low, log_energy, y);
    }
}

eos_point vhi_eos_table_point(const eos_table *table, double log_energy)
{
    double y[3];
    evaluate(table, log_energy, y);
    return point_of(log_energy, y[0], y[1], y[2]);
}

static vahydro_status inspect(eos_table *table, double log_energy, size_t row, vhi_message *message)
{
    double y[3];
    evaluate(table, log_energy, y);
    if (!(y[1] > 0.5 && y[1] < 1)) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "row %zu: a smooth curve through the rows near it leaves 0 < P < e", row);
    }
    const eos_point point = point_of(log_energy, y[0], y[1], y[2]);
    if (point.sound_2 < SOFTEST) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "row %zu: a smooth curve through the rows near it is not monotonic "
                        "(c_s^2 = %.3g); a first-order transition is not supported",
                        row, point.sound_2);
    }
    if (point.sound_2 > STIFFEST) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "row %zu: c_s^2 = %.3g near it, %s", row,
                        point.sound_2,
                        point.sound_2 > 1 ? "which is acausal"
                                          : "but above 1/3 the bulk viscosity would be negative");
    }
    const double dof = exp(fmin(eos_log_dof(&point), 700));
    if (dof > table->dof * (1 + 1e-12)) {
        table->dof = dof;
        table->dof_temperature = exp(fmin(point.log[EOS_TEMPERATURE], 700));
        table->dof_row = row;
    }
    return VAHYDRO_OK;
}

static bool is_usable(const eos_knot *knot, bool has_previous)
{
    const double *y = knot->log_entropy;
    return fabs(knot->log_energy) < LARGEST_LOGARITHM && fabs(y[0]) < LARGEST_LOGARITHM &&
           y[1] > 0 && y[1] < 1 && fabs(y[2]) < 1 / CLOSEST_KNOTS &&
           (!has_previous || knot->log_energy - knot[-1].log_energy >= CLOSEST_KNOTS);
}

vahydro_status vhi_eos_table_finish(eos_table *table, vhi_message *message)
{
    enum { SAMPLES = 6, SAMPLES_ABOVE = 12 };
    const eos_knot *knot = table->knot, *last = knot + table->knots - 1;
    for (size_t i = 0; i < table->knots; i++) {
        if (!is_usable(&knot[i], i > 0)) {
            return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                            "row %zu: the curve through it is not an equation of state",
                            knot[i].row);
        }
    }
    vahydro_status status = VAHYDRO_OK;
    for (; knot < last; knot++) {
        const double step = (knot[1].log_energy - knot->log_energy) / SAMPLES;
        for (int i = 0; i < SAMPLES && status == VAHYDRO_OK; i++) {
            status =
                inspect(table, knot->log_energy + i * step, knot[2 * i > SAMPLES].row, message);
        }
    }
    for (int i = 0; i < SAMPLES_ABOVE && status == VAHYDRO_OK; i++) {
        status = inspect(table, last->log_energy + 0.25 * i * i, last->row, message);
    }
    return status;
}
