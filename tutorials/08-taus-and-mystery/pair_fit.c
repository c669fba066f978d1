/* Both masses from the allowed regions.
 *
 * The tip of the pile-up is a first guess, but resolution blurs it and it has no error. So we
 * measure how closely the regions hug that guess, and find the masses at which simulated events hug
 * it in the same way. */
#include "unknown_pair.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <mrc/mrc.h>

enum { margin_count = 3, scale_count = 3, feature_count = margin_count * scale_count };

typedef struct summary {
    double mean[feature_count], covariance[feature_count][feature_count];
} summary;

// [margins]
/* How far the guess is inside the event's region: from its lower edge, its upper edge and its tip.
 * Each is squashed at a few scales, so that the events near an edge decide. */
static void find_features(mrc_event event, const double guess[mass_count],
                          double features[feature_count])
{
    static const double scales[scale_count] = {0.7, 3, 20};
    const mrc_disc disc = mrc_construction_from_event(event, 0).disc;
    const mrc_mass_range range = mrc_region_slice(disc, fmin(guess[invisible], disc.m_lsp_max));
    const double margins[margin_count] = {guess[parent] - range.m_parent_min,
                                          range.m_parent_max - guess[parent],
                                          disc.m_lsp_max - guess[invisible]};
    for (size_t i = 0; i < feature_count; i++) {
        const double x = margins[i % margin_count] / scales[i / margin_count];
        features[i] = range.status == MRC_OK ? x / sqrt(1 + x * x) : 0;
    }
}
// [margins]

static summary summarise(const mrc_event *events, size_t count, const double guess[mass_count])
{
    summary of = {.mean = {0}};
    for (size_t i = 0; i < count; i++) {
        double features[feature_count];
        find_features(events[i], guess, features);
        for (size_t j = 0; j < feature_count; j++) {
            of.mean[j] += features[j] / (double)count;
            for (size_t k = 0; k < feature_count; k++) {
                of.covariance[j][k] += features[j] * features[k] / (double)count;
            }
        }
    }
    for (size_t j = 0; j < feature_count; j++) {
        for (size_t k = 0; k < feature_count; k++) {
            of.covariance[j][k] -= of.mean[j] * of.mean[k];
        }
    }
    return of;
}

/* Simulated events at the guess, and a little to either side of it in each mass. */
typedef struct response {
    summary at_guess;
    double slopes[mass_count][feature_count];
} response;

static response simulate_response(mystery guess, size_t count, uint64_t seed)
{
    const double step = 0.15;
    enum { run_count = 1 + 2 * mass_count };
    summary runs[run_count];
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < run_count; i++) {
        mystery shifted = guess;
        shifted.masses[i / 2 % mass_count] +=
            i + 1 < run_count ? (2 * (double)(i % 2) - 1) * step : 0;
        mrc_event *events = lesson_allocate(count * sizeof *events);
        make_events(shifted, seed, MRC_STREAM_TEMPLATES, events, count);
        runs[i] = summarise(events, count, guess.masses);
        free(events);
    }
    response found = {.at_guess = runs[run_count - 1]};
    for (size_t mass = 0; mass < mass_count; mass++) {
        for (size_t k = 0; k < feature_count; k++) {
            found.slopes[mass][k] =
                (runs[2 * mass + 1].mean[k] - runs[2 * mass].mean[k]) / (2 * step);
        }
    }
    return found;
}

/* Generalised least squares: the move from the guess that best explains the events' means, and its
 * variance for one event. */
static bool solve(response *model, const summary *seen, double move[mass_count],
                  double variances[mass_count])
{
    gsl_matrix_view covariance =
        gsl_matrix_view_array((double *)model->at_guess.covariance, feature_count, feature_count);
    if (gsl_linalg_cholesky_decomp1(&covariance.matrix) != GSL_SUCCESS) {
        return false;
    }
    double normal[mass_count][mass_count] = {{0}};
    double pull[mass_count] = {0};
    for (size_t mass = 0; mass < mass_count; mass++) {
        double weights[feature_count];
        memcpy(weights, model->slopes[mass], sizeof weights);
        gsl_vector_view vector = gsl_vector_view_array(weights, feature_count);
        gsl_linalg_cholesky_svx(&covariance.matrix, &vector.vector);
        for (size_t k = 0; k < feature_count; k++) {
            pull[mass] += weights[k] * (seen->mean[k] - model->at_guess.mean[k]);
            normal[mass][parent] += weights[k] * model->slopes[parent][k];
            normal[mass][invisible] += weights[k] * model->slopes[invisible][k];
        }
    }
    const double determinant = normal[0][0] * normal[1][1] - normal[0][1] * normal[1][0];
    for (size_t mass = 0; mass < mass_count; mass++) {
        variances[mass] = normal[1 - mass][1 - mass] / determinant;
        move[mass] =
            variances[mass] * pull[mass] - normal[mass][1 - mass] / determinant * pull[1 - mass];
    }
    return determinant > 0;
}

static mystery first_guess(const mrc_event *events, size_t count, mrc_pile_up *pile)
{
    memset(pile, 0, sizeof *pile);
    pile->m_invisible_high = pile->m_parent_high = 120;
    double m_visible = 0;
    for (size_t i = 0; i < count; i++) {
        const mrc_disc disc = mrc_construction_from_event(events[i], 0).disc;
        mrc_pile_up_add(pile, &disc);
        m_visible += sqrt(fmax(0, mrc_vec4_mass_squared(events[i].visible_a))) / (double)count;
    }
    const mrc_pile_summit tip = mrc_pile_up_summit(pile);
    return (mystery){{tip.m_parent, tip.m_invisible},
                     mystery_for(m_visible > 40 ? 0 : 1).m_visible};
}

pair_fit fit_pair(const mrc_event *events, size_t count, uint64_t seed, mrc_pile_up *pile)
{
    enum { rough_rounds = 3, most_rounds = 8, simulated_per_event = 8 };
    mystery guess = first_guess(events, count, pile);
    pair_fit fit = {.has_converged = false};
    for (int round = 0; round < most_rounds && !fit.has_converged; round++) {
        double *masses = guess.masses;
        masses[parent] = mrc_clamp(masses[parent], guess.m_visible + 2, 119.5);
        masses[invisible] = mrc_clamp(masses[invisible], 0.5, masses[parent] - guess.m_visible - 1);
        const size_t simulated = round < rough_rounds ? count : simulated_per_event * count;
        response model = simulate_response(guess, simulated, seed);
        const summary seen = summarise(events, count, masses);
        double move[mass_count];
        double variances[mass_count];
        if (!solve(&model, &seen, move, variances)) {
            break;
        }
        // The simulation's noise is part of the error.
        fit.has_converged = round >= rough_rounds;
        for (size_t i = 0; i < mass_count; i++) {
            fit.masses[i] = masses[i] += mrc_clamp(move[i], -2, 2);
            fit.errors[i] = sqrt(variances[i] * (1 / (double)count + 1 / (double)simulated));
            fit.has_converged = fit.has_converged && fabs(move[i]) < 4 * fit.errors[i];
        }
    }
    return fit;
}
