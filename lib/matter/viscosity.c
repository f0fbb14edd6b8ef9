/* Setting the viscosities, and asking for them. */
#include "matter/viscosity.h"

#include <float.h>

/* Bounds that keep the forms and the tables from overflowing. */
#define LARGEST 1e30
#define NARROWEST 1e-30

typedef enum stress { SHEAR, BULK } stress;

static const char *const viscosity_name[] = {"eta/s", "zeta/s"};

void vhi_call_law(const viscosity_law *law, bool may_vanish, int count, const double *beta,
                  double *values)
{
    for (int i = 0; i < count; i++) {
        const double temperature = values[i];
        if (!isgreater(temperature, 0)) {
            values[i] = 0;
            continue;
        }
        const double given = law->function(temperature, law->user_data);
        if (law->kind == LAW_RATE_FUNCTION) {
            values[i] = isfinite(given) && given >= 0 ? fmin(given, VHI_INSTANT) : NAN;
        } else if (isgreater(given, 0) || (may_vanish && given == 0)) {
            values[i] = rate_of_viscosity(given, temperature, beta[i]);
        } else {
            values[i] = NAN;
        }
    }
}

static vahydro_status set_law(vahydro_medium *medium, stress which, viscosity_law law)
{
    VHI_NEED(medium);
    viscosity_law *target = which == SHEAR ? &medium->shear : &medium->bulk;
    shared_release(target->table);
    *target = law;
    return VAHYDRO_OK;
}

static bool is_viscosity(stress which, double value)
{
    return isgreater(value, 0) || (which == BULK && value == 0);
}

static const char *sign_rule(stress which)
{
    return which == SHEAR ? "positive" : "zero or positive";
}

static vahydro_status set_number(vahydro_medium *medium, stress which, law_kind kind, double value)
{
    if (medium && (!is_viscosity(which, value) || (which == SHEAR && value < DBL_MIN))) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_DOMAIN, "%s must be %s, not %g",
                        kind == LAW_TIME ? "tau_eq" : viscosity_name[which], sign_rule(which),
                        value);
    }
    const double divisor = kind == LAW_TIME ? value : VAHYDRO_HBARC * value;
    const double inverse = isgreater(divisor, 1 / VHI_INSTANT) ? 1 / divisor : VHI_INSTANT;
    return set_law(medium, which,
                   (viscosity_law){.kind = kind, .parameter = {value}, .inverse = inverse});
}

vahydro_status vahydro_medium_set_eta_s(vahydro_medium *medium, double eta_s)
{
    return set_number(medium, SHEAR, LAW_CONSTANT, eta_s);
}

vahydro_status vahydro_medium_set_tau_eq(vahydro_medium *medium, double tau_eq)
{
    return set_number(medium, SHEAR, LAW_TIME, tau_eq);
}

vahydro_status vahydro_medium_set_zeta_s(vahydro_medium *medium, double zeta_s)
{
    return set_number(medium, BULK, LAW_CONSTANT, zeta_s);
}

vahydro_status vahydro_medium_unset_zeta_s(vahydro_medium *medium)
{
    return set_law(medium, BULK, (viscosity_law){.kind = LAW_UNSET});
}

static vahydro_status set_function(vahydro_medium *medium, stress which, law_kind kind,
                                   vahydro_temperature_function function, void *user_data)
{
    VHI_NEED_NAMED(medium, !medium || function, "the function of temperature");
    return set_law(medium, which,
                   (viscosity_law){.kind = kind, .function = function, .user_data = user_data});
}

vahydro_status vahydro_medium_set_eta_s_function(vahydro_medium *medium,
                                                 vahydro_temperature_function eta_s,
                                                 void *user_data)
{
    return set_function(medium, SHEAR, LAW_FUNCTION, eta_s, user_data);
}

vahydro_status vahydro_medium_set_gamma_function(vahydro_medium *medium,
                                                 vahydro_temperature_function gamma,
                                                 void *user_data)
{
    return set_function(medium, SHEAR, LAW_RATE_FUNCTION, gamma, user_data);
}

vahydro_status vahydro_medium_set_zeta_s_function(vahydro_medium *medium,
                                                  vahydro_temperature_function zeta_s,
                                                  void *user_data)
{
    return set_function(medium, BULK, LAW_FUNCTION, zeta_s, user_data);
}

typedef struct form_parameter {
    const char *name;
    double value, low, high;
} form_parameter;

static vahydro_status set_form(vahydro_medium *medium, stress which, law_kind kind,
                               const form_parameter given[4])
{
    viscosity_law law = {.kind = kind};
    for (int i = 0; medium && i < 4; i++) {
        const form_parameter *p = &given[i];
        VHI_TRY(vhi_require_range(&medium->message, p->name, p->value, p->low, p->high));
        law.parameter[i] = p->value;
    }
    return set_law(medium, which, law);
}

/* A kink or a peak above this temperature (GeV) was given in MeV. */
#define HOTTEST_FEATURE 10.0

vahydro_status vahydro_medium_set_eta_s_kink(vahydro_medium *medium, double height,
                                             double temperature, double low_slope,
                                             double high_slope)
{
    const form_parameter given[] = {
        {"eta/s at the kink", height, 0, LARGEST},
        {"the temperature of the kink in GeV", temperature, 0, HOTTEST_FEATURE},
        {"the slope below the kink", low_slope, -LARGEST, LARGEST},
        {"the slope above the kink", high_slope, -LARGEST, LARGEST}};
    return set_form(medium, SHEAR, LAW_KINK, given);
}

