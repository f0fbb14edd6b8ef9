/* Freeze-out surfaces in every format that is written, and in MUSIC's text, a piece at a time. */
#include "handover/surface_rows.h"
#include "io/source.h"
#include "text/system_error.h"

#include <math.h>
#include <string.h>
#include <sys/stat.h>

enum { FEWEST_MUSIC_COLUMNS = 26, MUSIC_E = 12, MUSIC_T, MUSIC_POTENTIAL };

/* In a binary file, a row stands for a line. */
#define refuse(reader, ...) vhi_malformed(&(reader)->text.lines, __VA_ARGS__)

static void decode(const vhi_surface_layout *layout, const unsigned char *bytes, double *row)
{
    for (size_t i = 0; i < layout->columns; i++) {
        float single = 0;
        memcpy(layout->bytes == sizeof single ? (void *)&single : &row[i],
               bytes + i * layout->bytes, layout->bytes);
        row[i] = layout->bytes == sizeof single ? single : row[i];
    }
}

/* Text in any encoding makes no such time and flow. */
static bool could_be(vahydro_surface_format format, const unsigned char *bytes)
{
    const vhi_surface_layout layout = vhi_surface_layout_of(format);
    double row[VHI_MOST_SURFACE_COLUMNS];
    decode(&layout, bytes, row);
    const double *u = row + 8, square = u[0] * u[0];
    return isgreater(row[0], 1e-3) && isless(row[0], 1e3) &&
           (format == VAHYDRO_SURFACE_FRZOUT
                ? isless(hypot(row[6], row[7]), 1) && isless(hypot(row[1], row[2]), 1e3)
                : isless(fabs(square - u[1] * u[1] - u[2] * u[2] - u[3] * u[3] - 1),
                         1e-3 * square));
}

vahydro_status vahydro_reader_open_surface(vahydro_reader *reader, const char *path,
                                           double temperature)
{
    VHI_NEED_NAMED(reader, path, "path");
    VHI_TRY(vhi_require_range(&reader->message, "the temperature", temperature, 0, 1));
    struct stat about;
    FILE *file = stat(path, &about) == 0 && S_ISREG(about.st_mode) ? fopen(path, "rb") : NULL;
    unsigned char start[VHI_MOST_SURFACE_COLUMNS * sizeof(float)] = {0};
    const bool has_start = file && fread(start, 1, sizeof start, file) > 0;
    const bool is_iss = has_start && could_be(VAHYDRO_SURFACE_ISS, start);
    if (!is_iss && !(has_start && could_be(VAHYDRO_SURFACE_FRZOUT, start))) {
        if (file) {
            fclose(file);
        }
        return vahydro_reader_open(reader, path);
    }
    vhi_forget_file(reader);
    reader->surface =
        (vhi_surface_input){file, is_iss ? VAHYDRO_SURFACE_ISS : VAHYDRO_SURFACE_FRZOUT,
                            .potentials = 3, .temperature = temperature};
    return fseeko(file, 0, SEEK_SET) == 0
               ? vhi_lines_open(&reader->text.lines, path, &reader->message) /* for its name */
               : vhi_system_error(&reader->message, "read", path, errno);
}

/* MUSIC has (e + P)/T after its chemical potentials. */
static bool has_potentials(const vhi_row *row, int count)
{
    const double enthalpy = row->value[MUSIC_POTENTIAL + count] * row->value[MUSIC_T];
    return (int)row->count >= FEWEST_MUSIC_COLUMNS - 1 + count &&
           isgreater(enthalpy, row->value[MUSIC_E]) && isless(enthalpy, 2 * row->value[MUSIC_E]);
}

static vahydro_status check_header(vahydro_reader *reader)
{
    static const vhi_column columns[] = {{" tau ", "fm", " fm fm/c "},
                                         {" x ", "fm", " fm "},
                                         {" y ", "fm", " fm "},
                                         {" eta ", "1", " 1 - "}};
    vhi_names names;
    VHI_TRY(vhi_find_names(&reader->text, &(vhi_vocabulary){columns, 4, {0, 1}}, &names));
    for (size_t c = 0; c < 4 && names.count == reader->text.row.count; c++) {
        if (names.place[c] && names.place[c] != c + 1) {
            return vhi_fail_at(&reader->text.lines, names.line, VAHYDRO_ERR_FORMAT,
                               "the columns of a surface must begin with tau x y eta");
        }
    }
    return VAHYDRO_OK;
}

