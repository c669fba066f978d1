#include "fit/w/sizing.h"

static const char name[] = "the W fit";

/* Small templates have an offset of their own. With one seed for all, it would be the same in every
 * fit of a study, and would not average out. So the seed comes from the events: from counts of
 * them, which neither their order nor their last digits change. */
static uint64_t seed_for(const mrc_w_request *request)
{
    uint64_t light = 0, soft = 0;
    for (size_t i = 0; i < request->event_count; i++) {
        const mrc_w_event *event = &request->events[i];
        light += event->m_rc_min < 60 ? 1 : 0;
        soft += event->energy_shares[0] + event->energy_shares[1] < 1 ? 1 : 0;
    }
    return (request->event_count << 48) + (light << 32) + (soft << 12);
}

static bool is_beyond_range(double mass, double margin)
{
    return mass < mrc_w_lowest_mass - margin || mass > mrc_w_highest_mass + margin;
}

static bool refuse_edge(double mass, mrc_error *error)
{
    return mrc_error_set(
        error, name, 0,
        "[fit] the minimum is at the edge of the range, at %.1f GeV or beyond; the fit "
        "covers %.1f to %.1f GeV. Are these W pairs, and is their energy right?",
        mass, mrc_w_lowest_mass, mrc_w_highest_mass);
}

/* The templates are made again until their nodes hold the minimum. */
static bool follow_minimum(mrc_w_job *job, mrc_nodes nodes, bool is_rough, mrc_w_result *result,
                           mrc_error *error)
{
    const double step = mrc_w_widest_step(&job->request->setting), farthest_beyond = 2;
    const int most_moves = is_rough ? (int)ceil(4 / step) : 3;
    for (int moves = 0; mrc_w_fit_at(job, nodes, is_rough, result, error); moves++) {
        const mrc_fit *fit = &result->fit;
        if (fit->status == MRC_FIT_INSENSITIVE) {
            return mrc_error_set(error, name, 0,
                                 "[fit] the templates are mostly noise, or do not depend on the W "
                                 "mass at this energy");
        }
        if (fit->status == MRC_FIT_OK) {
            return true;
        }
        if (is_beyond_range(fit->mass, farthest_beyond)) {
            return refuse_edge(fit->mass, error);
        }
        if (moves == most_moves) {
            return mrc_error_set(
                error, name, 0,
                "[fit] it finds no minimum near %.1f GeV: the events are too few to "
                "show the mass at this energy, or are not W pairs",
                fit->mass);
        }
        nodes = (mrc_nodes){fit->mass, fmin(2 * nodes.step, step)};
    }
    return false;
}

bool mrc_w_find_minimum(const mrc_w_request *request, mrc_w_result *result, mrc_error *error)
{
    mrc_w_job job = {request, .seed = seed_for(request)};
    double usable = 0;
    for (mrc_w_channel channel = 0; channel < mrc_w_channel_count; channel++) {
        job.samples[channel] = mrc_w_sample_of(request->events, request->event_count, channel);
        usable += job.samples[channel].effective_events;
    }
    if (usable < mrc_w_least_events - 0.5) {
        return mrc_error_set(
            error, name, 0,
            "[statistics] too few events: there are in effect %.0f, and a fit needs %d", usable,
            mrc_w_least_events);
    }
    const double step = mrc_w_widest_step(&request->setting);
    if (!follow_minimum(&job, (mrc_nodes){80.4, step}, true, result, error)) {
        return false;
    }
    const mrc_nodes close = {result->fit.mass, fmin(fmax(3 * result->fit.error, step / 2), step)};
    if (!follow_minimum(&job, close, false, result, error)) {
        return false;
    }
    if (result->fit.error > mrc_w_largest_error) {
        return mrc_error_set(
            error, name, 0,
            "[statistics] the error would be about %.1f GeV, and above %.1f it cannot be "
            "trusted; at this energy, this method needs more events",
            result->fit.error, mrc_w_largest_error);
    }
    // To refuse a fit that has only strayed over an end would bias those that are left.
    return !is_beyond_range(result->fit.mass, 3 * result->fit.error) ||
           refuse_edge(result->fit.mass, error);
}
