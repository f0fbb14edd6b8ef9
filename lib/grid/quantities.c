#include "grid/quantities.h"

const vhi_quantity vhi_quantities[QUANTITIES] = {
    [VAHYDRO_GRID_TAU] = {"tau", OF_THE_MOMENT},
    [VAHYDRO_GRID_STEPS] = {"steps", SINCE_THE_START},
    [VAHYDRO_GRID_ENERGY] = {"dE_deta", OF_THE_MOMENT},
    [VAHYDRO_GRID_INITIAL_ENERGY] = {"dE_deta_0", OF_THE_START},
    [VAHYDRO_GRID_WORK] = {"work", SINCE_THE_START},
    [VAHYDRO_GRID_OUTFLOW] = {"outflow", SINCE_THE_START},
    [VAHYDRO_GRID_ENERGY_ADDED] = {"energy_added", SINCE_THE_START},
    [VAHYDRO_GRID_EPS_P] = {"eps_p", OF_THE_MOMENT},
    [VAHYDRO_GRID_T_MAX] = {"T_max", OF_THE_MOMENT},
    [VAHYDRO_GRID_T_EDGE] = {"T_edge", OF_THE_MOMENT},
    [VAHYDRO_GRID_LIMITED_SHARE] = {"limited_share", OF_THE_MOMENT},
    [VAHYDRO_GRID_KNUDSEN] = {"Knudsen", OF_THE_MOMENT},
    [VAHYDRO_GRID_INVERSE_REYNOLDS] = {"inverse_Reynolds", OF_THE_MOMENT},
    [VAHYDRO_GRID_HOT_ENERGY] = {"hot_energy", OF_THE_MOMENT},
    [VAHYDRO_GRID_HOT_WORK] = {"hot_work", SINCE_THE_START},
    [VAHYDRO_GRID_SURFACE_ENERGY] = {"surface_energy", SINCE_THE_START},
    [VAHYDRO_GRID_BULK_OVER_P] = {"Pi_over_P", OF_THE_MOMENT},
    [VAHYDRO_GRID_T_PEAK] = {"T_peak", OF_THE_MOMENT},
    [VAHYDRO_GRID_LEFT_OUT] = {"left_out", SINCE_THE_START},
    [VAHYDRO_GRID_TOTAL_ENERGY] = {"total_energy", OF_THE_MOMENT},
    [VAHYDRO_GRID_TOTAL_INITIAL_ENERGY] = {"total_energy_0", OF_THE_START},
    [VAHYDRO_GRID_TOTAL_OUTFLOW] = {"total_outflow", SINCE_THE_START},
    [VAHYDRO_GRID_TOTAL_ENERGY_ADDED] = {"total_energy_added", SINCE_THE_START},
    [VAHYDRO_GRID_TOTAL_HOT_ENERGY] = {"total_hot_energy", OF_THE_MOMENT},
    [VAHYDRO_GRID_TOTAL_SURFACE_ENERGY] = {"total_surface_energy", SINCE_THE_START},
    [VAHYDRO_GRID_TOTAL_LIMITED_SHARE] = {"total_limited_share", OF_THE_MOMENT},
    [VAHYDRO_GRID_MOMENTUM] = {"momentum", OF_THE_MOMENT},
    [VAHYDRO_GRID_INITIAL_MOMENTUM] = {"momentum_0", OF_THE_START},
    [VAHYDRO_GRID_MOMENTUM_OUTFLOW] = {"momentum_outflow", SINCE_THE_START},
    [VAHYDRO_GRID_MOMENTUM_ADDED] = {"momentum_added", SINCE_THE_START},
};

const char *vahydro_grid_quantity_name(vahydro_grid_quantity quantity)
{
    return (unsigned)quantity < QUANTITIES ? vhi_quantities[quantity].name : "";
}