static vahydro_status recognise_text(vahydro_reader *reader)
{
    vhi_surface_input *input = &reader->surface;
    const vhi_row *row = &reader->text.row;
    VHI_TRY(vhi_require_numbers(&reader->text, input->columns = row->count));
    if (row->count >= FEWEST_MUSIC_COLUMNS && row->count <= VHI_MOST_SURFACE_COLUMNS) {
        input->potentials = has_potentials(row, 3) ? 3 : has_potentials(row, 1);
    }
    input->format = input->potentials > 0             ? VAHYDRO_SURFACE_ISS
                    : row->count == VHI_SMASH_COLUMNS ? VAHYDRO_SURFACE_SMASH
                                                      : VAHYDRO_SURFACE_IS3D;
    if (input->format == VAHYDRO_SURFACE_IS3D && row->count != VHI_IS3D_COLUMNS) {
        return refuse(reader,
                      "%zu columns make no surface: iS3D's has 20, the SMASH sampler's 27, and "
                      "MUSIC's 26 to 34, with (e + P)/T after the chemical potentials",
                      row->count);
    }
    return check_header(reader);
}

/* Returns VAHYDRO_ENDED after the last. A row of text stays the present one. */
static vahydro_status get_row(vahydro_reader *reader, double row[VHI_MOST_SURFACE_COLUMNS])
{
    vhi_surface_input *input = &reader->surface;
    vhi_document *text = &reader->text;
    if (!input->binary) {
        if (text->row.count == 0) {
            return VAHYDRO_ENDED;
        }
        VHI_TRY(input->rows++ > 0 ? vhi_require_numbers(text, input->columns)
                                  : recognise_text(reader));
        memcpy(row, text->row.value, input->columns * sizeof *row);
        return VAHYDRO_OK;
    }
    const vhi_surface_layout layout = vhi_surface_layout_of(input->format);
    unsigned char bytes[VHI_MOST_SURFACE_COLUMNS * sizeof(float)];
    const size_t size = layout.columns * layout.bytes, got = fread(bytes, 1, size, input->binary);
    text->lines.number = ++input->rows;
    if (got < size) {
        return ferror(input->binary)
                   ? vhi_system_error(&reader->message, "read", text->lines.path, errno)
               : got > 0 ? refuse(reader, "the binary file is cut short within this row")
                         : VAHYDRO_ENDED;
    }
    decode(&layout, bytes, row);
    return VAHYDRO_OK;
}

static vahydro_status refuse_potentials(vahydro_reader *reader, double temperature, int count,
                                        const double *potential)
{
    for (int i = 0; i < count; i++) {
        if (!islessequal(fabs(potential[i]), 0.01 * fabs(temperature))) {
            return refuse(reader,
                          "the surface has chemical potentials, and the hadrons can have none");
        }
    }
    return VAHYDRO_OK;
}

/* For the formats that leave e and P to the sampler's gas. */
static vahydro_status add_matter(vahydro_reader *reader, double *is3d)
{
    const double temperature = is3d[VHI_IS3D_T] * VAHYDRO_HBARC;
    if (!(temperature > 0 && temperature < 1)) {
        return reader->surface.binary
                   ? refuse(reader, "a surface for frzout does not tell its temperature; give one")
                   : refuse(reader, "T = %g in column 13 is no temperature in GeV", temperature);
    }
    if (vhi_medium_is_conformal(&reader->medium)) {
        return refuse(reader, "a surface for frzout or the SMASH sampler lacks e and P, so it "
                              "needs the equation of state of its hadrons");
    }
    const double energy = vahydro_medium_energy(&reader->medium, temperature);
    is3d[VHI_IS3D_E] = energy / VAHYDRO_HBARC;
    is3d[VHI_IS3D_P] = vahydro_medium_pressure(&reader->medium, energy) / VAHYDRO_HBARC;
    return VAHYDRO_OK;
}

static vahydro_status translate(vahydro_reader *reader, const double *row, double *is3d)
{
    const vhi_surface_input *input = &reader->surface;
    switch (input->format) {
    case VAHYDRO_SURFACE_ISS:
        vhi_is3d_from_music(row, input->potentials, is3d);
        return refuse_potentials(reader, row[MUSIC_T], input->potentials, row + MUSIC_POTENTIAL);
    case VAHYDRO_SURFACE_FRZOUT:
        vhi_is3d_from_frzout(row, is3d);
        is3d[VHI_IS3D_T] = input->temperature / VAHYDRO_HBARC;
        return add_matter(reader, is3d);
    case VAHYDRO_SURFACE_SMASH:
        vhi_is3d_from_smash(row, is3d);
        VHI_TRY(add_matter(reader, is3d));
        return refuse_potentials(reader, row[12], 3, row + 13);
    default: memcpy(is3d, row, VHI_IS3D_COLUMNS * sizeof *row); return VAHYDRO_OK;
    }
}

