/* The χ² of hundreds of bins is slow to notice a broad change of shape, such as radiation or a
 * wrong energy makes. So, whatever the method, the joint fit is made again in a few wide bins, with
 * the channels together. */
#include "fit/w/quality.h"

#include "simulate/process.h"

#include <stdlib.h>

static const char name[] = "the W fit";

typedef struct merged {
    mrc_template model;
    double counts[MRC_TEMPLATE_BINS], variances[MRC_TEMPLATE_BINS];
} merged;

typedef struct workspace {
    merged all;
    mrc_w_templates radiating;
} workspace;

/* Fits the `count` channels whose data and templates start here, as one histogram. */
static mrc_fit fit_merged(const mrc_w_data *data, const mrc_w_templates *templates, size_t count,
                          mrc_nodes nodes, mrc_w_method method, merged *all)
{
    memset(all, 0, sizeof *all);
    double heavy_weight = 1;
    for (size_t i = 0; i < count; i++) {
        double events = 0;
        for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
            events += data[i].counts.of[MRC_W_JOINT][bin];
        }
        for (size_t bin = 0; templates[i].controls.weight > 0 && bin < MRC_TEMPLATE_BINS; bin++) {
            const size_t to = method == MRC_W_JOINT ? mrc_w_coarse_bin(bin) : bin;
            mrc_template_add_bin(&all->model, to, &templates[i].of[method], bin,
                                 events / templates[i].controls.weight);
            all->counts[to] += data[i].counts.of[method][bin];
            all->variances[to] += data[i].variances.of[method][bin];
        }
        heavy_weight = fmax(heavy_weight, data[i].heavy_weight);
    }
    // Given the variances, χ² joins bins that expect few events, and so has no long tail.
    const mrc_fit_part part = {&all->model, all->counts, all->variances, heavy_weight};
    return mrc_fit_templates(nodes, &part, 1);
}

/* Five standard deviations, and more where sparse bins give χ² a long tail. */
static bool is_poor(const mrc_fit *fit, double events)
{
    const double freedom = fit->degrees_of_freedom;
    return freedom > 0 &&
           fit->chi_squared > freedom + 5 * sqrt(freedom * (2 + 10 * freedom / events));
}

static size_t compare_controls(const mrc_w_result *result, const mrc_controls *controls,
                               bool is_doubtful, mrc_reporter reporter)
{
    mrc_controls seen = {0}, simulated = {0};
    for (size_t channel = 0; channel < mrc_w_channel_count; channel++) {
        const mrc_controls *own = &controls[channel], *model = &result->templates[channel].controls;
        if (model->weight > 0 && own->weight > 0) {
            const double events = own->weight * own->weight / own->weight_squared;
            mrc_controls_join(&seen, own, events);
            mrc_controls_join(&simulated, model, events);
        }
    }
    return mrc_controls_compare(&seen, &simulated, is_doubtful, reporter);
}

static bool simulate_radiation(const mrc_w_request *request, const mrc_w_result *result,
                               mrc_w_channel channel, mrc_w_templates *templates, mrc_error *error)
{
    enum { tuning_trials = 4000 };
    mrc_process process = request->setting;
    process.finals = mrc_w_finals_of(channel);
    process.has_radiation = true;
    // The centre stays, since the data's bins go by it.
    const mrc_nodes nodes = {result->input.nodes.centre, mrc_w_widest_step(&process)};
    const mrc_w_source source =
        mrc_w_source_of(process, request->acceptance, nodes, tuning_trials, error);
    const double trials = fmax(6 * result->effective_events, 4e4);
    const bool is_filled = source.generator != NULL &&
                           mrc_w_add_trials(templates, &source, (uint64_t)trials, 0, error);
    free(source.generator);
    return is_filled;
}

/* Photons that are lost along the beams raise the mass, and change the shape so little, above all
 * near the threshold, that a good χ² does not rule them out. So the fit is tried with them. One
 * channel's templates do for all, since the two fits are only compared. */
