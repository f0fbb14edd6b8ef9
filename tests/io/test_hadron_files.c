/* The readers of hadron lists. */
#include "io/files.h"

#include <stdbool.h>

enum { ROOM = 1000 };
static vahydro_hadron_list *list;

static void create_list(void)
{
    list = vahydro_hadron_list_create();
}

static void free_list(void)
{
    vahydro_hadron_list_free(list);
}

/* The text lasts until the next call. */
static const char *in_tree(const char *name)
{
    static char whole[4096];
    snprintf(whole, sizeof whole, "%s/%s", getenv("srcdir") ? getenv("srcdir") : ".", name);
    return whole;
}

static const char particles[] = "tests/data/inputs/hadrons_particles.txt";

/* Of a stable species, after the decays of one parent, or with 0 of the gas at 150 MeV. */
static double yield(int parent, int product)
{
    const size_t size = vahydro_hadron_list_size(list);
    double numbers[ROOM] = {0};
    size_t index = 0;
    if (parent) {
        assert_ok(vahydro_hadron_list_find(list, parent, &index));
        numbers[index] = 1;
    } else {
        assert_ok(vahydro_hadron_list_densities(list, 0.15, size, numbers));
    }
    assert_ok(vahydro_hadron_list_feed_down(list, size, numbers, numbers));
    assert_ok(vahydro_hadron_list_find(list, product, &index));
    return numbers[index];
}

static vahydro_status read_list(const char *text)
{
    put_bytes(text, strlen(text));
    return vahydro_hadron_list_read(list, path, NULL);
}

static void assert_refused(vahydro_status status, const refusal *expected)
{
    char place[sizeof path + 20];
    snprintf(place, sizeof place, "%s:%d: ", path, expected->line);
    ck_assert_msg(status < VAHYDRO_OK, "accepted: %s", expected->text);
    assert_mentions(vahydro_hadron_list_message(list), expected->cause);
    assert_mentions(vahydro_hadron_list_message(list), place);
    ck_assert_str_eq(vahydro_hadron_list_name(list, 221), "eta"); /* nothing changed */
}

START_TEST(the_layout_of_music_is_read)
{
    assert_ok(vahydro_hadron_list_read(list, in_tree("tests/data/inputs/hadrons.dat"), NULL));
    ck_assert_uint_eq(vahydro_hadron_list_size(list), 6 + 2 * 3);
    ck_assert_str_eq(vahydro_hadron_list_name(list, -2124), "anti-N 1520");
    ck_assert_double_eq(vahydro_hadron_list_charge(list, -2124, VAHYDRO_CHARGE_BARYON), -1);
    assert_close(yield(-2124, -2212), 0.75, 1e-15);
    assert_close(yield(-2124, -211), 0.25, 1e-15); /* through a rho below its mass */
    assert_close(yield(-2124, 111), 1, 1e-15);
    ck_assert_double_eq(yield(0, 22), 0);
}
END_TEST

START_TEST(the_layout_of_smash_is_read)
{
    assert_ok(vahydro_hadron_list_read(list, in_tree(particles), NULL));
    assert_close(yield(223, 211), 0.9, 1e-15);
    assert_close(yield(223, 111), 1, 1e-15);
    assert_close(yield(333, -321), 0.6 + 0.4 / 2, 1e-15);
    assert_close(yield(-3212, -3122), 1, 1e-15);
    ck_assert_double_eq(yield(3112, 3112), 1); /* its weak decay is left out */
    /* 1/2, 1/3 and 1/6 go to the Delta++, + and 0, of which 1, 2/3 and 1/3 give protons. */
    assert_close(yield(19922219, 2212), 7.0 / 9, 1e-15);
    int degeneracy;
    assert_ok(vahydro_hadron_list_species(list, -19922119, NULL, NULL, &degeneracy, NULL));
    ck_assert_int_eq(degeneracy, 10);
    ck_assert_str_eq(vahydro_hadron_list_name(list, 3334), "Omega-");
    ck_assert_str_eq(vahydro_hadron_list_name(list, -11), "e+");
    ck_assert_double_eq(vahydro_hadron_list_charge(list, 411, VAHYDRO_CHARGE_CHARM), 1);
    ck_assert_double_eq(vahydro_hadron_list_charge(list, 1000010020, VAHYDRO_CHARGE_BARYON), 2);
    ck_assert(yield(0, 411) == 0 && yield(0, 11) == 0 && yield(0, -1000010020) > 0);
}
END_TEST

