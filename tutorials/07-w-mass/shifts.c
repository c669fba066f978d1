/* Each changed sample is made from the same random numbers as the unchanged one, so most of their
 * noise cancels. A change is also made larger than life, and the shift scaled back. */
#include "shifts.h"

#include <gsl/gsl_statistics_double.h>

enum { repeats = 5 };

/* The samples that the others are compared with. */
enum { unchanged, narrower, reference_count };

static const struct change {
    const char *name;
    double beam_energy, beam_spread, momentum_scale, resolution, width; /* As simulated. */
    double scale_back;
    size_t reference;
} changes[] = {
    [unchanged] = {"", .width = 0},
    [narrower] = {"", .width = -0.3},
    {"each beam 1 MeV higher", .beam_energy = -0.1, .scale_back = -0.01},
    {"beam spread of 0.17%", .beam_spread = 0.0034, .scale_back = 0.25},
    {"lepton momenta 0.01% higher", .momentum_scale = -1e-3, .scale_back = -0.1},
    {"lepton resolution of 0.2%", .resolution = 0.004, .scale_back = 0.25},
    // A width changes the tuning, so less of its noise cancels and it takes a long step.
    {"W width 10 MeV larger", .width = 0.3, .scale_back = 0.01 / 0.6, .reference = narrower},
};

static mrc_vec4 scaled(mrc_vec4 p, double factor)
{
    return mrc_vec4_make(factor * p.e, mrc_vec3_scale(factor, mrc_vec4_momentum(p)));
}

static mrc_simulation *simulate_changed(const struct change *change, uint64_t seed)
{
    const mrc_selection selection = mrc_selection_default();
    mrc_process process = w_pairs(E_MU, false);
    process.beam_energy[0] += change->beam_energy;
    process.beam_energy[1] += change->beam_energy;
    // A trace of spread keeps every sample drawing the same random numbers for it.
    process.beam_spread = fmax(change->beam_spread, 1e-12);
    process.resolution = change->resolution;
    process.model.width_w += change->width;
    // No trial is spent on an electron that the detector would miss.
    process.max_electron_eta = selection.eta_max + 0.05;

    // Tuned samples share fewer of their events, but untuned ones are so much noisier that their
    // shifts would have several times the error.
    mrc_sampling sampling =
        lesson_sampling((uint64_t)fmax(5e4, (double)lesson_trials(2.5e5)), seed);
    sampling.tuning_trials = 100000;
    return lesson_simulate(process, selection, sampling);
}

/* The fit to first order in the shift, which may lie beyond the templates' range. */
static double linear_estimate(const mrc_template *model, const double *counts)
{
    double expected[MRC_TEMPLATE_BINS];
    expect_counts(model, true_m_w, 1, expected);
    expect_counts(model, true_m_w, sum_of_bins(counts) / sum_of_bins(expected), expected);

    const double step = 0.01;
    const double masses[] = {true_m_w - step, true_m_w + step};
    double costs[2];
    double rises[2];
    mrc_fit_scan(nodes, &(mrc_fit_part){.model = model, .counts = counts}, 1, masses, costs, 2);
    mrc_fit_scan(nodes, &(mrc_fit_part){.model = model, .counts = expected}, 1, masses, rises, 2);
    return true_m_w + step * (costs[0] - costs[1]) / (2 * (rises[0] + rises[1]));
}

static void fit_changed(const struct change *change, uint64_t seed, const mrc_w_templates *model,
                        double masses[MRC_W_ENERGY])
{
    w_counts counts = {0};
    const double scale = 1 + change->momentum_scale;
    mrc_simulation *simulation = simulate_changed(change, seed);
    mrc_entry entry;
    while (mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        if (entry.verdict != MRC_SELECTED) {
            continue;
        }
        // The analyst does not know of the change, and assumes the nominal beams.
        entry.event =
            mrc_event_from_beams(mrc_beams_symmetric(240), scaled(entry.event.visible_a, scale),
                                 scaled(entry.event.visible_b, scale), entry.recoil);
        for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
            mrc_w_count(model, method, &entry, luminosity * entry.weight, counts.of[method]);
        }
    }
    lesson_finish(simulation);
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        masses[method] = 1000 * linear_estimate(mrc_w_template(model, method), counts.of[method]);
    }
}

void print_shifts(const mrc_w_templates *model, const mrc_w_templates *radiating)
{
    double masses[COUNT_OF(changes)][repeats][MRC_W_ENERGY];
    for (size_t i = 0; i < COUNT_OF(changes) * repeats; i++) {
        lesson_progress("systematic shifts: run %zu of %zu", i + 1, COUNT_OF(changes) * repeats);
        fit_changed(&changes[i / repeats], 10 + i % repeats, model,
                    masses[i / repeats][i % repeats]);
    }

    printf("\n%-34s %14s %14s %14s %14s\n", "Shift in MeV, if not modelled", method_names[0],
           method_names[1], method_names[2], method_names[3]);
    for (size_t i = reference_count; i < COUNT_OF(changes); i++) {
        printf("%-34s", changes[i].name);
        for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
            double shifts[repeats];
            for (size_t k = 0; k < repeats; k++) {
                shifts[k] = changes[i].scale_back *
                            (masses[i][k][method] - masses[changes[i].reference][k][method]);
            }
            printf(" %6.2f +- %4.2f", gsl_stats_mean(shifts, 1, repeats),
                   gsl_stats_sd(shifts, 1, repeats) / sqrt(repeats));
        }
        puts("");
    }
    printf("%-34s", "final- and initial-state radiation");
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        double counts[MRC_TEMPLATE_BINS];
        expect_counts(mrc_w_template(radiating, method), true_m_w, luminosity, counts);
        printf(" %6.0f        ",
               1000 * (linear_estimate(mrc_w_template(model, method), counts) - true_m_w));
    }
    puts("");
}
