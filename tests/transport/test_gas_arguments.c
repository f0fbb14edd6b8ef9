/* Every array call on a gas, with each pointer NULL, each number not finite, and each selector out
 * of range, in turn. */
#include "support/harness.h"

typedef struct numbers {
    double tau;
    double u[4];
    vahydro_rs_state state;
    vahydro_rs_densities densities;
    vahydro_currents currents;
    vahydro_fluid fluid;
    vahydro_equilibrium equilibrium;
    vahydro_residuals residuals;
    vahydro_delta_f delta_f;
    vahydro_gradients gradients;
    double gamma, p_eq;
    double momentum[4];
} numbers;

typedef struct arguments {
    const vahydro_gas *gas;
    int selector; /* a value of the call's first enum */
    size_t count;
    int null_pointer; /* the place of the one that is NULL, or -1 */
    numbers in;
    double out[sizeof(vahydro_forces) / sizeof(double)]; /* the largest result */
} arguments;

typedef enum call {
    INTEGRALS,
    DENSITIES,
    MATCH,
    EQUILIBRIUM,
    DECOMPOSE,
    COMPOSE,
    TO_REST_FRAME,
    LAB_DISTRIBUTION,
    RESPONSE,
    INVERT,
    DISTRIBUTION,
    TRANSPORT,
    FORCES,
    RELAXATION,
    RELAX_FLUIDS,
    INVERT_FLUIDS,
    NEGATIVE_SHARE,
    CALLS
} call;

#define IN(place, member) (a->null_pointer == (place) ? NULL : &a->in.member)

static vahydro_status make_call(call which, arguments *a)
{
    const vahydro_gas *gas = a->null_pointer == 0 ? NULL : a->gas;
    const int s = a->selector;
    const size_t n = a->count;
    void *out = a->out;
    switch (which) {
    case INTEGRALS:
        return vahydro_gas_integrals(gas, s, IN(1, state), n, NULL, NULL, NULL, NULL, NULL, NULL,
                                     out);
    case DENSITIES: return vahydro_gas_densities(gas, n, IN(1, state), out);
    case MATCH: return vahydro_gas_match(gas, s, n, IN(1, densities), out);
    case EQUILIBRIUM: return vahydro_gas_equilibrium(gas, s, n, IN(1, densities), out);
    case DECOMPOSE:
        return vahydro_gas_decompose(gas, s, 1, a->in.tau, n, IN(1, currents), out, NULL);
    case COMPOSE: return vahydro_gas_compose(gas, s, a->in.tau, n, IN(1, fluid), out, NULL);
    case TO_REST_FRAME:
        return vahydro_to_rest_frame(s, a->in.tau, IN(0, u[0]), n, IN(1, momentum[0]),
                                     IN(2, momentum[1]), IN(3, momentum[2]), IN(4, momentum[3]),
                                     out, NULL, NULL);
    case RESPONSE: return vahydro_gas_response(gas, s, n, IN(1, state), out);
    case INVERT: return vahydro_gas_invert(gas, s, n, IN(1, state), IN(2, residuals), out);
    case DISTRIBUTION:
        return vahydro_gas_distribution(gas, IN(1, state), &a->in.delta_f, n, IN(2, momentum[1]),
                                        IN(3, momentum[2]), IN(4, momentum[3]), NULL, out);
    case TRANSPORT: return vahydro_gas_transport(gas, s, n, IN(1, state), out);
    case FORCES: return vahydro_gas_forces(gas, s, n, IN(1, state), IN(2, gradients), out);
    case RELAX_FLUIDS:
        return vahydro_gas_relax_fluids(gas, s, n, IN(1, fluid), IN(2, gradients), &a->in.gamma,
                                        IN(3, equilibrium), out);
    case INVERT_FLUIDS: return vahydro_gas_invert_fluids(gas, s, n, IN(1, fluid), out);
    case NEGATIVE_SHARE:
        return vahydro_gas_negative_share(gas, n, IN(1, fluid), IN(2, delta_f), out, NULL);
    case LAB_DISTRIBUTION:
        return vahydro_gas_lab_distribution(gas, s, a->in.tau, IN(1, fluid), &a->in.delta_f, n,
                                            IN(2, momentum[1]), IN(3, momentum[2]),
                                            IN(4, momentum[3]), NULL, out);
    default:
        return vahydro_gas_relaxation(gas, s, n, IN(1, state), IN(2, residuals), IN(3, gradients),
                                      &a->in.gamma, IN(4, p_eq), out);
    }
}

/* The required pointers of each call; the first `shared` are not arrays. */
static const struct {
    int all, shared;
} pointers[CALLS] = {
    [INTEGRALS] = {2, 2},      [DENSITIES] = {2, 1},       [MATCH] = {2, 1},
    [EQUILIBRIUM] = {2, 1},    [DECOMPOSE] = {2, 1},       [COMPOSE] = {2, 1},
    [TO_REST_FRAME] = {5, 1},  [RESPONSE] = {2, 1},        [INVERT] = {3, 1},
    [DISTRIBUTION] = {5, 2},   [TRANSPORT] = {2, 1},       [FORCES] = {3, 1},
    [RELAXATION] = {5, 1},     [RELAX_FLUIDS] = {4, 1},    [INVERT_FLUIDS] = {2, 1},
    [NEGATIVE_SHARE] = {3, 1}, [LAB_DISTRIBUTION] = {5, 2}};

static vahydro_gas *gas;

static void create_gas(void)
{
    gas = vahydro_gas_create();
    assert_ok(vahydro_gas_set_mass(gas, 0.3));
}