static bool try_radiation(const mrc_w_request *request, const mrc_w_result *result, workspace *work,
                          mrc_reporter reporter, mrc_error *error)
{
    size_t channel = 0;
    while (channel + 1 < mrc_w_channel_count && result->templates[channel].trials == 0) {
        channel++;
    }
    if (!simulate_radiation(request, result, (mrc_w_channel)channel, &work->radiating, error)) {
        return false;
    }
    const mrc_nodes nodes = result->input.nodes;
    const mrc_nodes wide = {nodes.centre, mrc_w_widest_step(&request->setting)};
    const mrc_w_method methods[] = {MRC_W_JOINT, request->method};
    mrc_fit with[2], without[2];
    for (size_t i = 0; i < 2; i++) {
        const mrc_w_data *data = &result->data[channel];
        with[i] = fit_merged(data, &work->radiating, 1, wide, methods[i], &work->all);
        without[i] =
            fit_merged(data, &result->templates[channel], 1, nodes, methods[i], &work->all);
    }
    const double shift = with[1].mass - without[1].mass;
    // A few hundred events hardly tell the two apart. The less is at stake, the better radiation
    // must fit: χ² must fall by 2 for a shift of 2.5 errors, and may rise by 2 from 4.5 errors on.
    const double bias = fabs(shift) / result->fit.error, allowed_rise = fmin(2 * (bias - 3.5), 2);
    if (with[0].status == MRC_FIT_OK && without[0].status == MRC_FIT_OK &&
        with[0].chi_squared - with[0].degrees_of_freedom <
            without[0].chi_squared - without[0].degrees_of_freedom + allowed_rise &&
        bias > 2.5) {
        mrc_warn(reporter,
                 "[model] the events fit as well if the beams radiate, and the mass is then about "
                 "%.0f MeV "
                 "%s; give {isr} if they do, as in nature and in most generators",
                 10 * round(100 * fabs(shift)), shift < 0 ? "lower" : "higher");
    }
    return true;
}

static bool judge(const mrc_w_request *request, const mrc_w_result *result,
                  const mrc_controls *controls, workspace *work, mrc_reporter reporter,
                  mrc_error *error)
{
    // Untold radiation or a resolution of 3% give under 0.1 for each event, and other processes 1.
    const double hopeless_for_each_event = 0.2, hopeless_for_each_bin = 25;
    // With more events, χ² shows radiation at any energy.
    const double most_events_to_try = 5e4;
    const double events = result->effective_events;
    const mrc_fit *fine = &result->fit;
    const mrc_fit coarse = fit_merged(result->data, result->templates, mrc_w_channel_count,
                                      result->input.nodes, MRC_W_JOINT, &work->all);
    const bool is_coarse_poor = is_poor(&coarse, INFINITY);
    // Where the other variables want quite another mass, there is no coarse χ² to show it.
    const bool is_at_odds =
        coarse.status == MRC_FIT_AT_EDGE && fabs(coarse.mass - fine->mass) > 4 * fine->error;
    const bool is_fine_poor = is_poor(fine, result->used.events);
    const bool is_doubtful = is_fine_poor || is_coarse_poor || is_at_odds;
    const size_t causes = compare_controls(result, controls, is_doubtful, reporter);
    if (!is_doubtful) {
        return causes > 0 || mrc_beams_radiate(&request->setting) || events > most_events_to_try ||
               try_radiation(request, result, work, reporter, error);
    }
    char evidence[96];
    if (is_fine_poor || is_coarse_poor) {
        const mrc_fit *shown = is_fine_poor ? fine : &coarse;
        snprintf(evidence, sizeof evidence, "chi-squared %.0f for %.0f%s", shown->chi_squared,
                 shown->degrees_of_freedom, is_fine_poor ? "" : " in wide bins");
    } else {
        snprintf(evidence, sizeof evidence, "other variables put the mass %s %.2f GeV",
                 coarse.mass < fine->mass ? "below" : "above", coarse.mass);
    }
    const char *cause =
        causes > 0 ? "the likely cause is above"
                   : "no photon, cut or drift shows why, which leaves {isr}, {ww_only}, "
                     "{resolution}, {beam_spread}, {width_w}, a wrong energy ({sqrt_s}), and "
                     "leptons from taus or from another process";
    const mrc_fit *robust = coarse.status == MRC_FIT_OK ? &coarse : fine;
    if (fine->chi_squared > hopeless_for_each_bin * fmax(fine->degrees_of_freedom, 100) ||
        (is_poor(robust, events) &&
         robust->chi_squared - robust->degrees_of_freedom > hopeless_for_each_event * events)) {
        return mrc_error_set(
            error, name, 0,
            "[model] these events are nothing like the W pairs of the templates (%s), so "
            "it gives no mass; %-s",
            evidence, cause);
    }
    mrc_warn(reporter,
             "[model] the templates do not describe these events (%s), so the mass may be off by "
             "more than "
             "its error; %-s",
             evidence, cause);
    return true;
}

bool mrc_w_check_quality(const mrc_w_request *request, const mrc_w_result *result,
                         const mrc_controls controls[mrc_w_channel_count], mrc_reporter reporter,
                         mrc_error *error)
{
    workspace *work = calloc(1, sizeof *work);
    const bool is_sound = work != NULL ? judge(request, result, controls, work, reporter, error)
                                       : mrc_error_set(error, name, 0, "[system] out of memory");
    free(work);
    return is_sound;
}
