/* Whether the errors of a fit to a user's templates are right: bench-mass-pulls [EXPERIMENTS]
 *
 * Each sample of each experiment, the templates too, is drawn afresh from a large pool of weighted
 * events of its own mass. The data's mass is that of no template. The pools' own noise moves
 * a mean pull by up to 0.2. */
#include "support/array.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>
#include <mrc/fit_mass.h>
#include <mrc/simulate.h>

enum { most_experiments = 200, template_count = 3, trials = 600000 };
enum { data_pool = template_count, background_pool, pool_count };

typedef enum weighting { PLAIN, THINNED } weighting;

static const struct setting {
    const char *name;
    mrc_process_kind kind;
    double masses[template_count + 1]; /* The last is the data's. */
    const char *variables[2], *cut;
    size_t data_events, template_events, background_events;
    weighting weights;
} settings[] = {
    {"W", MRC_PROCESS_WW, {79.4, 80.4, 81.4, 80.1}, {"m_rc_min"}, NULL, 5000, 20000, 0, PLAIN},
    {"W, two variables",
     MRC_PROCESS_WW,
     {79.4, 80.4, 81.4, 80.1},
     {"m_rc_min", "m_ring_max"},
     NULL,
     5000,
     20000,
     0,
     PLAIN},
    {"W, small templates",
     MRC_PROCESS_WW,
     {79.4, 80.4, 81.4, 80.1},
     {"m_ring_max"},
     NULL,
     5000,
     4000,
     0,
     PLAIN},
    {"W, thinned",
     MRC_PROCESS_WW,
     {79.4, 80.4, 81.4, 80.1},
     {"m_rc_min"},
     NULL,
     8000,
     30000,
     0,
     THINNED},
    {"smuons",
     MRC_PROCESS_SMUON,
     {108, 110, 112, 110.7},
     {"m_rc_min(40)"},
     NULL,
     2000,
     10000,
     0,
     PLAIN},
    {"smuons, background",
     MRC_PROCESS_SMUON,
     {108, 110, 112, 110.7},
     {"m_rc_min", "m_rc_max"},
     "m_rc_max > 100",
     2000,
     10000,
     1000,
     PLAIN},
    {"taus",
     MRC_PROCESS_TAU_PAIR,
     {1.74, 1.77, 1.80, 1.777},
     {"m_rc_min"},
     NULL,
     2000,
     10000,
     0,
     PLAIN},
    {"taus, ring bound",
     MRC_PROCESS_TAU_PAIR,
     {1.74, 1.77, 1.80, 1.777},
     {"m_ring_max"},
     NULL,
     2000,
     10000,
     0,
     PLAIN},
};

typedef struct pool {
    mrc_entry *entries;
    gsl_ran_discrete_t *table;
} pool;

static mrc_process process_of(const struct setting *of, size_t index)
{
    mrc_process process = mrc_process_default(index == background_pool ? MRC_PROCESS_WW : of->kind);
    process.finals = index == background_pool ? MRC_FINAL_MU_MU : MRC_FINAL_E_MU;
    process.has_only_ww = true;
    process.has_final_radiation = process.has_radiation_angles = true;
    process.resolution = 0.003;
    process.m_invisible = 40;
    process.tau_decays = MRC_TAU_TO_PION;
    if (process.kind == MRC_PROCESS_TAU_PAIR) {
        process.beam_energy[0] = 7;
        process.beam_energy[1] = 4;
        process.model.m_tau = of->masses[index];
    } else if (index != background_pool) {
        *(of->kind == MRC_PROCESS_WW ? &process.model.m_w : &process.m_parent) = of->masses[index];
    }
    return process;
}