#define PIONS                                                                                      \
    "211 pi+ 0.14 0 1 0 0 0 0 3 1 1\n211 1 1 211 0 0 0 0\n"                                        \
    "111 pi0 0.14 0 1 0 0 0 0 3 0 0\n"
#define RHO PIONS "213 rho+ 0.77 0.15 3 0 0 0 0 3 1 "

START_TEST(mended_ratios_are_reported)
{
    ck_assert_int_eq(read_list(RHO "2\n213 2 0.4 211 111 0 0 0\n213 2 0.4 211 221 0 0 0\n"
                                   "221 eta 0.7 0 1 0 0 0 0 1 0 0\nThe end, as of 2005.\n"),
                     VAHYDRO_ADJUSTED);
    assert_mentions(vahydro_hadron_list_message(list), ":5: ");
    assert_mentions(vahydro_hadron_list_message(list), "scaled to a sum of 1: 1");
    assert_mentions(vahydro_hadron_list_message(list), "threshold that were dropped: 1");
    ck_assert_double_eq(yield(213, 111), 1);
}
END_TEST

START_TEST(slips_are_repaired)
{
    ck_assert_int_eq(read_list(RHO "1\n213 3 0.75 211 111 0 0 0\n213 1 0.21 211 0 0 0 0\n"
                                   "213 2 0.04 111 111 0 0 0\n"),
                     VAHYDRO_ADJUSTED);
    ck_assert_double_eq_tol(yield(213, 211), 1, 1e-15);
    ck_assert_double_eq_tol(yield(213, 111), 0.75 / 0.96, 1e-15);
    ck_assert_double_eq_tol(yield(213, 22), 0.21 / 0.96, 1e-15);
}
END_TEST

