#include "integrals/inverses.h"

#include "core/message.h"
#include "integrals/rfunctions.h"

static bool is_branch(vahydro_branch branch)
{
    return branch == VAHYDRO_BRANCH_OBLATE || branch == VAHYDRO_BRANCH_PROLATE;
}

double vahydro_xi_from_pl_over_e(double pl_over_e)
{
    return pl_over_e > 0 && pl_over_e < 1 ? invert_pressure(pl_over_e).xi : NAN;
}

vahydro_status vahydro_xi_from_pl_over_e_array(size_t count, const double *pl_over_e, double *xi)
{
    VHI_NEED(count == 0 || pl_over_e);
    return VHI_DISPATCH(vhi_best_isa(), vhi_invert_pressure)(count, pl_over_e, xi, NULL);
}

void vhi_n_over_neq_from_pl(size_t count, const double *p_long, double *n_over_neq)
{
    VHI_DISPATCH(vhi_best_isa(), vhi_invert_pressure)(count, p_long, NULL, n_over_neq);
}

double vahydro_xi_from_n_over_neq(vahydro_branch branch, double n_over_neq)
{
    const bool valid = is_branch(branch) && n_over_neq > 0 && n_over_neq < INFINITY;
    return valid ? invert_number(branch, n_over_neq) : NAN;
}

vahydro_status vahydro_xi_from_n_over_neq_array(vahydro_branch branch, size_t count,
                                                const double *n_over_neq, double *xi)
{
    if (!is_branch(branch)) {
        return VAHYDRO_ERR_DOMAIN;
    }
    VHI_NEED(count == 0 || n_over_neq);
    return VHI_DISPATCH(vhi_best_isa(), vhi_invert_number)(branch, count, n_over_neq, xi);
}
