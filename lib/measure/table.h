/* The inside of vahydro_measurements. */
#ifndef VHI_MEASURE_TABLE_H
#define VHI_MEASURE_TABLE_H

#include "hadrons/sampler.h"
#include "text/document.h"

#include <vahydro/measurements.h>

enum { MOST_IDS = 16, ROW_LENGTH = 600 };

#define VHI_CONTRIBUTIONS_TITLE "# What events contribute to a table of measurements"

typedef enum species_set { ALL_SPECIES, CHARGED_SPECIES, SPECIES_BY_ID } species_set;

/* The particles that a row counts. */
typedef struct cuts {
    double low, high, pt_low, pt_high;
    int by_eta; /* or else by rapidity */
    int species;
    int ids[MOST_IDS]; /* falling, and then zeros */
} cuts;

/* What is summed over them. The products are made with the flow. */
enum { SUMS_NUMBER = 1, SUMS_ENERGY = 2, SUMS_FLOW = 4, SUMS_AGAINST_REFERENCE = 8 };

/* A selection of particles, and what is summed over it. */
typedef struct counter {
    cuts of;
    unsigned sums;
    double sinh_low, sinh_high;
} counter;

/* Every table has these two, by which events are ranked and differential flow is measured. */
enum { MULTIPLICITY, REFERENCE };

/* What an event contributes for one selection, per sample. N counts its particles, P adds their pT,
 * and Q_n their exp(i n phi); R marks the reference. A product is free of the noise of sampling. */
typedef enum moment {
    M_N,
    M_P,
    M_ET,
    M_NN,
    M_NP,
    M_PP,
    M_QQ, /* |Q_n|^2 for n = 2 to 6 */
    M_NNN = M_QQ + 5,
    M_QQP, /* |Q_n|^2 P for n = 2 and 3 */
    M_NNNN = M_QQP + 2,
    M_QQQQ,               /* |Q_n|^4 for n = 2 and 3 */
    M_Q2_QQ = M_QQQQ + 2, /* |Q_2|^2 |Q_n|^2 for n = 3 and 4 */
    M_NR = M_Q2_QQ + 2,
    M_QR, /* Q_n R_n^* for n = 2 to 4 */
    MOMENTS = M_QR + 3
} moment;

typedef enum measure_kind {
    YIELD,
    ENERGY,
    MEAN_PT,
    PT_FLUCTUATION,
    TWO_PARTICLE_FLOW,
    FOUR_PARTICLE_FLOW,
    DIFFERENTIAL_FLOW,
    SYMMETRIC_CUMULANT,
    FLOW_PT_CORRELATION
} measure_kind;

typedef struct measure_row {
    measure_kind kind;
    int harmonic;
    size_t selection;
    double cent_low, cent_high, value, error; /* the last two are NaN without data */
    char text[ROW_LENGTH];
} measure_row;

/* The sums of one selection in one of the sampler's independent groups. */
enum { HARMONICS = 5 };
typedef struct group_sums {
    double number, pt, energy, flow[HARMONICS][2];
} group_sums;

/* An event is its range of centrality, and then the moments of each selection. */
enum { EVENT_LOW, EVENT_HIGH, EVENT_HEAD };

struct vahydro_measurements {
    measure_row *rows;
    counter *selections;
    size_t row_count, row_room, selection_count, selection_room;

    double low, high;
    group_sums *groups; /* [group][selection], of the event under way; or NULL */
    size_t samples;
    double *events;
    size_t event_count, event_room; /* the latter in numbers */
    double *left_out;               /* the last event without each group in turn; or NULL */
    vhi_message message;
};

static inline size_t event_size(const vahydro_measurements *table)
{
    return EVENT_HEAD + table->selection_count * MOMENTS;
}

static inline size_t place_of(size_t which, int wanted)
{
    return EVENT_HEAD + which * MOMENTS + (size_t)wanted;
}

/* A spare place keeps the groups, which threads fill, in cache lines of their own. */
static inline group_sums *vhi_group_sums(const vahydro_measurements *table, int group)
{
    return table->groups + (size_t)group * (table->selection_count + 1);
}

vahydro_status vhi_measure_no_memory(vahydro_measurements *table);

/* Forgets the events, and any that is under way. */
void vhi_measure_clear(vahydro_measurements *table);

/* The index of the selection with these cuts, or the number of selections. */
size_t vhi_measure_find(const vahydro_measurements *table, const cuts *wanted);

/* The same, after adding it if need be; SIZE_MAX without memory. */
size_t vhi_measure_select(vahydro_measurements *table, const cuts *wanted, unsigned sums);

/* Room after the last event for another, which counts once event_count is raised; or NULL. */
double *vhi_measure_next_event(vahydro_measurements *table);

/* Refuses an id that the list does not have. */
vahydro_status vhi_measure_check_ids(vahydro_measurements *table, const vahydro_hadron_list *list);

/* It depends on what is counted, and not on the classes or the data. */
uint64_t vhi_measure_key(const vahydro_measurements *table);

/* Adds a word or a number, after a blank unless it is the first, to a text of ROW_LENGTH. */
void vhi_spell_word(char *text, const char *word);
void vhi_spell_number(char *text, const vhi_powers *powers, double value);

#endif
