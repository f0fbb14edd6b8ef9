/* One grid in parts, with a thread for each in place of an MPI rank. */
#include "grid/compare.h"

#include <pthread.h>
#include <stdbool.h>

enum { MOST_PARTS = 4, SLICES = 14, FIGURES = VAHYDRO_GRID_MOMENTUM_ADDED + 1 };
static const box shape = {{15, 13, SLICES}, {0.4, 0.4, 0.4}};

typedef struct team team;

typedef struct member {
    team *all;
    int rank;
    size_t first;
    vahydro_grid *grid;
    vahydro_fields *fields;
    vahydro_status status;
    const double *offered, *offered_above;
    size_t slices, most;
    double slowness[2]; /* the cost of a slice, before and after tau = 0.9 fm; 0 for no balance */
} member;

struct team {
    int size;
    int calls_left[MOST_PARTS]; /* until the functions fail */
    pthread_barrier_t barrier;
    member members[MOST_PARTS];
};

static int exchange(size_t below_count, const double *to_below, double *from_below,
                    size_t above_count, const double *to_above, double *from_above, void *data)
{
    member *self = data;
    team *all = self->all;
    self->offered = to_below;
    self->offered_above = to_above;
    pthread_barrier_wait(&all->barrier);
    memcpy(from_below, all->members[(self->rank + all->size - 1) % all->size].offered_above,
           below_count * sizeof *from_below);
    memcpy(from_above, all->members[(self->rank + 1) % all->size].offered,
           above_count * sizeof *from_above);
    pthread_barrier_wait(&all->barrier);
    return --all->calls_left[self->rank] < 0;
}

static int sum(size_t count, double *values, void *data)
{
    member *self = data;
    team *all = self->all;
    double *total = calloc(count, sizeof *total);
    self->offered = values;
    pthread_barrier_wait(&all->barrier);
    for (size_t i = 0; i < count * (size_t)all->size; i++) {
        total[i % count] += all->members[i / count].offered[i % count];
    }
    pthread_barrier_wait(&all->barrier);
    memcpy(values, total, count * sizeof *total);
    free(total);
    return --all->calls_left[self->rank] < 0;
}

static void *work(void *data)
{
    member *self = data;
    self->status = vahydro_grid_start(self->grid, self->fields);
    for (double tau = 0; self->status >= 0 && tau < 1.2;) {
        self->status = vahydro_grid_step(self->grid, 1.2);
        tau = vahydro_grid_observe(self->grid, VAHYDRO_GRID_TAU);
        if (self->status >= 0 && self->slowness[0] != 0) {
            self->status = vahydro_grid_balance_parts(
                self->grid, self->slowness[tau > 0.9] * (double)self->slices, self->most,
                &self->first, &self->slices);
        }
    }
    if (self->status >= 0) {
        vahydro_grid_get_fields(self->grid, self->fields);
    }
    return NULL;
}

static vahydro_fields *slices_of(const vahydro_fields *whole, size_t first, size_t count)
{
    const size_t nx = vahydro_fields_size(whole, VAHYDRO_AXIS_X);
    const size_t ny = vahydro_fields_size(whole, VAHYDRO_AXIS_Y), slice = nx * ny;
    vahydro_fields *fields = vahydro_fields_create();
    double *values = malloc(SLICES * slice * sizeof *values);
    assert_ok(vahydro_fields_set_grid_3d(fields, nx, ny, count,
                                         vahydro_fields_spacing(whole, VAHYDRO_AXIS_X),
                                         vahydro_fields_spacing(whole, VAHYDRO_AXIS_Y), 0.4));
    assert_ok(vahydro_fields_set_origin(fields, VAHYDRO_AXIS_ETA,
                                        vahydro_fields_origin(whole, VAHYDRO_AXIS_ETA) +
                                            0.4 * (double)first));
    assert_ok(vahydro_fields_set_tau(fields, vahydro_fields_tau(whole)));
    for (int field = 0; field < ALL_FIELDS; field++) {
        assert_ok(vahydro_fields_get(whole, (vahydro_field)field, SLICES * slice, values));
        assert_ok(vahydro_fields_set(fields, (vahydro_field)field, count * slice,
                                     values + first * slice));
    }
    free(values);
    return fields;
}

static bool is_fast;

static vahydro_grid *freezing_grid(const vahydro_medium *medium, vahydro_boundary boundary)
{
    vahydro_grid *grid = grid_with(medium, boundary);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, is_fast ? 0.2 : 0.15));
    assert_ok(vahydro_grid_set_fast(grid, is_fast));
    return grid;
}

