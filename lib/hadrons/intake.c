/* How elements, and the cold cells of a start, become the sampler's emitters. */
#include "core/threads.h"
#include "fields/fields.h"
#include "hadrons/sampler.h"
#include "integrals/array_form.h"

#include <stdlib.h>

/* Elements are prepared this many at a time. Cold cells use every so many rungs. */
enum { AT_ONCE = 512, COLD_STRIDE = 8 };

/* Cold cells below this share of the energy density at freeze-out are left out, and colder ones
 * than this temperature get its mixture of species. */
#define FAINTEST 1e-7
#define COLDEST_CELL 0.06

static vahydro_status refuse_conformal(vahydro_sampler *sampler, double energy, double pressure)
{
    if (fabs(energy - 3 * pressure) > 1e-4 * energy) {
        return VAHYDRO_OK;
    }
    return vhi_fail(&sampler->message, VAHYDRO_ERR_UNSUPPORTED,
                    "the matter is conformal (P = e/3), but hadrons have mass, so no gas of them "
                    "carries its energy and pressure; evolve it with the qcd equation of state");
}

/* NULL, or what is wrong. */
static const char *fault_of(const vahydro_surface_element *element)
{
    if (!vhi_all_finite(element, sizeof *element)) {
        return "is not finite";
    }
    const double *x = element->position, *u = element->u;
    double largest = 0, stress = fabs(element->pressure) + fabs(element->bulk);
    for (int mu = 0; mu < 4; mu++) {
        largest += fabs(x[mu]) / 4 + fabs(u[mu]) / 4 + 1e-20 * fabs(element->dsigma[mu]);
    }
    for (int k = 0; k < 10; k++) {
        stress += fabs(element->shear[k]) / 16;
    }
    if (largest > 1e9 || stress > 1e30) {
        return "has a position, flow, size or stress that is far too large";
    }
    if (x[0] < 1e-9 || fabs(x[3]) > 20) {
        return "must have tau > 0 and |eta| <= 20";
    }
    const double square = 1 + u[1] * u[1] + u[2] * u[2] + x[0] * x[0] * u[3] * u[3];
    if (fabs(u[0] * fabs(u[0]) - square) > 1e-3 * square) {
        return "has a u that is not a unit vector (u[3] is u^eta, without the factor tau)";
    }
    if (element->temperature < VHI_COLDEST || element->temperature > VHI_HOTTEST) {
        return "has a temperature outside 0.02 to 0.5 GeV";
    }
    return element->energy < 1e-30 || element->energy > 1e30
               ? "has an energy density that is not from 1e-30 to 1e30 GeV/fm^3"
               : NULL;
}

static vahydro_status check(vahydro_sampler *sampler, const vahydro_surface_element *element,
                            double number)
{
    const char *fault = fault_of(element);
    return fault ? vhi_fail(&sampler->message, VAHYDRO_ERR_DOMAIN, "element %.0f of the surface %s",
                            number, fault)
                 : refuse_conformal(sampler, element->energy, element->pressure);
}

static vahydro_status no_memory(vahydro_sampler *sampler)
{
    return vhi_fail(&sampler->message, VAHYDRO_ERR_MEMORY, "no memory for %zu surface elements",
                    sampler->lottery.count);
}

static vahydro_status reserve(vahydro_sampler *sampler, size_t more)
{
    vhi_lottery *lottery = &sampler->lottery;
    if (more > UINT32_MAX - lottery->count) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_TOO_LARGE, "more than 2^32 elements");
    }
    if (lottery->count + more <= sampler->capacity) {
        return VAHYDRO_OK;
    }
    const size_t capacity = lottery->count + lottery->count / 2 + more;
    vhi_emitter *emitters = realloc(sampler->emitters, capacity * sizeof *emitters);
    sampler->emitters = emitters ? emitters : sampler->emitters;
    double *ends = realloc(lottery->ends, capacity * sizeof *ends);
    lottery->ends = ends ? ends : lottery->ends;
    uint32_t *guide = realloc(lottery->guide, capacity * sizeof *guide);
    lottery->guide = guide ? guide : lottery->guide;
    if (!emitters || !ends || !guide) {
        return no_memory(sampler);
    }
    sampler->capacity = capacity;
    return VAHYDRO_OK;
}

/* The nearest rung that is a multiple of `stride`, with its gas made. */
static vahydro_status find_gas(vahydro_sampler *sampler, double temperature, int stride,
                               int32_t *rung)
{
    const double first = sampler->ledger.first_temperature;
    const long steps =
        temperature == first
            ? 0
            : stride * lround(log(temperature / first) * VHI_RUNGS_PER_E_FOLD / stride);
    *rung = (int32_t)(VHI_MIDDLE_RUNG + steps);
    vhi_thermal **gas = &sampler->gases[*rung];
    if (!*gas) {
        *gas = vhi_thermal_create(sampler->list, first * exp((double)steps / VHI_RUNGS_PER_E_FOLD));
    }
    return *gas ? VAHYDRO_OK : no_memory(sampler);
}

