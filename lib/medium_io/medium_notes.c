/* A medium as notes. A value is a list of numbers: a colon parts those of a row, a slash the rows.
 * That of eos starts with the kind, and a table is stored as the knots of its curve. */
#include "matter/medium.h"
#include "text/decimal.h"
#include "text/lines.h"
#include "text/notes.h"

#include <string.h>
#include <vahydro/medium_io.h>

enum { KNOT_NUMBERS = 4, LONGEST_KIND = 16 };

typedef enum note_subject { SHEAR, DOF, EOS, BULK } note_subject;

/* In the order in which they are set: the equation of state needs its dof. */
static const struct note_form {
    const char *key;
    note_subject subject;
    law_kind law;
    size_t columns;
    const char *example;
} forms[] = {
    {"eta-s", SHEAR, LAW_CONSTANT, 1, "a number"},
    {"eta-s-table", SHEAR, LAW_TABLE, 2, "T:H/T:H/..."},
    {"eta-s-kink", SHEAR, LAW_KINK, 4, "H:T:LOW:HIGH"},
    {"tau-eq", SHEAR, LAW_TIME, 1, "a number"},
    {"dof", DOF, LAW_UNSET, 1, "a number"},
    {"eos", EOS, LAW_UNSET, 0, "conformal, hotqcd, gas:MASS, or table: or qcd: and its knots"},
    {"zeta-s", BULK, LAW_CONSTANT, 1, "a number"},
    {"zeta-s-table", BULK, LAW_TABLE, 2, "T:H/T:H/..."},
    {"zeta-s-peak", BULK, LAW_PEAK, 4, "H:T:W:SKEW"},
};
enum { FORMS = sizeof forms / sizeof *forms };

/* In the order of vahydro_eos. */
static const struct {
    const char *name;
    size_t columns;
} kinds[] = {
    {"conformal", 0}, {"hotqcd", 0}, {"gas", 1}, {"table", KNOT_NUMBERS}, {"qcd", KNOT_NUMBERS}};
enum { KINDS = sizeof kinds / sizeof *kinds };

/* Column c of row r is value[c * rows + r]. */
typedef struct number_list {
    size_t rows, columns;
    vhi_powers powers;
    double value[];
} number_list;

static number_list *create_list(size_t rows, size_t columns, vhi_message *message)
{
    number_list *list = calloc(1, sizeof *list + (rows * columns + 1) * sizeof(double));
    if (!list) {
        return vhi_fail(message, NULL, "no memory for the medium's note");
    }
    list->rows = rows;
    list->columns = columns;
    vhi_powers_fill(&list->powers);
    return list;
}

static double *entry(number_list *list, size_t row, size_t column)
{
    return &list->value[column * list->rows + row];
}

const char *vahydro_medium_note_key(size_t index)
{
    return index < FORMS ? forms[index].key : "";
}

static const struct note_form *find_form(const char *key, vhi_message *message)
{
    for (size_t i = 0; key && i < FORMS; i++) {
        if (vhi_same_word(key, forms[i].key)) {
            return &forms[i];
        }
    }
    return vhi_fail(message, NULL, "a medium has no note '%.40s'", key ? key : "(NULL)");
}

static number_list *list_of_eos(const vhi_eos *eos, vhi_message *message)
{
    const eos_table *table = eos->table;
    number_list *list = create_list(table ? table->knots : 1, kinds[eos->kind].columns, message);
    for (size_t i = 0; list && table && i < table->knots; i++) {
        *entry(list, i, 0) = table->knot[i].log_energy;
        for (size_t c = 1; c < KNOT_NUMBERS; c++) {
            *entry(list, i, c) = table->knot[i].log_entropy[c - 1];
        }
    }
    if (list && !table) {
        list->value[0] = eos->mass;
    }
    return list;
}

static number_list *list_of_law(const viscosity_law *law, size_t columns, vhi_message *message)
{
    const viscosity_table *table = law->table;
    number_list *list = create_list(table ? table->rows : 1, columns, message);
    for (size_t i = 0; list && table && i < table->rows; i++) {
        *entry(list, i, 0) = table->row[i].temperature;
        *entry(list, i, 1) = table->row[i].value;
    }
    if (list && !table) {
        memcpy(list->value, law->parameter, columns * sizeof(double));
    }
    return list;
}

/* Replaces the medium's note by the list, which it frees. */
static const char *spell(vahydro_medium *medium, const char *kind, number_list *list)
{
    char *text =
        list ? malloc(LONGEST_KIND + list->rows * list->columns * VHI_NUMBER_CAPACITY) : NULL;
    if (!text) {
        free(list);
        return vhi_fail(&medium->message, NULL, "no memory for the medium's note");
    }
    char *end = stpcpy(text, kind);
    for (size_t row = 0; row < list->rows; row++) {
        for (size_t column = 0; column < list->columns; column++) {
            const double value = *entry(list, row, column);
            if (end > text) {
                *end++ = row > 0 && column == 0 ? '/' : ':';
            }
            end = isinf(value) ? stpcpy(end, "inf") : vhi_format_exactly(&list->powers, value, end);
        }
    }
    *end = '\0';
    free(list);
    free(medium->note);
    return medium->note = text;
}

const char *vahydro_medium_note(vahydro_medium *medium, const char *key)
{
    const struct note_form *form = medium ? find_form(key, &medium->message) : NULL;
    if (!form) {
        return NULL;
    }
    if (form->subject == EOS) {
        return vhi_medium_is_conformal(medium) ? ""
                                               : spell(medium, kinds[medium->eos.kind].name,
                                                       list_of_eos(&medium->eos, &medium->message));
    }
    const viscosity_law dof = {.parameter = {medium->dof}};
    const viscosity_law *law = form->subject == DOF     ? &dof
                               : form->subject == SHEAR ? &medium->shear
                                                        : &medium->bulk;
    if (law->function && form->law == LAW_CONSTANT) {
        return vhi_fail(&medium->message, NULL,
                        "the %s viscosity is a callback, which cannot be stored; use a table",
                        form->subject == SHEAR ? "shear" : "bulk");
    }
    return law->kind == form->law
               ? spell(medium, "", list_of_law(law, form->columns, &medium->message))
               : "";
}

