/* The calls that set up a simulation and run it. */
#include "core/message.h"
#include "settings/config.h"
#include "simulation/recorder.h"
#include "simulation/stepping.h"

static vahydro_status missing(vahydro_simulation *simulation, const char *what)
{
    if (simulation) {
        (void)fail_with(&simulation->message, VAHYDRO_ERR_NULL, "%s is NULL", what);
    }
    return VAHYDRO_ERR_NULL;
}

/* Settings and files have a decimal point, whatever the caller's locale is. A call enters the plain
 * one, and leaves it through this. */
static vahydro_status leave(const vahydro_simulation *simulation, locale_t callers, bool done)
{
    uselocale(callers);
    return done ? VAHYDRO_OK : simulation->message.status;
}

vahydro_simulation *vahydro_simulation_create(void)
{
    vahydro_simulation *simulation = calloc(1, sizeof *simulation);
    if (!simulation || !(simulation->plain = newlocale(LC_ALL_MASK, "C", (locale_t)0))) {
        free(simulation);
        return NULL;
    }
    const locale_t callers = uselocale(simulation->plain);
    vhi_request_reset(&simulation->asked);
    uselocale(callers);
    return simulation;
}

void vahydro_simulation_free(vahydro_simulation *simulation)
{
    if (simulation) {
        vhi_event_release(&simulation->present);
        vhi_supplies_release(&simulation->kit);
        vhi_request_reset(&simulation->asked);
        freelocale(simulation->plain);
    }
    free(simulation);
}

const char *vahydro_simulation_message(const vahydro_simulation *simulation)
{
    return VHI_MESSAGE_OF(simulation);
}

const char *vahydro_simulation_key(size_t index)
{
    return index < KEYS ? vhi_keys[index].name : "";
}

vahydro_status vahydro_simulation_set(vahydro_simulation *simulation, const char *key,
                                      const char *value)
{
    if (!simulation || !key || !value) {
        return missing(simulation, "the key or the value");
    }
    const locale_t callers = uselocale(simulation->plain);
    const key_id which = vhi_find_key(key, &simulation->message);
    const bool done =
        which < KEYS && vhi_request_set(&simulation->asked, which, value, &simulation->message);
    simulation->kit_is_stale |= done && which != KEY_INPUT && which != KEY_EVENT &&
                                (which == KEY_CONFIG || !(vhi_keys[which].roles & IDLE));
    return leave(simulation, callers, done);
}

const char *vahydro_simulation_get(const vahydro_simulation *simulation, const char *key)
{
    problem unknown;
    const key_id which = simulation && key ? vhi_find_key(key, &unknown) : KEYS;
    const option *row = which < KEYS ? &simulation->asked.of[which] : NULL;
    return !row ? NULL : row->text ? row->text : row->kind == OPTION_SWITCH ? "no" : "";
}

vahydro_status vahydro_simulation_set_medium(vahydro_simulation *simulation,
                                             const vahydro_medium *medium)
{
    if (!simulation || !medium) {
        return missing(simulation, "the medium");
    }
    vahydro_medium *copy = vahydro_medium_create();
    if (vahydro_medium_copy(copy, medium) != VAHYDRO_OK) {
        vahydro_medium_free(copy);
        (void)fail_for_memory(&simulation->message);
        return VAHYDRO_ERR_MEMORY;
    }
    vahydro_medium_free(simulation->asked.medium);
    simulation->asked.medium = copy;
    simulation->kit_is_stale = true;
    return VAHYDRO_OK;
}

vahydro_status vahydro_simulation_set_stop(vahydro_simulation *simulation,
                                           vahydro_stop_function stop, void *user_data)
{
    VHI_NEED(simulation);
    simulation->stop = simulation->present.stop = stop;
    simulation->stop_data = simulation->present.stop_data = user_data;
    return VAHYDRO_OK;
}

static bool check_request(vahydro_simulation *simulation, input_kind input)
{
    const option *flags = simulation->asked.of;
    problem *why = &simulation->message;
    if (flags[KEY_EVENTS].given) {
        return fail(why, UNSUPPORTED,
                    "`events` is for vahydro-evolve; set `event`, and run each in turn");
    }
    if (flags[KEY_SNAPSHOT_FORMAT].choice == SNAPSHOTS_IN_HDF5) {
        return fail(
            why, UNSUPPORTED,
            "`snapshot-format = hdf5` is for vahydro-evolve, since the library links no HDF5");
    }
    return vhi_request_check(&simulation->asked, input, why);
}

/* A run that has failed keeps its last state, and gives up its folder. */
static bool or_break_off(event *e, bool done)
{
    if (!done) {
        e->reached = e->reached == NOT_BEGUN ? NOT_BEGUN : BROKEN_OFF;
        e->row.outcome = OUTCOME_FAILED;
        vhi_event_close(e);
    }
    return done;
}

