/* The pulls of a fit to a user's templates, also at the corners of what it accepts:
 * bench-mass-pulls [EXPERIMENTS [SEED [TEXT]]]
 *
 * Each sample of each experiment, the templates too, is drawn afresh from a large pool of weighted
 * events of its own mass. The pools' own noise moves a mean pull by up to 0.2. */
#include "support/array.h"
#include "tally.h"

#include <gsl/gsl_randist.h>
#include <mrc/fit_mass.h>
#include <mrc/simulate.h>

enum { most_templates = 5, data_pool = most_templates, background_pool, pool_count };

typedef enum weighting { PLAIN, THINNED, NEGATIVE } weighting;

#define W                                                                                          \
    MRC_PROCESS_WW, 80.1,                                                                          \
    {                                                                                              \
        79.4, 80.4, 81.4                                                                           \
    }
#define SMUONS                                                                                     \
    MRC_PROCESS_SMUON, 110.7,                                                                      \
    {                                                                                              \
        108, 110, 112                                                                              \
    }
#define TAUS                                                                                       \
    MRC_PROCESS_TAU_PAIR, 1.777,                                                                   \
    {                                                                                              \
        1.74, 1.77, 1.80                                                                           \
    }
#define PAIR MRC_PROCESS_PAIR
#define USUAL                                                                                      \
    PAIR, 100.7,                                                                                   \
    {                                                                                              \
        98, 100, 102                                                                               \
    }

/* A pair has no width, radiation or resolution, so its edges are sharp. The others have all three.
 */
static const struct setting {
    const char *name;
    mrc_process_kind kind;
    double truth, masses[most_templates];
    const char *variables[2];
    size_t data_events, template_events, background_events, bins;
    const char *cut;
    double range[2], untold_resolution;
    weighting weights;
    bool has_untold_radiation;
} settings[] = {
    {"W", W, {"m_rc_min"}, 5000, .template_events = 20000},
    {"W, two variables", W, {"m_rc_min", "m_ring_max"}, 5000, .template_events = 20000},
    {"W, small templates", W, {"m_ring_max"}, 5000, .template_events = 4000},
    {"W, heavy weights", W, {"m_rc_min"}, 8000, 30000, .weights = THINNED},
    {"smuons", SMUONS, {"m_rc_min(40)"}, 2000, .template_events = 10000},
    {"smuons, background",
     SMUONS,
     {"m_rc_min", "m_rc_max"},
     2000,
     10000,
     1000,
     .cut = "m_rc_max > 100"},
    {"taus", TAUS, {"m_rc_min"}, 2000, .template_events = 10000},
    {"taus, ring, only the edge",
     MRC_PROCESS_TAU_PAIR,
     1.777,
     {1.765, 1.775, 1.785},
     {"m_ring_max"},
     10000,
     10000,
     .range = {1.717, 1.837}},
    {"pair", USUAL, {"m_rc_max(40)"}, 2000, .template_events = 8000},
    {"pair, 50 events", USUAL, {"m_rc_max(40)"}, 50, .template_events = 5000},
    {"pair, 50 events, templates of 210", USUAL, {"m_rc_max(40)"}, 50, .template_events = 210},
    {"pair, templates of 210", USUAL, {"m_rc_max(40)"}, 5000, .template_events = 210},
    {"pair, two variables", USUAL, {"m_rc_min(40)", "m_rc_max(40)"}, 2000, .template_events = 8000},
    {"pair, 1,000 bins", USUAL, {"m_rc_min(40)"}, 2000, 8000, .bins = 1000},
    {"pair, only the edge", USUAL, {"m_rc_min(40)"}, 2000, 8000, .range = {97, 103}},
    {"pair, negative weights", USUAL, {"m_rc_min(40)"}, 1000, 4000, .weights = NEGATIVE},
    {"pair, 150 events, heavy weights", USUAL, {"m_rc_max(40)"}, 150, 1500, .weights = THINNED},
    {"pair, under 5 times the background",
     USUAL,
     {"m_rc_max(40)"},
     300,
     4000,
     .background_events = 1500},
    {"pair, untold 0.5% resolution",
     USUAL,
     {"m_rc_max(40)"},
     2000,
     8000,
     .untold_resolution = 0.005},
    {"pair, untold 1% resolution", USUAL, {"m_rc_min(40)"}, 2000, 8000, .untold_resolution = 0.01},
    {"pair, untold radiation", USUAL, {"m_rc_max(40)"}, 2000, 8000, .has_untold_radiation = true},
    {"pair, at the last template",
     PAIR,
     102,
     {98, 100, 102},
     {"m_rc_min(40)"},
     200,
     .template_events = 2000},
    {"pair, 0.4 spacings beyond",
     PAIR,
     102.8,
     {98, 100, 102},
     {"m_rc_min(40)"},
     200,
     .template_events = 2000},
    {"pair, 0.5 GeV apart",
     PAIR,
     100.1,
     {99.5, 100, 100.5},
     {"m_rc_min(40)"},
     200,
     .template_events = 8000},
    {"pair, 0.02 GeV apart",
     PAIR,
     100.01,
     {99.98, 100, 100.02},
     {"m_rc_min(40)"},
     500,
     .template_events = 4000},
    {"pair, two 4 GeV apart",
     PAIR,
     100,
     {98, 102},
     {"m_rc_min(40)"},
     2000,
     .template_events = 8000},
    {"pair, two 20 GeV apart",
     PAIR,
     100,
     {90, 110},
     {"m_rc_min(40)"},
     2000,
     .template_events = 8000},
    {"pair, two 20 GeV apart, m_vv", PAIR, 100, {90, 110}, {"m_vv"}, 2000, .template_events = 8000},
    {"pair, three 15 GeV apart",
     PAIR,
     107,
     {85, 100, 115},
     {"m_rc_max"},
     2000,
     .template_events = 8000},
    {"pair, five 15 GeV apart",
     PAIR,
     92,
     {55, 70, 85, 100, 115},
     {"m_rc_min(40)"},
     2000,
     .template_events = 8000},
    {"pair, near the beam energy",
     PAIR,
     119.5,
     {118, 119, 119.9},
     {"m_rc_max(40)"},
     1000,
     .template_events = 4000},
    {"pair, near the beam energy, e_a",
     PAIR,
     119.5,
     {118, 119, 119.9},
     {"e_a"},
     1000,
     .template_events = 4000},
    {"pair, 1.5 GeV above the invisible",
     PAIR,
     41.5,
     {41, 42, 43},
     {"m_rc_min"},
     1000,
     .template_events = 4000},
};

