/* The calls on files, without a handle or without somewhere to put their result. */
#include "support/harness.h"

START_TEST(a_reader_refuses_null)
{
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = vahydro_fields_create();
    double value = 1;
    size_t rows = 0;
    assert_null(vahydro_reader_set_medium(NULL, medium));
    assert_null(vahydro_reader_read_fields(NULL, fields));
    assert_null(vahydro_reader_convert_thickness(NULL, 1, 1, &value, fields));
    assert_null(vahydro_reader_convert_thickness(reader, 1, 1, &value, NULL));
    assert_null(vahydro_reader_read_eta_s(NULL, 1, &value, &value, &rows));
    assert_null(vahydro_reader_read_eta_s(reader, 1, &value, NULL, &rows));
    assert_null(vahydro_reader_read_eta_s(reader, 1, &value, &value, NULL));
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
    vahydro_reader_free(reader);
}
END_TEST

START_TEST(a_writer_refuses_null)
{
    vahydro_writer *writer = vahydro_writer_create();
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = vahydro_fields_create();
    const vahydro_surface_element element = {0};
    assert_null(vahydro_writer_set_medium(NULL, medium));
    assert_null(vahydro_writer_set_note(NULL, "key", "value"));
    assert_null(vahydro_writer_set_note(writer, "key", NULL));
    assert_null(vahydro_writer_write_fields(writer, NULL, fields));
    assert_null(vahydro_writer_open_surface(NULL, "surface.dat"));
    assert_null(vahydro_writer_add_surface(NULL, 1, &element));
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
    vahydro_writer_free(writer);
    vahydro_writer_free(NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_reader_refuses_null);
    tcase_add_test(tests, a_writer_refuses_null);
}
