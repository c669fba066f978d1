#include "fit/mass/quality.h"

#include "fit/mass/solve.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort_double.h>
#include <stdlib.h>

static const char name[] = "the fit";

static mrc_reporter reporter_of(const mrc_mass_fit *fit)
{
    return (mrc_reporter){fit->options.listen, fit->options.context};
}

/* A background that the fit lacks only adds events, and a range can cut it away. Data that are
 * missing where the templates expect many are of another kind. */
static bool is_hopeless(const mrc_mass_model *model)
{
    const mrc_fit *found = &model->fit->result;
    double events = 0, missing = 0;
    for (size_t group = 0; group < model->group_count; group++) {
        const double expected = mrc_mass_model_mean(model, group), count = model->data[group];
        events += count / model->data_weight[group];
        if (expected > 0 && count < expected / 2) {
            missing += pow(expected - count, 2) /
                       (expected * model->data_weight[group] + mrc_mass_model_noise(model, group));
        }
    }
    const double freedom = found->degrees_of_freedom;
    return found->chi_squared > freedom + events || found->chi_squared > 100 * freedom ||
           (found->chi_squared > 10 * freedom && missing > 25 + freedom);
}

/* How many events are in each tail that is looked at. */
static const size_t tail_sizes[] = {4, 8, 16, 32, 64, 128};
enum { most_tails = sizeof tail_sizes / sizeof *tail_sizes };

/* Bins of one variable that end after each of those tails, on both sides. Returns how many tails a
 * side has. */
static size_t make_tail_grid(mrc_grid *grid, const mrc_mass_fit *fit, size_t variable,
                             double *values)
{
    mrc_grid_whole(grid, fit);
    size_t count = 0, tails = 0;
    for (size_t i = 0; i < fit->data.count; i++) {
        values[count] = fit->data.points[i].x[variable];
        count += mrc_grid_find(grid, &fit->data.points[i]) == 0 ? 1 : 0;
    }
    gsl_sort(values, 1, count);
    while (tails < most_tails && 4 * tail_sizes[tails] < count) {
        tails++;
    }
    double *edges = grid->edges[variable];
    edges[2 * tails + 1] = edges[1];
    for (size_t i = 0; i < tails; i++) {
        const size_t low = tail_sizes[i], high = count - low;
        edges[1 + i] = (values[low - 1] + values[low]) / 2;
        edges[2 * tails - i] = (values[high - 1] + values[high]) / 2;
    }
    grid->bins[variable] = 2 * tails + 1;
    return tails;
}

typedef struct tail {
    double count, expected, significance; /* That is negative if the data have too few. */
} tail;

/* Of the groups from `first` to below `end`. The significance is the likelihood ratio's, for two
 * Poisson counts: the data's and the templates'. */
static tail tail_of(const mrc_mass_model *model, size_t first, size_t end)
{
    double all = 0, all_noise = 0, noise = 0, weight = 0;
    tail found = {0};
    for (size_t group = 0; group < model->group_count; group++) {
        const double expected = fmax(mrc_mass_model_mean(model, group), 0);
        all += expected;
        all_noise += mrc_mass_model_noise(model, group);
        if (group >= first && group < end) {
            found.count += model->data[group];
            found.expected += expected;
            noise += mrc_mass_model_noise(model, group);
            weight = fmax(weight, model->data_weight[group]);
        }
    }
    const double usual = all_noise / all;
    const double template_weight = (noise + usual * usual) / (found.expected + usual);
    const double seen = fmax(found.count / weight, 1e-9);
    const double simulated = fmax(found.expected / template_weight, 1e-9);
    const double share = template_weight / (template_weight + weight), sum = seen + simulated;
    const double half_square =
        seen * log(seen / (share * sum)) + simulated * log(simulated / ((1 - share) * sum));
    found.significance = copysign(sqrt(fmax(2 * half_square, 0)), found.count - found.expected);
    return found;
}

/* A sharp edge may tell most of the mass, and yet lie within one bin, where χ² cannot see whether
 * the data's edge is as sharp. So the outermost events are counted. They must be too many, or too
 * few, at both ends of the mass's error. */
static void warn_of_tails(mrc_mass_model *model, double *values)
{
    // There are a dozen tails, and together they should warn of under one sound fit in a hundred.
    const double least_significance = 3.4, errors_allowed = 3;
    const mrc_mass_fit *fit = model->fit;
    for (size_t variable = 0; variable < fit->variable_count; variable++) {
        const size_t tails = make_tail_grid(&model->grid, fit, variable, values);
        mrc_mass_model_count(model);
        tail found[3][2 * most_tails];
        for (size_t shift = 0; shift < 3; shift++) {
            mrc_mass_model_move(model, fit->result.mass + ((double)shift - 1) * errors_allowed *
                                                              fit->result.error);
            for (size_t i = 0; i < 2 * tails; i++) {
                found[shift][i] =
                    i < tails ? tail_of(model, 0, i + 1) : tail_of(model, i + 1, 2 * tails + 1);
            }
        }
        for (size_t i = 0; i < 2 * tails; i++) {
            const double one = found[0][i].significance, other = found[2][i].significance;
            if (one * other > 0 && fmin(fabs(one), fabs(other)) > least_significance) {
                mrc_warn(
                    reporter_of(fit),
                    "[model] the data have %.3g events with %s %s %.6g, where the templates expect "
                    "%.2g, so the mass may be off by more than its error; check that they "
                    "have the data's resolution, radiation and backgrounds",
                    found[1][i].count, fit->options.variables[variable],
                    i < tails ? "below" : "above", model->grid.edges[variable][i + 1],
                    found[1][i].expected);
                return;
            }
        }
    }
}

