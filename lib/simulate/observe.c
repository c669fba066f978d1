#include "simulate/observe.h"

#include "simulate/parallel.h"

static bool select_trial(mrc_selector *selector, mrc_input *notes, const mrc_process *process,
                         const mrc_truth *truth, mrc_entry *entry)
{
    mrc_particle particles[mrc_most_true_particles];
    mrc_link links[mrc_most_true_particles];
    mrc_record record = {
        .beams = {.known = true,
                  .sum = mrc_beams_crossing(process->beam_energy[0], process->beam_energy[1],
                                            process->crossing_angle)},
        .particles = particles,
        .particle_count = truth->count,
        .links = links,
    };
    for (size_t i = 0; i < truth->count; i++) {
        const mrc_true_particle *particle = &truth->particles[i];
        particles[i] = (mrc_particle){
            .p = particle->p, .pdg = particle->pdg, .is_final = !particle->has_decayed};
        if (particle->mother != MRC_FROM_BEAMS) {
            links[record.link_count++] = (mrc_link){.from = particle->mother, .to = (int)i + 1};
        }
    }
    return mrc_selector_apply(selector, notes, &record, entry);
}

static bool observe_block(const void *context, uint64_t first, uint64_t end, void *sums)
{
    const mrc_run *run = context;
    mrc_selector selector;
    // The selector wants somewhere to put the warnings that a file would get.
    mrc_input *notes = calloc(1, sizeof *notes);
    bool is_sound = mrc_selector_init(&selector, run->selection) == NULL && notes != NULL;
    if (is_sound) {
        notes->name = "simulation";
    }
    for (uint64_t i = first; is_sound && i < end; i++) {
        mrc_random random = mrc_random_for(run->seed, run->stream, i);
        mrc_trial trial;
        mrc_generator_try(run->generator, &random, &trial);
        mrc_observation event = {
            &trial, &selector, {.number = i + 1, .weight = trial.weight / (double)run->trials}};
        if (trial.weight > 0 && (is_sound = select_trial(&selector, notes, &run->generator->process,
                                                         &trial.truth, &event.entry))) {
            run->observe(&event, run->context, sums);
        }
    }
    mrc_selector_free(&selector);
    free(notes);
    return is_sound;
}

bool mrc_observe(mrc_run run, void *sums, size_t size, mrc_error *error)
{
    return mrc_sum_in_parallel(observe_block, &run, run.trials, sums, size) ||
           mrc_error_set(error, "simulation", 0, "out of memory, or the selection is not valid");
}
