#include "matter/eos_rows.h"

#include "matter/eos_smoothing.h"

#include <string.h>

/* Rows that lie closer in ln e add noise to the derivatives, and nothing to the curve. */
#define KNOT_SPACING 0.05

/* How far, as a fraction, a row may be from e + P = T s, and its T from the curve. */
#define MISMATCH 0.02

#define SMALLEST 1e-100
#define LARGEST 1e100

typedef struct eos_row {
    double e, p, s, t;
} eos_row;

static eos_row row_at(const eos_rows *rows, size_t index)
{
    const size_t i = index * rows->stride;
    return (eos_row){rows->energy[i], rows->pressure[i], rows->entropy ? rows->entropy[i] : 0,
                     rows->temperature[i]};
}

static bool is_in_range(double value)
{
    return isgreaterequal(value, 0) && value <= LARGEST;
}

/* Many tables start with the vacuum, which has no logarithm. */
static bool is_vacuum(eos_row row)
{
    return row.e < SMALLEST && row.p < SMALLEST;
}

#define refuse_row(message, index, format, ...)                                                    \
    vhi_fail(message, VAHYDRO_ERR_DOMAIN, "row %zu: " format, (index) + 1, __VA_ARGS__)

size_t vhi_blamed_row(const vhi_message *message)
{
    const size_t length = strlen("row ");
    return strncmp(message->text, "row ", length) == 0 ? strtoul(message->text + length, NULL, 10)
                                                       : 0;
}

static bool has_its_entropy(eos_row r)
{
    return fabs(r.t * r.s - r.e - r.p) <= MISMATCH * (r.e + r.p);
}

static vahydro_status check_row(const eos_rows *rows, size_t i, vhi_message *message)
{
    const eos_row r = row_at(rows, i);
    if (!is_in_range(r.e) || !is_in_range(r.p) || !is_in_range(r.s) || !is_in_range(r.t)) {
        return refuse_row(message, i, "%s is negative or not a finite number",
                          !is_in_range(r.e)   ? "e"
                          : !is_in_range(r.p) ? "P"
                          : !is_in_range(r.s) ? "s"
                                              : "T");
    }
    if (i > 0) {
        const eos_row last = row_at(rows, i - 1);
        if (r.e <= last.e && !(is_vacuum(r) && is_vacuum(last))) {
            return refuse_row(message, i, "not monotonic: e must rise, but %.9g follows %.9g", r.e,
                              last.e);
        }
        if (r.p < last.p || r.t < last.t) {
            return refuse_row(message, i, "not monotonic: %s falls from %.9g to %.9g",
                              r.p < last.p ? "P" : "T", r.p < last.p ? last.p : last.t,
                              r.p < last.p ? r.p : r.t);
        }
        if (r.p - last.p > r.e - last.e && !is_vacuum(r)) {
            return refuse_row(message, i, "acausal: dP/de = %.4g from the row before",
                              (r.p - last.p) / (r.e - last.e));
        }
    }
    if (is_vacuum(r)) {
        return VAHYDRO_OK;
    }
    if (r.p >= r.e) {
        return refuse_row(message, i, "acausal: P = %g is not below e = %g", r.p, r.e);
    }
    if (r.p == 0 || r.t < SMALLEST) {
        return refuse_row(message, i, "%s is 0 where e is not", r.p == 0 ? "P" : "T");
    }
    if (rows->entropy && !has_its_entropy(r)) {
        return refuse_row(message, i, "T s is %.4g times e + P: %s", r.t * r.s / (r.e + r.p),
                          r.t * r.s < r.e + r.p && has_its_entropy(row_at(rows, rows->count - 1))
                              ? "the table has chemical potentials, as of a gas whose chemistry is "
                                "frozen, and those are not supported"
                              : "wrong columns or units, or chemical potentials? " EOS_UNITS);
    }
    return VAHYDRO_OK;
}

