/* Least squares would solve Σ slope · (data − expected) / variance = 0 for each parameter. But the
 * slopes and the expectations come from the same simulated events, and their shared noise would
 * pull the mass. So the slopes of each half of the events meet the expectations of the other half.
 * Noise in the slopes then costs some precision, but makes neither a bias nor a wrong error. */
#include "fit/mass/solve.h"

#include "geometry/arithmetic.h"

#include <gsl/gsl_linalg.h>

/* Of a group that expects this much, but never less than for half an event. */
static double data_variance(const mrc_mass_model *model, size_t group, double expected)
{
    return model->data_weight[group] * fmax(expected, model->data_weight[group] / 2);
}

/* Shares the data out among the parts, again and again, which climbs Poisson's likelihood. */
static void find_sizes(mrc_mass_model *model)
{
    const size_t parts = 1 + model->fit->background_count;
    double total = 0;
    for (size_t group = 0; group < model->group_count; group++) {
        total += model->data[group];
    }
    for (size_t part = 0; part < parts; part++) {
        model->sizes[part] =
            mrc_mass_model_is_free(model, part) ? total / (double)parts : model->sizes[part];
    }
    for (int round = 0; round < (parts > 1 ? 40 : 1); round++) {
        double claimed[mrc_most_parts] = {0}, probability[mrc_most_parts] = {0};
        for (size_t group = 0; group < model->group_count; group++) {
            const double expected = mrc_mass_model_mean(model, group);
            for (size_t part = 0; expected > 0 && part < parts; part++) {
                const double here = fmax(
                    model->probabilities[part][0][group] + model->probabilities[part][1][group], 0);
                claimed[part] += here * model->data[group] / expected;
                probability[part] += here;
            }
        }
        for (size_t part = 0; part < parts; part++) {
            if (mrc_mass_model_is_free(model, part) && claimed[part] > 0) {
                model->sizes[part] *= claimed[part] / probability[part];
            }
        }
    }
}

void mrc_mass_scan(mrc_mass_model *model, double low, double high)
{
    const size_t steps = 12 * model->fit->template_count;
    double least = INFINITY, best = (low + high) / 2;
    for (size_t step = 0; step <= steps + 1; step++) {
        const double mass =
            step <= steps ? low + (high - low) * (double)step / (double)steps : best;
        mrc_morph_centre(model->morph, mass, mrc_most_in_use);
        mrc_mass_model_move(model, mass);
        find_sizes(model);
        double cost = 0;
        for (size_t group = 0; group < model->group_count; group++) {
            const double expected = mrc_mass_model_mean(model, group), count = model->data[group];
            cost +=
                pow(count - expected, 2) / (data_variance(model, group, (count + expected) / 2) +
                                            mrc_mass_model_noise(model, group));
        }
        best = cost < least ? mass : best;
        least = fmin(least, cost);
    }
}

enum { most_parameters = 1 + mrc_most_parts };

/* Parameter 0 is the mass, and the others are the sizes of the free parts. */
typedef struct equations {
    size_t count, part_of[most_parameters];
    /* The first, over a wide step, weigh the groups. The second say how the sum truly responds. */
    double wide_slopes[2][mrc_most_cells], slopes[2][mrc_most_cells];
    double variances[2][mrc_most_cells];
    double response[most_parameters][most_parameters], inverse[most_parameters][most_parameters];
} equations;

static double slope_of(const mrc_mass_model *model, const equations *set, size_t parameter,
                       size_t half, size_t group, bool is_wide)
{
    return parameter > 0
               ? model->probabilities[set->part_of[parameter]][half][group]
               : model->sizes[0] * (is_wide ? set->wide_slopes : set->slopes)[half][group];
}

static double weight_of(const mrc_mass_model *model, const equations *set, size_t parameter,
                        size_t half, size_t group)
{
    return slope_of(model, set, parameter, half, group, true) / set->variances[half][group];
}

/* GSL would abort on a singular matrix, so that is ruled out first. */
static bool invert(equations *set)
{
    size_t order[most_parameters];
    gsl_permutation permutation = {set->count, order};
    gsl_matrix_view response = gsl_matrix_view_array_with_tda(&set->response[0][0], set->count,
                                                              set->count, most_parameters);
    gsl_matrix_view inverse = gsl_matrix_view_array_with_tda(&set->inverse[0][0], set->count,
                                                             set->count, most_parameters);
    int sign = 0;
    gsl_linalg_LU_decomp(&response.matrix, &permutation, &sign);
    for (size_t i = 0; i < set->count; i++) {
        if (!isnormal(set->response[i][i])) {
            return false;
        }
    }
    gsl_linalg_LU_invert(&response.matrix, &permutation, &inverse.matrix);
    return set->inverse[0][0] > 0;
}

