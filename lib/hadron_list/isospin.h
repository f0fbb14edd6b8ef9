/* How a decay that conserves isospin shares itself among the charge states of its daughters. */
#ifndef VHI_HADRON_LIST_ISOSPIN_H
#define VHI_HADRON_LIST_ISOSPIN_H

/* The states of the largest multiplet, the Delta's. */
enum { VHI_MAX_STATES = 4 };

/* Twice I and twice I_3. */
typedef struct vhi_isospin {
    int total, third;
} vhi_isospin;

/* The probability that up to VAHYDRO_MAX_DAUGHTERS states add up to twice this total isospin. For
 * two it is a Clebsch-Gordan coefficient squared. For more, every way to couple them counts alike.
 */
double vhi_isospin_weight(int count, const vhi_isospin *states, int total);

#endif