typedef struct pool {
    mrc_process process;
    const char *cut;
    mrc_entry *entries;
    gsl_ran_discrete_t *table;
} pool;

static mrc_process process_of(const struct setting *of, size_t index)
{
    mrc_process process = mrc_process_default(index == background_pool ? MRC_PROCESS_WW : of->kind);
    const double mass = index < data_pool ? of->masses[index] : of->truth;
    process.finals = index == background_pool ? MRC_FINAL_MU_MU : MRC_FINAL_E_MU;
    process.has_only_ww = true;
    process.has_final_radiation = process.has_radiation_angles = of->kind != PAIR;
    process.resolution = of->kind != PAIR ? 0.003 : index == data_pool ? of->untold_resolution : 0;
    process.has_radiation = index == data_pool && of->has_untold_radiation;
    process.m_invisible = 40;
    process.tau_decays = MRC_TAU_TO_PION;
    if (process.kind == MRC_PROCESS_TAU_PAIR) {
        process.beam_energy[0] = 7;
        process.beam_energy[1] = 4;
        process.model.m_tau = mass;
    } else if (index != background_pool) {
        *(of->kind == MRC_PROCESS_WW ? &process.model.m_w : &process.m_parent) = mass;
    }
    return process;
}

static void empty(pool *events)
{
    free(events->entries);
    gsl_ran_discrete_free(events->table);
}

static bool is_same(const mrc_process *a, const mrc_process *b)
{
    return a->kind == b->kind && a->m_parent == b->m_parent && a->model.m_w == b->model.m_w &&
           a->model.m_tau == b->model.m_tau && a->resolution == b->resolution &&
           a->has_radiation == b->has_radiation;
}

