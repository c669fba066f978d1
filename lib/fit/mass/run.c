/* A fit to a user's templates, from its samples to its result. */
#include "analysis/binning.h"
#include "fit/mass/inputs.h"
#include "fit/mass/quality.h"
#include "fit/mass/solve.h"
#include "support/array.h"

#include <stdlib.h>

static const char name[] = "the fit";
enum { least_data = 50, least_simulated = 200, least_background = 20 };

static double events_in_smaller_half(const mrc_fit_sample *sample)
{
    mrc_count halves[2] = {{0}};
    for (size_t i = 0; i < sample->count; i++) {
        halves[i % 2].weight += sample->points[i].weight;
        halves[i % 2].weight_squared += pow(sample->points[i].weight, 2);
    }
    const double events = fmin(mrc_effective_events(halves[0]), mrc_effective_events(halves[1]));
    return isfinite(events) ? events : 0;
}

mrc_count mrc_mass_fit_events(const mrc_mass_fit *fit)
{
    mrc_grid whole;
    mrc_grid_whole(&whole, fit);
    mrc_count data = {0};
    for (const mrc_fit_point *point = fit->data.points; point < fit->data.points + fit->data.count;
         point++) {
        if (mrc_grid_find(&whole, point) == 0) {
            data = (mrc_count){data.events + 1, data.weight + point->weight,
                               data.weight_squared + point->weight * point->weight};
        }
    }
    return data;
}

/* Finds how many events the data and the templates are worth. */
static bool check_samples(mrc_mass_fit *fit, double *data_events, double *template_events,
                          mrc_error *error)
{
    if (fit->template_count < 2) {
        return mrc_error_set(error, name, 0, "[samples] it needs templates at two or more masses");
    }
    *template_events = 0;
    for (const mrc_fit_sample *each = fit->templates; each < fit->templates + fit->template_count;
         each++) {
        const double events = 2 * events_in_smaller_half(each);
        *template_events += events / (double)fit->template_count;
        if (events < least_simulated) {
            return mrc_error_set(error, name, 0,
                                 "[statistics] the template at %g has in effect %.0f selected "
                                 "events with a value, and needs %d",
                                 each->mass, events, least_simulated);
        }
    }
    for (size_t i = 0; i < fit->background_count; i++) {
        const double events = 2 * events_in_smaller_half(&fit->backgrounds[i]);
        if (events < least_background) {
            return mrc_error_set(
                error, name, 0,
                "[statistics] background %zu has in effect %.0f selected events with a value, and "
                "needs %d; simulate more of it, or leave it out",
                i + 1, events, least_background);
        }
    }
    mrc_grid whole;
    mrc_grid_whole(&whole, fit);
    const mrc_count data = mrc_mass_fit_events(fit);
    fit->events_fitted = (size_t)data.events;
    fit->data.yield = data.weight;
    *data_events = mrc_effective_events(data);
    if (!(*data_events >= least_data - 0.5 && isfinite(*data_events))) {
        return mrc_error_set(
            error, name, 0,
            "[statistics] too few data: there are in effect %.0f in the range, and a fit needs %d",
            *data_events, least_data);
    }
    mrc_warn_of_labels(fit);
    return mrc_mass_fit_check_together(fit, error) &&
           mrc_check_fixed_backgrounds(fit, &whole, error);
}

/* Finer bins would hold mostly noise. */
static size_t bins_for(const mrc_mass_fit *fit, double data_events, double template_events)
{
    const double cells = fmin(data_events / 20, 0.4 * sqrt(template_events));
    const double bins = fit->variable_count == 1
                            ? fmin(cells, 500)
                            : fmin(sqrt(fmin(2 * cells, data_events / 20)), 32);
    return fit->options.bins > 0 ? fit->options.bins
                                 : (size_t)fmax(round(bins), fit->variable_count == 1 ? 5 : 3);
}

static double yield_of(const mrc_mass_model *model, size_t part, size_t first, size_t end)
{
    double probability = 0;
    for (size_t group = first; group < end; group++) {
        probability +=
            (model->probabilities[part][0][group] + model->probabilities[part][1][group]) / 2;
    }
    return model->sizes[part] * probability;
}

static void note_yields(mrc_mass_fit *fit, const mrc_mass_model *model)
{
    for (size_t i = 0; i < fit->template_count; i++) {
        fit->templates[i].yield = yield_of(model, 0, 0, model->group_count);
    }
    for (size_t i = 0; i < fit->background_count; i++) {
        fit->backgrounds[i].yield = yield_of(model, 1 + i, 0, model->group_count);
    }
}

