/* Samples: walks along the surface that emit hadrons, decay them, and count or keep them. */
#include "core/threads.h"
#include "hadrons/sampler.h"

#include <stdlib.h>
#include <string.h>

/* The most trials of a sample that is kept, and of one that is only counted. */
#define MOST_KEPT 1e8
#define MOST_COUNTED 1e13

enum { TRIALS_AT_ONCE = 16, ROUNDS_BETWEEN_STOPS = 8192 };

/* Branches of the seed. */
enum { FOR_SAMPLES, FOR_OBSERVABLES };

/* One of VHI_GROUPS independent walks. Its particles go to the group, or else to the part. */
typedef struct walk {
    const vahydro_sampler *sampler;
    vhi_random emission, decay;
    double ticket, gap; /* how far it has come, and the mean distance between trials */
    int number;
    vhi_group *group;
    vhi_part *part;
    vhi_harvest harvest;
} walk;

/* Moves a hadron of a boost-invariant surface, from eta = 0, to where it has this rapidity. */
static void shift(double rapidity, double mass, double position[4], double p[4])
{
    const double mt = sqrt(mass * mass + p[1] * p[1] + p[2] * p[2]);
    const double ahead = exp(rapidity);
    const double boost = p[3] > 0 ? ahead * mt / (p[0] + p[3]) : ahead * (p[0] - p[3]) / mt;
    position[3] = position[0] * (boost - 1 / boost) / 2;
    position[0] *= (boost + 1 / boost) / 2;
    p[0] = mt * (ahead + 1 / ahead) / 2;
    p[3] = mt * (ahead - 1 / ahead) / 2;
}

/* Returns false if the trial gives no hadron. */
static bool make_family(walk *state, const vhi_emitter *emitter, vhi_harvest *harvest,
                        vhi_family *family)
{
    const vahydro_sampler *sampler = state->sampler;
    const vhi_species *species = sampler->list->species;
    double p[4], position[4] = {emitter->t, emitter->x, emitter->y, emitter->z};
    const int drawn =
        vhi_emit(emitter, sampler->gases[emitter->gas], species, &state->emission, p, harvest);
    if (drawn < 0) {
        return false;
    }
    if (state->part && vhi_is_boost_invariant(sampler)) {
        shift(sampler->rapidity * (2 * vhi_uniform(&state->emission) - 1), species[drawn].mass,
              position, p);
    }
    vhi_product products[VAHYDRO_MAX_PRODUCTS];
    products[0] = (vhi_product){{p[0], p[1], p[2], p[3]}, drawn};
    vhi_passing passed;
    passed.is_wanted = sampler->watcher.is_wanted;
    passed.count = 0;
    const int count = sampler->decays && species[drawn].channel_count > 0
                          ? vhi_decay(sampler->decay_table, drawn, p, &state->decay, products,
                                      passed.is_wanted ? &passed : NULL)
                          : 1;
    for (int i = 0; i < count + passed.count; i++) {
        const vhi_product *product = i < count ? &products[i] : &passed.of[i - count];
        const vhi_species *kind = &species[product->species];
        vahydro_particle *particle = &family->of[i];
        memcpy(particle->position, position, sizeof position);
        memcpy(particle->momentum, product->p, sizeof p);
        particle->mass = kind->mass;
        particle->id = kind->id;
        particle->charge = kind->charge[VAHYDRO_CHARGE_ELECTRIC];
        particle->family = state->part ? state->part->families : 0;
    }
    family->count = (size_t)count;
    family->decayed = (size_t)passed.count;
    return true;
}

static void measure_family(const walk *state, double sign, const vhi_family *family)
{
    const vhi_watcher *watcher = &state->sampler->watcher;
    const bool boost_invariant = vhi_is_boost_invariant(state->sampler);
    vhi_tally(state->group, boost_invariant, sign, family->count, family->of);
    if (watcher->see) {
        watcher->see(watcher->data, state->number, boost_invariant, sign, family);
    }
}

