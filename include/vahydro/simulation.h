/* A whole event, from the colliding nuclei to the hadrons (doc/simulation.md).
 *
 * Set what differs from the defaults, run, and ask for the results. The keys are the flags of
 * vahydro-evolve (doc/settings.md), and the results are that program's to the last digit. One
 * handle serves any number of events.
 */
#ifndef VAHYDRO_SIMULATION_H
#define VAHYDRO_SIMULATION_H

#include <vahydro/io.h>
#include <vahydro/measurements.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The settings of a run, and its results. */
typedef struct vahydro_simulation vahydro_simulation;

/* A new simulation, in which every key has its default. */
vahydro_simulation *vahydro_simulation_create(void);

/* Releases a simulation. Of a run that has not finished, only what was saved stays on the disk. */
void vahydro_simulation_free(vahydro_simulation *simulation);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_simulation_message(const vahydro_simulation *simulation);

/* The key with an index from 0, or "" after the last. */
const char *vahydro_simulation_key(size_t index);

/* Sets a key for the next start, such as "eos" to "qcd"; _ may stand for - in the key. A switch
 * takes "yes" or "no", and "" gives any key its default again. The key "config" reads a file of
 * settings at once. Other files that keys name are read at the next start, and then not again until
 * a setting changes. */
vahydro_status vahydro_simulation_set(vahydro_simulation *simulation, const char *key,
                                      const char *value);

/* The value that a key was given, or its default, or "" if it has neither. The text lasts until the
 * key is set. The result is NULL if there is no such key. */
const char *vahydro_simulation_get(const vahydro_simulation *simulation, const char *key);

/* A medium in place of the default one, and of any that an input has stored. Keys of the medium
 * still change it. */
vahydro_status vahydro_simulation_set_medium(vahydro_simulation *simulation,
                                             const vahydro_medium *medium);

/* The function is asked before each step, and many times a second while hadrons are sampled. If it
 * says so, the run is saved where that is possible, and fails with VAHYDRO_ERR_CALLBACK. If stop is
 * NULL, as it is at first, it never does. */
vahydro_status vahydro_simulation_set_stop(vahydro_simulation *simulation,
                                           vahydro_stop_function stop, void *user_data);

/* Runs a whole event: vahydro_simulation_start(), and then vahydro_simulation_finish(). */
vahydro_status vahydro_simulation_run(vahydro_simulation *simulation, const char *input);

/* Begins a run in place of the last. The input is "glauber" for the built-in generator, or the path
 * of a text file, or "" for the value of the key "input". Settings that contradict each other are
 * refused here. Returns VAHYDRO_ADJUSTED if the limiter changed the start. */
vahydro_status vahydro_simulation_start(vahydro_simulation *simulation, const char *input);

/* The same from a text file whose bytes the caller supplies, as for vahydro_reader_open_stream().
 * user_data may be NULL. */
vahydro_status vahydro_simulation_start_stream(vahydro_simulation *simulation, const char *name,
                                               vahydro_byte_source bytes, void *user_data);

/* The same from a copy of these fields. */
vahydro_status vahydro_simulation_start_fields(vahydro_simulation *simulation,
                                               const vahydro_fields *fields);

/* Takes one step in time, or returns VAHYDRO_ENDED if none is left to take. After a failure the
 * run cannot go on, but keeps its last good state. */
vahydro_status vahydro_simulation_step(vahydro_simulation *simulation);

/* Takes the steps that are left, samples the hadrons, and completes the files. */
vahydro_status vahydro_simulation_finish(vahydro_simulation *simulation);

/* Writes a checkpoint into the folder "output". Any later start there with the same settings and
 * input, by a handle or by vahydro-evolve, goes on from it. */
vahydro_status vahydro_simulation_save(vahydro_simulation *simulation);

/* A figure of the run so far, by the name of its column in summary.dat or history.dat, such as
 * "dE_deta" or "dNch_deta". It is NaN if the run has no such figure, or not yet. */
double vahydro_simulation_observe(const vahydro_simulation *simulation, const char *name);

/* The name of the column of this run's summary with an index from 0, or "" after the last. */
const char *vahydro_simulation_column(const vahydro_simulation *simulation, size_t index);

/* The warning of this run with an index from 0, or "" after the last. They are all that
 * vahydro-evolve prints with --quiet. The text lasts until the next start. */
const char *vahydro_simulation_warning(const vahydro_simulation *simulation, size_t index);

/* The number of rows in the history: one for the start, and one for each step. */
size_t vahydro_simulation_history_size(const vahydro_simulation *simulation);

/* Copies one figure, with a name from vahydro_grid_quantity_name(), of all count =
 * vahydro_simulation_history_size() rows. */
vahydro_status vahydro_simulation_get_history(const vahydro_simulation *simulation,
                                              const char *name, size_t count, double *values);

/* The number of elements of the freeze-out surface so far; 0 with the key "no-surface". */
size_t vahydro_simulation_surface_size(const vahydro_simulation *simulation);

/* Copies all count = vahydro_simulation_surface_size() of them. */
vahydro_status vahydro_simulation_get_surface(const vahydro_simulation *simulation, size_t count,
                                              vahydro_surface_element *elements);

/* Replaces the fields by the present state. */
vahydro_status vahydro_simulation_get_fields(vahydro_simulation *simulation,
                                             vahydro_fields *fields);

/* Gives `medium` that of the run, which turns its energy densities into temperatures. */
vahydro_status vahydro_simulation_get_medium(const vahydro_simulation *simulation,
                                             vahydro_medium *medium);

/* Replaces the observables by those of a finished run with hadrons, for their errors and curves. */
vahydro_status vahydro_simulation_get_observables(const vahydro_simulation *simulation,
                                                  vahydro_observables *observables);

/* Adds the event of a finished run with the key `measure` to a table, as
 * vahydro_measurements_join() does. */
vahydro_status vahydro_simulation_add_measurements(const vahydro_simulation *simulation,
                                                   vahydro_measurements *measurements);

#ifdef __cplusplus
}
#endif

#endif
