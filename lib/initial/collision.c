#include "initial/collision.h"

#include "core/constants.h"

#include <math.h>

/* TRENTo's nucleons collide up to this many widths apart. */
static const double trento_range = 6;

double vhi_model_cross_section(const vhi_model *model)
{
    return model->cross_section > 0 ? model->cross_section
           : model->by_energy > 0   ? model->by_energy
                                    : model->system.cross_section;
}

/* The constituents' places about the centre of their nucleon. */
typedef struct inside {
    float x[VHI_MOST_CONSTITUENTS], y[VHI_MOST_CONSTITUENTS];
} inside;

/* They are spread so that, once centred, they make a nucleon of the width w on average. */
static void draw_inside(const vhi_model *model, vhi_random *random, inside *drawn)
{
    const int count = model->constituents;
    const double variance =
        (model->width * model->width - model->grain * model->grain) / (1 - 1.0 / count);
    float mean_x = 0, mean_y = 0;
    for (int i = 0; i < count; i++) {
        const double size = sqrt(-2 * variance * log(vhi_uniform(random)));
        const double angle = 2 * VHI_PI * vhi_uniform(random);
        mean_x += (drawn->x[i] = (float)(size * cos(angle))) / (float)count;
        mean_y += (drawn->y[i] = (float)(size * sin(angle))) / (float)count;
    }
    for (int i = 0; i < count; i++) {
        drawn->x[i] -= mean_x;
        drawn->y[i] -= mean_y;
    }
}

/* What takes the place of exp(-t) below: its mean over the pairs of constituents. */
static double overlap(const vhi_model *model, const inside *a, const inside *b, double dx,
                      double dy)
{
    const int count = model->constituents;
    const double scale = -1 / (4 * model->grain * model->grain);
    double sum = 0;
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
            const double x = dx + a->x[i] - b->x[j], y = dy + a->y[i] - b->y[j];
            sum += exp(fmax(scale * (x * x + y * y), -100));
        }
    }
    return sum / (count * count);
}

/* TRENTo's probability that two nucleons collide, with t = (d / 2w)^2. */
static double trento_probability(double opacity, double t)
{
    return -expm1(-opacity * exp(-t));
}

/* How much of the plane has each t = -ln(overlap), in units of 4 pi w^2. */
enum { MOST_STEPS = 2048 };
typedef struct areas {
    int steps;
    double step, share[MOST_STEPS + 1];
} areas;

/* Without substructure t is even in the plane, and these are the weights of Simpson's rule. */
static void find_areas(const vhi_model *model, areas *found)
{
    const double whole = trento_range * trento_range / 4;
    if (model->constituents == 1) {
        *found = (areas){128, .step = whole / 128};
        for (int i = 0; i <= found->steps; i++) {
            found->share[i] = (i % found->steps == 0 ? 1 : 2 + 2 * (i % 2)) * found->step / 3;
        }
        return;
    }
    enum { PAIRS = 200000 }; /* which give the cross section to about 0.2% */
    *found = (areas){MOST_STEPS, .step = 0.025};
    vhi_random random = {0};
    for (int i = 0; i < PAIRS; i++) {
        inside a, b;
        draw_inside(model, &random, &a);
        draw_inside(model, &random, &b);
        const double distance = trento_range * model->width * sqrt((i + 0.5) / PAIRS);
        const double t = -log(overlap(model, &a, &b, distance, 0));
        found->share[lround(fmin(t / found->step, MOST_STEPS))] += whole / PAIRS;
    }
}

static double trento_area(const areas *plane, double opacity)
{
    double sum = 0;
    for (int i = 0; i <= plane->steps; i++) {
        sum += plane->share[i] * trento_probability(opacity, i * plane->step);
    }
    return sum;
}

bool vhi_model_fit(vhi_model *model)
{
    if (!model->is_trento) {
        return true;
    }
    areas plane;
    find_areas(model, &plane);
    const double wanted =
        vhi_model_cross_section(model) / (4 * VHI_PI * model->width * model->width);
    double low = 1e-9, high = 1e9;
    if (!(trento_area(&plane, low) < wanted && wanted < trento_area(&plane, high))) {
        return false;
    }
    while (high > low * (1 + 1e-9)) {
        model->opacity = sqrt(low * high);
        *(trento_area(&plane, model->opacity) < wanted ? &low : &high) = model->opacity;
    }
    return true;
}

