/* The host's handle and its settings. */
#include "host/host.h"

#include <stdlib.h>

vahydro_host *vahydro_host_create(void)
{
    vahydro_host *host = malloc(sizeof *host);
    if (host) {
        *host = (vahydro_host){.medium = vhi_medium_default(), .isa = vhi_best_isa()};
    }
    return host;
}

void vahydro_host_free(vahydro_host *host)
{
    if (host) {
        vhi_medium_release(&host->medium);
        free(host->table);
        free(host);
    }
}

const char *vahydro_host_message(const vahydro_host *host)
{
    const char *cause = host ? atomic_load(&host->array_cause) : NULL;
    return cause ? cause : VHI_MESSAGE_OF(host);
}

/* What a setter has to say replaces the cause of an array call. */
static vhi_message *own_message(vahydro_host *host)
{
    atomic_store(&host->array_cause, NULL);
    return &host->message;
}

vahydro_status vahydro_host_set_medium(vahydro_host *host, const vahydro_medium *medium)
{
    VHI_NEED(host);
    if (!medium) {
        return vhi_medium_copy(&host->medium, medium, own_message(host));
    }
    cell_case k = host->k;
    k.bulk = !vhi_medium_is_conformal(medium);
    VHI_TRY(require_case(k, own_message(host)));
    vhi_lane_table *table = k.bulk ? aligned_alloc(_Alignof(vhi_lane_table), sizeof *table) : NULL;
    if (k.bulk && !table) {
        return vhi_fail(own_message(host), VAHYDRO_ERR_MEMORY,
                        "no memory for the equation of state");
    }
    if (table) {
        vhi_lane_table_fill(table, medium);
    }
    free(host->table);
    host->table = table;
    host->k = k;
    return vhi_medium_copy(&host->medium, medium, own_message(host));
}

static vahydro_status set_case(vahydro_host *host, cell_case k)
{
    VHI_TRY(require_case(k, own_message(host)));
    host->k = k;
    return VAHYDRO_OK;
}

vahydro_status vahydro_host_set_matching(vahydro_host *host, vahydro_matching matching)
{
    VHI_NEED(host);
    if ((unsigned)matching > VAHYDRO_MATCHING_NUMBER) {
        return vhi_fail(own_message(host), VAHYDRO_ERR_DOMAIN, "there is no matching %d",
                        (int)matching);
    }
    return set_case(host,
                    (cell_case){matching == VAHYDRO_MATCHING_NUMBER, host->k.bulk, host->k.eta});
}

vahydro_status vahydro_host_set_dimensions(vahydro_host *host, int dimensions)
{
    VHI_NEED(host);
    VHI_TRY(vhi_require_range(own_message(host), "the number of dimensions", dimensions, 2, 3));
    return set_case(host, (cell_case){host->k.number, host->k.bulk, dimensions == 3});
}

vahydro_status vahydro_host_set_strides(vahydro_host *host, vahydro_array array, size_t cell_stride,
                                        size_t component_stride)
{
    VHI_NEED(host);
    if ((unsigned)array >= ARRAY_KINDS) {
        return vhi_fail(own_message(host), VAHYDRO_ERR_DOMAIN, "there is no kind of array %d",
                        (int)array);
    }
    /* The upper bound catches a negative number that became a size_t. */
    const size_t most = PTRDIFF_MAX / sizeof(double);
    if (cell_stride < 1 || component_stride < 1 || cell_stride > most || component_stride > most) {
        return vhi_fail(own_message(host), VAHYDRO_ERR_DOMAIN,
                        "strides must be positive, not %td and %td", (ptrdiff_t)cell_stride,
                        (ptrdiff_t)component_stride);
    }
    host->cell_stride[array] = cell_stride;
    host->component_stride[array] = component_stride;
    return VAHYDRO_OK;
}

size_t vahydro_host_components(const vahydro_host *host, vahydro_array array)
{
    if (!host) {
        return 0;
    }
    const size_t variables = (size_t)variable_count(host->k);
    const size_t dimensions = 2 + (size_t)host->k.eta;
    switch (array) {
    case VAHYDRO_ARRAY_STATE:
    case VAHYDRO_ARRAY_CONSERVED: return variables;
    case VAHYDRO_ARRAY_FLUX: return dimensions + 1;
    case VAHYDRO_ARRAY_SPEEDS: return 2;
    case VAHYDRO_ARRAY_TENSOR: return TENSOR_COMPONENTS;
    case VAHYDRO_ARRAY_FLOW_GRADIENT: return (dimensions + 1) * dimensions;
    case VAHYDRO_ARRAY_STATE_GRADIENT: return dimensions * variables;
    case VAHYDRO_ARRAY_PAPER: return PAPER_TENSOR + TENSOR_COMPONENTS;
    }
    return 0;
}
