/* An equilibrium gas of classical particles, as a function of z = m/T. K_n(z) are the modified
 * Bessel functions, Ki_1 is the integral of K_0 from z to infinity, and sums are over particles. */
#ifndef VHI_MATTER_BOLTZMANN_GAS_H
#define VHI_MATTER_BOLTZMANN_GAS_H

typedef struct boltzmann_gas {
    double z;
    double deficit;       /* ln of the massless gas's s over this one's: -ln(z^3 K_3 / 8) */
    double deficit_slope; /* its derivative by ln z: z K_2 / K_3 */
    double pressure;      /* P / (e + P) = K_2 / (z K_3) */
    double slowness;      /* the sum of m^4 / E^2, over T (e + P): z^2 (K_1 - Ki_1) / K_3 */
} boltzmann_gas;

/* For z >= 0. Above 1e4, where every density is zero in doubles, it gives the gas at 1e4. */
boltzmann_gas vhi_boltzmann_gas(double z);

/* The gas with a deficit > 0. */
boltzmann_gas vhi_boltzmann_gas_with(double deficit);

#endif
