#include "matter/eos.h"

#include "matter/boltzmann_gas.h"

#define HOTQCD_COLDEST 0.1

/* A function, and its first two derivatives by ln T. */
typedef struct jet {
    double value, first, second;
} jet;

/* The same for its logarithm, but for the value, which stays the function's. */
static jet logarithmic(jet f)
{
    const double first = f.first / f.value;
    return (jet){f.value, first, f.second / f.value - first * first};
}

/* c0 + c1 x + c2 x^2 + c4 x^4, with x proportional to 1/T. */
static jet inverse_powers(double x, double c0, double c1, double c2, double c4)
{
    const double a = c1 * x, b = c2 * x * x, c = c4 * x * x * x * x;
    return (jet){c0 + a + b + c, -a - 2 * b - 4 * c, a + 4 * b + 16 * c};
}

/* Eq. 16 of arXiv:1407.6387, for P/T^4. */
static eos_point hotqcd_formula(double log_temperature)
{
    const double t = exp(fmin(log_temperature, 100)) / 0.154, ideal = 95 * VHI_PI * VHI_PI / 180;
    const jet above = logarithmic(inverse_powers(1 / t, ideal, -8.7704, 3.92, 0.3419));
    const jet below = logarithmic(inverse_powers(1 / t, 1, -1.26, 0.8425, -0.0475));
    /* (1 + tanh(x)) / 2 = 1 / (1 + tail) */
    const double steep = 2 * 3.8706, tail = t < 20 ? exp(-steep * (t - 0.9761)) : 0;
    const double step = 1 / (1 + tail), rise = steep * t * tail * step;
    const double first = 4 + rise + above.first - below.first;
    const double second = rise * (1 - steep * t * step) + above.second - below.second;
    const double dof = step * above.value / below.value * first * (HOTQCD_DOF / (4 * ideal));
    return eos_point_of(log_temperature, log(ENTROPY_PER_DOF * dof) + 3 * log_temperature,
                        1 / (first - 1), first / (first * (first - 1) + second));
}

static eos_point hotqcd_point(double log_temperature)
{
    const double below = log_temperature - log(HOTQCD_COLDEST);
    if (below >= 0) {
        return hotqcd_formula(log_temperature);
    }
    const eos_point end = hotqcd_formula(log(HOTQCD_COLDEST));
    return eos_point_of(log_temperature, end.log[EOS_ENTROPY] + below / end.pressure, end.pressure,
                        end.pressure);
}

static eos_point gas_point(double mass, double dof, double log_temperature)
{
    const boltzmann_gas gas = vhi_boltzmann_gas(mass * exp(fmin(-log_temperature, 600)));
    return eos_point_of(log_temperature,
                        log(ENTROPY_PER_DOF * dof) + 3 * log_temperature - gas.deficit,
                        gas.pressure / (1 - gas.pressure), 1 / (3 + gas.deficit_slope));
}

/* The variable in which an equation of state is written. */
static eos_variable own_variable(const vhi_eos *eos)
{
    return eos->table ? EOS_ENERGY : EOS_TEMPERATURE;
}

static eos_point own_point(const vhi_eos *eos, double dof, double logarithm)
{
    if (eos->table) {
        return vhi_eos_table_point(eos->table, logarithm);
    }
    return eos->kind == VAHYDRO_EOS_GAS ? gas_point(eos->mass, dof, logarithm)
                                        : hotqcd_point(logarithm);
}

/* The massless gas's value, moved up where a mass would suppress the densities exponentially. */
static double first_guess(const vhi_eos *eos, double dof, eos_variable variable, double logarithm)
{
    const double scale = log(ENTROPY_PER_DOF * dof);
    const double offset[EOS_VARIABLES] = {[EOS_ENERGY] = scale + log(0.75), [EOS_ENTROPY] = scale};
    const double power[EOS_VARIABLES] = {
        [EOS_TEMPERATURE] = 1, [EOS_ENERGY] = 4, [EOS_ENTROPY] = 3};
    const double log_temperature = (logarithm - offset[variable]) / power[variable];
    const double z = eos->mass * exp(-log_temperature);
    if (z > 1) {
        return log(eos->mass / (5 * log1p(z / 5)));
    }
    return offset[own_variable(eos)] + power[own_variable(eos)] * log_temperature;
}

/* Newton's method, which bisects whenever a step would leave the bracket or fail to shrink. */
eos_point vhi_eos_point(const vhi_eos *eos, double dof, eos_variable variable, double logarithm)
{
    const eos_variable own = own_variable(eos);
    if (variable == own) {
        return own_point(eos, dof, logarithm);
    }
    double x = first_guess(eos, dof, variable, logarithm), low = -INFINITY, high = INFINITY;
    eos_point point = own_point(eos, dof, x);
    for (int i = 0; i < 200; i++) {
        const double miss = point.log[variable] - logarithm;
        double step = -miss * eos_slope(&point, own) / eos_slope(&point, variable);
        const double tolerance = 1e-15 * (4 + fabs(x));
        *(miss > 0 ? &high : &low) = x;
        if (fabs(step) < tolerance || high - low < tolerance) {
            break;
        }
        if (fabs(step) > (high - low) * (i < 8 ? 1 : 0.5)) {
            step = (low + high) / 2 - x;
        }
        x += step;
        point = own_point(eos, dof, x);
    }
    return point;
}
