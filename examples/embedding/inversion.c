/* From the T^{mu nu} and j^mu of two cells to the distribution f of their particles. */
#include <math.h>
#include <stdio.h>
#include <vahydro/vahydro.h>

enum { CELLS = 2 };

/* j^mu (1/fm^3), and T^{mu nu} (GeV/fm^3) in the order tt tx ty tz xx xy xz yy yz zz. The second
 * cell has more momentum than energy, as no gas can. */
static const vahydro_currents cells[CELLS] = {
    {{0.33, 0.09, 0, 0}, {0.39, 0.13, 0, 0, 0.14, 0.005, 0, 0.11, 0, 0.05}},
    {{0.33, 0.09, 0, 0}, {0.39, 0.50, 0, 0, 0.14, 0.005, 0, 0.11, 0, 0.05}}};

static void show_cell(const vahydro_gas *gas, const vahydro_fluid *fluid,
                      const vahydro_delta_f *delta_f)
{
    const double px[3] = {0.5, 1, 2}, zeros[3] = {0}; /* lab momenta along x, GeV */
    double f_rs[3], f[3], negative;
    vahydro_gas_lab_distribution(gas, VAHYDRO_COORDINATES_CARTESIAN, 0, fluid, delta_f, 3, px,
                                 zeros, zeros, f_rs, f);
    vahydro_gas_negative_share(gas, 1, fluid, delta_f, &negative, NULL);

    printf("u_x %.6f\nLambda %.6f\nxi %.6f\n", fluid->u[1], fluid->state.lambda, fluid->state.xi);
    printf("negative_share %.4f\n# p_x f_RS f\n", negative);
    for (int k = 0; k < 3; k++) {
        printf("%.1f %.6f %.6f\n", px[k], f_rs[k], f[k]);
    }
}

int main(void)
{
    const vahydro_chemistry chemistry = VAHYDRO_CHEMISTRY_FROM_NUMBER;
    const vahydro_coordinates coordinates = VAHYDRO_COORDINATES_CARTESIAN;
    vahydro_gas *gas = vahydro_gas_create();
    vahydro_gas_set_mass(gas, 0.5);

    /* A cell that fails gets NaN, and does not stop the others. */
    vahydro_fluid fluids[CELLS];
    vahydro_delta_f delta_f[CELLS];
    vahydro_gas_decompose(gas, chemistry, coordinates, 0, CELLS, cells, fluids, NULL);
    vahydro_gas_invert_fluids(gas, VAHYDRO_ANSATZ_14_MOMENT, CELLS, fluids, delta_f);

    for (int i = 0; i < CELLS; i++) {
        if (!isnan(delta_f[i].alpha)) {
            show_cell(gas, &fluids[i], &delta_f[i]);
            continue;
        }
        if (vahydro_gas_check_currents(gas, chemistry, coordinates, 0, &cells[i]) >= 0) {
            vahydro_gas_check_fluid(gas, VAHYDRO_ANSATZ_14_MOMENT, &fluids[i]);
        }
        printf("cell %d: %s\n", i + 1, vahydro_gas_message(gas));
    }
    vahydro_gas_free(gas);
    return 0;
}