bool mrc_mass_check_shape(mrc_mass_model *model, mrc_error *error)
{
    const double least_p_value = 1e-4;
    const mrc_mass_fit *fit = model->fit;
    const double chi_squared = fit->result.chi_squared, freedom = fit->result.degrees_of_freedom;
    if (freedom > 0 && chi_squared > gsl_cdf_chisq_Qinv(least_p_value, freedom)) {
        if (is_hopeless(model)) {
            return mrc_error_set(
                error, name, 0,
                "[model] the data are nothing like the templates (chi-squared %.0f for "
                "%.0f), so it gives no mass; check that they are of one process, "
                "with the same resolution, radiation and backgrounds",
                chi_squared, freedom);
        }
        mrc_warn(reporter_of(fit),
                 "[model] the templates do not describe the data (chi-squared %.0f for %.0f), so "
                 "the mass "
                 "may be off by more than its error; the picture of the fit shows where",
                 chi_squared, freedom);
        return true;
    }
    double *values = malloc((fit->data.count + 1) * sizeof *values);
    if (values == NULL) {
        return mrc_error_set(error, name, 0, "[system] out of memory");
    }
    warn_of_tails(model, values);
    free(values);
    return true;
}

/* What the parabola leaves out. Its own bend shows in how far a line would move the mass, and the
 * next term is smaller by the templates' distance over the scale on which shapes bend. */
static double bias_of_parabola(mrc_mass_model *model, double scale)
{
    const mrc_fit *found = &model->fit->result;
    const double cubic = mrc_morph_remainder(model->morph, found->mass, 3);
    if (fabs(cubic) < found->error * scale * scale / 2) {
        return 0; // Even the sharpest bend would do no harm.
    }
    double quadratic = 0;
    const double shift = mrc_mass_shift_by_line(model, &quadratic);
    const double bend = 2 * fmax(fabs(shift) - 2 * found->template_error, 0) / fabs(quadratic);
    return quadratic != 0 ? bend * fabs(cubic) / (4 * scale) : 0;
}

bool mrc_mass_check_spacing(mrc_mass_model *model, mrc_error *error)
{
    const mrc_mass_fit *fit = model->fit;
    const mrc_fit *found = &fit->result;
    const double span = model->heaviest - model->lightest;
    // The slope is the templates' difference over their span, so that must stand out of their
    // noise.
    double simulated = 0;
    for (size_t i = 0; i < fit->template_count; i++) {
        simulated += mrc_effective_events(mrc_fit_sample_count(&fit->templates[i]));
    }
    const double events = mrc_effective_events(mrc_fit_sample_count(&fit->data));
    const double noise = found->data_error * sqrt(events / simulated);
    if (noise > span / 6) {
        return mrc_error_set(
            error, name, 0,
            "[statistics] the templates span only %g, and their noise is worth %.2g in the "
            "mass; make them larger, or at masses further apart",
            span, noise);
    }
    // Two templates do not show how the shape bends, so their bias is only a guess, and mostly
    // high.
    const bool is_guess = fit->template_count == 2;
    const double scale = mrc_mass_bending_scale(model);
    const double bias = is_guess
                            ? fabs(mrc_morph_remainder(model->morph, found->mass, 2)) / (2 * scale)
                        : mrc_morph_is_straight(model->morph) ? 0
                                                              : bias_of_parabola(model, scale);
    if (bias > (is_guess ? 10 : 0.7) * found->error) {
        return mrc_error_set(
            error, name, 0,
            "[model] the templates are too far apart: the shape between them could move "
            "the mass by %.2g, and its error is %.2g; add one at %.5g",
            bias, found->error, found->mass);
    }
    if (is_guess && bias > found->error / 2) {
        mrc_warn(reporter_of(fit),
                 "[model] two templates cannot show whether the shape follows a line between them; "
                 "if not, "
                 "the mass may be off by about %.2g, so add a third at %.5g",
                 bias, found->mass);
    }
    if (found->mass < model->lightest - 2 * found->error ||
        found->mass > model->heaviest + 2 * found->error) {
        mrc_warn(
            reporter_of(fit),
            "[fit] the mass is beyond the templates, which run from %g to %g; add one on that side",
            model->lightest, model->heaviest);
    }
    return true;
}
