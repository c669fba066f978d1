#include "setting.h"

mrc_process w_pairs(w_channel channel, bool has_radiation)
{
    static const unsigned finals[channel_count] = {MRC_FINAL_E_MU, MRC_FINAL_E_E, MRC_FINAL_MU_MU};
    mrc_process process = mrc_process_default(MRC_PROCESS_WW);
    process.finals = finals[channel];
    process.model.m_w = true_m_w;
    return has_radiation ? with_radiation(process) : process;
}

mrc_w_templates *make_templates(mrc_process process, double trials, uint64_t seed)
{
    // Even the quick setting needs enough for the templates to be more than noise.
    const uint64_t count = (uint64_t)fmax((double)lesson_trials(trials), fmin(trials, 3e5));
    lesson_progress("simulating %.1f million events", 1e-6 * (double)count);
    mrc_error error;
    mrc_w_templates *templates = mrc_w_templates_new(process, mrc_selection_default(),
                                                     lesson_sampling(count, seed), nodes, &error);
    lesson_require(templates != NULL, &error);
    lesson_progress("%s", "");
    return templates;
}

void expect_counts(const mrc_template *sample, double m_w, double inverse_fb,
                   double counts[MRC_TEMPLATE_BINS])
{
    mrc_template_at(sample, nodes, m_w, counts);
    for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
        counts[bin] *= inverse_fb;
    }
}

double sum_of_bins(const double counts[MRC_TEMPLATE_BINS])
{
    double sum = 0;
    for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
        sum += counts[bin];
    }
    return sum;
}

double events_in(const mrc_w_templates *sample)
{
    double counts[MRC_TEMPLATE_BINS];
    expect_counts(mrc_w_template(sample, MRC_W_MIN), true_m_w, luminosity, counts);
    return sum_of_bins(counts);
}

mrc_fit fit_counts(const mrc_template *model, const double counts[MRC_TEMPLATE_BINS])
{
    return lesson_fit(nodes, &(mrc_fit_part){.model = model, .counts = counts}, 1);
}
