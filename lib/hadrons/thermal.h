/* A hadron list's gas at one temperature: its stress when momenta are stretched, and draws from it.
 *
 * Stretch every momentum of the gas by sqrt(s_i) along axis i. Written as a sum of Gaussians in
 * momentum, f_eq then gives the pressures and the rest of the energy as integrals over one
 * variable,
 *
 *     P_i = Int dt w_P(t) D s_i / (1 + t s_i),    e - Sum P_i = Int dt w_M(t) D,
 *
 * with D = Prod (1 + t s_i)^(-1/2). With x = sqrt(1 + t) m/T, a Boltzmann state adds
 * T^4 (x^2 + 3x + 3) to w_P and m^2 T^2 (x + 1) to w_M, both times exp(-x) / (4 pi^2 sqrt(t)).
 */
#ifndef VHI_HADRONS_THERMAL_H
#define VHI_HADRONS_THERMAL_H

#include "core/dispatch.h"
#include "core/random.h"
#include "hadron_list/hadron_list.h"
#include "hadrons/lottery.h"

enum { VHI_THERMAL_NODES = 24 };

/* The envelope of one species's kinetic energies k, in units of T: p <= slope k + offset. */
typedef struct vhi_envelope {
    double mass, slope, offset;
    double first, second;     /* the odds of its terms exp(-k), and of that or k exp(-k) */
    double quantum, crowding; /* a exp(-m/T), and the least of 1 + a exp(-E/T) */
} vhi_envelope;

typedef struct vhi_thermal {
    double temperature;
    double energy, pressure; /* in equilibrium, GeV/fm^3 */
    double t[VHI_THERMAL_NODES], w_p[VHI_THERMAL_NODES], w_m[VHI_THERMAL_NODES];
    vhi_lottery species; /* by density, 1/fm^3 */
    vhi_envelope envelopes[];
} vhi_thermal;

/* For a list with a species in the gas. NULL when memory runs out; free() releases it. */
vhi_thermal *vhi_thermal_create(const vahydro_hadron_list *list, double temperature);

/* Draws a species, and its momentum (GeV) in equilibrium. */
int vhi_thermal_draw(const vhi_thermal *gas, vhi_random *random, double momentum[3]);

/* Finds the s_i at which the gas has these P_i/(e - Sum P_i), and returns its e - Sum P_i there;
 * 0 if it fails. */
VHI_DECLARE_VARIANTS(double, vhi_thermal_stretch,
                     (const vhi_thermal *gas, const double ratio[3], double s[3]));

#endif
