#include "checks/decays.h"

#include <gsl/gsl_statistics_double.h>

static void given_weights(weighted_events sample, bool with_masses)
{
    given("sample: %zu events", sample.count);
    for (size_t i = 0; i < sample.count && i < 6; i++) {
        given(with_masses ? "  weight %g, and m_RC^min %.6g" : "  weight %g", sample.weights[i],
              mrc_masses_from_event(sample.events[i], 0).m_rc_min);
    }
    if (sample.count > 6) {
        given("  and so on");
    }
}

static void try_weight_above(uint64_t round)
{
    const weighted_events sample = any_sample(110, 50, round < 20 ? 6 : 200);
    const double threshold = rint(uniform(50, 80));
    given_weights(sample, true);
    given("threshold = %g", threshold);
    double weight = 0, events = 0;
    for (size_t i = 0; i < sample.count; i++) {
        if (mrc_masses_from_event(sample.events[i], 0).m_rc_min > threshold) {
            weight += sample.weights[i];
            events++;
        }
    }
    expect(weight_above(sample, threshold), weight, 1e-6);
    diagnose(events, "That counts the events. Each should count by its weight.");
}

static void try_effective_events(uint64_t round)
{
    const weighted_events sample = any_sample(110, 50, 3 + round * round);
    given_weights(sample, false);
    const double count = (double)sample.count;
    const double mean = gsl_stats_mean(sample.weights, 1, sample.count);
    const double variance =
        gsl_stats_variance_with_fixed_mean(sample.weights, 1, sample.count, mean);
    const double right = count / (1 + variance / (mean * mean));
    expect(effective_events(sample), right, 1e-6);
    diagnose(count, "That is the number of events. With uneven weights they are worth fewer.");
    diagnose(count * mean, "That is the sum of the weights. Doubling every weight would double it, "
                           "and leave the relative error as it was.");
    diagnose(sqrt(right), "N plain events have the relative error 1/sqrt(N), so square it.");
}

static void try_invisible_mass_of(uint64_t round)
{
    const double m_parent = uniform(100, 115), m_invisible = 40 + (double)round * 0.97;
    const weighted_events sample = any_sample(m_parent, m_invisible, most_events);
    given("sample: %zu events, made with m_P = %.2f and m_I = %.2f", sample.count, m_parent,
          m_invisible);
    double sum = 0;
    for (size_t i = 0; i < sample.count; i++) {
        sum += mrc_masses_from_event(sample.events[i], 0).m_lsp_max;
    }
    expect(invisible_mass_of(sample), m_invisible, 0.2);
    diagnose(sum / (double)sample.count,
             "That is the mean of m_LSP^max. Each is an upper bound, so their mean is too high. "
             "The mass is where their distribution starts.");
}

const exercise exercises[] = {
    {try_weight_above, 40,
     "Event i is sample.events[i], and its weight is sample.weights[i]. Add up the weights of "
     "those "
     "whose m_rc_min, with a prior of 0, is above the threshold."},
    {try_effective_events, 20,
     "The total is the sum of the weights, and its error is the root of the sum of their squares. "
     "For which N is their ratio that of N plain events?"},
    {try_invisible_mass_of, 20,
     "No event can have m_LSP^max below the true mass, and some come very near it. Which event "
     "gives the best bound?"},
};
