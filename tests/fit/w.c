/* Corners of the W fit. Each truth is the mass that was simulated. */
#include "harness/test.h"

#include <mrc/fit_w.h>
#include <stdlib.h>

typedef struct answer {
    bool is_fitted;
    mrc_fit fit;
    mrc_error error;
    char warning[512];
} answer;

static void keep_warning(const char *message, bool is_warning, void *context)
{
    answer *to = context;
    if (is_warning) {
        snprintf(to->warning, sizeof to->warning, "%s", message);
    }
}

static mrc_process w_pairs(double sqrt_s)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_WW);
    process.finals = MRC_FINAL_E_MU;
    process.has_only_ww = true;
    process.beam_energy[0] = process.beam_energy[1] = sqrt_s / 2;
    return process;
}

/* The fit is told that each beam has this much more energy than it had. */
static answer fit_events(mrc_process truth, uint64_t count, mrc_w_method method, double excess)
{
    answer found = {0};
    mrc_w_options options = mrc_w_options_default();
    options.process.has_only_ww = true;
    options.method = method;
    options.listen = keep_warning;
    options.context = &found;
    mrc_w_fit *fit = mrc_w_fit_new(options, NULL);
    mrc_sampling sampling = mrc_sampling_default(count);
    sampling.tuning_trials = 20000;
    mrc_simulation *events = mrc_simulation_open(truth, options.selection, sampling, NULL);
    ck_assert_ptr_nonnull(events);
    mrc_entry entry;
    while (mrc_simulation_next(events, &entry, NULL) == MRC_READ_EVENT) {
        entry.event.missing.e += 2 * excess;
        EXPECT(mrc_w_fit_add(fit, &entry, NULL));
    }
    mrc_simulation_close(events);
    found.is_fitted = mrc_w_fit_run(fit, &found.fit, &found.error);
    mrc_w_fit_free(fit);
    return found;
}

TEST(the_templates_add_under_5_percent_to_the_error_and_are_not_needlessly_large)
{
    const answer found = fit_events(w_pairs(240), 5000, MRC_W_JOINT, 0);
    const mrc_fit fit = found.fit;
    EXPECT(found.is_fitted && found.warning[0] == '\0');
    EXPECT_NEAR(fit.mass, w_pairs(240).model.m_w, 3.5 * fit.error);
    EXPECT_NEAR(fit.error / (fit.data_error * sqrt(1 - fit.noise_share)), 1.03, 0.02);
}

TEST_EACH(a_mass_at_an_end_of_the_range_is_found_from_the_fewest_events, 2)
{
    mrc_process truth = w_pairs(240);
    truth.model.m_w = row == 0 ? 76.4 : 84.4;
    const answer found = fit_events(truth, 550, MRC_W_RING, 0);
    ck_assert_msg(found.is_fitted, "%s", found.error.message);
    EXPECT_NEAR(found.fit.mass, truth.model.m_w, 3.5 * found.fit.error);
}

TEST(a_wrong_energy_is_among_the_causes_of_a_poor_fit)
{
    const answer found = fit_events(w_pairs(240), 3000, MRC_W_JOINT, 1.5);
    EXPECT(found.is_fitted);
    EXPECT_HAS(found.warning, "a wrong energy");
}

TEST(radiation_near_the_threshold_is_named_with_its_true_shift)
{
    mrc_process truth = w_pairs(161);
    truth.has_radiation = true;
    const answer found = fit_events(truth, 6000, MRC_W_JOINT, 0);
    EXPECT_HAS(found.warning, "has_radiation");
    const char *shift = strstr(found.warning, "about ");
    ck_assert_ptr_nonnull(shift);
    EXPECT_NEAR(found.fit.mass - strtod(shift + strlen("about "), NULL) / 1000, truth.model.m_w,
                4 * found.fit.error);
}

TEST(another_process_with_the_mass_of_the_w_is_refused)
{
    mrc_process truth = mrc_process_default(MRC_PROCESS_PAIR);
    truth.m_parent = 80.4;
    truth.m_invisible = 0;
    const answer found = fit_events(truth, 2000, MRC_W_JOINT, 0);
    EXPECT(!found.is_fitted);
    EXPECT_HAS(found.error.message, "nothing like the W pairs");
}
