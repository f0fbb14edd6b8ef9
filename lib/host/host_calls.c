/* The host's array calls: checking, gathering and scattering. */
#include "host/host.h"

enum { NONE = -1 };

typedef struct signature {
    int in[2], out[2]; /* kinds of array */
} signature;

static const signature signatures[] = {
    [VHI_CONSERVE] = {{VAHYDRO_ARRAY_STATE, NONE}, {VAHYDRO_ARRAY_CONSERVED, NONE}},
    [VHI_RECOVER] = {{VAHYDRO_ARRAY_CONSERVED, NONE}, {VAHYDRO_ARRAY_STATE, NONE}},
    [VHI_RECOVER_WITH_SHEAR] = {{VAHYDRO_ARRAY_CONSERVED, VAHYDRO_ARRAY_TENSOR},
                                {VAHYDRO_ARRAY_STATE, NONE}},
    [VHI_LIMIT] = {{VAHYDRO_ARRAY_STATE, NONE}, {VAHYDRO_ARRAY_STATE, NONE}},
    [VHI_FLUX] = {{VAHYDRO_ARRAY_STATE, NONE}, {VAHYDRO_ARRAY_FLUX, VAHYDRO_ARRAY_SPEEDS}},
    [VHI_TENSORS] = {{VAHYDRO_ARRAY_STATE, NONE}, {VAHYDRO_ARRAY_TENSOR, VAHYDRO_ARRAY_TENSOR}},
    [VHI_FROM_SHEAR] = {{VAHYDRO_ARRAY_STATE, VAHYDRO_ARRAY_TENSOR}, {VAHYDRO_ARRAY_STATE, NONE}},
    [VHI_SOURCES] = {{VAHYDRO_ARRAY_STATE, VAHYDRO_ARRAY_FLOW_GRADIENT},
                     {VAHYDRO_ARRAY_STATE, VAHYDRO_ARRAY_TENSOR}},
    [VHI_RATES] = {{VAHYDRO_ARRAY_STATE, VAHYDRO_ARRAY_STATE_GRADIENT},
                   {VAHYDRO_ARRAY_STATE, NONE}},
    [VHI_PAPER_RATES] = {{VAHYDRO_ARRAY_STATE, VAHYDRO_ARRAY_STATE_GRADIENT},
                         {VAHYDRO_ARRAY_PAPER, VAHYDRO_ARRAY_PAPER}}};

typedef struct call {
    vhi_operation operation;
    double tau;
    const double *in[2];
    vahydro_axis axis;
} call;

typedef struct layout {
    size_t components, cell_stride, component_stride;
} layout;

static layout layout_of(const vahydro_host *host, int kind)
{
    if (kind == NONE) {
        return (layout){0};
    }
    const size_t components = vahydro_host_components(host, (vahydro_array)kind);
    if (host->cell_stride[kind] == 0) {
        return (layout){components, components, 1};
    }
    return (layout){components, host->cell_stride[kind], host->component_stride[kind]};
}

/* A call that takes the stress from a tensor does not read these from its first array. */
static bool is_replaced(cell_case k, const signature *s, int slot, size_t component)
{
    const int variable = variable_at(k, (int)component);
    return slot == 0 && s->in[1] == VAHYDRO_ARRAY_TENSOR && is_ratio(variable) &&
           variable != DEFICIT && variable != BULK;
}

/* Returns the cells, as bits, whose input cannot be used. */
static uint32_t gather(const vahydro_host *host, const call *c, size_t first, vhi_block *block)
{
    const signature *s = &signatures[c->operation];
    double zeros[BLOCK] = {0}; /* stays zero where every value is finite */
    for (int slot = 0; slot < 2; slot++) {
        const layout from = layout_of(host, s->in[slot]);
        for (size_t k = 0; k < from.components; k++) {
            const double *source =
                c->in[slot] + first * from.cell_stride + k * from.component_stride;
            double *line = block->in[slot] + k * BLOCK;
            if (is_replaced(host->k, s, slot, k)) {
                memset(line, 0, BLOCK * sizeof *line);
                continue;
            }
            for (int i = 0; i < block->count; i++) {
                line[i] = source[(size_t)i * from.cell_stride];
                zeros[i] += 0 * line[i];
            }
        }
    }
    const size_t energy_stride = layout_of(host, s->in[0]).cell_stride;
    uint32_t bad = 0;
    for (int i = 0; i < block->count; i++) {
        const double energy = c->in[0][(first + (size_t)i) * energy_stride];
        const bool negative = s->in[0] == VAHYDRO_ARRAY_STATE && energy < 0;
        bad |= (uint32_t)(zeros[i] != 0 || negative) << i;
    }
    return bad;
}

