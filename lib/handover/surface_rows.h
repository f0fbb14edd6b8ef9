/* A surface element as a row of each sampler's file. */
#ifndef VHI_HANDOVER_SURFACE_ROWS_H
#define VHI_HANDOVER_SURFACE_ROWS_H

#include <vahydro/handover.h>

enum { VHI_FRZOUT_COLUMNS = 16, VHI_IS3D_COLUMNS = 20, VHI_SMASH_COLUMNS = 27 };
enum { VHI_MOST_SURFACE_COLUMNS = 34 };

/* Columns of iS3D's row. */
enum { VHI_IS3D_E = 11, VHI_IS3D_T, VHI_IS3D_P, VHI_IS3D_STRESS };

typedef struct vhi_surface_layout {
    size_t columns;
    size_t bytes; /* of a number; 0 for text */
    void (*fill)(const vahydro_surface_element *element, double *row);
} vhi_surface_layout;

vhi_surface_layout vhi_surface_layout_of(vahydro_surface_format format);

/* The way back leads through a row of iS3D. A row of MUSIC has 1 or 3 chemical potentials, and
 * zeros after its end. The other two leave out e and P, and frzout's T too. */
void vhi_is3d_from_music(const double *row, int potentials, double is3d[VHI_IS3D_COLUMNS]);
void vhi_is3d_from_frzout(const double *row, double is3d[VHI_IS3D_COLUMNS]);
void vhi_is3d_from_smash(const double *row, double is3d[VHI_IS3D_COLUMNS]);

/* From a row with tau > 0 and no number above 1e30. */
vahydro_surface_element vhi_element_from_is3d(const double row[VHI_IS3D_COLUMNS]);

#endif