/* Counts in the emitter after the last, which has been prepared. */
static vahydro_status append(vahydro_sampler *sampler, const vhi_emission *emission, double eta,
                             bool has_eta_face)
{
    vhi_lottery *lottery = &sampler->lottery;
    vhi_ledger *ledger = &sampler->ledger;
    const size_t place = lottery->count;
    if (emission->trials < 0) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_SOLVER,
                        "no distribution was found for element %zu", place + 1);
    }
    lottery->ends[place] = emission->trials + (place > 0 ? lottery->ends[place - 1] : 0);
    lottery->count++;
    ledger->least_eta = place == 0 || eta < ledger->least_eta ? eta : ledger->least_eta;
    ledger->largest_eta = place == 0 || eta > ledger->largest_eta ? eta : ledger->largest_eta;
    ledger->has_eta_faces |= has_eta_face;
    ledger->floored_energy += emission->floored_energy;
    ledger->floor_gain += emission->floor_gain;
    ledger->indexed = ledger->sampled = false;
    return VAHYDRO_OK;
}

/* What a call that fails must put back. */
typedef struct checkpoint {
    size_t count;
    vhi_ledger ledger;
} checkpoint;

static checkpoint begin(vahydro_sampler *sampler, double temperature)
{
    const checkpoint before = {sampler->lottery.count, sampler->ledger};
    if (before.count == 0) {
        vhi_forget_gases(sampler);
        sampler->ledger.first_temperature = temperature;
    }
    return before;
}

static vahydro_status end(vahydro_sampler *sampler, const checkpoint *before, vahydro_status status)
{
    if (status < 0) {
        sampler->lottery.count = before->count;
        sampler->ledger = before->ledger;
    }
    return status;
}

