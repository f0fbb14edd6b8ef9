/* From T^{tau mu} and the stress ratios back to e and u.
 *
 * Take the frame that moves with the fluid along the beam. With H = T^{00}/e, N_a = T^{0a}/e,
 * s = S/e and P = P_T/e there, three identities hold for the transverse u:
 *
 *     u^2 det(1 + s) = H^2 - N^2 + 2 P (H - 1) - 1       from the invariant T^{0 mu} T^0_mu
 *     (n + pi) u = N,   n = 1 + P + (H - 1)/(1 + gamma)  from T^{0a}
 *     H - 1 = u^2 (1 + s_uu)                             from T^{00}
 *
 * The first gives |u| and the second its direction, so the third is one equation for
 * h = T^{tau tau}/e, which Newton's method solves. In boost-invariant flow cell/plane_root.h
 * gives the guess, and for a conformal medium also cheaper steps.
 *
 * The phases are separate so that a caller can interleave several cells. Each stores only what its
 * case needs, since that decides whether a row of them stays in the first cache.
 */
#ifndef VHI_CELL_RECOVERY_H
#define VHI_CELL_RECOVERY_H

#include "cell/lines.h"
#include "cell/matter.h"
#include "cell/plane_root.h"

/* The cap on the momentum: 1 - m^2 is at least this, so u^tau stays below 100. */
#define LEAST_INERTIA 1e-4

/* Newton's error is about the square of its last relative step. */
#define RECOVERY_TOLERANCE 1e-7
#define W_RECOVERY_TOLERANCE 3e-8
#define MEDIUM_RECOVERY_TOLERANCE 3e-6

/* The terms in W lag by an iteration, so their error is about their last change. */
#define LAG_TOLERANCE 1e-9

/* More than the bounds of a medium change by when e changes by 20%. */
#define BOUND_CLEARANCE 1.15

enum { RECOVERY_MAX_ITERATIONS = 24 };

/* H, H^2 - N^2 and N, each with its derivative by h. */
typedef struct comoving_densities {
    real h, h_slope;
    real invariant, invariant_slope;
    plane_vector n, n_slope;
} comoving_densities;

typedef struct recovery {
    real lab_energy;
    space_vector m;                           /* T^{tau i}/T^{tau tau} */
    real inertia;                             /* 1 - m^2 */
    double ratios[MAX_VARIABLES * VHI_LANES]; /* the limited stress, as lines */
    real anomaly;
    real pi_along;      /* pi along N */
    aimed_stress aimed; /* for steps in w */
    real inverse_det;   /* 1/det(1 + s) */
    real h, n, w;
    real energy, inverse_h; /* e at this h, or a rough one before the guess */
    real u2, gamma, both;   /* of the first identity, and 1/(gamma (1 + gamma)) */
    cell_bounds bounds;
    plane_vector u; /* with a third dimension: the last estimate */
    real bend;
    real p_slope; /* of P/e, by h */
    comoving_densities comoving;
    bool near_bound; /* of a medium */
} recovery;

VHI_INLINE bool steps_in_w(cell_case k)
{
    return !k.bulk && !k.eta;
}

VHI_INLINE void hold_stress(cell_case k, cell_stress s, recovery *r)
{
    store_stress(k, r->ratios, VHI_LANES, s);
    if (k.bulk) {
        r->anomaly = s.anomaly;
    }
}

VHI_INLINE cell_stress recovered_stress(cell_case k, const recovery *r)
{
    cell_stress s = load_stress(k, r->ratios, VHI_LANES);
    s.anomaly = k.bulk ? r->anomaly : splat(0);
    return s;
}

VHI_INLINE lane_mask is_vacuum(real lab_energy)
{
    return less(lab_energy, splat(VACUUM_ENERGY));
}

/* All empty cells have the same stress. */
VHI_INLINE cell_stress unless_empty(real lab_energy, cell_stress s)
{
    const lane_mask vacuum = is_vacuum(lab_energy);
    const real zero = splat(0);
    return (cell_stress){.p_long = choose(vacuum, splat(1.0 / 3), s.p_long),
                         .pi_xx = choose(vacuum, zero, s.pi_xx),
                         .pi_xy = choose(vacuum, zero, s.pi_xy),
                         .deficit = choose(vacuum, zero, s.deficit),
                         .bulk = choose(vacuum, zero, s.bulk),
                         .w = {choose(vacuum, zero, s.w.x), choose(vacuum, zero, s.w.y)}};
}

