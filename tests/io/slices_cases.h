/* What the two parts of test_slices share. */
#ifndef TESTS_IO_SLICES_CASES_H
#define TESTS_IO_SLICES_CASES_H

#include "io/files.h"

void add_table_tests(TCase *tests);

static const double tau = 0.4;

static inline vahydro_medium *use_qcd(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_hotqcd(medium));
    assert_ok(vahydro_reader_set_medium(reader, medium));
    return medium;
}

static inline double pressure_over_energy(const vahydro_medium *medium, double e)
{
    return vahydro_medium_pressure(medium, e) / e;
}

static inline void assert_axis(size_t slices, double origin, double spacing)
{
    ck_assert_uint_eq(vahydro_fields_size(fields, VAHYDRO_AXIS_ETA), slices);
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_ETA), origin);
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_ETA), spacing);
}

#endif
