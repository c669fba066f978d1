/* The W's mass from a single count: the events whose m_RC^min is beyond the edge. */
#include "common/lesson.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics.h>
#include <mrc/masses.h>

enum { experiments = 1000 };
static const double events = 2e6, central_mass = 80.4, step = 0.2;

static double expected_beyond_edge(double m_w)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_WW);
    process.finals = MRC_FINAL_E_MU;
    process.model.m_w = m_w;
    // Untuned, every mass gets nearly the same events, so that little noise is left in the slope.
    mrc_sampling sampling = lesson_sampling(200000, 1);
    sampling.tuning_trials = 0;

    mrc_simulation *simulation = lesson_simulate(process, mrc_selection_default(), sampling);
    double all = 0, beyond = 0;
    for (mrc_entry entry; mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        all += entry.verdict == MRC_SELECTED ? entry.weight : 0;
        beyond += mrc_masses_from_event(entry.event, 0).m_rc_min > 80 ? entry.weight : 0;
    }
    lesson_finish(simulation);
    return events * beyond / all;
}

static void print_pulls(double expected, double slope)
{
    gsl_rng *random = lesson_allocated(gsl_rng_alloc(gsl_rng_mt19937));
    // [pulls]
    double pulls[experiments];
    for (size_t i = 0; i < experiments; i++) {
        const double counted = gsl_ran_poisson(random, expected);
        const double fitted_mass = central_mass + (counted - expected) / slope;
        const double error = sqrt(counted) / slope;
        pulls[i] = (fitted_mass - central_mass) / error;
    }
    // [pulls]
    gsl_rng_free(random);
    printf("the pulls of %d experiments have the mean %.2f and the width %.2f\n", experiments,
           gsl_stats_mean(pulls, 1, experiments), gsl_stats_sd(pulls, 1, experiments));
}

int main(void)
{
    double expected[3];
    for (int i = 0; i < 3; i++) {
        const double m_w = central_mass + (i - 1) * step;
        expected[i] = expected_beyond_edge(m_w);
        printf("m_W = %.1f GeV: %.0f events\n", m_w, expected[i]);
    }
    const double slope = (expected[2] - expected[0]) / (2 * step);
    printf("the slope is %.1f events per MeV, and the count scatters by %.0f\n", slope / 1000,
           sqrt(expected[1]));
    printf("so the mass has an error of %.1f MeV\n", 1000 * sqrt(expected[1]) / slope);
    print_pulls(expected[1], slope);
}