/* h, if the stress has an axis along the flow, with this pressure over e. */
VHI_INLINE real aligned_solution(real inertia, real pressure)
{
    const real b = 0.5 * (1 - pressure);
    return (b + root(maximum(b * b + inertia * pressure, splat(0)))) / inertia;
}

VHI_INLINE real squared_length(cell_case k, space_vector a)
{
    return k.eta ? dot_space(a, a) : dot(a.plane, a.plane);
}

/* Farther from equilibrium by a factor. */
VHI_INLINE cell_stress magnified(real factor, cell_stress s)
{
    return add_scaled_stress((cell_stress){.p_long = (1 - factor) * (1.0 / 3)}, factor, s);
}

/* Caps the momentum. */
VHI_INLINE void begin_recovery(cell_case k, cell_densities d, recovery *r)
{
    real scale = choose(is_vacuum(d.energy), splat(0), 1 / maximum(splat(VACUUM_ENERGY), d.energy));
    space_vector m = {scaled(scale, d.momentum.plane), scale * d.momentum.z};
    if (any_lane(less(splat(1 - LEAST_INERTIA), squared_length(k, m)))) {
        scale = root((1 - LEAST_INERTIA) / maximum(splat(1 - LEAST_INERTIA), squared_length(k, m)));
        m = (space_vector){scaled(scale, m.plane), scale * m.z};
    }
    const real m2 = squared_length(k, m);
    r->lab_energy = d.energy;
    r->m.plane = m.plane;
    r->inertia = 1 - m2;
    if (k.eta) {
        r->m.z = m.z;
    }
    if (k.bulk) { /* within 20% of e, which is enough to look up the medium */
        r->energy = d.energy * (1 - m2) * (1 + 0.25 * m2);
    }
}

/* The medium at the present e. */
VHI_INLINE void find_bounds(cell_case k, const vhi_lane_table *table, recovery *r)
{
    if (k.bulk) {
        r->bounds = bounds_at(k, table, r->energy);
    }
}

/* Limits the stress for the guess. */
VHI_INLINE void limit_roughly(cell_case k, cell_stress s, recovery *r)
{
    s = unless_empty(r->lab_energy, s);
    if (!k.bulk) {
        hold_stress(k, limit_stress(k, s, bounds_at(k, NULL, r->lab_energy)), r);
        return;
    }
    /* If a larger stress is within the rough bounds, this one is within the true ones. */
    const cell_bounds bounds = r->bounds;
    const cell_stress larger = magnified(splat(BOUND_CLEARANCE), s);
    const cell_stress limited = limit_stress(k, larger, bounds);
    r->near_bound = any_lane(less(splat(0), stress_distance(limited, larger)));
    s = r->near_bound ? magnified(splat(1 / BOUND_CLEARANCE), limited) : s;
    hold_stress(k, at_pressure(s, bounds.pressure), r);
}

VHI_INLINE real pi_along(cell_stress s, plane_vector direction)
{
    return dot(traceless_product(direction, direction), (plane_vector){s.pi_xx, s.pi_xy}) /
           (dot(direction, direction) + 1e-100);
}

/* diagonal + pi, given pi along N. */
VHI_INLINE aimed_stress aim(real diagonal, cell_stress s, real along)
{
    return (aimed_stress){diagonal + along, diagonal - along, pi_squared(s) - along * along};
}

VHI_INLINE void guess_recovery(cell_case k, recovery *r)
{
    const cell_stress s = recovered_stress(k, r);
    if (k.eta) {
        const real along = dot_space(r->m, tensor_times(k, whole_stress(splat(1), s), r->m)) /
                           (dot_space(r->m, r->m) + 1e-100);
        r->h = aligned_solution(r->inertia, along);
        r->u = scaled(r->h / root((1 + along) * (r->h + along)), r->m.plane);
        r->bend = 1 / (1 + root(1 + dot(r->u, r->u)));
        return;
    }
    const real along = pi_along(s, r->m.plane);
    const aimed_stress aimed = aim(1 + trans_pressure(s), s, along);
    const plane_guess guess = guess_plane_root((plane_equation){r->inertia, aimed});
    if (steps_in_w(k)) {
        r->aimed = aimed;
        r->w = guess.w;
    } else {
        r->pi_along = along;
        r->h = 1 + guess.t;
    }
}

/* The bounds of a medium are those at the e of the guess, and with a third dimension, whose guess
 * is rougher, at that of the first step. */
VHI_INLINE bool limits_again(cell_case k, int iteration, const recovery *r)
{
    return k.bulk && iteration <= k.eta && r->near_bound;
}

