/* From an event of TRENTo, trento3d or IP-Glasma, or from a snapshot, to fields. */
#include "hdf5/file.h"

#include <math.h>
#include <string.h>
#include <strings.h>
#include <vahydro/medium_io.h>

enum { GLASMA_COLUMNS = 15, NAME_CAPACITY = 256 };

static const char glasma_prefix[] = "epsilon-u-Hydro-";

static bool converted(const hdf5_file *file, const char *name, const vahydro_reader *reader,
                      vahydro_status status, problem *why)
{
    if (status == VAHYDRO_ADJUSTED) {
        snprintf(file->from->changes, sizeof file->from->changes, "%s: %s: %s", file->path, name,
                 vahydro_reader_message(reader));
    }
    return status >= VAHYDRO_OK ||
           fail(why, FORMAT, "%s: %s: %s", file->path, name, vahydro_reader_message(reader));
}

static bool read_trento(hdf5_file *file, const char *name, double mult, vahydro_reader *reader,
                        vahydro_fields *fields, problem *why)
{
    hsize_t shape[3];
    double *values = hdf5_read_array(file, name, 2, NULL, 0, shape, why);
    bool done =
        values &&
        (shape[0] == shape[1] ||
         fail(why, FORMAT, "%s: %s is not square, as a TRENTo event is", file->path, name)) &&
        converted(
            file, name, reader,
            vahydro_reader_convert_thickness(reader, mult, shape[0] * shape[1], values, fields),
            why);
    free(values);
    return done;
}

static bool read_trento3d(hdf5_file *file, const char *name, const char *dataset, const part *own,
                          vahydro_reader *reader, vahydro_fields *fields, problem *why)
{
    hsize_t shape[3];
    double dxy = NAN, deta = NAN;
    double *values = hdf5_read_array(file, dataset, 3, own, 2, shape, why);
    bool done = values && hdf5_number(file, name, "dxy", true, &dxy, why) &&
                hdf5_number(file, name, "deta", shape[2] > 1, &deta, why) &&
                converted(file, name, reader,
                          vahydro_reader_convert_thickness_3d(
                              reader, shape[1], shape[0], shape[2], dxy, shape[2] > 1 ? deta : 1,
                              shape[0] * shape[1] * shape[2], values, fields),
                          why);
    /* It is the whole axis that is centred on 0, and not the part. */
    if (done && own) {
        vahydro_fields_set_origin(fields, VAHYDRO_AXIS_ETA,
                                  (1 - (double)own->slices) * deta / 2 + (double)own->first * deta);
    }
    free(values);
    return done;
}

/* The states of one IP-Glasma event, which has one for each time that was written. */
typedef struct glasma_search {
    hdf5_file *file;
    const char *event;
    double wanted; /* NaN for any */
    int states, matches;
    char dataset[2 * NAME_CAPACITY], times[NAME_CAPACITY];
    double tau;
} glasma_search;

/* From the header, or else from a name such as epsilon-u-Hydro-t0.4-7.dat. */
static double glasma_time(hdf5_file *file, const char *dataset, const char *rest_of_name)
{
    const char *header = hdf5_attribute(file, dataset, "header");
    const char *stated = header ? strstr(header, " tau=") : NULL;
    double tau = stated                 ? strtod(stated + strlen(" tau="), NULL)
                 : *rest_of_name == 't' ? strtod(rest_of_name + 1, NULL)
                                        : 0;
    return tau > 0 ? tau : NAN;
}

static herr_t visit_state(hid_t group, const char *name, const H5L_info_t *info, void *data)
{
    (void)group, (void)info;
    glasma_search *search = data;
    if (strncmp(name, glasma_prefix, sizeof glasma_prefix - 1) != 0) {
        return 0;
    }
    char dataset[sizeof search->dataset];
    snprintf(dataset, sizeof dataset, "%s/%s", search->event, name);
    double tau = glasma_time(search->file, dataset, name + sizeof glasma_prefix - 1);
    size_t length = strlen(search->times);
    snprintf(search->times + length, sizeof search->times - length, "%s%g", length ? ", " : "",
             tau);
    bool matches = fabs(tau / search->wanted - 1) <= 1e-5;
    search->matches += matches;
    if (search->states++ == 0 || matches) {
        memcpy(search->dataset, dataset, sizeof dataset);
        search->tau = tau;
    }
    return 0;
}

