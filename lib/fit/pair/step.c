#include "fit/pair/step.h"

#include <gsl/gsl_linalg.h>

enum { features = mrc_feature_count, parameters = mrc_parameter_count };

/* Simulated events at the guess, and how their means move with each parameter. */
typedef struct response {
    mrc_feature_sums at_guess;
    double slopes[parameters][features];
} response;

static bool simulate_at(const mrc_pair_probe *probe, mrc_process process, mrc_sampling sampling,
                        const double values[parameters], mrc_feature_sums *sums, mrc_error *error)
{
    process.m_parent = values[mrc_parent];
    process.m_invisible = sqrt(values[mrc_invisible_squared]);
    *sums = (mrc_feature_sums){0};
    return mrc_features_simulate(sums, probe, process, sampling, error);
}

static bool simulate_response(const mrc_pair_probe *probe, mrc_process process,
                              mrc_sampling sampling, response *found, mrc_error *error)
{
    const double step = 0.15 * probe->unit;
    const double guess[parameters] = {probe->m_parent, probe->m_invisible * probe->m_invisible};
    const double tip_scale = probe->finest[mrc_margin_count - 1];
    const double heaviest = probe->m_parent - probe->m_visible - step;
    const double steps[parameters] = {step,
                                      fmin(0.2 * tip_scale * (2 * probe->m_invisible + tip_scale),
                                           heaviest * heaviest - guess[mrc_invisible_squared])};
    bool has_run = simulate_at(probe, process, sampling, guess, &found->at_guess, error);
    for (size_t i = 0; has_run && i < parameters; i++) {
        double below[] = {guess[0], guess[1]}, above[] = {guess[0], guess[1]};
        below[i] = fmax(guess[i] - steps[i], 0);
        above[i] += steps[i];
        mrc_feature_sums low, high;
        has_run = simulate_at(probe, process, sampling, below, &low, error) &&
                  simulate_at(probe, process, sampling, above, &high, error);
        for (size_t k = 0; has_run && k < features; k++) {
            found->slopes[i][k] =
                (mrc_features_mean(&high, k) - mrc_features_mean(&low, k)) / (above[i] - below[i]);
        }
    }
    return has_run;
}

/* Of the events' means less the simulation's. Returns whether it is finite. */
static bool find_covariance(const mrc_feature_sums *model, const mrc_feature_sums *seen,
                            double covariance[features][features])
{
    // The events' own spread follows their fluctuations, so it is used only if weights call for it.
    const double events = mrc_features_effective_events(seen);
    const bool is_weighted = events < 0.99 * seen->events;
    double sum = 0;
    for (size_t j = 0; j < features; j++) {
        for (size_t k = 0; k < features; k++) {
            sum += covariance[j][k] = mrc_features_error(model, j, k) +
                                      (is_weighted ? mrc_features_error(seen, j, k)
                                                   : mrc_features_spread(model, j, k) / events);
        }
    }
    return isfinite(sum);
}

static double dot(const double a[features], const double b[features])
{
    double sum = 0;
    for (size_t k = 0; k < features; k++) {
        sum += a[k] * b[k];
    }
    return sum;
}

/* Generalised least squares: the move from the guess that best explains the events' means. */
static bool solve(const response *model, const mrc_feature_sums *seen, mrc_pair_step *step)
{
    double covariance[features][features];
    if (!find_covariance(&model->at_guess, seen, covariance)) {
        return false;
    }
    // The plain Cholesky decomposition would abort on a matrix that rounding has made singular.
    size_t order[features];
    gsl_permutation permutation = {features, order};
    gsl_matrix_view matrix = gsl_matrix_view_array(&covariance[0][0], features, features);
    gsl_linalg_mcholesky_decomp(&matrix.matrix, &permutation, NULL);

    // The two slopes and the residual, and each divided by the covariance.
    enum { residual = parameters };
    double plain[parameters + 1][features], divided[parameters + 1][features];
    memcpy(plain, model->slopes, sizeof model->slopes);
    for (size_t k = 0; k < features; k++) {
        plain[residual][k] = mrc_features_mean(seen, k) - mrc_features_mean(&model->at_guess, k);
    }
    memcpy(divided, plain, sizeof plain);
    for (size_t i = 0; i <= parameters; i++) {
        gsl_vector_view vector = gsl_vector_view_array(divided[i], features);
        gsl_linalg_mcholesky_svx(&matrix.matrix, &permutation, &vector.vector);
    }

    const double curvature[] = {dot(plain[0], divided[0]), dot(plain[1], divided[1])};
    const double mixed = dot(plain[0], divided[1]);
    const double pull[] = {dot(plain[residual], divided[0]), dot(plain[residual], divided[1])};
    const double determinant = curvature[0] * curvature[1] - mixed * mixed;
    step->chi_squared = dot(plain[residual], divided[residual]);
    for (size_t i = 0; i < parameters; i++) {
        step->move[i] = (curvature[1 - i] * pull[i] - mixed * pull[1 - i]) / determinant;
        step->error[i] = sqrt(curvature[1 - i] / determinant);
        step->chi_squared -= step->move[i] * pull[i];
    }
    step->correlation = -mixed / sqrt(curvature[0] * curvature[1]);
    return determinant > 0 && isfinite(step->chi_squared);
}

bool mrc_pair_step_from(const mrc_pair_probe *probe, const mrc_feature_sums *seen,
                        mrc_process process, mrc_sampling sampling, mrc_pair_step *step,
                        mrc_error *error)
{
    response model;
    if (!simulate_response(probe, process, sampling, &model, error)) {
        return false;
    }
    step->efficiency = mrc_features_effective_events(&model.at_guess) / (double)sampling.count;
    return solve(&model, seen, step) ||
           mrc_error_set(
               error, "the two-mass fit", 0,
               "near m_P = %.4g and m_I = %.4g GeV, too few simulated events pass the cuts, "
               "or they do not depend on both masses",
               probe->m_parent, probe->m_invisible);
}
