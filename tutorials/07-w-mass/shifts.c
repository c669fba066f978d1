/* How far the fit moves when the events are not what the templates assume.
 *
 * Each changed sample is made from the same random numbers as the unchanged one, so most of their
 * noise cancels. A change is also made larger than life, and the shift scaled back. */
#include "study.h"

#include "support/array.h"

#include <gsl/gsl_statistics_double.h>

enum { repeats = 6 };

static const struct change {
    const char *name;
    double beam_energy, beam_spread, momentum_scale, resolution, width; /* As simulated. */
    double scale_back;
} changes[] = {
    {"", .scale_back = 0},
    {"each beam 1 MeV higher", .beam_energy = -0.1, .scale_back = -0.01},
    {"beam spread of 0.17%", .beam_spread = 0.0034, .scale_back = 0.25},
    {"lepton momenta 0.01% higher", .momentum_scale = -1e-3, .scale_back = -0.1},
    {"lepton resolution of 0.2%", .resolution = 0.004, .scale_back = 0.25},
    {"W width 10 MeV larger", .width = 0.1, .scale_back = 0.1},
};

static mrc_vec4 scaled(mrc_vec4 p, double factor)
{
    return mrc_vec4_make(factor * p.e, mrc_vec3_scale(factor, mrc_vec4_momentum(p)));
}

static void count(const mrc_observation *event, const void *context, void *counts)
{
    const double scale = 1 + ((const struct change *)context)->momentum_scale;
    const mrc_event *seen = &event->entry.event;
    const mrc_event assumed =
        mrc_event_from_beams(mrc_beams_symmetric(240), scaled(seen->visible_a, scale),
                             scaled(seen->visible_b, scale), event->entry.recoil);
    mrc_w_event measured;
    if (mrc_w_event_of(assumed, MRC_W_E_MU, 1, &measured)) {
        mrc_w_count(counts, &measured, 0, luminosity * event->entry.weight);
    }
}

/* The fit to first order in the shift, which may lie beyond the templates' range. */
static double linear_estimate(const mrc_template *model, const double *counts)
{
    const mrc_fit_input input = input_of(model, counts);
    double expected[MRC_TEMPLATE_BINS];
    expect_counts(model, true_m_w, 1, expected);
    double ratio[2] = {0, 0};
    for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
        ratio[0] += counts[bin];
        ratio[1] += expected[bin];
    }
    expect_counts(model, true_m_w, ratio[0] / ratio[1], expected);
    const mrc_fit_input nominal = input_of(model, expected);

    const double step = 0.01;
    const double masses[] = {true_m_w - step, true_m_w + step};
    double costs[2];
    double rises[2];
    mrc_fit_scan(&input, masses, 2, costs);
    mrc_fit_scan(&nominal, masses, 2, rises);
    return true_m_w + step * (costs[0] - costs[1]) / (2 * (rises[0] + rises[1]));
}

static void fit_changed(mrc_generator *generator, const struct change *change, uint64_t seed,
                        const mrc_w_templates *model, double masses[MRC_W_ENERGY])
{
    // A trace of spread keeps every sample drawing the same random numbers for it.
    mrc_process *process = &generator->process;
    *process = w_pairs(MRC_W_E_MU, false);
    process->beam_energy[0] += change->beam_energy;
    process->beam_energy[1] += change->beam_energy;
    process->beam_spread = fmax(change->beam_spread, 1e-12);
    process->resolution = change->resolution;
    process->model.width_w += change->width;

    static mrc_w_counts counts;
    counts = (mrc_w_counts){0};
    const mrc_run run = {
        generator, mrc_selection_default(), (uint64_t)fmax(5e4, (double)lesson_trials(3e5)),
        seed,      MRC_STREAM_EVENTS,       count,
        change};
    mrc_error error;
    lesson_require(mrc_observe(run, &counts, sizeof counts, &error), &error);
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        masses[method] = 1000 * linear_estimate(&model->of[method], counts.of[method]);
    }
}

void print_shifts(const mrc_w_templates *model, const mrc_w_templates *radiating)
{
    double masses[MRC_COUNT(changes)][repeats][MRC_W_ENERGY];
    mrc_generator *generator = lesson_generator(w_pairs(MRC_W_E_MU, false), 400000);
    for (size_t i = 0; i < MRC_COUNT(changes) * repeats; i++) {
        lesson_progress("systematic shifts: run %zu of %zu", i + 1, MRC_COUNT(changes) * repeats);
        fit_changed(generator, &changes[i / repeats], 10 + i % repeats, model,
                    masses[i / repeats][i % repeats]);
    }
    lesson_progress("%s", "");
    free(generator);

    printf("\n%-30s %14s %14s %14s %14s\n", "Shift in MeV, if not modelled", method_names[0],
           method_names[1], method_names[2], method_names[3]);
    for (size_t i = 1; i < MRC_COUNT(changes); i++) {
        printf("%-30s", changes[i].name);
        for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
            double shifts[repeats];
            for (size_t k = 0; k < repeats; k++) {
                shifts[k] = changes[i].scale_back * (masses[i][k][method] - masses[0][k][method]);
            }
            printf(" %6.2f +- %4.2f", gsl_stats_mean(shifts, 1, repeats),
                   gsl_stats_sd(shifts, 1, repeats) / sqrt(repeats));
        }
        puts("");
    }
    printf("%-30s", "initial-state radiation");
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        double counts[MRC_TEMPLATE_BINS];
        expect_counts(&radiating->of[method], true_m_w, luminosity, counts);
        printf(" %6.0f        ", 1000 * (linear_estimate(&model->of[method], counts) - true_m_w));
    }
    puts("");
}