static bool keep(vhi_part *part, size_t count, const vahydro_particle *family)
{
    if (part->count + count > part->capacity) {
        const size_t capacity = 2 * (part->count + count);
        vahydro_particle *particles = realloc(part->particles, capacity * sizeof *particles);
        if (!particles) {
            return false;
        }
        part->particles = particles;
        part->capacity = capacity;
    }
    memcpy(part->particles + part->count, family, count * sizeof *family);
    part->count += count;
    part->families++;
    return true;
}

/* The emitters of the next trials, which are a Poisson process along the lottery's tickets. Each of
 * the three look-ups is likely to miss the cache, so they are done in stages, to wait together. */
static int next_trials(walk *state, const vhi_emitter *emitters[TRIALS_AT_ONCE])
{
    const vhi_lottery *lottery = &state->sampler->lottery;
    double tickets[TRIALS_AT_ONCE];
    int count = 0;
    for (; count < TRIALS_AT_ONCE; count++) {
        tickets[count] = state->ticket -= state->gap * log(vhi_uniform(&state->emission));
        if (state->ticket >= lottery->total) {
            break;
        }
        __builtin_prefetch(vhi_lottery_guide(lottery, state->ticket));
    }
    for (int i = 0; i < count; i++) {
        __builtin_prefetch(&lottery->ends[*vhi_lottery_guide(lottery, tickets[i])]);
    }
    for (int i = 0; i < count; i++) {
        emitters[i] = &state->sampler->emitters[vhi_lottery_winner(lottery, tickets[i])];
        __builtin_prefetch(&emitters[i]->t);
        __builtin_prefetch(&emitters[i]->gas);
    }
    return count;
}

/* A trial for the hadrons that fly into the fluid, which the element would emit if turned round. */
static void subtract_inflow(walk *state, vhi_emitter emitter)
{
    float *sigma = emitter.sigma;
    state->harvest.negative_gain = 0;
    if (sigma[0] * fabsf(sigma[0]) >=
        sigma[1] * sigma[1] + sigma[2] * sigma[2] + sigma[3] * sigma[3]) {
        return; /* none is that fast */
    }
    for (int mu = 0; mu < 4; mu++) {
        sigma[mu] = -sigma[mu];
    }
    vhi_harvest inflow = {0};
    vhi_family family;
    if (make_family(state, &emitter, &inflow, &family)) {
        measure_family(state, -1, &family);
    }
    state->harvest.hadrons -= inflow.hadrons;
    state->harvest.energy -= inflow.energy;
}

/* Returns false when a walk that keeps runs out of memory, or one that counts is told to stop. */
static bool go(walk *state)
{
    const vahydro_stop_function stop = state->group ? state->sampler->stop : NULL;
    unsigned rounds = 0;
    for (int trials = TRIALS_AT_ONCE; trials == TRIALS_AT_ONCE;) {
        if (stop && rounds++ % ROUNDS_BETWEEN_STOPS == 0 && stop(state->sampler->stop_data)) {
            return false;
        }
        const vhi_emitter *emitters[TRIALS_AT_ONCE];
        trials = next_trials(state, emitters);
        for (int i = 0; i < trials; i++) {
            vhi_family family;
            const bool is_hadron = make_family(state, emitters[i], &state->harvest, &family);
            if (is_hadron && state->group) {
                measure_family(state, 1, &family);
            } else if (is_hadron && !keep(state->part, family.count, family.of)) {
                return false;
            }
            if (state->group && state->sampler->net) {
                subtract_inflow(state, *emitters[i]);
            }
        }
    }
    return true;
}

/* Draws `exposure` times the surface, into the groups or else the sampler's parts. The ledger's
 * harvest becomes the mean of this and of `earlier` times the surface. */
