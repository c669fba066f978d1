#include "fit/w/templates.h"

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
    return problem == NULL || mrc_error_set(error, name, 0, "[setting] %-s", problem);
}

typedef struct reweighting {
    const mrc_acceptance *acceptance;
    mrc_model at_nodes[MRC_NODE_COUNT];
    double shift;
    double share; /* Of these trials, among all that the templates will have. */
    double least_weight;
    uint64_t seed;
} reweighting;

// [reweight]
static void fill(const mrc_observation *event, const void *context, void *sums)
{
    const reweighting *models = context;
    mrc_w_templates *templates = sums;
    mrc_w_event measured;
    if (!mrc_acceptance_passes(models->acceptance, &event->entry) ||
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
    mrc_controls_add(&templates->controls, &event->entry);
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

/* Reweighting is half the cost of a trial, and a light one tells little. So it plays Russian
 * roulette: it is mostly dropped, and weighs more if it is kept. */
static void fill_if_kept(const mrc_observation *event, const void *context, void *sums)
{
    const reweighting *models = context;
    mrc_observation kept = *event;
    kept.entry.weight = event->entry.weight * models->share;
    if (kept.entry.weight < models->least_weight) {
        mrc_random random = mrc_random_for(models->seed, MRC_STREAM_INTEGRALS, kept.entry.number);
        if (mrc_uniform(&random) * models->least_weight >= kept.entry.weight) {
            return;
        }
        kept.entry.weight = models->least_weight;
    }
    fill(&kept, context, sums);
}

mrc_w_source mrc_w_source_of(mrc_process process, const mrc_acceptance *acceptance, mrc_nodes nodes,
                             uint64_t tuning_trials, mrc_error *error)
{
    process.model.m_w = nodes.centre;
    process = mrc_w_process(process, mrc_acceptance_selection(acceptance).eta_max);
    return (mrc_w_source){mrc_generator_new(process, tuning_trials, error), acceptance, nodes};
}

static void scale(mrc_w_templates *templates, double factor)
{
    for (mrc_w_method method = 0; method <= MRC_W_ENERGY; method++) {
        const mrc_template whole = templates->of[method];
        memset(&templates->of[method], 0, sizeof whole);
        for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
            mrc_template_add_bin(&templates->of[method], bin, &whole, bin, factor);
        }
    }
    const mrc_controls controls = templates->controls;
    templates->controls = (mrc_controls){0};
    if (controls.weight > 0) {
        mrc_controls_join(&templates->controls, &controls, factor * controls.weight);
    }
}

bool mrc_w_add_trials(mrc_w_templates *templates, const mrc_w_source *source, uint64_t trials,
                      uint64_t seed, mrc_error *error)
{
    const double all_trials = fmax(templates->trials + (double)trials, 1);
    const double light_share = 0.7; // Of the mean weight, which the earlier trials tell.
    reweighting models = {source->acceptance, .shift = mrc_w_bin_shift(source->nodes),
                          .share = (double)trials / all_trials,
                          .least_weight = light_share * templates->controls.weight / all_trials,
                          .seed = seed};
    for (size_t node = 0; node < MRC_NODE_COUNT; node++) {
        models.at_nodes[node] = source->generator->process.model;
        models.at_nodes[node].m_w = mrc_node_mass(source->nodes, node);
    }
    scale(templates, templates->trials / all_trials);
    templates->shift = models.shift;
    templates->trials = all_trials;
    const mrc_run run = {source->generator,
                         mrc_acceptance_selection(source->acceptance),
                         trials,
                         seed,
                         MRC_STREAM_TEMPLATES,
                         fill_if_kept,
                         &models};
    return mrc_observe(run, templates, sizeof *templates, error);
}

static bool simulate(mrc_w_templates *templates, mrc_process process,
                     const mrc_acceptance *acceptance, mrc_sampling sampling, mrc_nodes nodes,
                     mrc_error *error)
{
    const mrc_w_source source =
        mrc_w_source_of(process, acceptance, nodes, sampling.tuning_trials, error);
    const bool is_filled =
        source.generator != NULL &&
        mrc_w_add_trials(templates, &source, sampling.count, sampling.seed, error);
    free(source.generator);
    return is_filled;
}

mrc_w_templates *mrc_w_templates_new(mrc_process process, mrc_selection selection,
                                     mrc_sampling sampling, mrc_nodes nodes, mrc_error *error)
{
    static const char name[] = "the W templates";
    mrc_acceptance acceptance;
    mrc_w_templates *templates = NULL;
    const bool is_filled =
        mrc_acceptance_init(&acceptance, selection, name, error) &&
        mrc_w_check_process(&process, name, error) &&
        ((nodes.step > 0 && nodes.step <= 1) ||
         mrc_error_set(error, name, 0, "[setting] the nodes must be up to 1 GeV apart")) &&
        ((templates = calloc(1, sizeof *templates)) != NULL
             ? simulate(templates, process, &acceptance, sampling, nodes, error)
             : mrc_error_set(error, name, 0, "[system] out of memory"));
    mrc_acceptance_free(&acceptance);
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
