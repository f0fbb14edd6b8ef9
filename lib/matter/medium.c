/* The medium's handle, and the choice of its equation of state. */
#include "matter/medium.h"

#define HEAVIEST_GAS 1000.0

/* A table of massless matter, printed with five digits, meets its dof only so closely. */
#define DOF_ROUNDING 1e-3

/* With T in MeV or 1/fm, or e in GeV^4, s/T^3 is too small by a factor of 130 or more. */
#define LEAST_SHARE_OF_DOF 0.02

vahydro_medium vhi_medium_default(void)
{
    const double eta_s = 0.2;
    return (vahydro_medium){.dof = 47.5,
                            .shear = {.kind = LAW_CONSTANT,
                                      .parameter = {eta_s},
                                      .inverse = 1 / (VAHYDRO_HBARC * eta_s)}};
}

static void for_each_table(const vahydro_medium *medium, void (*act)(void *))
{
    act(medium->eos.table);
    act(medium->shear.table);
    act(medium->bulk.table);
}

vahydro_status vhi_medium_copy(vahydro_medium *target, const vahydro_medium *source,
                               vhi_message *message)
{
    if (!source) {
        return vhi_fail(message, VAHYDRO_ERR_NULL, "the medium is NULL");
    }
    if (target != source) {
        for_each_table(source, shared_hold);
        for_each_table(target, shared_release);
        free(target->note);
        *target = *source;
        target->note = NULL;
    }
    return VAHYDRO_OK;
}

void vhi_medium_release(vahydro_medium *medium)
{
    for_each_table(medium, shared_release);
    free(medium->note);
    *medium = vhi_medium_default();
}

vahydro_medium *vahydro_medium_create(void)
{
    vahydro_medium *medium = malloc(sizeof *medium);
    if (medium) {
        *medium = vhi_medium_default();
    }
    return medium;
}

void vahydro_medium_free(vahydro_medium *medium)
{
    if (medium) {
        vhi_medium_release(medium);
    }
    free(medium);
}

const char *vahydro_medium_message(const vahydro_medium *medium)
{
    return VHI_MESSAGE_OF(medium);
}

vahydro_status vahydro_medium_copy(vahydro_medium *medium, const vahydro_medium *source)
{
    return medium ? vhi_medium_copy(medium, source, &medium->message) : VAHYDRO_ERR_NULL;
}

/* No mass can give the particles more entropy than they have without one. */
static vahydro_status require_dof(vhi_message *message, const vhi_eos *eos, double dof)
{
    if (eos->kind == VAHYDRO_EOS_HOTQCD && dof < HOTQCD_DOF) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "hotqcd needs dof >= %g, not %.10g",
                        HOTQCD_DOF, dof);
    }
    const eos_table *table = eos->table;
    if (table && table->dof > dof * (1 + DOF_ROUNDING)) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "row %zu: the equation of state needs dof >= %.6g, not %.10g, for its "
                        "entropy at T = %.3g GeV%s",
                        table->dof_row, table->dof * (1 + 5e-6), dof, table->dof_temperature,
                        table->dof > 3 * dof ? ". Or is it in other units? " EOS_UNITS : "");
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_medium_set_dof(vahydro_medium *medium, double dof)
{
    VHI_NEED(medium);
    VHI_TRY(vhi_require_positive(&medium->message, "dof", dof));
    VHI_TRY(require_dof(&medium->message, &medium->eos, dof));
    medium->dof = dof;
    medium->has_own_dof = true;
    return VAHYDRO_OK;
}

vahydro_status vhi_medium_set_eos(vahydro_medium *medium, vhi_eos eos)
{
    const vahydro_status status =
        medium ? require_dof(&medium->message, &eos, medium->dof) : VAHYDRO_ERR_NULL;
    shared_release(status == VAHYDRO_OK ? medium->eos.table : eos.table);
    if (status == VAHYDRO_OK) {
        medium->eos = eos;
    }
    return status;
}

vahydro_status vahydro_medium_set_conformal(vahydro_medium *medium)
{
    return vhi_medium_set_eos(medium, (vhi_eos){.kind = VAHYDRO_EOS_CONFORMAL});
}

vahydro_status vahydro_medium_set_hotqcd(vahydro_medium *medium)
{
    return vhi_medium_set_eos(medium, (vhi_eos){.kind = VAHYDRO_EOS_HOTQCD});
}

vahydro_status vahydro_medium_set_gas(vahydro_medium *medium, double mass)
{
    const vahydro_status status =
        medium ? vhi_require_range(&medium->message, "the mass in GeV", mass, 0, HEAVIEST_GAS)
               : VAHYDRO_ERR_NULL;
    return status == VAHYDRO_OK
               ? vhi_medium_set_eos(medium, (vhi_eos){.kind = VAHYDRO_EOS_GAS, .mass = mass})
               : status;
}

vahydro_status vhi_medium_set_eos_rows(vahydro_medium *medium, vahydro_eos kind,
                                       const eos_rows *rows)
{
    eos_table *table = NULL;
    vahydro_status status =
        medium ? vhi_eos_table_from_rows(rows, &table, &medium->message) : VAHYDRO_ERR_NULL;
    if (table && table->dof < LEAST_SHARE_OF_DOF * medium->dof) {
        status = vhi_fail(&medium->message, VAHYDRO_ERR_DOMAIN,
                          "row %zu: s/T^3 is at most that of %.3g degrees of freedom, but dof is "
                          "%g. Is the table in other units? " EOS_UNITS,
                          table->dof_row, table->dof, medium->dof);
        shared_release(table);
    }
    return status == VAHYDRO_OK ? vhi_medium_set_eos(medium, (vhi_eos){kind, .table = table})
                                : status;
}

vahydro_status vhi_medium_set_eos_table(vahydro_medium *medium, vahydro_eos kind, size_t count,
                                        const double *energy, const double *pressure,
                                        const double *entropy, const double *temperature)
{
    const eos_rows rows = {count, 1, energy, pressure, entropy, temperature};
    return vhi_medium_set_eos_rows(medium, kind, &rows);
}

vahydro_status vahydro_medium_set_eos_table(vahydro_medium *medium, size_t count,
                                            const double *energy, const double *pressure,
                                            const double *entropy, const double *temperature)
{
    return vhi_medium_set_eos_table(medium, VAHYDRO_EOS_TABLE, count, energy, pressure, entropy,
                                    temperature);
}

vahydro_eos vahydro_medium_eos(const vahydro_medium *medium)
{
    return medium ? medium->eos.kind : VAHYDRO_EOS_CONFORMAL;
}

double vahydro_medium_dof(const vahydro_medium *medium)
{
    return medium ? medium->dof : NAN;
}

double vahydro_medium_table_start(const vahydro_medium *medium)
{
    return !medium ? NAN : medium->eos.table ? exp(medium->eos.table->knot[0].log_energy) : 0;
}

double vahydro_medium_table_end(const vahydro_medium *medium)
{
    if (!medium) {
        return NAN;
    }
    const eos_table *table = medium->eos.table;
    return table ? exp(table->knot[table->knots - 1].log_energy) : INFINITY;
}