START_TEST(a_gas_unlike_qcd_is_not_joined)
{
    assert_ok(read_list("211 heavy 90 0 1 0 0 0 0 3 1 0\n"));
    vahydro_medium *medium = vahydro_medium_create();
    assert_domain(vahydro_medium_set_qcd(medium, list));
    assert_mentions(vahydro_medium_message(medium), "too far from QCD");
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(qcd_is_restored_without_its_list)
{
    vahydro_medium *medium = vahydro_medium_create(), *restored = vahydro_medium_create();
    assert_ok(vahydro_medium_set_qcd(medium, list));
    assert_ok(vahydro_medium_set_note(restored, "eos", vahydro_medium_note(medium, "eos")));
    ck_assert_int_eq(vahydro_medium_eos(restored), VAHYDRO_EOS_QCD);
    for (int i = -8; i < 8; i++) {
        ck_assert_double_eq(vahydro_medium_pressure(restored, exp(i)),
                            vahydro_medium_pressure(medium, exp(i)));
    }
    vahydro_medium_free(medium);
    vahydro_medium_free(restored);
}
END_TEST

static const refusal bad_lists[] = {
    {"# nothing\n", 1, "no particle"},
    {"22 gamma 0 0 2 0 0 0 0 1 0 0\n", 1, "no hadron"},
    {RHO "1\n213 2 1 111 111 0 0 0\n", 5, "electric charge from 1 to 0"},
    {RHO "1\n213 2 1 211 311 0 0 0\n311 K0 0.5 0 1 0 1 0 0 2 0 0\n", 5, "strangeness from 0 to 1"},
    {RHO "1\n213 2 1 211 221 0 0 0\n", 5, "no particle has the id 221"},
    {RHO "1\n213 2 1 213 111 0 0 0\n", 5, "loops"},
    {RHO "1\n213 2 1 215 111 0 0 0\n215 a2 1.3 0.1 5 0 0 0 0 3 1 1\n215 2 1 213 111 0 0 0\n", 7,
     "loops"},
    {RHO "2\n213 1 0.5 213 0 0 0 0\n213 2 0.5 211 111 0 0 0\n", 5, "into one particle"},
    {RHO "1\n213 2 1 211 221 0 0 0\n221 eta 0.7 0 1 0 0 0 0 1 0 0\n", 5, "too light"},
    {RHO "1\n213 2 -1 211 111 0 0 0\n", 5, "no branching ratio"},
    {RHO "1\n213 2 0 211 111 0 0 0\n", 5, "add up to 0"},
    {RHO "1\n213 2 1 211 11", 5, "cut short"},
    {RHO "2\n213 2 1 211 111 0 0 0\n", 5, "cut short"},
    {RHO "1\n113 2 1 211 111 0 0 0\n", 5, "channels of rho+"},
    {RHO "1.5\n", 4, "whole number"},
    {RHO "-1\n", 4, "number of channels"},
    {PIONS "213 rho 0.77\n", 4, "found 3 columns"},
    {PIONS "213 rho 775 150 3 0 0 0 0 3 1 0\n", 4, "a mass of 775"},
    {PIONS "213 rho nan 0.1 3 0 0 0 0 3 1 0\n", 4, "not finite"},
    {PIONS "213 rho 0.77 0.1 0 0 0 0 0 3 1 0\n", 4, "no spin states"},
    {PIONS "211 again 0.14 0 1 0 0 0 0 3 1 0\n", 4, "already that of pi+, in line 1"},
    {PIONS "2l3 rho 0.77 0.1 3 0 0 0 0 3 1 0\n", 4, "starts with no id"},
    {"π 0.138 0 - 111 211\n", 1, "file of decays"},
    {"π 0.138 0 111 211\n", 1, "a parity"},
    {"π 0.138 0 - 111 211\nπ 0.5 0 - 221\n", 2, "taken"},
    {"π 0.138 0 - 111 212\n", 1, "212 is not the id"},
    {"π 0.138 0 - 111 0\n", 1, "0 is not the id"},
    {"π 0.138 0 - 211\n", 1, "no isospin multiplet"},
    {"π 0.138 0 - 111 321\n", 1, "no isospin multiplet"},
    {"π 0.138 0 - 111 211 213\n", 1, "no isospin multiplet"},
};

START_TEST(bad_lists_are_refused)
{
    for (int i = 0; i < COUNT(bad_lists); i++) {
        assert_refused(read_list(bad_lists[i].text), &bad_lists[i]);
    }
}
END_TEST

#define OTHERS "ω\n1 1 π π π\nφ\n1 1 K K̅\nN(2220)\n1 1 N π\n"

static const refusal bad_decays[] = {
    {"1 1 π π\n", 1, "name alone"},
    {"X\n", 1, "X is no multiplet"},
    {"ρ\n1 1 π π\nρ\n", 3, "has had its channels"},
    {"ρ\n1 1 π\n", 2, "2 to 5 daughters"},
    {"ρ\n-1 1 π π\n", 2, "ratio"},
    {"ρ\n1 π π π\n", 2, "not a number"},
    {"ρ\n1 1 π η\n", 2, "no particle is called eta"},
    {"ρ\n1 1 π π̅\n", 2, "no particle is called anti-pi"},
    {"Δ\n1 1 N⁻ π⁰\n", 2, "no particle is called N-"},
    {"ρ\n1 1 π K\n", 2, "strangeness from 0 to 1"},
    {"Σ\n1 1 π K̅\n", 2, "baryon number from 1 to 0"},
    {"ω\n1 1 π⁺ γ\n", 2, "electric charge"},
    {"Δ\n1 1 N ω\n", 2, "isospin"},
    {"ρ\n1 1 π π\n" OTHERS, 8, "Delta has a width, but no channels"},
    {"ρ\n1 1 π π\nΔ\n1 1 N(2220) π\nω\n1 1 π π\nφ\n1 1 K K̅\nN(2220)\n1 1 Δ π\n", 10, "loops"},
};

START_TEST(bad_decays_are_refused)
{
    for (int i = 0; i < COUNT(bad_decays); i++) {
        put_bytes(bad_decays[i].text, strlen(bad_decays[i].text));
        assert_refused(vahydro_hadron_list_read(list, in_tree(particles), path), &bad_decays[i]);
    }
    put_bytes("\xff\xfe\xc1\x03\n", 6); /* a rho in UTF-16 */
    assert_refused(vahydro_hadron_list_read(list, in_tree(particles), path),
                   &(refusal){"", 1, "UTF-8"});
    put_bytes(PIONS, strlen(PIONS));
    assert_refused(vahydro_hadron_list_read(list, path, path), &(refusal){PIONS, 1, "not SMASH's"});
    ck_assert_int_eq(vahydro_hadron_list_read(list, in_tree("none"), NULL), VAHYDRO_ERR_FILE);
    assert_null(vahydro_hadron_list_read(list, NULL, NULL));
    assert_null(vahydro_hadron_list_read(NULL, path, NULL));
}
END_TEST

/* Each species decays into two of the one before, or has no channel. */
START_TEST(limits_are_kept)
{
    const bool cascade = _i;
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    for (int i = 0; i < (cascade ? 8 : 4097); i++) {
        fprintf(file, "%d x %de-2 0 1 0 0 0 0 1 0 %d\n", 200 + i,
                cascade ? (int)(2 * pow(2.5, i)) : 9, cascade && i > 0);
        if (cascade && i > 0) {
            fprintf(file, "%d 2 1 %d %d 0 0 0\n", 200 + i, 199 + i, 199 + i);
        }
    }
    fclose(file);
    assert_refused(vahydro_hadron_list_read(list, path, NULL),
                   cascade ? &(refusal){"", 15, "more than 64"} : &(refusal){"", 4097, "at most"});
}
END_TEST

/* The figures of SMASH's own list, as this reader gives them, and e of MUSIC's tables. */
START_TEST(the_built_in_list_is_close_to_those_in_use)
{
    static const int ids[] = {211, 321, 2212};
    static const double of_smash[] = {0.10035, 0.018251, 0.0057584};
    static const char *const files[] = {NULL, "../shared/inputs/smash_particles.txt",
                                        "../shared/inputs/pdg-urqmd.dat"};
    static const double energies[] = {0.243, 0.243, 0.234};

    ck_assert(!files[_i] || vahydro_hadron_list_read(list, in_tree(files[_i]), NULL) >= 0);
    double energy;
    assert_ok(vahydro_hadron_list_gas(list, 0.15, &energy, NULL));
    assert_close(energy, energies[_i], 0.01);
    for (int i = 0; i < COUNT(ids); i++) {
        assert_close(yield(0, ids[i]), of_smash[i], _i == 2 ? 0.06 : 0.02);
        assert_close(yield(0, -ids[i]), yield(0, ids[i]), _i == 2 ? 1e-3 : 1e-12);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_checked_fixture(tests, create_list, free_list);
    tcase_add_test(tests, the_layout_of_music_is_read);
    tcase_add_test(tests, the_layout_of_smash_is_read);
    tcase_add_test(tests, mended_ratios_are_reported);
    tcase_add_test(tests, a_gas_unlike_qcd_is_not_joined);
    tcase_add_test(tests, qcd_is_restored_without_its_list);
    tcase_add_test(tests, slips_are_repaired);
    tcase_add_test(tests, bad_lists_are_refused);
    tcase_add_test(tests, bad_decays_are_refused);
    tcase_add_loop_test(tests, limits_are_kept, 0, 2);
    const bool has_both = has_real_input("smash_particles.txt") && has_real_input("pdg-urqmd.dat");
    const int lists = can_run(has_both, "the lists of SMASH and UrQMD") ? 3 : 1;
    tcase_add_loop_test(tests, the_built_in_list_is_close_to_those_in_use, 0, lists);
}
