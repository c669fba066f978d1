#include "analysis/fit/w_fit.h"

static const char name[] = "the W fit";

/* About a third of the trials count, so at 30 for each event the templates add 5% to the error. */
static const double trials_per_event = 30;
static const double least_trials = 3e6;
static const double most_trials = 3e7;
enum { rough_trials = 300000, least_events_in_channel = 100 };

typedef struct job {
    const mrc_w_request *request;
    mrc_w_sample samples[mrc_w_channel_count];
} job;

static uint64_t trials_for(const job *fitting, mrc_w_channel channel)
{
    const double suited =
        fmin(fmax(trials_per_event * fitting->samples[channel].effective_events, least_trials),
             most_trials);
    return fitting->request->trials > 0 ? fitting->request->trials : (uint64_t)suited;
}

static mrc_selection with_simulated_beams(mrc_selection selection)
{
    selection.sqrt_s = selection.beam_energy[0] = selection.beam_energy[1] = 0;
    selection.crossing_angle = 0;
    selection.head_on = false;
    return selection;
}

static bool fit_once(const job *fitting, mrc_nodes nodes, bool is_rough, mrc_w_result *result,
                     mrc_error *error)
{
    const mrc_w_request *request = fitting->request;
    const mrc_w_method method = is_rough ? MRC_W_RING : request->method;
    memset(result, 0, sizeof *result);
    result->input.nodes = nodes;
    for (mrc_w_channel channel = 0; channel < mrc_w_channel_count; channel++) {
        if (fitting->samples[channel].effective_events < least_events_in_channel) {
            continue;
        }
        mrc_process process = mrc_w_process(request->setting, channel, &request->selection);
        process.model.m_w = nodes.centre;
        mrc_generator *generator =
            mrc_generator_new(process, is_rough ? rough_trials / 5 : mrc_usual_tuning, error);
        const mrc_run run = {generator, with_simulated_beams(request->selection),
                             is_rough ? rough_trials : trials_for(fitting, channel),
                             .stream = MRC_STREAM_TEMPLATES};
        const bool is_filled = generator != NULL &&
                               mrc_w_fill_templates(run, nodes, &result->templates[channel], error);
        free(generator);
        if (!is_filled) {
            return false;
        }
        const mrc_w_sample *sample = &fitting->samples[channel];
        mrc_w_data_fill(&result->data[channel], sample, nodes);
        result->input.parts[result->input.part_count++] =
            mrc_w_part(&result->templates[channel], &result->data[channel], method);
        result->events_used += sample->count_in_channel;
        result->effective_events += sample->effective_events;
    }
    result->fit = mrc_fit_templates(&result->input);
    return result->fit.status != MRC_FIT_NO_MEMORY ||
           mrc_error_set(error, name, 0, "out of memory");
}

/* Reweighting is good over about a GeV, so the templates are made again until they hold the
 * minimum. */
static bool follow_minimum(const job *fitting, mrc_nodes nodes, bool is_rough, mrc_w_result *result,
                           mrc_error *error)
{
    const int most_moves = is_rough ? 6 : 2;
    for (int moves = 0; fit_once(fitting, nodes, is_rough, result, error); moves++) {
        const double mass = result->fit.mass;
        if (result->fit.status == MRC_FIT_INSENSITIVE) {
            return mrc_error_set(
                error, name, 0,
                "the templates are mostly noise, or do not depend on the W mass at this energy");
        }
        const bool is_in_range = mass > mrc_w_lowest_mass && mass < mrc_w_highest_mass;
        if (result->fit.status == MRC_FIT_OK && is_in_range) {
            return true;
        }
        if (!is_in_range || moves == most_moves) {
            return mrc_error_set(error, name, 0,
                                 "the minimum is at the edge of the range, at %.1f GeV or beyond; "
                                 "the fit covers %.1f to %.1f GeV. Are these W pairs?",
                                 mass, mrc_w_lowest_mass, mrc_w_highest_mass);
        }
        nodes.centre = mass;
        nodes.step = fmin(2 * nodes.step, 0.5);
    }
    return false;
}

bool mrc_fit_w(const mrc_w_request *request, mrc_w_result *result, mrc_error *error)
{
    job fitting = {.request = request};
    double usable = 0;
    for (mrc_w_channel channel = 0; channel < mrc_w_channel_count; channel++) {
        fitting.samples[channel] = mrc_w_sample_of(request->events, request->event_count, channel);
        usable += fitting.samples[channel].effective_events;
    }
    if (usable < mrc_w_least_events - 0.5) {
        return mrc_error_set(error, name, 0,
                             "too few events: there are in effect %.0f, and a fit needs %d", usable,
                             mrc_w_least_events);
    }
    if (!follow_minimum(&fitting, (mrc_nodes){80.4, 0.5}, true, result, error)) {
        return false;
    }
    const mrc_nodes close = {result->fit.mass, fmin(fmax(3 * result->fit.error, 0.15), 0.5)};
    return follow_minimum(&fitting, close, false, result, error);
}
