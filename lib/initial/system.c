#include "initial/system.h"

#include <stdlib.h>

static const struct {
    const char *sides[2];
    double cross_section, half_grid, cells_per_width;
} systems[VHI_SYSTEMS] = {
    [VAHYDRO_SYSTEM_PB_PB] = {{"Pb", "Pb"}, 6.4, 13.5, 2.5},
    [VAHYDRO_SYSTEM_P_PB] = {{"p", "Pb"}, 7.0, 4.5, 5},
    [VAHYDRO_SYSTEM_AU_AU] = {{"Au", "Au"}, 4.2, 13.5, 2.5},
    [VAHYDRO_SYSTEM_XE_XE] = {{"Xe", "Xe"}, 6.8, 12.5, 2.5},
    [VAHYDRO_SYSTEM_O_O] = {{"O", "O"}, 6.8, 7.5, 4},
};

vhi_system vhi_system_of(vahydro_system system)
{
    return (vhi_system){{*vhi_nuclide_named(systems[system].sides[0]),
                         *vhi_nuclide_named(systems[system].sides[1])},
                        systems[system].cross_section,
                        systems[system].half_grid,
                        systems[system].cells_per_width,
                        system == VAHYDRO_SYSTEM_P_PB ? 0 : 0.5};
}

/* The smaller nucleus sets the size of the fireball, and lies near the centre. The constants give
 * about the grids of the table above. */
void vhi_system_replace(vhi_system *system, int side, const vhi_nuclide *nuclide)
{
    free(system->sides[side].positions);
    system->sides[side] = *nuclide;
    const double first = vhi_nuclide_extent(&system->sides[0], 3),
                 second = vhi_nuclide_extent(&system->sides[1], 3);
    const double small = fmin(first, second), large = fmax(first, second);
    system->half_grid = fmax(4.5, 1.5 + 1.5 * small + 0.3 * (large - small));
    system->cells_per_width = small < 2 ? 5 : small < 5.5 ? 4 : 2.5;
    system->first_share = large > 0 ? first * first / (first * first + second * second) : 0.5;
}

void vhi_system_release(vhi_system *system)
{
    free(system->sides[0].positions);
    free(system->sides[1].positions);
}
