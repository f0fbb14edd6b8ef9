/* Text that one writer makes for the file of another. */
#include "io/files.h"

enum { CELLS = 6, ELEMENTS = 200, ROOM = (ELEMENTS + 1) * VAHYDRO_PACK_BYTES };

static char pack[ROOM], direct[ROOM], from_packs[ROOM];
static size_t size;
static vahydro_writer *keeper, *helper;

static void make_writers(void)
{
    keeper = vahydro_writer_create();
    helper = vahydro_writer_create();
}

static void free_writers(void)
{
    vahydro_writer_free(keeper);
    vahydro_writer_free(helper);
}

static size_t load_file(char *bytes)
{
    FILE *file = fopen(path, "rb");
    ck_assert_ptr_nonnull(file);
    const size_t count = fread(bytes, 1, ROOM, file);
    fclose(file);
    return count;
}

static void set_slices(size_t first, size_t count)
{
    assert_ok(vahydro_fields_set_grid_3d(fields, 3, 2, count, 0.1, 0.7, 0.25));
    assert_ok(vahydro_fields_set_origin(fields, VAHYDRO_AXIS_ETA, 0.25 * (double)first - 1));
    assert_ok(vahydro_fields_set_tau(fields, 0.4));
    double values[3 * CELLS];
    for (size_t cell = 0; cell < CELLS * count; cell++) {
        values[cell] = 1.5 + sin((double)(CELLS * first + cell));
    }
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, CELLS * count, values));
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_UZ, CELLS * count, values));
}

static vahydro_status add_as_pack(void)
{
    assert_ok(vahydro_writer_pack_slices(helper, fields, ROOM, pack, &size));
    return vahydro_writer_add_packed_slices(keeper, size, pack);
}

START_TEST(packed_slices_give_the_same_table)
{
    set_slices(0, 3);
    assert_ok(vahydro_writer_write_fields(keeper, path, fields));
    const size_t length = load_file(direct);
    remove(path);
    assert_ok(vahydro_writer_open_table(keeper, path, 3));
    set_slices(0, 2);
    assert_ok(_i ? vahydro_writer_add_slices(keeper, fields) : add_as_pack());
    set_slices(2, 1);
    assert_ok(add_as_pack());
    assert_ok(vahydro_writer_close_table(keeper));
    ck_assert_uint_eq(load_file(from_packs), length);
    ck_assert_mem_eq(from_packs, direct, length);
}
END_TEST

/* With the longest numbers that the format can have. */
START_TEST(a_packed_surface_gives_the_same_file)
{
    static const vahydro_surface_format formats[] = {VAHYDRO_SURFACE_IS3D, VAHYDRO_SURFACE_SMASH};
    static vahydro_surface_element elements[ELEMENTS];
    for (size_t i = 0; i < ELEMENTS * sizeof *elements / sizeof(double); i++) {
        ((double *)elements)[i] = -1e-101 * (1.5 + sin((double)i));
    }
    assert_ok(vahydro_writer_open_surface_as(keeper, path, formats[_i], 3));
    assert_ok(vahydro_writer_add_surface(keeper, ELEMENTS, elements));
    assert_ok(vahydro_writer_close_surface(keeper));
    const size_t length = load_file(direct);

    assert_ok(vahydro_writer_open_surface_as(keeper, path, formats[_i], 3));
    assert_ok(vahydro_writer_add_surface(keeper, 1, elements));
    assert_ok(vahydro_writer_pack_surface(helper, formats[_i], ELEMENTS - 1, elements + 1,
                                          ROOM - VAHYDRO_PACK_BYTES, pack, &size));
    assert_ok(vahydro_writer_add_packed_surface(keeper, size, pack));
    assert_ok(vahydro_writer_pack_surface(helper, formats[_i], 0, NULL, ROOM, pack, &size));
    assert_ok(vahydro_writer_add_packed_surface(keeper, size, pack));
    assert_ok(vahydro_writer_close_surface(keeper));
    ck_assert_uint_eq(load_file(from_packs), length);
    ck_assert_mem_eq(from_packs, direct, length);
}
END_TEST

