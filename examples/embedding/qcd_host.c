/* A host with its own grid and stepper evolves QCD matter with shear and bulk viscosity: a vortex
 * in a periodic box, by fourth-order differences and Runge-Kutta steps, which suit smooth flow. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <vahydro/vahydro.h>

enum { SIDE = 32, CELLS = SIDE * SIDE, STEPS = 25 };
static const double box = 8, first_tau = 0.5, last_tau = 1.5; /* fm */

/* The components of a state. The conserved variables have tau T^{tau mu} in place of the first
 * three. ANISOTROPY is 1/3 + (P_L - P - Pi)/e, and the last three are over e too. */
enum { ENERGY, UX, UY, ANISOTROPY, PI_XX, PI_XY, BULK, COMPONENTS, FLUXES = 3 };
typedef double cells[CELLS][COMPONENTS];

static void check(vahydro_status status)
{
    if (status < 0) {
        fprintf(stderr, "%s\n", vahydro_status_string(status));
        exit(EXIT_FAILURE);
    }
}

/* P_L/e less the state's ANISOTROPY. */
static double pl_offset(const vahydro_medium *medium, const double *cell)
{
    return vahydro_medium_pressure(medium, cell[ENERGY]) / cell[ENERGY] + cell[BULK] - 1.0 / 3;
}

static void set_vortex(const vahydro_medium *medium, cells state)
{
    for (int j = 0; j < SIDE; j++) {
        for (int i = 0; i < SIDE; i++) {
            const double x = 2 * acos(-1) * i / SIDE, y = 2 * acos(-1) * j / SIDE;
            double *cell = state[i + SIDE * j];
            cell[ENERGY] =
                vahydro_medium_energy(medium, 0.25 * (1 + 0.1 * cos(x) + 0.05 * sin(x + y)));
            cell[UX] = -0.4 * sin(y) + 0.15 * sin(x);
            cell[UY] = 0.3 * sin(x) + 0.1 * cos(y);
            cell[PI_XX] = 0.04 * sin(y);
            cell[PI_XY] = 0.03 * cos(x);
            cell[BULK] = -0.01 + 0.005 * sin(x);
            cell[ANISOTROPY] = 0.12 + 0.02 * cos(x - y) - pl_offset(medium, cell);
        }
    }
}

static double derivative(cells f, int cell, int k, vahydro_axis axis)
{
    const double weights[5] = {1, -8, 0, 8, -1};
    const int i = cell % SIDE, j = cell / SIDE;
    double sum = 0;
    for (int n = 0; n < 5; n++) {
        const int shift = SIDE + n - 2;
        const int other = axis == VAHYDRO_AXIS_X ? (i + shift) % SIDE + SIDE * j
                                                 : i + SIDE * ((j + shift) % SIDE);
        sum += weights[n] * f[other][k];
    }
    return sum / (12 * box / SIDE);
}

/* d/dtau of the conserved variables. */
static void find_rate(const vahydro_host *host, double tau, cells conserved, cells rate)
{
    static cells state, flux[2];
    static double gradient[CELLS][2][COMPONENTS], stress[CELLS][10];
    check(vahydro_host_recover(host, tau, CELLS, *conserved, *state));

    /* The shear stress and the bulk pressure follow their relaxation equations. */
    for (int cell = 0; cell < CELLS; cell++) {
        for (int k = 0; k < COMPONENTS; k++) {
            gradient[cell][0][k] = derivative(state, cell, k, VAHYDRO_AXIS_X);
            gradient[cell][1][k] = derivative(state, cell, k, VAHYDRO_AXIS_Y);
        }
    }
    check(vahydro_host_rates(host, tau, CELLS, *state, **gradient, *rate));

    /* Energy and momentum follow their fluxes, and the energy loses P_L = tau^2 T^{eta eta}. */
    check(vahydro_host_flux(host, VAHYDRO_AXIS_X, tau, CELLS, *state, *flux[0], NULL));
    check(vahydro_host_flux(host, VAHYDRO_AXIS_Y, tau, CELLS, *state, *flux[1], NULL));
    check(vahydro_host_tensors(host, tau, CELLS, *state, *stress, NULL));
    for (int cell = 0; cell < CELLS; cell++) {
        for (int k = 0; k < FLUXES; k++) {
            rate[cell][k] = -derivative(flux[0], cell, k, VAHYDRO_AXIS_X) -
                            derivative(flux[1], cell, k, VAHYDRO_AXIS_Y);
        }
        rate[cell][ENERGY] -= tau * tau * stress[cell][9];
    }
}

static void add_scaled(cells sum, cells start, double factor, cells rate)
{
    for (int cell = 0; cell < CELLS; cell++) {
        for (int k = 0; k < COMPONENTS; k++) {
            sum[cell][k] = start[cell][k] + factor * rate[cell][k];
        }
    }
}

/* An explicit step h must stay below 1/Gamma and 1/Gamma_Pi, which small viscosities make short. */
static void step(const vahydro_host *host, double tau, double h, cells conserved)
{
    static cells trial, rate[4];
    const double at[4] = {0, 0.5, 0.5, 1}, weight[4] = {1, 2, 2, 1};
    find_rate(host, tau, conserved, rate[0]);
    for (int stage = 1; stage < 4; stage++) {
        add_scaled(trial, conserved, at[stage] * h, rate[stage - 1]);
        find_rate(host, tau + at[stage] * h, trial, rate[stage]);
    }
    for (int stage = 0; stage < 4; stage++) {
        add_scaled(conserved, conserved, weight[stage] * h / 6, rate[stage]);
    }
}

int main(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_host *host = vahydro_host_create();
    check(vahydro_medium_set_hotqcd(medium));
    check(vahydro_medium_set_eta_s(medium, 0.2));
    check(vahydro_medium_set_zeta_s(medium, 0.04));
    check(vahydro_host_set_medium(host, medium));
    check(vahydro_host_set_strides(host, VAHYDRO_ARRAY_FLUX, COMPONENTS, 1));

    static cells state, conserved;
    const double h = (last_tau - first_tau) / STEPS;
    set_vortex(medium, state);
    check(vahydro_host_conserve(host, first_tau, CELLS, *state, *conserved));
    for (int n = 0; n < STEPS; n++) {
        step(host, first_tau + n * h, h, conserved);
    }
    check(vahydro_host_recover(host, last_tau, CELLS, *conserved, *state));

    printf("# x T u_y PL_over_e Pi_over_e, at y = 0\n");
    for (int i = 0; i < SIDE; i += 4) {
        const double *cell = state[i];
        printf("%g %.6f %9.6f %.6f %9.6f\n", box * i / SIDE,
               vahydro_medium_temperature(medium, cell[ENERGY]), cell[UY],
               cell[ANISOTROPY] + pl_offset(medium, cell), cell[BULK]);
    }
    vahydro_host_free(host);
    vahydro_medium_free(medium);
    return 0;
}
