/* The tau's mass from ττ → πν πν.
 *
 * The tau has no width to speak of, so m_RC^min ends and the ring bound begins at its mass, blurred
 * only by the machine and the detector. Without a width there is nothing to reweight: each template
 * is a sample of its own, and the fit is the one for independent samples. */
#include "figures/tau_mass.h"
#include "common/lesson.h"

#include <gsl/gsl_statistics_double.h>
#include <mrc/fit_mass.h>
#include <mrc/masses.h>

static const double true_m_tau = 1.77693;

/* Rough figures for each machine, not its official ones. */
static const struct machine {
    const char *name;
    double beams[2], spread, resolution, inverse_fb;
} machines[machine_count] = {
    {"BESIII, 3.773 GeV", {1.8865, 1.8865}, 0.0005, 0.005, 20},
    {"BESIII, 4.26 GeV", {2.13, 2.13}, 0.0006, 0.005, 1},
    {"Belle II, 7 on 4 GeV", {7, 4}, 0.0007, 0.003, 20},
};

static mrc_process tau_pairs(const struct machine *at, double m_tau)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_TAU_PAIR);
    process.model.m_tau = m_tau;
    process.beam_energy[0] = at->beams[0];
    process.beam_energy[1] = at->beams[1];
    process.beam_spread = at->spread;
    process.resolution = at->resolution;
    process.tau_decays = MRC_TAU_TO_PION;
    return with_radiation(process);
}

static const char *const edge_names[edge_count] = {"m_RC^min", "ring bound"};

/* More events of equal weight than any fit will take. */
static const uint64_t supply = 100000000;

/* Independent simulations: one for each template, and one for the data. */
typedef struct source {
    const double *masses; /* Of the templates. */
    mrc_simulation *samples[sample_count];
} source;

static source open_source(const struct machine *at, const double masses[template_count],
                          uint64_t seed)
{
    const int tau = 15;
    // Both detectors see down to about 20 degrees from the beam.
    mrc_selection pions = mrc_selection_default();
    pions.visible = MRC_VISIBLE_PARENTS;
    pions.parent_pdg = tau;
    pions.eta_max = 1.65;

    source opened = {.masses = masses};
    for (size_t i = 0; i < sample_count; i++) {
        mrc_sampling sampling = mrc_sampling_default(supply);
        sampling.seed = sample_count * seed + i;
        const double m_tau = i == data_sample ? true_m_tau : masses[i];
        opened.samples[i] = lesson_simulate(tau_pairs(at, m_tau), pions, sampling);
    }
    return opened;
}

static void close_source(const source *opened)
{
    for (size_t i = 0; i < sample_count; i++) {
        lesson_finish(opened->samples[i]);
    }
}

static mrc_entry next_event(mrc_simulation *simulation)
{
    mrc_entry entry;
    mrc_error error = {.message = "the simulation has no more events"};
    lesson_require(mrc_simulation_next(simulation, &entry, &error) == MRC_READ_EVENT, &error);
    return entry;
}

static void show(const mrc_entry *entry, mrc_histogram *const edges[edge_count])
{
    const mrc_masses masses = mrc_masses_from_event(entry->event, 0);
    if (entry->verdict == MRC_SELECTED && masses.status == MRC_OK) {
        mrc_histogram_fill(edges[lower_edge], masses.m_rc_min, 1);
        mrc_histogram_fill(edges[upper_edge], masses.m_ring_max, 1);
    }
}

static mrc_mass_options options_for(size_t edge)
{
    mrc_mass_options options = mrc_mass_options_default();
    options.variables[0] = edge == lower_edge ? "m_rc_min" : "m_ring_max";
    options.range[0][0] = window_low;
    options.range[0][1] = window_high;
    return options;
}

// [edges]
/* Takes the next events of each sample, so no two fits share any. `shown` may be NULL. */
static void fit_next(const source *from, uint64_t events, measurement *shown,
                     mrc_fit results[edge_count])
{
    mrc_error error;
    mrc_mass_fit *fits[edge_count];
    for (size_t edge = 0; edge < edge_count; edge++) {
        const mrc_mass_options options = options_for(edge);
        fits[edge] = mrc_mass_fit_new(options, &error);
        lesson_require(fits[edge] != NULL, &error);
    }
    for (size_t i = 0; i < sample_count; i++) {
        for (uint64_t taken = 0; taken < events; taken++) {
            mrc_entry entry = next_event(from->samples[i]);
            entry.weight = 1;
            for (size_t edge = 0; edge < edge_count; edge++) {
                mrc_fit_sample *sample = i == data_sample
                                             ? mrc_mass_fit_data(fits[edge])
                                             : mrc_mass_fit_template(fits[edge], from->masses[i]);
                lesson_require(mrc_fit_sample_add(sample, &entry, &error), &error);
            }
            if (shown != NULL) {
                show(&entry, shown->edges[i]);
            }
        }
    }
    for (size_t edge = 0; edge < edge_count; edge++) {
        lesson_require(mrc_mass_fit_run(fits[edge], &results[edge], &error), &error);
        mrc_mass_fit_free(fits[edge]);
    }
}
// [edges]