static void free_gas(void)
{
    vahydro_gas_free(gas);
}

/* Moves every number off zero, where a wrong one could hide. */
static void fill(void *target, size_t bytes)
{
    const double small = 1e-3;
    for (size_t at = 0; at < bytes; at += sizeof small) {
        memcpy((char *)target + at, &small, sizeof small);
    }
}

static arguments good_arguments(call which)
{
    arguments a = {.gas = gas, .selector = which < RESPONSE, .count = 1, .null_pointer = -1};
    fill(&a.in, sizeof a.in);
    a.in.tau = 2;
    a.in.state = a.in.fluid.state = (vahydro_rs_state){0.4, 1.5, 0.1};
    assert_ok(vahydro_gas_densities(gas, 1, &a.in.state, &a.in.densities));
    assert_ok(vahydro_gas_compose(gas, VAHYDRO_COORDINATES_MILNE, 2, 1, &a.in.fluid, &a.in.currents,
                                  NULL));
    assert_ok(make_call(which, &a));
    return a;
}

START_TEST(a_null_array_is_refused_unless_it_is_empty)
{
    arguments a = good_arguments(_i);
    for (a.null_pointer = 0; a.null_pointer < pointers[_i].all; a.null_pointer++) {
        a.count = 1;
        ck_assert_int_eq(make_call(_i, &a), VAHYDRO_ERR_NULL);
        a.count = 0;
        ck_assert_int_eq(make_call(_i, &a),
                         a.null_pointer < pointers[_i].shared ? VAHYDRO_ERR_NULL : VAHYDRO_OK);
    }
}
END_TEST

START_TEST(a_number_that_is_not_finite_is_refused_or_not_read)
{
    const call which = _i / 3;
    const double bad = (double[]){NAN, INFINITY, -INFINITY}[_i % 3];
    const arguments good = good_arguments(which);
    int refused = 0;
    for (size_t at = 0; at < sizeof good.in; at += sizeof bad) {
        arguments a = good;
        memcpy((char *)&a.in + at, &bad, sizeof bad);
        const vahydro_status status = make_call(which, &a);
        if (status == VAHYDRO_ERR_DOMAIN) {
            ck_assert_double_nan(a.out[0]);
            refused++;
            continue;
        }
        ck_assert_msg(status == VAHYDRO_OK, "number %zu gives status %d", at / sizeof bad, status);
        ck_assert_mem_eq(a.out, good.out, sizeof a.out);
    }
    ck_assert_int_ge(refused, 2);
}
END_TEST

START_TEST(an_unknown_selector_or_an_impossible_state_is_refused)
{
    arguments a = good_arguments(_i);
    if (_i != DENSITIES && _i != DISTRIBUTION && _i != NEGATIVE_SHARE) {
        for (int selector = -1; selector <= 2; selector += 3) {
            arguments unknown = a;
            unknown.selector = selector;
            ck_assert_int_eq(make_call(_i, &unknown), VAHYDRO_ERR_DOMAIN);
        }
    }
    a.in.state.xi = a.in.fluid.state.xi = a.in.densities.energy = a.in.tau = -1;
    ck_assert_int_eq(make_call(_i, &a), VAHYDRO_ERR_DOMAIN);
}
END_TEST

/* A check call gives the status of the call that it explains, and a message with it. */
static void assert_explained(call which, arguments *a, vahydro_status status)
{
    ck_assert_int_eq(status, make_call(which, a));
    ck_assert((status == VAHYDRO_OK) == (strstr(vahydro_gas_message(gas), "degeneracy") != NULL));
    assert_domain(vahydro_gas_set_degeneracy(gas, -1));
}

START_TEST(every_refusal_has_a_cause)
{
    const double bad = (double[]){NAN, INFINITY, -1, 0, 1e200}[_i];
    const arguments good = good_arguments(MATCH);
    assert_domain(vahydro_gas_set_degeneracy(gas, -1));
    for (size_t at = 0; at < sizeof good.in; at += sizeof bad) {
        arguments a = good;
        memcpy((char *)&a.in + at, &bad, sizeof bad);
        for (a.selector = -1; a.selector <= 1; a.selector++) {
            const int s = a.selector;
            assert_explained(MATCH, &a, vahydro_gas_check_densities(gas, s, &a.in.densities));
            assert_explained(DECOMPOSE, &a,
                             vahydro_gas_check_currents(gas, s, 1, a.in.tau, &a.in.currents));
            assert_explained(INVERT_FLUIDS, &a, vahydro_gas_check_fluid(gas, s, &a.in.fluid));
        }
    }
    for (int missing = 0; missing < 2; missing++) {
        vahydro_gas *given = missing ? NULL : gas;
        assert_null(vahydro_gas_check_densities(given, 0, missing ? &good.in.densities : NULL));
        assert_null(vahydro_gas_check_currents(given, 0, 0, 1, missing ? &good.in.currents : NULL));
        assert_null(vahydro_gas_check_fluid(given, 0, missing ? &good.in.fluid : NULL));
    }
    assert_mentions(vahydro_gas_message(gas), "fluid is NULL");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, create_gas, free_gas);
    tcase_add_loop_test(tests, every_refusal_has_a_cause, 0, 5);
    tcase_add_loop_test(tests, a_null_array_is_refused_unless_it_is_empty, 0, CALLS);
    tcase_add_loop_test(tests, a_number_that_is_not_finite_is_refused_or_not_read, 0, 3 * CALLS);
    tcase_add_loop_test(tests, an_unknown_selector_or_an_impossible_state_is_refused, 0, CALLS);
}
