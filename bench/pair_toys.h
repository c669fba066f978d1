/* Repeated experiments for the two-mass fit, which its benchmark and its tests share. */
#ifndef MRC_BENCH_PAIR_TOYS_H
#define MRC_BENCH_PAIR_TOYS_H

#include <math.h>
#include <mrc/fit_pair.h>
#include <stdlib.h>

typedef struct pair_toys {
    const char *name;
    double m_parent, m_invisible;
    size_t events; /* That are made. Some do not pass the selection. */
    double m_visible, resolution, beams[2], crossing_angle; /* Beams of 0 have 120 GeV. */
    const char *cut;
    bool are_smuons, has_radiation, has_showers, is_weighted;
    bool is_untold; /* The fit knows nothing of the resolution and the radiation. */
} pair_toys;

/* Of m_P and of m_I². */
typedef struct pair_pulls {
    size_t fits, answers, warned, silently_wrong; /* The last are over 3σ off, with no warning. */
    double mean[2], width[2];
    double error, chi_squared; /* The means of m_P's error, and of χ² for each degree of freedom. */
} pair_pulls;

static inline mrc_process pair_process_of(const pair_toys *toys)
{
    mrc_process process =
        mrc_process_default(toys->are_smuons ? MRC_PROCESS_SMUON : MRC_PROCESS_PAIR);
    process.m_parent = toys->m_parent;
    process.m_invisible = toys->m_invisible;
    process.m_visible = toys->m_visible;
    process.resolution = toys->resolution;
    process.has_radiation = toys->has_radiation;
    process.has_radiation_angles = process.has_final_radiation = toys->has_showers;
    for (size_t i = 0; i < 2 && toys->beams[i] > 0; i++) {
        process.beam_energy[i] = toys->beams[i];
    }
    process.crossing_angle = toys->crossing_angle;
    return process;
}

static inline void pair_hear(const char *message, bool is_warning, void *has_warned)
{
    (void)message;
    *(bool *)has_warned |= is_warning;
}

/* The fit gets neither mass, nor V's, nor the beams, and keeps its default seed. */
static inline mrc_pair_options pair_options_of(const pair_toys *toys)
{
    mrc_pair_options options = mrc_pair_options_default();
    const mrc_process truth = pair_process_of(toys);
    options.process.kind = truth.kind;
    if (!toys->is_untold) {
        options.process.resolution = truth.resolution;
        options.process.has_radiation = truth.has_radiation;
        options.process.has_radiation_angles = options.process.has_final_radiation =
            toys->has_showers;
    }
    options.selection.visible = toys->m_visible > 0.11 ? MRC_VISIBLE_PARENTS : MRC_VISIBLE_LEPTONS;
    options.selection.parent_pdg = 1000013;
    options.selection.cuts = &toys->cut;
    options.selection.cut_count = toys->cut != NULL ? 1 : 0;
    options.listen = pair_hear;
    return options;
}

static inline void pair_add_fit(pair_pulls *pulls, const pair_toys *toys, const mrc_pair_fit *fit,
                                bool has_warned)
{
    const double pull[] = {(fit->m_parent - toys->m_parent) / fit->m_parent_error,
                           (fit->m_invisible_squared - pow(toys->m_invisible, 2)) /
                               fit->m_invisible_squared_error};
    const double share = 1 / (double)++pulls->answers;
    for (size_t i = 0; i < 2; i++) {
        // Welford's update; `width` holds the sum of squares until the end.
        const double change = pull[i] - pulls->mean[i];
        pulls->mean[i] += share * change;
        pulls->width[i] += change * (pull[i] - pulls->mean[i]);
    }
    pulls->warned += has_warned;
    pulls->silently_wrong += !has_warned && fmax(fabs(pull[0]), fabs(pull[1])) > 3;
    pulls->error += share * (fit->m_parent_error - pulls->error);
    pulls->chi_squared += share * (fit->chi_squared / fit->degrees_of_freedom - pulls->chi_squared);
}

static inline pair_pulls pair_pulls_of(const pair_toys *toys, size_t fits, uint64_t seed)
{
    mrc_pair_options options = pair_options_of(toys);
    mrc_sampling sampling =
        mrc_sampling_default((toys->is_weighted ? 10 : 1) * fits * toys->events);
    sampling.is_weighted = toys->is_weighted;
    sampling.seed = seed;
    mrc_simulation *simulation =
        mrc_simulation_open(pair_process_of(toys), options.selection, sampling, NULL);
    mrc_entry *entries = calloc(toys->events, sizeof *entries);
    pair_pulls pulls = {0};
    for (; entries != NULL && pulls.fits < fits; pulls.fits++) {
        size_t count = 0;
        while (count < toys->events &&
               mrc_simulation_next(simulation, &entries[count], NULL) == MRC_READ_EVENT) {
            count++;
        }
        bool has_warned = false;
        options.context = &has_warned;
        mrc_pair_fit fit;
        if (mrc_fit_pair(entries, count, options, &fit, NULL)) {
            pair_add_fit(&pulls, toys, &fit, has_warned);
        }
    }
    free(entries);
    mrc_simulation_close(simulation);
    for (size_t i = 0; i < 2; i++) {
        pulls.width[i] = sqrt(pulls.width[i] / ((double)pulls.answers - 1));
    }
    return pulls;
}

#endif
