/* The hadron lists of iS3D, iSS, MUSIC and FastReso. A particle's line is followed by its channels:
 *
 *     id name mass width spin_degeneracy B S C bottom isospin charge channels
 *     id daughters branching_ratio d1 d2 d3 d4 d5
 *
 * Files in use have other things in the columns bottom and isospin, so neither is read.
 */
#include "hadron_io/hadron_file.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Counted from the end of the name, which may hold blanks. */
enum {
    MASS,
    WIDTH,
    DEGENERACY,
    BARYON,
    STRANGE,
    CHARM,
    BOTTOM,
    ISOSPIN,
    CHARGE,
    CHANNELS,
    NUMBERS
};

enum { PHOTON = 22 };
enum { FIRST_DAUGHTER = 3, CHANNEL_COLUMNS = FIRST_DAUGHTER + VAHYDRO_MAX_DAUGHTERS };

static void join_name(const vhi_row *row, size_t end, char name[VHI_NAME_SIZE])
{
    for (size_t i = 1; i < end; i++) {
        const size_t length = strlen(name);
        const char *word = row->word[i];
        const size_t letters = isnan(row->value[i]) ? strlen(word) : strcspn(word, " \t");
        snprintf(name + length, VHI_NAME_SIZE - length, "%s%.*s", i > 1 ? " " : "", (int)letters,
                 word);
    }
}

/* The first particle shows whether there are further columns: its numbers are then more than
 * needed, and the last of them make no particle. */
static size_t count_extra_columns(const vhi_row *row)
{
    size_t numbers = 0;
    while (numbers + 2 < row->count && !isnan(row->value[row->count - 1 - numbers])) {
        numbers++;
    }
    const double *last = row->value + row->count - (numbers > NUMBERS ? NUMBERS : 0);
    return numbers > NUMBERS && !(last[DEGENERACY] >= 1 && last[WIDTH] <= last[MASS])
               ? numbers - NUMBERS
               : 0;
}

static vahydro_status read_particle(vhi_hadron_file *file, size_t extra, vhi_species *species,
                                    int *channels)
{
    const vhi_row *row = &file->text.row;
    const vhi_lines *lines = &file->text.lines;
    if (row->count < NUMBERS + 2 + extra) {
        return vhi_malformed(
            lines, "expected a particle's id, name and %zu numbers, but found %zu columns",
            NUMBERS + extra, row->count);
    }
    if (extra > 0) {
        vhi_draft_note(&file->set->draft, VHI_EXTRA_COLUMNS, lines->number);
    }
    const size_t first = row->count - NUMBERS - extra;
    for (size_t i = first; i < first + NUMBERS; i++) {
        VHI_TRY(vhi_row_require_number(row, lines, i));
    }
    *species = (vhi_species){.mass = row->value[first + MASS], .width = row->value[first + WIDTH]};
    join_name(row, first, species->name);
    int *charge = species->charge;
    VHI_TRY(vhi_hadron_file_integer(file, 0, INT_MAX, &species->id));
    VHI_TRY(vhi_hadron_file_integer(file, first + DEGENERACY, 99, &species->degeneracy));
    VHI_TRY(vhi_hadron_file_integer(file, first + BARYON, 9, &charge[VAHYDRO_CHARGE_BARYON]));
    VHI_TRY(vhi_hadron_file_integer(file, first + STRANGE, 9, &charge[VAHYDRO_CHARGE_STRANGE]));
    VHI_TRY(vhi_hadron_file_integer(file, first + CHARM, 9, &charge[VAHYDRO_CHARGE_CHARM]));
    VHI_TRY(vhi_hadron_file_integer(file, first + CHARGE, 9, &charge[VAHYDRO_CHARGE_ELECTRIC]));
    VHI_TRY(vhi_hadron_file_integer(file, first + CHANNELS, VHI_MAX_CHANNELS, channels));
    if (species->id == 0 || *channels < 0) {
        return vhi_malformed(lines, "%s has the id 0, or a negative number of channels",
                             species->name);
    }
    species->in_gas = abs(species->id) >= 100 && charge[VAHYDRO_CHARGE_CHARM] == 0;
    return vhi_hadron_file_blame(file,
                                 vhi_draft_add_species(&file->set->draft, species, lines->number));
}

/* A stable particle's one channel leads to itself. Any other single daughter comes with a photon.
 */
