/* Newton's step for the small convex problems of this layer. */
#ifndef VHI_BOLTZMANN_LINEAR_H
#define VHI_BOLTZMANN_LINEAR_H

#include <stdbool.h>

enum { MOST_UNKNOWNS = 6 };

/* matrix x = vector, for a symmetric matrix of which the part [i][j <= i] is set. */
typedef struct symmetric_system {
    double matrix[MOST_UNKNOWNS][MOST_UNKNOWNS];
    double vector[MOST_UNKNOWNS];
} symmetric_system;

/* Leaves x in the vector. False if rounding cannot tell that the matrix is positive definite. */
static inline bool solve_positive(int size, symmetric_system *system)
{
    double(*a)[MOST_UNKNOWNS] = system->matrix;
    double *x = system->vector;
    /* The factors L D L^T: L^T goes above the diagonal, and L D stays on and below it. */
    for (int i = 0; i < size; i++) {
        const double diagonal = a[i][i];
        for (int j = 0; j < i; j++) {
            a[j][i] = a[i][j] / a[j][j];
            for (int k = j + 1; k <= i; k++) {
                a[i][k] -= a[j][i] * a[k][j];
            }
            x[i] -= a[j][i] * x[j];
        }
        if (!(a[i][i] > 1e-13 * diagonal)) {
            return false;
        }
    }
    for (int i = size - 1; i >= 0; i--) {
        x[i] /= a[i][i];
        for (int j = i + 1; j < size; j++) {
            x[i] -= a[i][j] * x[j];
        }
    }
    return true;
}

#endif
