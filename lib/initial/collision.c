#include "initial/collision.h"

#include "core/constants.h"

#include <math.h>

/* Those of TRENTo, and for oxygen the charge density's three-parameter fit. */
static const vhi_nuclide proton = {.nucleons = 1};
static const vhi_nuclide lead = {.nucleons = 208, .radius = 6.62, .skin = 0.546};
static const vhi_nuclide gold = {.nucleons = 197, .radius = 6.38, .skin = 0.535};
static const vhi_nuclide xenon = {
    .nucleons = 129, .radius = 5.36, .skin = 0.59, .beta2 = 0.162, .beta4 = -0.003};
static const vhi_nuclide oxygen = {.nucleons = 16, .radius = 2.608, .skin = 0.513, .bend = -0.051};

/* TRENTo's nucleons collide up to this many widths apart. */
static const double trento_range = 6;

const vhi_system *vhi_system_of(vahydro_system system)
{
    static const vhi_system systems[VHI_SYSTEMS] = {
        [VAHYDRO_SYSTEM_PB_PB] = {{&lead, &lead}, 6.4, 13.5, 2.5},
        [VAHYDRO_SYSTEM_P_PB] = {{&proton, &lead}, 7.0, 4.5, 5},
        [VAHYDRO_SYSTEM_AU_AU] = {{&gold, &gold}, 4.2, 13.5, 2.5},
        [VAHYDRO_SYSTEM_XE_XE] = {{&xenon, &xenon}, 6.8, 12.5, 2.5},
        [VAHYDRO_SYSTEM_O_O] = {{&oxygen, &oxygen}, 6.8, 7.5, 4},
    };
    return &systems[system];
}

double vhi_model_cross_section(const vhi_model *model)
{
    return model->cross_section > 0 ? model->cross_section : model->system->cross_section;
}

/* TRENTo's probability that two nucleons collide, with t = (d / 2w)^2. */
static double trento_probability(double opacity, double t)
{
    return -expm1(-opacity * exp(-t));
}

/* Its integral over t, which is the cross section over 4 pi w^2, by Simpson's rule. */
static double trento_area(double opacity)
{
    enum { STEPS = 128 };
    const double step = trento_range * trento_range / 4 / STEPS;
    double sum = 0;
    for (int i = 0; i <= STEPS; i++) {
        sum += (i % STEPS == 0 ? 1 : 2 + 2 * (i % 2)) * trento_probability(opacity, i * step);
    }
    return sum * step / 3;
}

bool vhi_model_fit(vhi_model *model)
{
    if (!model->is_trento) {
        return true;
    }
    const double scale = 4 * VHI_PI * model->width * model->width;
    const double wanted = vhi_model_cross_section(model);
    double low = 1e-9, high = 1e9;
    if (!(scale * trento_area(low) < wanted && wanted < scale * trento_area(high))) {
        return false;
    }
    while (high > low * (1 + 1e-9)) {
        model->opacity = sqrt(low * high);
        *(scale * trento_area(model->opacity) < wanted ? &low : &high) = model->opacity;
    }
    return true;
}

double vhi_model_impact_reach(const vhi_model *model)
{
    const double skins = model->is_trento ? 3 : 8;
    return vhi_nuclide_extent(model->system->sides[0], skins) +
           vhi_nuclide_extent(model->system->sides[1], skins) +
           (model->is_trento ? trento_range * model->width : 0);
}

double vhi_model_nucleon_reach(const vhi_model *model)
{
    return (model->is_trento ? 5 : 4) * model->width;
}

void vhi_draw_pair(const vhi_model *model, vhi_random *random, vhi_nucleus pair[2])
{
    for (int side = 0; side < 2; side++) {
        vhi_nucleus_draw(model->system->sides[side], model->is_trento ? 10 : 8, model->d_min,
                         random, &pair[side]);
    }
}

/* Whether two nucleons collide. The plain model's probability is exp(-pi d^2 / sigma). */
static bool do_collide(const vhi_model *model, double squared, bool both_wounded,
                       vhi_random *random)
{
    if (model->is_trento) {
        if (both_wounded) {
            return false;
        }
        /* Most pairs fail a cheaper test, as the probability is below opacity / exp(t). */
        const double t = squared / (4 * model->width * model->width), chance = vhi_uniform(random);
        const double below_exp = 1 + t * (1 + t * (0.5 + t * (1.0 / 6 + t * (1.0 / 24))));
        return chance * below_exp < model->opacity &&
               chance < trento_probability(model->opacity, t);
    }
    const double exponent = VHI_PI * squared / model->system->cross_section;
    return exponent < 10 && vhi_uniform(random) < exp(-exponent);
}

/* In the plain model an event needs a pair whose profiles overlap, and so leave energy. */
static bool wound(const vhi_model *model, vhi_random *random, vhi_nucleus pair[2])
{
    const double range = model->is_trento ? trento_range * model->width
                                          : sqrt(model->system->cross_section * 10.001 / VHI_PI);
    vhi_nucleon *const targets = pair[1].nucleons, *const end = targets + pair[1].count;
    double nearest = INFINITY;
    for (const vhi_nucleon *b = targets; b < end; b++) {
        nearest = b->x < nearest ? b->x : nearest;
    }
    bool any = false;
    for (vhi_nucleon *a = pair[0].nucleons; a < pair[0].nucleons + pair[0].count; a++) {
        for (vhi_nucleon *b = a->x + range < nearest ? end : targets; b < end; b++) {
            const double dx = a->x - b->x, dy = a->y - b->y, squared = dx * dx + dy * dy;
            if (squared < range * range &&
                do_collide(model, squared, a->wounded && b->wounded, random)) {
                a->wounded = b->wounded = true;
                any = any || model->is_trento || hypot(dx, dy) < vhi_model_nucleon_reach(model);
            }
        }
    }
    return any;
}

/* The gamma distribution of shape k and mean k, by Marsaglia and Tsang's method. */
static double draw_gamma(double k, vhi_random *random)
{
    if (k == 1) {
        return -log(vhi_uniform(random));
    }
    const double shrink = k < 1 ? pow(vhi_uniform(random), 1 / k) : 1;
    const double d = (k < 1 ? k + 1 : k) - 1.0 / 3;
    for (;;) {
        const double size = sqrt(-2 * log(vhi_uniform(random)));
        const double normal = size * cos(2 * VHI_PI * vhi_uniform(random));
        const double root = 1 + normal / sqrt(9 * d), v = root * root * root;
        if (v > 0 && log(vhi_uniform(random)) < normal * normal / 2 + d * (1 - v + log(v))) {
            return shrink * d * v;
        }
    }
}

bool vhi_collide(const vhi_model *model, double impact, vhi_random *random, vhi_nucleus pair[2])
{
    const double first = pair[0].count == 1 ? 0 : -impact / 2, centres[2] = {first, first + impact};
    for (int side = 0; side < 2; side++) {
        for (int i = 0; i < pair[side].count; i++) {
            pair[side].nucleons[i].x += centres[side];
        }
    }
    if (!wound(model, random, pair)) {
        return false;
    }
    for (int side = 0; side < 2; side++) {
        for (vhi_nucleon *n = pair[side].nucleons; n < pair[side].nucleons + pair[side].count;
             n++) {
            n->weight = n->wounded ? draw_gamma(model->k, random) / model->k : 0;
        }
    }
    return true;
}
