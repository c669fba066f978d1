/* Setting a generator up, and tuning it by Kleiss and Pittau's rule: a channel whose trials carry
 * more of the variance gets more trials. */
#include "simulate/generator.h"

#include "simulate/parallel.h"
#include "support/error.h"

enum { tuning_rounds = 8, least_events_to_tune = 200 };

/* Rare corners matter to a search, so no reaction and no channel in use gets less than about this
 * part of an even share. */
static const double least_part = 0.05;

typedef struct variances {
    struct {
        double events, total, by_channel[mrc_most_channels];
    } of[mrc_most_reactions];
} variances;

typedef struct tuning_round {
    const mrc_generator *generator;
    uint64_t number;
} tuning_round;

static bool gather_variances(const void *context, uint64_t first, uint64_t end, void *sums)
{
    const tuning_round *round = context;
    variances *all = sums;
    for (uint64_t i = first; i < end; i++) {
        mrc_random random = mrc_random_for(round->number, MRC_STREAM_TUNING, i);
        mrc_trial trial;
        mrc_generator_weigh(round->generator, &random, &trial);
        if (trial.weight > 0) {
            const ptrdiff_t reaction = trial.reaction - round->generator->reactions;
            const double squared = trial.weight * trial.weight;
            all->of[reaction].events++;
            all->of[reaction].total += squared;
            for (size_t k = 0; k < trial.reaction->channel_count; k++) {
                all->of[reaction].by_channel[k] += squared * trial.densities[k] / trial.density;
            }
        }
    }
    return true;
}

static void normalise(double *shares, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum += shares[i];
    }
    for (size_t i = 0; i < count; i++) {
        const double wanted = sum > 0 ? shares[i] / sum : 1 / (double)count;
        shares[i] = (1 - least_part) * wanted + least_part / (double)count;
    }
}

static void retune(mrc_generator *generator, const variances *all)
{
    for (size_t i = 0; i < generator->reaction_count; i++) {
        generator->reaction_shares[i] = sqrt(generator->reaction_shares[i] * all->of[i].total);
        mrc_reaction *reaction = &generator->reactions[i];
        if (all->of[i].events >= least_events_to_tune) {
            for (size_t k = 0; k < reaction->channel_count; k++) {
                reaction->channel_shares[k] *= sqrt(all->of[i].by_channel[k]);
            }
            normalise(reaction->channel_shares, reaction->channel_count);
        }
    }
    normalise(generator->reaction_shares, generator->reaction_count);
}

static void set_up(mrc_generator *generator, mrc_process process)
{
    static const struct {
        mrc_reaction_lister *list;
        double return_share;
    } kinds[] = {
        [MRC_PROCESS_SMUON] = {mrc_smuon_reactions, 0},
        [MRC_PROCESS_WW] = {mrc_ww_reactions, 0.04},
        [MRC_PROCESS_TAU_PAIR] = {mrc_tau_pair_reactions, 0.6},
        [MRC_PROCESS_HIGGS] = {mrc_higgs_reactions, 0},
        [MRC_PROCESS_PAIR] = {mrc_pair_reactions, 0},
        [MRC_PROCESS_MUON_PAIR] = {mrc_muon_pair_reactions, 0.6},
    };
    generator->process = process;
    const double sqrt_s = mrc_process_sqrt_s(&process);
    const bool can_return_to_z = sqrt_s > process.model.electroweak.m_z;
    generator->radiation = mrc_radiation_at(
        &process.model, sqrt_s, kinds[process.kind].return_share / (can_return_to_z ? 1 : 10));
    generator->reaction_count = kinds[process.kind].list(&process, generator->reactions);
    normalise(generator->reaction_shares, generator->reaction_count);
    for (size_t i = 0; i < generator->reaction_count; i++) {
        normalise(generator->reactions[i].channel_shares, generator->reactions[i].channel_count);
    }
}

mrc_generator *mrc_generator_new(mrc_process process, uint64_t tuning_trials, mrc_error *error)
{
    const char *problem = mrc_process_problem(&process);
    mrc_generator *generator = problem == NULL ? calloc(1, sizeof *generator) : NULL;
    if (generator != NULL) {
        set_up(generator, process);
        problem = generator->reaction_count == 0 ? "the choices leave no final state" : NULL;
    }
    bool is_ready = generator != NULL && problem == NULL;
    for (uint64_t round = 0; round < tuning_rounds && tuning_trials > 0 && is_ready; round++) {
        variances all = {0};
        is_ready = mrc_sum_in_parallel(gather_variances, &(tuning_round){generator, round},
                                       tuning_trials / tuning_rounds, &all, sizeof all);
        retune(generator, &all);
    }
    if (!is_ready) {
        mrc_error_set(error, "simulation", 0, problem != NULL ? "[setting] %s" : "[system] %s",
                      problem != NULL ? problem : "out of memory");
        free(generator);
        return NULL;
    }
    return generator;
}