static vahydro_status check_row(vahydro_reader *reader, const double *is3d)
{
    const double tau = is3d[0], energy = is3d[VHI_IS3D_E], temperature = is3d[VHI_IS3D_T];
    const bool is_own = reader->surface.format == VAHYDRO_SURFACE_IS3D;
    if (tau < 1e-30 || energy <= 0 || temperature <= 0) {
        return refuse(reader, "tau, e and T%s must be positive, but are %g, %g and %g",
                      is_own ? ", in columns 1, 12 and 13 of a surface," : "", tau, energy,
                      temperature);
    }
    for (int column = 0; column < VHI_IS3D_COLUMNS; column++) {
        if (!islessequal(fabs(is3d[column]), 1e30)) {
            return is_own ? refuse(reader, "%g in column %d is too large", is3d[column], column + 1)
                          : refuse(reader, "a number of this row is too large, or not finite");
        }
    }
    if (temperature < 0.25 || temperature > VHI_IMPLAUSIBLE_TEMPERATURE) {
        return refuse(reader,
                      "T = %g looks like %s, but a surface has T in 1/fm, and e, P and the "
                      "stress in 1/fm^4",
                      temperature, temperature < 1 ? "GeV" : "MeV");
    }
    return VAHYDRO_OK;
}

/* The SMASH sampler gets copies of a boost-invariant element along eta. If the first element has
 * such copies, each is put together again. The row after it is the present one. */
static vahydro_status join_copies(vahydro_reader *reader, double *is3d)
{
    vhi_surface_input *input = &reader->surface;
    const vhi_row *next = &reader->text.row;
    size_t copies = 1;
    double eta = is3d[3];
    for (; input->copies != 1 && next->count == input->columns && next->value[0] == is3d[0] &&
           next->value[1] == is3d[1] && next->value[2] == is3d[2] && next->value[3] > eta;
         copies++) {
        eta = next->value[3];
        VHI_TRY(vhi_next_row(&reader->text));
    }
    if (input->copies > 0 && copies != input->copies) {
        return refuse(reader,
                      "the first element has %zu copies along eta, but the one before has "
                      "%zu; is the file cut short?",
                      input->copies, copies);
    }
    if ((input->copies = copies) > 1) {
        for (int mu = 0; mu < 3; mu++) {
            is3d[4 + mu] *= (double)(copies - 1) / (eta - is3d[3]);
        }
        is3d[3] = is3d[7] = is3d[10] = is3d[VHI_IS3D_STRESS + 2] = is3d[VHI_IS3D_STRESS + 4] = 0;
    }
    return VAHYDRO_OK;
}

static vahydro_status read_rows(vahydro_reader *reader, size_t count,
                                vahydro_surface_element *elements, size_t *rows)
{
    for (; *rows < count; ++*rows) {
        double row[VHI_MOST_SURFACE_COLUMNS] = {0}, is3d[VHI_IS3D_COLUMNS];
        const vahydro_status status = get_row(reader, row);
        if (status != VAHYDRO_OK) {
            return status < 0 ? status : VAHYDRO_OK;
        }
        VHI_TRY(translate(reader, row, is3d));
        VHI_TRY(check_row(reader, is3d));
        VHI_TRY(reader->surface.binary ? VAHYDRO_OK : vhi_next_row(&reader->text));
        VHI_TRY(reader->surface.format == VAHYDRO_SURFACE_SMASH ? join_copies(reader, is3d)
                                                                : VAHYDRO_OK);
        elements[*rows] = vhi_element_from_is3d(is3d);
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_reader_read_surface(vahydro_reader *reader, size_t count,
                                           vahydro_surface_element *elements, size_t *rows)
{
    VHI_NEED_NAMED(reader, rows && (count == 0 || elements), "elements or rows");
    *rows = 0;
    const bool is_begun =
        (reader->surface.binary || reader->surface.rows > 0) && reader->text.lines.buffer;
    VHI_TRY(is_begun ? VAHYDRO_OK : vhi_require_open(reader));
    const vahydro_status status = read_rows(reader, count, elements, rows);
    if (status < 0 || *rows < count) {
        vhi_lines_close(&reader->text.lines);
    }
    return status;
}

vahydro_surface_format vahydro_reader_surface_format(const vahydro_reader *reader)
{
    return reader ? (vahydro_surface_format)reader->surface.format : VAHYDRO_SURFACE_IS3D;
}
