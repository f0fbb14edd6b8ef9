/* Only the moments with the lowest even and odd power of E are integrated, and their angular parts
 * only at the highest rank. The rest follow by sums of positive terms, which lose no digits. */
#include "integrals/moment_table.h"

#include "integrals/radial.h"
#include "integrals/rfunctions.h"

/* The largest a + b that goes with E^n. */
VHI_INLINE int top_degree(int n)
{
    return (4 - n) / 2;
}

/* The angular integrals with E^n at a node, by 1 = p_T^2 + (1 + xi) p_z^2 at k = 1. */
VHI_INLINE void angular_parts(int n, double xi, const radial_node *node, moment_table *shape)
{
    static const double per_pairing[] = {1, 1, 1.0 / 3, 1.0 / 15};
    const int top = top_degree(n);
    double row[4];
    vhi_angular_row(n - 1, node->xi, row);
    double jacobian = sqrt(node->stretch);
    UNROLLED
    for (int b = 0; b <= top; b++) {
        MOMENT(shape, n, top - b, b) = row[b] * (per_pairing[top - b] * jacobian);
        jacobian *= node->stretch;
    }
    UNROLLED
    for (int degree = top - 1; degree >= 0; degree--) {
        UNROLLED
        for (int b = 0; b <= degree; b++) {
            const int a = degree - b;
            MOMENT(shape, n, a, b) =
                2 * (a + 1) * MOMENT(shape, n, a + 1, b) + (1 + xi) * MOMENT(shape, n, a, b + 1);
        }
    }
}

/* The higher powers of E, by E^2 = m^2 + p_T^2 + p_z^2. */
VHI_INLINE void raise_energy(int depth, double mass, moment_table *table)
{
    UNROLLED
    for (int n = depth; n <= 2; n++) {
        UNROLLED
        for (int a = 0; a <= top_degree(n + 2); a++) {
            UNROLLED
            for (int b = 0; a + b <= top_degree(n + 2); b++) {
                MOMENT(table, n + 2, a, b) = mass * mass * MOMENT(table, n, a, b) +
                                             2 * (a + 1) * MOMENT(table, n, a + 1, b) +
                                             MOMENT(table, n, a, b + 1);
            }
        }
    }
}

/* The moments with E^n become radial[a + b] times the shape, or gain that much. */
VHI_INLINE void scale_shape(int n, const double *radial, const moment_table *shape, bool add,
                            moment_table *table)
{
    UNROLLED
    for (int a = 0; a <= top_degree(n); a++) {
        UNROLLED
        for (int b = 0; a + b <= top_degree(n); b++) {
            const double term = radial[a + b] * MOMENT(shape, n, a, b);
            MOMENT(table, n, a, b) = add ? MOMENT(table, n, a, b) + term : term;
        }
    }
}

/* The paper's factorised form. With s = n + 2a + 2b + r + 2, the radial integral is
 * (s - 1)! Lambda^s L_s, and each derivative by alpha lowers the order of L. */
VHI_INLINE void massless_tables(const vahydro_gas *gas, const vahydro_rs_state *state, int depth,
                                int last, moment_table *tables)
{
    static const int power_r[WEIGHT_COUNT] = {0, 0, 1, -1, 0, 1};
    static const int derivatives[WEIGHT_COUNT] = {1, 0, 1, 1, 2, 2};
    const radial_node sphere = {.xi = state->xi, .stretch = 1};
    moment_table shape;
    angular_parts(depth, state->xi, &sphere, &shape);
    angular_parts(depth + 1, state->xi, &sphere, &shape);

    double polylog[VHI_POLYLOG_FEW];
    vhi_polylog_values(&gas->polylog, gas->statistics, state->mu / state->lambda, VHI_POLYLOG_FEW,
                       polylog);
    double scale[8] = {0, gas_measure(gas) * state->lambda};
    UNROLLED
    for (int s = 1; s < 7; s++) {
        scale[s + 1] = scale[s] * (s * state->lambda);
    }
    for (int weight = 0; weight <= last; weight++) {
        UNROLLED
        for (int n = depth; n <= depth + 1; n++) {
            double radial[4];
            UNROLLED
            for (int degree = 0; degree <= top_degree(n); degree++) {
                const int s = n + 2 * degree + power_r[weight] + 2;
                radial[degree] =
                    n + 2 * degree < 0 ? 0 : scale[s] * polylog[s - derivatives[weight]];
            }
            scale_shape(n, radial, &shape, false, &tables[weight]);
        }
        raise_energy(depth, 0, &tables[weight]);
    }
}