static eos_knot knot_of(const eos_rows *rows, size_t i)
{
    const eos_row r = row_at(rows, i);
    return (eos_knot){.log_energy = log(r.e),
                      .log_entropy = {log((r.e + r.p) / r.t), r.e / (r.e + r.p)},
                      .row = i + 1};
}

/* The first and the last row are always among them. */
static void choose_knots(const eos_rows *rows, size_t first, eos_table *table)
{
    const size_t last = rows->count - 1;
    const double top = row_at(rows, last).e, span = log(top / row_at(rows, first).e);
    const double ratio = exp(fmax(fmin(KNOT_SPACING, span / 16), span / (EOS_MOST_KNOTS - 2)));
    const double end = top / sqrt(ratio);
    double next = 0;
    for (size_t i = first; i <= last; i++) {
        const double e = rows->energy[i * rows->stride];
        if (i == last || (e >= next && e < end && table->knots < EOS_MOST_KNOTS - 1)) {
            table->knot[table->knots++] = knot_of(rows, i);
            next = e * ratio;
        }
    }
}

/* P/e and s of the curve against those of the rows, at the knot where they differ most. */
static vahydro_status check_fit(const eos_rows *rows, const eos_table *table, vhi_message *message)
{
    double worst = 0;
    size_t row = 0;
    for (size_t i = 0; i < table->knots; i++) {
        const eos_knot *fit = &table->knot[i], given = knot_of(rows, fit->row - 1);
        const double miss = fmax(fabs(fit->log_entropy[0] - given.log_entropy[0]),
                                 4 * fabs(fit->log_entropy[1] - given.log_entropy[1]));
        if (!islessequal(miss, worst)) {
            worst = miss;
            row = fit->row - 1;
        }
    }
    if (!islessequal(worst, MISMATCH)) {
        return refuse_row(message, row,
                          "not thermodynamically consistent: it is %.2g%% off the nearest curve "
                          "with dP = s dT and no chemical potentials",
                          100 * worst);
    }
    return VAHYDRO_OK;
}

static vahydro_status fit(const eos_rows *rows, size_t first, eos_table *table,
                          vhi_message *message)
{
    if (first < rows->count && row_at(rows, rows->count - 1).e > 1.01 * row_at(rows, first).e) {
        choose_knots(rows, first, table);
    }
    if (table->knots < EOS_FEWEST_KNOTS) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "an equation of state needs at least %d rows at well separated e > 0",
                        EOS_FEWEST_KNOTS);
    }
    for (size_t i = 1; i < table->knots; i++) {
        const size_t from = table->knot[i - 1].row - 1, to = table->knot[i].row - 1;
        if (row_at(rows, from).p == row_at(rows, to).p) {
            return refuse_row(message, to,
                              "not monotonic: P has not risen since row %zu; a first-order "
                              "transition is not supported",
                              from + 1);
        }
    }
    VHI_TRY(vhi_eos_smooth(table, message));
    VHI_TRY(check_fit(rows, table, message));
    return vhi_eos_table_finish(table, message);
}

vahydro_status vhi_eos_table_from_rows(const eos_rows *rows, eos_table **table,
                                       vhi_message *message)
{
    *table = NULL;
    if (rows->count > 0 && (!rows->energy || !rows->pressure || !rows->temperature)) {
        return vhi_fail(message, VAHYDRO_ERR_NULL, "a column of the equation of state is NULL");
    }
    size_t first = 0;
    for (size_t i = 0; i < rows->count; i++) {
        const vahydro_status status = check_row(rows, i, message);
        if (status != VAHYDRO_OK) {
            return status;
        }
        first += is_vacuum(row_at(rows, i));
    }
    *table = vhi_eos_table_create(EOS_MOST_KNOTS, message);
    const vahydro_status status = *table ? fit(rows, first, *table, message) : VAHYDRO_ERR_MEMORY;
    if (status != VAHYDRO_OK) {
        shared_release(*table);
        *table = NULL;
    }
    return status;
}