/* The event's names must last as long as it does, so they become those in its own request. */
static bool begin(vahydro_simulation *simulation, job task, vahydro_status *status)
{
    event *e = &simulation->present;
    if (vhi_event_prepare(simulation, &task) != RUN_DONE) {
        return false;
    }
    option *input = &e->asked.of[KEY_INPUT];
    if (task.start.path && !vhi_option_give(input, task.start.path, e->why)) {
        return false;
    }
    e->task.start.path = task.start.path ? input->text : NULL;
    e->task.start.name = task.start.path ? input->text : task.start.fields ? "fields" : e->name;
    e->task.output = e->flags[KEY_OUTPUT].text;
    snprintf(e->name, sizeof e->name, "event_%lld", e->flags[KEY_EVENT].integer);
    return vhi_event_begin(e, status);
}

static vahydro_status start(vahydro_simulation *simulation, source from)
{
    const locale_t callers = uselocale(simulation->plain);
    const option *flags = simulation->asked.of;
    const input_kind input = from.fields ? FROM_MEMORY : from.path ? FROM_FILE : FROM_GLAUBER;
    from.number = (uint64_t)flags[KEY_EVENT].integer;
    from.stands_alone = from.path && !flags[KEY_EVENT].given;
    const job task = {from, flags[KEY_OUTPUT].text, .ranks = &team_of_one};
    event *e = &simulation->present;
    vhi_event_release(e);
    if (simulation->kit_is_stale) {
        vhi_supplies_release(&simulation->kit);
    }
    simulation->kit_is_stale = false;
    vahydro_status status = VAHYDRO_OK;
    const bool done =
        check_request(simulation, input) &&
        vhi_supplies_prepare(&simulation->kit, &simulation->asked, input, &simulation->message) &&
        or_break_off(e, begin(simulation, task, &status));
    if (done && status == VAHYDRO_ADJUSTED && !e->found.resumes) {
        (void)fail_with(&simulation->message, status, "%s", vahydro_grid_message(e->grid));
        return leave(simulation, callers, false);
    }
    return leave(simulation, callers, done);
}

vahydro_status vahydro_simulation_start(vahydro_simulation *simulation, const char *input)
{
    if (!simulation || !input) {
        return missing(simulation, "the input");
    }
    input = *input ? input : simulation->asked.of[KEY_INPUT].text;
    if (!input) {
        (void)fail(&simulation->message, ORDER, "the input is empty, and so is the key `input`");
        return VAHYDRO_ERR_ORDER;
    }
    return start(simulation, (source){.path = strcmp(input, "glauber") == 0 ? NULL : input});
}

vahydro_status vahydro_simulation_start_stream(vahydro_simulation *simulation, const char *name,
                                               vahydro_byte_source bytes, void *user_data)
{
    return simulation && name && bytes
               ? start(simulation,
                       (source){.path = name, .stream = bytes, .stream_data = user_data})
               : missing(simulation, "the name or the source");
}

vahydro_status vahydro_simulation_start_fields(vahydro_simulation *simulation,
                                               const vahydro_fields *fields)
{
    return simulation && fields ? start(simulation, (source){.fields = fields})
                                : missing(simulation, "the start");
}

static bool is_under_way(vahydro_simulation *simulation)
{
    const phase reached = simulation->present.reached;
    return (reached != NOT_BEGUN && reached != BROKEN_OFF) ||
           fail(&simulation->message, ORDER, "%s: call vahydro_simulation_start",
                reached == NOT_BEGUN ? "no run has begun" : "the run has failed or was stopped");
}

vahydro_status vahydro_simulation_step(vahydro_simulation *simulation)
{
    VHI_NEED(simulation);
    const locale_t callers = uselocale(simulation->plain);
    event *e = &simulation->present;
    const bool done = is_under_way(simulation) &&
                      (e->reached == EVOLVING
                           ? or_break_off(e, vhi_stepping_step(e))
                           : fail_with(e->why, VAHYDRO_ENDED, "the evolution has reached its end"));
    return leave(simulation, callers, done);
}

vahydro_status vahydro_simulation_finish(vahydro_simulation *simulation)
{
    vahydro_status status = VAHYDRO_OK;
    while (status == VAHYDRO_OK) {
        status = vahydro_simulation_step(simulation);
    }
    if (status < VAHYDRO_OK || simulation->present.reached == FINISHED) {
        return status < VAHYDRO_OK ? status : VAHYDRO_OK;
    }
    const locale_t callers = uselocale(simulation->plain);
    event *e = &simulation->present;
    const bool done = or_break_off(e, vhi_stepping_finish(e));
    e->reached = done ? FINISHED : e->reached;
    vhi_event_close(e);
    return leave(simulation, callers, done);
}

vahydro_status vahydro_simulation_run(vahydro_simulation *simulation, const char *input)
{
    const vahydro_status status = vahydro_simulation_start(simulation, input);
    return status < VAHYDRO_OK ? status : vahydro_simulation_finish(simulation);
}

vahydro_status vahydro_simulation_save(vahydro_simulation *simulation)
{
    VHI_NEED(simulation);
    const locale_t callers = uselocale(simulation->plain);
    event *e = &simulation->present;
    const bool done =
        is_under_way(simulation) &&
        (e->reached != FINISHED || fail(e->why, ORDER, "the run has finished")) &&
        (e->keeps_checkpoints ||
         fail(e->why, UNSUPPORTED,
              "a checkpoint needs `output` and `model = hydro`, and `checkpoint` must not be 0")) &&
        vhi_recorder_add_checkpoint(e, false);
    return leave(simulation, callers, done);
}
