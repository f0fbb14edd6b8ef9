/* The equation of state qcd. Its trace anomaly I = (e - 3P)/T^4 is that of a hadron gas at low
 * temperatures, HotQCD's at high ones, and a polynomial in ln T between. P/T^4 is the integral of I
 * over ln T, so above the join it is HotQCD's plus a constant. */
#include "hadron_list/hadron_list.h"
#include "matter/eos_table.h"
#include "matter/medium.h"

#define CUBE (VAHYDRO_HBARC * VAHYDRO_HBARC * VAHYDRO_HBARC)

/* GeV. */
static const double coldest = 0.01, gas_end = VHI_GAS_END, lattice_start = 0.2, hottest = 100;

/* Knots lie closer where the speed of sound changes fast. */
enum { GAS_KNOTS = 28, JOIN_STEPS = 12, LATTICE_KNOTS = 48 };
enum { KNOTS = GAS_KNOTS + JOIN_STEPS + 1 + LATTICE_KNOTS };

/* P/T^4 and its first three derivatives by ln T, of which the first is I. */
typedef struct scaled_pressure {
    double d[4];
} scaled_pressure;

/* From e, P and de/dT, all made pure numbers with powers of T. */
static scaled_pressure from_densities(double energy, double pressure, double heat_capacity)
{
    const double anomaly = energy - 3 * pressure;
    return (scaled_pressure){{pressure, anomaly, heat_capacity - 4 * energy - 3 * anomaly}};
}

/* That of the list's gas, or of hotqcd if it is NULL; without the third derivative. */
static scaled_pressure side_at(const vahydro_hadron_list *list, double log_temperature)
{
    if (list) {
        const double temperature = exp(log_temperature), unit = CUBE * exp(-4 * log_temperature);
        const vhi_hadron_gas gas = vhi_hadron_list_gas(list, temperature);
        return from_densities(gas.energy * unit, gas.pressure * unit,
                              gas.heat_capacity * temperature * unit);
    }
    const eos_point point = vhi_eos_point(&(vhi_eos){.kind = VAHYDRO_EOS_HOTQCD}, HOTQCD_DOF,
                                          EOS_TEMPERATURE, log_temperature);
    const double energy = CUBE * exp(point.log[EOS_ENERGY] - 4 * log_temperature);
    return from_densities(energy, energy * point.pressure,
                          energy * (1 + point.pressure) / point.sound_2);
}

static scaled_pressure edge_at(const vahydro_hadron_list *list, double log_temperature)
{
    const double step = 1e-4;
    scaled_pressure edge = side_at(list, log_temperature);
    edge.d[3] =
        (side_at(list, log_temperature + step).d[2] - side_at(list, log_temperature - step).d[2]) /
        (2 * step);
    return edge;
}

/* I is the quintic that meets both sides with two derivatives, which are `span` apart in ln T. This
 * is a share x of the way. De Casteljau's steps leave the integral and its differences. */
static scaled_pressure join_at(const scaled_pressure *low, const scaled_pressure *high, double span,
                               double x)
{
    const double *a = low->d, *b = high->d, slope = span / 5, bend = span * span / 20;
    const double controls[6] = {a[1],
                                a[1] + slope * a[2],
                                a[1] + 2 * slope * a[2] + bend * a[3],
                                b[1] - 2 * slope * b[2] + bend * b[3],
                                b[1] - slope * b[2],
                                b[1]};
    double p[7] = {a[0]};
    for (int i = 0; i < 6; i++) {
        p[i + 1] = p[i] + controls[i] * span / 6;
    }
    for (int degree = 6; degree > 2; degree--) {
        for (int i = 0; i < degree; i++) {
            p[i] += x * (p[i + 1] - p[i]);
        }
    }
    const double first = p[1] - p[0], second = p[2] - 2 * p[1] + p[0];
    return (scaled_pressure){{p[0] + x * (2 * first + x * second), 6 * (first + x * second) / span,
                              30 * second / (span * span)}};
}

