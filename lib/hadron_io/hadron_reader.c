/* Tells the two formats of hadron lists apart. */
#include "hadron_io/hadron_file.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Lists that keep their decays in files of other kinds, by their first row; or NULL. */
static const char *foreign_layout(const vhi_row *row)
{
    const double *v = row->value;
    const size_t numbers = vhi_count_numbers(row);
    if (row->count == 14 && numbers == 13 && isnan(v[1]) && (v[2] == 0 || v[2] == 1) &&
        fabs(v[5]) == 1) {
        return "Thermal-FIST";
    }
    return row->count >= 12 && numbers + 1 == row->count && isnan(v[0]) ? "THERMINATOR or SHARE"
                                                                        : NULL;
}

/* Opens the file that has "decaymodes" in its name, where that at `path` has "particles". */
static vahydro_status open_beside(vhi_hadron_file *file, const char *path)
{
    static const char from[] = "particles", to[] = "decaymodes";
    const vhi_lines *lines = &file->text.lines;
    const char *slash = strrchr(path, '/'), *word = strstr(slash ? slash : path, from);
    if (!word) {
        return vhi_fail_at(
            lines, 1, VAHYDRO_ERR_ORDER,
            "a list of SMASH needs its file of decays; give `hadron-decays`, or name "
            "the two alike, with \"%s\" and \"%s\"",
            from, to);
    }
    const size_t size = strlen(path) + sizeof to;
    char *beside = malloc(size);
    if (!beside) {
        return vhi_fail_at(lines, 1, VAHYDRO_ERR_MEMORY, "no memory for a path");
    }
    snprintf(beside, size, "%.*s%s%s", (int)(word - path), path, to, word + sizeof from - 1);
    const vahydro_status status = vhi_hadron_file_open(file, beside);
    free(beside);
    if (status == VAHYDRO_ERR_FILE) {
        vhi_add_clause(lines->message, "`hadron-decays` names another file of decays");
    }
    return status;
}

static vahydro_status read_list(vhi_hadron_file *file, const char *path, const char *decays_path,
                                vahydro_hadron_list *list)
{
    const vhi_row *row = &file->text.row;
    VHI_TRY(vhi_hadron_file_open(file, path));
    while (row->count > 0 && vhi_count_numbers(row) == 0) { /* a title */
        VHI_TRY(vhi_hadron_file_next(file));
    }
    if (row->count == 0) {
        return vhi_malformed(&file->text.lines, "the file holds no particle");
    }
    if (foreign_layout(row)) {
        return vhi_malformed(&file->text.lines,
                             "this list has the layout of %s, which is not read; give one in that "
                             "of SMASH, or of iS3D and MUSIC",
                             foreign_layout(row));
    }
    if (isnan(row->value[0])) {
        VHI_TRY(vhi_read_smash_particles(file));
        VHI_TRY(decays_path ? vhi_hadron_file_open(file, decays_path) : open_beside(file, path));
        VHI_TRY(vhi_read_smash_decays(file));
    } else if (decays_path) {
        return vhi_malformed(&file->text.lines,
                             "this is not SMASH's list of particles, which alone takes a file of "
                             "decays");
    } else {
        VHI_TRY(vhi_read_music_hadrons(file));
    }
    return vhi_hadron_file_blame(file, vhi_draft_finish(&file->set->draft, list));
}

vahydro_status vahydro_hadron_list_read(vahydro_hadron_list *list, const char *path,
                                        const char *decays_path)
{
    VHI_NEED_NAMED(list, path, "the path");
    vhi_hadron_file *file = calloc(1, sizeof *file);
    if (!file || !(file->set = vhi_multiplets_create())) {
        free(file);
        return vhi_fail(&list->message, VAHYDRO_ERR_MEMORY, "no memory to read %s", path);
    }
    vhi_document_prepare(&file->text, &list->message);
    const vahydro_status status = read_list(file, path, decays_path, list);
    vhi_document_clear(&file->text);
    free(file->set);
    free(file);
    return status;
}
