#include "initial/centrality.h"

#include <math.h>
#include <stdlib.h>

/* mult mostly follows b, so evenly spread values of b^2 give the ranks with a fraction of the
 * events that random ones would need. Each pair of nuclei serves for several b that lie far apart.
 */
enum { PAIRS = 500, USES = 8, TRIES = PAIRS * USES };

/* The finer ranks have so many times as many tries in each ring of b. */
enum { FINER = 25 };

typedef struct ranked {
    double mult, impact;
} ranked;

struct vhi_ranking {
    vhi_thickness grid;
    int count, top_count;
    double top_impact;
    ranked *top, all[TRIES]; /* by falling mult */
};

static int falling(const void *left, const void *right)
{
    const double a = ((const ranked *)left)->mult, b = ((const ranked *)right)->mult;
    return (a < b) - (a > b);
}

/* Returns the number of events that so many pairs of nuclei make, up to this impact parameter. */
static int sample(const vhi_model *model, const vhi_thickness *grid, int pairs, double reach,
                  vhi_random random, ranked *events)
{
    int count = 0;
    for (int i = 0; i < pairs; i++) {
        vhi_nucleus drawn[2];
        vhi_draw_pair(model, &random, drawn);
        for (int use = 0; use < USES; use++) {
            const double impact = reach * sqrt((use * pairs + i + 0.5) / (USES * pairs));
            vhi_nucleus pair[2] = {drawn[0], drawn[1]};
            if (vhi_collide(model, impact, &random, pair)) {
                events[count++] = (ranked){vhi_thickness_fill(model, pair, grid), impact};
            }
        }
    }
    qsort(events, (size_t)count, sizeof *events, falling);
    return count;
}

/* The largest b among twice as many events is a safe bound. */
vahydro_status vhi_ranking_refine(vhi_ranking *ranking, const vhi_model *model,
                                  vhi_message *message)
{
    if (ranking->top) {
        return VAHYDRO_OK;
    }
    double largest = 0;
    for (int i = 0; i <= 2 * VHI_TOP_PERCENT * ranking->count / 100; i++) {
        largest = fmax(largest, ranking->all[i].impact);
    }
    const double reach = vhi_model_impact_reach(model);
    const int pairs = (int)ceil(FINER * PAIRS * pow(largest / reach, 2));
    if (!(ranking->top = malloc((size_t)pairs * USES * sizeof *ranking->top))) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for the centrality classes");
    }
    ranking->top_impact = reach * sqrt((double)pairs / (FINER * PAIRS));
    ranking->top_count =
        sample(model, &ranking->grid, pairs, ranking->top_impact, (vhi_random){1}, ranking->top);
    return VAHYDRO_OK;
}

double vhi_ranking_top_impact(const vhi_ranking *ranking)
{
    return ranking->top_impact;
}

vahydro_status vhi_ranking_create(const vhi_model *model, vhi_ranking **ranking,
                                  vhi_message *message)
{
    vhi_ranking *made = calloc(1, sizeof *made);
    if (!made) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for the centrality classes");
    }
    /* Cells of 1.5 widths sum a Gaussian to 1e-3. */
    vahydro_status status =
        vhi_thickness_allocate(model, 0, 1.5 * vhi_model_grain(model), &made->grid, message);
    if (status == VAHYDRO_OK) {
        made->count = sample(model, &made->grid, PAIRS, vhi_model_impact_reach(model),
                             (vhi_random){0}, made->all);
        if (made->count >= TRIES / 40) {
            *ranking = made;
            return VAHYDRO_OK;
        }
        status = vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED,
                          "only %d of %d tries collide, too few for centrality classes",
                          made->count, TRIES);
    }
    vhi_ranking_free(made);
    return status;
}

void vhi_ranking_free(vhi_ranking *ranking)
{
    if (ranking) {
        free(ranking->grid.reduced);
        free(ranking->top);
        free(ranking);
    }
}

double vhi_centrality(vhi_ranking *ranking, const vhi_model *model, const vhi_nucleus pair[2],
                      bool finely)
{
    const double mult = vhi_thickness_fill(model, pair, &ranking->grid);
    const ranked *sorted = finely ? ranking->top : ranking->all;
    const int count = finely ? ranking->top_count : ranking->count;
    int larger = 0;
    while (larger < count && sorted[larger].mult > mult) {
        larger++;
    }
    /* The sample's values part all events into count + 1 shares that are equal on average. */
    double within = 0.5;
    if (larger > 0 && larger < count) {
        within = (sorted[larger - 1].mult - mult) / (sorted[larger - 1].mult - sorted[larger].mult);
    }
    return 100 * (larger + within) / ((finely ? FINER : 1) * ranking->count + 1);
}