VHI_INLINE void limit_recovery(cell_case k, cell_stress given, recovery *r)
{
    const cell_stress s = limit_stress(k, unless_empty(r->lab_energy, given), r->bounds);
    hold_stress(k, s, r);
    if (!k.eta) {
        r->pi_along = pi_along(s, r->m.plane);
    }
}

/* The velocity along the beam, at which T^{0z} = e u . W. */
VHI_INLINE real beam_velocity(const recovery *r, plane_vector w, real inverse_enthalpy)
{
    const real fastest = splat(1 - 1e-9);
    return clamp((r->m.z * r->h - dot(r->u, w)) * inverse_enthalpy, -fastest, fastest);
}

VHI_INLINE comoving_densities densities_along_beam(cell_case k, const recovery *r, real p_slope)
{
    const real h = r->h;
    if (!k.eta) {
        return (comoving_densities){.h = h,
                                    .h_slope = splat(1),
                                    .invariant = r->inertia * h * h,
                                    .invariant_slope = 2 * r->inertia * h};
    }
    const cell_stress s = recovered_stress(k, r);
    const real inverse_enthalpy = 1 / (h + long_pressure(s));
    const real v = beam_velocity(r, s.w, inverse_enthalpy);
    const real v_slope = (r->m.z - v * (1 + p_slope)) * inverse_enthalpy;
    const real sech = root(1 - v * v);
    const real work = dot(r->u, s.w);
    const plane_vector w = add_scaled(s.w, r->bend * work, r->u); /* T^{az}/e */
    const real momentum = r->m.z * h + work;
    comoving_densities d = {
        .h = h - v * momentum,
        .h_slope = 1 - v * r->m.z - v_slope * momentum,
        .n = add_scaled(scaled(h * sech, r->m.plane), -v, w),
        .n_slope = add_scaled(scaled(sech - h * v * v_slope / sech, r->m.plane), -v_slope, w)};
    d.invariant = d.h * d.h - dot(d.n, d.n);
    d.invariant_slope = 2 * (d.h * d.h_slope - dot(d.n, d.n_slope));
    return d;
}

/* The second identity. */
VHI_INLINE plane_vector flow_along(cell_stress s, real n, real length, plane_vector direction)
{
    return scaled(length / (n * n - pi_squared(s)), apply_stress(n, -s.pi_xx, -s.pi_xy, direction));
}

/* The phases of a Newton step in h: e, the pressure there, the densities in the frame that moves
 * along the beam, the speed across it, and the step itself. */
VHI_INLINE void update_energy(cell_case k, recovery *r)
{
    if (k.bulk) {
        r->inverse_h = 1 / r->h;
        r->energy = r->lab_energy * r->inverse_h;
    }
}

VHI_INLINE void update_pressure(cell_case k, const vhi_lane_table *table, recovery *r)
{
    if (k.bulk) {
        const table_point point = locate(table, r->energy);
        const table_value pressure = look_up(&point, TABLE_PRESSURE);
        r->anomaly = at_pressure(recovered_stress(k, r), pressure.value).anomaly;
        r->p_slope = -pressure.slope * r->inverse_h;
    }
}

VHI_INLINE void update_densities(cell_case k, recovery *r)
{
    const cell_stress s = recovered_stress(k, r);
    const real p = trans_pressure(s);
    r->inverse_det = 1 / ((1 + p) * (1 + p) - pi_squared(s));
    if (k.eta) {
        r->comoving = densities_along_beam(k, r, k.bulk ? r->p_slope : splat(0));
        r->pi_along = pi_along(s, r->comoving.n);
    }
}

VHI_INLINE void update_speed(cell_case k, recovery *r)
{
    const real p = trans_pressure(recovered_stress(k, r));
    const comoving_densities d = k.eta ? r->comoving : densities_along_beam(k, r, splat(0));
    r->u2 = (d.invariant + 2 * p * (d.h - 1) - 1) * r->inverse_det;
    r->gamma = root(maximum(1 + r->u2, splat(0.25)));
    r->both = 1 / (r->gamma * (1 + r->gamma));
}

