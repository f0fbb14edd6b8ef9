/* Which format a file is in, what its time and energy are, and what the reader says of it. */
#include "io/files.h"

#include <errno.h>

#define HBARC 0.1973269804
#define HEADER "# dummy 1 etamax= 1 xmax= 2 ymax= 1 deta= 0 dx= 0.5 dy= 0.5\n"

/* tau times the integral of T^{tau tau}, for a traceless stress. */
static double energy_per_rapidity(void)
{
    double sum = 0;
    for (size_t cell = 0; cell < vahydro_fields_cells(fields); cell++) {
        const double ux = value(VAHYDRO_FIELD_UX, cell), uy = value(VAHYDRO_FIELD_UY, cell);
        const double p_trans = (1 - value(VAHYDRO_FIELD_PL_OVER_E, cell)) / 2;
        sum += value(VAHYDRO_FIELD_ENERGY, cell) *
               (1 + (1 + p_trans) * (ux * ux + uy * uy) +
                value(VAHYDRO_FIELD_PIXX_OVER_E, cell) * (ux * ux - uy * uy) +
                2 * value(VAHYDRO_FIELD_PIXY_OVER_E, cell) * ux * uy);
    }
    return sum * vahydro_fields_tau(fields) * vahydro_fields_spacing(fields, VAHYDRO_AXIS_X) *
           vahydro_fields_spacing(fields, VAHYDRO_AXIS_Y);
}

/* The samples with positions hold e = 3 + 2 i + j on 4 x 3 cells of 0.5 fm, which sums to 84. */
static const struct {
    const char *name, *format;
    double tau0, scale, tau, energy, pl;
    const char *description;
} samples[] = {
    {"kompost_tau_in_fm.dat", "", 0, 1, 0.8, 16.8, 0.2, "tau = 0.8 fm, from the file"},
    {"ipglasma_no_time.dat", "", 0.6, 1, 0.6, 12.6, 0.2, "tau = 0.6 fm, as given"},
    {"ipglasma_scale.dat", "ipglasma", 0, 0.25, 0.4, 2.1, 0.2, "scaled by 0.25"},
    {"ipglasma_tmunu.dat", "", 0.4, 1, 0.4, 8.4, 0.2, "read as tmunu"},
    {"music_11col.dat", "", 0.4, 1, 0.4, 8.4, 1.0 / 3, "11 columns"},
    {"supermc_4col.dat", "block-energy", 0.6, 1, 0.6, 12.6, 1.0 / 3, "energy density in GeV/fm^3"},
    {"supermc_4col.dat", "block-energy", 0, 2, 0.1, 4.2, 1.0 / 3, "tau = 0.1 fm, by default"},
    {"music_gubser_12col.dat", "music-gubser", 1, 1, 1, 21 * HBARC, 1.0 / 3, "fm^-4"},
};

START_TEST(samples_have_their_time_and_energy)
{
    assert_ok(vahydro_reader_set_default_tau(reader, 0.1));
    use_format(samples[_i].format);
    assert_ok(vahydro_reader_set_scale(reader, samples[_i].scale));
    assert_ok(samples[_i].tau0 > 0 ? vahydro_reader_set_tau(reader, samples[_i].tau0) : VAHYDRO_OK);
    assert_ok(read_sample(samples[_i].name));
    ck_assert_double_eq(vahydro_fields_tau(fields), samples[_i].tau);
    assert_close(energy_per_rapidity(), samples[_i].energy, 1e-14);
    assert_close(value(VAHYDRO_FIELD_PL_OVER_E, 5), samples[_i].pl, 1e-6);
    assert_close(value(VAHYDRO_FIELD_ENERGY, 1) / value(VAHYDRO_FIELD_ENERGY, 4), 1.25, 1e-14);
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_X), -1);
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_Y), -0.5);
    ck_assert_int_eq(vahydro_reader_took(reader, VAHYDRO_READER_DEFAULT_TAU),
                     samples[_i].tau == 0.1);
    ck_assert_int_eq(vahydro_reader_took(reader, VAHYDRO_READER_NORM), 0);
    assert_describes(samples[_i].description);
}
END_TEST

