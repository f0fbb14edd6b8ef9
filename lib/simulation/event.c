#include "simulation/event.h"

#include "core/hash.h"
#include "simulation/advice.h"
#include "simulation/fingerprint.h"
#include "simulation/load.h"
#include "simulation/recorder.h"
#include "simulation/stepping.h"

#include <sys/stat.h>

/* A program's boost-invariant run on more cells than this keeps checkpoints unasked. */
enum { MANY_CELLS = 250000 };

folder vhi_event_folder(const services *with)
{
    static const char *const results[] = {HADRON_FILES,   "centrality.dat", "compare.dat",
                                          "snapshots.h5", "surface.dat",    HISTORY,
                                          "final.dat",    "summary.dat",    NULL};
    return (folder){"vahydro-evolve", results, .takes_snapshots = true, .locks = with->locks};
}

static bool is_replaced_already(const event *e)
{
    struct stat facts;
    return e->task.forced_since > 0 &&
           stat(vhi_path_in(e->output.path, "summary.dat").text, &facts) == 0 &&
           (double)facts.st_mtime >= e->task.forced_since;
}

/* RUN_DONE if the event may be run. */
static verdict judge_earlier_results(event *e)
{
    const folder *output = &e->output;
    const bool in_batch = e->task.in_batch, forced = e->flags[KEY_FORCE].given;
    const bool may_be_twin = e->task.twin_key && (output->waited || part_is_whole(&e->own));
    const bool may_skip = (may_be_twin && output->waited) ||
                          (!forced && (may_be_twin || in_batch)) || is_replaced_already(e);
    summary row;
    const bool is_ours = may_skip && vhi_summary_matches(output->path, e->fingerprint, &row);
    if (is_ours && vhi_folder_holds(output, "final.dat")) {
        memcpy(row.labels, e->row.labels, sizeof row.labels);
        e->row = row;
        return RUN_SKIPPED;
    }
    /* A run may have been killed while its drafts were taking their names. */
    const bool is_unfinished = is_ours || (!vhi_folder_holds(output, "summary.dat") &&
                                           vhi_folder_holds(output, "summary.dat" DRAFT));
    if (forced || !vhi_folder_holds_results(output) || (in_batch && is_unfinished)) {
        return RUN_DONE;
    }
    (void)fail(e->why, FILE, "%s already holds results%s; `force` replaces them", output->path,
               in_batch ? " of other settings or another input" : "");
    return RUN_CONFLICTS;
}

/* A handle may be asked to save at any time. Fields alone do not restart the Boltzmann equation. */
static bool keeps_checkpoints(const event *e)
{
    const option *interval = &e->flags[KEY_CHECKPOINT];
    const bool is_long = e->own.slices > 0 || vahydro_fields_cells(e->fields) > MANY_CELLS;
    return e->found.resumes ||
           ((is_long || interval->given || !e->with->is_program) && interval->number > 0 &&
            setting_of(&e->run, KEY_MODEL) != MODEL_EXACT);
}

static verdict judge_folder(event *e)
{
    const verdict result = judge_earlier_results(e);
    const checkpoint_state state =
        vhi_checkpoint_find(e->output.path, e->fingerprint, e->found.saved);
    e->found.resumes = state == CHECKPOINT_OURS;
    const bool takes_name = state == CHECKPOINT_FOREIGN || keeps_checkpoints(e);
    e->output.removes_checkpoint = takes_name;
    if (result == RUN_DONE && takes_name && state > CHECKPOINT_OURS && !e->flags[KEY_FORCE].given) {
        vhi_checkpoint_refuse(e->output.path, e->why);
        return RUN_CONFLICTS;
    }
    return result;
}

static verdict claim_folder(event *e)
{
    const bool leads = part_leads(&e->own);
    e->fingerprint = vhi_fingerprint_of(&e->run, e->kit, &e->own, e->fields);
    const uint64_t twin_key = e->task.twin_key ? hash_word(e->task.twin_key, e->fingerprint) : 0;
    if (!on_all_ranks(e,
                      !leads || vhi_folder_claim(&e->output, e->task.output, twin_key, e->why))) {
        return RUN_FAILED;
    }
    e->found.result = leads ? judge_folder(e) : RUN_DONE;
    team_broadcast(e->own.ranks, 0, sizeof e->found, &e->found);
    e->keeps_checkpoints = keeps_checkpoints(e);
    return e->found.result;
}

static bool take_start(event *e)
{
    start_facts *start = &e->start;
    start->first_eta = vahydro_fields_origin(e->fields, VAHYDRO_AXIS_ETA);
    start->tau = vahydro_fields_tau(e->fields);
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_ETA; axis++) {
        start->size[axis] =
            axis == VAHYDRO_AXIS_ETA ? e->own.slices : vahydro_fields_size(e->fields, axis);
        start->spacing[axis] = start->size[axis] ? vahydro_fields_spacing(e->fields, axis) : 0;
    }
    memcpy(e->row.labels, e->from.labels, sizeof e->row.labels);
    const option *end = &e->flags[KEY_TAU_END];
    return !end->given || !(end->number < start->tau) ||
           fail(e->why, DOMAIN, "`tau-end = %s` is before the start, tau = %.15g fm", end->text,
                start->tau);
}

