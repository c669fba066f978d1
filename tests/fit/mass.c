/* Corners of the fit to a user's templates. Each truth is the mass that was simulated. */
#include "harness/test.h"

#include <mrc/fit_mass.h>
#include <mrc/simulate.h>

typedef struct setting {
    double truth, masses[3]; /* A mass of 0 is no template. */
    const char *variable;
    uint64_t data_events, template_events;
    double resolution, beam_energy; /* Of the data alone; 0 for the templates'. */
    double m_invisible;             /* The same. */
} setting;

typedef struct answer {
    bool is_fitted;
    mrc_fit fit;
    double mean_weight; /* Of the data. */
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

static void simulate(mrc_fit_sample *sample, mrc_process process, uint64_t count, uint64_t seed)
{
    mrc_sampling sampling = mrc_sampling_default(count);
    sampling.is_weighted = true;
    sampling.tuning_trials = 1000;
    sampling.seed = seed;
    mrc_simulation *events = mrc_simulation_open(process, mrc_selection_default(), sampling, NULL);
    ck_assert_ptr_nonnull(events);
    mrc_entry entry;
    while (mrc_simulation_next(events, &entry, NULL) == MRC_READ_EVENT) {
        mrc_fit_sample_add(sample, &entry, NULL);
    }
    mrc_simulation_close(events);
}

static answer fit_pairs(setting of, uint64_t seed)
{
    answer found = {0};
    mrc_mass_options options = mrc_mass_options_default();
    options.variables[0] = of.variable;
    options.listen = keep_warning;
    options.context = &found;
    mrc_mass_fit *fit = mrc_mass_fit_new(options, NULL);
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_invisible = 40;
    for (size_t i = 0; i < 3 && of.masses[i] > 0; i++) {
        process.m_parent = of.masses[i];
        simulate(mrc_mass_fit_template(fit, of.masses[i]), process, of.template_events,
                 4 * seed + i);
    }
    process.m_parent = of.truth;
    process.resolution = of.resolution;
    process.m_invisible = of.m_invisible > 0 ? of.m_invisible : process.m_invisible;
    if (of.beam_energy > 0) {
        process.beam_energy[0] = process.beam_energy[1] = of.beam_energy;
    }
    simulate(mrc_mass_fit_data(fit), process, of.data_events, 4 * seed + 3);
    found.is_fitted = mrc_mass_fit_run(fit, &found.fit, &found.error);
    found.mean_weight = mrc_fit_sample_yield(mrc_mass_fit_data(fit)) / (double)of.data_events;
    mrc_mass_fit_free(fit);
    return found;
}

static const setting corners[] = {
    {100.7, {98, 100, 102}, "m_rc_max(40)", 1000, .template_events = 4000},    // A sharp edge.
    {100.1, {99.5, 100, 100.5}, "m_rc_min(40)", 200, .template_events = 8000}, // An error apart.
    {102, {98, 100, 102}, "m_rc_min(40)", 200, .template_events = 2000},       // The last template.
};

/* Over 30 fits, the mean of unit pulls is known to 0.18 and their width to 0.13. */
TEST_EACH(pulls_are_right_at_a_sharp_edge_and_between_close_templates, MRC_COUNT(corners))
{
    enum { experiments = 30 };
    double count = 0, warned = 0, sum = 0, squares = 0;
    for (uint64_t seed = 0; seed < experiments; seed++) {
        const answer found = fit_pairs(corners[row], seed);
        if (found.is_fitted) {
            const double pull = (found.fit.mass - corners[row].truth) / found.fit.error;
            count++;
            warned += found.warning[0] != '\0' ? 1 : 0;
            sum += pull;
            squares += pull * pull;
        }
    }
    EXPECT(count >= 0.7 * experiments && warned <= 3);
    EXPECT_NEAR(sum / count, 0, 0.6);
    EXPECT_NEAR(sqrt(squares / count), 1, 0.4);
}

/* The slopes' noise falls as the templates grow. The variance of a count is Σw², which for nearly
 * equal weights is the mean weight times Poisson's. */
TEST(the_result_tells_of_the_weights_and_of_the_templates_noise)
{
    setting of = {100.7, {98, 100, 102}, "m_rc_max(40)", 1000, .template_events = 2000};
    const answer small = fit_pairs(of, 0);
    of.template_events = 50000;
    const answer large = fit_pairs(of, 0);
    EXPECT(small.is_fitted && large.is_fitted);
    EXPECT_NEAR(large.fit.variance_ratio / large.mean_weight, 1, 0.2);
    EXPECT(0 < large.fit.noise_share && large.fit.noise_share < small.fit.noise_share);
}

TEST(a_resolution_that_the_templates_lack_is_seen_at_the_edge)
{
    const answer found = fit_pairs(
        (setting){100.7, {98, 100, 102}, "m_rc_max(40)", 2000, 8000, .resolution = 0.005}, 0);
    EXPECT(found.is_fitted);
    EXPECT_HAS(found.warning, "the data's resolution");
}

TEST(templates_that_cannot_give_a_right_error_are_refused_with_the_cause)
{
    const struct {
        setting of;
        const char *cause;
    } cases[] = {
        {{100, {98, 100, 102}, "m_rc_min", 500, 2000, .beam_energy = 122}, "sqrt(s) = 244"},
        {{100, {98, 100, 102}, "m_vv", 2000, 8000, .m_invisible = 70}, "the data"},
        {{100, {90, 110}, "m_rc_min(40)", 2000, .template_events = 8000}, "too far apart"},
        {{119.5, {118, 119, 119.9}, "e_a", 1000, .template_events = 4000}, "too far apart"},
        {{100, {99.99, 100, 100.01}, "m_rc_min(40)", 500, .template_events = 4000},
         "further apart"},
    };
    for (size_t i = 0; i < MRC_COUNT(cases); i++) {
        const answer found = fit_pairs(cases[i].of, 0);
        ck_assert_msg(!found.is_fitted, "case %zu", i);
        EXPECT_HAS(found.error.message, cases[i].cause);
    }
}
