#include "io/lab_frame.h"

#include "fields/admitted.h"
#include "matching/frame.h"

#include <math.h>

/* The range to which the particles' own P_L/e is held, which is (P_L + B)/e in a mean field. */
static const double lowest_pl = 1e-4, highest_pl = 0.99;

/* Beyond this the sums could overflow. */
static const double largest_value = 1e30;

/* Less than this is the rounding of a file's digits. */
static const double notable = 1e-3;

static double square(double x)
{
    return x * x;
}

/* A boost-invariant cell drops u_z, and the pure boost turns the axes least. */
static rest_frame frame_of_flow(const double *u, bool has_eta)
{
    if (has_eta) {
        return vhi_rest_frame(1, u);
    }
    rest_frame frame = {0};
    for (int a = LAB_X; a <= LAB_Z; a++) {
        frame.dual[a][LAB_TIME] = -u[a];
        for (int k = LAB_X; k <= LAB_Z; k++) {
            frame.dual[a][k] = (k == a) + u[a] * u[k] / (1 + u[LAB_TIME]);
        }
    }
    return frame;
}

static double rest_shear(const lab_cell *lab, const rest_frame *frame, int a, int b)
{
    double sum = 0;
    for (int mu = 0; mu < LAB_DIMENSIONS; mu++) {
        for (int nu = 0; nu < LAB_DIMENSIONS; nu++) {
            sum += frame->dual[a][mu] * frame->dual[b][nu] * lab->shear[lab_index(mu, nu)];
        }
    }
    return sum;
}

/* Returns T^{tau tau}/e as the file has it. */
static double project_stress(const vahydro_medium *medium, const lab_cell *lab, bool has_eta,
                             lab_account *sums, double *field)
{
    const double e = field[VAHYDRO_FIELD_ENERGY];
    const bool conformal = vhi_medium_is_conformal(medium);
    const vhi_matter matter =
        conformal ? (vhi_matter){.pressure = 1.0 / 3} : vhi_matter_at(medium, e);
    const double equilibrium = matter.pressure;
    const double pressure = sums->stress == LAB_TRACELESS ? 1.0 / 3 : equilibrium + lab->bulk;
    const rest_frame frame = frame_of_flow(lab->u, has_eta);
    const double xx = rest_shear(lab, &frame, LAB_X, LAB_X);
    const double yy = rest_shear(lab, &frame, LAB_Y, LAB_Y);
    const double zz = rest_shear(lab, &frame, LAB_Z, LAB_Z);
    const double pl = (conformal ? equilibrium : pressure) + zz;
    const double excess = pressure - equilibrium + (xx + yy + zz) / 3;
    field[VAHYDRO_FIELD_PL_OVER_E] =
        fmin(fmax(pl, lowest_pl - matter.field), highest_pl - matter.field);
    field[VAHYDRO_FIELD_PIXX_OVER_E] = (xx - yy) / 2;
    field[VAHYDRO_FIELD_PIXY_OVER_E] = rest_shear(lab, &frame, LAB_X, LAB_Y);
    field[VAHYDRO_FIELD_BULK_OVER_E] = conformal ? 0 : excess;
    const double w_x = rest_shear(lab, &frame, LAB_X, LAB_Z);
    const double w_y = rest_shear(lab, &frame, LAB_Y, LAB_Z);
    field[VAHYDRO_FIELD_WX_OVER_E] = has_eta ? w_x : 0;
    field[VAHYDRO_FIELD_WY_OVER_E] = has_eta ? w_y : 0;

    sums->pl += e * pl;
    sums->out_of_range += e * (pl != field[VAHYDRO_FIELD_PL_OVER_E]);
    sums->tilt_squared += has_eta ? 0 : e * (square(w_x) + square(w_y));
    sums->trace_squared += conformal ? e * square(3 * excess) : 0;
    return (1 + pressure) * square(lab->u[LAB_TIME]) - pressure + lab->shear[0];
}