static void make_vacuum(const vahydro_host *host, vhi_block *block, int i)
{
    for (int slot = 0; slot < 2; slot++) {
        const size_t components = layout_of(host, signatures[block->operation].in[slot]).components;
        for (size_t k = 0; k < components; k++) {
            block->in[slot][k * BLOCK + (size_t)i] = 0;
        }
    }
    store_stress(host->k, block->in[0] + i, BLOCK,
                 (cell_stress){.p_long = 1.0 / 3, .deficit = 0.5});
}

/* Returns false if a value is not finite. */
static bool scatter(layout to, const double *lines, int count, uint32_t bad, double *target)
{
    bool finite = true;
    for (size_t k = 0; k < to.components; k++) {
        for (int i = 0; i < count; i++) {
            const double value = bad >> i & 1 ? NAN : lines[k * BLOCK + (size_t)i];
            target[(size_t)i * to.cell_stride + k * to.component_stride] = value;
            finite &= isfinite(value) != 0;
        }
    }
    return finite;
}

/* No host is defined as const, so its one atomic member may be set. */
static vahydro_status blame(const vahydro_host *host, vahydro_status status, const char *cause)
{
    if (host && atomic_load(&host->array_cause) != cause) {
        atomic_store(&((vahydro_host *)host)->array_cause, cause);
    }
    return status;
}

static vahydro_status run_block(const vahydro_host *host, const call *c, size_t first,
                                vhi_block *block, double *const out[2])
{
    const signature *s = &signatures[c->operation];
    const uint32_t bad = gather(host, c, first, block);
    const int padded = (block->count + VHI_MAX_LANES - 1) / VHI_MAX_LANES * VHI_MAX_LANES;
    for (int i = bad ? 0 : block->count; i < padded; i++) {
        if (i >= block->count || bad >> i & 1) {
            make_vacuum(host, block, i);
        }
    }
    block->no_rate = 0;
    bool regular = true;
    if (c->operation == VHI_PAPER_RATES) {
        regular = vhi_compute_paper_block(block) || !block->wants_second;
    } else {
        VHI_DISPATCH(host->isa, vhi_compute_block)(block);
    }
    bool finite = true;
    for (int slot = 0; slot < 2; slot++) {
        const layout to = layout_of(host, s->out[slot]);
        if (out[slot]) {
            finite &= scatter(to, block->out[slot], block->count, bad | block->no_rate,
                              out[slot] + first * to.cell_stride);
        }
    }
    return block->no_rate ? blame(host, VAHYDRO_ERR_CALLBACK,
                                  "a viscosity's function gave an unusable value; its cell is NaN")
           : bad          ? blame(host, VAHYDRO_ERR_DOMAIN,
                                  "a cell has e < 0, or an input that is not finite; its output is NaN")
           : !regular     ? blame(host, VAHYDRO_ERR_SINGULAR,
                                  "the paper's variables have no finite rates in a cell")
           : !finite      ? blame(host, VAHYDRO_ERR_DOMAIN,
                                  "a cell's input is so large that its output is not finite")
                          : VAHYDRO_OK;
}

