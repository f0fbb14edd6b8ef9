/* The parts of test_boltzmann. */
#ifndef TESTS_BOLTZMANN_SUITES_H
#define TESTS_BOLTZMANN_SUITES_H

#include "boltzmann/cases.h"
#include "support/harness.h"

void add_accuracy_tests(TCase *tests);
void add_conservation_tests(TCase *tests);

/* Few directions, for what does not depend on their number. */
static const resolution coarse = {.cells = 20, .azimuths = 12, .rays = 5, .step_scale = 1};

static inline vahydro_fields *uniform_fields(double tau, double energy, double pl_over_e)
{
    vahydro_fields *fields = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid(fields, 2, 1, 10, 10));
    assert_ok(vahydro_fields_set_tau(fields, tau));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, energy));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E, pl_over_e));
    return fields;
}

static inline vahydro_fields *lumpy_fields(size_t cells, double box)
{
    return sample_fields(cells, cells, box / (double)cells, box / (double)cells, 0.6, lumps, NULL);
}

#endif
