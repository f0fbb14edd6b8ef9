/* From particles to the sums of each selection, in independent groups (hadrons/tally.h). */
#include "measure/table.h"

#include <stdlib.h>
#include <string.h>

typedef struct track {
    const vahydro_particle *particle;
    double pt, mt;
    bool has_flow;
    double flow[HARMONICS][2];
} track;

static bool has_species(const cuts *of, const vahydro_particle *particle, bool has_decayed)
{
    if (of->species != SPECIES_BY_ID) {
        return !has_decayed && (of->species == ALL_SPECIES || particle->charge != 0);
    }
    bool found = false;
    for (int i = 0; i < MOST_IDS && of->ids[i]; i++) {
        found |= of->ids[i] == particle->id;
    }
    return found;
}

static inline double quick_asinh(double x)
{
    return copysign(log(fabs(x) + sqrt(1 + x * x)), x);
}

/* With boost invariance a particle stands for itself at all rapidities, and its weight is the range
 * of them at which it passes the cut. */
static double weight_of(const counter *chosen, const track *t, bool boost_invariant)
{
    if (!boost_invariant) {
        const double scale = chosen->of.by_eta ? t->pt : t->mt, along = t->particle->momentum[3];
        return along >= scale * chosen->sinh_low && along < scale * chosen->sinh_high;
    }
    if (!chosen->of.by_eta) {
        return chosen->of.high - chosen->of.low;
    }
    const double speed = t->pt / t->mt, upper = quick_asinh(speed * chosen->sinh_high);
    return upper -
           (chosen->of.low == -chosen->of.high ? -upper : quick_asinh(speed * chosen->sinh_low));
}

/* What a calorimeter misses of the energy: a baryon's mass, and minus that of an antibaryon. */
static double unseen_mass(const vahydro_particle *particle)
{
    const int id = particle->id;
    return id / 1000 % 10 != 0 || id / 1000000000 != 0 ? (id > 0 ? 1 : -1) * particle->mass : 0;
}

/* With boost invariance it is the integral over the window, which one point at random estimates. */
static double transverse_energy(const counter *chosen, const track *t, bool boost_invariant)
{
    const vahydro_particle *particle = t->particle;
    const cuts *of = &chosen->of;
    const double unseen = unseen_mass(particle);
    double along = particle->momentum[3], weight = of->high - of->low;
    if (!boost_invariant) {
        weight = weight_of(chosen, t, false);
    } else if (of->by_eta && unseen == 0) {
        return weight * t->pt; /* since dy = (p / E) deta */
    } else {
        vhi_random random;
        memcpy(&random.state, &particle->momentum[1], sizeof random.state);
        along = (of->by_eta ? t->pt : t->mt) * sinh(of->low + weight * vhi_uniform(&random));
    }
    const double size = sqrt(t->pt * t->pt + along * along),
                 energy = sqrt(t->mt * t->mt + along * along);
    return weight * (energy - unseen) * t->pt / (boost_invariant && of->by_eta ? energy : size);
}

static void add_flow(group_sums *sums, double weight, track *t)
{
    if (!t->has_flow) {
        const double c = t->particle->momentum[1] / t->pt, s = t->particle->momentum[2] / t->pt;
        double real = c, imaginary = s;
        for (int n = 0; n < HARMONICS; n++) {
            t->flow[n][0] = real * c - imaginary * s;
            t->flow[n][1] = imaginary = real * s + imaginary * c;
            real = t->flow[n][0];
        }
        t->has_flow = true;
    }
    for (int n = 0; n < HARMONICS; n++) {
        sums->flow[n][0] += weight * t->flow[n][0];
        sums->flow[n][1] += weight * t->flow[n][1];
    }
}