verdict vhi_event_prepare(vahydro_simulation *simulation, const job *task)
{
    event *e = &simulation->present;
    vhi_event_release(e);
    e->task = *task;
    e->flags = e->asked.of;
    e->with = e->said.with = &simulation->with;
    e->kit = &simulation->kit;
    e->stop = simulation->stop;
    e->stop_data = simulation->stop_data;
    e->why = &simulation->message;
    e->own = vhi_part_of(task->ranks, task->slices);
    e->said.rank = task->ranks->rank;
    e->run.asked = &e->asked;
    e->output = vhi_event_folder(e->with);
    e->row = vhi_summary_of_failure();
    if (e->kit->list_was_adjusted) {
        vhi_tell(&e->said, REMARK_NOTICE | REMARK_GENERAL, "%s",
                 vahydro_hadron_list_message(e->kit->list));
    }
    if (!on_all_ranks(e, vhi_request_copy(&e->asked, &simulation->asked, e->why)) ||
        !vhi_load_event(e) || !take_start(e)) {
        return RUN_FAILED;
    }
    return task->output ? claim_folder(e) : RUN_DONE;
}

static bool add_cold_matter(void *context, const vahydro_fields *piece, size_t first, problem *why)
{
    (void)first;
    const event *e = context;
    vahydro_sampler *sampler = e->kit->sampler;
    return passed(
        why,
        vahydro_sampler_add_start(sampler, e->run.medium, piece, setting_of(&e->run, KEY_T_FREEZE)),
        vahydro_sampler_message(sampler));
}

/* The start sets an event's hadrons apart from those of other events. */
static bool start_sampler(event *e)
{
    if (vahydro_medium_eos(e->run.medium) == VAHYDRO_EOS_CONFORMAL) {
        return fail(e->why, UNSUPPORTED,
                    "`hadrons`: the medium is conformal, and no gas of hadrons has P = e/3; use "
                    "`eos = qcd`");
    }
    if (e->own.slices > 0 && !event_ends_in_eta(e)) {
        return fail(e->why, UNSUPPORTED, "`hadrons`: " SLAB);
    }
    const uint64_t seed = hash_word(vhi_fingerprint_of_start(&e->own, e->fields),
                                    (uint64_t)e->flags[KEY_SEED].integer);
    return on_all_ranks(e,
                        !part_leads(&e->own) || vhi_sampling_begin(e->kit, e->stored_list, e->flags,
                                                                   seed, &e->said, e->why)) &&
           (e->from.is_continued ||
            vhi_gather_fields(&e->own, e->fields, add_cold_matter, e, e->why));
}

static bool create_solver(event *e)
{
    e->grid = vahydro_grid_create();
    return (e->grid || fail_for_memory(e->why)) && vhi_settings_apply(&e->run, e->grid, e->why) &&
           vhi_part_attach(&e->own, e->grid, e->why) &&
           (!e->found.resumes ||
            vhi_checkpoint_load(e->task.output, &e->own, e->run.medium, e->fields, e->why));
}

bool vhi_event_begin(event *e, vahydro_status *status)
{
    if ((e->flags[KEY_HADRONS].given && !start_sampler(e)) || !on_all_ranks(e, create_solver(e))) {
        return false;
    }
    *status = vahydro_grid_start(e->grid, e->fields);
    if (!passed(e->why, *status, vahydro_grid_message(e->grid))) {
        return false;
    }
    e->start.temperature = e->found.resumes ? e->found.saved[SAVED_FIRST_TEMPERATURE]
                                            : vahydro_grid_observe(e->grid, VAHYDRO_GRID_T_PEAK);
    vhi_advise_at_start(e, *status);
    if (e->flags[KEY_COMPARE].given &&
        !vhi_comparison_start(&e->models, &e->said, &e->run, e->fields, e->grid, e->why)) {
        return false;
    }
    vahydro_fields_free(e->fields);
    e->fields = NULL;
    return vhi_stepping_begin(e, *status);
}

void vhi_event_close(event *e)
{
    vhi_recorder_release(e);
    vhi_folder_release(&e->output);
}

void vhi_event_release(event *e)
{
    vhi_event_close(e);
    vhi_comparison_release(&e->models);
    vahydro_observables_free(e->hadrons.observables);
    vahydro_hadron_list_free(e->stored_list);
    vahydro_grid_free(e->grid);
    vahydro_fields_free(e->fields);
    vhi_settings_release(&e->run);
    vhi_request_reset(&e->asked);
    free(e->history);
    free(e->surface.elements);
    memset(e, 0, offsetof(event, said.kept));
}
