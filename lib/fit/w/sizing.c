/* Templates add to a fit's variance in two ways. Their counts are noisy, which matters as there are
 * more data. So are their slopes, which matters as there are more bins, however few the data. Both
 * fall as 1 / trials, so a first fit tells how many trials it takes. */
#include "fit/w/sizing.h"

/* The templates may add 5% to the error, which is 10% to the variance. Some of that is left for
 * the bins that are pooled. */
static const double allowed_excess = 0.075;
static const double allowed_rough_noise = 0.25;

/* The bins that tell most are fine ones at the edges, so few may be pooled. */
static const double least_events_in_bin = 10;

/* The noise of the joint fit's slopes costs as much as this many more events would, at 240 GeV. */
static const double events_worth_of_slopes = 12000;

/* For each event and its like in slopes. The first are too few even at best. */
static const double first_trials_per_event = 4, most_trials_per_event = 256;
static const double rough_trials = 3e4, most_rough_growth = 32;
enum { tuning_trials = 8000 };

typedef struct channels {
    size_t count;
    mrc_w_channel which[mrc_w_channel_count];
    mrc_w_source sources[mrc_w_channel_count];
    double first_trials[mrc_w_channel_count];
} channels;

/* A channel counts by its n events, and its noise by n + slopes. Trials in proportion to the root
 * of that product give the least noise for their sum. */
static void plan(channels *used, const mrc_w_job *job, bool is_rough)
{
    double events = 0, all_needs = 0, needs[mrc_w_channel_count];
    for (mrc_w_channel channel = 0; channel < mrc_w_channel_count; channel++) {
        const double own = job->samples[channel].effective_events;
        if (own >= mrc_w_least_events_in_channel) {
            events += own;
            all_needs += needs[used->count] = sqrt(own * (own + events_worth_of_slopes));
            used->which[used->count++] = channel;
        }
    }
    for (size_t i = 0; i < used->count; i++) {
        used->first_trials[i] = is_rough ? rough_trials
                                : job->request->trials > 0
                                    ? (double)job->request->trials
                                    : first_trials_per_event * needs[i] * all_needs / events;
    }
}

static bool open_sources(channels *used, const mrc_w_job *job, mrc_nodes nodes, bool is_rough,
                         mrc_error *error)
{
    for (size_t i = 0; i < used->count; i++) {
        mrc_process process = job->request->setting;
        process.finals = mrc_w_finals_of(used->which[i]);
        used->sources[i] =
            mrc_w_source_of(process, job->request->acceptance, nodes, tuning_trials, error);
        mrc_generator *generator = used->sources[i].generator;
        // VEGAS makes a trial worth 1.6 times as much.
        const double adaptation = fmin(fmax(used->first_trials[i] / 3, 3e4), 3e5);
        if (generator == NULL ||
            (!is_rough && !mrc_generator_adapt(generator, (uint64_t)adaptation, error))) {
            return false;
        }
    }
    return true;
}

static void take_data(mrc_w_result *result, const mrc_w_sample *sample, mrc_w_method method)
{
    const mrc_w_channel channel = sample->channel;
    mrc_w_data_fill(&result->data[channel], sample, result->input.nodes);
    result->input.parts[result->input.part_count++] =
        mrc_w_part(&result->templates[channel], &result->data[channel], method);
    result->effective_events += sample->effective_events;
    for (const mrc_w_event *event = sample->events; event < sample->events + sample->count;
         event++) {
        if (event->channel == channel) {
            result->used.events++;
            result->used.weight += event->weight;
            result->used.weight_squared += event->weight * event->weight;
        }
    }
}

/* By what factor the templates should grow; 1 if they will do, or if no size would help. */
static double growth_for(const mrc_w_result *result, bool is_rough)
{
    const double least_growth = 1.1, most_growth = 4;
    const mrc_fit *fit = &result->fit;
    if (fit->status != MRC_FIT_OK) {
        return fit->status == MRC_FIT_INSENSITIVE ? most_growth : 1;
    }
    const double variance_without_noise = pow(fit->data_error, 2) * (1 - fit->noise_share);
    // Pooled bins leave small templates with a somewhat larger error.
    if (!is_rough && variance_without_noise > pow(1.25 * mrc_w_largest_error, 2)) {
        return 1;
    }
    const double wanted = is_rough
                              ? fit->noise_share / allowed_rough_noise
                              : (pow(fit->error, 2) / variance_without_noise - 1) / allowed_excess;
    return wanted > 1 ? fmin(fmax(wanted, least_growth), most_growth) : 1;
}

static bool grow_and_fit(const channels *used, mrc_w_job *job, bool is_rough, mrc_w_result *result,
                         mrc_error *error)
{
    const double largest = is_rough ? most_rough_growth
                           : job->request->trials > 0
                               ? 1
                               : most_trials_per_event / first_trials_per_event;
    double size = 1, reached = 0;
    while (size > reached) {
        for (size_t i = 0; i < used->count; i++) {
            if (!mrc_w_add_trials(&result->templates[used->which[i]], &used->sources[i],
                                  (uint64_t)((size - reached) * used->first_trials[i]), job->seed++,
                                  error)) {
                return false;
            }
            result->templates[used->which[i]].of[job->request->method].least_events =
                least_events_in_bin;
        }
        reached = size;
        const mrc_fit_input *input = &result->input;
        result->fit = mrc_fit_templates(input->nodes, input->parts, input->part_count);
        size = fmin(size * growth_for(result, is_rough), largest);
    }
    return result->fit.status != MRC_FIT_NO_MEMORY ||
           mrc_error_set(error, "the W fit", 0, "[system] out of memory");
}

bool mrc_w_fit_at(mrc_w_job *job, mrc_nodes nodes, bool is_rough, mrc_w_result *result,
                  mrc_error *error)
{
    channels used = {0};
    plan(&used, job, is_rough);
    memset(result, 0, sizeof *result);
    result->input.nodes = nodes;
    for (size_t i = 0; i < used.count; i++) {
        take_data(result, &job->samples[used.which[i]],
                  is_rough ? MRC_W_RING : job->request->method);
    }
    const bool is_fitted = open_sources(&used, job, nodes, is_rough, error) &&
                           grow_and_fit(&used, job, is_rough, result, error);
    for (size_t i = 0; i < used.count; i++) {
        free(used.sources[i].generator);
    }
    return is_fitted;
}
