#include "handover/surface_rows.h"

#include <math.h>
#include <string.h>

/* The places in vahydro_surface_element's shear, where z stands for eta. */
enum { TT, TX, TY, TZ, XX, XY, XZ, YY, YZ, ZZ, COMPONENTS };

#define PER_FM (1 / VAHYDRO_HBARC)

/* Multiplies by a factor for each index eta. With tau, the components become orthonormal. */
static void scale_eta(const double from[COMPONENTS], double factor, double to[COMPONENTS])
{
    for (int k = 0; k < COMPONENTS; k++) {
        to[k] = from[k] * (k == ZZ ? factor * factor : k == TZ || k == XZ || k == YZ ? factor : 1);
    }
}

/* In its default mode, one element with 0 < |Pi|/P < 1e-9 turns all of iS3D's spectra into NaN. */
static void is3d_row(const vahydro_surface_element *element, double *row)
{
    const double *shear = element->shear;
    const double bulk = isless(fabs(element->bulk), 1e-8 * element->pressure) ? 0 : element->bulk;
    const double in_gev[] = {element->energy,
                             element->temperature,
                             element->pressure,
                             shear[XX],
                             shear[XY],
                             shear[XZ],
                             shear[YY],
                             shear[YZ],
                             bulk};
    memcpy(row, element->position, sizeof element->position);
    memcpy(row + 4, element->dsigma, sizeof element->dsigma);
    memcpy(row + 8, element->u + 1, 3 * sizeof *row);
    for (size_t i = 0; i < sizeof in_gev / sizeof *in_gev; i++) {
        row[11 + i] = in_gev[i] * PER_FM;
    }
}

/* The other five components of the shear stress make it traceless and orthogonal to u. */
vahydro_surface_element vhi_element_from_is3d(const double row[VHI_IS3D_COLUMNS])
{
    const double tau = row[0], ux = row[8], uy = row[9], uz = tau * row[10];
    const double across = 1 + ux * ux + uy * uy, ut = sqrt(across + uz * uz);
    const double xx = row[14] * VAHYDRO_HBARC, xy = row[15] * VAHYDRO_HBARC;
    const double xz = row[16] * VAHYDRO_HBARC * tau, yy = row[17] * VAHYDRO_HBARC;
    const double yz = row[18] * VAHYDRO_HBARC * tau;
    const double zz = (ux * ux * xx + uy * uy * yy + 2 * ux * uy * xy +
                       2 * uz * (ux * xz + uy * yz) - ut * ut * (xx + yy)) /
                      across;
    const double orthonormal[COMPONENTS] = {xx + yy + zz,
                                            (ux * xx + uy * xy + uz * xz) / ut,
                                            (ux * xy + uy * yy + uz * yz) / ut,
                                            (ux * xz + uy * yz + uz * zz) / ut,
                                            xx,
                                            xy,
                                            xz,
                                            yy,
                                            yz,
                                            zz};
    vahydro_surface_element element = {.position = {tau, row[1], row[2], row[3]},
                                       .dsigma = {row[4], row[5], row[6], row[7]},
                                       .u = {ut, ux, uy, row[10]},
                                       .energy = row[11] * VAHYDRO_HBARC,
                                       .temperature = row[12] * VAHYDRO_HBARC,
                                       .pressure = row[13] * VAHYDRO_HBARC,
                                       .bulk = row[19] * VAHYDRO_HBARC};
    scale_eta(orthonormal, 1 / tau, element.shear);
    return element;
}

/* The chemical potentials, the baryon density and its current stay zero, here and below. */
static void iss_row(const vahydro_surface_element *element, double *row)
{
    const double tau = element->position[0];
    for (int mu = 0; mu < 4; mu++) {
        row[mu] = element->position[mu];
        row[4 + mu] = element->dsigma[mu] / tau;
        row[8 + mu] = element->u[mu] * (mu == 3 ? tau : 1);
    }
    row[12] = element->energy * PER_FM;
    row[13] = element->temperature * PER_FM;
    row[17] = (element->energy + element->pressure) / element->temperature;
    scale_eta(element->shear, tau, row + 18);
    row[28] = element->bulk;
    for (int i = 18; i <= 28; i++) {
        row[i] *= PER_FM;
    }
}

static void frzout_row(const vahydro_surface_element *element, double *row)
{
    const double *x = element->position, *dsigma = element->dsigma, *u = element->u;
    const double *pi = element->shear;
    const double values[] = {x[0],
                             x[1],
                             x[2],
                             dsigma[0] / x[0],
                             dsigma[1] / x[0],
                             dsigma[2] / x[0],
                             u[1] / u[0],
                             u[2] / u[0],
                             pi[TT],
                             pi[TX],
                             pi[TY],
                             pi[XX],
                             pi[XY],
                             pi[YY],
                             pi[ZZ] * x[0] * x[0],
                             element->bulk};
    memcpy(row, values, sizeof values);
}