VHI_INLINE lane_mask step_in_h(cell_case k, bool is_first, recovery *r)
{
    const cell_stress s = recovered_stress(k, r);
    const real h = r->h, p = trans_pressure(s);
    const real p_slope = k.bulk ? r->p_slope : splat(0);
    const comoving_densities d = k.eta ? r->comoving : densities_along_beam(k, r, p_slope);
    const real u2 = r->u2, gamma = r->gamma, both = r->both;
    real u2_slope = d.invariant_slope + 2 * p * d.h_slope;
    u2_slope =
        (k.bulk ? u2_slope + 2 * (d.h - 1 - (1 + p) * u2) * p_slope : u2_slope) * r->inverse_det;
    const real bend = gamma * both;
    const real n = 1 + p + (d.h - 1) * bend;
    real n_slope = bend * (d.h_slope - 0.5 * (d.h - 1) * both * u2_slope);
    n_slope = k.bulk ? n_slope + p_slope : n_slope;

    const flow_stress f = stress_along_flow(1 + p + r->pi_along, aim(n, s, r->pi_along));
    const real q = f.q, norm = f.norm;
    real q_slope = 2 * f.rise * n_slope;
    q_slope = k.bulk ? q_slope + norm * norm * p_slope : q_slope;

    const real slope = norm * (u2_slope * q - norm * d.h_slope) + u2 * q_slope;
    const real gain = norm / slope;
    real step = gain * ((d.h - 1) * norm - u2 * q);
    if (is_first && !k.eta) { /* the curvature of the quadratic, which spares most a third step */
        step -= step * step * (gain * (q * (r->inertia * r->inverse_det)));
    }
    /* The solution is where the slope is positive, and h doubles until it is. */
    step = k.eta ? maximum(step, -1e100 * slope) : step;
    step = clamp(step, -0.5 * h, h);
    r->h = h + step;
    r->n = n + n_slope * step;
    if (k.bulk) {
        r->anomaly -= p_slope * step;
    }
    lane_mask done =
        less(magnitude(step), (k.bulk ? MEDIUM_RECOVERY_TOLERANCE : RECOVERY_TOLERANCE) * h);
    if (k.eta) {
        r->n = maximum(r->n, 1 + p);
        const plane_vector u = flow_along(s, r->n, splat(1), add_scaled(d.n, step, d.n_slope));
        const real gamma_step = 0.5 * u2_slope * step * (1 + gamma) * both;
        const plane_vector lag = add_scaled(u, splat(-1), r->u);
        done &= less(dot(lag, lag) * dot(s.w, s.w), LAG_TOLERANCE * LAG_TOLERANCE * h * h);
        r->u = u;
        r->bend = bend * clamp(1 - bend * gamma_step, splat(0.5), splat(2));
    }
    return done;
}

/* The first step is never the last, and leaves h and n to the next. */
VHI_INLINE lane_mask step_in_w(bool is_first, recovery *r)
{
    const plane_step step =
        step_to_plane_root(is_first, (plane_equation){r->inertia, r->aimed}, r->w);
    r->w += step.change;
    const real n = mean_of(r->aimed) + r->w;
    if (!is_first) {
        r->h = step.h;
        r->n = n;
    }
    return less(magnitude(step.change), is_first ? splat(0) : W_RECOVERY_TOLERANCE * n);
}

/* True where the step was small enough to be the last. */
VHI_INLINE lane_mask refine_recovery(cell_case k, bool is_first, recovery *r)
{
    return steps_in_w(k) ? step_in_w(is_first, r) : step_in_h(k, is_first, r);
}

/* e comes last, from T^{tau tau}, so that energy is conserved to rounding. */
VHI_INLINE cell_state finish_recovery(cell_case k, const recovery *r)
{
    const cell_stress s = recovered_stress(k, r);
    space_vector u = {.plane = k.eta ? r->u : flow_along(s, r->n, r->h, r->m.plane)};
    if (k.eta) {
        const real v = beam_velocity(r, s.w, 1 / (r->h + long_pressure(s)));
        u.z = v * root((1 + dot(u.plane, u.plane)) / (1 - v * v));
    }
    const real kept = choose(is_vacuum(r->lab_energy), splat(0), r->lab_energy);
    return (cell_state){kept / lab_energy_factor(k, s, u), u, s};
}

VHI_INLINE cell_state recover_state(cell_case k, const vhi_lane_table *table, cell_densities d,
                                    cell_stress s)
{
    recovery r = {.h = splat(1)};
    begin_recovery(k, d, &r);
    find_bounds(k, table, &r);
    limit_roughly(k, s, &r);
    guess_recovery(k, &r);
    bool done = false;
    for (int iteration = 0; iteration < RECOVERY_MAX_ITERATIONS && !done; iteration++) {
        update_energy(k, &r);
        if (limits_again(k, iteration, &r)) {
            find_bounds(k, table, &r);
            limit_recovery(k, s, &r);
        }
        update_pressure(k, table, &r);
        if (!steps_in_w(k)) {
            update_densities(k, &r);
            update_speed(k, &r);
        }
        done = all_lanes(refine_recovery(k, iteration == 0, &r));
    }
    return finish_recovery(k, &r);
}

#endif
