#include "initial/nucleus.h"

#include "core/constants.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A nucleon that finds no room in so many tries stays where it is. */
enum { PLACINGS = 1000 };

/* The decay rates (1/fm) of Hulthen's wave function, in half the distance of the two nucleons. */
static const double slow_decay = 0.457, fast_decay = 2.35;

typedef struct place {
    double radius, cosine, angle;
    double x, y, z;
} place;

/* Those of TRENTo and, for Ne, Ru and Zr, of 3dMCGlauber. Oxygen has the three-parameter fit to its
 * charge density. */
const vhi_nuclide *vhi_nuclide_named(const char *name)
{
    static const struct {
        const char *name;
        vhi_nuclide nuclide;
    } table[] = {{"p", {.nucleons = 1}},
                 {"d", {.nucleons = 2}},
                 {"O", {16, 2.608, 0.513, .bend = -0.051}},
                 {"Ne", {20, 2.8, .skin = 0.57}},
                 {"Cu", {63, 4.2, 0.596, .beta2 = 0.162, .beta4 = -0.006}},
                 {"Ru", {96, 5.09, 0.46, .beta2 = 0.16}},
                 {"Zr", {96, 5.02, 0.52, .beta2 = 0.06, .beta3 = 0.16}},
                 {"Xe", {129, 5.36, 0.59, .beta2 = 0.162, .beta4 = -0.003}},
                 {"Au", {197, 6.38, .skin = 0.535}},
                 {"Pb", {208, 6.62, .skin = 0.546}},
                 {"U", {238, 6.81, 0.6, .beta2 = 0.28, .beta4 = 0.093}}};
    for (size_t i = 0; i < sizeof table / sizeof *table; i++) {
        if (strcmp(name, table[i].name) == 0) {
            return &table[i].nuclide;
        }
    }
    return NULL;
}

static bool is_deformed(const vhi_nuclide *nuclide)
{
    return nuclide->beta2 != 0 || nuclide->beta3 != 0 || nuclide->beta4 != 0;
}

static bool is_triaxial(const vhi_nuclide *nuclide)
{
    return nuclide->beta2 != 0 && nuclide->gamma != 0;
}

static double deformed_radius(const vhi_nuclide *nuclide, double cosine, double angle)
{
    const double square = cosine * cosine;
    double quadrupole = sqrt(5 / (16 * VHI_PI)) * (3 * square - 1);
    if (is_triaxial(nuclide)) {
        const double y22 = sqrt(15 / (16 * VHI_PI)) * (1 - square) * cos(2 * angle);
        quadrupole = cos(nuclide->gamma) * quadrupole + sin(nuclide->gamma) * y22;
    }
    const double y30 = sqrt(7 / (16 * VHI_PI)) * (5 * square - 3) * cosine;
    const double y40 = sqrt(9 / (256 * VHI_PI)) * ((35 * square - 30) * square + 3);
    return nuclide->radius *
           (1 + nuclide->beta2 * quadrupole + nuclide->beta3 * y30 + nuclide->beta4 * y40);
}

/* No harmonic is larger anywhere than Y_n0 is at the pole. */
double vhi_nuclide_extent(const vhi_nuclide *nuclide, double skins)
{
    if (nuclide->radius == 0) {
        return nuclide->nucleons == 1 ? 0 : log(100) / (2 * slow_decay);
    }
    const vhi_nuclide longest = {.radius = nuclide->radius,
                                 .beta2 = fabs(nuclide->beta2),
                                 .beta3 = fabs(nuclide->beta3),
                                 .beta4 = fabs(nuclide->beta4)};
    return deformed_radius(&longest, 1, 0) + skins * nuclide->skin;
}

static double draw_cosine(vhi_random *random)
{
    return 2 * vhi_uniform(random) - 1;
}

/* The radius, and for a deformed nuclide the polar angle, which depends on it. */
static place draw_radius(const vhi_nuclide *nuclide, double extent, vhi_random *random)
{
    while (nuclide->nucleons > 1) {
        place drawn = {.radius = extent * cbrt(vhi_uniform(random))};
        double edge = nuclide->radius;
        if (is_deformed(nuclide)) {
            drawn.cosine = draw_cosine(random);
            drawn.angle = is_triaxial(nuclide) ? 2 * VHI_PI * vhi_uniform(random) : 0;
            edge = deformed_radius(nuclide, drawn.cosine, drawn.angle);
        }
        const double relative = drawn.radius / nuclide->radius;
        if (vhi_uniform(random) * (1 + exp((drawn.radius - edge) / nuclide->skin)) <
            1 + nuclide->bend * relative * relative) {
            return drawn;
        }
    }
    return (place){0};
}