static bool scan(const char *text, number_list *list)
{
    for (size_t row = 0; row < list->rows; row++) {
        for (size_t column = 0; column < list->columns; column++) {
            double *value = entry(list, row, column);
            *value = INFINITY;
            text = vhi_same_word(text, "inf") || vhi_same_word(text, "infinity")
                       ? strchr(text, '\0')
                       : vhi_scan_number(&list->powers, text, value);
            const int follows = column + 1 < list->columns ? ':' : row + 1 < list->rows ? '/' : 0;
            if (!text || *text != follows) {
                return false;
            }
            text += follows != 0;
        }
    }
    return *text == '\0';
}

static vahydro_status set_knots(vahydro_medium *medium, vahydro_eos kind, number_list *list)
{
    if (list->rows < EOS_FEWEST_KNOTS || list->rows > EOS_MOST_KNOTS) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_DOMAIN, "it has %zu knots, not %d to %d",
                        list->rows, EOS_FEWEST_KNOTS, EOS_MOST_KNOTS);
    }
    eos_table *table = vhi_eos_table_create(list->rows, &medium->message);
    if (!table) {
        return VAHYDRO_ERR_MEMORY;
    }
    for (size_t i = 0; i < list->rows; i++) {
        table->knot[table->knots++] =
            (eos_knot){*entry(list, i, 0),
                       {*entry(list, i, 1), *entry(list, i, 2), *entry(list, i, 3)},
                       i + 1};
    }
    const vahydro_status status = vhi_eos_table_finish(table, &medium->message);
    if (status != VAHYDRO_OK) {
        shared_release(table);
        return status;
    }
    return vhi_medium_set_eos(medium, (vhi_eos){kind, .table = table});
}

static vahydro_status set_eos(vahydro_medium *medium, vahydro_eos kind, number_list *list)
{
    if (kinds[kind].columns == KNOT_NUMBERS) {
        return set_knots(medium, kind, list);
    }
    return kind == VAHYDRO_EOS_GAS ? vahydro_medium_set_gas(medium, list->value[0])
                                   : vhi_medium_set_eos(medium, (vhi_eos){.kind = kind});
}

static vahydro_status set_numbers(vahydro_medium *medium, const struct note_form *form,
                                  const number_list *list)
{
    const double *v = list->value;
    const bool shear = form->subject == SHEAR;
    switch (form->law) {
    case LAW_CONSTANT:
        return (shear ? vahydro_medium_set_eta_s : vahydro_medium_set_zeta_s)(medium, v[0]);
    case LAW_TABLE:
        return (shear ? vahydro_medium_set_eta_s_table
                      : vahydro_medium_set_zeta_s_table)(medium, list->rows, v, v + list->rows);
    case LAW_KINK: return vahydro_medium_set_eta_s_kink(medium, v[0], v[1], v[2], v[3]);
    case LAW_PEAK: return vahydro_medium_set_zeta_s_peak(medium, v[0], v[1], v[2], v[3]);
    case LAW_TIME: return vahydro_medium_set_tau_eq(medium, v[0]);
    default: return vahydro_medium_set_dof(medium, v[0]);
    }
}

/* What follows the name of the kind and its colon, or NULL. */
static const char *find_kind(const char *value, vahydro_eos *kind)
{
    for (int i = 0; i < KINDS; i++) {
        const size_t length = strlen(kinds[i].name);
        if (strncmp(value, kinds[i].name, length) == 0 &&
            value[length] == (kinds[i].columns > 0 ? ':' : '\0')) {
            *kind = (vahydro_eos)i;
            return value + length + (kinds[i].columns > 0);
        }
    }
    return NULL;
}

static vahydro_status set_note(vahydro_medium *medium, const struct note_form *form,
                               const char *value)
{
    vahydro_eos kind = VAHYDRO_EOS_CONFORMAL;
    const char *numbers = form->subject == EOS ? find_kind(value, &kind) : value;
    size_t rows = 1;
    for (const char *c = value; (form->law == LAW_TABLE || kind >= VAHYDRO_EOS_TABLE) && *c; c++) {
        rows += *c == '/';
    }
    number_list *list = create_list(rows, form->columns + kinds[kind].columns, &medium->message);
    if (!list) {
        return VAHYDRO_ERR_MEMORY;
    }
    vahydro_status status = VAHYDRO_ERR_FORMAT;
    if (!numbers || !scan(numbers, list)) {
        vhi_message_format(&medium->message, "it must be %s", form->example);
    } else {
        status =
            form->subject == EOS ? set_eos(medium, kind, list) : set_numbers(medium, form, list);
    }
    free(list);
    return status;
}

vahydro_status vahydro_medium_set_note(vahydro_medium *medium, const char *key, const char *value)
{
    VHI_NEED_NAMED(medium, key && value, "the key or the value");
    const struct note_form *form = find_form(key, &medium->message);
    if (!form) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const vahydro_status status = *value ? set_note(medium, form, value) : VAHYDRO_OK;
    if (status != VAHYDRO_OK) {
        vhi_message_format(&medium->message, "the stored setting %s is '%.40s%s': %.400s",
                           form->key, value, strlen(value) > 40 ? "..." : "", medium->message.text);
    }
    return status;
}
