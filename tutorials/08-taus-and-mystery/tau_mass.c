/* The tau's mass from ττ → πν πν.
 *
 * The tau has no width to speak of, so m_RC^min ends and the ring bound begins at its mass, blurred
 * only by the machine and the detector. Without a width there is nothing to reweight: each template
 * is simulated afresh, from the same random numbers. */
#include "figures/tau_mass.h"
#include "common/lesson.h"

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
    process.has_radiation = true;
    process.tau_decays = MRC_TAU_TO_PION;
    return process;
}

static void simulate(mrc_process process, uint64_t trials, uint64_t seed, size_t node,
                     mrc_template *const models[edge_count])
{
    const int tau = 15;
    // Both detectors see down to about 20 degrees from the beam.
    mrc_selection pions = mrc_selection_default();
    pions.visible = MRC_VISIBLE_PARENTS;
    pions.parent_pdg = tau;
    pions.eta_max = 1.65;

    // [edges]
    mrc_simulation *simulation = lesson_simulate(process, pions, lesson_sampling(trials, seed));
    mrc_entry entry;
    while (mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        const mrc_masses masses = mrc_masses_from_event(entry.event, 0);
        const double values[edge_count] = {masses.m_rc_min, masses.m_ring_max};
        for (size_t edge = 0; edge < edge_count && masses.status == MRC_OK; edge++) {
            const double place =
                1 + bin_count * (values[edge] - window_low) / (window_high - window_low);
            const size_t bin = (size_t)lesson_clamp(place, 0, bin_count + 1);
            mrc_template_fill(models[edge], bin, entry.number, node, entry.weight);
        }
    }
    lesson_finish(simulation);
    // [edges]
}

static void measure(const struct machine *at, measurement *result)
{
    const uint64_t trials = lesson_is_quick() ? 300000 : 1200000;
    const uint64_t seed = 2 * (uint64_t)(at - machines);
    result->machine = at->name;
    mrc_template *truth[edge_count];
    for (size_t edge = 0; edge < edge_count; edge++) {
        result->models[edge] = lesson_allocated(mrc_template_new());
        truth[edge] = lesson_allocated(mrc_template_new());
    }
    for (size_t node = 0; node < MRC_NODE_COUNT; node++) {
        lesson_progress("%s: template %zu of %d", at->name, node + 1, MRC_NODE_COUNT);
        simulate(tau_pairs(at, mrc_node_mass(nodes, node)), trials, seed, node, result->models);
    }

    // The events are an independent sample. Its own noise is no part of the experiment's.
    simulate(tau_pairs(at, true_m_tau), trials, seed + 1, MRC_NODE_COUNT / 2, truth);
    for (size_t edge = 0; edge < edge_count; edge++) {
        double events = 0;
        mrc_template_at(truth[edge], nodes, nodes.centre, result->counts[edge]);
        for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
            events += result->counts[edge][bin] *= at->inverse_fb;
        }
        const mrc_fit_part part = {.model = result->models[edge], .counts = result->counts[edge]};
        const mrc_fit fit = result->fits[edge] = lesson_fit(nodes, &part, 1);
        printf("%-21s %6.0f %8.0f %-11s %9.2f %11.2f %11.3f\n", at->name, at->inverse_fb, events,
               edge == lower_edge ? "m_RC^min" : "ring bound", 1000 * fit.mass,
               1000 * M_SQRT2 * fit.template_error, 1000 * fit.data_error);
        mrc_template_free(truth[edge]);
    }
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    static measurement results[machine_count];
    printf("The true mass is %.2f MeV\n%-21s %6s %8s %-11s %9s %11s %11s\n", 1000 * true_m_tau,
           "machine", "1/fb", "events", "edge", "fit, MeV", "simulation", "statistical");
    for (size_t i = 0; i < machine_count; i++) {
        measure(&machines[i], &results[i]);
    }
    save_tau_mass(results);
    for (size_t i = 0; i < machine_count; i++) {
        mrc_template_free(results[i].models[lower_edge]);
        mrc_template_free(results[i].models[upper_edge]);
    }
    return 0;
}