static void form_team(team *all, int size, const vahydro_medium *medium, vahydro_boundary boundary)
{
    vahydro_fields *whole = sample_space(shape, 0.5, twisted_lumps, medium);
    all->size = size;
    for (int rank = 0; rank < size; rank++) {
        const size_t first = (size_t)(SLICES * rank / size);
        member *self = &all->members[rank];
        *self = (member){.all = all,
                         .rank = rank,
                         .first = first,
                         .grid = freezing_grid(medium, boundary),
                         .fields =
                             slices_of(whole, first, (size_t)(SLICES * (rank + 1) / size) - first)};
        self->slices = vahydro_fields_size(self->fields, VAHYDRO_AXIS_ETA);
        self->most = SLICES;
        all->calls_left[rank] = 1 << 30;
        assert_ok(vahydro_grid_set_part(self->grid, first, SLICES, exchange, sum, self));
    }
    vahydro_fields_free(whole);
}

static void run_team(team *all)
{
    pthread_t threads[MOST_PARTS];
    pthread_barrier_init(&all->barrier, NULL, (unsigned)all->size);
    for (int rank = 0; rank < all->size; rank++) {
        ck_assert_int_eq(pthread_create(&threads[rank], NULL, work, &all->members[rank]), 0);
    }
    for (int rank = 0; rank < all->size; rank++) {
        pthread_join(threads[rank], NULL);
    }
    pthread_barrier_destroy(&all->barrier);
}

static void dismiss(team *all)
{
    for (int rank = 0; rank < all->size; rank++) {
        vahydro_grid_free(all->members[rank].grid);
        vahydro_fields_free(all->members[rank].fields);
    }
}

