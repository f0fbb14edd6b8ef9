#include "integrals/oracle.h"
#include "transport/closure.h"
#include "transport/closure_array.h"
#include "transport/closure_function_fits.h"

enum { POINTS = 601 };

typedef struct exact_closure {
    wide l0, rest, q0, b0, kappa, a0, a2;
} exact_closure;

static exact_closure closure_at(wide x)
{
    const wide r = polar(0, 0, 4, x);
    wide w[4];
    for (int j = 0; j < 4; j++) {
        w[j] = polar(0, j, 6, x);
    }
    const wide norm = -(w[2] - 2 * w[1] / 3 + w[0] / 9);
    return (exact_closure){.l0 = polar(0, 1, 4, x) / r,
                           .rest = polar(1, 0, 4, x) / r,
                           .q0 = polar(0, 2, 4, x) / r,
                           .b0 = polar(2, 0, 4, x) / r,
                           .kappa = polar(2, 1, 6, x) / polar(2, 0, 6, x),
                           .a0 = (w[1] - w[0] / 3) / norm,
                           .a2 = (w[3] - w[2] / 3) / norm};
}

static wide lambda_of(const exact_closure *c)
{
    return 7.0L / 3 + c->a2 - (c->a0 / 3 - 1) / 3;
}

START_TEST(matches_the_quadrature_table)
{
    reference_row rows[16];
    const int count = read_reference("closure.dat", rows, COUNT(rows));
    for (int i = 0; i < count; i++) {
        double got[5];
        assert_ok(
            vahydro_closure_from_xi(1, rows[i].value, got, got + 1, got + 2, got + 3, got + 4));
        for (int k = 0; k < COUNT(got); k++) {
            assert_close(got[k], rows[i].value[k + 1], 1e-9);
        }
    }
    ck_assert(vahydro_lambda(0) == 38.0 / 21);
    assert_close(vahydro_lambda(DBL_MAX), 7.0 / 3, 1e-15);
    assert_close(vahydro_lambda(nextafter(-1, 0)), 4.0 / 3, 1e-15);
}
END_TEST

/* a0 and a2 change sign, so their errors refer to their size nearby. */
START_TEST(from_xi_is_accurate)
{
    static double xi[POINTS], l0[POINTS], q0[POINTS], kappa[POINTS], a0[POINTS], a2[POINTS];
    static double lambda[VHI_ISA_AVX512 + 1][POINTS];
    uint64_t seed = 1;
    for (int i = 0; i < POINTS; i++) {
        l0[i] = xi[i] = sweep_xi(&seed, i);
    }
    assert_ok(vahydro_closure_from_xi(POINTS, l0, l0, q0, kappa, a0, a2));
    for (vhi_isa isa = VHI_ISA_PORTABLE; isa <= vhi_best_isa(); isa++) {
        VHI_DISPATCH(isa, vhi_xi_function_array)(&vhi_lambda_function, POINTS, xi, lambda[isa]);
    }
    double worst = 0, worst_lambda = 0;
    for (int i = 0; i < POINTS; i++) {
        const exact_closure c = closure_at(1 + (wide)xi[i]);
        track(&worst, l0[i], c.l0);
        track(&worst, q0[i], c.q0);
        track(&worst, kappa[i], c.kappa);
        track_scaled(&worst, a0[i], c.a0, fmaxl(fabsl(c.a0), 0.01));
        track_scaled(&worst, a2[i], c.a2, fmaxl(fabsl(c.a2), c.l0 * c.l0));
        track(&worst_lambda, vahydro_lambda(xi[i]), lambda_of(&c));
        for (vhi_isa isa = VHI_ISA_PORTABLE; isa <= vhi_best_isa(); isa++) {
            track(&worst_lambda, lambda[isa][i], lambda_of(&c));
        }
    }
    assert_worst("lambda", worst_lambda, 5e-15);
    assert_worst("the closure from xi", worst, 1e-14);
}
END_TEST

/* The closure of one cell from the scalar code (path -1) or from one instruction set's. */
static closure_values closure_on(int path, double l, const double *n)
{
    if (path < 0) {
        return n == NULL ? pressure_closure(l) : number_closure_from(l, *n, 1 - *n);
    }
    closure_values c;
    assert_ok(VHI_DISPATCH(path, vhi_closure_array)(1, &l, n, &c.q, &c.b, &c.kappa));
    return c;
}