static bool pose(equations *set, const mrc_mass_model *model, double reach, double down, double up)
{
    *set = (equations){.count = 1};
    for (size_t part = 0; part <= model->fit->background_count; part++) {
        if (mrc_mass_model_is_free(model, part)) {
            set->part_of[set->count++] = part;
        }
    }
    for (size_t half = 0; half < 2; half++) {
        mrc_mass_model_slopes(model, reach, reach, half, set->wide_slopes[half]);
        mrc_mass_model_slopes(model, down, up, half, set->slopes[half]);
    }
    for (size_t i = 0; i < 2 * model->group_count; i++) {
        const size_t half = i % 2, group = i / 2;
        const double expected = fmax(mrc_mass_model_expected(model, half, group),
                                     mrc_mass_model_mean(model, group) / 2);
        set->variances[half][group] =
            data_variance(model, group, expected) + mrc_mass_model_noise(model, group);
        for (size_t j = 0; j < set->count; j++) {
            for (size_t k = 0; k < set->count; k++) {
                set->response[j][k] += weight_of(model, set, j, half, group) *
                                       slope_of(model, set, k, 1 - half, group, false);
            }
        }
    }
    return invert(set);
}

/* How far a parameter moves for each unit of weight that one half fails to expect in a group. */
static double lever_of(const mrc_mass_model *model, const equations *set, size_t parameter,
                       size_t half, size_t group)
{
    double lever = 0;
    for (size_t k = 0; k < set->count; k++) {
        lever += set->inverse[parameter][k] * weight_of(model, set, k, 1 - half, group);
    }
    return lever;
}

static double move_of(const mrc_mass_model *model, const equations *set, size_t parameter)
{
    double move = 0;
    for (size_t i = 0; i < 2 * model->group_count; i++) {
        move += lever_of(model, set, parameter, i % 2, i / 2) *
                (model->data[i / 2] - mrc_mass_model_expected(model, i % 2, i / 2));
    }
    return move;
}

static mrc_fit judge(const mrc_mass_model *model, const equations *set)
{
    mrc_fit fit = {.mass = model->mass,
                   .degrees_of_freedom = (double)model->group_count - (double)set->count};
    double poisson_variance = 0, shared_curvature = 0, curvature = 0;
    for (size_t group = 0; group < model->group_count; group++) {
        const double levers[] = {lever_of(model, set, 0, 0, group),
                                 lever_of(model, set, 0, 1, group)};
        const double expected = mrc_mass_model_mean(model, group);
        const double variance = data_variance(model, group, expected),
                     noise = mrc_mass_model_noise(model, group);
        fit.data_error += pow(levers[0] + levers[1], 2) * variance;
        fit.template_error += 2 * (levers[0] * levers[0] + levers[1] * levers[1]) * noise;
        fit.chi_squared += pow(model->data[group] - expected, 2) / (variance + noise);
        poisson_variance += pow(levers[0] + levers[1], 2) * variance / model->data_weight[group];
        const double slopes[] = {set->wide_slopes[0][group], set->wide_slopes[1][group]};
        shared_curvature += slopes[0] * slopes[1] / (variance + noise);
        curvature += pow((slopes[0] + slopes[1]) / 2, 2) / (variance + noise);
    }
    fit.variance_ratio = fit.data_error / poisson_variance;
    fit.noise_share = 1 - shared_curvature / curvature;
    fit.data_error = sqrt(fit.data_error);
    fit.template_error = sqrt(fit.template_error);
    fit.error = hypot(fit.data_error, fit.template_error);
    return fit;
}

/* Near a sharp edge, or with noisy templates, the counts respond less to the mass on one side than
 * on the other. One error must hold for both, so it is the larger. */
static void widen_to_flatter_side(mrc_fit *fit, const mrc_mass_model *model, double reach,
                                  double step)
{
    const double most = 2;
    double factor = 1;
    for (int side = 0; side < 2; side++) {
        equations set;
        factor = fmax(factor, pose(&set, model, reach, side * step, (1 - side) * step)
                                  ? fmin(judge(model, &set).error / fit->error, most)
                                  : most);
    }
    fit->error *= factor;
    fit->data_error *= factor;
    fit->template_error *= factor;
}

