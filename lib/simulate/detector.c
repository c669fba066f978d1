#include "simulate/detector.h"

#include "events/select/selector.h"

#include <stdlib.h>

static const char name[] = "simulation";

struct mrc_detector {
    mrc_selector selector;
    mrc_input notes; /* The selector wants somewhere to put the warnings that a file would get. */
};

mrc_detector *mrc_detector_new(mrc_selection selection, mrc_error *error)
{
    mrc_detector *detector = calloc(1, sizeof *detector);
    if (detector == NULL) {
        mrc_error_set(error, name, 0, "[system] out of memory");
        return NULL;
    }
    detector->notes.name = name;
    if (!mrc_selector_init(&detector->selector, selection, name, error) ||
        !mrc_selector_check_cuts(&detector->selector, NULL, name, error)) {
        mrc_detector_free(detector);
        return NULL;
    }
    return detector;
}

void mrc_detector_free(mrc_detector *detector)
{
    if (detector != NULL) {
        mrc_selector_free(&detector->selector);
        free(detector);
    }
}

bool mrc_detect(mrc_detector *detector, const mrc_process *process, const mrc_truth *truth,
                double weight, mrc_entry *entry)
{
    mrc_particle particles[mrc_most_true_particles];
    mrc_link links[mrc_most_true_particles];
    mrc_record record = {
        .weight = weight,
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
    return mrc_selector_apply(&detector->selector, &detector->notes, &record, entry);
}