static void assert_refused(const vahydro_writer *writer, vahydro_status status, const char *cause)
{
    ck_assert_int_lt(status, VAHYDRO_OK);
    assert_mentions(vahydro_writer_message(writer), cause);
}

START_TEST(slices_that_do_not_fit_are_refused)
{
    set_slices(0, 1);
    assert_refused(keeper, add_as_pack(), "no table is open");
    assert_ok(vahydro_writer_open_table(keeper, path, 3));
    assert_refused(keeper, vahydro_writer_add_packed_slices(keeper, size - 1, pack), "whole pack");
    assert_refused(keeper, vahydro_writer_add_packed_slices(keeper, 0, pack), "whole pack");
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_BULK_OVER_E, 0.01));
    assert_ok(add_as_pack());
    assert_refused(keeper, add_as_pack(), "another eta");
    set_slices(1, 1);
    assert_refused(keeper, add_as_pack(), "without a Pi");
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_hotqcd(medium));
    assert_ok(vahydro_writer_set_medium(helper, medium));
    vahydro_medium_free(medium);
    assert_refused(keeper, add_as_pack(), "another medium");
    assert_ok(
        vahydro_writer_pack_surface(helper, VAHYDRO_SURFACE_IS3D, 0, NULL, ROOM, pack, &size));
    assert_refused(keeper, vahydro_writer_add_packed_slices(keeper, size, pack), "holds a surface");

    const size_t too_little = (CELLS + 1) * VAHYDRO_PACK_BYTES - 1;
    assert_refused(helper, vahydro_writer_pack_slices(helper, fields, too_little, pack, &size),
                   "room for 4480 bytes");
    assert_null(vahydro_writer_pack_slices(helper, fields, ROOM, NULL, &size));
    assert_null(vahydro_writer_add_packed_slices(NULL, size, pack));
}
END_TEST

START_TEST(a_surface_that_does_not_fit_is_refused)
{
    vahydro_surface_element element = {.position = {1}, .temperature = 0.15};
    assert_ok(
        vahydro_writer_pack_surface(helper, VAHYDRO_SURFACE_ISS, 1, &element, ROOM, pack, &size));
    assert_refused(keeper, vahydro_writer_add_packed_surface(keeper, size, pack), "no surface");
    assert_ok(vahydro_writer_open_surface_as(
        keeper, path, _i ? VAHYDRO_SURFACE_ISS : VAHYDRO_SURFACE_IS3D, 3 - _i));
    assert_refused(keeper, vahydro_writer_add_packed_surface(keeper, size, pack),
                   "format and dimensions");
    assert_refused(
        helper,
        vahydro_writer_pack_surface(helper, VAHYDRO_SURFACE_FRZOUT, 1, &element, ROOM, pack, &size),
        "frzout");
    element.energy = NAN;
    assert_refused(
        helper,
        vahydro_writer_pack_surface(helper, VAHYDRO_SURFACE_IS3D, 1, &element, ROOM, pack, &size),
        "not finite");
    assert_null(
        vahydro_writer_pack_surface(helper, VAHYDRO_SURFACE_IS3D, 1, NULL, ROOM, pack, &size));
    assert_null(vahydro_writer_add_packed_surface(keeper, size, NULL));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_checked_fixture(tests, make_writers, free_writers);
    tcase_add_loop_test(tests, packed_slices_give_the_same_table, 0, 2);
    tcase_add_loop_test(tests, a_packed_surface_gives_the_same_file, 0, 2);
    tcase_add_test(tests, slices_that_do_not_fit_are_refused);
    tcase_add_loop_test(tests, a_surface_that_does_not_fit_is_refused, 0, 2);
}