/* It keeps what the setting before has left, if that will do. */
static void fill(pool *events, const struct setting *of, size_t index, uint64_t seed)
{
    enum { most_trials = 600000 };
    const mrc_process process = process_of(of, index);
    if (events->entries != NULL && is_same(&events->process, &process) && events->cut == of->cut) {
        return;
    }
    empty(events);
    mrc_selection selection = mrc_selection_default();
    selection.visible =
        of->kind == MRC_PROCESS_TAU_PAIR ? MRC_VISIBLE_PARENTS : MRC_VISIBLE_LEPTONS;
    selection.parent_pdg = 15;
    selection.cuts = &of->cut;
    selection.cut_count = of->cut != NULL ? 1 : 0;
    // A pair's weights are nearly equal, so fewer will do.
    mrc_sampling sampling = mrc_sampling_default(of->kind == PAIR ? most_trials / 2 : most_trials);
    sampling.is_weighted = true;
    sampling.tuning_trials /= 10;
    sampling.seed = 1000 * seed + pool_count * (uint64_t)(of - settings) + index;
    mrc_simulation *simulation = mrc_simulation_open(process, selection, sampling, NULL);
    static double weights[most_trials];
    mrc_entry *entries = malloc((most_trials + 1) * sizeof *entries);
    size_t count = 0;
    while (entries != NULL &&
           mrc_simulation_next(simulation, &entries[count], NULL) == MRC_READ_EVENT) {
        weights[count] = entries[count].weight;
        count += entries[count].verdict == MRC_SELECTED ? 1 : 0;
    }
    mrc_simulation_close(simulation);
    *events = (pool){process, of->cut, entries, gsl_ran_discrete_preproc(count, weights)};
}

/* The events with a hard V_a are thinned by 5, or one in four of them is negative. Either way, they
 * keep their sum. */
static void draw(mrc_fit_sample *sample, const pool *from, size_t count, weighting weights,
                 gsl_rng *random)
{
    for (size_t i = 0; i < count; i++) {
        mrc_entry entry = from->entries[gsl_ran_discrete(random, from->table)];
        const double chance = gsl_rng_uniform(random);
        entry.weight = weights == PLAIN || entry.event.visible_a.e < 60 ? 1
                       : weights == THINNED                             ? (chance < 0.2 ? 5 : 0)
                                                                        : (chance < 0.25 ? -2 : 2);
        mrc_fit_sample_add(sample, &entry, NULL);
    }
}

static void experiment(const struct setting *of, const pool *pools, gsl_rng *random, tally *sums)
{
    mrc_mass_options options = mrc_mass_options_default();
    options.variables[0] = of->variables[0];
    options.variables[1] = of->variables[1];
    options.bins = of->bins;
    if (of->range[1] > 0) {
        memcpy(options.range[0], of->range, sizeof of->range);
    }
    options.listen = tally_listen;
    options.context = sums;
    mrc_mass_fit *fit = mrc_mass_fit_new(options, NULL);
    draw(mrc_mass_fit_data(fit), &pools[data_pool], of->data_events, of->weights, random);
    for (size_t i = 0; i < most_templates && of->masses[i] > 0; i++) {
        draw(mrc_mass_fit_template(fit, of->masses[i]), &pools[i], of->template_events, of->weights,
             random);
    }
    if (of->background_events > 0) {
        draw(mrc_mass_fit_data(fit), &pools[background_pool], of->background_events, PLAIN, random);
        draw(mrc_mass_fit_background(fit, false), &pools[background_pool], of->template_events,
             PLAIN, random);
    }
    mrc_fit found;
    tally_add(sums, mrc_mass_fit_run(fit, &found, NULL) ? &found : NULL, of->truth);
    mrc_mass_fit_free(fit);
}

int main(int argc, char **argv)
{
    const bench_plan plan = bench_plan_of(argc, argv);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, plan.seed);
    pool pools[pool_count] = {0};
    tally_print_header();
    for (const struct setting *of = settings; of < settings + MRC_COUNT(settings); of++) {
        if (strstr(of->name, plan.text) == NULL) {
            continue;
        }
        for (size_t i = 0; i < pool_count; i++) {
            if (i < data_pool ? of->masses[i] > 0 : i == data_pool || of->background_events > 0) {
                fill(&pools[i], of, i, plan.seed);
            }
        }
        tally sums = {0};
        for (size_t i = 0; i < plan.experiments; i++) {
            experiment(of, pools, random, &sums);
        }
        tally_print(of->name, &sums);
    }
    for (size_t i = 0; i < pool_count; i++) {
        empty(&pools[i]);
    }
    gsl_rng_free(random);
    return 0;
}