static bool straighten(mrc_mass_model *model)
{
    mrc_morph_set_straight(model->morph, true);
    mrc_mass_model_move(model, model->mass);
    return true;
}

double mrc_mass_bending_scale(const mrc_mass_model *model)
{
    const double threshold = model->fit->data.identity.sqrt_s.high / 2;
    const double size = fmax(fabs(model->lightest), fabs(model->heaviest));
    return model->heaviest < threshold ? fmin(size, fabs(threshold - model->mass)) : size;
}

/* Beside a large error any curvature is small, and a parabola would only add noise. */
static bool is_line_enough(const mrc_mass_model *model, double spacing, double error)
{
    return error > spacing / 6 && spacing * spacing < 1.5 * error * mrc_mass_bending_scale(model);
}

/* With the templates that are in use, whose spacing this is. */
static mrc_fit iterate(mrc_mass_model *model, double spacing, double low, double high)
{
    enum { rounds = 24, undamped_rounds = 6 };
    mrc_fit fit = {.error = spacing / 8};
    double mass_move = INFINITY, margin = 0, reach = 0, step = 0;
    bool is_straight = mrc_morph_is_straight(model->morph);
    for (int round = 0;
         round < rounds && (round < undamped_rounds || fabs(mass_move) > fit.error / 500);
         round++) {
        equations set;
        // Templates that are closer than the error are followed beyond their ends.
        reach = fmax(spacing / 2, is_straight ? fmin(fit.error, high - low) : 0);
        // Over a longer step a sharp edge could cross a whole bin, and the error come out too
        // small.
        step = fmin(2 * fit.error, reach);
        if (!pose(&set, model, reach, step, step)) {
            if (is_straight) {
                return (mrc_fit){.status = MRC_FIT_INSENSITIVE};
            }
            is_straight = straighten(model);
            continue;
        }
        fit = judge(model, &set);
        if (!is_straight && round < undamped_rounds && is_line_enough(model, spacing, fit.error)) {
            is_straight = straighten(model);
            continue;
        }
        double moves[most_parameters] = {0};
        for (size_t i = 0; i < set.count; i++) {
            moves[i] = move_of(model, &set, i);
        }
        mass_move = moves[0];
        margin = 3 * fmin(fit.error, 2 * (high - low));
        // The templates' noise makes the sums a little rough, and whole steps could circle for
        // ever.
        const double share =
            fmin(fmin(1, (double)undamped_rounds / (round + 1)), reach / fabs(mass_move));
        for (size_t i = 1; i < set.count; i++) {
            model->sizes[set.part_of[i]] += share * moves[i];
        }
        mrc_mass_model_move(model,
                            clamp(model->mass + share * mass_move, low - margin, high + margin));
    }
    if (fit.mass + mass_move <= low - margin || fit.mass + mass_move >= high + margin) {
        fit.status = MRC_FIT_AT_EDGE;
    } else if (!(fabs(mass_move) < fit.error / 2 && fit.error < 3 * (high - low) &&
                 model->sizes[0] > 0)) {
        fit.status = MRC_FIT_INSENSITIVE;
    } else {
        widen_to_flatter_side(&fit, model, reach, step);
    }
    return fit;
}

mrc_fit mrc_mass_solve(mrc_mass_model *model, double low, double high)
{
    const double spacing = mrc_morph_centre(model->morph, model->mass, mrc_most_in_use);
    const mrc_fit fit = iterate(model, spacing, low, high);
    // More templates lower the noise, but where they are this far apart their bend matters more.
    const double widest_in_errors = 30;
    if (fit.status != MRC_FIT_OK || model->fit->template_count <= 3 ||
        spacing < widest_in_errors * fit.error) {
        return fit;
    }
    const double nearer_spacing = mrc_morph_centre(model->morph, model->mass, 3);
    mrc_mass_model_move(model, model->mass);
    return iterate(model, nearer_spacing, low, high);
}

double mrc_mass_shift_by_line(mrc_mass_model *model, double *remainder)
{
    const double mass = model->mass, span = model->heaviest - model->lightest;
    double sizes[mrc_most_parts];
    memcpy(sizes, model->sizes, sizeof sizes);
    straighten(model);
    *remainder = mrc_morph_remainder(model->morph, mass, 2);
    iterate(model, span / (double)(model->fit->template_count - 1), mass - span, mass + span);
    const double shift = model->mass - mass;
    memcpy(model->sizes, sizes, sizeof sizes);
    mrc_morph_set_straight(model->morph, false);
    mrc_mass_model_move(model, mass);
    return shift;
}