/* The lines of IP-Glasma's usedParameters file are attributes, named by their numbers. */
static void read_glasma_labels(hdf5_file *file, const char *name, double labels[LABELS])
{
    for (int number = 0;; number++) {
        const char *line = hdf5_attribute(file, name, spell(number).text);
        if (line && !*line) {
            return;
        }
        for (label which = LABEL_B; line && which <= LABEL_NPART; which++) {
            size_t length = strlen(label_name(which));
            if (strncasecmp(line, label_name(which), length) == 0 &&
                strncmp(line + length, " = ", 3) == 0) {
                labels[which] = strtod(line + length + 3, NULL);
            }
        }
    }
}

static bool convert_glasma(hdf5_file *file, const char *dataset, double tau, vahydro_reader *reader,
                           vahydro_fields *fields, problem *why)
{
    enum { NX, NY, DX, DY, X_SIZE, Y_SIZE, NUMBERS };
    static const char *const keys[NUMBERS] = {"nx", "ny", "dx", "dy", "x_size", "y_size"};
    double grid[NUMBERS];
    for (int i = 0; i < NUMBERS; i++) {
        if (!hdf5_number(file, dataset, keys[i], true, &grid[i], why)) {
            return false;
        }
    }
    hsize_t shape[3];
    double *values = hdf5_read_array(file, dataset, 2, NULL, 0, shape, why);
    bool done =
        values &&
        ((grid[NX] >= 1 && grid[NY] >= 1 && grid[NX] * grid[NY] == (double)shape[0] &&
          shape[1] == GLASMA_COLUMNS) ||
         fail(why, FORMAT,
              "%s: %s has %zu rows of %zu values, but should have nx ny = %g x %g rows of %d",
              file->path, dataset, (size_t)shape[0], (size_t)shape[1], grid[NX], grid[NY],
              GLASMA_COLUMNS)) &&
        converted(file, dataset, reader,
                  vahydro_reader_convert_ipglasma(
                      reader, tau, (size_t)grid[NX], (size_t)grid[NY], grid[DX], grid[DY],
                      -grid[X_SIZE] / 2, -grid[Y_SIZE] / 2, shape[0] * shape[1], values, fields),
                  why);
    free(values);
    return done;
}

static bool read_glasma(hdf5_file *file, const char *name, double tau, vahydro_reader *reader,
                        vahydro_fields *fields, problem *why)
{
    glasma_search search = {file, name, .wanted = tau};
    H5Literate_by_name(file->id, name, H5_INDEX_NAME, H5_ITER_INC, NULL, visit_state, &search,
                       H5P_DEFAULT);
    if (search.states == 0) {
        return fail(why, FORMAT,
                    "%s: %s holds neither trento3d's matter_density nor IP-Glasma's %s*",
                    file->path, name, glasma_prefix);
    }
    if (search.states > 1 && search.matches == 0) {
        return fail(why, FORMAT, "%s: %s holds states at tau = %s fm; choose one with `tau0`",
                    file->path, name, search.times);
    }
    return convert_glasma(file, search.dataset, search.tau, reader, fields, why);
}

/* Pi is measured from the pressure of the medium that wrote the snapshot, which flags may have
 * replaced. */
