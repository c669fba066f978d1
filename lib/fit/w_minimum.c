#include "fit/w_minimum.h"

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

static void count_used(mrc_count *used, const mrc_w_sample *sample)
{
    for (const mrc_w_event *event = sample->events; event < sample->events + sample->count;
         event++) {
        if (event->channel == sample->channel) {
            used->events++;
            used->weight += event->weight;
            used->weight_squared += event->weight * event->weight;
        }
    }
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
        static const unsigned finals[mrc_w_channel_count] = {MRC_FINAL_E_MU, MRC_FINAL_E_E,
                                                             MRC_FINAL_MU_MU};
        mrc_process process = request->setting;
        process.finals = finals[channel];
        const mrc_sampling sampling = {
            .count = is_rough ? rough_trials : trials_for(fitting, channel),
            .tuning_trials = is_rough ? rough_trials / 5 : mrc_usual_tuning};
        if (!mrc_w_fill_templates(process, request->gate, sampling, nodes,
                                  &result->templates[channel], error)) {
            return false;
        }
        const mrc_w_sample *sample = &fitting->samples[channel];
        mrc_w_data_fill(&result->data[channel], sample, nodes);
        result->input.parts[result->input.part_count++] =
            mrc_w_part(&result->templates[channel], &result->data[channel], method);
        count_used(&result->used, sample);
        result->effective_events += sample->effective_events;
    }
    result->fit = mrc_fit_templates(nodes, result->input.parts, result->input.part_count);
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

bool mrc_w_find_minimum(const mrc_w_request *request, mrc_w_result *result, mrc_error *error)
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
