/* The medium as a value that other handles hold. */
#ifndef VHI_MATTER_MEDIUM_H
#define VHI_MATTER_MEDIUM_H

#include "matter/eos.h"
#include "matter/eos_rows.h"
#include "matter/viscosity_law.h"

#include <stdbool.h>
#include <vahydro/medium.h>

/* A plain assignment borrows the tables; vhi_medium_copy holds them. */
struct vahydro_medium {
    double dof;
    bool has_own_dof; /* it was set, and is not the default */
    vhi_eos eos;
    viscosity_law shear, bulk;
    char *note; /* the last one asked for; no copy has it */
    vhi_message message;
};

/* Matter in equilibrium. */
typedef struct vhi_matter {
    double temperature;
    double pressure; /* P/e */
    double sound_2;
    double field;                 /* B/e */
    double mass_slope;            /* d ln m / d ln e */
    double beta_shear, beta_bulk; /* both over e + P */
    double mass;
} vhi_matter;

vahydro_medium vhi_medium_default(void);

/* What a set_medium does. The target must be a medium already, or all zero. */
vahydro_status vhi_medium_copy(vahydro_medium *target, const vahydro_medium *source,
                               vhi_message *message);

/* Whoever holds a default or a copy calls this when done with it. It leaves the default. */
void vhi_medium_release(vahydro_medium *medium);

/* Takes over the holder of the equation of state's table, also when it fails. */
vahydro_status vhi_medium_set_eos(vahydro_medium *medium, vhi_eos eos);

/* vahydro_medium_set_eos_table, with the kind that the medium will report. */
vahydro_status vhi_medium_set_eos_table(vahydro_medium *medium, vahydro_eos kind, size_t count,
                                        const double *energy, const double *pressure,
                                        const double *entropy, const double *temperature);

/* The same for rows with a stride. */
vahydro_status vhi_medium_set_eos_rows(vahydro_medium *medium, vahydro_eos kind,
                                       const eos_rows *rows);

static inline bool vhi_medium_is_conformal(const vahydro_medium *medium)
{
    return medium->eos.kind == VAHYDRO_EOS_CONFORMAL;
}

/* Tables never change, so one that is shared is the same. */
static inline bool vhi_same_eos(const vahydro_medium *a, const vahydro_medium *b)
{
    return a->dof == b->dof && a->eos.kind == b->eos.kind && a->eos.mass == b->eos.mass &&
           a->eos.table == b->eos.table;
}

/* For a finite energy density >= 0. At 0 the ratios are those at the least positive double. */
vhi_matter vhi_matter_at(const vahydro_medium *medium, double energy);

/* Its P/e alone, which is much quicker. */
double vhi_pressure_over_energy(const vahydro_medium *medium, double energy);

/* vhi_matter_at for a finite temperature > 0. */
vhi_matter vhi_matter_at_temperature(const vahydro_medium *medium, double temperature);

#endif