static vahydro_status run(const vahydro_host *host, call c, size_t count, double *first_out,
                          double *second_out)
{
    if (!host || (count > 0 && (!c.in[0] || (signatures[c.operation].in[1] != NONE && !c.in[1])))) {
        return blame(host, VAHYDRO_ERR_NULL, "an array of input is NULL");
    }
    if (!(c.tau > 0 && isfinite(c.tau))) {
        return blame(host, VAHYDRO_ERR_DOMAIN, "tau must be positive and finite");
    }
    if ((unsigned)c.axis > (host->k.eta ? VAHYDRO_AXIS_ETA : VAHYDRO_AXIS_Y)) {
        return blame(host, VAHYDRO_ERR_DOMAIN, "the axis is none of the host's dimensions");
    }
    if (c.operation == VHI_PAPER_RATES && (host->k.bulk || host->k.eta)) {
        return blame(host, VAHYDRO_ERR_UNSUPPORTED,
                     "the paper's variables need a conformal medium in two dimensions");
    }
    vhi_block block;
    block.operation = c.operation;
    block.k = host->k;
    block.medium = cell_medium_of(&host->medium, host->table);
    block.axis = c.axis;
    block.tau = c.tau;
    block.wants_second = second_out != NULL;
    block.adjusted = false;
    double *out[2];
    out[0] = first_out;
    out[1] = second_out;
    vahydro_status status = VAHYDRO_OK;
    const char *cause = NULL;
    for (size_t first = 0; first < count; first += BLOCK) {
        block.count = count - first < BLOCK ? (int)(count - first) : BLOCK;
        const vahydro_status block_status = run_block(host, &c, first, &block, out);
        if (status == VAHYDRO_OK && block_status < 0) {
            status = block_status;
            cause = atomic_load(&host->array_cause);
        }
    }
    return status < 0 ? blame(host, status, cause)
           : block.adjusted
               ? blame(host, VAHYDRO_ADJUSTED, "a cell was moved into the allowed range")
               : VAHYDRO_OK;
}

vahydro_status vahydro_host_conserve(const vahydro_host *host, double tau, size_t count,
                                     const double *state, double *conserved)
{
    return run(host, (call){VHI_CONSERVE, tau, .in = {state}}, count, conserved, NULL);
}

vahydro_status vahydro_host_recover(const vahydro_host *host, double tau, size_t count,
                                    const double *conserved, double *state)
{
    return run(host, (call){VHI_RECOVER, tau, .in = {conserved}}, count, state, NULL);
}

vahydro_status vahydro_host_recover_with_shear(const vahydro_host *host, double tau, size_t count,
                                               const double *conserved, const double *shear,
                                               double *state)
{
    return run(host, (call){VHI_RECOVER_WITH_SHEAR, tau, .in = {conserved, shear}}, count, state,
               NULL);
}

vahydro_status vahydro_host_limit(const vahydro_host *host, size_t count, const double *state,
                                  double *limited_state)
{
    return run(host, (call){VHI_LIMIT, 1, .in = {state}}, count, limited_state, NULL);
}

vahydro_status vahydro_host_flux(const vahydro_host *host, vahydro_axis axis, double tau,
                                 size_t count, const double *state, double *flux, double *speeds)
{
    return run(host, (call){VHI_FLUX, tau, {state}, axis}, count, flux, speeds);
}

vahydro_status vahydro_host_tensors(const vahydro_host *host, double tau, size_t count,
                                    const double *state, double *stress_energy, double *shear)
{
    return run(host, (call){VHI_TENSORS, tau, .in = {state}}, count, stress_energy, shear);
}

vahydro_status vahydro_host_from_shear(const vahydro_host *host, double tau, size_t count,
                                       const double *flow_state, const double *shear, double *state)
{
    return run(host, (call){VHI_FROM_SHEAR, tau, .in = {flow_state, shear}}, count, state, NULL);
}

vahydro_status vahydro_host_sources(const vahydro_host *host, double tau, size_t count,
                                    const double *state, const double *flow_gradient,
                                    double *state_rate, double *shear_rate)
{
    return run(host, (call){VHI_SOURCES, tau, .in = {state, flow_gradient}}, count, state_rate,
               shear_rate);
}

vahydro_status vahydro_host_rates(const vahydro_host *host, double tau, size_t count,
                                  const double *state, const double *state_gradient,
                                  double *state_rate)
{
    return run(host, (call){VHI_RATES, tau, .in = {state, state_gradient}}, count, state_rate,
               NULL);
}

vahydro_status vahydro_host_paper_rates(const vahydro_host *host, double tau, size_t count,
                                        const double *state, const double *state_gradient,
                                        double *paper, double *paper_rate)
{
    return run(host, (call){VHI_PAPER_RATES, tau, .in = {state, state_gradient}}, count, paper,
               paper_rate);
}