static void count_one(const vahydro_measurements *table, group_sums *sums, bool boost_invariant,
                      double sign, const vahydro_particle *particle, bool has_decayed)
{
    const double *p = particle->momentum, square = p[1] * p[1] + p[2] * p[2];
    track t;
    t.particle = particle;
    t.pt = sqrt(square);
    t.mt = sqrt(square + particle->mass * particle->mass);
    t.has_flow = false;
    const counter *end = table->selections + (square > 1e-60 ? table->selection_count : 0);
    for (const counter *chosen = table->selections; chosen < end; chosen++, sums++) {
        if (!(has_species(&chosen->of, particle, has_decayed) && t.pt >= chosen->of.pt_low &&
              t.pt < chosen->of.pt_high)) {
            continue;
        }
        if (chosen->sums & SUMS_ENERGY) {
            sums->energy += sign * transverse_energy(chosen, &t, boost_invariant);
        }
        const double weight =
            chosen->sums & SUMS_NUMBER ? sign * weight_of(chosen, &t, boost_invariant) : 0;
        sums->number += weight;
        sums->pt += weight * t.pt;
        if (chosen->sums & SUMS_FLOW) {
            add_flow(sums, weight, &t);
        }
    }
}

static void count_family(void *data, int group, bool boost_invariant, double sign,
                         const vhi_family *family)
{
    const vahydro_measurements *table = data;
    for (size_t i = 0; i < family->count + family->decayed; i++) {
        count_one(table, vhi_group_sums(table, group), boost_invariant, sign, &family->of[i],
                  i >= family->count);
    }
}

static vahydro_status begin_event(vahydro_measurements *table)
{
    if (!table->groups) {
        table->groups = calloc(VHI_GROUPS * (table->selection_count + 1), sizeof *table->groups);
    }
    return table->groups ? VAHYDRO_OK : vhi_measure_no_memory(table);
}

static vahydro_status run_sampler(vahydro_measurements *table, vahydro_sampler *sampler,
                                  size_t samples, double v2_error, vahydro_observables *observables)
{
    const vahydro_hadron_list *list = sampler->list;
    bool is_wanted[VHI_MAX_SPECIES] = {false};
    for (size_t which = 0; which < table->selection_count; which++) {
        const int *ids = table->selections[which].of.ids;
        for (int i = 0; i < MOST_IDS && ids[i]; i++) {
            is_wanted[vhi_species_index(list->species, list->count, ids[i])] = true;
        }
    }
    sampler->watcher = (vhi_watcher){count_family, table, is_wanted};
    const vahydro_status status = samples > 0
                                      ? vahydro_sampler_measure(sampler, samples, observables)
                                      : vahydro_sampler_measure_to(sampler, v2_error, observables);
    sampler->watcher = (vhi_watcher){0};
    table->samples = observables->samples;
    table->message = status != VAHYDRO_OK ? sampler->message : table->message;
    return status;
}

vahydro_status vahydro_measurements_sample(vahydro_measurements *measurements,
                                           vahydro_sampler *sampler, size_t samples,
                                           double v2_error, vahydro_observables *observables)
{
    VHI_NEED_NAMED(measurements, sampler, "the sampler");
    if (measurements->groups) {
        return vhi_fail(&measurements->message, VAHYDRO_ERR_ORDER,
                        "an event of particles is under way");
    }
    VHI_TRY(vhi_measure_check_ids(measurements, sampler->list));
    VHI_TRY(begin_event(measurements));
    vahydro_observables *own = observables ? NULL : vahydro_observables_create();
    vahydro_status status = observables || own ? run_sampler(measurements, sampler, samples,
                                                             v2_error, own ? own : observables)
                                               : vhi_measure_no_memory(measurements);
    vahydro_observables_free(own);
    if (status >= 0 && vahydro_measurements_end_event(measurements) < 0) {
        status = VAHYDRO_ERR_MEMORY;
    }
    free(measurements->groups);
    measurements->groups = NULL;
    measurements->samples = 0;
    return status;
}

vahydro_status vahydro_measurements_add_particles(vahydro_measurements *measurements, size_t count,
                                                  const vahydro_particle *particles)
{
    VHI_NEED(measurements);
    VHI_TRY(vhi_require_particles(&measurements->message, count, particles));
    VHI_TRY(begin_event(measurements));
    const vhi_random sample = vhi_random_branch((vhi_random){0}, measurements->samples++);
    for (size_t i = 0; i < count; i++) {
        const uint64_t draw = vhi_random_branch(sample, (uint64_t)particles[i].family).state;
        count_one(measurements, vhi_group_sums(measurements, (int)(draw % VHI_GROUPS)), false, 1,
                  &particles[i], false);
    }
    return VAHYDRO_OK;
}