static void convert(vahydro_reader *reader, void *context, const void *kept, bool has_eta,
                    double field[VHI_MOST_FIELDS])
{
    lab_account *sums = context;
    const lab_cell *lab = kept;
    const double e = field[VAHYDRO_FIELD_ENERGY] = reader->recipe.scale * lab->energy;
    if (e == 0 || isinf(e)) {
        return;
    }
    field[VAHYDRO_FIELD_UX] = lab->u[LAB_X];
    field[VAHYDRO_FIELD_UY] = lab->u[LAB_Y];
    field[VAHYDRO_FIELD_UZ] = has_eta ? lab->u[LAB_Z] : 0;
    if (sums->stress != LAB_FLOW_ONLY) {
        sums->energy += e;
        sums->u_z_squared += has_eta ? 0 : e * square(lab->u[LAB_Z]);
        sums->lab_energy_read += e * project_stress(&reader->medium, lab, has_eta, sums, field);
        sums->lab_energy_kept += vhi_admitted_lab_energy(&reader->medium, field);
    }
}

vhi_cell_format vhi_lab_format(const vahydro_reader *reader, lab_account *account)
{
    unsigned optional = 0;
    if (account->stress != LAB_FLOW_ONLY) {
        optional = vhi_fields_of(VHI_GROUP_ETA);
        optional |=
            vhi_medium_is_conformal(&reader->medium) ? 0 : VHI_FIELD_BIT(VAHYDRO_FIELD_BULK_OVER_E);
    }
    return (vhi_cell_format){.size_keys = {"xmax", "ymax", "etamax"},
                             .repeats_slices = true,
                             .tau = account->tau,
                             .optional = optional,
                             .width = sizeof(lab_cell) / sizeof(double),
                             .context = account,
                             .convert = convert};
}

vahydro_status vhi_complete_lab_cell(vahydro_reader *reader, lab_cell *cell)
{
    if (cell->energy < 0) {
        return vhi_malformed(&reader->text.lines, "e = %g is negative", cell->energy);
    }
    double *u = cell->u;
    u[LAB_TIME] = sqrt(1 + square(u[LAB_X]) + square(u[LAB_Y]) + square(u[LAB_Z]));
    double size = u[LAB_TIME] + fabs(cell->bulk);
    for (int k = 0; k < LAB_COMPONENTS; k++) {
        size += fabs(cell->shear[k]);
    }
    return size < largest_value
               ? VAHYDRO_OK
               : vhi_malformed(&reader->text.lines,
                               "the flow, or the stress over e, is not finite or exceeds %g",
                               largest_value);
}

void vhi_report_changes(vahydro_reader *reader, const lab_account *sums)
{
    if (sums->energy == 0) {
        return;
    }
    const double u_z = sqrt(sums->u_z_squared / sums->energy);
    const double tilt = sqrt(sums->tilt_squared / sums->energy);
    const double trace = sqrt(sums->trace_squared / sums->energy);
    const double read = sums->lab_energy_read, change = sums->lab_energy_kept - read;
    if (sums->out_of_range > 0) {
        vhi_remark(reader, "P_L/e (mean %.3g) was moved into [%g, %g]%s in %.3g%% of the energy",
                   sums->pl / sums->energy, lowest_pl, highest_pl,
                   vhi_medium_is_conformal(&reader->medium) ? "" : " less B/e",
                   100 * sums->out_of_range / sums->energy);
    }
    if (u_z > 0 || tilt > 0) {
        vhi_remark(reader, "tau u^eta (rms %.2g) and pi^{a eta}/e (rms %.2g) were dropped", u_z,
                   tilt);
    }
    if (trace > notable) {
        vhi_remark(reader, "the trace of %s/e (rms %.2g) was dropped, as the medium is conformal",
                   sums->stress == LAB_WITH_BULK ? "(Pi + pi)" : "pi", trace);
    }
    if (read <= 0) {
        vhi_remark(reader, "the file's T^{tau tau} does not sum to a positive energy");
    } else if (sums->out_of_range + u_z + tilt > 0 || trace > notable ||
               fabs(change) > notable * read) {
        vhi_remark(reader, "with the stress in the solver's range, dE/deta changed by %+.3g%%",
                   100 * change / read);
    }
}