static bool draw_all(vahydro_sampler *sampler, vhi_random random, double exposure, double earlier,
                     vhi_group *groups)
{
    vhi_harvest harvests[VHI_GROUPS];
    bool done[VHI_GROUPS];
    const int threads =
        exposure * sampler->lottery.total > 300 ? vhi_usable_threads(sampler->threads) : 1;
    (void)threads;
#ifdef _OPENMP
#pragma omp parallel for schedule(dynamic) num_threads(threads) if (threads > 1)
#endif
    for (int g = 0; g < VHI_GROUPS; g++) {
        vhi_part part = sampler->parts[g]; /* a copy, since threads would share its cache line */
        walk state = {.sampler = sampler,
                      .emission = vhi_random_branch(random, (uint64_t)g),
                      .decay = vhi_random_branch(random, (uint64_t)g + VHI_GROUPS),
                      .gap = VHI_GROUPS / exposure,
                      .number = g,
                      .group = groups ? &groups[g] : NULL,
                      .part = groups ? NULL : &part};
        done[g] = go(&state);
        harvests[g] = state.harvest;
        sampler->parts[g] = part;
    }
    vhi_harvest *mean = &sampler->ledger.harvest;
    const double share = 1 / (earlier + exposure), kept = earlier * share;
    *mean = (vhi_harvest){kept * mean->hadrons, kept * mean->energy, kept * mean->negative_gain};
    sampler->ledger.sampled = true;
    for (int g = 0; g < VHI_GROUPS; g++) {
        mean->hadrons += share * harvests[g].hadrons;
        mean->energy += share * harvests[g].energy;
        mean->negative_gain += share * harvests[g].negative_gain;
        sampler->ledger.sampled &= done[g];
    }
    return sampler->ledger.sampled;
}

static vahydro_status get_ready(vahydro_sampler *sampler, double exposure, double most_trials)
{
    const vhi_ledger *ledger = &sampler->ledger;
    if (sampler->lottery.count > 1 && ledger->least_eta == ledger->largest_eta &&
        !vhi_is_boost_invariant(sampler) && !ledger->has_eta_faces) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_DOMAIN,
                        "every element has eta = %g; a boost-invariant surface must have eta = 0",
                        ledger->least_eta);
    }
    if (!vhi_is_boost_invariant(sampler) && vhi_outline_is_mixed(&ledger->outline)) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_DOMAIN,
                        "the surface is a boost-invariant one, which is per unit of eta, joined to "
                        "one in three dimensions; sample each by itself");
    }
    if (!ledger->indexed) {
        vhi_lottery_index(&sampler->lottery);
        sampler->ledger.indexed = true;
    }
    if (exposure * sampler->lottery.total > most_trials) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_TOO_LARGE,
                        "that would be about %.2g hadrons, and the limit is %g",
                        exposure * sampler->lottery.total, most_trials);
    }
    return VAHYDRO_OK;
}

static vhi_random branch_of(const vahydro_sampler *sampler, uint64_t purpose, uint64_t number)
{
    return vhi_random_branch(vhi_random_branch((vhi_random){sampler->seed}, purpose), number);
}

static void empty_parts(vahydro_sampler *sampler)
{
    for (int g = 0; g < VHI_GROUPS; g++) {
        sampler->parts[g].count = 0;
        sampler->parts[g].families = 0;
    }
}

vahydro_status vahydro_sampler_draw(vahydro_sampler *sampler, size_t sample)
{
    VHI_NEED(sampler);
    const double exposure = vhi_is_boost_invariant(sampler) ? 2 * sampler->rapidity : 1;
    VHI_TRY(get_ready(sampler, exposure, MOST_KEPT));
    empty_parts(sampler);
    if (!draw_all(sampler, branch_of(sampler, FOR_SAMPLES, sample), exposure, 0, NULL)) {
        empty_parts(sampler);
        return vhi_fail(&sampler->message, VAHYDRO_ERR_MEMORY, "no memory for the sample");
    }
    return VAHYDRO_OK;
}