static void measure(const struct machine *at, measurement *result)
{
    lesson_progress("%s", at->name);
    result->machine = at->name;
    for (size_t i = 0; i < sample_count; i++) {
        for (size_t edge = 0; edge < edge_count; edge++) {
            result->edges[i][edge] =
                lesson_allocated(mrc_histogram_new(window_low, window_high, bin_count));
        }
    }
    const source from = open_source(at, template_masses, (uint64_t)(at - machines));
    const double cross_section = (double)supply * next_event(from.samples[data_sample]).weight;
    const double inverse_fb =
        lesson_is_quick() ? fmin(at->inverse_fb, 6e4 / cross_section) : at->inverse_fb;
    const uint64_t events = (uint64_t)(inverse_fb * cross_section);
    mrc_fit fits[edge_count];
    fit_next(&from, events, result, fits);
    close_source(&from);
    for (size_t edge = 0; edge < edge_count; edge++) {
        printf("%-21s %5.1f %8.0f %-11s %9.2f %6.3f %10.3f %6.3f %9.2f\n", at->name, inverse_fb,
               (double)events, edge_names[edge], 1000 * fits[edge].mass,
               1000 * fits[edge].data_error, 1000 * fits[edge].template_error,
               1000 * fits[edge].error, fits[edge].chi_squared / fits[edge].degrees_of_freedom);
        lesson_result(1000 * fits[edge].mass, 1000 * fits[edge].error, "m_tau/%s/%s", at->name,
                      edge_names[edge]);
    }
}

/* Every experiment has data and templates of its own, so the pulls test both errors. */
static void print_pulls(const struct machine *at)
{
    enum { experiments = 200, small_size = 3000 };
    // Such small templates must lie further apart to differ by more than their noise.
    static const double masses[template_count] = {1.745, 1.775, 1.805};
    const source from = open_source(at, masses, machine_count);
    double pulls[edge_count][experiments];
    for (size_t i = 0; i < experiments; i++) {
        lesson_progress("small experiment %zu of %d", i + 1, experiments);
        mrc_fit fits[edge_count];
        fit_next(&from, small_size, NULL, fits);
        for (size_t edge = 0; edge < edge_count; edge++) {
            pulls[edge][i] = (fits[edge].mass - true_m_tau) / fits[edge].error;
        }
    }
    close_source(&from);

    printf("\nPulls of %d experiments of %d events %12s %14s\n", experiments, small_size, "mean",
           "width");
    for (size_t edge = 0; edge < edge_count; edge++) {
        const double mean = gsl_stats_mean(pulls[edge], 1, experiments);
        const double width = gsl_stats_sd(pulls[edge], 1, experiments);
        printf("%-37s %6.2f +- %.2f %6.2f +- %.2f\n", edge_names[edge], mean, 1 / sqrt(experiments),
               width, 1 / sqrt(2 * experiments));
        lesson_result(mean, 1 / sqrt(experiments), "pull mean/%s", edge_names[edge]);
        lesson_result(width, 1 / sqrt(2 * experiments), "pull width/%s", edge_names[edge]);
    }
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    measurement results[machine_count];
    printf("The true mass is %.2f MeV\n%-21s %5s %8s %-11s %9s %6s %10s %6s %9s\n",
           1000 * true_m_tau, "machine", "1/fb", "events", "edge", "fit, MeV", "data", "templates",
           "both", "chi2/dof");
    for (size_t i = 0; i < machine_count; i++) {
        measure(&machines[i], &results[i]);
    }
    print_pulls(&machines[0]);
    lesson_save_results("tau-mass-results.csv");
    save_tau_mass(results);
    for (size_t i = 0; i < machine_count; i++) {
        for (size_t k = 0; k < sample_count; k++) {
            mrc_histogram_free(results[i].edges[k][lower_edge]);
            mrc_histogram_free(results[i].edges[k][upper_edge]);
        }
    }
    return 0;
}
