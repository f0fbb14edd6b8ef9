/* A table of measurements, with any cuts, species and classes of centrality (doc/measurements.md).
 *
 * Give it rows, then events, and get the model's value for each row. With one event the classes
 * play no part, and the errors are those of its samples. With more, they are those of the events.
 */
#ifndef VAHYDRO_MEASUREMENTS_H
#define VAHYDRO_MEASUREMENTS_H

#include <vahydro/hadrons.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The rows, and what each event contributes to them. */
typedef struct vahydro_measurements vahydro_measurements;

/* A new table, of no row and no event. */
vahydro_measurements *vahydro_measurements_create(void);

/* Releases a table. */
void vahydro_measurements_free(vahydro_measurements *measurements);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_measurements_message(const vahydro_measurements *measurements);

/* Adds the rows of a file, or none if it fails. The table must hold no event. */
vahydro_status vahydro_measurements_read(vahydro_measurements *measurements, const char *path);

/* The same for rows in a text, such as "yield charged 0 5 eta -0.5 0.5 0 inf". */
vahydro_status vahydro_measurements_add_rows(vahydro_measurements *measurements, const char *text);

/* The number of rows. */
size_t vahydro_measurements_size(const vahydro_measurements *measurements);

/* A row as text, with its data if it has any; "" after the last. */
const char *vahydro_measurements_row(const vahydro_measurements *measurements, size_t index);

/* The events that follow are a fair sample of this range of centrality, in percent. It is 0 to 100
 * at first. The ranges of one table must be equal or lie apart. */
vahydro_status vahydro_measurements_set_centrality(vahydro_measurements *measurements, double low,
                                                   double high);

/* Adds the event of a sampler, from so many samples, or with 0 from enough for this error of v_2.
 * Unless they are NULL, the observables are replaced by those of the same hadrons. */
vahydro_status vahydro_measurements_sample(vahydro_measurements *measurements,
                                           vahydro_sampler *sampler, size_t samples,
                                           double v2_error, vahydro_observables *observables);

/* Adds one sample of count particles, such as an afterburner's, to an event that the next call
 * completes. */
vahydro_status vahydro_measurements_add_particles(vahydro_measurements *measurements, size_t count,
                                                  const vahydro_particle *particles);

/* Makes an event of those samples. */
vahydro_status vahydro_measurements_end_event(vahydro_measurements *measurements);

/* Adds the events of another table, which must have counted the same particles or more. A table of
 * no row takes the other's rows too. */
vahydro_status vahydro_measurements_join(vahydro_measurements *measurements,
                                         const vahydro_measurements *other);

/* Writes what each event contributes. */
vahydro_status vahydro_measurements_save(vahydro_measurements *measurements, const char *path);

/* Adds the events of such a file, or of several that were joined end to end; none if it fails. */
vahydro_status vahydro_measurements_load(vahydro_measurements *measurements, const char *path);

/* The number of events. */
size_t vahydro_measurements_events(const vahydro_measurements *measurements);

/* For count = vahydro_measurements_size() rows: the model's values, their statistical errors, and
 * the pulls (model - data) / (the data's error). Outputs that are NULL are skipped. A row without
 * data has the pull NaN, and one whose class holds fewer than two events is all NaN. */
vahydro_status vahydro_measurements_get(vahydro_measurements *measurements, size_t count,
                                        double *values, double *errors, double *pulls);

/* Writes the rows with those columns, and chi^2, which is the sum of the squared pulls. */
vahydro_status vahydro_measurements_write(vahydro_measurements *measurements, const char *path);

#ifdef __cplusplus
}
#endif

#endif
