#include "initial/nucleus.h"

#include "core/constants.h"

#include <math.h>
#include <stdlib.h>

/* A nucleon that finds no room in so many tries stays where it is. */
enum { PLACINGS = 1000 };

typedef struct place {
    double radius, cosine;
    double x, y, z;
} place;

static bool is_deformed(const vhi_nuclide *nuclide)
{
    return nuclide->beta2 != 0 || nuclide->beta4 != 0;
}

static double deformed_radius(const vhi_nuclide *nuclide, double beta2, double beta4, double cosine)
{
    const double square = cosine * cosine;
    const double y20 = sqrt(5 / (16 * VHI_PI)) * (3 * square - 1);
    const double y40 = sqrt(9 / (256 * VHI_PI)) * ((35 * square - 30) * square + 3);
    return nuclide->radius * (1 + beta2 * y20 + beta4 * y40);
}

double vhi_nuclide_extent(const vhi_nuclide *nuclide, double skins)
{
    return deformed_radius(nuclide, fabs(nuclide->beta2), fabs(nuclide->beta4), 1) +
           skins * nuclide->skin;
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
            edge = deformed_radius(nuclide, nuclide->beta2, nuclide->beta4, drawn.cosine);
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
    nucleon->cosine = is_deformed(nuclide) ? -nucleon->cosine : draw_cosine(random);
    const double angle = 2 * VHI_PI * vhi_uniform(random);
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
    const double extent = vhi_nuclide_extent(nuclide, skins);
    const int count = nucleus->count = nuclide->nucleons;
    place places[VHI_MOST_NUCLEONS];
    for (int i = 0; i < count; i++) {
        places[i] = draw_radius(nuclide, extent, random);
        draw_angles(nuclide, random, &places[i]);
    }
    if (least_distance > 0) {
        keep_apart(nuclide, least_distance, random, places);
    }
    if (is_deformed(nuclide)) {
        turn(count, random, places);
    }
    for (int i = 0; i < count; i++) {
        nucleus->nucleons[i] = (vhi_nucleon){.x = places[i].x, .y = places[i].y};
    }
}