START_TEST(from_pressure_is_accurate)
{
    const double edges[] = {0.75, nextafter(0.75, 1), nextafter(1, 0), 1.0 / 3, 1e-100};
    uint64_t seed = 2;
    double worst = 0;
    for (int i = 0; i < POINTS; i++) {
        const double l = i < COUNT(edges) ? edges[i] : vahydro_pl_over_e(sweep_xi(&seed, i));
        const exact_closure want = closure_at(exact_x_from_pl(l));
        for (int path = -1; path <= (int)vhi_best_isa(); path++) {
            const closure_values got = closure_on(path, l, NULL);
            track(&worst, got.q, want.q0);
            track(&worst, got.b, want.b0);
            track(&worst, got.kappa, want.kappa);
        }
    }
    assert_worst("the closure from P_L/e", worst, 1e-14);
}
END_TEST

/* Q and B are sums that may cancel, so their errors refer to the largest term. */
static void track_number(double *worst, closure_values got, const exact_closure *c, double l)
{
    const wide residual = l < 0.5 ? c->l0 - l : (1 - (wide)l) - c->rest;
    const wide b_slope = c->a0 - 2 * (c->a0 / 3 - 1) + c->a2;
    track_scaled(worst, got.q, c->q0 + (lambda_of(c) - 8.0L / 3) * residual, fmaxl(c->l0, l));
    track_scaled(worst, got.b, c->b0 + b_slope * residual, fmaxl(c->b0, fabsl(residual)));
    track(worst, got.kappa, c->kappa);
}

START_TEST(from_number_is_accurate)
{
    uint64_t seed = 3;
    double worst = 0;
    for (int i = 0; i < 3 * POINTS; i++) {
        const double xi = sweep_xi(&seed, i);
        const exact_closure want = closure_at(1 + (wide)xi);
        const double ratio = i % 3 != 0 ? random_uniform(&seed, 0.5, 2) : 1;
        const double l = xi > 0 ? fmin((double)want.l0 * ratio, 0.33)
                                : fmax(1 - (double)want.rest * ratio, 1.0 / 3);
        if (fabs(xi) < 1e-8) {
            const double deficit = xi * xi / 30 * (1 - 68 * xi / 63);
            track_number(&worst, number_closure(l, deficit), &want, l);
        } else if (xi < -0.5 || xi > 1) {
            const double n = (double)exact_n_over_neq(1 + (wide)xi);
            for (int path = -1; path <= (int)vhi_best_isa(); path++) {
                track_number(&worst, closure_on(path, l, &n), &want, l);
            }
        } else if (fabs(xi) > 0.01) {
            const double deficit = (double)(1 - exact_n_over_neq(1 + (wide)xi));
            track_number(&worst, number_closure(l, deficit), &want, l);
        }
    }
    assert_worst("the closure from n/n_eq", worst, 1e-14);
}
END_TEST

START_TEST(a_number_above_equilibrium_is_isotropic)
{
    const exact_closure want = closure_at(1);
    const double deficits[] = {0, -1e-20, -0.5, -INFINITY};
    double worst = 0;
    for (int i = 0; i < COUNT(deficits); i++) {
        track_number(&worst, number_closure(0.1, deficits[i]), &want, 0.1);
        track_number(&worst, number_closure(0.9, deficits[i]), &want, 0.9);
    }
    ck_assert_double_le(worst, 5e-15);
    const double deficit_limits[] = {1, 2, nextafter(1, 0)};
    for (int i = 0; i < COUNT(deficit_limits); i++) {
        assert_close(number_closure(0.1, deficit_limits[i]).q, 0.1 / 3, 1e-14);
        assert_close(number_closure(0.9, deficit_limits[i]).q, 1 - 0.4 / 3, 1e-14);
    }
}
END_TEST