vahydro_status vahydro_medium_set_zeta_s_peak(vahydro_medium *medium, double height,
                                              double temperature, double width, double skew)
{
    if (medium && fabs(skew) == 1) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_DOMAIN,
                        "a skew of %g leaves one side of the peak no width", skew);
    }
    const form_parameter given[] = {
        {"zeta/s at the peak", height, 0, LARGEST},
        {"the temperature of the peak in GeV", temperature, 0, HOTTEST_FEATURE},
        {"the width of the peak in GeV", width, NARROWEST, HOTTEST_FEATURE},
        {"the skew of the peak", skew, -1, 1}};
    return set_form(medium, BULK, LAW_PEAK, given);
}

static vahydro_status check_rows(vhi_message *message, stress which, size_t count,
                                 const double *temperature, const double *value)
{
    const char *name = viscosity_name[which];
    if (count == 0 || count > VAHYDRO_MAX_VISCOSITY_ROWS) {
        return vhi_fail(message, count ? VAHYDRO_ERR_TOO_LARGE : VAHYDRO_ERR_DOMAIN,
                        "a table of %s has 1 to %d rows, not %zu", name, VAHYDRO_MAX_VISCOSITY_ROWS,
                        count);
    }
    if (!temperature || !value) {
        return vhi_fail(message, VAHYDRO_ERR_NULL, "a column of the table of %s is NULL", name);
    }
    for (size_t i = 0; i < count; i++) {
        if (!islessequal(fabs(temperature[i]), LARGEST) ||
            (i > 0 && temperature[i] <= temperature[i - 1])) {
            return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                            "row %zu of the table of %s: T = %g, but T must be finite and rise",
                            i + 1, name, temperature[i]);
        }
        if (!isfinite(value[i]) || !is_viscosity(which, value[i])) {
            return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                            "row %zu of the table: %s must be finite and %s, not %g", i + 1, name,
                            sign_rule(which), value[i]);
        }
    }
    return VAHYDRO_OK;
}

static vahydro_status set_table(vahydro_medium *medium, stress which, size_t count,
                                const double *temperature, const double *value)
{
    VHI_TRY(medium ? check_rows(&medium->message, which, count, temperature, value)
                   : VAHYDRO_ERR_NULL);
    viscosity_table *table = shared_create(sizeof *table + (count + 2) * sizeof *table->row);
    if (!table) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_MEMORY, "no memory for the table");
    }
    table->rows = count;
    table->bins_per_gev = (double)count / fmax(temperature[count - 1] - temperature[0], NARROWEST);
    for (size_t i = 0; i < count; i++) {
        table->row[i] = (viscosity_row){.temperature = temperature[i], .value = value[i]};
    }
    for (size_t bin = 0, i = 0; bin < count + 2; bin++) {
        while (i < count && viscosity_bin(table, temperature[i]) < bin) {
            i++;
        }
        table->row[bin].bin_start = i;
    }
    return set_law(medium, which, (viscosity_law){.kind = LAW_TABLE, .table = table});
}

vahydro_status vahydro_medium_set_eta_s_table(vahydro_medium *medium, size_t count,
                                              const double *temperature, const double *eta_s)
{
    return set_table(medium, SHEAR, count, temperature, eta_s);
}

vahydro_status vahydro_medium_set_zeta_s_table(vahydro_medium *medium, size_t count,
                                               const double *temperature, const double *zeta_s)
{
    return set_table(medium, BULK, count, temperature, zeta_s);
}

static double rate_at(const vahydro_medium *medium, stress which, double temperature)
{
    if (!medium || !isfinite(temperature) || temperature < 0) {
        return NAN;
    }
    if (which == BULK && medium->bulk.kind != LAW_UNSET) {
        const vhi_matter matter = vhi_matter_at_temperature(medium, fmax(temperature, DBL_MIN));
        return law_rate(&medium->bulk, true, temperature, matter.beta_bulk);
    }
    /* A rate that was set as such has a limit at T = 0. */
    if (medium->shear.kind == LAW_TIME || medium->shear.kind == LAW_RATE_FUNCTION) {
        return medium_shear_rate(medium, fmax(temperature, DBL_MIN), 0);
    }
    const vhi_matter matter = vhi_matter_at_temperature(medium, fmax(temperature, DBL_MIN));
    return medium_shear_rate(medium, temperature, matter.beta_shear);
}

double vahydro_medium_gamma(const vahydro_medium *medium, double temperature)
{
    return rate_at(medium, SHEAR, temperature);
}

double vahydro_medium_bulk_gamma(const vahydro_medium *medium, double temperature)
{
    return rate_at(medium, BULK, temperature);
}

static double viscosity_over_entropy(const vahydro_medium *medium, stress which, double temperature)
{
    if (!medium || !isfinite(temperature) || temperature <= 0) {
        return NAN;
    }
    const viscosity_law *law = which == SHEAR ? &medium->shear : &medium->bulk;
    if (law->kind == LAW_FUNCTION) {
        const double given = law->function(temperature, law->user_data);
        return is_viscosity(which, given) ? given : NAN;
    }
    if (law->kind != LAW_UNSET && law->kind != LAW_TIME && law->kind != LAW_RATE_FUNCTION) {
        return viscosity_at(law, temperature);
    }
    const vhi_matter matter = vhi_matter_at_temperature(medium, temperature);
    const double beta = which == SHEAR ? matter.beta_shear : matter.beta_bulk;
    const double rate = rate_at(medium, SHEAR, temperature);
    if (rate == 0) {
        return beta == 0 ? 0 : INFINITY;
    }
    return beta * temperature / (VAHYDRO_HBARC * rate);
}

double vahydro_medium_eta_s(const vahydro_medium *medium, double temperature)
{
    return viscosity_over_entropy(medium, SHEAR, temperature);
}

double vahydro_medium_zeta_s(const vahydro_medium *medium, double temperature)
{
    return viscosity_over_entropy(medium, BULK, temperature);
}