static bool read_snapshot(hdf5_file *file, const char *name, double tau, const part *own,
                          vahydro_reader *reader, vahydro_fields *fields, problem *why)
{
    vahydro_medium *writer = vahydro_medium_create();
    bool done = writer || fail_for_memory(why);
    if (done && *hdf5_note(file, "eos") &&
        (vahydro_medium_set_note(writer, "dof", hdf5_note(file, "dof")) ||
         vahydro_medium_set_note(writer, "eos", hdf5_note(file, "eos")))) {
        done = fail(why, FORMAT, "%s: %s", file->path, vahydro_medium_message(writer));
    }
    done =
        done && hdf5_read_snapshot(file, name, own, fields, why) &&
        (!isgreater(fabs(tau / vahydro_fields_tau(fields) - 1), 1e-5) ||
         fail(why, FORMAT, "%s: the snapshot has %.15g fm, but `tau0 = %s` was given", file->path,
              vahydro_fields_tau(fields), spell(tau).text)) &&
        converted(file, name, reader, vahydro_reader_convert_fields(reader, writer, fields), why);
    vahydro_medium_free(writer);
    return done;
}

/* Where trento3d's values are: the event itself, or a dataset in its group. */
static bool find_trento3d(hdf5_file *file, const char *name, char dataset[2 * NAME_CAPACITY],
                          hsize_t shape[3])
{
    snprintf(dataset, 2 * (size_t)NAME_CAPACITY, "%s", name);
    if (hdf5_rank(file, dataset, shape) == 3) {
        return true;
    }
    snprintf(dataset, 2 * (size_t)NAME_CAPACITY, "%s/matter_density", name);
    return hdf5_rank(file, dataset, shape) >= 0;
}

void hdf5_shape(hdf5_file *file, const char *name, double size[3])
{
    char dataset[2 * NAME_CAPACITY];
    hsize_t shape[3] = {0, 0, 0};
    size[VAHYDRO_AXIS_X] = size[VAHYDRO_AXIS_Y] = NAN;
    size[VAHYDRO_AXIS_ETA] = 0;
    if (hdf5_holds_snapshots(file)) {
        snprintf(dataset, sizeof dataset, "%s/e", name);
        int rank = hdf5_rank(file, dataset, shape);
        for (int axis = 0; rank <= 3 && axis < rank; axis++) {
            size[axis] = (double)shape[rank - 1 - axis];
        }
    } else if (find_trento3d(file, name, dataset, shape)) {
        size[VAHYDRO_AXIS_X] = (double)shape[1];
        size[VAHYDRO_AXIS_Y] = (double)shape[0];
        size[VAHYDRO_AXIS_ETA] = shape[2] > 1 ? (double)shape[2] : 0;
    }
}

bool hdf5_read_event(hdf5_file *file, const char *name, double tau, const part *own,
                     vahydro_reader *reader, vahydro_fields *fields, origin *from, problem *why)
{
    double *labels = from->labels;
    file->from = from;
    if (hdf5_holds_snapshots(file)) {
        from->format = VAHYDRO_FORMAT_TABLE;
        return read_snapshot(file, name, tau, own, reader, fields, why);
    }
    /* Only mult shapes the event, so only it must be readable. */
    for (label which = 0; which < LABELS; which++) {
        if (!hdf5_number(file, name, label_name(which), false, &labels[which], why) &&
            which == LABEL_MULT) {
            return false;
        }
    }
    char dataset[2 * NAME_CAPACITY];
    if (find_trento3d(file, name, dataset, (hsize_t[3]){0})) {
        from->format = VAHYDRO_FORMAT_TRENTO3D;
        return read_trento3d(file, name, dataset, own, reader, fields, why);
    }
    hid_t object = H5Oopen(file->id, name, H5P_DEFAULT);
    bool is_group = H5Iget_type(object) == H5I_GROUP;
    H5Oclose(object);
    if (!is_group) {
        from->format = VAHYDRO_FORMAT_TRENTO;
        return read_trento(file, name, labels[LABEL_MULT], reader, fields, why);
    }
    read_glasma_labels(file, name, labels);
    from->format = VAHYDRO_FORMAT_IPGLASMA;
    return read_glasma(file, name, tau, reader, fields, why);
}
