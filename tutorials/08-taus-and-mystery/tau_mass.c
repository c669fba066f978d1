/* The tau's mass from ττ → πν πν.
 *
 * The tau has no width to speak of, so m_RC^min ends and the ring bound begins at its mass, blurred
 * only by the machine and the detector. Without a width there is nothing to reweight: each template
 * is simulated afresh, from the same random numbers. */
#include "common/lesson.h"
#include "draw/plots/fit.h"
#include "support/array.h"

#include <mrc/masses.h>

enum { lower_edge, upper_edge, edge_count, bin_count = 60 };
static const double true_m_tau = 1.77693;
static const mrc_nodes nodes = {1.7765, 0.002};
static const mrc_axis window = {1.717, 1.837, .step = 0.03};

/* Rough figures for each machine, not its official ones. */
static const struct machine {
    const char *name;
    double beams[2], spread, resolution, inverse_fb;
} machines[] = {
    {"BESIII, 3.773 GeV", {1.8865, 1.8865}, 0.0005, 0.005, 20},
    {"BESIII, 4.26 GeV", {2.13, 2.13}, 0.0006, 0.005, 1},
    {"Belle II, 7 on 4 GeV", {7, 4}, 0.0007, 0.003, 20},
};

typedef struct measurement {
    mrc_template models[edge_count];
    double counts[edge_count][MRC_TEMPLATE_BINS];
    mrc_fit fits[edge_count];
} measurement;

static mrc_process tau_pairs(const struct machine *at, double m_tau)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_TAU_PAIR);
    process.model.m_tau = m_tau;
    process.beam_energy[0] = at->beams[0];
    process.beam_energy[1] = at->beams[1];
    process.beam_spread = at->spread;
    process.resolution = at->resolution;
    process.has_radiation = true;
    process.tau_decays = MRC_TAU_TO_PION;
    return process;
}

// [edges]
static void fill(const mrc_observation *event, const void *node, void *sums)
{
    mrc_template *models = sums;
    const mrc_masses masses = mrc_masses_from_event(event->entry.event, 0);
    const double values[edge_count] = {masses.m_rc_min, masses.m_ring_max};
    for (size_t edge = 0; edge < edge_count && masses.status == MRC_OK; edge++) {
        const double place =
            1 + bin_count * (values[edge] - window.low) / (window.high - window.low);
        mrc_template_fill(&models[edge], (size_t)mrc_clamp(place, 0, bin_count + 1),
                          event->entry.number % 2, *(const size_t *)node, event->entry.weight);
    }
}
// [edges]

static void simulate(mrc_process process, uint64_t trials, uint64_t seed, size_t node,
                     mrc_template models[edge_count])
{
    // Both detectors see down to about 20 degrees from the beam.
    mrc_selection pions = mrc_selection_default();
    pions.visible = MRC_VISIBLE_PARENTS;
    pions.parent_pdg = MRC_TAU;
    pions.eta_max = 1.65;
    lesson_simulate(process, (mrc_run){NULL, pions, trials, seed, MRC_STREAM_EVENTS, fill, &node},
                    models, edge_count * sizeof *models);
}

static mrc_fit_input input_for(const measurement *of, size_t edge)
{
    return (mrc_fit_input){nodes, {{.model = &of->models[edge], .counts = of->counts[edge]}}, 1};
}

static void measure(const struct machine *at, measurement *result)
{
    const uint64_t trials = lesson_is_quick() ? 300000 : 1200000;
    const uint64_t seed = 2 * (uint64_t)(at - machines);
    for (size_t node = 0; node < MRC_NODE_COUNT; node++) {
        lesson_progress("%s: template %zu of %d", at->name, node + 1, MRC_NODE_COUNT);
        simulate(tau_pairs(at, mrc_node_mass(nodes, node)), trials, seed, node, result->models);
    }
    lesson_progress("%s", "");

    // The events are an independent sample. Its own noise is no part of the experiment's.
    mrc_template *truth = lesson_allocate(edge_count * sizeof *truth);
    simulate(tau_pairs(at, true_m_tau), trials, seed + 1, mrc_middle_node, truth);
    for (size_t edge = 0; edge < edge_count; edge++) {
        double events = 0;
        mrc_template_at(&truth[edge], nodes, nodes.centre, result->counts[edge]);
        for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
            events += result->counts[edge][bin] *= at->inverse_fb;
        }
        const mrc_fit_input input = input_for(result, edge);
        const mrc_fit fit = result->fits[edge] = lesson_fit(&input);
        printf("%-21s %6.0f %8.0f %-11s %9.2f %11.2f %11.3f\n", at->name, at->inverse_fb, events,
               edge == lower_edge ? "m_RC^min" : "ring bound", 1000 * fit.mass,
               1000 * M_SQRT2 * fit.template_error, 1000 * fit.data_error);
    }
    free(truth);
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const measurement *results = subject;
    for (size_t i = 0; i < MRC_COUNT(machines); i++) {
        mrc_box column = mrc_box_inset(mrc_box_cell(page, MRC_COUNT(machines), 1, i), 8, 0);
        mrc_text(canvas, mrc_bold(mrc_small + 1, canvas->theme->ink),
                 mrc_box_at(mrc_box_cut_top(&column, 30), 0.6, 0.6), mrc_centre, machines[i].name);
        for (size_t edge = 0; edge < edge_count; edge++) {
            const mrc_fit_input input = input_for(&results[i], edge);
            mrc_axis x = window;
            x.title = edge == lower_edge ? MRC_M_RC_MIN " (GeV)" : MRC_M_RING " (GeV)";
            mrc_draw_fitted(canvas, mrc_box_inset(mrc_box_cell(column, 1, edge_count, edge), 0, 6),
                            &input, results[i].fits[edge].mass, x, bin_count);
        }
    }
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    static measurement results[MRC_COUNT(machines)];
    printf("The true mass is %.2f MeV\n%-21s %6s %8s %-11s %9s %11s %11s\n", 1000 * true_m_tau,
           "machine", "1/fb", "events", "edge", "fit, MeV", "simulation", "statistical");
    for (size_t i = 0; i < MRC_COUNT(machines); i++) {
        measure(&machines[i], &results[i]);
    }
    lesson_save_figure("tau-mass", 960, 520, draw, results);
    return 0;
}
