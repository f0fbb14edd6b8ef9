/* test_sampler is one program, with a file for each subject. */
#ifndef TESTS_HADRONS_SAMPLER_CASES_H
#define TESTS_HADRONS_SAMPLER_CASES_H

#include "hadrons/surfaces.h"

void add_quadrature_tests(TCase *tests);
void add_observable_tests(TCase *tests);
void add_handover_tests(TCase *tests);

#endif
