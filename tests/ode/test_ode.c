/* The integrator, on y_i' = -k_i (y_i - cos t) - sin t, whose solution is cos t + c exp(-k_i t). */
#include "ode/ode.h"
#include "support/harness.h"

#include <stdio.h>
#include <unistd.h>

enum { SIZE = 40 };

typedef struct problem {
    double fails_after;
    int failures_left;
    int solves;
} problem;

static double stiffness(int i)
{
    return pow(1.5, i);
}

static bool rates(void *data, double t, const double *state, double *rate)
{
    problem *p = data;
    for (int i = 0; i < SIZE; i++) {
        rate[i] = -stiffness(i) * (state[i] - cos(t)) - sin(t);
    }
    return !(t > p->fails_after && p->failures_left-- > 0);
}

static void weights(void *data, const double *state, double *weight)
{
    (void)data, (void)state;
    for (int i = 0; i < SIZE; i++) {
        weight[i] = 1e10;
    }
}

static double last_component(void *data, double t, const double *state)
{
    (void)data, (void)t;
    return state[SIZE - 1];
}

static void solve(void *data, double gamma, const double *b, double *x)
{
    ((problem *)data)->solves++;
    for (int i = 0; i < SIZE; i++) {
        x[i] = b[i] / (1 + gamma * stiffness(i));
    }
}

static void start(vhi_ode *ode)
{
    const double zero[SIZE] = {[SIZE - 1] = 1};
    vhi_ode_start(ode, 0, zero);
}

static vhi_ode *started(problem *p, int algebra, bool with_event)
{
    const vhi_ode_system system = {.size = SIZE,
                                   .algebra = (vhi_ode_algebra)algebra,
                                   .data = p,
                                   .rates = rates,
                                   .weights = weights,
                                   .event = with_event ? last_component : NULL,
                                   .solve = solve};
    vhi_ode *ode = vhi_ode_create(&system);
    ck_assert_ptr_nonnull(ode);
    start(ode);
    return ode;
}

static void check_solution(double t, const double *state)
{
    for (int i = 0; i < SIZE - 1; i++) {
        assert_near(state[i], cos(t) - exp(-stiffness(i) * t), 1e-7);
    }
}

START_TEST(every_algebra_solves_a_stiff_system_and_starts_anew)
{
    problem p = {0};
    vhi_ode *ode = started(&p, _i, false);
    for (int run = 0; run < 2; run++) {
        ck_assert_int_eq(vhi_ode_advance(ode, 0, 1 + run), VHI_ODE_DONE);
        ck_assert_int_eq(vhi_ode_advance(ode, 0.5 + run, 1 + run), VHI_ODE_DONE);
        ck_assert_double_eq(vhi_ode_time(ode), 0.5 + run);
        check_solution(0.5 + run, vhi_ode_state(ode));
        ck_assert(vhi_ode_steps(ode) > 10 && vhi_ode_steps(ode) < 2000);
        start(ode);
        ck_assert_int_eq(vhi_ode_steps(ode), 0);
    }
    ck_assert_int_eq(p.solves > 0, _i != VHI_ODE_DENSE);
    vhi_ode_free(ode);
    vhi_ode_free(NULL);
}
END_TEST

START_TEST(single_steps_keep_their_limits_and_interpolate)
{
    problem p = {0};
    vhi_ode *ode = started(&p, _i, false);
    vhi_ode_set_max_step(ode, 0.002);
    double state[SIZE];
    for (int leg = 1; leg <= 2; leg++) {
        while (vhi_ode_time(ode) < 0.3 * leg) {
            const double before = vhi_ode_time(ode);
            ck_assert_int_eq(vhi_ode_step(ode, 0.3 * leg), VHI_ODE_DONE);
            ck_assert_double_le(vhi_ode_time(ode) - before, 0.002 + 1e-15);
            const double middle = (before + vhi_ode_time(ode)) / 2;
            ck_assert(vhi_ode_interpolate(ode, middle, state));
            check_solution(middle, state);
        }
        ck_assert_double_eq(vhi_ode_time(ode), 0.3 * leg);
    }
    ck_assert(!vhi_ode_interpolate(ode, 0.1, state));
    vhi_ode_free(ode);
}
END_TEST

START_TEST(an_event_is_located)
{
    problem p = {0};
    vhi_ode *ode = started(&p, VHI_ODE_CALLER, true);
    ck_assert_int_eq(vhi_ode_advance(ode, 3, 3), VHI_ODE_EVENT);
    assert_near(vhi_ode_time(ode), acos(0), 1e-8);
    vhi_ode_free(ode);
}
END_TEST

START_TEST(a_passing_failure_is_retried)
{
    problem p = {.fails_after = 0.5, .failures_left = 3};
    vhi_ode *ode = started(&p, _i, false);
    ck_assert_int_eq(vhi_ode_advance(ode, 1, 1), VHI_ODE_DONE);
    check_solution(1, vhi_ode_state(ode));
    ck_assert_int_lt(p.failures_left, 0);
    vhi_ode_free(ode);
}
END_TEST

START_TEST(a_lasting_failure_is_silent_and_keeps_the_last_good_state)
{
    FILE *capture = tmpfile();
    const int saved[] = {dup(STDOUT_FILENO), dup(STDERR_FILENO)};
    fflush(NULL);
    dup2(fileno(capture), STDOUT_FILENO);
    dup2(fileno(capture), STDERR_FILENO);
    problem p = {.fails_after = 0.5, .failures_left = 1 << 30};
    vhi_ode *ode = started(&p, VHI_ODE_CALLER, false);
    const vhi_ode_result result = vhi_ode_advance(ode, 1, 1);
    const char *cause = vhi_ode_failure(ode);
    const vhi_ode_result backwards = vhi_ode_step(ode, 0.1);
    fflush(NULL);
    dup2(saved[0], STDOUT_FILENO);
    dup2(saved[1], STDERR_FILENO);

    ck_assert(result == VHI_ODE_FAILED && backwards == VHI_ODE_FAILED);
    assert_mentions(cause, "domain");
    assert_mentions(vhi_ode_failure(ode), "times");
    assert_near(vhi_ode_time(ode), 0.5, 1e-3);
    check_solution(vhi_ode_time(ode), vhi_ode_state(ode));
    ck_assert_int_eq(lseek(fileno(capture), 0, SEEK_END), 0);
    fclose(capture);
    vhi_ode_free(ode);
}
END_TEST

START_TEST(a_system_too_large_for_the_memory_is_refused)
{
    ck_assert(limit_memory(1 << 29));
    const vhi_ode_system system = {.size = 1 << 23, .algebra = VHI_ODE_KRYLOV};
    const vhi_ode *ode = vhi_ode_create(&system);
    limit_memory(SIZE_MAX);
    ck_assert_ptr_null(ode);
}
END_TEST

void add_tests(TCase *tests)
{
    if (can_run(can_limit_memory(), "a_system_too_large_for_the_memory_is_refused")) {
        tcase_add_test(tests, a_system_too_large_for_the_memory_is_refused);
    }
    tcase_add_loop_test(tests, every_algebra_solves_a_stiff_system_and_starts_anew, 0, 3);
    tcase_add_loop_test(tests, single_steps_keep_their_limits_and_interpolate, 0, 3);
    tcase_add_test(tests, an_event_is_located);
    tcase_add_loop_test(tests, a_passing_failure_is_retried, 0, 3);
    tcase_add_test(tests, a_lasting_failure_is_silent_and_keeps_the_last_good_state);
}
