/* From particles to the sums behind the observables. */
#include "hadrons/tally.h"

#include "core/constants.h"
#include "core/random.h"

#include <stdlib.h>
#include <string.h>

/* sinh(0.5) and sinh(0.8): the cuts in rapidity of yields and of flow. */
#define YIELD_CUT 0.52109530549374736
#define FLOW_CUT 0.88810598218762301

/* dE/deta is taken in a Gaussian window of space-time rapidity. A sharp one would hold too many or
 * too few of the grid's slices. */
#define ENERGY_WINDOW 0.4

vahydro_observables *vahydro_observables_create(void)
{
    return calloc(1, sizeof(vahydro_observables));
}

void vahydro_observables_free(vahydro_observables *observables)
{
    free(observables);
}

const char *vahydro_observables_message(const vahydro_observables *observables)
{
    return VHI_MESSAGE_OF(observables);
}

vahydro_status vahydro_observables_clear(vahydro_observables *observables)
{
    VHI_NEED(observables);
    memset(observables->groups, 0, sizeof observables->groups);
    observables->samples = 0;
    observables->boost_invariant = false;
    return VAHYDRO_OK;
}

size_t vahydro_observables_samples(const vahydro_observables *observables)
{
    return observables ? observables->samples : 0;
}

static inline void add_flow(vhi_flow *sum, double weight, const vhi_flow *unit)
{
    sum->weight += weight * unit->weight;
    for (int n = 0; n < VHI_HARMONICS; n++) {
        sum->real[n] += weight * unit->real[n];
        sum->imaginary[n] += weight * unit->imaginary[n];
    }
}

static inline vhi_flow unit_flow(double c, double s)
{
    const double c2 = c * c - s * s, s2 = 2 * c * s;
    return (vhi_flow){
        1, {c2, c2 * c - s2 * s, c2 * c2 - s2 * s2}, {s2, s2 * c + c2 * s, 2 * c2 * s2}};
}

static inline double quick_asinh(double x)
{
    return log(x + sqrt(1 + x * x));
}

static inline int kind_of(int id)
{
    static const int ids[VHI_KINDS] = {[VHI_PION] = 211, [VHI_KAON] = 321, [VHI_PROTON] = 2212};
    int kind = VHI_CHARGED;
    for (int k = VHI_PION; k < VHI_KINDS; k++) {
        kind += k * ((id == ids[k]) | (id == -ids[k]));
    }
    return kind;
}

/* With boost invariance, a particle's weight is the range of rapidities at which it would pass a
 * cut. That uses every particle drawn. Otherwise it is 0 or 1. */
static void add_charged(vhi_group *group, bool boost_invariant, double sign,
                        const vahydro_particle *particle, vhi_flow *family)
{
    const double *p = particle->momentum;
    const double square = p[1] * p[1] + p[2] * p[2];
    if (square < 1e-60) {
        return;
    }
    const double pt = sqrt(square), mt = sqrt(square + particle->mass * particle->mass);
    const double along = fabs(p[3]), speed = pt / mt;
    const double in_eta =
        sign * (boost_invariant ? 2 * quick_asinh(speed * YIELD_CUT) : along < pt * YIELD_CUT);
    const double in_flow =
        sign * (boost_invariant ? 2 * quick_asinh(speed * FLOW_CUT) : along < pt * FLOW_CUT);
    const int kind = kind_of(particle->id);
    const double in_y =
        sign * ((kind != VHI_CHARGED) & (boost_invariant | (along < mt * YIELD_CUT)));
    const bool flows = (pt > 0.2) & (pt < 5);
    const vhi_flow unit = unit_flow(p[1] / pt, p[2] / pt);
    group->all.count[VHI_CHARGED] += in_eta;
    group->all.count[kind] += in_y;
    group->pt[VHI_CHARGED] += in_eta * pt;
    group->pt[kind] += in_y * pt;
    add_flow(family, in_flow * flows, &unit);
    if (pt * (1 / VHI_PT_BIN) < VAHYDRO_CURVE_BINS) {
        vhi_bin *bin = &group->by_pt[(int)(pt * (1 / VHI_PT_BIN))];
        bin->count[VHI_CHARGED] += in_eta;
        bin->count[kind] += in_y;
        add_flow(&bin->flow, in_flow, &unit);
    }
    if (!boost_invariant) {
        const double eta = copysign(quick_asinh(along / pt), p[3]);
        const double place = eta / VHI_ETA_BIN + VAHYDRO_CURVE_BINS / 2.0;
        if (place >= 0 && place < VAHYDRO_CURVE_BINS) {
            vhi_bin *bin = &group->by_eta[(int)place];
            bin->count[VHI_CHARGED] += sign;
            add_flow(&bin->flow, sign * flows, &unit);
        }
    }
}

static double energy_in_window(const vahydro_particle *particle)
{
    const double t = particle->position[0], z = particle->position[3];
    if (!(fabs(z) < 0.98 * t)) {
        return 0;
    }
    const double v = z / t, eta = log((1 + v) / (1 - v)) / (2 * ENERGY_WINDOW);
    return (particle->momentum[0] - v * particle->momentum[3]) * exp(-eta * eta / 2) /
           (sqrt(2 * VHI_PI * (1 - v * v)) * ENERGY_WINDOW);
}

void vhi_tally(vhi_group *group, bool boost_invariant, double sign, size_t count,
               const vahydro_particle *particles)
{
    vhi_flow family = {0};
    for (const vahydro_particle *particle = particles; particle < particles + count; particle++) {
        group->energy +=
            sign * (boost_invariant ? particle->momentum[0] : energy_in_window(particle));
        if (particle->charge != 0) {
            add_charged(group, boost_invariant, sign, particle, &family);
        }
    }
    add_flow(&group->all.flow, 1, &family);
    group->noise += family.real[0] * family.real[0] + family.imaginary[0] * family.imaginary[0];
}

static bool is_sound(const vahydro_particle *particle)
{
    bool sound = isgreaterequal(particle->mass, 0) && particle->mass < 1e30;
    for (int mu = 0; mu < 4; mu++) {
        sound = sound && isless(fabs(particle->position[mu]), 1e30) &&
                isless(fabs(particle->momentum[mu]), 1e30);
    }
    return sound && particle->momentum[0] > 0;
}

vahydro_status vhi_require_particles(vhi_message *message, size_t count,
                                     const vahydro_particle *particles)
{
    if (count > 0 && !particles) {
        return vhi_fail(message, VAHYDRO_ERR_NULL, "the array of particles is NULL");
    }
    for (size_t i = 0; i < count; i++) {
        if (!is_sound(&particles[i])) {
            return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                            "particle %zu must be finite, with a mass >= 0 and an energy > 0", i);
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_observables_add(vahydro_observables *observables, size_t count,
                                       const vahydro_particle *particles)
{
    VHI_NEED(observables);
    if (observables->boost_invariant) {
        return vhi_fail(&observables->message, VAHYDRO_ERR_ORDER,
                        "these observables are of a boost-invariant surface: clear them first");
    }
    VHI_TRY(vhi_require_particles(&observables->message, count, particles));
    const vhi_random sample = vhi_random_branch((vhi_random){0}, observables->samples++);
    for (size_t i = 0; i < count; i++) {
        const uint64_t draw = vhi_random_branch(sample, (uint64_t)particles[i].family).state;
        vhi_tally(&observables->groups[draw % VHI_GROUPS], false, 1, 1, &particles[i]);
    }
    return VAHYDRO_OK;
}