static mrc_binning shown_binning(const mrc_mass_fit *fit, const mrc_grid *whole, size_t variable)
{
    enum { most = 2000 };
    mrc_weighted_value list[most];
    mrc_values values = {.list = list};
    for (size_t i = 0; i < fit->data.count && values.count < most; i++) {
        list[values.count].value = fit->data.points[i].x[variable];
        values.count += mrc_grid_find(whole, &fit->data.points[i]) == 0 ? 1 : 0;
    }
    mrc_binning binning = mrc_binning_for(&values, 1, (mrc_binning){NAN, NAN, 0});
    const double *range = whole->edges[variable];
    binning.low = isfinite(range[0]) ? range[0] : binning.low;
    binning.high = isfinite(range[1]) ? range[1] : binning.high;
    binning.count = fit->events_fitted < 3000 ? 25 : 50;
    return binning;
}

/* It leaves the model on the picture's grid. */
static void make_picture(mrc_mass_fit *fit, mrc_mass_model *model, size_t variable)
{
    mrc_grid *grid = &model->grid;
    mrc_grid_whole(grid, fit);
    const mrc_binning binning = shown_binning(fit, grid, variable);
    mrc_fit_picture *picture = &fit->pictures[variable];
    picture->data = picture->signal = picture->background =
        mrc_histogram_make(binning.low, binning.high, binning.count);
    grid->bins[variable] = binning.count;
    for (size_t bin = 0; bin <= binning.count; bin++) {
        grid->edges[variable][bin] = mrc_histogram_edge(&picture->data, bin);
    }
    mrc_mass_model_count(model);
    mrc_mass_model_move(model, fit->result.mass);
    for (size_t bin = 0; bin < binning.count; bin++) {
        picture->data.weight[bin] = model->data[bin];
        picture->data.weight_squared[bin] = fabs(model->data[bin]) * model->data_weight[bin];
        picture->signal.weight[bin] = yield_of(model, 0, bin, bin + 1);
        for (size_t part = 1; part <= fit->background_count; part++) {
            picture->background.weight[bin] += yield_of(model, part, bin, bin + 1);
        }
    }
}

static bool solve(mrc_mass_fit *fit, mrc_mass_model *model, mrc_error *error)
{
    double masses[mrc_most_templates] = {0};
    for (size_t i = 0; i < fit->template_count; i++) {
        masses[i] = fit->templates[i].mass;
    }
    mrc_sort(masses, fit->template_count);
    const size_t last = fit->template_count - 1;
    const double lightest = model->lightest = masses[0], heaviest = model->heaviest = masses[last];
    // A mass may lie half a spacing beyond the templates.
    const double usual = (heaviest - lightest) / (double)last;
    const double least = lightest - fmin(usual, masses[1] - lightest) / 2;
    const double most = heaviest + fmin(usual, heaviest - masses[last - 1]) / 2;
    mrc_mass_model_count(model);
    mrc_mass_scan(model, lightest, heaviest);
    mrc_mass_model_pool(model);
    fit->result = mrc_mass_solve(model, least, most);
    if (fit->result.status == MRC_FIT_AT_EDGE) {
        return mrc_error_set(
            error, name, 0,
            "[fit] the mass is %s %g, and the templates run only from %g to %g; or the "
            "data are of another process, or hold a background that the fit lacks",
            fit->result.mass < lightest ? "below" : "above",
            fit->result.mass < lightest ? least : most, lightest, heaviest);
    }
    if (fit->result.status != MRC_FIT_OK) {
        return mrc_error_set(
            error, name, 0,
            "[fit] it finds no minimum: in this variable and range the templates hardly differ "
            "beyond their noise, or from a background, or none is like the data; try larger "
            "ones, or masses further apart");
    }
    note_yields(fit, model);
    if (!mrc_mass_check_spacing(model, error) || !mrc_mass_check_shape(model, error)) {
        return false;
    }
    if (fit->result.template_error > fit->result.data_error) {
        mrc_note((mrc_reporter){fit->options.listen, fit->options.context},
                 "most of the error is the templates' noise, so larger templates would lower it");
    }
    for (size_t v = 0; v < fit->variable_count; v++) {
        make_picture(fit, model, v);
    }
    return true;
}

bool mrc_mass_fit_run(mrc_mass_fit *fit, mrc_fit *result, mrc_error *error)
{
    double data_events = 0, template_events = 0;
    fit->has_run = false;
    if (!check_samples(fit, &data_events, &template_events, error)) {
        return false;
    }
    mrc_mass_model *model = calloc(1, sizeof *model);
    if (model != NULL && (model->morph = mrc_morph_new(fit)) != NULL &&
        mrc_grid_for_data(&model->grid, fit, bins_for(fit, data_events, template_events))) {
        model->fit = fit;
        fit->has_run = solve(fit, model, error);
    } else {
        mrc_error_set(error, name, 0, "[system] out of memory");
    }
    mrc_morph_free(model != NULL ? model->morph : NULL);
    free(model);
    if (fit->has_run) {
        *result = fit->result;
    }
    return fit->has_run;
}