START_TEST(the_time_of_a_foreign_flow_is_never_guessed)
{
    const char *const names[] = {"ipglasma_no_time.dat", "ipglasma_tmunu.dat", "music_11col.dat",
                                 "music_gubser_12col.dat"};
    assert_ok(vahydro_reader_set_default_tau(reader, 0.1));
    for (int i = 0; i < COUNT(names); i++) {
        use_format(i == 3 ? "music-gubser" : "");
        assert_order(read_sample(names[i]));
        assert_says("`tau0`");
        ck_assert_str_eq(vahydro_reader_description(reader), "");
    }
    use_format("");
    assert_ok(vahydro_reader_set_tau(reader, 0.1));
    ck_assert_int_eq(read_sample("kompost_tau_in_fm.dat"), VAHYDRO_ERR_FORMAT);
    assert_says("the file is at tau = 0.8 fm");
}
END_TEST

START_TEST(a_bare_matrix_is_trentos_unless_it_is_named)
{
    assert_ok(vahydro_reader_set_tau(reader, 0.6));
    assert_ok(read_sample("trento_normalised.dat"));
    assert_describes("norm = 15 GeV");
    assert_ok(vahydro_reader_set_spacing(reader, 0.5));
    assert_ok(read_sample("supermc_ed_block.dat"));
    assert_close(energy_per_rapidity(), 60, 1e-14);
    assert_describes("read as trento");
    assert_describes("`format");
    assert_describes("rows are y");
    ck_assert(vahydro_reader_took(reader, VAHYDRO_READER_NORM) &&
              vahydro_reader_took(reader, VAHYDRO_READER_ANISOTROPY));

    use_format("block-energy");
    assert_ok(read_sample("supermc_ed_block.dat"));
    ck_assert_int_eq(vahydro_reader_format(reader), VAHYDRO_FORMAT_BLOCK_ENERGY);
    assert_close(energy_per_rapidity(), 2.4, 1e-14);
    ck_assert(value(VAHYDRO_FIELD_ENERGY, 11) == 4 && value(VAHYDRO_FIELD_ENERGY, 7) == 0);
    assert_describes("rows are x");
}
END_TEST

/* For 47.5 massless degrees of freedom, s = 4 e / (3 T). */
START_TEST(a_start_may_be_an_entropy_density)
{
    const double t = 0.3, pi = acos(-1), e = pi * pi / 30 * 47.5 * pow(t, 4) / pow(HBARC, 3);
    const char *const formats[] = {"block-entropy", "block-entropy", "", ""};
    const char *const texts[] = {"%.17g 0\n0 0\n", "# <npart>= 2 xmax= 1 ymax= 1\n0 0 0 %.17g\n",
                                 "x y s[1/fm^3]\n0 0 %.17g\n", "%.17g\n"};
    char text[100];
    snprintf(text, sizeof text, texts[_i], 4 * e / (3 * t));
    use_format(formats[_i]);
    assert_ok(vahydro_reader_set_tau(reader, 0.5));
    assert_ok(vahydro_reader_set_entropy_norm(reader, 0.5));
    assert_ok(vahydro_reader_set_spacing(reader, 1));
    assert_ok(vahydro_reader_set_scale(reader, 2));
    assert_ok(vahydro_reader_set_pl_over_pt(reader, 0.5));
    assert_ok(read_text(text));
    assert_close(value(VAHYDRO_FIELD_ENERGY, 0), 2 * e, 1e-13);
    assert_close(value(VAHYDRO_FIELD_PL_OVER_E, 0), 0.2, 1e-15);
    assert_describes("P_L/P_T = 0.5");
}
END_TEST

/* The fast cell had T^{tau tau} = 0.12 GeV/fm^3. At the limiter's bound its pressure along the flow
 * is e/15, which gives 0.01 (901 + 900/15) = 9.61. The other cells hold 81. */
START_TEST(the_change_in_energy_is_the_one_that_a_run_sees)
{
    assert_adjusted(read_sample("ipglasma_fast_cell.dat"));
    assert_says("dE/deta changed by +11.7%");
}
END_TEST

