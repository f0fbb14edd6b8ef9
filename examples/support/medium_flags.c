#include "support/medium_flags.h"

#include <stdio.h>
#include <string.h>

enum { FORM_NUMBERS = 4, SHOWN = 30 };

static const option rows[MEDIUM_FLAGS] = {
    [MEDIUM_ETA_S] =
        {"eta-s", OPTION_NUMBER, "H", "0.2",
         "shear viscosity over entropy density; 1e-7 is an ideal fluid, inf free streaming",
         .range = RANGE_POSITIVE_OR_INF, .heading = "Medium:"},
    [MEDIUM_ETA_S_TABLE] = {"eta-s-table", OPTION_TEXT, "FILE",
                            .help = "the same from two columns, T (GeV) and eta/s"},
    [MEDIUM_ETA_S_KINK] = {"eta-s-kink", OPTION_LIST, "H,T,LOW,HIGH",
                           .help = "the same as two slopes (1/GeV) that meet at T (GeV) and H"},
    [MEDIUM_DOF] = {"dof", OPTION_NUMBER, "G", "47.5",
                    "massless particles have e = (pi^2/30) G T^4 / (hbar c)^3",
                    .range = RANGE_POSITIVE},
    [MEDIUM_EOS] = {"eos", OPTION_TEXT, "E", "conformal",
                    .help = "the equation of state: conformal, hotqcd, qcd, gas or a file"},
    [MEDIUM_MASS] = {"mass", OPTION_NUMBER, "GEV", NULL, "the mass of the particles of --eos gas",
                     .range = RANGE_NOT_NEGATIVE},
    [MEDIUM_ZETA_S] = {"zeta-s", OPTION_NUMBER, "H", NULL,
                       "bulk viscosity over entropy density (default the particles' own)",
                       .range = RANGE_NOT_NEGATIVE},
    [MEDIUM_ZETA_S_TABLE] = {"zeta-s-table", OPTION_TEXT, "FILE",
                             .help = "the same from two columns, T (GeV) and zeta/s"},
    [MEDIUM_ZETA_S_PEAK] = {"zeta-s-peak", OPTION_LIST, "H,T,W,SKEW",
                            .help = "the same as a peak of height H at T, of width W (both GeV)"},
};

/* The flags that set one part of the medium, and how the keys of its notes begin. */
typedef struct part {
    medium_flag first, last;
    const char *keys[2];
} part;

enum { SHEAR, DOF, EOS, BULK, PARTS };

static const part parts[PARTS] = {
    [SHEAR] = {MEDIUM_ETA_S, MEDIUM_ETA_S_KINK, {"eta-s", "tau-eq"}},
    [DOF] = {MEDIUM_DOF, MEDIUM_DOF, {"dof", "dof"}},
    [EOS] = {MEDIUM_EOS, MEDIUM_EOS, {"eos", "eos"}},
    [BULK] = {MEDIUM_ZETA_S, MEDIUM_ZETA_S_PEAK, {"zeta-s", "zeta-s"}},
};

/* In the order of vahydro_eos, in which a table has no name. */
static const char *const eos_names[] = {"conformal", "hotqcd", "gas", NULL, "qcd"};

void medium_flags_place(option *flags)
{
    memcpy(flags, rows, sizeof rows);
}

static const option *given_for(const option *flags, const part *which)
{
    for (medium_flag flag = which->first; flag <= which->last; flag++) {
        if (flags[flag].given) {
            return &flags[flag];
        }
    }
    return NULL;
}

static vahydro_eos eos_of(const option *flags)
{
    for (size_t kind = 0; kind < sizeof eos_names / sizeof *eos_names; kind++) {
        if (eos_names[kind] && strcmp(flags[MEDIUM_EOS].text, eos_names[kind]) == 0) {
            return (vahydro_eos)kind;
        }
    }
    return VAHYDRO_EOS_TABLE;
}

static vahydro_status apply_eos(const option *flags, const vahydro_hadron_list *list,
                                vahydro_medium *medium)
{
    switch (eos_of(flags)) {
    case VAHYDRO_EOS_HOTQCD: return vahydro_medium_set_hotqcd(medium);
    case VAHYDRO_EOS_QCD: return vahydro_medium_set_qcd(medium, list);
    case VAHYDRO_EOS_GAS: return vahydro_medium_set_gas(medium, flags[MEDIUM_MASS].number);
    case VAHYDRO_EOS_CONFORMAL: return vahydro_medium_set_conformal(medium);
    default: return vahydro_medium_read_eos(medium, flags[MEDIUM_EOS].text);
    }
}

static vahydro_status apply(const option *flags, medium_flag which, const vahydro_hadron_list *list,
                            vahydro_medium *medium)
{
    const option *flag = &flags[which];
    const double *v = flag->list;
    switch (which) {
    case MEDIUM_ETA_S: return vahydro_medium_set_eta_s(medium, flag->number);
    case MEDIUM_ETA_S_TABLE: return vahydro_medium_read_eta_s(medium, flag->text);
    case MEDIUM_ETA_S_KINK: return vahydro_medium_set_eta_s_kink(medium, v[0], v[1], v[2], v[3]);
    case MEDIUM_DOF: return vahydro_medium_set_dof(medium, flag->number);
    case MEDIUM_EOS: return apply_eos(flags, list, medium);
    case MEDIUM_ZETA_S: return vahydro_medium_set_zeta_s(medium, flag->number);
    case MEDIUM_ZETA_S_TABLE: return vahydro_medium_read_zeta_s(medium, flag->text);
    case MEDIUM_ZETA_S_PEAK: return vahydro_medium_set_zeta_s_peak(medium, v[0], v[1], v[2], v[3]);
    default: return VAHYDRO_OK;
    }
}

