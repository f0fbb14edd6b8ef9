/* The Landau frame, and components in it. */
#ifndef VHI_MATCHING_FRAME_H
#define VHI_MATCHING_FRAME_H

#include <vahydro/matching.h>

/* A vector and a symmetric tensor, in the lab frame or in the rest frame. */
typedef struct frame_currents {
    double vector[4];
    double tensor[4][4];
} frame_currents;

typedef struct rest_frame {
    double axis[4][4]; /* u, x, y, z in the lab's coordinates */
    double dual[4][4]; /* the covectors that give rest-frame components */
} rest_frame;

/* The length (fm, or 1) of a unit step in the last coordinate; NaN for bad arguments. */
double vhi_beam_scale(vahydro_coordinates coordinates, double tau);

rest_frame vhi_rest_frame(double beam_scale, const double u[4]);

/* The component of a four-vector along one axis of the rest frame. */
static inline double rest_component(const rest_frame *frame, int axis, const double v[4])
{
    const double *dual = frame->dual[axis];
    return dual[0] * v[0] + dual[1] * v[1] + dual[2] * v[2] + dual[3] * v[3];
}

/* The timelike eigenvector of T^mu_nu with positive energy; a domain error if there is none. */
vahydro_status vhi_landau_velocity(double beam_scale, const vahydro_currents *lab, double u[4]);

frame_currents vhi_currents_to_rest(const rest_frame *frame, const vahydro_currents *lab);
vahydro_currents vhi_currents_to_lab(const rest_frame *frame, const frame_currents *rest);

#endif
