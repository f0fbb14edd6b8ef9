#include "simulation/advice.h"

#include "hadrons/sampler.h"

#include <math.h>

static void say_how_it_was_read(event *e)
{
    const char *description = e->from.description;
    const bool format_is_assumed = strstr(description, "`format") != NULL;
    if (*description) {
        vhi_tell(&e->said, REMARK_GENERAL | (format_is_assumed ? REMARK_NOTICE : REMARK_TALK),
                 "%s%s", part_is_whole(&e->own) ? "" : "on the first rank, ", description);
    }
    if (e->own.slices > 0) {
        vhi_tell(&e->said, REMARK_GENERAL, "the run is in three dimensions, on %zu slices in eta%s",
                 e->own.slices,
                 e->flags[KEY_SLICES].given ? "" : "; `middle-slice` takes only one");
    }
}

/* A difference above 2% is the sampler's to tell. */
static void compare_list_and_eos(event *e)
{
    const double temperature = setting_of(&e->run, KEY_T_FREEZE);
    const vahydro_medium *medium = e->run.medium;
    if (!e->flags[KEY_HADRONS].given || e->flags[KEY_EOS].given || !part_leads(&e->own) ||
        vahydro_medium_eos(medium) != VAHYDRO_EOS_QCD || temperature > VHI_GAS_END) {
        return;
    }
    const double miss = fabs(vahydro_medium_energy(medium, temperature) /
                                 vhi_hadron_list_gas(e->kit->sampler->list, temperature).energy -
                             1);
    if (miss > 1e-5 && miss <= 0.02) {
        vhi_tell(&e->said, REMARK_WARNING | REMARK_GENERAL,
                 "the equation of state was made with other hadrons than those that are drawn; "
                 "give its list to `hadron-list`");
    }
}

static void advise_on_settings(event *e)
{
    const vahydro_medium *medium = e->run.medium;
    const bool cvode = setting_of(&e->run, KEY_STEPPER) == VAHYDRO_STEPPER_CVODE;
    if (!cvode && e->flags[KEY_TOLERANCE].given) {
        vhi_tell(&e->said, REMARK_NOTICE | REMARK_GENERAL,
                 "`tolerance` has no effect without `stepper = cvode`");
    }
    const char *eta_s = cvode ? vahydro_settings_get(e->run.values, "eta-s") : NULL;
    if (eta_s && *eta_s && vahydro_medium_eta_s(medium, 1) < 1e-5) {
        vhi_tell(&e->said, REMARK_WARNING | REMARK_GENERAL,
                 "cvode takes very short steps below eta/s = 1e-5; rk does not");
    }
    if (vahydro_medium_eos(medium) == VAHYDRO_EOS_CONFORMAL && event_has_surface(e) &&
        !e->flags[KEY_NO_SURFACE].given) {
        vhi_tell(
            &e->said, REMARK_GENERAL,
            "beware: this surface is conformal, with P = e/3, and gives nonsense in iS3D's default "
            "mode, which assumes a hadron gas; for hadrons use `eos = qcd`");
    }
    if (e->own.slices > 0 && !event_ends_in_eta(e) && event_has_surface(e) &&
        !e->flags[KEY_NO_SURFACE].given) {
        vhi_tell(&e->said, REMARK_WARNING | REMARK_GENERAL, SLAB);
    }
    compare_list_and_eos(e);
    if (e->flags[KEY_HADRONS].given && e->from.is_continued) {
        vhi_tell(&e->said, REMARK_WARNING,
                 "the hadrons are only those that freeze out after this run takes over");
    }
    if (e->flags[KEY_COLD_HADRONS].given && e->from.is_continued) {
        vhi_tell(&e->said, REMARK_NOTICE,
                 "`cold-hadrons` has no effect, since the cold matter of a stored run may have "
                 "frozen out already");
    }
}

/* Matter at the edge matters from this temperature on. A run without freeze-out is judged by the
 * default. */
static double edge_limit(const event *e)
{
    return setting_of(&e->run, KEY_BOUNDARY) != VAHYDRO_BOUNDARY_OPEN ? INFINITY
           : event_has_surface(e) ? setting_of(&e->run, KEY_T_FREEZE)
                                  : e->flags[KEY_T_FREEZE].number;
}

void vhi_advise_at_start(event *e, vahydro_status status)
{
    say_how_it_was_read(e);
    advise_on_settings(e);
    if (e->found.resumes) {
        vhi_tell(&e->said, REMARK_NOTICE, "going on from the checkpoint at tau = %g fm in %s",
                 vahydro_fields_tau(e->fields), e->output.path);
    } else if (status == VAHYDRO_FROZEN_OUT && e->start.temperature > 0) {
        vhi_tell(&e->said, REMARK_NOTICE,
                 "the whole event is below the freeze-out temperature, %g GeV",
                 setting_of(&e->run, KEY_T_FREEZE));
    } else if (status != VAHYDRO_OK) {
        vhi_tell(&e->said, REMARK_NOTICE, "%s", vahydro_grid_message(e->grid));
    }
    if (e->found.resumes && e->found.saved[SAVED_HOTTEST_EDGE] >= edge_limit(e)) {
        vhi_tell(&e->said, REMARK_WARNING,
                 "matter above %g GeV was at the edge of the grid before the checkpoint",
                 edge_limit(e));
    }
}

