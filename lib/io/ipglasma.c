/* IP-Glasma's output for MUSIC, projected on what a boost-invariant f_RS can hold. */
#include "cell/lines.h"
#include "io/cells.h"
#include "io/formats.h"

#include <math.h>

enum { COLUMN_X = 1, COLUMN_Y, COLUMN_ENERGY, COLUMN_U, COLUMN_SHEAR = 8, COLUMNS = 18 };
enum { TIME, X, Y, Z, DIMENSIONS };

/* The range to which P_L/e is held. */
static const double lowest_pl = 1e-4, highest_pl = 0.99;

/* Sums over the cells. All but the first two are weighted with e. */
typedef struct account {
    double tau;
    double lab_energy_read, lab_energy_kept;
    double energy, pl, out_of_range, u_z_squared, tilt_squared, trace_squared;
} account;

/* u^mu and pi^{mu nu}/e in an orthonormal basis: each index eta takes a factor tau. */
typedef struct lab_state {
    double u[DIMENSIONS];
    double shear[DIMENSIONS][DIMENSIONS];
} lab_state;

static lab_state unpack(const double *row, double tau)
{
    const double scale[DIMENSIONS] = {1, 1, 1, tau};
    const double *shear = row + COLUMN_SHEAR;
    lab_state lab;
    for (int mu = 0; mu < DIMENSIONS; mu++) {
        lab.u[mu] = row[COLUMN_U + mu] * scale[mu];
        for (int nu = mu; nu < DIMENSIONS; nu++) {
            lab.shear[mu][nu] = lab.shear[nu][mu] =
                *shear++ * scale[mu] * scale[nu] * VAHYDRO_HBARC / row[COLUMN_ENERGY];
        }
    }
    return lab;
}

/* The component (a, b) in the triad of the pure boost. */
static double rest_shear(const lab_state *lab, int a, int b)
{
    const double *u = lab->u;
    double left[DIMENSIONS] = {-u[a]}, right[DIMENSIONS] = {-u[b]};
    for (int k = X; k <= Z; k++) {
        left[k] = (k == a) + u[a] * u[k] / (1 + u[TIME]);
        right[k] = (k == b) + u[b] * u[k] / (1 + u[TIME]);
    }
    double sum = 0;
    for (int mu = 0; mu < DIMENSIONS; mu++) {
        for (int nu = 0; nu < DIMENSIONS; nu++) {
            sum += left[mu] * right[nu] * lab->shear[mu][nu];
        }
    }
    return sum;
}

static double square(double x)
{
    return x * x;
}

static double lab_energy(const double *field)
{
    const cell_state c = load_state(field, 1, VAHYDRO_MATCHING_PRESSURE);
    return c.energy * lab_energy_factor(c.stress, c.u);
}

static void project(const lab_state *lab, account *sums, double *field)
{
    double xx = rest_shear(lab, X, X), yy = rest_shear(lab, Y, Y), zz = rest_shear(lab, Z, Z);
    double pl = 1.0 / 3 + zz;
    field[VAHYDRO_FIELD_UX] = lab->u[X];
    field[VAHYDRO_FIELD_UY] = lab->u[Y];
    field[VAHYDRO_FIELD_PL_OVER_E] = fmin(fmax(pl, lowest_pl), highest_pl);
    field[VAHYDRO_FIELD_PIXX_OVER_E] = (xx - yy) / 2;
    field[VAHYDRO_FIELD_PIXY_OVER_E] = rest_shear(lab, X, Y);

    double e = field[VAHYDRO_FIELD_ENERGY];
    sums->lab_energy_read += e * ((4 * square(lab->u[TIME]) - 1) / 3 + lab->shear[TIME][TIME]);
    sums->lab_energy_kept += lab_energy(field);
    sums->energy += e;
    sums->pl += e * pl;
    sums->out_of_range += e * (pl != field[VAHYDRO_FIELD_PL_OVER_E]);
    sums->u_z_squared += e * square(lab->u[Z]);
    sums->tilt_squared += e * (square(rest_shear(lab, X, Z)) + square(rest_shear(lab, Y, Z)));
    sums->trace_squared += e * square(xx + yy + zz);
}

static vahydro_status read_cell(vahydro_reader *reader, void *context, vhi_cell *cell)
{
    account *sums = context;
    const double *row = reader->text.row.value;
    VHI_TRY(vhi_require_numbers(&reader->text, COLUMNS));
    cell->position[VAHYDRO_AXIS_X] = row[COLUMN_X];
    cell->position[VAHYDRO_AXIS_Y] = row[COLUMN_Y];
    cell->field[VAHYDRO_FIELD_ENERGY] = row[COLUMN_ENERGY];
    if (row[COLUMN_ENERGY] < 0) {
        return vhi_malformed(&reader->text.lines, "e = %g is negative", row[COLUMN_ENERGY]);
    }
    if (row[COLUMN_ENERGY] == 0) {
        return VAHYDRO_OK;
    }
    lab_state lab = unpack(row, sums->tau);
    double gamma = sqrt(1 + square(lab.u[X]) + square(lab.u[Y]) + square(lab.u[Z]));
    if (!(fabs(lab.u[TIME] / gamma - 1) < 0.01)) {
        return vhi_malformed(&reader->text.lines,
                             "u^tau = %g, but columns 6 to 8 make it %g at tau = %g fm; the "
                             "columns or the time are wrong",
                             lab.u[TIME], gamma, sums->tau);
    }
    lab.u[TIME] = gamma;
    project(&lab, sums, cell->field);
    return isfinite(sums->lab_energy_kept + sums->trace_squared)
               ? VAHYDRO_OK
               : vhi_malformed(&reader->text.lines, "the stress is not finite in the rest frame");
}

static void report(vahydro_reader *reader, const account *sums)
{
    double u_z = sqrt(sums->u_z_squared / sums->energy);
    double tilt = sqrt(sums->tilt_squared / sums->energy);
    double trace = sqrt(sums->trace_squared / sums->energy);
    if (sums->out_of_range > 0) {
        vhi_remark(reader, "P_L/e (mean %.3g) was moved into [%g, %g] in %.3g%% of the energy",
                   sums->pl / sums->energy, lowest_pl, highest_pl,
                   100 * sums->out_of_range / sums->energy);
    }
    if (u_z > 0 || tilt > 0) {
        vhi_remark(reader, "tau u^eta (rms %.2g) and pi^{a eta}/e (rms %.2g) were dropped", u_z,
                   tilt);
    }
    if (trace > 1e-3) {
        vhi_remark(reader, "the trace of pi/e (rms %.2g) was dropped", trace);
    }
    if (reader->remarks.text[0]) {
        vhi_remark(reader, "dE/deta changed by %+.3g%%",
                   100 * (sums->lab_energy_kept / sums->lab_energy_read - 1));
    }
}

vahydro_status vhi_read_ipglasma(vahydro_reader *reader, vahydro_fields *fields)
{
    static const char *const size_keys[VHI_AXES] = {"xmax", "ymax"};
    vhi_stated slices;
    VHI_TRY(vhi_stated_number(&reader->text, "etamax", &slices));
    if (slices.value != 1) {
        return vhi_fail_at(&reader->text.lines, slices.line, VAHYDRO_ERR_UNSUPPORTED,
                           "etamax = %g, but boost-invariant flow needs a single slice in eta",
                           slices.value);
    }
    account sums = {0};
    VHI_TRY(vhi_settle_tau(reader, &sums.tau));
    VHI_TRY(vhi_read_cells(reader, size_keys, read_cell, &sums, fields));
    report(reader, &sums);
    return VAHYDRO_OK;
}