START_TEST(parts_give_the_whole_to_the_bit)
{
    const vahydro_boundary boundary = (vahydro_boundary)(_i / MOST_PARTS % 3 == 1);
    is_fast = _i / MOST_PARTS % 3 == 2;
    vahydro_medium *medium = make_medium(0.1, _i % 3 ? 0.04 : CONFORMAL);
    vahydro_grid *grid = freezing_grid(medium, boundary);
    vahydro_fields *whole = evolved(grid, sample_space(shape, 0.5, twisted_lumps, medium), 1.2);
    ck_assert(is_fast == (vahydro_fields_size(whole, VAHYDRO_AXIS_X) > shape.size[0]));
    team all;
    form_team(&all, 1 + _i % MOST_PARTS, medium, boundary);
    const bool moves = _i >= 3 * MOST_PARTS;
    for (int rank = 0; moves && rank < all.size; rank++) {
        all.members[rank].slowness[0] = rank == 0 ? 9 : 1;
        all.members[rank].slowness[1] = rank == 0 ? 1 : 30;
    }
    run_team(&all);
    ck_assert(!moves || all.members[0].slices + 1 >= (size_t)(SLICES - 3 * (all.size - 1)));
    ck_assert_uint_gt(vahydro_grid_surface_size(grid), 100);
    crossing want = {.count = 0};
    crossing got = want;
    add_surface(grid, &want);
    for (int rank = 0; rank < all.size; rank++) {
        member *part = &all.members[rank];
        assert_ok(part->status);
        vahydro_fields *expected =
            slices_of(whole, part->first, vahydro_fields_size(part->fields, VAHYDRO_AXIS_ETA));
        ck_assert_double_eq(fields_distance(expected, part->fields), 0);
        assert_near(vahydro_fields_origin(part->fields, VAHYDRO_AXIS_ETA),
                    vahydro_fields_origin(expected, VAHYDRO_AXIS_ETA), 1e-15);
        for (int k = 0; k < FIGURES; k++) {
            ck_assert_double_eq(vahydro_grid_observe(part->grid, (vahydro_grid_quantity)k),
                                vahydro_grid_observe(grid, (vahydro_grid_quantity)k));
        }
        add_surface(part->grid, &got);
        ck_assert_int_eq(vahydro_grid_get_state(part->grid, 1, &got.energy),
                         VAHYDRO_ERR_UNSUPPORTED);
        vahydro_fields_free(expected);
    }
    ck_assert_uint_eq(got.count, want.count);
    assert_close(got.energy, want.energy, 1e-13);
    dismiss(&all);
    vahydro_fields_free(whole);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

/* Every slice of a periodic grid is full. So parts that take 5 and 2 for a slice end with 4 and 10,
 * if the second has the room. */
START_TEST(borders_move_to_where_the_work_is_even)
{
    static const struct {
        double slowness;
        size_t most, border;
    } cases[] = {{5, SLICES, 4}, {5, 8, 6}, {2.1, SLICES, 7}};
    vahydro_medium *medium = make_medium(0.1, CONFORMAL);
    team all;
    form_team(&all, 2, medium, VAHYDRO_BOUNDARY_PERIODIC);
    member *low = &all.members[0], *high = &all.members[1];
    low->slowness[0] = low->slowness[1] = cases[_i].slowness;
    high->slowness[0] = high->slowness[1] = 2;
    high->most = cases[_i].most;
    run_team(&all);
    ck_assert_uint_eq(low->slices, cases[_i].border);
    ck_assert_uint_eq(high->first, cases[_i].border);
    ck_assert_uint_eq(vahydro_fields_size(high->fields, VAHYDRO_AXIS_ETA),
                      SLICES - cases[_i].border);
    dismiss(&all);
    vahydro_medium_free(medium);
}
END_TEST

static double no_rate(double temperature, void *fails_when_cold)
{
    return fails_when_cold && temperature < 0.14 ? -1 : temperature;
}

START_TEST(one_failure_stops_all_with_one_message)
{
    static const char *const causes[] = {"unusable value in cell",
                                         "no time",
                                         "does not continue",
                                         "RK stepper",
                                         "parts own slice 8",
                                         "same slice",
                                         "talks to",
                                         "talks to",
                                         "at least 3",
                                         "settings differ",
                                         "the cost"};
    vahydro_medium *medium = make_medium(0.1, CONFORMAL);
    team all;
    form_team(&all, 3, medium, VAHYDRO_BOUNDARY_OPEN);
    member *culprit = &all.members[1];
    vahydro_fields *whole = sample_space(shape, 0.5, twisted_lumps, medium);
    if (_i == 0) {
        for (int rank = 0; rank < all.size; rank++) {
            assert_ok(vahydro_medium_set_gamma_function(medium, no_rate, rank ? &all : NULL));
            assert_ok(vahydro_grid_set_medium(all.members[rank].grid, medium));
        }
    } else if (_i == 9) {
        assert_ok(vahydro_medium_set_eta_s(medium, 0.11));
        assert_ok(vahydro_grid_set_medium(culprit->grid, medium));
    } else if (_i == 1 || _i == 4 || _i == 8) {
        vahydro_fields_free(culprit->fields);
        culprit->fields = _i == 1 ? vahydro_fields_create() : slices_of(whole, 4, _i == 4 ? 4 : 2);
        assert_ok(_i == 1 ? vahydro_fields_set_grid_3d(culprit->fields, 1, 1, 5, 1, 1, 1)
                          : VAHYDRO_OK);
    } else if (_i == 2) {
        assert_ok(vahydro_fields_set_tau(culprit->fields, 0.6));
    } else if (_i == 3) {
        assert_ok(vahydro_grid_set_stepper(culprit->grid, VAHYDRO_STEPPER_CVODE));
    } else if (_i == 5) {
        assert_ok(vahydro_grid_set_part(culprit->grid, 0, SLICES, exchange, sum, culprit));
    }
    for (int rank = 0; _i == 10 && rank < all.size; rank++) {
        all.members[rank].slowness[0] = rank == 1 ? NAN : 1;
    }
    for (int rank = 0; (_i == 6 || _i == 7) && rank < all.size; rank++) {
        all.calls_left[rank] = _i == 6 ? 2 : 40;
    }
    run_team(&all);
    for (int rank = 0; rank < all.size; rank++) {
        ck_assert_int_lt(all.members[rank].status, 0);
        ck_assert_int_eq(all.members[rank].status, culprit->status);
        ck_assert_str_eq(vahydro_grid_message(all.members[rank].grid),
                         vahydro_grid_message(culprit->grid));
    }
    assert_mentions(vahydro_grid_message(culprit->grid), causes[_i]);
    assert_null(vahydro_grid_balance_parts(NULL, 1, 3, NULL, NULL));
    assert_null(vahydro_grid_set_part(NULL, 0, 3, exchange, sum, NULL));
    assert_null(vahydro_grid_set_part(culprit->grid, 0, 3, exchange, NULL, NULL));
    assert_domain(vahydro_grid_set_part(culprit->grid, 3, 3, exchange, sum, NULL));
    assert_domain(vahydro_grid_set_part(culprit->grid, 0, SIZE_MAX, exchange, sum, NULL));
    assert_ok(vahydro_grid_set_part(culprit->grid, 5, 0, NULL, NULL, NULL));
    dismiss(&all);
    vahydro_fields_free(whole);
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, parts_give_the_whole_to_the_bit, 0, 6 * MOST_PARTS);
    tcase_add_loop_test(tests, borders_move_to_where_the_work_is_even, 0, 3);
    tcase_add_loop_test(tests, one_failure_stops_all_with_one_message, 0, 11);
}