static vahydro_status read_channel(vhi_hadron_file *file, const vhi_species *parent, int channels)
{
    const vhi_row *row = &file->text.row;
    const vhi_lines *lines = &file->text.lines;
    vhi_draft *draft = &file->set->draft;
    vhi_draft_channel entry = {.parent = parent->id, .line = lines->number};
    vhi_channel *channel = &entry.channel;
    int stated;
    VHI_TRY(vhi_hadron_file_integer(file, 1, VAHYDRO_MAX_DAUGHTERS, &stated));
    VHI_TRY(vhi_row_require_number(row, lines, 2));
    channel->ratio = row->value[2];
    for (size_t column = FIRST_DAUGHTER; column < CHANNEL_COLUMNS; column++) {
        VHI_TRY(vhi_hadron_file_integer(file, column, INT_MAX, &channel->daughter[channel->count]));
        channel->count += channel->daughter[channel->count] != 0;
    }
    if (channel->count != abs(stated)) {
        vhi_draft_note(draft, VHI_MISCOUNTED_DAUGHTERS, lines->number);
    }
    if (channel->count == 1 && channel->daughter[0] != parent->id) {
        channel->daughter[channel->count++] = PHOTON;
        vhi_draft_note(draft, VHI_PHOTON_ADDED, lines->number);
    }
    return channels <= 1 && channel->count == 1
               ? VAHYDRO_OK
               : vhi_hadron_file_blame(file, vhi_draft_add_channel(draft, &entry));
}

static bool is_channel_of(const vhi_row *row, const vhi_species *parent)
{
    return row->count >= CHANNEL_COLUMNS && row->value[0] == parent->id && !isnan(row->value[1]);
}

/* The stated count may be wrong, if the ratios show that no line is lost. */
static vahydro_status read_channels(vhi_hadron_file *file, const vhi_species *parent, int stated)
{
    const vhi_row *row = &file->text.row;
    const size_t line = file->text.lines.number;
    int found = 0;
    double sum = 0;
    VHI_TRY(vhi_hadron_file_next(file));
    for (; is_channel_of(row, parent); found++) {
        VHI_TRY(read_channel(file, parent, stated));
        sum += row->value[2];
        VHI_TRY(vhi_hadron_file_next(file));
    }
    const bool is_damaged = row->count == 0 || (row->count < NUMBERS + 2 && !isnan(row->value[0]));
    if (found < stated && (is_damaged || fabs(sum - 1) > 1e-3)) {
        return vhi_malformed(&file->text.lines,
                             "expected one of the %d channels of %s: the id %d and %d numbers%s",
                             stated, parent->name, parent->id, CHANNEL_COLUMNS - 1,
                             row->count < CHANNEL_COLUMNS ? "; is the file cut short?" : "");
    }
    if (found != stated) {
        vhi_draft_note(&file->set->draft, VHI_MISCOUNTED_CHANNELS, line);
    }
    return VAHYDRO_OK;
}

/* Prose may follow the data. If data follows it, it was a damaged line. */
static vahydro_status skip_prose(vhi_hadron_file *file)
{
    const vhi_row *row = &file->text.row;
    const size_t first = file->text.lines.number;
    while (row->count > 0) {
        if (vhi_count_numbers(row) >= CHANNEL_COLUMNS) {
            return vhi_fail_at(&file->text.lines, first, VAHYDRO_ERR_FORMAT,
                               "this line starts with no id, but line %zu holds data",
                               file->text.lines.number);
        }
        VHI_TRY(vhi_hadron_file_next(file));
    }
    return VAHYDRO_OK;
}

static vahydro_status imply_antibaryons(vhi_draft *draft)
{
    const int species_count = draft->species_count, channel_count = draft->channel_count;
    for (int i = 0, c = 0; i < species_count; i++) {
        const vhi_species *species = &draft->species[i].species;
        const bool implied =
            species->charge[VAHYDRO_CHARGE_BARYON] != 0 && !vhi_draft_has(draft, -species->id);
        if (implied) {
            vhi_species anti = vhi_antiparticle(species);
            snprintf(anti.name, sizeof anti.name, "anti-%.42s", species->name);
            VHI_TRY(vhi_draft_add_species(draft, &anti, draft->species[i].line));
        }
        for (; c < channel_count && draft->channels[c].parent == species->id; c++) {
            vhi_draft_channel mirrored = draft->channels[c];
            mirrored.conjugate = true;
            VHI_TRY(implied ? vhi_draft_add_channel(draft, &mirrored) : VAHYDRO_OK);
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_read_music_hadrons(vhi_hadron_file *file)
{
    const vhi_row *row = &file->text.row;
    vhi_draft *draft = &file->set->draft;
    const size_t extra = count_extra_columns(row);
    while (row->count > 0 && !isnan(row->value[0])) {
        vhi_species species;
        int channels;
        VHI_TRY(read_particle(file, extra, &species, &channels));
        VHI_TRY(read_channels(file, &species, channels));
    }
    VHI_TRY(skip_prose(file));
    if (draft->repairs[VHI_PHOTON_ADDED] > 0 && !vhi_draft_has(draft, PHOTON)) {
        const vhi_species photon = {.id = PHOTON, .degeneracy = 2, .name = "gamma"};
        VHI_TRY(vhi_hadron_file_blame(file, vhi_draft_add_species(draft, &photon, 1)));
    }
    return vhi_hadron_file_blame(file, imply_antibaryons(draft));
}