double vhi_model_impact_reach(const vhi_model *model)
{
    const double skins = model->is_trento ? 3 : 8;
    const vhi_nuclide *sides = model->system.sides;
    /* In the plain model the skins leave room for the nucleons' size, unless they are thin. */
    const double room = model->is_trento ? trento_range * model->width
                                         : fmax(0, 1.6 * sqrt(vhi_model_cross_section(model)) -
                                                       skins * (sides[0].skin + sides[1].skin));
    return vhi_nuclide_extent(&sides[0], skins) + vhi_nuclide_extent(&sides[1], skins) + room;
}

double vhi_model_nucleon_reach(const vhi_model *model)
{
    return (model->is_trento ? 5 : 4) * vhi_model_grain(model);
}

void vhi_draw_pair(const vhi_model *model, vhi_random *random, vhi_nucleus pair[2])
{
    for (int side = 0; side < 2; side++) {
        vhi_nucleus_draw(&model->system.sides[side], model->is_trento ? 10 : 8, model->d_min,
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
    const double exponent = VHI_PI * squared / vhi_model_cross_section(model);
    return exponent < 10 && vhi_uniform(random) < exp(-exponent);
}

static bool wound_by_constituents(const vhi_model *model, vhi_random *random, vhi_nucleus pair[2])
{
    const double range = trento_range * model->width;
    inside own, others[VHI_MOST_NUCLEONS];
    bool any = false;
    for (int j = 0; j < pair[1].count; j++) {
        vhi_random copy = pair[1].nucleons[j].inside = (vhi_random){vhi_random_bits(random)};
        draw_inside(model, &copy, &others[j]);
    }
    for (vhi_nucleon *a = pair[0].nucleons; a < pair[0].nucleons + pair[0].count; a++) {
        vhi_random copy = a->inside = (vhi_random){vhi_random_bits(random)};
        draw_inside(model, &copy, &own);
        for (int j = 0; j < pair[1].count; j++) {
            vhi_nucleon *b = &pair[1].nucleons[j];
            const double dx = a->x - b->x, dy = a->y - b->y;
            if (dx * dx + dy * dy < range * range && !(a->wounded && b->wounded) &&
                vhi_uniform(random) <
                    -expm1(-model->opacity * overlap(model, &own, &others[j], dx, dy))) {
                any = a->wounded = b->wounded = true;
            }
        }
    }
    return any;
}

/* In the plain model an event needs a pair whose profiles overlap, and so leave energy. */
static bool wound(const vhi_model *model, vhi_random *random, vhi_nucleus pair[2])
{
    const double range = model->is_trento ? trento_range * model->width
                                          : sqrt(vhi_model_cross_section(model) * 10.001 / VHI_PI);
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

void vhi_sources_of(const vhi_model *model, const vhi_nucleon *nucleon, vhi_source *sources)
{
    sources[0] = (vhi_source){nucleon->x, nucleon->y, nucleon->weight};
    if (model->constituents > 1) {
        vhi_random random = nucleon->inside;
        inside places;
        draw_inside(model, &random, &places);
        for (int i = 0; i < model->constituents; i++) {
            sources[i] =
                (vhi_source){nucleon->x + places.x[i], nucleon->y + places.y[i],
                             draw_gamma(model->k, &random) / model->k / model->constituents};
        }
    }
}

bool vhi_collide(const vhi_model *model, double impact, vhi_random *random, vhi_nucleus pair[2])
{
    const double first = -model->system.first_share * impact, centres[2] = {first, first + impact};
    for (int side = 0; side < 2; side++) {
        for (int i = 0; i < pair[side].count; i++) {
            pair[side].nucleons[i].x += centres[side];
        }
    }
    if (!(model->constituents > 1 ? wound_by_constituents : wound)(model, random, pair)) {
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