START_TEST(a_tensor_without_a_rest_frame_is_put_at_rest)
{
    assert_ok(vahydro_reader_set_tau(reader, 0.4));
    assert_adjusted(read_text(HEADER "0 0 9 3 3 3 0 0 0 0 0 0\n1 0 1 0.3 0.3 0.4 -2 0 0 0 0 0\n"));
    assert_says("no rest frame, 10% of the energy");
    ck_assert(value(VAHYDRO_FIELD_ENERGY, 1) == 1 && value(VAHYDRO_FIELD_UX, 1) == 0);
    assert_adjusted(
        read_text("```\n" HEADER "0 0 9 3 3 3 0 0 0 0 0 0\n1 0 -1 0 0 0 0 0 0 0 0 0\n```\n"));
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 1), 0);
}
END_TEST

static const struct {
    const char *format;
    refusal refused;
} refusals[] = {
    {"",
     {"# <npart>= 2 xmax= 1 ymax= 1\n0 0 0 1\n", 1, "`format = block-energy` or block-entropy"}},
    {"", {"0 -1 -1 1\n", 1, "`format = block-energy`"}},
    {"", {"-1 -1 3 0 0 0 0 0 0 0 0 0\n", 1, "`format = music-gubser`"}},
    {"", {"0 -1 -1 3 1 0 0 0 0 0 0\n", 1, "`format = ipglasma`"}},
    {"", {"# mult = 1\n1 1\n1 1\n1 1\n1 1\n", 4, "`format = trento3d`"}},
    {"", {"# mult = 1\n1 -1\n", 2, "thickness -1 in column 2 is negative"}},
    {"", {"# grid-step = 0.3\n# mult = 1\n1\n", 2, "mult implies dx = 1 fm"}},
    {"", {"# grid-nsteps = 3\n# mult = 1\n1\n", 1, "but the rows have 1"}},
    {"", {"# tau_in_fm soon etamax= 1 xmax= 1\n0\n", 1, "not 'soon'"}},
    {"", {"# tau_in_fm 0.4 etamax= 1 xmax= 1 tau= 0.5\n0\n", 1, "stated as both"}},
    {"", {"about 0,0,1\n0,0,0\n0,0,0\n", 1, "lacks a row"}},
    {"", {HEADER "0 0 1 0 0 0 2 0 0 0 0 0\n1 0 0 0 0 0 0 0 0 0 0 0\n", 3, "no rest frame in 100%"}},
    {"", {HEADER "0 0 0 1 2 0 0 0 0 0 0\n", 2, "columns 6 to 7"}},
    {"", {HEADER "-1 0 3 1 1 1 0 0 0 0 0 0\n", 2, "not the index"}},
    {"", {"\x1f\x8b\x08\n", 1, "gzip"}},
    {"", {"\x89HDF\r\n", 1, "HDF5"}},
    {"tmunu", {"0 0 3 1 1 1 0 0 0 0 0 0\n", 1, "`dx`"}},
    {"tmunu", {"0 0 3\n", 1, "12 columns of IP-Glasma's"}},
    {"music-gubser", {"0 0 3\n", 1, "expected 12 columns"}},
    {"block-energy", {"1 2\n3 4\n", 1, "`dx`"}},
    {"block-entropy", {"# xmax= 1\n0 0 0 -1\n", 2, "entropy density -1 is negative"}},
    {"trento3d", {"# mult = 1\n1 1 1\n", 1, "`deta`"}},
    {"trento3d", {"# grid-max-eta = 1\n1 1\n1 1\n", 3, "2 rows do not make a square"}},
    {"trento3d", {"# mult = 1, grid-max-eta = 1\n1 1\n", 1, "only with a slice at eta = 0"}},
    {"table", {"1 2\n3 4\n", 1, "no column is named x"}},
};

START_TEST(a_refusal_names_the_true_cause)
{
    assert_ok(vahydro_reader_set_tau(reader, 0.4));
    use_format(refusals[_i].format);
    assert_blames(read_text(refusals[_i].refused.text), &refusals[_i].refused);
}
END_TEST

static int next_event(void)
{
    int found = -1;
    assert_ok(vahydro_reader_next_event(reader, &found));
    return found;
}

#define EVENT(n, rows)                                                                             \
    "# event " #n "\n# b     = " #n ".5\n# npart = 3" #n "\n# mult  = 0.16\n# e2    = 0.1" #n      \
    "\n# grid-step = 0.2\n# grid-nsteps = 2\n# grid-max = 0.2\n" rows

