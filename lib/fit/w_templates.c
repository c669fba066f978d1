#include "fit/w_templates.h"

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

mrc_process mrc_w_process(mrc_process process, double eta_max)
{
    // The generator cuts in the collision's frame, which radiation and unequal beams set moving.
    const double rapidity = fabs(log(process.beam_energy[0] / process.beam_energy[1])) / 2;
    process.max_electron_eta =
        fmin(head_on_acceptance(eta_max, process.crossing_angle) + rapidity +
                 (mrc_beams_radiate(&process) || process.has_final_radiation ? 1.5 : 0.05),
             13);
    return process;
}

bool mrc_w_check_process(const mrc_process *process, const char *name, mrc_error *error)
{
    const char *problem =
        process->kind != MRC_PROCESS_WW || (process->finals & ~(unsigned)MRC_FINAL_NO_TAUS) != 0
            ? "the process must be of the kind WW, and without taus"
            : mrc_process_problem(process);
    return problem == NULL || mrc_error_set(error, name, 0, "%s", problem);
}

typedef struct reweighting {
    const mrc_gate *gate;
    mrc_model at_nodes[MRC_NODE_COUNT];
    double shift;
} reweighting;

// [reweight]
static void fill(const mrc_observation *event, const void *context, void *sums)
{
    const reweighting *models = context;
    mrc_w_templates *templates = sums;
    mrc_w_event measured;
    if (!mrc_gate_passes(models->gate, &event->entry) ||
        !mrc_w_event_of(&event->entry, &measured)) {
        return;
    }
    // The same momenta are more or less likely at another mass, as |M|² is.
    const mrc_diagrams *diagrams = &event->trial->reaction->diagrams;
    mrc_kinematics kinematics;
    mrc_find_kinematics(&kinematics, diagrams, &event->trial->hard);
    double weights[MRC_NODE_COUNT];
    for (size_t node = 0; node < MRC_NODE_COUNT; node++) {
        weights[node] =
            event->entry.weight / event->trial->squared *
            mrc_four_lepton_squared(diagrams, &kinematics, &models->at_nodes[node], NULL);
    }
    // [reweight]
    mrc_signs_add(&templates->signs, &event->entry);
    for (mrc_w_method method = 0; method <= MRC_W_ENERGY; method++) {
        size_t bins[2];
        for (size_t i = mrc_w_find_bins(&measured, method, models->shift, bins); i-- > 0;) {
            for (size_t node = 0; node < MRC_NODE_COUNT; node++) {
                mrc_template_fill(&templates->of[method], bins[i], event->entry.number, node,
                                  weights[node]);
            }
        }
    }
}

bool mrc_w_fill_templates(mrc_process process, const mrc_gate *gate, mrc_sampling sampling,
                          mrc_nodes nodes, mrc_w_templates *templates, mrc_error *error)
{
    const mrc_selection selection = mrc_gate_selection(gate);
    process.model.m_w = nodes.centre;
    reweighting models = {gate, .shift = templates->shift = mrc_w_bin_shift(nodes)};
    for (size_t node = 0; node < MRC_NODE_COUNT; node++) {
        models.at_nodes[node] = process.model;
        models.at_nodes[node].m_w = mrc_node_mass(nodes, node);
    }
    mrc_generator *generator =
        mrc_generator_new(mrc_w_process(process, selection.eta_max), sampling.tuning_trials, error);
    const mrc_run run = {generator, selection, sampling.count, sampling.seed, MRC_STREAM_TEMPLATES,
                         fill,      &models};
    const bool is_filled =
        generator != NULL && mrc_observe(run, templates, sizeof *templates, error);
    free(generator);
    return is_filled;
}

mrc_w_templates *mrc_w_templates_new(mrc_process process, mrc_selection selection,
                                     mrc_sampling sampling, mrc_nodes nodes, mrc_error *error)
{
    static const char name[] = "the W templates";
    mrc_gate gate;
    mrc_w_templates *templates = NULL;
    const bool is_filled =
        mrc_gate_init(&gate, selection, name, error) &&
        mrc_w_check_process(&process, name, error) &&
        ((nodes.step > 0 && nodes.step <= 1) ||
         mrc_error_set(error, name, 0, "the nodes must be up to 1 GeV apart")) &&
        ((templates = calloc(1, sizeof *templates)) != NULL
             ? mrc_w_fill_templates(process, &gate, sampling, nodes, templates, error)
             : mrc_error_set(error, name, 0, "out of memory"));
    mrc_gate_free(&gate);
    if (!is_filled) {
        free(templates);
    }
    return is_filled ? templates : NULL;
}

void mrc_w_templates_free(mrc_w_templates *templates)
{
    free(templates);
}

const mrc_template *mrc_w_template(const mrc_w_templates *templates, mrc_w_method method)
{
    return (unsigned)method < mrc_w_method_count ? &templates->of[method] : NULL;
}

void mrc_w_count(const mrc_w_templates *templates, mrc_w_method method, const mrc_entry *entry,
                 double weight, double counts[MRC_TEMPLATE_BINS])
{
    mrc_w_event measured;
    size_t bins[2];
    if ((unsigned)method < mrc_w_method_count && mrc_w_event_of(entry, &measured)) {
        for (size_t i = mrc_w_find_bins(&measured, method, templates->shift, bins); i-- > 0;) {
            counts[bins[i]] += weight;
        }
    }
}
