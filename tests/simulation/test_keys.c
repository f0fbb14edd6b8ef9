/* The table of settings, its rules and its files. */
#include "settings/keys.h"
#include "simulation/scratch.h"

#define assert_value(key, value) ck_assert_str_eq(vahydro_simulation_get(s, key), value)

START_TEST(every_default_is_a_value_of_its_key)
{
    size_t count = 0;
    for (const char *key; *(key = vahydro_simulation_key(count)); count++) {
        const char *usual = vahydro_simulation_get(s, key);
        assert_ok(vahydro_simulation_set(s, key, usual));
        assert_value(key, usual);
        if (vhi_keys[count].instead_of) {
            ck_assert_ptr_nonnull(vahydro_simulation_get(s, vhi_keys[count].instead_of));
        }
    }
    ck_assert_uint_eq(count, KEYS);
}

START_TEST(the_table_agrees_with_the_headers)
{
    const char *const *formats = vhi_keys[KEY_FORMAT].choices;
    for (int i = 0; i == 0 || formats[i - 1]; i++) {
        ck_assert_str_eq(formats[i] ? formats[i] : "",
                         vahydro_format_name((vahydro_format)(i + 1)));
    }
    ck_assert_int_eq(strtol(vhi_keys[KEY_AZIMUTHS].otherwise, NULL, 10),
                     VAHYDRO_BOLTZMANN_AZIMUTHS);
    ck_assert_str_eq(vahydro_grid_quantity_name(VAHYDRO_GRID_INITIAL_ENERGY), "dE_deta_0");
    ck_assert_str_eq(vahydro_grid_quantity_name((vahydro_grid_quantity)-1), "");
}

static const char *const refused_values[][3] = {
    {"eta", "1", "try 'eta-s'"},
    {"t_freeze", "1", "try 'T-freeze'"},
    {"--hadrons", "yes", "try 'hadrons'"},
    {"centralty", "0,5", "try 'centrality'"},
    {"qqqqqq", "1", "no setting 'qqqqqq'"},
    {"T-freeze", "150", "not MeV"},
    {"tau0", "0,6", "a positive number, not '0,6'"},
    {"tau0", "nan", "a positive number"},
    {"hadrons", "maybe", "yes or no"},
    {"system", "UU", "PbPb, pPb, AuAu, XeXe or OO"},
    {"centrality", "20", "the 2 numbers LOW,HIGH"},
    {"snapshots", "2,1", "increasing"},
    {"cells", "1.5", "whole number"},
    {"step_scale", "2", "from 1e-6 to 1"},
};

START_TEST(a_wrong_key_or_value_is_named)
{
    const char *const *row = refused_values[_i];
    assert_ok(set_all(s, "tau0=0.25"));
    assert_domain(vahydro_simulation_set(s, row[0], row[1]));
    assert_cause(row[2]);
    assert_value("tau0", "0.25");
}

static const char *const contradictions[][2] = {
    {"xi0=1 pl-over-pt=0.5", "`xi0` or `pl-over-pt`, not both"},
    {"tau-eq=1 eta-s-kink=0.1,0.2,0,0", "not both"},
    {"hadrons=yes", "use `eos = qcd`"},
    {"net=yes", "`net` needs `hadrons`"},
    {"eos=qcd hadrons=yes tau-end=2", "needs a freeze-out"},
    {"eos=qcd hadrons=yes particles=smash", "needs `samples`"},
    {"eos=qcd matching=number", "`matching = number` needs a conformal medium"},
    {"eos=hotqcd compare=yes", "needs a conformal medium"},
    {"slices=9 surface-format=frzout", "two dimensions"},
    {"zeta-s=0.1", "no bulk viscosity"},
    {"eos=gas", "needs `mass`"},
    {"model=exact azimuths=30", "`azimuths`"},
    {"tau-end=0.05", "before `tau0 = 0.1`"},
    {"b=1,2,3", "one number or two"},
    {"b=3 centrality=0,5", "`b` or `centrality`, not both"},
    {"d-min=3", "glauber: "},
    {"threads=2000", "threads"},
    {"format=trento", "needs a file as the input"},
    {"events=3", "is for vahydro-evolve"},
    {"snapshots=1 snapshot-format=hdf5", "is for vahydro-evolve"},
};

START_TEST(contradictions_are_refused_before_any_work)
{
    assert_ok(set_all(s, contradictions[_i][0]));
    assert_ok(set_all(s, "output=out"));
    ck_assert_int_lt(vahydro_simulation_run(s, "glauber"), 0);
    assert_cause(contradictions[_i][1]);
    ck_assert_int_ne(access("out", F_OK), 0);
}

START_TEST(a_file_is_taken_as_people_type_it)
{
    put_file("my.txt",
             "\xef\xbb\xbf# mine\r\n\r\n  eos\t=  qcd   # why\r\n--eta-s 0.3\r\nT_freeze: 0.14\r\n"
             "centrality = 20 , 30\r\nhadrons\r\nnet = True\r\nfast = no\r\nxi0=3\r\n"
             "hadron-list = 'a #1.dat'  # quoted\r\nsystem = oo\r\noutput = a#b");
    assert_ok(set_all(s, "pl-over-pt=0.5 eta-s=0.1 config=my.txt"));
    const char *const expected[][2] = {{"eos", "qcd"},
                                       {"eta-s", "0.1"},
                                       {"T-freeze", "0.14"},
                                       {"centrality", "20 , 30"},
                                       {"hadrons", "yes"},
                                       {"net", "yes"},
                                       {"fast", "no"},
                                       {"xi0", "0"},
                                       {"hadron-list", "a #1.dat"},
                                       {"system", "OO"},
                                       {"output", "a#b"}};
    for (int i = 0; i < COUNT(expected); i++) {
        assert_value(expected[i][0], expected[i][1]);
    }
    put_file("later.txt", "norm = 3\neos = hotqcd\n");
    assert_ok(set_all(s, "config=later.txt entropy-norm=80"));
    assert_value("eos", "hotqcd");
    assert_value("norm", "15");
}

static const char *const bad_files[][2] = {
    {"b = 3\n\nwidht = 1\n", "my.txt:3: there is no setting 'widht'; try 'width'"},
    {"b = 3\nb = 4\n", "my.txt:2: b is given twice"},
    {"b = 3\nwidth = 0,5\n", "my.txt:2: `width` must be"},
    {"b = 3\nwidth =  # none\n", "my.txt:2: width has no value"},
    {"b = 3\neos = \"a\" b\n", "my.txt:2: the quotes"},
    {"b = 3\nconfig = my.txt\n", "my.txt:2: config cannot be set here"},
    {"b = 3\nmedium.eos = soup\n", "my.txt:2: "},
};

START_TEST(a_bad_file_changes_nothing)
{
    put_file("my.txt", bad_files[_i][0]);
    ck_assert_int_lt(vahydro_simulation_set(s, "config", "my.txt"), 0);
    assert_cause(bad_files[_i][1]);
    assert_value("b", "");
    ck_assert_int_eq(vahydro_simulation_set(s, "config", "absent.txt"), VAHYDRO_ERR_FILE);
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, every_default_is_a_value_of_its_key);
    tcase_add_test(tests, the_table_agrees_with_the_headers);
    tcase_add_loop_test(tests, a_wrong_key_or_value_is_named, 0, COUNT(refused_values));
    tcase_add_loop_test(tests, contradictions_are_refused_before_any_work, 0,
                        COUNT(contradictions));
    tcase_add_test(tests, a_file_is_taken_as_people_type_it);
    tcase_add_loop_test(tests, a_bad_file_changes_nothing, 0, COUNT(bad_files));
}