START_TEST(a_file_may_hold_many_events)
{
    static const char text[] = EVENT(0, "4 0\n# a remark\n0 0\n") EVENT(1, "never\nparsed 1\n")
        EVENT(2, "1 1\n") EVENT(3, "1 oops\n1 1\n") "\n" EVENT(4, "0 1\n3 0");
    assert_ok(vahydro_reader_set_tau(reader, 15));
    assert_adjusted(read_text(text));
    assert_says("only the first");
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 0), 4);

    assert_ok(vahydro_reader_open(reader, path));
    for (int event = 0; event < 5; event++) {
        ck_assert(next_event());
        ck_assert_double_eq(vahydro_reader_number(reader, "event"), event);
        ck_assert_double_eq(vahydro_reader_number(reader, "b"), event + 0.5);
        ck_assert_double_eq(vahydro_reader_number(reader, "npart"), 30 + event);
        if (event != 1) {
            ck_assert_int_eq(vahydro_reader_read_fields(reader, fields),
                             event % 4 ? VAHYDRO_ERR_FORMAT : VAHYDRO_OK);
            assert_order(vahydro_reader_read_fields(reader, fields));
        }
    }
    ck_assert(value(VAHYDRO_FIELD_ENERGY, 1) == 1 && value(VAHYDRO_FIELD_ENERGY, 2) == 3);
    ck_assert_double_nan(vahydro_reader_number(reader, "seed"));
    ck_assert(!next_event());
    int found = 1;
    assert_order(vahydro_reader_next_event(reader, &found));

    put_bytes(text, sizeof text - sizeof "0 1\n3 0");
    assert_ok(vahydro_reader_open(reader, path));
    ck_assert(next_event() && next_event() && next_event() && next_event());
    ck_assert_int_eq(vahydro_reader_next_event(reader, &found), VAHYDRO_ERR_FORMAT);
    assert_says("cut short");
}
END_TEST

START_TEST(every_kind_of_file_may_be_appended_to)
{
    const char *const formats[] = {"block-energy", "block-energy", ""};
    const char *const texts[] = {
        "1 0\n0 0\n\n2 0\n0 0\n3 0\n0 0\n",
        "# <npart>= 1 xmax= 1\n0 0 0 1\n# <npart>= 2 xmax= 1\n0 0 0 2\n# <npart>= 3 xmax= 1\n0 0 0 "
        "3\n",
        "# vahydro-table-version = 1\n# x y e\n0 0 1\n# vahydro-table-version = 1\n# e y x\n2 0 0\n"
        "# vahydro-table-version = 1\n# x e y\n0 3 0\n"};
    assert_ok(vahydro_reader_set_tau(reader, 1));
    assert_ok(vahydro_reader_set_spacing(reader, 1));
    put_bytes(texts[_i], strlen(texts[_i]));
    assert_ok(vahydro_reader_open(reader, path));
    use_format(formats[_i]);
    int events = 0;
    while (next_event()) {
        assert_ok(vahydro_reader_read_fields(reader, fields));
        ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 0), ++events);
        ck_assert(_i != 1 || vahydro_reader_number(reader, "npart") == events);
    }
    ck_assert_int_eq(events, 3);
}
END_TEST

/* A byte at a time, and a failure at the sign !. */
static int trickle(void *buffer, int capacity, void *user_data)
{
    const char **text = user_data;
    if (capacity < 1 || !**text || **text == '!') {
        return **text ? -1 : 0;
    }
    *(char *)buffer = *(*text)++;
    return 1;
}

START_TEST(the_caller_may_supply_the_bytes)
{
    const char *text = "# tau = 1\r\nx y e\r\n0 0 1\r\n1 0 2\r\n";
    assert_ok(vahydro_reader_open_stream(reader, "a.gz", trickle, (void *)&text));
    assert_ok(vahydro_reader_read_fields(reader, fields));
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 1), 2);
    text = "x y e\n0 0 1\n!";
    ck_assert_int_eq(vahydro_reader_open_stream(reader, "a.gz", trickle, (void *)&text),
                     VAHYDRO_ERR_CALLBACK);
    assert_says("a.gz");
    ck_assert_int_eq(vahydro_reader_open(reader, "/no/such/file"), VAHYDRO_ERR_FILE);
    assert_says(strerror(ENOENT));
}
END_TEST