VHI_INLINE void add_node(int n, const radial_node *node, const double *weights, int last,
                         const moment_table *shape, moment_table *tables)
{
    double power = node->weight;
    UNROLLED
    for (int factor = n; factor < 1; factor++) {
        power *= 1 / node->occupation.energy;
    }
    const double k2 = node->k_squared;
    for (int weight = 0; weight <= last; weight++) {
        const double first = power * weights[weight];
        const double radial[4] = {first, first * k2, first * k2 * k2, first * k2 * k2 * k2};
        scale_shape(n, radial, shape, true, &tables[weight]);
    }
}

VHI_INLINE void massive_tables(const vahydro_gas *gas, const vahydro_rs_state *state, int depth,
                               int last, moment_table *tables)
{
    memset(tables, 0, (size_t)(last + 1) * sizeof *tables);
    radial_rule rule = vhi_radial_rule(gas, state, 6);
    radial_node node;
    while (radial_next(gas, state, &rule, &node)) {
        const gas_occupation here = node.occupation;
        const double j = here.f * here.blocking;
        const double k = j * (2 * here.blocking - 1);
        const double weights[] = {j, here.f, j * here.energy, j / here.energy, k, k * here.energy};
        moment_table shape;
        angular_parts(depth, state->xi, &node, &shape);
        angular_parts(depth + 1, state->xi, &node, &shape);
        add_node(depth, &node, weights, last, &shape, tables);
        add_node(depth + 1, &node, weights, last, &shape, tables);
    }
    for (int weight = 0; weight <= last; weight++) {
        raise_energy(depth, gas->mass, &tables[weight]);
    }
}

void vhi_moment_tables(const vahydro_gas *gas, const vahydro_rs_state *state, moment_depth depth,
                       moment_weight last, moment_table *tables)
{
    if (gas->mass == 0 && depth == DEPTH_MATCHING) {
        massless_tables(gas, state, DEPTH_MATCHING, last, tables);
    } else if (gas->mass == 0) {
        massless_tables(gas, state, DEPTH_TRANSPORT, last, tables);
    } else if (depth == DEPTH_MATCHING) {
        massive_tables(gas, state, DEPTH_MATCHING, last, tables);
    } else {
        massive_tables(gas, state, DEPTH_TRANSPORT, last, tables);
    }
}

/* At fixed k, xi enters only through p_z ~ 1 / sqrt(1 + xi), in the measure and in E. */
void vhi_moment_change(const vahydro_rs_state *state, const moment_table *tables,
                       const vahydro_rs_state *change, moment_table *result)
{
    const double d_alpha = alpha_change(state, change);
    const double d_beta = beta_change(state, change);
    const double d_log_pz = -change->xi / (2 * (1 + state->xi));
    *result = (moment_table){0};
    for (int n = -1; n <= 4; n++) {
        for (int a = 0; a <= top_degree(n); a++) {
            for (int b = 0; a + b <= top_degree(n); b++) {
                MOMENT(result, n, a, b) =
                    d_alpha * MOMENT(&tables[WEIGHT_K], n, a, b) -
                    d_beta * MOMENT(&tables[WEIGHT_K_TIMES_E], n, a, b) +
                    d_log_pz * ((2 * b + 1) * MOMENT(&tables[WEIGHT_J], n, a, b) +
                                (n - 1) * MOMENT(&tables[WEIGHT_J], n - 2, a, b + 1));
            }
        }
    }
}
