/* The medium's handle, and the choice of its equation of state. */
#include "matter/medium.h"

#define HEAVIEST_GAS 1000.0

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
        *target = *source;
    }
    return VAHYDRO_OK;
}

void vhi_medium_release(vahydro_medium *medium)
{
    for_each_table(medium, shared_release);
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
    return VAHYDRO_OK;
}

vahydro_status vahydro_medium_set_dof(vahydro_medium *medium, double dof)
{
    if (!medium) {
        return VAHYDRO_ERR_NULL;
    }
    vahydro_status status = vhi_require_positive(&medium->message, "dof", dof);
    if (status == VAHYDRO_OK) {
        status = require_dof(&medium->message, &medium->eos, dof);
    }
    if (status == VAHYDRO_OK) {
        medium->dof = dof;
    }
    return status;
}

static vahydro_status set_eos(vahydro_medium *medium, vhi_eos eos)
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
    return set_eos(medium, (vhi_eos){.kind = VAHYDRO_EOS_CONFORMAL});
}

vahydro_status vahydro_medium_set_hotqcd(vahydro_medium *medium)
{
    return set_eos(medium, (vhi_eos){.kind = VAHYDRO_EOS_HOTQCD});
}

vahydro_status vahydro_medium_set_gas(vahydro_medium *medium, double mass)
{
    const vahydro_status status =
        medium ? vhi_require_range(&medium->message, "the mass in GeV", mass, 0, HEAVIEST_GAS)
               : VAHYDRO_ERR_NULL;
    return status == VAHYDRO_OK ? set_eos(medium, (vhi_eos){.kind = VAHYDRO_EOS_GAS, .mass = mass})
                                : status;
}

vahydro_eos vahydro_medium_eos(const vahydro_medium *medium)
{
    return medium ? medium->eos.kind : VAHYDRO_EOS_CONFORMAL;
}

double vahydro_medium_dof(const vahydro_medium *medium)
{
    return medium ? medium->dof : NAN;
}

double vahydro_medium_table_end(const vahydro_medium *medium)
{
    return medium ? INFINITY : NAN;
}