/* Vectors and tensors are boosted by eta into the laboratory. */
static void smash_row(const vahydro_surface_element *element, double *row)
{
    const double tau = element->position[0];
    const double c = cosh(element->position[3]), s = sinh(element->position[3]);
    const double *dsigma = element->dsigma, *u = element->u;
    double pi[COMPONENTS];
    scale_eta(element->shear, tau, pi);
    const double vectors[] = {c * dsigma[0] - s * dsigma[3] / tau,
                              dsigma[1],
                              dsigma[2],
                              c * dsigma[3] / tau - s * dsigma[0],
                              c * u[0] + s * tau * u[3],
                              u[1],
                              u[2],
                              s * u[0] + c * tau * u[3]};
    const double stress[] = {c * c * pi[TT] + 2 * c * s * pi[TZ] + s * s * pi[ZZ],
                             c * pi[TX] + s * pi[XZ],
                             pi[XX],
                             c * pi[TY] + s * pi[YZ],
                             pi[XY],
                             pi[YY],
                             c * s * (pi[TT] + pi[ZZ]) + (c * c + s * s) * pi[TZ],
                             s * pi[TX] + c * pi[XZ],
                             s * pi[TY] + c * pi[YZ],
                             s * s * pi[TT] + 2 * c * s * pi[TZ] + c * c * pi[ZZ],
                             element->bulk};
    memcpy(row, element->position, sizeof element->position);
    memcpy(row + 4, vectors, sizeof vectors);
    row[12] = element->temperature;
    memcpy(row + 16, stress, sizeof stress);
}

void vhi_is3d_from_music(const double *row, int potentials, double is3d[VHI_IS3D_COLUMNS])
{
    const double tau = row[0], entropy = row[14 + potentials], *pi = row + 15 + potentials;
    const double values[VHI_IS3D_COLUMNS] = {tau,           row[1],
                                             row[2],        row[3],
                                             tau * row[4],  tau * row[5],
                                             tau * row[6],  tau * row[7],
                                             row[9],        row[10],
                                             row[11] / tau, row[12],
                                             row[13],       entropy * row[13] - row[12],
                                             pi[XX],        pi[XY],
                                             pi[XZ] / tau,  pi[YY],
                                             pi[YZ] / tau,  pi[COMPONENTS]};
    memcpy(is3d, values, sizeof values);
}

void vhi_is3d_from_frzout(const double *row, double is3d[VHI_IS3D_COLUMNS])
{
    const double tau = row[0], gamma = 1 / sqrt(1 - row[6] * row[6] - row[7] * row[7]);
    const double values[VHI_IS3D_COLUMNS] = {tau,
                                             row[1],
                                             row[2],
                                             0,
                                             tau * row[3],
                                             tau * row[4],
                                             tau * row[5],
                                             0,
                                             gamma * row[6],
                                             gamma * row[7],
                                             [VHI_IS3D_STRESS] = row[11] * PER_FM,
                                             row[12] * PER_FM,
                                             0,
                                             row[13] * PER_FM,
                                             0,
                                             row[15] * PER_FM};
    memcpy(is3d, values, sizeof values);
}

void vhi_is3d_from_smash(const double *row, double is3d[VHI_IS3D_COLUMNS])
{
    const double tau = row[0], c = cosh(row[3]), s = sinh(row[3]), *pi = row + 16;
    const double values[VHI_IS3D_COLUMNS] = {tau,
                                             row[1],
                                             row[2],
                                             row[3],
                                             c * row[4] + s * row[7],
                                             row[5],
                                             row[6],
                                             tau * (s * row[4] + c * row[7]),
                                             row[9],
                                             row[10],
                                             (c * row[11] - s * row[8]) / tau,
                                             0,
                                             row[12] * PER_FM,
                                             0,
                                             pi[2] * PER_FM,
                                             pi[4] * PER_FM,
                                             (c * pi[7] - s * pi[1]) * PER_FM / tau,
                                             pi[5] * PER_FM,
                                             (c * pi[8] - s * pi[3]) * PER_FM / tau,
                                             pi[10] * PER_FM};
    memcpy(is3d, values, sizeof values);
}

vhi_surface_layout vhi_surface_layout_of(vahydro_surface_format format)
{
    switch (format) {
    case VAHYDRO_SURFACE_ISS:
        return (vhi_surface_layout){VHI_MOST_SURFACE_COLUMNS, sizeof(float), iss_row};
    case VAHYDRO_SURFACE_FRZOUT:
        return (vhi_surface_layout){VHI_FRZOUT_COLUMNS, sizeof(double), frzout_row};
    case VAHYDRO_SURFACE_SMASH: return (vhi_surface_layout){VHI_SMASH_COLUMNS, 0, smash_row};
    default: return (vhi_surface_layout){VHI_IS3D_COLUMNS, 0, is3d_row};
    }
}