enum { EDGE_ACROSS, EDGE_IN_ETA, EDGES };

/* Counts the cells on each kind of edge that are at this temperature or above. */
static void find_hot_edges(const event *e, double temperature, double hot[EDGES])
{
    const part *own = &e->own;
    double energy = vahydro_medium_energy(e->run.medium, temperature);
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid_get_fields(e->grid, fields);
    size_t nx = vahydro_fields_size(fields, VAHYDRO_AXIS_X);
    size_t ny = vahydro_fields_size(fields, VAHYDRO_AXIS_Y);
    for (size_t cell = 0, cells = vahydro_fields_cells(fields); cell < cells; cell++) {
        if (vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell) >= energy) {
            size_t i = cell % nx, j = cell / nx % ny, k = own->first + cell / nx / ny;
            hot[EDGE_ACROSS] += i == 0 || i == nx - 1 || j == 0 || j == ny - 1;
            hot[EDGE_IN_ETA] += k == 0 || k == own->slices - 1;
        }
    }
    vahydro_fields_free(fields);
    team_sum(own->ranks, EDGES, hot);
}

static void watch_edge(event *e)
{
    const double *now = e->state.now.of, limit = edge_limit(e);
    if (now[VAHYDRO_GRID_T_EDGE] >= limit && e->state.hottest_edge < limit) {
        double hot[EDGES] = {0, 0};
        if (e->own.slices > 0) {
            find_hot_edges(e, limit, hot);
        }
        bool in_eta = hot[EDGE_IN_ETA] > 0, across = hot[EDGE_ACROSS] > 0 || !in_eta;
        vhi_tell(&e->said, REMARK_WARNING,
                 "matter above %g GeV is at the edge of the grid%s%s at tau = %.3g fm; %s%s%s",
                 limit, in_eta ? " in eta" : "", in_eta && across ? " and across the beam" : "",
                 now[VAHYDRO_GRID_TAU], in_eta ? "more slices add room in eta" : "",
                 in_eta && across ? ", and " : "", across ? "`pad` adds room" : "");
    }
    e->state.hottest_edge = fmax(e->state.hottest_edge, now[VAHYDRO_GRID_T_EDGE]);
}

void vhi_advise_after_step(event *e)
{
    const vahydro_medium *medium = e->run.medium;
    const double hottest = e->state.now.of[VAHYDRO_GRID_T_PEAK],
                 end = vahydro_medium_table_end(medium);
    watch_edge(e);
    if (!e->state.has_left_table && vahydro_medium_energy(medium, hottest) > end) {
        e->state.has_left_table = true;
        vhi_tell(&e->said, REMARK_WARNING,
                 "T = %.4g GeV at tau = %.3g fm is above the table of the equation of state, which "
                 "ends at "
                 "%.4g GeV and is continued from there",
                 hottest, e->state.now.of[VAHYDRO_GRID_TAU],
                 vahydro_medium_temperature(medium, end));
    }
    const double start = vahydro_medium_table_start(medium),
                 coldest = event_has_surface(e) ? setting_of(&e->run, KEY_T_FREEZE) : hottest;
    if (!e->state.is_below_table && hottest > 0 &&
        vahydro_medium_energy(medium, coldest) * (1 + 1e-6) < start) {
        e->state.is_below_table = true;
        vhi_tell(&e->said, REMARK_WARNING | (event_has_surface(e) ? REMARK_GENERAL : 0),
                 "%s, at %.4g GeV, is below the table of the equation of state, which starts at "
                 "%.4g GeV and is continued from there",
                 event_has_surface(e) ? "freeze-out" : "the hottest cell", coldest,
                 vahydro_medium_temperature(medium, start));
    }
}

void vhi_advise_at_end(event *e)
{
    const double tau = e->state.now.of[VAHYDRO_GRID_TAU];
    if (e->row.outcome == OUTCOME_REACHED_TIME && event_has_surface(e)) {
        vhi_tell(&e->said, REMARK_WARNING,
                 "`tau-end` came before freeze-out, so %s only the part up to tau = %g fm",
                 e->flags[KEY_HADRONS].given ? "the surface and its hadrons are" : "the surface is",
                 tau);
    }
    const size_t missed = e->flags[KEY_SNAPSHOTS].length - e->files.snapshots_taken;
    if (missed > 0) {
        vhi_tell(&e->said, REMARK_NOTICE,
                 "%zu of the `snapshots` lie outside the run, from %g to %g fm", missed,
                 e->start.tau, tau);
    }
}
