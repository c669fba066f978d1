#include "fit/pair/step.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_linalg.h>

enum { cells = mrc_edge_cells, most_free = 3 };
typedef double square[cells][cells];

static double effective_events(const mrc_edge_histogram *histogram)
{
    return histogram->weight * histogram->weight / histogram->weight_squared;
}

/* The covariance of two mean contents, about the model's, from the histogram's own events. */
static double noise_of(const mrc_edge_histogram *of, const double means[cells], size_t j, size_t k)
{
    return (of->products[j][k] - means[j] * of->sum_by_square[k] - means[k] * of->sum_by_square[j] +
            means[j] * means[k] * of->weight_squared) /
           (of->weight * of->weight);
}

/* Of the data's mean contents less the model's. The data's own scatter follows their fluctuations,
 * so it is used only if `own` is set. */
static void find_noise(const mrc_pair_comparison *both, const double means[cells], bool own,
                       square noise)
{
    const mrc_edge_histogram *model = &both->model;
    for (size_t j = 0; j < cells; j++) {
        for (size_t k = 0; k < cells; k++) {
            const double spread = model->plain_products[j][k] / model->weight - means[j] * means[k];
            noise[j][k] =
                noise_of(model, means, j, k) +
                (own ? noise_of(&both->data, means, j, k) : spread / effective_events(&both->data));
        }
    }
}

/* Inverts a symmetric matrix in place. False unless it is positive. */
static bool invert(double *elements, size_t size, size_t row_length)
{
    // The plain Cholesky decomposition would abort on a matrix that is not positive.
    gsl_matrix_view matrix = gsl_matrix_view_array_with_tda(elements, size, size, row_length);
    size_t order[cells];
    gsl_permutation permutation = {size, order};
    gsl_linalg_pcholesky_decomp(&matrix.matrix, &permutation);
    for (size_t i = 0; i < size; i++) {
        if (!isnormal(elements[i * row_length + i]) || elements[i * row_length + i] < 0) {
            return false;
        }
    }
    square room;
    gsl_matrix_view inverse = gsl_matrix_view_array(&room[0][0], size, size);
    gsl_linalg_pcholesky_invert(&matrix.matrix, &permutation, &inverse.matrix);
    gsl_matrix_memcpy(&matrix.matrix, &inverse.matrix);
    return true;
}

/* A bin that the model leaves nearly empty would let one stray event decide the fit, with an error
 * that is far from Gaussian. So every cell is given the variance of a few more events; fewer
 * in a test of the model, since strays are what that looks for. */
static bool find_weights(square noise, double events, bool is_test, square weights)
{
    const double strays = (is_test ? 0.5 : 3) + 0.001 * events;
    memcpy(weights, noise, sizeof(square));
    for (size_t j = 0; j < cells; j++) {
        weights[j][j] += strays / (events * events);
    }
    return invert(&weights[0][0], cells, cells);
}

static double dot(const double a[cells], const double b[cells])
{
    return cblas_ddot(cells, a, 1, b, 1);
}

static void multiply(square matrix, const double vector[cells], double product[cells])
{
    for (size_t j = 0; j < cells; j++) {
        product[j] = dot(matrix[j], vector);
    }
}

/* The best move of each free parameter is the sum of the residuals, each times its gain. */
static bool find_gains(const double *const *slopes, size_t count, square weights,
                       double gains[most_free][cells])
{
    double weighted[most_free][cells], curvature[most_free][most_free];
    for (size_t i = 0; i < count; i++) {
        multiply(weights, slopes[i], weighted[i]);
        for (size_t k = 0; k < count; k++) {
            curvature[i][k] = dot(weighted[i], slopes[k]);
        }
    }
    if (!invert(&curvature[0][0], count, most_free)) {
        return false;
    }
    memset(gains, 0, count * sizeof *gains);
    for (size_t i = 0; i < count * count; i++) {
        cblas_daxpy(cells, curvature[i / count][i % count], weighted[i % count], 1,
                    gains[i / count], 1);
    }
    return true;
}

/* With the strays, the sum of squares is no χ². It is scaled to the χ² that has the same mean and
 * variance, by Satterthwaite's rule. */
static bool find_chi_squared(const double *const *slopes, size_t count, const double left[cells],
                             square noise, double events, mrc_pair_step *step)
{
    square weights, across, expected;
    double gains[most_free][cells], weighted[cells];
    if (!find_weights(noise, events, count > 2, weights) ||
        !find_gains(slopes, count, weights, gains)) {
        return false;
    }
    // The weights, less the part that the parameters can follow.
    memcpy(across, weights, sizeof across);
    for (size_t i = 0; i < count; i++) {
        multiply(weights, slopes[i], weighted);
        cblas_dger(CblasRowMajor, cells, cells, -1, weighted, 1, gains[i], 1, &across[0][0], cells);
    }
    for (size_t j = 0; j < cells; j++) {
        multiply(noise, across[j], expected[j]);
    }
    double mean = 0, half_variance = 0;
    for (size_t j = 0; j < cells; j++) {
        mean += expected[j][j];
        half_variance += cblas_ddot(cells, expected[j], 1, &expected[0][j], cells);
    }
    step->degrees_of_freedom = fmax(1, round(mean * mean / half_variance));
    multiply(across, left, weighted);
    step->chi_squared = dot(left, weighted) * step->degrees_of_freedom / mean;
    return isfinite(step->chi_squared);
}

bool mrc_pair_step_from(const mrc_pair_comparison *comparison, size_t extra, mrc_pair_step *step)
{
    const mrc_edge_histogram *data = &comparison->data, *model = &comparison->model;
    const size_t freed[most_free] = {mrc_by_energy, mrc_by_speed, extra}, count = extra > 0 ? 3 : 2;
    const double *const slopes[most_free] = {
        comparison->slopes[freed[0]], comparison->slopes[freed[1]], comparison->slopes[freed[2]]};
    double means[cells], residuals[cells], gains[most_free][cells];
    for (size_t j = 0; j < cells; j++) {
        means[j] = model->sum[j] / model->weight;
        residuals[j] = data->sum[j] / data->weight - means[j];
    }
    square noise, weights;
    const double events = effective_events(data);
    find_noise(comparison, means, false, noise);
    if (!find_weights(noise, events, count > 2, weights) ||
        !find_gains(slopes, count, weights, gains)) {
        return false;
    }
    // Weights may depend on the distance, which only the data can tell.
    if (events < 0.99 * data->events) {
        find_noise(comparison, means, true, noise);
    }
    *step = (mrc_pair_step){0};
    for (size_t i = 0; i < count; i++) {
        double spread[cells];
        multiply(noise, gains[i], spread);
        step->move[freed[i]] = dot(gains[i], residuals);
        for (size_t k = 0; k < count; k++) {
            step->covariance[freed[i]][freed[k]] = dot(spread, gains[k]);
        }
    }
    return find_chi_squared(slopes, count, residuals, noise, events, step);
}
