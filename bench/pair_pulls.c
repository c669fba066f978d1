/* Whether the two-mass fit's errors are right: bench-pair-pulls [SAMPLES] */
#include "support/array.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <mrc/fit_pair.h>

enum { most_samples = 100, sample_size = 2000 };

static const struct setting {
    const char *name;
    double m_parent, m_invisible, m_visible, beams[2], crossing_angle;
    const char *cut;
    size_t events; /* 0 for the usual number. */
    bool are_smuons, has_radiation, is_weighted;
} settings[] = {
    {"100 and 40 GeV", 100, 40, 0, {120, 120}, .cut = NULL},
    {"a massless I", 100, 0, 0, {120, 120}, .cut = NULL},
    {"only 250 events", 100, 40, 0, {120, 120}, .events = 250},
    {"110 and 100 GeV", 110, 100, 0, {120, 120}, .cut = NULL},
    {"V of 80.4 GeV", 112, 20, 80.4, {120, 120}, .cut = NULL},
    {"radiation, no mass", 100, 0, 0, {120, 120}, .has_radiation = true},
    {"30 mrad, a cut", 100, 40, 0, {120, 120}, 0.03, .cut = "m_rc_min > 60 and pt_miss > 20"},
    {"weighted", 100, 40, 0, {120, 120}, .has_radiation = true, .is_weighted = true},
    {"smuons", 115, 40, 0, {120, 120}, .are_smuons = true},
    {"1.777 GeV, 7 on 4", 1.777, 0, 0.775, {7, 4}, .cut = NULL},
};

static mrc_pair_options options_for(const struct setting *of)
{
    mrc_pair_options options = mrc_pair_options_default();
    mrc_process *process = &options.process;
    process->kind = of->are_smuons ? MRC_PROCESS_SMUON : MRC_PROCESS_PAIR;
    process->has_radiation = of->has_radiation;
    process->resolution = 0.005;
    options.selection.visible = of->m_visible > 0 ? MRC_VISIBLE_PARENTS : MRC_VISIBLE_LEPTONS;
    options.selection.parent_pdg = 1000013;
    options.selection.cuts = &of->cut;
    options.selection.cut_count = of->cut != NULL ? 1 : 0;
    return options;
}

static void measure(const struct setting *of, size_t samples)
{
    mrc_pair_options options = options_for(of);
    mrc_process truth = options.process;
    truth.m_parent = of->m_parent;
    truth.m_invisible = of->m_invisible;
    truth.m_visible = of->m_visible;
    truth.beam_energy[0] = of->beams[0];
    truth.beam_energy[1] = of->beams[1];
    truth.crossing_angle = of->crossing_angle;
    mrc_sampling sampling = mrc_sampling_default(2 * samples * sample_size);
    sampling.is_weighted = of->is_weighted;
    mrc_simulation *simulation = mrc_simulation_open(truth, options.selection, sampling, NULL);

    static mrc_entry entries[sample_size];
    double pulls[2][most_samples], error = 0, chi_squared = 0;
    size_t fitted = 0;
    for (options.seed = 0; options.seed < samples; options.seed++) {
        size_t count = 0;
        while (count < (of->events > 0 ? of->events : sample_size) &&
               mrc_simulation_next(simulation, &entries[count], NULL) == MRC_READ_EVENT) {
            count++;
        }
        mrc_pair_fit fit;
        if (mrc_fit_pair(entries, count, options, &fit, NULL)) {
            pulls[0][fitted] = (fit.m_parent - of->m_parent) / fit.m_parent_error;
            pulls[1][fitted++] =
                (fit.m_invisible_squared - pow(of->m_invisible, 2)) / fit.m_invisible_squared_error;
            error += fit.m_parent_error;
            chi_squared += fit.chi_squared / fit.degrees_of_freedom;
        }
    }
    mrc_simulation_close(simulation);
    printf("%-18s %4zu %9.4f %9.2f %6.2f %9.2f %6.2f %9.2f\n", of->name, fitted,
           error / (double)fitted, gsl_stats_mean(pulls[0], 1, fitted),
           gsl_stats_sd(pulls[0], 1, fitted), gsl_stats_mean(pulls[1], 1, fitted),
           gsl_stats_sd(pulls[1], 1, fitted), chi_squared / (double)fitted);
    fflush(stdout);
}

int main(int argc, char **argv)
{
    const unsigned long wished = argc > 1 ? strtoul(argv[1], NULL, 10) : most_samples;
    puts("                                 pull of m_P     pull of m_I^2\n"
         "setting            fits  error/GeV     mean  width      mean  width  chi2/dof");
    for (size_t i = 0; i < MRC_COUNT(settings); i++) {
        measure(&settings[i], wished < most_samples ? wished : most_samples);
    }
    return 0;
}