/* Moves a nucleon to another place of the same density. */
static void draw_angles(const vhi_nuclide *nuclide, vhi_random *random, place *nucleon)
{
    nucleon->cosine = !is_deformed(nuclide) ? draw_cosine(random)
                      : nuclide->beta3 == 0 ? -nucleon->cosine
                                            : nucleon->cosine;
    double angle = 2 * VHI_PI * vhi_uniform(random);
    if (is_triaxial(nuclide)) { /* one of the four mirror images */
        angle = (angle < VHI_PI ? 0 : VHI_PI) + copysign(nucleon->angle, sin(2 * angle));
    }
    const double across = nucleon->radius * sqrt(1 - nucleon->cosine * nucleon->cosine);
    nucleon->x = across * cos(angle);
    nucleon->y = across * sin(angle);
    nucleon->z = nucleon->radius * nucleon->cosine;
}

static int by_radius(const void *left, const void *right)
{
    const double a = ((const place *)left)->radius, b = ((const place *)right)->radius;
    return (a > b) - (a < b);
}

static bool touches_an_inner_one(const place *places, int i, double distance)
{
    for (int j = i - 1; j >= 0 && places[i].radius - places[j].radius < distance; j--) {
        const double dx = places[i].x - places[j].x, dy = places[i].y - places[j].y,
                     dz = places[i].z - places[j].z;
        if (dx * dx + dy * dy + dz * dz < distance * distance) {
            return true;
        }
    }
    return false;
}

/* As in TRENTo, only the angles change, from the centre outwards, so the density is kept. */
static void keep_apart(const vhi_nuclide *nuclide, double distance, vhi_random *random,
                       place *places)
{
    qsort(places, (size_t)nuclide->nucleons, sizeof *places, by_radius);
    for (int i = 1; i < nuclide->nucleons; i++) {
        for (int tries = 1; tries < PLACINGS && touches_an_inner_one(places, i, distance);
             tries++) {
            draw_angles(nuclide, random, &places[i]);
        }
    }
}

/* About the nucleus's own axis z. */
static void spin(int count, vhi_random *random, place *places)
{
    const double angle = 2 * VHI_PI * vhi_uniform(random), c = cos(angle), s = sin(angle);
    for (place *p = places; p < places + count; p++) {
        const double x = p->x;
        p->x = c * x - s * p->y;
        p->y = s * x + c * p->y;
    }
}

/* The density of r is (exp(-a r) - exp(-b r))^2. */
static void draw_deuteron(vhi_random *random, place places[2])
{
    double r, at[3];
    do {
        r = -log(vhi_uniform(random)) / (2 * slow_decay);
    } while (vhi_uniform(random) > pow(expm1((slow_decay - fast_decay) * r), 2));
    vhi_random_direction(random, r, at);
    places[0] = (place){.x = at[0], .y = at[1]};
    places[1] = (place){.x = -at[0], .y = -at[1]};
}

static void draw_configuration(const vhi_nuclide *nuclide, vhi_random *random, place *places)
{
    const size_t chosen = vhi_random_bits(random) % nuclide->configurations;
    const float *at = nuclide->positions + 3 * chosen * (size_t)nuclide->nucleons;
    for (int i = 0; i < nuclide->nucleons; i++, at += 3) {
        places[i] = (place){.x = at[0], .y = at[1], .z = at[2]};
    }
}

static void draw_density(const vhi_nuclide *nuclide, double extent, double least_distance,
                         vhi_random *random, place *places)
{
    if (nuclide->bend < 0) { /* where the density ends; tries beyond it could take seconds */
        extent = fmin(extent, nuclide->radius / sqrt(-nuclide->bend));
    }
    for (int i = 0; i < nuclide->nucleons; i++) {
        places[i] = draw_radius(nuclide, extent, random);
        draw_angles(nuclide, random, &places[i]);
    }
    if (least_distance > 0) {
        keep_apart(nuclide, least_distance, random, places);
    }
}

/* Points the axis of symmetry in any direction. */
static void turn(int count, vhi_random *random, place *places)
{
    const double cosine = draw_cosine(random), sine = sqrt(1 - cosine * cosine);
    const double angle = 2 * VHI_PI * vhi_uniform(random), c = cos(angle), s = sin(angle);
    for (place *p = places; p < places + count; p++) {
        const double tipped = cosine * p->x + sine * p->z;
        p->x = c * tipped - s * p->y;
        p->y = s * tipped + c * p->y;
    }
}

void vhi_nucleus_draw(const vhi_nuclide *nuclide, double skins, double least_distance,
                      vhi_random *random, vhi_nucleus *nucleus)
{
    const int count = nucleus->count = nuclide->nucleons;
    place places[VHI_MOST_NUCLEONS];
    if (nuclide->positions) {
        draw_configuration(nuclide, random, places);
    } else if (nuclide->radius == 0 && count == 2) {
        draw_deuteron(random, places);
    } else {
        draw_density(nuclide, vhi_nuclide_extent(nuclide, skins), least_distance, random, places);
    }
    if (nuclide->positions || is_triaxial(nuclide)) {
        spin(count, random, places);
    }
    if (nuclide->positions || is_deformed(nuclide)) {
        turn(count, random, places);
    }
    for (int i = 0; i < count; i++) {
        nucleus->nucleons[i] = (vhi_nucleon){.x = places[i].x, .y = places[i].y};
    }
}
