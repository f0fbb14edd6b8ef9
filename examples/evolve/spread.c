#include "evolve/spread.h"

#include <string.h>

static const option rows[ETA_FLAGS] = {
    [ETA_MIDDLE_SLICE] = {"middle-slice", OPTION_SWITCH,
                          .help = "take only the middle slice of a file that has several in eta",
                          .heading = "Three dimensions:"},
    [ETA_DETA] = {"deta", OPTION_NUMBER, "D", NULL,
                  "the distance between slices, for --slices (default 0.3) and for a file that "
                  "implies none",
                  .range = RANGE_POSITIVE},
    [ETA_SLICES] = {"slices", OPTION_INTEGER, "N", NULL,
                    "spread a boost-invariant start over N slices in eta", .range = RANGE_POSITIVE},
    [ETA_PLATEAU] = {"plateau", OPTION_NUMBER, "ETA", "1.5", "e is the start's from -ETA to ETA",
                     .range = RANGE_NOT_NEGATIVE},
    [ETA_FLANK] = {"flank", OPTION_NUMBER, "W", "1", "and beyond falls as a Gaussian of this width",
                   .range = RANGE_POSITIVE},
    [ETA_TILT] = {"tilt", OPTION_NUMBER, "T", "0",
                  .help = "lean glauber's event towards each nucleus, by T per unit of eta"},
};

void eta_flags_place(option *flags)
{
    memcpy(flags, rows, sizeof rows);
}

bool spread_along_eta(const option *flags, const part *own, const vahydro_medium *medium,
                      const vahydro_generator *generator, vahydro_fields *fields, problem *why)
{
    vahydro_profile *profile = vahydro_profile_create();
    if (!profile) {
        return fail_for_memory(why);
    }
    bool refused =
        vahydro_profile_set_grid(profile, (size_t)flags[ETA_SLICES].integer,
                                 flags[ETA_DETA].given ? flags[ETA_DETA].number : 0.3) ||
        (!part_is_whole(own) && vahydro_profile_set_slices(profile, own->first, own->count)) ||
        vahydro_profile_set_plateau(profile, flags[ETA_PLATEAU].number, flags[ETA_FLANK].number) ||
        vahydro_profile_set_tilt(profile, flags[ETA_TILT].number) ||
        vahydro_profile_set_medium(profile, medium) ||
        vahydro_profile_spread(profile, fields, generator, fields);
    if (refused) {
        (void)fail(why, "--slices: %s", vahydro_profile_message(profile));
    }
    vahydro_profile_free(profile);
    return !refused;
}