static vahydro_medium *give_up(vahydro_medium *medium, medium_report *report, const char *flag,
                               const char *cause)
{
    snprintf(report->failure, sizeof report->failure, "%s%s%s%s", flag ? "--" : "",
             flag ? flag : "", flag ? ": " : "", medium ? cause : "out of memory");
    vahydro_medium_free(medium);
    return NULL;
}

static vahydro_medium *build(const option *flags, bool with_tables, const vahydro_hadron_list *list,
                             medium_report *report)
{
    *report = (medium_report){.failure = ""};
    vahydro_medium *medium = vahydro_medium_create();
    for (medium_flag which = 0; medium && which < MEDIUM_FLAGS; which++) {
        const bool is_table = which == MEDIUM_EOS ? eos_of(flags) >= VAHYDRO_EOS_TABLE
                                                  : flags[which].kind == OPTION_TEXT;
        if (flags[which].given && (with_tables || !is_table) &&
            apply(flags, which, list, medium) < 0) {
            return give_up(medium, report, flags[which].name, vahydro_medium_message(medium));
        }
    }
    return medium ? medium : give_up(NULL, report, NULL, NULL);
}

vahydro_medium *medium_from_flags(const option *flags, const vahydro_hadron_list *list,
                                  medium_report *report)
{
    return build(flags, true, list, report);
}

void medium_flags_check(command *line, const option *flags)
{
    for (const part *which = parts; which < parts + PARTS; which++) {
        const option *first = given_for(flags, which);
        for (const option *flag = first; flag && flag <= &flags[which->last]; flag++) {
            if (flag->given && flag != first) {
                command_refuse(line, "give --%s or --%s, not both", first->name, flag->name);
            }
            if (flag->given && flag->kind == OPTION_LIST && flag->length != FORM_NUMBERS) {
                command_refuse(line, "--%s takes the four numbers %s, not '%s'", flag->name,
                               flag->placeholder, flag->text);
            }
        }
    }
    if (flags[MEDIUM_MASS].given != (eos_of(flags) == VAHYDRO_EOS_GAS)) {
        command_refuse(line, "%s",
                       flags[MEDIUM_MASS].given ? "--mass needs --eos gas"
                                                : "--eos gas needs --mass");
    }
    medium_report report;
    vahydro_medium *medium = build(flags, false, NULL, &report);
    if (!medium) {
        command_refuse(line, "%s", report.failure);
    }
    vahydro_medium_free(medium);
}

static bool is_overridden(const option *flags, const char *key)
{
    for (const part *which = parts; which < parts + PARTS; which++) {
        for (int i = 0; i < 2; i++) {
            if (strncmp(key, which->keys[i], strlen(which->keys[i])) == 0) {
                return given_for(flags, which) != NULL;
            }
        }
    }
    return false;
}

/* Whether a stored value is the medium's own, however it is spelled. */
static bool agrees(vahydro_medium *medium, const char *key, const char *value)
{
    vahydro_medium *other = vahydro_medium_create();
    const bool usable = vahydro_medium_copy(other, medium) == VAHYDRO_OK &&
                        vahydro_medium_set_note(other, key, value) == VAHYDRO_OK;
    const char *stored = usable ? vahydro_medium_note(other, key) : NULL;
    const char *own = vahydro_medium_note(medium, key);
    const bool same = stored && own && strcmp(stored, own) == 0;
    vahydro_medium_free(other);
    return same;
}

static void append(char *list, size_t capacity, const char *key, const char *value)
{
    const size_t length = strlen(list);
    snprintf(list + length, capacity - length, " --%s %.*s%s", key, SHOWN, value,
             strlen(value) > SHOWN ? "..." : "");
}

vahydro_medium *medium_with_notes(const option *flags, const vahydro_medium *from_flags,
                                  medium_lookup lookup, void *source, medium_report *report)
{
    *report = (medium_report){.failure = ""};
    vahydro_medium *medium = vahydro_medium_create();
    if (vahydro_medium_copy(medium, from_flags) != VAHYDRO_OK) {
        return give_up(medium, report, NULL, vahydro_medium_message(medium));
    }
    for (size_t i = 0; lookup && *vahydro_medium_note_key(i); i++) {
        const char *key = vahydro_medium_note_key(i), *value = lookup(source, key);
        const bool is_idle = strncmp(key, "zeta", 4) == 0 && flags[MEDIUM_EOS].given &&
                             vahydro_medium_eos(medium) == VAHYDRO_EOS_CONFORMAL;
        if (*value && !is_idle && !is_overridden(flags, key)) {
            if (vahydro_medium_set_note(medium, key, value) != VAHYDRO_OK) {
                return give_up(medium, report, NULL, vahydro_medium_message(medium));
            }
            append(report->taken, sizeof report->taken, key, value);
        } else if (*value && (is_idle || !agrees(medium, key, value))) {
            append(report->overridden, sizeof report->overridden, key, value);
        }
    }
    if (vahydro_medium_eos(medium) == VAHYDRO_EOS_CONFORMAL) {
        const option *bulk = given_for(flags, &parts[BULK]);
        if (bulk && bulk->number != 0) {
            return give_up(medium, report, bulk->name,
                           "a conformal medium has no bulk viscosity; give --eos");
        }
        vahydro_medium_unset_zeta_s(medium);
    }
    return medium;
}
