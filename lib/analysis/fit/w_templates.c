#include "analysis/fit/w_templates.h"

/* The |η| that the acceptance reaches in the frame where the beams meet head-on. */
static double head_on_acceptance(double eta_max, double crossing_angle)
{
    const double speed = fabs(sin(crossing_angle / 2));
    const double sine = 1 / cosh(eta_max);
    if (speed == 0) {
        return eta_max;
    }
    return sine > speed ? acosh((1 - speed * sine) / (sine - speed)) : INFINITY;
}

mrc_process mrc_w_process(mrc_process setting, mrc_w_channel channel,
                          const mrc_selection *selection)
{
    static const unsigned finals[mrc_w_channel_count] = {MRC_FINAL_E_MU, MRC_FINAL_E_E,
                                                         MRC_FINAL_MU_MU};
    setting.finals = finals[channel];

    // The generator cuts in the collision's frame, which radiation and unequal beams set moving.
    const double rapidity = fabs(log(setting.beam_energy[0] / setting.beam_energy[1])) / 2;
    setting.max_electron_eta = fmin(head_on_acceptance(selection->eta_max, setting.crossing_angle) +
                                        rapidity + (setting.has_radiation ? 1.5 : 0.05),
                                    13);
    return setting;
}

typedef struct reweighting {
    mrc_model at_nodes[mrc_node_count];
    double shift;
} reweighting;

// [reweight]
static void fill(const mrc_observation *event, const void *context, void *sums)
{
    const reweighting *models = context;
    mrc_w_templates *templates = sums;
    mrc_w_event measured;
    if (!mrc_w_event_of(event->entry.event, mrc_w_channel_of(event->selector), 1, &measured)) {
        return;
    }
    // The same momenta are more or less likely at another mass, as |M|² is.
    const mrc_diagrams *diagrams = &event->trial->reaction->diagrams;
    mrc_kinematics kinematics;
    mrc_find_kinematics(&kinematics, diagrams, &event->trial->hard);
    double weights[mrc_node_count];
    for (size_t node = 0; node < mrc_node_count; node++) {
        weights[node] =
            event->entry.weight / event->trial->squared *
            mrc_four_lepton_squared(diagrams, &kinematics, &models->at_nodes[node], NULL);
    }
    // [reweight]
    for (mrc_w_method method = 0; method < mrc_w_method_count; method++) {
        size_t bins[2];
        for (size_t i = mrc_w_find_bins(&measured, method, models->shift, bins); i-- > 0;) {
            for (size_t node = 0; node < mrc_node_count; node++) {
                mrc_template_fill(&templates->of[method], bins[i], event->entry.number % 2, node,
                                  weights[node]);
            }
        }
    }
}

bool mrc_w_fill_templates(mrc_run run, mrc_nodes nodes, mrc_w_templates *templates,
                          mrc_error *error)
{
    reweighting models = {.shift = mrc_w_bin_shift(nodes)};
    for (size_t node = 0; node < mrc_node_count; node++) {
        models.at_nodes[node] = run.generator->process.model;
        models.at_nodes[node].m_w = mrc_node_mass(nodes, node);
    }
    run.observe = fill;
    run.context = &models;
    return mrc_observe(run, templates, sizeof *templates, error);
}
