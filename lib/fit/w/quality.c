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
    mrc_w_result radiating;
} workspace;

static mrc_fit fit_in_wide_bins(const mrc_w_result *result, merged *all)
{
    const mrc_w_data *data = result->data;
    const mrc_w_templates *templates = result->templates;
    memset(all, 0, sizeof *all);
    double heavy_weight = 1;
    for (size_t i = 0; i < mrc_w_channel_count; i++) {
        double events = 0;
        for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
            events += data[i].counts.of[MRC_W_JOINT][bin];
        }
        for (size_t bin = 0; templates[i].controls.weight > 0 && bin < MRC_TEMPLATE_BINS; bin++) {
            const size_t to = mrc_w_coarse_bin(bin);
            mrc_template_add_bin(&all->model, to, &templates[i].of[MRC_W_JOINT], bin,
                                 events / templates[i].controls.weight);
            all->counts[to] += data[i].counts.of[MRC_W_JOINT][bin];
            all->variances[to] += data[i].variances.of[MRC_W_JOINT][bin];
        }
        heavy_weight = fmax(heavy_weight, data[i].heavy_weight);
    }
    // Given the variances, χ² joins bins that expect few events, and so has no long tail.
    const mrc_fit_part part = {&all->model, all->counts, all->variances, heavy_weight};
    return mrc_fit_templates(result->input.nodes, &part, 1);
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

/* Photons that are lost along the beams raise the mass, and change the shape so little, above all
 * near the threshold, that a good χ² does not rule them out. So the fit is made again with them.
 * `without` is the first fit in wide bins. */
static void warn_of_radiation(const mrc_w_request *request, const mrc_w_result *result,
                              const mrc_fit *without, workspace *work, mrc_reporter reporter)
{
    const double share = 2 * result->fit.mass / mrc_process_sqrt_s(&request->setting);
    const double speed = sqrt(fmax(1 - share * share, 0)), events = result->effective_events;
    // From 7,000 events at 240 GeV on, radiation would add over 100 to χ². Slow Ws show it less.
    if (events > fmax(4000, 7000 * pow(0.74 / speed, 6))) {
        return;
    }
    mrc_w_request radiating = *request;
    radiating.setting.has_radiation = true;
    if (!mrc_w_find_minimum(&radiating, &work->radiating, NULL)) {
        return;
    }
    const mrc_fit with = fit_in_wide_bins(&work->radiating, &work->all);
    const double rise = (with.chi_squared - with.degrees_of_freedom) -
                        (without->chi_squared - without->degrees_of_freedom);
    const double shift = work->radiating.fit.mass - result->fit.mass;
    const double bias = fabs(shift) / result->fit.error;
    // Near the threshold, only a clear rise of χ² is more than the templates' noise. Above it, the
    // less is at stake, the better radiation must fit, or too many sound fits would warn.
    const double allowed_rise = speed < 0.5 ? 12 : fmin(2 * (bias - 3.5), 2);
    if (bias > 2.5 && rise < allowed_rise) {
        mrc_warn(reporter,
                 "[model] the events fit as well if the beams radiate, and the mass is then about "
                 "%.0f MeV %s; give {isr} if they do, as in nature and in most generators",
                 10 * round(100 * fabs(shift)), shift < 0 ? "lower" : "higher");
    }
}

static bool judge(const mrc_w_request *request, const mrc_w_result *result,
                  const mrc_controls *controls, workspace *work, mrc_reporter reporter,
                  mrc_error *error)
{
    // Untold radiation or a resolution of 3% give under 0.1 for each event, and other processes 1.
    const double hopeless_for_each_event = 0.2, hopeless_for_each_bin = 25;
    const double events = result->effective_events;
    const mrc_fit *fine = &result->fit;
    const mrc_fit coarse = fit_in_wide_bins(result, &work->all);
    const bool is_coarse_poor = is_poor(&coarse, INFINITY);
    // Where the other variables want quite another mass, there is no coarse χ² to show it.
    const bool is_at_odds =
        coarse.status == MRC_FIT_AT_EDGE && fabs(coarse.mass - fine->mass) > 4 * fine->error;
    const bool is_fine_poor = is_poor(fine, result->used.events);
    const bool is_doubtful = is_fine_poor || is_coarse_poor || is_at_odds;
    const size_t causes = compare_controls(result, controls, is_doubtful, reporter);
    if (!is_doubtful) {
        if (causes == 0 && !mrc_beams_radiate(&request->setting)) {
            warn_of_radiation(request, result, &coarse, work, reporter);
        }
        return true;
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