START_TEST(a_lane_ignores_its_neighbours)
{
    const double hostile[] = {NAN, 0, -1, INFINITY, 0.999, 0.01};
    static double l[POINTS], n[POINTS], q[POINTS], b[POINTS], kappa[POINTS];
    uint64_t seed = 4;
    for (int i = 0; i < POINTS; i++) {
        l[i] = i % 7 == 3 ? hostile[i % COUNT(hostile)] : random_uniform(&seed, 0.01, 0.99);
        n[i] = i % 11 == 5 ? hostile[i % COUNT(hostile)] : random_uniform(&seed, 0.6, 1.1);
    }
    const bool number = _i;
    for (int path = 0; path <= (int)vhi_best_isa(); path++) {
        ck_assert_int_eq(
            VHI_DISPATCH(path, vhi_closure_array)(POINTS, l, number ? n : NULL, q, b, kappa),
            VAHYDRO_ERR_DOMAIN);
        for (int i = 0; i < POINTS; i++) {
            if (l[i] > 0 && l[i] < 1 && (!number || (n[i] > 0 && n[i] < INFINITY))) {
                const closure_values alone = closure_on(path, l[i], number ? &n[i] : NULL);
                ck_assert(q[i] == alone.q && b[i] == alone.b && kappa[i] == alone.kappa);
            } else {
                ck_assert(isnan(q[i]) && isnan(b[i]) && isnan(kappa[i]));
            }
        }
    }
}
END_TEST

START_TEST(public_calls_check_their_arguments)
{
    const double third = 1.0 / 3, one = 1, below = -1;
    double x;
    assert_ok(vahydro_closure_from_pl_over_e(1, &third, NULL, &x, NULL));
    assert_close(x, 8.0 / 15, 1e-14);
    assert_ok(vahydro_closure_from_n_over_neq(1, &third, &one, NULL, NULL, &x));
    assert_close(x, 1.0 / 7, 1e-14);
    assert_ok(vahydro_closure_from_xi(1, &one, NULL, NULL, NULL, NULL, NULL));
    assert_ok(vahydro_closure_from_xi(0, NULL, &x, &x, &x, &x, &x));
    assert_ok(vahydro_closure_from_pl_over_e(0, NULL, &x, &x, &x));
    assert_ok(vahydro_closure_from_n_over_neq(0, NULL, NULL, &x, &x, &x));
    assert_ok(vahydro_lambda_array(1, &one, &x));
    assert_close(x, vahydro_lambda(1), 1e-15);

    ck_assert(isnan(vahydro_lambda(-1)) && isnan(vahydro_lambda(NAN)));
    const double unknown = NAN;
    assert_domain(vahydro_lambda_array(1, &unknown, &x));
    assert_domain(vahydro_closure_from_xi(1, &unknown, &x, NULL, NULL, NULL, NULL));
    assert_domain(vahydro_closure_from_pl_over_e(1, &unknown, &x, NULL, NULL));
    for (int i = 0; i < 2; i++) {
        assert_domain(
            vahydro_closure_from_n_over_neq(1, i ? &unknown : &below, &one, &x, NULL, NULL));
        assert_domain(
            vahydro_closure_from_n_over_neq(1, &third, i ? &unknown : &below, &x, NULL, NULL));
    }
    ck_assert_int_eq(vahydro_lambda_array(1, &below, &x), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_closure_from_xi(1, &below, NULL, NULL, NULL, NULL, &x),
                     VAHYDRO_ERR_DOMAIN);
    ck_assert(isnan(x));
    ck_assert_int_eq(vahydro_closure_from_pl_over_e(1, &one, &x, &x, &x), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_lambda_array(1, NULL, &x), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_closure_from_xi(1, NULL, &x, &x, &x, &x, &x), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_closure_from_pl_over_e(1, NULL, &x, &x, &x), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_closure_from_n_over_neq(1, NULL, &one, &x, &x, &x), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_closure_from_n_over_neq(1, &third, NULL, &x, &x, &x),
                     VAHYDRO_ERR_NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, matches_the_quadrature_table);
    tcase_add_test(tests, from_xi_is_accurate);
    tcase_add_test(tests, from_pressure_is_accurate);
    tcase_add_test(tests, from_number_is_accurate);
    tcase_add_test(tests, a_number_above_equilibrium_is_isotropic);
    tcase_add_loop_test(tests, a_lane_ignores_its_neighbours, 0, 2);
    tcase_add_test(tests, public_calls_check_their_arguments);
}