static pool fill_pool(const struct setting *of, size_t index)
{
    mrc_selection selection = mrc_selection_default();
    selection.visible =
        of->kind == MRC_PROCESS_TAU_PAIR ? MRC_VISIBLE_PARENTS : MRC_VISIBLE_LEPTONS;
    selection.parent_pdg = 15;
    selection.cuts = &of->cut;
    selection.cut_count = of->cut != NULL ? 1 : 0;
    mrc_sampling sampling = mrc_sampling_default(trials);
    sampling.is_weighted = true;
    sampling.seed = index;
    mrc_simulation *simulation =
        mrc_simulation_open(process_of(of, index), selection, sampling, NULL);
    static double weights[trials];
    mrc_entry *entries = malloc((trials + 1) * sizeof *entries);
    size_t count = 0;
    while (entries != NULL &&
           mrc_simulation_next(simulation, &entries[count], NULL) == MRC_READ_EVENT) {
        weights[count] = entries[count].weight;
        count += entries[count].verdict == MRC_SELECTED ? 1 : 0;
    }
    mrc_simulation_close(simulation);
    return (pool){entries, gsl_ran_discrete_preproc(count, weights)};
}

/* Thinning keeps one in five of the events with a hard V_a, and weighs it up. */
static void draw(mrc_fit_sample *sample, const pool *from, size_t count, weighting weights,
                 gsl_rng *random)
{
    for (size_t i = 0; i < count; i++) {
        mrc_entry entry = from->entries[gsl_ran_discrete(random, from->table)];
        entry.weight = weights == THINNED && entry.event.visible_a.e > 60 ? 5 : 1;
        if (gsl_rng_uniform(random) * entry.weight < 1) {
            mrc_fit_sample_add(sample, &entry, NULL);
        }
    }
}

static bool experiment(const struct setting *of, const pool *pools, gsl_rng *random, mrc_fit *found)
{
    mrc_mass_options options = mrc_mass_options_default();
    options.variables[0] = of->variables[0];
    options.variables[1] = of->variables[1];
    mrc_mass_fit *fit = mrc_mass_fit_new(options, NULL);
    draw(mrc_mass_fit_data(fit), &pools[data_pool], of->data_events, of->weights, random);
    for (size_t i = 0; i < template_count; i++) {
        draw(mrc_mass_fit_template(fit, of->masses[i]), &pools[i], of->template_events, of->weights,
             random);
    }
    if (of->background_events > 0) {
        draw(mrc_mass_fit_data(fit), &pools[background_pool], of->background_events, PLAIN, random);
        draw(mrc_mass_fit_background(fit, false), &pools[background_pool], of->template_events,
             PLAIN, random);
    }
    const bool is_fitted = mrc_mass_fit_run(fit, found, NULL);
    mrc_mass_fit_free(fit);
    return is_fitted;
}

static void measure(const struct setting *of, const pool *pools, size_t experiments,
                    gsl_rng *random)
{
    double pulls[most_experiments], errors[most_experiments], noise = 0, chi_squared = 0;
    size_t count = 0;
    for (size_t i = 0; i < experiments; i++) {
        mrc_fit found;
        if (experiment(of, pools, random, &found)) {
            pulls[count] = (found.mass - of->masses[data_pool]) / found.error;
            errors[count++] = 1000 * found.error;
            noise += 1000 * found.template_error;
            chi_squared += found.chi_squared / found.degrees_of_freedom;
        }
    }
    printf("%-20s %4zu %9.1f %10.1f %10.2f %6.2f %9.2f\n", of->name, count,
           gsl_stats_mean(errors, 1, count), noise / (double)count, gsl_stats_mean(pulls, 1, count),
           gsl_stats_sd(pulls, 1, count), chi_squared / (double)count);
    fflush(stdout);
}

int main(int argc, char **argv)
{
    const unsigned long wished = argc > 1 ? strtoul(argv[1], NULL, 10) : most_experiments;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    pool pools[pool_count] = {{0}};
    puts("setting              fits  error/MeV  templates  mean pull  width  chi2/dof");
    for (const struct setting *of = settings; of <= settings + MRC_COUNT(settings); of++) {
        const bool is_over = of == settings + MRC_COUNT(settings);
        const bool is_new =
            is_over || of == settings || of->kind != of[-1].kind || of->cut != of[-1].cut;
        for (size_t i = 0; is_new && i < pool_count; i++) {
            free(pools[i].entries);
            gsl_ran_discrete_free(pools[i].table);
            pools[i] = !is_over && (i < background_pool || of->background_events > 0)
                           ? fill_pool(of, i)
                           : (pool){0};
        }
        if (!is_over) {
            measure(of, pools, wished < most_experiments ? wished : most_experiments, random);
        }
    }
    gsl_rng_free(random);
    return 0;
}
