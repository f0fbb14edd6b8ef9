/* SMASH's particles.txt, with a multiplet on each line, and its decaymodes.txt, in which a
 * multiplet's name is followed by its channels:
 *
 *     name mass width parity id...
 *     ratio L name name [name]
 */
#include "hadron_io/hadron_file.h"

#include <limits.h>
#include <math.h>
#include <string.h>

enum { MASS = 1, WIDTH, PARITY, FIRST_ID };
enum { RATIO, ANGULAR_MOMENTUM, FIRST_DAUGHTER };

/* Long enough for any name that can be known, so that one cut to this size is not. */
typedef struct name {
    char text[2 * VHI_NAME_SIZE];
} name;

static const char bar[] = "\xcc\x85"; /* over the letter before it */

/* The first CHARGE_SIGNS are the superscripts of a charge. */
enum { CHARGE_SIGNS = 3 };
static const char *const spellings[][2] = {
    {"⁺", "+"},   {"⁻", "-"},     {"⁰", "0"},       {"₀", "0"},     {"₁", "1"},     {"₂", "2"},
    {"₃", "3"},   {"₄", "4"},     {"₅", "5"},       {"₆", "6"},     {"γ", "gamma"}, {"η", "eta"},
    {"μ", "mu"},  {"ν", "nu"},    {"π", "pi"},      {"ρ", "rho"},   {"σ", "sigma"}, {"τ", "tau"},
    {"φ", "phi"}, {"χ", "chi"},   {"ψ", "psi"},     {"ω", "omega"}, {"Δ", "Delta"}, {"Λ", "Lambda"},
    {"Ξ", "Xi"},  {"Σ", "Sigma"}, {"Υ", "Upsilon"}, {"Ψ", "Psi"},   {"Ω", "Omega"}, {bar, ""},
};
enum { SPELLINGS = sizeof spellings / sizeof *spellings };

/* In the ASCII of hadron_list/multiplets.h. */
static name spell(const char *word, bool with_charge)
{
    name plain = {""};
    if (strstr(word, bar)) {
        plain = (name){"anti-"};
    }
    for (size_t length = strlen(plain.text); *word && length < sizeof plain.text - 10;) {
        int i = 0;
        while (i < SPELLINGS && strncmp(word, spellings[i][0], strlen(spellings[i][0])) != 0) {
            i++;
        }
        if (i == SPELLINGS) {
            plain.text[length++] = *word++;
            continue;
        }
        if (with_charge || i >= CHARGE_SIGNS) {
            memcpy(plain.text + length, spellings[i][1], strlen(spellings[i][1]));
            length += strlen(spellings[i][1]);
        }
        word += strlen(spellings[i][0]);
    }
    return plain;
}

/* The text layer keeps only the ASCII of other encodings. */
static vahydro_status require_utf8(const vhi_lines *lines)
{
    return lines->unit > 1 ? vhi_malformed(lines, "SMASH's files must be saved as UTF-8")
                           : VAHYDRO_OK;
}

/* Adds the present row's states to those that the multiplet has. */
static vahydro_status read_states(vhi_hadron_file *file, vhi_multiplet_row *multiplet,
                                  size_t *count)
{
    const vhi_row *row = &file->text.row;
    const vhi_lines *lines = &file->text.lines;
    if (row->count <= FIRST_ID || *count + row->count > FIRST_ID + VHI_MAX_STATES ||
        (strcmp(row->word[PARITY], "+") != 0 && strcmp(row->word[PARITY], "-") != 0)) {
        return vhi_malformed(lines, "expected a name, a mass, a width, a parity and 1 to %d ids",
                             VHI_MAX_STATES);
    }
    VHI_TRY(vhi_row_require_number(row, lines, MASS));
    VHI_TRY(vhi_row_require_number(row, lines, WIDTH));
    multiplet->width = fmax(multiplet->width, row->value[WIDTH]);
    for (size_t i = FIRST_ID; i < row->count; i++, ++*count) {
        multiplet->mass[*count] = row->value[MASS];
        VHI_TRY(vhi_hadron_file_integer(file, i, INT_MAX, &multiplet->id[*count]));
        if (multiplet->id[*count] == 0) {
            return vhi_malformed(lines, "0 is not the id of a particle");
        }
    }
    return vhi_hadron_file_next(file);
}

static bool is_state_of(const vhi_row *row, const name *plain)
{
    return row->count > 0 && strcmp(spell(row->word[0], false).text, plain->text) == 0 &&
           strcmp(spell(row->word[0], true).text, plain->text) != 0;
}

/* States whose names have a charge may each have a line. */
static vahydro_status read_multiplet(vhi_hadron_file *file)
{
    const size_t line = file->text.lines.number;
    const name plain = spell(file->text.row.word[0], false);
    vhi_multiplet_row multiplet = {plain.text, .width = -INFINITY};
    size_t count = 0;
    do {
        VHI_TRY(read_states(file, &multiplet, &count));
    } while (is_state_of(&file->text.row, &plain));
    return vhi_hadron_file_blame(file, vhi_multiplets_add(file->set, &multiplet, line));
}

vahydro_status vhi_read_smash_particles(vhi_hadron_file *file)
{
    VHI_TRY(require_utf8(&file->text.lines));
    while (file->text.row.count > 0) {
        VHI_TRY(read_multiplet(file));
    }
    return VAHYDRO_OK;
}

static vahydro_status read_channel(vhi_hadron_file *file, vhi_multiplet *parent)
{
    const vhi_row *row = &file->text.row;
    const vhi_lines *lines = &file->text.lines;
    if (!parent || row->count < FIRST_DAUGHTER + 2 ||
        row->count > FIRST_DAUGHTER + VAHYDRO_MAX_DAUGHTERS) {
        return vhi_malformed(
            lines,
            "expected a multiplet's name alone, or below it a ratio, L and 2 to %d "
            "daughters",
            VAHYDRO_MAX_DAUGHTERS);
    }
    int unused;
    VHI_TRY(vhi_row_require_number(row, lines, RATIO));
    VHI_TRY(vhi_hadron_file_integer(file, ANGULAR_MOMENTUM, 99, &unused));
    const int count = (int)row->count - FIRST_DAUGHTER;
    name names[VAHYDRO_MAX_DAUGHTERS];
    const char *daughters[VAHYDRO_MAX_DAUGHTERS];
    for (int d = 0; d < count; d++) {
        names[d] = spell(row->word[FIRST_DAUGHTER + d], true);
        daughters[d] = names[d].text;
    }
    return vhi_hadron_file_blame(file,
                                 vhi_multiplets_add_channel(file->set, parent, row->value[RATIO],
                                                            count, daughters, lines->number));
}

vahydro_status vhi_read_smash_decays(vhi_hadron_file *file)
{
    const vhi_row *row = &file->text.row;
    const vhi_lines *lines = &file->text.lines;
    VHI_TRY(require_utf8(lines));
    for (vhi_multiplet *parent = NULL; row->count > 0;) {
        if (row->count > 1) {
            VHI_TRY(read_channel(file, parent));
        } else {
            const name plain = spell(row->word[0], false);
            parent = vhi_multiplets_find(file->set, plain.text);
            if (!parent || parent->has_channels) {
                return vhi_malformed(lines, "%s is no multiplet, or has had its channels",
                                     plain.text);
            }
        }
        VHI_TRY(vhi_hadron_file_next(file));
    }
    const vhi_multiplet *forgotten = vhi_multiplets_undecayed(file->set);
    return forgotten
               ? vhi_malformed(lines, "%s has a width, but no channels; is the file cut short?",
                               forgotten->name)
               : VAHYDRO_OK;
}