/* Whatever a few wrong, lost or repeated characters do to a sample, it is refused by name or gives
 * finite fields. */
START_TEST(damaged_samples_do_no_harm)
{
    static const char *const names[][2] = {{"kompost_tau_in_fm.dat", ""},
                                           {"ipglasma_tmunu.dat", ""},
                                           {"kompost_tensor.dat", ""},
                                           {"music_slices.dat", ""},
                                           {"table_3d.dat", ""},
                                           {"trento3d.dat", ""},
                                           {"trento_events.dat", ""},
                                           {"supermc_4col.dat", "block-entropy"},
                                           {"supermc_ed_block.dat", "block-energy"},
                                           {"music_gubser_12col.dat", "music-gubser"}};
    static const char *const slips[] = {"", "0", "7", "-", " ", "\n", "e300", "e-320", ",", "\n#"};
    uint64_t seed = 1;
    char sample[2000] = "", text[2][2100];
    FILE *file = fopen(source_path("tests/data/inputs", names[_i][0]), "r");
    ck_assert(file && fread(sample, 1, sizeof sample - 1, file) > 0 && fclose(file) == 0);
    use_format(names[_i][1]);
    assert_ok(vahydro_reader_set_tau(reader, _i == 0 ? 0.8 : 0.5));
    assert_ok(vahydro_reader_set_spacing(reader, 0.5));
    for (int trial = 0; trial < 300; trial++) {
        const char *next = sample;
        for (int slip = 0; slip <= trial % 2; slip++) {
            const int place = (int)random_uniform(&seed, 1, (double)strlen(next) - 1);
            snprintf(text[slip], sizeof *text, "%.*s%s%s", place, next,
                     slips[(int)random_uniform(&seed, 0, COUNT(slips))],
                     next + place + (int)random_uniform(&seed, -1, 2));
            next = text[slip];
        }
        assert_ok(vahydro_reader_set_middle_slice(reader, trial % 5 == 0));
        assert_ok(vahydro_reader_set_slices(reader, trial % 3 == 0, trial % 3 == 0));
        vahydro_status status =
            vahydro_reader_open_stream(reader, "damaged", trickle, (void *)&next);
        status = status < 0 ? status : vahydro_reader_read_fields(reader, fields);
        double sum = 0;
        for (size_t i = 0; i < 11 * vahydro_fields_cells(fields); i++) {
            sum += 0 * value((vahydro_field)(i % 11), i / 11);
        }
        ck_assert(sum == 0 &&
                  (status == VAHYDRO_OK || strstr(vahydro_reader_message(reader), "damaged:")));
    }
}
END_TEST

static int from_pipe(void *buffer, int capacity, void *pipe)
{
    return (int)fread(buffer, 1, (size_t)capacity, pipe);
}

/* Files that the programs themselves wrote are too large to ship, and are read where they are
 * found. */
static const struct {
    const char *name, *format;
    double tau, spacing, energy, tolerance;
    const char *remark;
} real_files[] = {
    {"ipglasma_pp.dat.gz", "", 0.4, 0.0625, 19.87 * 0.985, 1e-3, "dE/deta changed by -1.4"},
    {"kompost_music.txt.gz", "", 1, 0.2, 1322.8, 1e-4, ""},
    {"supermc_ed_block.dat.gz", "block-energy", 0.6, 0.1, 15.15, 4e-4, ""}};

