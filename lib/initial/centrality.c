#include "initial/centrality.h"

#include <math.h>
#include <stdlib.h>

/* mult mostly follows b, so evenly spread values of b^2 give the ranks with a fraction of the
 * events that random ones would need. Each pair of nuclei serves for several b that lie far apart.
 */
enum { PAIRS = 500, USES = 8, TRIES = PAIRS * USES };

struct vhi_ranking {
    vhi_thickness grid;
    int count;
    double mult[TRIES]; /* falling */
};

static int falling(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a < b) - (a > b);
}

static void sample(const vhi_model *model, vhi_ranking *ranking)
{
    vhi_random random = {0};
    for (int i = 0; i < PAIRS; i++) {
        vhi_nucleus drawn[2];
        vhi_draw_pair(model, &random, drawn);
        for (int use = 0; use < USES; use++) {
            const double share = (use * PAIRS + i + 0.5) / TRIES;
            vhi_nucleus pair[2] = {drawn[0], drawn[1]};
            if (vhi_collide(model, vhi_model_impact_reach(model) * sqrt(share), &random, pair)) {
                ranking->mult[ranking->count++] = vhi_thickness_fill(model, pair, &ranking->grid);
            }
        }
    }
    qsort(ranking->mult, (size_t)ranking->count, sizeof *ranking->mult, falling);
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
        vhi_thickness_allocate(model, 0, 1.5 * model->width, &made->grid, message);
    if (status == VAHYDRO_OK) {
        sample(model, made);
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
        free(ranking);
    }
}

double vhi_centrality(vhi_ranking *ranking, const vhi_model *model, const vhi_nucleus pair[2])
{
    const double mult = vhi_thickness_fill(model, pair, &ranking->grid), *sorted = ranking->mult;
    int larger = 0;
    while (larger < ranking->count && sorted[larger] > mult) {
        larger++;
    }
    /* The sample's values part all events into count + 1 shares that are equal on average. */
    double within = 0.5;
    if (larger > 0 && larger < ranking->count) {
        within = (sorted[larger - 1] - mult) / (sorted[larger - 1] - sorted[larger]);
    }
    return 100 * (larger + within) / (ranking->count + 1);
}
