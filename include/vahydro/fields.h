/* The state of a fluid on a uniform grid, at one time. A grid without an axis eta is
 * boost-invariant.
 *
 * Arrays hold point values with x running fastest: cell (i, j, k) is element i + nx (j + ny k),
 * counted from zero. That is a[neta][ny][nx] in C and a(nx, ny, neta) in Fortran.
 */
#ifndef VAHYDRO_FIELDS_H
#define VAHYDRO_FIELDS_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most cells in the transverse plane: 4096 x 4096, or any other shape of that size. */
#define VAHYDRO_MAX_CELLS 16777216

/* The most cells of a three-dimensional grid. */
#define VAHYDRO_MAX_CELLS_3D 1073741824

/* The width of the rim of a patch. Its cells are part of the grid, and their rates are zero. */
#define VAHYDRO_GHOST_CELLS 3

/* What lies beyond the edges. */
typedef enum vahydro_boundary {
    VAHYDRO_BOUNDARY_OPEN = 0,     /* the edge cells repeat, so that matter flows out */
    VAHYDRO_BOUNDARY_PERIODIC = 1, /* the opposite edge */
    VAHYDRO_BOUNDARY_GHOSTS = 2    /* a patch for vahydro_grid_rhs(): the caller fills its rim */
} vahydro_boundary;

/* What a solver starts from and gives back. It starts with no cells. */
typedef struct vahydro_fields vahydro_fields;

/* The stress is given in the rest frame, in the triad of the pure boost across the beam, followed
 * by one along it. The last four fields are zero until they are set. Only a conformal medium has a
 * use for n/n_eq, and only there does its default hold. */
typedef enum vahydro_field {
    VAHYDRO_FIELD_ENERGY = 0,      /* e >= 0 in GeV/fm^3; 0 is vacuum */
    VAHYDRO_FIELD_UX = 1,          /* u^x of the four-velocity */
    VAHYDRO_FIELD_UY = 2,          /* u^y */
    VAHYDRO_FIELD_PL_OVER_E = 3,   /* the whole P_L over e; until it is set, isotropic */
    VAHYDRO_FIELD_PIXX_OVER_E = 4, /* the traceless transverse stress over e */
    VAHYDRO_FIELD_PIXY_OVER_E = 5, /* the same, off the diagonal */
    VAHYDRO_FIELD_N_OVER_NEQ = 6,  /* n/n_eq > 0; until it is set, that of f_RS with this P_L */
    VAHYDRO_FIELD_BULK_OVER_E = 7, /* the bulk pressure Pi = (P_L + 2 P_T)/3 - P, over e */
    VAHYDRO_FIELD_UZ = 8,          /* tau u^eta; this and the next two need an axis eta */
    VAHYDRO_FIELD_WX_OVER_E = 9,   /* the stress W_x = S_xz over e */
    VAHYDRO_FIELD_WY_OVER_E = 10   /* W_y = S_yz over e */
} vahydro_field;

/* New fields. */
vahydro_fields *vahydro_fields_create(void);

/* Releases fields. */
void vahydro_fields_free(vahydro_fields *fields);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_fields_message(const vahydro_fields *fields);

/* Makes a grid of nx by ny cells of size dx by dy (fm), centred on the origin, and fills it with
 * isotropic vacuum at rest. */
vahydro_status vahydro_fields_set_grid(vahydro_fields *fields, size_t nx, size_t ny, double dx,
                                       double dy);

/* The same with neta slices, deta apart in space-time rapidity. */
vahydro_status vahydro_fields_set_grid_3d(vahydro_fields *fields, size_t nx, size_t ny, size_t neta,
                                          double dx, double dy, double deta);

/* Moves the grid so that the centre of its first cell along this axis is at `origin` (fm). */
vahydro_status vahydro_fields_set_origin(vahydro_fields *fields, vahydro_axis axis, double origin);

/* The time of the state (fm), > 0. It has no default. */
vahydro_status vahydro_fields_set_tau(vahydro_fields *fields, double tau);

/* Sets one field from count = vahydro_fields_cells() finite values. */
vahydro_status vahydro_fields_set(vahydro_fields *fields, vahydro_field field, size_t count,
                                  const double *values);

/* Gives one field the same value in every cell. */
vahydro_status vahydro_fields_fill(vahydro_fields *fields, vahydro_field field, double value);

/* Surrounds the grid with this many cells of vacuum on each side in x and y. */
vahydro_status vahydro_fields_pad(vahydro_fields *fields, size_t cells);

/* Copies one field into count = vahydro_fields_cells() values. */
vahydro_status vahydro_fields_get(const vahydro_fields *fields, vahydro_field field, size_t count,
                                  double *values);

/* One field in one cell. */
double vahydro_fields_value(const vahydro_fields *fields, vahydro_field field, size_t cell);

/* 1 if the field is stored, and 0 if it still has the default of a field that was not set. */
int vahydro_fields_has(const vahydro_fields *fields, vahydro_field field);

/* The number of cells of the whole grid; 0 if there is none. */
size_t vahydro_fields_cells(const vahydro_fields *fields);

/* The number of cells along an axis; 0 if the grid has no such axis. */
size_t vahydro_fields_size(const vahydro_fields *fields, vahydro_axis axis);

/* The distance between cells along an axis (fm; eta has no unit). */
double vahydro_fields_spacing(const vahydro_fields *fields, vahydro_axis axis);

/* The position of the centre of the first cell along an axis (fm). */
double vahydro_fields_origin(const vahydro_fields *fields, vahydro_axis axis);

/* The time of the state (fm); NaN until it is set. */
double vahydro_fields_tau(const vahydro_fields *fields);

#ifdef __cplusplus
}
#endif

#endif