size_t vahydro_sampler_size(const vahydro_sampler *sampler)
{
    size_t count = 0;
    for (int g = 0; sampler && g < VHI_GROUPS; g++) {
        count += sampler->parts[g].count;
    }
    return count;
}

vahydro_status vahydro_sampler_get_particles(vahydro_sampler *sampler, size_t count,
                                             vahydro_particle *particles)
{
    VHI_NEED_NAMED(sampler, count == 0 || particles, "the array of particles");
    if (count != vahydro_sampler_size(sampler)) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_DOMAIN,
                        "the sample has %zu particles, not %zu", vahydro_sampler_size(sampler),
                        count);
    }
    int families = 0;
    for (int g = 0; g < VHI_GROUPS && count > 0; g++) {
        const vhi_part *part = &sampler->parts[g];
        for (size_t i = 0; i < part->count; i++, particles++) {
            *particles = part->particles[i];
            particles->family += families;
        }
        families += part->families;
    }
    return VAHYDRO_OK;
}

/* Brings the observables, which are cleared first if `done` is 0, from `done` samples to more. */
static vahydro_status measure_more(vahydro_sampler *sampler, size_t done, size_t samples,
                                   vahydro_observables *observables)
{
    VHI_TRY(get_ready(sampler, (double)samples, MOST_COUNTED));
    if (done == 0) {
        vahydro_observables_clear(observables);
    }
    observables->boost_invariant = vhi_is_boost_invariant(sampler);
    observables->samples = samples;
    if (!draw_all(sampler, branch_of(sampler, FOR_OBSERVABLES, done), (double)(samples - done),
                  (double)done, observables->groups)) {
        vahydro_observables_clear(observables);
        return vhi_fail(&sampler->message, VAHYDRO_ERR_CALLBACK, "the caller stopped the sampling");
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_sampler_measure(vahydro_sampler *sampler, size_t samples,
                                       vahydro_observables *observables)
{
    VHI_NEED_NAMED(sampler, observables, "observables");
    VHI_TRY(vhi_require_positive(&sampler->message, "the number of samples", (double)samples));
    return measure_more(sampler, 0, samples, observables);
}

/* How many times their samples the observables need; 0 if they hold no flow. */
static double shortfall(const vahydro_observables *observables, double v2_error)
{
    double noise = 0, weight = 0;
    for (int g = 0; g < VHI_GROUPS; g++) {
        noise += observables->groups[g].noise;
        weight += observables->groups[g].all.flow.weight;
    }
    return weight > 0 ? noise / (2 * pow(weight * v2_error, 2)) : 0;
}

vahydro_status vahydro_sampler_measure_to(vahydro_sampler *sampler, double v2_error,
                                          vahydro_observables *observables)
{
    VHI_NEED_NAMED(sampler, observables, "observables");
    VHI_TRY(vhi_require_range(&sampler->message, "the error of v_2", v2_error, 1e-5, 1));
    VHI_TRY(get_ready(sampler, 1, MOST_COUNTED));
    /* A first round that is sure to fall short tells how many samples it takes. */
    const double trials = sampler->lottery.total, square = v2_error * v2_error;
    const double most = fmin(1e15, (double)(SIZE_MAX / 2));
    const double first = fmax(2000, 0.05 / square);
    double samples = trials * most > first ? ceil(first / trials) : 1;
    for (size_t done = 0; done == 0 || (samples < most && samples * trials < 4000 * first);) {
        VHI_TRY(measure_more(sampler, done, (size_t)samples, observables));
        done = (size_t)samples;
        const double factor = shortfall(observables, v2_error);
        if (factor == 0) {
            break;
        }
        if (factor <= 1) {
            return VAHYDRO_OK;
        }
        samples = ceil(samples * factor * 1.005);
    }
    return vhi_fail(&sampler->message, VAHYDRO_ADJUSTED,
                    "the surface has too few charged hadrons within the cuts to measure v_2");
}
