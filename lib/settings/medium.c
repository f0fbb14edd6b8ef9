#include "settings/medium.h"

#include <string.h>
#include <vahydro/medium_io.h>

static bool is_named(const option *row, const char *name)
{
    return strcmp(row->text, name) == 0;
}

static vahydro_status apply_eos(const option *rows, const vahydro_hadron_list *list,
                                vahydro_medium *medium)
{
    const option *eos = &rows[MEDIUM_ROW(EOS)];
    return eos->choice < 0           ? vahydro_medium_read_eos(medium, eos->text)
           : is_named(eos, "hotqcd") ? vahydro_medium_set_hotqcd(medium)
           : is_named(eos, "qcd")    ? vahydro_medium_set_qcd(medium, list)
           : is_named(eos, "gas")    ? vahydro_medium_set_gas(medium, rows[MEDIUM_ROW(MASS)].number)
                                     : vahydro_medium_set_conformal(medium);
}

static vahydro_status apply(const option *rows, key_id which, const vahydro_hadron_list *list,
                            vahydro_medium *medium)
{
    const option *row = &rows[which - FIRST_MEDIUM_KEY];
    const double *v = row->list;
    switch (which) {
    case KEY_DOF: return vahydro_medium_set_dof(medium, row->number);
    case KEY_EOS: return apply_eos(rows, list, medium);
    case KEY_ETA_S: return vahydro_medium_set_eta_s(medium, row->number);
    case KEY_ETA_S_TABLE: return vahydro_medium_read_eta_s(medium, row->text);
    case KEY_ETA_S_KINK: return vahydro_medium_set_eta_s_kink(medium, v[0], v[1], v[2], v[3]);
    case KEY_TAU_EQ: return vahydro_medium_set_tau_eq(medium, row->number);
    case KEY_ZETA_S: return vahydro_medium_set_zeta_s(medium, row->number);
    case KEY_ZETA_S_TABLE: return vahydro_medium_read_zeta_s(medium, row->text);
    case KEY_ZETA_S_PEAK: return vahydro_medium_set_zeta_s_peak(medium, v[0], v[1], v[2], v[3]);
    default: return VAHYDRO_OK;
    }
}

bool vhi_apply_medium_keys(const option *rows, const vahydro_hadron_list *list,
                           vahydro_medium *medium, problem *why)
{
    const bool has_mass = rows[MEDIUM_ROW(MASS)].given;
    if (has_mass != is_named(&rows[MEDIUM_ROW(EOS)], "gas")) {
        return fail(why, UNSUPPORTED, "%s",
                    has_mass ? "`mass` needs `eos = gas`" : "`eos = gas` needs `mass`");
    }
    for (const option *row = rows; row < rows + MEDIUM_KEYS; row++) {
        const vahydro_status status =
            row->given ? apply(rows, (key_id)(FIRST_MEDIUM_KEY + (row - rows)), list, medium)
                       : VAHYDRO_OK;
        if (status < VAHYDRO_OK) {
            const bool blames_file =
                row->kind == OPTION_PATH && row->choice < 0 && status == VAHYDRO_ERR_DOMAIN;
            return fail_with(why, blames_file ? VAHYDRO_ERR_FORMAT : status, "`%s`: %s", row->name,
                             vahydro_medium_message(medium));
        }
    }
    return true;
}

const option *vhi_key_for_note(const option *rows, const char *note)
{
    for (const option *own = rows; own < rows + MEDIUM_KEYS; own++) {
        for (const option *row = rows; strcmp(own->name, note) == 0 && row < rows + MEDIUM_KEYS;
             row++) {
            if (row->given && (row == own || vhi_options_are_rivals(row, own))) {
                return row;
            }
        }
    }
    return NULL;
}

bool vhi_complete_medium(const option *rows, vahydro_medium *medium, problem *why)
{
    const option *bulk = vhi_key_for_note(rows, "zeta-s");
    if (vahydro_medium_eos(medium) != VAHYDRO_EOS_CONFORMAL) {
        return true;
    }
    vahydro_medium_unset_zeta_s(medium);
    return !bulk || bulk->number == 0 ||
           fail(why, UNSUPPORTED, "`%s`: a conformal medium has no bulk viscosity; give `eos`",
                bulk->name);
}
