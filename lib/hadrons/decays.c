/* A decay into n daughters is a chain of n - 1 decays into two. Cluster k, of mass M_k, holds the
 * daughters 0 to k, and breaks into daughter k and cluster k - 1 with the momentum q_k. Phase space
 * is the product of all q_k, times that of the dM_k between the first and the last. */
#include "hadrons/decays.h"

#include <math.h>
#include <stdlib.h>

/* Steps of the cluster masses in the search for a bound on the weight. */
enum { STEPS = 16 };

typedef struct mode {
    double share_so_far; /* the ratios of this and all earlier modes of the parent */
    double free_energy;  /* the parent's mass less the daughters' */
    double bound;        /* of the product of all q_k^2 */
    double mass[VAHYDRO_MAX_DAUGHTERS];
    double threshold[VAHYDRO_MAX_DAUGHTERS]; /* the least M_k */
    int count;
    int daughter[VAHYDRO_MAX_DAUGHTERS];
} mode;

struct vhi_decays {
    int *first_mode; /* of each species; -1 for a stable one */
    mode modes[];
};

/* Of either daughter, in the parent's rest frame. */
static inline double momentum_squared(double parent, double a, double b)
{
    const double square = parent * parent;
    const double product = (square - (a + b) * (a + b)) * (square - (a - b) * (a - b));
    return product > 0 ? product / (4 * square) : 0;
}

/* q_k rises with M_k and falls with M_(k-1), so the corners of a grid of masses bound it. best[i]
 * bounds the product up to k, for M_k in step i. */
static double bound_weight(const mode *m)
{
    const double step = m->free_energy / STEPS;
    double best[STEPS];
    for (int i = 0; i < STEPS; i++) {
        best[i] = momentum_squared(m->threshold[1] + step * (i + 1), m->mass[0], m->mass[1]);
    }
    for (int k = 2; k < m->count; k++) {
        for (int i = STEPS - 1; i >= (k == m->count - 1 ? STEPS - 1 : 0); i--) {
            double largest = 0;
            for (int j = 0; j <= i; j++) {
                const double weight =
                    best[j] * momentum_squared(m->threshold[k] + step * (i + 1),
                                               m->threshold[k - 1] + step * j, m->mass[k]);
                largest = weight > largest ? weight : largest;
            }
            best[i] = largest;
        }
    }
    return best[STEPS - 1];
}

static mode make_mode(const vahydro_hadron_list *list, double parent, const vhi_channel *channel)
{
    mode m = {.count = channel->count};
    double sum = 0;
    for (int k = 0; k < m.count; k++) {
        m.daughter[k] = channel->daughter[k];
        m.mass[k] = list->species[m.daughter[k]].mass;
        m.threshold[k] = sum += m.mass[k];
    }
    m.free_energy = parent - sum;
    m.bound = m.count > 2 ? bound_weight(&m) : 0;
    return m;
}

vhi_decays *vhi_decays_create(const vahydro_hadron_list *list)
{
    vhi_decays *decays = malloc(sizeof *decays + (size_t)list->channel_count * sizeof(mode));
    int *first_mode = malloc((size_t)list->count * sizeof *first_mode);
    if (!decays || !first_mode) {
        free(decays);
        free(first_mode);
        return NULL;
    }
    decays->first_mode = first_mode;
    for (int i = 0; i < list->count; i++) {
        const vhi_species *species = &list->species[i];
        const int end = species->first_channel + species->channel_count;
        first_mode[i] = species->channel_count > 0 ? species->first_channel : -1;
        double share = 0;
        for (int c = species->first_channel; c < end; c++) {
            decays->modes[c] = make_mode(list, species->mass, &list->channels[c]);
            share += list->channels[c].ratio;
            decays->modes[c].share_so_far = c + 1 < end ? share : 1;
        }
    }
    return decays;
}

void vhi_decays_free(vhi_decays *decays)
{
    if (decays) {
        free(decays->first_mode);
        free(decays);
    }
}

/* Fills in M_k and q_k^2. */
static void draw_clusters(const mode *m, vhi_random *random, double *cluster, double *squared)
{
    const int last = m->count - 1;
    cluster[0] = m->mass[0];
    cluster[last] = m->threshold[last] + m->free_energy;
    for (;;) {
        double rising[VAHYDRO_MAX_DAUGHTERS];
        for (int k = 1; k < last; k++) {
            const double share = vhi_uniform(random);
            int place = k;
            for (; place > 1 && rising[place - 1] > share; place--) {
                rising[place] = rising[place - 1];
            }
            rising[place] = share;
        }
        for (int k = 1; k < last; k++) {
            cluster[k] = m->threshold[k] + m->free_energy * rising[k];
        }
        double weight = 1;
        for (int k = 1; k <= last; k++) {
            weight *= squared[k] = momentum_squared(cluster[k], cluster[k - 1], m->mass[k]);
        }
        const double test = last > 1 ? vhi_uniform(random) : 0;
        if (weight >= test * test * m->bound) {
            return;
        }
    }
}

/* Takes a daughter, sent in any direction, out of the four-momentum `whole`. */
static inline void break_off(double whole[4], double whole_mass, double mass, double squared,
                             vhi_random *random, double part[4])
{
    double q[4] = {sqrt(squared + mass * mass)};
    vhi_random_direction(random, sqrt(squared), q + 1);
    const double along = q[1] * whole[1] + q[2] * whole[2] + q[3] * whole[3];
    part[0] = (q[0] * whole[0] + along) / whole_mass;
    const double boost = (q[0] + part[0]) / (whole[0] + whole_mass);
    whole[0] -= part[0];
    for (int i = 1; i < 4; i++) {
        part[i] = q[i] + boost * whole[i];
        whole[i] -= part[i];
    }
}

int vhi_decay(const vhi_decays *decays, int species, const double p[4], vhi_random *random,
              vhi_product products[VAHYDRO_MAX_PRODUCTS], vhi_passing *passed)
{
    products[0] = (vhi_product){{p[0], p[1], p[2], p[3]}, species};
    int count = 1;
    for (vhi_product *parent = products; parent < products + count;) {
        if (decays->first_mode[parent->species] < 0) {
            parent++;
            continue;
        }
        if (passed && passed->is_wanted[parent->species]) {
            passed->of[passed->count++] = *parent;
        }
        const mode *m = &decays->modes[decays->first_mode[parent->species]];
        for (const double share = vhi_uniform(random); m->share_so_far < share;) {
            m++;
        }
        double cluster[VAHYDRO_MAX_DAUGHTERS], squared[VAHYDRO_MAX_DAUGHTERS];
        draw_clusters(m, random, cluster, squared);
        for (int k = m->count - 1; k > 0; k--) {
            break_off(parent->p, cluster[k], m->mass[k], squared[k], random, products[count].p);
            products[count++].species = m->daughter[k];
        }
        parent->species = m->daughter[0];
    }
    return count;
}
