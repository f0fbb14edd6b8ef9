#include "matching/frame.h"

#include "integrals/gas.h"

/* Where T^{mu nu} stands in vahydro_currents. */
static const int packed[4][4] = {{0, 1, 2, 3}, {1, 4, 5, 6}, {2, 5, 7, 8}, {3, 6, 8, 9}};

double vhi_beam_scale(vahydro_coordinates coordinates, double tau)
{
    if (coordinates == VAHYDRO_COORDINATES_CARTESIAN) {
        return 1;
    }
    return coordinates == VAHYDRO_COORDINATES_MILNE && tau > 0 && isfinite(tau) ? tau : NAN;
}

rest_frame vhi_rest_frame(double beam_scale, const double u[4])
{
    const double ux = u[1];
    const double uy = u[2];
    const double gamma = sqrt(1 + ux * ux + uy * uy);
    const double sinh_y = beam_scale * u[3] / gamma;
    const double cosh_y = sqrt(1 + sinh_y * sinh_y);
    const double lag = 1 / (1 + gamma);
    const double orthonormal[4][4] = {{gamma * cosh_y, ux, uy, gamma * sinh_y},
                                      {ux * cosh_y, 1 + lag * ux * ux, lag * ux * uy, ux * sinh_y},
                                      {uy * cosh_y, lag * ux * uy, 1 + lag * uy * uy, uy * sinh_y},
                                      {sinh_y, 0, 0, cosh_y}};
    rest_frame frame;
    for (int a = 0; a < 4; a++) {
        for (int mu = 0; mu < 4; mu++) {
            const double scale = mu == 3 ? beam_scale : 1;
            const double sign = (a == 0) == (mu == 0) ? 1 : -1;
            frame.axis[a][mu] = orthonormal[a][mu] / scale;
            frame.dual[a][mu] = sign * orthonormal[a][mu] * scale;
        }
    }
    return frame;
}

/* Solves (T^{ij} + e) v_j = T^{0i}, and fails unless the matrix is positive. A colour flux tube has
 * P_L = -e, so every boost along the beam is a rest frame: it gets the one with v_z = 0. */
static bool trial_velocity(const double *t, double energy, double v[3])
{
    const double xx = t[4] + energy;
    const double yx = t[5] / xx;
    const double zx = t[6] / xx;
    const double yy = t[7] + energy - yx * t[5];
    const double zy = (t[8] - zx * t[5]) / yy;
    const double zz = t[9] + energy - zx * t[6] - zy * zy * yy;
    const double flux_y = t[2] - yx * t[1];
    const double flux_z = t[3] - zx * t[1] - zy * flux_y;
    const bool flux_tube = fabs(zz) + fabs(flux_z) < 1e-12 * t[0];
    v[2] = flux_tube ? 0 : flux_z / zz;
    v[1] = flux_y / yy - zy * v[2];
    v[0] = t[1] / xx - yx * v[1] - zx * v[2];
    return xx > 0 && yy > 0 && (zz > 0 || flux_tube);
}

/* e - T^{00} + T^{0i} v_i(e) is convex, with the slope 1 - v^2, so Newton's method descends from
 * e = T^{00} to the timelike root without passing it. */
vahydro_status vhi_landau_velocity(double beam_scale, const vahydro_currents *lab, double u[4])
{
    double t[10];
    for (int mu = 0; mu < 4; mu++) {
        for (int nu = mu; nu < 4; nu++) {
            t[packed[mu][nu]] = lab->stress[packed[mu][nu]] * (mu == 3 ? beam_scale : 1) *
                                (nu == 3 ? beam_scale : 1);
        }
    }
    double energy = t[0];
    double v[3];
    for (int iteration = 0; iteration < 100 && trial_velocity(t, energy, v); iteration++) {
        const double slope = 1 - v[0] * v[0] - v[1] * v[1] - v[2] * v[2];
        if (!(slope > 1e-14 && energy > 0)) {
            break;
        }
        const double excess = energy - t[0] + t[1] * v[0] + t[2] * v[1] + t[3] * v[2];
        const double next = energy - excess / slope;
        if (next >= energy) {
            u[0] = 1 / sqrt(slope);
            u[1] = u[0] * v[0];
            u[2] = u[0] * v[1];
            u[3] = u[0] * v[2] / beam_scale;
            return VAHYDRO_OK;
        }
        energy = next;
    }
    return VAHYDRO_ERR_DOMAIN;
}

/* Applies the matrix, or its transpose, to every index. */
static frame_currents transform(const double matrix[4][4], bool transposed,
                                const frame_currents *in)
{
    frame_currents out = {0};
    double half[4][4] = {{0}};
    for (int a = 0; a < 4; a++) {
        for (int b = 0; b < 4; b++) {
            const double element = transposed ? matrix[b][a] : matrix[a][b];
            out.vector[a] += element * in->vector[b];
            for (int c = 0; c < 4; c++) {
                half[a][c] += element * in->tensor[b][c];
            }
        }
        for (int b = 0; b < 4; b++) {
            for (int c = 0; c < 4; c++) {
                out.tensor[a][b] += half[a][c] * (transposed ? matrix[c][b] : matrix[b][c]);
            }
        }
    }
    return out;
}

frame_currents vhi_currents_to_rest(const rest_frame *frame, const vahydro_currents *lab)
{
    frame_currents full;
    for (int mu = 0; mu < 4; mu++) {
        full.vector[mu] = lab->number[mu];
        for (int nu = 0; nu < 4; nu++) {
            full.tensor[mu][nu] = lab->stress[packed[mu][nu]];
        }
    }
    return transform(frame->dual, false, &full);
}

vahydro_currents vhi_currents_to_lab(const rest_frame *frame, const frame_currents *rest)
{
    const frame_currents full = transform(frame->axis, true, rest);
    vahydro_currents lab;
    for (int mu = 0; mu < 4; mu++) {
        lab.number[mu] = full.vector[mu];
        for (int nu = mu; nu < 4; nu++) {
            lab.stress[packed[mu][nu]] = full.tensor[mu][nu];
        }
    }
    return lab;
}

vahydro_status vahydro_to_rest_frame(vahydro_coordinates coordinates, double tau, const double u[4],
                                     size_t count, const double *v0, const double *v1,
                                     const double *v2, const double *v3, double *rest_x,
                                     double *rest_y, double *rest_z)
{
    VHI_NEED(u && (count == 0 || (v0 && v1 && v2 && v3)));
    const rest_frame frame = vhi_rest_frame(vhi_beam_scale(coordinates, tau), u);
    double *const outputs[3] = {rest_x, rest_y, rest_z};
    bool finite = vhi_all_finite(&frame, sizeof frame);
    for (size_t i = 0; i < count; i++) {
        const double v[4] = {v0[i], v1[i], v2[i], v3[i]};
        for (int a = 0; a < 3; a++) {
            const double part = rest_component(&frame, a + 1, v);
            finite &= isfinite(part) != 0;
            if (outputs[a]) {
                outputs[a][i] = isfinite(part) ? part : NAN;
            }
        }
    }
    return finite ? VAHYDRO_OK : VAHYDRO_ERR_DOMAIN;
}
