/* Threads with handles of their own, and const handles in common, get what one thread gets.
 * CI runs this under ThreadSanitizer. */
#include "grid/setups.h"
#include "support/harness.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { NX = 20, NY = 14, THREADS = 2 };

typedef struct job {
    double (*work)(const struct job *);
    const vahydro_medium *medium;
    const vahydro_fields *fields;
    const vahydro_gas *gas;
    const vahydro_host *host;
    double result;
} job;

static double exact_bjorken(const job *shared)
{
    vahydro_bjorken *flow = vahydro_bjorken_create();
    vahydro_bjorken_set_medium(flow, shared->medium);
    vahydro_bjorken_set_model(flow, VAHYDRO_MODEL_EXACT);
    vahydro_bjorken_start(flow, 0.25, 0.6, 10);
    vahydro_bjorken_advance(flow, 1);
    const double result = vahydro_bjorken_observe(flow, VAHYDRO_FLOW_PL_OVER_PT);
    vahydro_bjorken_free(flow);
    return result;
}

static double gubser(const job *shared)
{
    vahydro_gubser *flow = vahydro_gubser_create();
    vahydro_gubser_set_medium(flow, shared->medium);
    vahydro_gubser_start(flow, -4, 0.1, 0);
    vahydro_gubser_advance(flow, 1);
    const double result = vahydro_gubser_observe(flow, VAHYDRO_FLOW_PL_OVER_E);
    vahydro_gubser_free(flow);
    return result;
}

static double evolve(const job *shared, vahydro_stepper stepper)
{
    vahydro_grid *grid = vahydro_grid_create();
    vahydro_grid_set_medium(grid, shared->medium);
    vahydro_grid_set_stepper(grid, stepper);
    vahydro_grid_set_freeze_temperature(grid, 0.2);
    vahydro_grid_start(grid, shared->fields);
    vahydro_grid_advance(grid, 1.3);
    const double result = vahydro_grid_observe(grid, VAHYDRO_GRID_WORK);
    vahydro_grid_free(grid);
    return result;
}

static double grid_with_rk(const job *shared)
{
    return evolve(shared, VAHYDRO_STEPPER_RK);
}

static double grid_with_cvode(const job *shared)
{
    return evolve(shared, VAHYDRO_STEPPER_CVODE);
}

static double transport(const job *shared)
{
    const vahydro_rs_state state = {.lambda = 0.3, .xi = 2};
    vahydro_transport coefficients;
    vahydro_gas_transport(shared->gas, VAHYDRO_ANSATZ_14_MOMENT, 1, &state, &coefficients);
    return coefficients.q[0];
}

static double host_rates(const job *shared)
{
    const double state[6] = {10, 0.3, -0.2, 0.2, 0.01, 0.02}, gradient[12] = {1, 0.1, 0.2};
    double rate[6];
    vahydro_host_rates(shared->host, 1, 1, state, gradient, rate);
    return -rate[0];
}

static double write_and_read(const job *shared)
{
    char path[] = "threads-XXXXXX";
    close(mkstemp(path));
    vahydro_writer *writer = vahydro_writer_create();
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_writer_write_fields(writer, path, shared->fields);
    vahydro_reader_open(reader, path);
    vahydro_reader_read_fields(reader, fields);
    const double result = vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, NX + 3);
    vahydro_fields_free(fields);
    vahydro_reader_free(reader);
    vahydro_writer_free(writer);
    return remove(path) == 0 ? result : NAN;
}

static double (*const works[])(const job *) = {
    exact_bjorken, gubser, grid_with_rk, grid_with_cvode, transport, host_rates, write_and_read};

static void *perform(void *argument)
{
    job *task = argument;
    task->result = task->work(task);
    return NULL;
}

static vahydro_fields *ripples(void)
{
    double energy[NX * NY];
    for (int cell = 0; cell < NX * NY; cell++) {
        energy[cell] = 4 + sin(0.3 * cell);
    }
    vahydro_fields *fields = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid(fields, NX, NY, 0.4, 0.4));
    assert_ok(vahydro_fields_set_tau(fields, 1));
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, COUNT(energy), energy));
    return fields;
}

START_TEST(two_threads_get_what_one_gets)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = ripples();
    vahydro_gas *gas = vahydro_gas_create();
    vahydro_host *host = vahydro_host_create();
    assert_ok(vahydro_gas_set_mass(gas, 0.5));
    job alone = {works[_i], medium, fields, gas, host, NAN};

    /* The threads go first, so that they would meet in anything that is set up on first use. */
    job jobs[THREADS];
    pthread_t threads[THREADS];
    for (int k = 0; k < THREADS; k++) {
        jobs[k] = alone;
        ck_assert_int_eq(pthread_create(&threads[k], NULL, perform, &jobs[k]), 0);
    }
    for (int k = 0; k < THREADS; k++) {
        ck_assert_int_eq(pthread_join(threads[k], NULL), 0);
    }
    perform(&alone);
    ck_assert_double_gt(alone.result, 0);
    for (int k = 0; k < THREADS; k++) {
        assert_near(jobs[k].result, alone.result, 0);
    }

    vahydro_host_free(host);
    vahydro_gas_free(gas);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

/* Wider than one strip of the sweep. Returns the last fields, or NULL. */
static void *evolve_wide_event(void *unused)
{
    (void)unused;
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_NUMBER, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *start = sample_fields(331, 45, 0.07, 0.2, 0.2, lumps, NULL);
    const int failed = vahydro_grid_start(grid, start) || vahydro_grid_advance(grid, 0.6);
    vahydro_fields *end = failed ? NULL : fields_of(grid);
    vahydro_fields_free(start);
    vahydro_grid_free(grid);
    return end;
}

START_TEST(two_handles_run_on_two_threads)
{
    pthread_t other;
    void *theirs = NULL;
    ck_assert_int_eq(pthread_create(&other, NULL, evolve_wide_event, NULL), 0);
    vahydro_fields *ours = evolve_wide_event(NULL);
    ck_assert_int_eq(pthread_join(other, &theirs), 0);
    ck_assert(ours && theirs);
    for (int field = 0; field < FIELD_COUNT; field++) {
        assert_near(largest_difference(ours, theirs, (vahydro_field)field), 0, 0);
    }
    vahydro_fields_free(ours);
    vahydro_fields_free(theirs);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, two_threads_get_what_one_gets, 0, COUNT(works));
    tcase_add_test(tests, two_handles_run_on_two_threads);
}
