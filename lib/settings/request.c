#include "settings/request.h"

#include <string.h>
#include <vahydro/handover.h>

void vhi_request_reset(request *asked)
{
    for (key_id which = 0; which < KEYS; which++) {
        option *row = &asked->of[which];
        *row = row->name ? *row : vhi_keys[which];
        vhi_option_reset(row);
    }
    vahydro_medium_free(asked->medium);
    asked->medium = NULL;
}

static void imply(request *asked)
{
    option *hadrons = &asked->of[KEY_HADRONS];
    hadrons->given = hadrons->typed ? hadrons->given : asked->of[KEY_MEASURE].given;
}

bool vhi_request_copy(request *target, const request *source, problem *why)
{
    vhi_request_reset(target);
    for (key_id which = 0; which < KEYS; which++) {
        const option *row = &source->of[which];
        if (row->typed && !vhi_option_give(&target->of[which], row->typed, why)) {
            return false;
        }
        target->of[which].is_from_file = row->is_from_file;
    }
    imply(target);
    target->medium = source->medium ? vahydro_medium_create() : NULL;
    return !source->medium || vahydro_medium_copy(target->medium, source->medium) == VAHYDRO_OK ||
           fail_for_memory(why);
}

static bool spells(const char *typed, const char *name)
{
    for (; *name && (*typed == *name || (*typed == '_' && *name == '-')); typed++, name++) {
    }
    return !*name && !*typed;
}

key_id vhi_find_key(const char *name, problem *why)
{
    const char *nearest = NULL, *bare = name + strspn(name, "-");
    int least = VHI_UNLIKE;
    for (key_id which = 0; which < KEYS; which++) {
        if (spells(name, vhi_keys[which].name)) {
            return which;
        }
        const int distance = vhi_option_distance(&vhi_keys[which], bare, strlen(bare));
        nearest = distance < least ? vhi_keys[which].name : nearest;
        least = distance < least ? distance : least;
    }
    (void)fail(why, DOMAIN, "there is no setting '%.60s'%s%s%s", name, nearest ? "; try '" : "",
               nearest ? nearest : "", nearest ? "'" : "");
    return KEYS;
}

typedef struct fact {
    unsigned bit;
    bool holds;
    const char *words;
} fact;

static bool require(const option *row, const char *value, unsigned needs, const fact *facts,
                    problem *why)
{
    char wanted[400] = "";
    for (; facts->bit; facts++) {
        const size_t length = strlen(wanted);
        if (needs & facts->bit && facts->holds) {
            return true;
        }
        if (needs & facts->bit) {
            snprintf(wanted + length, sizeof wanted - length, "%s%s", length ? " or " : "",
                     facts->words);
        }
    }
    return !needs || fail(why, UNSUPPORTED, "`%s%s%s` needs %s", row->name, *value ? " = " : "",
                          value, wanted);
}

/* What only some values of a key need. */
static const struct {
    key_id which;
    int choice;
    unsigned needs;
} value_needs[] = {
    {KEY_MATCHING, VAHYDRO_MATCHING_NUMBER, WITH_CONFORMAL},
    {KEY_MATCHING, VAHYDRO_MATCHING_NUMBER, WITH_PLANE},
    {KEY_MODEL, MODEL_EXACT, WITH_CONFORMAL},
    {KEY_COMPARE, 0, WITH_CONFORMAL},
    {KEY_SURFACE_FORMAT, VAHYDRO_SURFACE_FRZOUT, WITH_PLANE},
};

static bool check_needs(const request *asked, input_kind input, problem *why)
{
    const option *of = asked->of;
    const bool is_exact = asks_for_exact(of), is_surface = input == FROM_SURFACE;
    const bool has_eos = of[KEY_EOS].given,
               knows_eos = has_eos || asked->medium || (input != FROM_FILE && !is_surface);
    const bool is_conformal = asked->medium && !has_eos
                                  ? vahydro_medium_eos(asked->medium) == VAHYDRO_EOS_CONFORMAL
                                  : strcmp(of[KEY_EOS].text, "conformal") == 0;
    const fact facts[] = {
        {WITH_GLAUBER, input == FROM_GLAUBER, "the input glauber"},
        {WITH_SLICES, of[KEY_SLICES].given, "`slices`"},
        {WITH_FILE, input == FROM_FILE, "a file as the input"},
        {WITH_SNAPSHOTS, of[KEY_SNAPSHOTS].given, "`snapshots`"},
        {WITH_FREEZE_OUT, freezes_out(of), "a freeze-out: give `T-freeze` beside `tau-end`"},
        {WITH_HYDRO, !is_exact, "`model = hydro`"},
        {WITH_EXACT, is_exact, "`model = exact`"},
        {WITH_COMPARE, of[KEY_COMPARE].given, "`compare`"},
        {WITH_PLAIN_SOLVER,
         !is_exact && of[KEY_STEPPER].choice == VAHYDRO_STEPPER_RK &&
             of[KEY_BOUNDARY].choice == VAHYDRO_BOUNDARY_OPEN,
         "`model = hydro`, `stepper = rk` and `boundary = open`"},
        {WITH_QCD, strcmp(of[KEY_EOS].text, "qcd") == 0, "`eos = qcd`"},
        {WITH_HADRONS, of[KEY_HADRONS].given || is_surface, "`hadrons`"},
        {WITH_SAMPLES, of[KEY_SAMPLES].given, "`samples`, the number of samples to write"},
        {WITH_SMASH_SURFACE, of[KEY_SURFACE_FORMAT].choice == VAHYDRO_SURFACE_SMASH,
         "`surface-format = smash`"},
        {WITH_MASS, !knows_eos || !is_conformal,
         "a medium that is not conformal, since no gas of hadrons has P = e/3; use `eos = qcd`"},
        {WITH_CONFORMAL, !knows_eos || is_conformal, "a conformal medium"},
        {WITH_PLANE, !of[KEY_SLICES].given, "two dimensions: it takes only boost-invariant runs"},
        {WITH_HADRON_LIST, of[KEY_HADRON_LIST].given, "`hadron-list`"},
        {0, false, NULL}};
    for (const option *row = of; row < of + KEYS; row++) {
        if (row->given && !(require(row, "", row->needs, facts, why) &&
                            require(row, "", row->also, facts, why))) {
            return false;
        }
    }
    for (size_t i = 0; i < sizeof value_needs / sizeof *value_needs; i++) {
        const option *row = &of[value_needs[i].which];
        if (row->given && row->choice == value_needs[i].choice &&
            !require(row, row->choices ? row->text : "", value_needs[i].needs, facts, why)) {
            return false;
        }
    }
    return true;
}

bool vhi_request_check(request *asked, input_kind input, problem *why)
{
    imply(asked);
    const option *start = &asked->of[KEY_TAU0], *end = &asked->of[KEY_TAU_END];
    if (end->given && (start->given || input == FROM_GLAUBER) && end->number < start->number) {
        return fail(why, DOMAIN, "`tau-end = %s` is before `tau0 = %s`", end->text, start->text);
    }
    const option *slices = &asked->of[KEY_SLICES];
    const bool is_slab = slices->given && (slices->integer <= 2 ||
                                           asked->of[KEY_BOUNDARY].choice != VAHYDRO_BOUNDARY_OPEN);
    return vhi_options_agree(KEYS, asked->of, why) && check_needs(asked, input, why) &&
           (!is_slab || !asked->of[KEY_HADRONS].given ||
            fail(why, UNSUPPORTED, "`hadrons`: " SLAB));
}
