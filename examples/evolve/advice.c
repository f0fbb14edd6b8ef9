#include "evolve/advice.h"

#include "evolve/hash.h"

static void say_how_it_was_read(advisor *memory, bool quiet, const event *source, const part *own,
                                const origin *from)
{
    uint64_t description = hash_text(0, from->description);
    if (description != memory->last_description && (!quiet || from->format_is_assumed)) {
        say("%s: %s%s", source->path ? source->path : "glauber",
            part_is_whole(own) ? "" : "on the first rank, ", from->description);
    }
    if (description != memory->last_description && own->slices > 0 && !quiet) {
        say("%s: the run is in three dimensions, on %zu slices in eta%s", source->name, own->slices,
            from->is_spread ? "" : "; --middle-slice takes only one");
    }
    memory->last_description = description;
}

static void advise_on_stepper(const char *name, const settings *run)
{
    bool cvode = settings_has(run, "stepper", "cvode");
    if (!cvode && run->asked->flag[SETTING_TOLERANCE]->given) {
        say("%s: --tolerance has no effect without --stepper cvode", name);
    }
    if (cvode && !settings_has(run, "eta-s", "") && vahydro_medium_eta_s(run->medium, 1) < 1e-5) {
        say("%s: warning: cvode takes very short steps below eta/s = 1e-5; rk does not", name);
    }
}

static void advise_on_surface(advisor *memory, const plan *asked, const settings *run)
{
    bool is_conformal = vahydro_medium_eos(run->medium) == VAHYDRO_EOS_CONFORMAL;
    bool is_written = settings_freeze_temperature(run) > 0 && !asked->times.omits_surface;
    if (is_conformal && is_written && !asked->quiet && !memory->has_judged_surface) {
        memory->has_judged_surface = true;
        say("beware: this surface is conformal, with P = e/3, and gives nonsense in iS3D's default "
            "mode, which assumes a hadron gas; for hadrons use --eos qcd");
    }
}

void advise_on_changes(const part *own, const origin *from)
{
    uint64_t changes = hash_text(0, from->changes), of_first = changes;
    team_broadcast(own->ranks, 0, sizeof of_first, &of_first);
    bool all_alike = team_agrees(own->ranks, changes == of_first);
    if (*from->changes && all_alike) {
        say("%s", from->changes);
    } else if (*from->changes) {
        say_anyway("%s (in slices %zu to %zu)", from->changes, own->first,
                   own->first + own->count - 1);
    }
}

void advise(advisor *memory, const plan *asked, const event *source, const part *own,
            const origin *from, const settings *run)
{
    say_how_it_was_read(memory, asked->quiet, source, own, from);
    advise_on_stepper(source->name, run);
    advise_on_surface(memory, asked, run);
    if (asked->hadrons.wanted && from->is_continued) {
        say("%s: warning: the hadrons are only those that freeze out after this run takes over",
            source->name);
    }
    if (asked->hadrons.takes_cold_matter && from->is_continued) {
        say("%s: --cold-hadrons has no effect, since the cold matter of a stored run may have "
            "frozen out already",
            source->name);
    }
}
