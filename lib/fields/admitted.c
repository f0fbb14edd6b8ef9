#include "fields/admitted.h"

#include "cell/limiter.h"
#include "matching/frame.h"

double vhi_admitted_lab_energy(const vahydro_medium *medium, const double field[VHI_MOST_FIELDS])
{
    const double e = field[VAHYDRO_FIELD_ENERGY];
    cell_stress s = {field[VAHYDRO_FIELD_PL_OVER_E], field[VAHYDRO_FIELD_PIXX_OVER_E],
                     field[VAHYDRO_FIELD_PIXY_OVER_E], 0};
    s = limit_stress(VAHYDRO_MATCHING_PRESSURE, s);
    const double trace = 3 * (vhi_matter_at(medium, e).pressure + field[VAHYDRO_FIELD_BULK_OVER_E]);
    const double p_trans = (trace - s.p_long) / 2;
    const double w_x = field[VAHYDRO_FIELD_WX_OVER_E], w_y = field[VAHYDRO_FIELD_WY_OVER_E];
    const frame_currents rest = {.tensor = {{1, 0, 0, 0},
                                            {0, p_trans + s.pi_xx, s.pi_xy, w_x},
                                            {0, s.pi_xy, p_trans - s.pi_xx, w_y},
                                            {0, w_x, w_y, s.p_long}}};
    const double u[4] = {0, field[VAHYDRO_FIELD_UX], field[VAHYDRO_FIELD_UY],
                         field[VAHYDRO_FIELD_UZ]};
    const rest_frame frame = vhi_rest_frame(1, u);
    return e * vhi_currents_to_lab(&frame, &rest).stress[0];
}