START_TEST(real_files_have_their_energy)
{
    const char *file = source_path("../shared/inputs", real_files[_i].name);
    use_format(real_files[_i].format);
    assert_ok(vahydro_reader_set_default_tau(reader, 0.6));
    assert_ok(vahydro_reader_set_spacing(reader, real_files[_i].spacing));
    ck_assert_int_eq(vahydro_reader_open(reader, file), VAHYDRO_ERR_FORMAT);
    assert_says("gzip");
    ck_assert_int_eq(setenv("PACKED", file, 1), 0);
    FILE *pipe = popen("gzip -dc \"$PACKED\"", "r");
    assert_ok(vahydro_reader_open_stream(reader, file, from_pipe, pipe));
    ck_assert_int_ge(vahydro_reader_read_fields(reader, fields), VAHYDRO_OK);
    ck_assert_int_eq(pclose(pipe), 0);
    assert_says(real_files[_i].remark);
    ck_assert_double_eq(vahydro_fields_tau(fields), real_files[_i].tau);
    assert_close(energy_per_rapidity(), real_files[_i].energy, real_files[_i].tolerance);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    vahydro_status (*const setters[])(vahydro_reader *, double) = {
        vahydro_reader_set_default_tau, vahydro_reader_set_deta, vahydro_reader_set_scale,
        vahydro_reader_set_pl_over_pt, vahydro_reader_set_entropy_norm};
    for (int i = 0; i < COUNT(setters); i++) {
        assert_null(setters[i](NULL, 1));
        assert_domain(setters[i](reader, NAN));
        assert_domain(setters[i](reader, 0));
        assert_domain(setters[i](reader, INFINITY));
    }
    int found = 0;
    assert_null(vahydro_reader_set_format(NULL, VAHYDRO_FORMAT_NONE));
    assert_null(vahydro_reader_set_middle_slice(NULL, 1));
    assert_null(vahydro_reader_set_slices(NULL, 0, 1));
    assert_null(vahydro_reader_open_stream(NULL, "", trickle, NULL));
    assert_null(vahydro_reader_open_stream(reader, NULL, trickle, NULL));
    assert_null(vahydro_reader_open_stream(reader, "", NULL, NULL));
    assert_null(vahydro_reader_next_event(NULL, &found));
    assert_null(vahydro_reader_next_event(reader, NULL));
    assert_order(vahydro_reader_next_event(reader, &found));
    assert_domain(vahydro_reader_set_middle_slice(reader, 2));
    assert_domain(vahydro_reader_set_slices(reader, 1, 0));
    assert_domain(vahydro_reader_set_format(reader, (vahydro_format)-1));
    assert_domain(vahydro_reader_set_format(reader, (vahydro_format)9));
    assert_says("unknown format 9");
    ck_assert(!*vahydro_format_name((vahydro_format)-1) &&
              !*vahydro_format_name((vahydro_format)9));
    ck_assert(!*vahydro_reader_description(NULL) && !vahydro_reader_neta(NULL));
    ck_assert(!vahydro_reader_took(NULL, VAHYDRO_READER_NORM) &&
              !vahydro_reader_took(reader, (vahydro_reader_setting)99));
    ck_assert(isnan(vahydro_reader_number(NULL, "b")) &&
              isnan(vahydro_reader_number(reader, NULL)));

    assert_ok(vahydro_reader_set_scale(reader, 1e300));
    ck_assert_int_eq(read_text("# tau = 1, dx = 1\nx y e\n0 0 1e10\n"), VAHYDRO_ERR_FORMAT);
    assert_says("not finite");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, samples_have_their_time_and_energy, 0, COUNT(samples));
    tcase_add_test(tests, the_time_of_a_foreign_flow_is_never_guessed);
    tcase_add_test(tests, a_bare_matrix_is_trentos_unless_it_is_named);
    tcase_add_loop_test(tests, a_start_may_be_an_entropy_density, 0, 4);
    tcase_add_test(tests, the_change_in_energy_is_the_one_that_a_run_sees);
    tcase_add_test(tests, a_tensor_without_a_rest_frame_is_put_at_rest);
    tcase_add_loop_test(tests, a_refusal_names_the_true_cause, 0, COUNT(refusals));
    tcase_add_test(tests, a_file_may_hold_many_events);
    tcase_add_loop_test(tests, every_kind_of_file_may_be_appended_to, 0, 3);
    tcase_add_loop_test(tests, damaged_samples_do_no_harm, 0, 10);
    tcase_add_test(tests, the_caller_may_supply_the_bytes);
    for (int i = 0; i < COUNT(real_files); i++) {
        if (can_run(has_real_input(real_files[i].name), real_files[i].name)) {
            tcase_add_loop_test(tests, real_files_have_their_energy, i, i + 1);
        }
    }
    tcase_add_test(tests, bad_arguments_are_refused);
}
