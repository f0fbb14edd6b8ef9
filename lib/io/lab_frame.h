/* A flow and a stress in the lab frame, as other programs give them, turned into fields. */
#ifndef VHI_IO_LAB_FRAME_H
#define VHI_IO_LAB_FRAME_H

#include "io/cells.h"

enum { LAB_TIME, LAB_X, LAB_Y, LAB_Z, LAB_DIMENSIONS };
enum { LAB_COMPONENTS = 10 };

/* Where the component mu nu stands among the ten. */
static inline int lab_index(int mu, int nu)
{
    const int low = mu < nu ? mu : nu;
    return mu + nu + low * (5 - low) / 2;
}

/* Components are orthonormal: each index eta has taken a factor tau. */
typedef struct lab_cell {
    double energy; /* GeV/fm^3, before the reader's scale */
    double u[LAB_DIMENSIONS];
    double shear[LAB_COMPONENTS]; /* pi^{mu nu}/e */
    double bulk;                  /* Pi/e, if the format has it */
} lab_cell;

/* What the stress is besides pi. */
typedef enum lab_stress {
    LAB_FLOW_ONLY, /* the file gives none at all */
    LAB_TRACELESS, /* the pressure e/3 */
    LAB_WITH_BULK  /* the medium's pressure and Pi */
} lab_stress;

/* What a format tells the conversion, and sums over the cells. All but the first two sums are
 * weighted with e. */
typedef struct lab_account {
    lab_stress stress;
    double tau;
    double lab_energy_read, lab_energy_kept;
    double energy, pl, out_of_range, u_z_squared, tilt_squared, trace_squared;
} lab_account;

/* A format of lab_cells under MUSIC's header, which lacks only `read`. Its context is the account.
 */
vhi_cell_format vhi_lab_format(const vahydro_reader *reader, lab_account *account);

/* Sets u^tau from the other components, and refuses a cell that cannot be converted. */
vahydro_status vhi_complete_lab_cell(vahydro_reader *reader, lab_cell *cell);

/* Remarks on what the conversion changed. */
void vhi_report_changes(vahydro_reader *reader, const lab_account *sums);

#endif