/* Threads prepare the emitters, and one adds up their figures, in order. */
static vahydro_status add_some(vahydro_sampler *sampler, int count,
                               const vahydro_surface_element *elements)
{
    vhi_ledger *ledger = &sampler->ledger;
    vhi_emitter *emitters = sampler->emitters + sampler->lottery.count;
    for (int i = 0; i < count; i++) {
        VHI_TRY(check(sampler, &elements[i], ledger->surface_elements + i + 1));
        VHI_TRY(find_gas(sampler, elements[i].temperature, 1, &emitters[i].gas));
    }
    vhi_emission emissions[AT_ONCE];
    const vhi_isa isa = vhi_best_isa();
    const int threads = count >= 64 ? vhi_usable_threads(sampler->threads) : 1;
    (void)threads;
#ifdef _OPENMP
#pragma omp parallel for num_threads(threads) if (threads > 1)
#endif
    for (int i = 0; i < count; i++) {
        const vhi_patch patch = vhi_patch_of(&elements[i]);
        emissions[i] =
            vhi_emitter_prepare(&emitters[i], &patch, sampler->gases[emitters[i].gas], isa);
    }
    for (int i = 0; i < count; i++) {
        const vahydro_surface_element *element = &elements[i];
        VHI_TRY(append(sampler, &emissions[i], element->position[3], element->dsigma[3] != 0));
        vhi_outline_add(&ledger->outline, element);
        ledger->surface_energy += emissions[i].energy;
        ledger->gas_ratios += element->energy / sampler->gases[emitters[i].gas]->energy;
        ledger->surface_elements++;
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_sampler_add_surface(vahydro_sampler *sampler, size_t count,
                                           const vahydro_surface_element *elements)
{
    VHI_NEED_NAMED(sampler, count == 0 || elements, "the array of elements");
    if (count == 0) {
        return VAHYDRO_OK;
    }
    vahydro_status status = reserve(sampler, count);
    const checkpoint before = begin(sampler, elements[0].temperature);
    for (size_t done = 0; done < count && status == VAHYDRO_OK; done += AT_ONCE) {
        status = add_some(sampler, count - done < AT_ONCE ? (int)(count - done) : AT_ONCE,
                          elements + done);
    }
    return end(sampler, &before, status);
}

/* A cell of the start, as an element that faces the future. */
static vhi_patch patch_of_cell(const vahydro_fields *fields, size_t cell, double pressure)
{
    const double tau = vahydro_fields_tau(fields);
    double position[4] = {tau}, dsigma[4] = {tau};
    size_t rest = cell;
    for (int axis = 0; axis < 3 && vahydro_fields_size(fields, axis) > 0; axis++) {
        const size_t size = vahydro_fields_size(fields, axis);
        const double spacing = vahydro_fields_spacing(fields, axis);
        position[axis + 1] = vahydro_fields_origin(fields, axis) + (double)(rest % size) * spacing;
        dsigma[0] *= spacing;
        rest /= size;
    }
    double at[VHI_MOST_FIELDS];
    for (int field = 0; field < VHI_MOST_FIELDS; field++) {
        at[field] =
            field == VAHYDRO_FIELD_N_OVER_NEQ ? 0 : vahydro_fields_value(fields, field, cell);
    }
    const double u[4] = {0, at[VAHYDRO_FIELD_UX], at[VAHYDRO_FIELD_UY], at[VAHYDRO_FIELD_UZ] / tau};
    vhi_patch patch = vhi_patch_at(position, u, dsigma, NULL);
    const double e = patch.energy = at[VAHYDRO_FIELD_ENERGY];
    const double mean = pressure + e * at[VAHYDRO_FIELD_BULK_OVER_E];
    const bool is_isotropic = !vahydro_fields_has(fields, VAHYDRO_FIELD_PL_OVER_E);
    const double along = is_isotropic ? mean : e * at[VAHYDRO_FIELD_PL_OVER_E];
    const double across = (3 * mean - along) / 2;
    patch.stress[0][0] = across + e * at[VAHYDRO_FIELD_PIXX_OVER_E];
    patch.stress[1][1] = across - e * at[VAHYDRO_FIELD_PIXX_OVER_E];
    patch.stress[2][2] = along;
    patch.stress[0][1] = patch.stress[1][0] = e * at[VAHYDRO_FIELD_PIXY_OVER_E];
    patch.stress[0][2] = patch.stress[2][0] = e * at[VAHYDRO_FIELD_WX_OVER_E];
    patch.stress[1][2] = patch.stress[2][1] = e * at[VAHYDRO_FIELD_WY_OVER_E];
    return patch;
}

static vahydro_status add_cold_cells(vahydro_sampler *sampler, const vahydro_medium *medium,
                                     const vahydro_fields *fields, double threshold)
{
    const size_t cells = vahydro_fields_cells(fields);
    for (size_t cell = 0; cell < cells; cell++) {
        const double e = vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell);
        if (e < 1e-30 * threshold || e > threshold) {
            continue;
        }
        const vhi_patch patch = patch_of_cell(fields, cell, vahydro_medium_pressure(medium, e));
        const double energy = vhi_patch_energy(&patch);
        sampler->ledger.cold_energy += energy;
        if (!sampler->cold_hadrons || e < FAINTEST * threshold) {
            sampler->ledger.cold_loss += energy;
            continue;
        }
        VHI_TRY(reserve(sampler, 1));
        vhi_emitter *emitter = &sampler->emitters[sampler->lottery.count];
        const double temperature = fmax(vahydro_medium_temperature(medium, e), COLDEST_CELL);
        VHI_TRY(find_gas(sampler, temperature, COLD_STRIDE, &emitter->gas));
        const vhi_emission emission =
            vhi_emitter_prepare(emitter, &patch, sampler->gases[emitter->gas], vhi_best_isa());
        VHI_TRY(append(sampler, &emission, patch.position[3],
                       vahydro_fields_size(fields, VAHYDRO_AXIS_ETA) > 0));
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_sampler_add_start(vahydro_sampler *sampler, const vahydro_medium *medium,
                                         const vahydro_fields *fields, double temperature)
{
    VHI_NEED_NAMED(sampler, medium && fields, "the medium or the fields");
    VHI_TRY(vhi_require_range(&sampler->message, "the freeze-out temperature", temperature,
                              VHI_COLDEST, VHI_HOTTEST));
    if (vahydro_fields_cells(fields) == 0 || isnan(vahydro_fields_tau(fields))) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_ORDER, "the fields need a grid and a time");
    }
    const double threshold = vahydro_medium_energy(medium, temperature);
    VHI_TRY(refuse_conformal(sampler, threshold, vahydro_medium_pressure(medium, threshold)));
    const checkpoint before = begin(sampler, temperature);
    return end(sampler, &before, add_cold_cells(sampler, medium, fields, threshold));
}

vahydro_status vahydro_sampler_distribution(vahydro_sampler *sampler,
                                            const vahydro_surface_element *element,
                                            vahydro_distribution *distribution)
{
    VHI_NEED_NAMED(sampler, element && distribution, "the element or the distribution");
    VHI_TRY(check(sampler, element, 1));
    vhi_thermal *gas = vhi_thermal_create(sampler->list, element->temperature);
    if (!gas) {
        return no_memory(sampler);
    }
    const vhi_patch patch = vhi_patch_of(element);
    const vahydro_status status = vhi_patch_distribution(&patch, gas, distribution);
    free(gas);
    return status == VAHYDRO_OK
               ? status
               : vhi_fail(&sampler->message, status, "%s",
                          status < 0 ? "no distribution was found"
                                     : "no gas has this stress, so the nearest one was taken");
}
