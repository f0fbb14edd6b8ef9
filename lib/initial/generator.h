/* The inside of vahydro_generator. */
#ifndef VHI_INITIAL_GENERATOR_H
#define VHI_INITIAL_GENERATOR_H

#include "initial/centrality.h"

enum { VHI_EVENT_FIGURES = VAHYDRO_GENERATOR_CENTRALITY + 1 };

struct vahydro_generator {
    vhi_model model;
    uint64_t seed;
    double least_impact, most_impact;
    bool has_class;
    double class_low, class_high; /* percent */
    size_t cells;
    double spacing;

    /* What follows from the model, once a draw has needed it. */
    bool is_fitted;
    vhi_ranking *ranking;

    vhi_thickness event; /* without cells until the first draw */
    double figures[VHI_EVENT_FIGURES];
    vhi_message message;
};

/* Takes over the nuclide's positions, also when it fails. */
vahydro_status vhi_generator_set_nuclide(vahydro_generator *generator, vahydro_side side,
                                         const vhi_nuclide *nuclide);

#endif