static void add_knot(eos_table *table, double log_temperature, scaled_pressure at)
{
    const double pressure = at.d[0], energy = 3 * pressure + at.d[1], entropy = energy + pressure;
    const double heat_capacity = 4 * energy + 3 * at.d[1] + at.d[2];
    if (!(pressure > 1e-200 && energy > 0 && heat_capacity > 0)) {
        return; /* too cold for the list's lightest hadron */
    }
    const double first = energy / entropy;
    const double second = first * first * (pressure / energy - entropy / heat_capacity);
    table->knot[table->knots] =
        (eos_knot){.log_energy = log(energy / CUBE) + 4 * log_temperature,
                   .log_entropy = {log(entropy / CUBE) + 3 * log_temperature, first, second},
                   .row = table->knots + 1};
    table->knots++;
}

/* From 0 to 1, with steps that grow. */
static double spread(int knot, int knots, double growth)
{
    return expm1(growth * knot / knots) / expm1(growth);
}

static void add_knots(const vahydro_hadron_list *list, eos_table *table)
{
    const double start = log(gas_end), end = log(lattice_start), span = end - start;
    for (int i = GAS_KNOTS; i > 0; i--) {
        const double at = start + log(coldest / gas_end) * spread(i, GAS_KNOTS, 1.5);
        add_knot(table, at, side_at(list, at));
    }
    const scaled_pressure low = edge_at(list, start), high = edge_at(NULL, end);
    for (int i = 0; i <= JOIN_STEPS; i++) {
        const double x = (double)i / JOIN_STEPS;
        add_knot(table, start + span * x, join_at(&low, &high, span, x));
    }
    const double offset = join_at(&low, &high, span, 1).d[0] - high.d[0];
    for (int i = 1; i <= LATTICE_KNOTS; i++) {
        const double at = end + log(hottest / lattice_start) * spread(i, LATTICE_KNOTS, 2.5);
        scaled_pressure lattice = side_at(NULL, at);
        lattice.d[0] += offset;
        add_knot(table, at, lattice);
    }
}

static vahydro_status set_from(vahydro_medium *medium, const vahydro_hadron_list *list)
{
    eos_table *table = vhi_eos_table_create(KNOTS, &medium->message);
    if (!table) {
        return VAHYDRO_ERR_MEMORY;
    }
    add_knots(list, table);
    if (table->knots < KNOTS - GAS_KNOTS / 2 || vhi_eos_table_finish(table, &medium->message) < 0) {
        shared_release(table);
        return vhi_fail(&medium->message, VAHYDRO_ERR_DOMAIN,
                        "the list's gas, with e = %.3g GeV/fm^3 at %g GeV, is too far from QCD to "
                        "be joined to it",
                        vhi_hadron_list_gas(list, gas_end).energy, gas_end);
    }
    if (table->dof > medium->dof && !medium->has_own_dof) {
        medium->dof = ceil(100 * table->dof) / 100;
    }
    if (table->dof > medium->dof) {
        const double dof = table->dof;
        shared_release(table);
        return vhi_fail(&medium->message, VAHYDRO_ERR_DOMAIN,
                        "qcd with this list needs dof >= %.4g, not %.10g", dof + 0.005,
                        medium->dof);
    }
    return vhi_medium_set_eos(medium, (vhi_eos){VAHYDRO_EOS_QCD, .table = table});
}

vahydro_status vahydro_medium_set_qcd(vahydro_medium *medium, const vahydro_hadron_list *list)
{
    VHI_NEED(medium);
    vahydro_hadron_list *built_in = list ? NULL : vahydro_hadron_list_create();
    if (!list && !built_in) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_MEMORY, "no memory for the hadron list");
    }
    const vahydro_status status = set_from(medium, list ? list : built_in);
    vahydro_hadron_list_free(built_in);
    return status;
}
