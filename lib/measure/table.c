/* The handle, and its lists of selections and events. */
#include "measure/table.h"

#include "core/hash.h"
#include "core/pile.h"

#include <stdio.h>

vahydro_measurements *vahydro_measurements_create(void)
{
    static const cuts multiplicity = {-0.5, 0.5, 0, INFINITY, true, .species = CHARGED_SPECIES},
                      reference = {-0.8, 0.8, 0.2, 5, true, .species = CHARGED_SPECIES};
    vahydro_measurements *table = calloc(1, sizeof *table);
    if (!table || vhi_measure_select(table, &multiplicity, SUMS_NUMBER) != MULTIPLICITY ||
        vhi_measure_select(table, &reference, 0) != REFERENCE) {
        vahydro_measurements_free(table);
        return NULL;
    }
    table->high = 100;
    return table;
}

void vhi_measure_clear(vahydro_measurements *table)
{
    free(table->groups);
    free(table->left_out);
    table->groups = NULL;
    table->left_out = NULL;
    table->event_count = table->samples = 0;
}

void vahydro_measurements_free(vahydro_measurements *measurements)
{
    if (measurements) {
        vhi_measure_clear(measurements);
        free(measurements->rows);
        free(measurements->selections);
        free(measurements->events);
        free(measurements);
    }
}

const char *vahydro_measurements_message(const vahydro_measurements *measurements)
{
    return VHI_MESSAGE_OF(measurements);
}

size_t vahydro_measurements_size(const vahydro_measurements *measurements)
{
    return measurements ? measurements->row_count : 0;
}

size_t vahydro_measurements_events(const vahydro_measurements *measurements)
{
    return measurements ? measurements->event_count : 0;
}

const char *vahydro_measurements_row(const vahydro_measurements *measurements, size_t index)
{
    return index < vahydro_measurements_size(measurements) ? measurements->rows[index].text : "";
}

vahydro_status vahydro_measurements_set_centrality(vahydro_measurements *measurements, double low,
                                                   double high)
{
    VHI_NEED(measurements);
    VHI_TRY(vhi_require_range(&measurements->message, "the low end of the range", low, 0, 100));
    VHI_TRY(vhi_require_range(&measurements->message, "its high end", high, low + 1e-6, 100));
    measurements->low = low;
    measurements->high = high;
    return VAHYDRO_OK;
}

vahydro_status vhi_measure_no_memory(vahydro_measurements *table)
{
    return vhi_fail(&table->message, VAHYDRO_ERR_MEMORY, "no memory for the measurements");
}

size_t vhi_measure_find(const vahydro_measurements *table, const cuts *wanted)
{
    size_t which = 0;
    for (; which < table->selection_count; which++) {
        const cuts *own = &table->selections[which].of;
        if (own->low == wanted->low && own->high == wanted->high && own->pt_low == wanted->pt_low &&
            own->pt_high == wanted->pt_high && own->by_eta == wanted->by_eta &&
            own->species == wanted->species &&
            memcmp(own->ids, wanted->ids, sizeof own->ids) == 0) {
            break;
        }
    }
    return which;
}

size_t vhi_measure_select(vahydro_measurements *table, const cuts *wanted, unsigned sums)
{
    const size_t which = vhi_measure_find(table, wanted);
    if (which == table->selection_count) {
        if (!VHI_RESERVE(table->selections, table->selection_room, which + 1)) {
            return SIZE_MAX;
        }
        table->selections[table->selection_count++] =
            (counter){*wanted, 0, sinh(wanted->low), sinh(wanted->high)};
    }
    table->selections[which].sums |= sums;
    if (sums & SUMS_AGAINST_REFERENCE) {
        table->selections[REFERENCE].sums |= SUMS_NUMBER | SUMS_FLOW;
    }
    return which;
}

double *vhi_measure_next_event(vahydro_measurements *table)
{
    const size_t size = event_size(table), used = table->event_count * size;
    return VHI_RESERVE(table->events, table->event_room, used + size)
               ? memset(table->events + used, 0, size * sizeof *table->events)
               : NULL;
}

vahydro_status vhi_measure_check_ids(vahydro_measurements *table, const vahydro_hadron_list *list)
{
    for (const measure_row *row = table->rows; row < table->rows + table->row_count; row++) {
        const int *ids = table->selections[row->selection].of.ids;
        for (int i = 0; i < MOST_IDS && ids[i]; i++) {
            if (vhi_species_index(list->species, list->count, ids[i]) < 0) {
                return vhi_fail(&table->message, VAHYDRO_ERR_DOMAIN,
                                "the hadron list has no id %d, which the row '%.200s' needs%s",
                                ids[i], row->text,
                                ids[i] == 310 || ids[i] == 130 ? "; count half of 311,-311" : "");
            }
        }
    }
    return VAHYDRO_OK;
}

uint64_t vhi_measure_key(const vahydro_measurements *table)
{
    uint64_t key = 0;
    for (size_t which = 0; which < table->selection_count; which++) {
        const cuts *of = &table->selections[which].of;
        const double numbers[] = {of->low,     of->high,   of->pt_low,
                                  of->pt_high, of->by_eta, of->species};
        uint64_t hash = hash_word(0, table->selections[which].sums);
        for (size_t i = 0; i < sizeof numbers / sizeof *numbers + MOST_IDS; i++) {
            hash = hash_number(hash, i < MOST_IDS ? of->ids[i] : numbers[i - MOST_IDS]);
        }
        key += hash; /* in any order */
    }
    return key;
}

void vhi_spell_word(char *text, const char *word)
{
    const size_t length = strlen(text);
    snprintf(text + length, ROW_LENGTH - length, "%s%s", length ? " " : "", word);
}

void vhi_spell_number(char *text, const vhi_powers *powers, double value)
{
    char number[VHI_NUMBER_CAPACITY + 1] = "";
    if (isfinite(value)) {
        *vhi_format_exactly(powers, value, number) = '\0';
    }
    vhi_spell_word(text, isfinite(value) ? number : isnan(value) ? "nan" : "inf");
}
