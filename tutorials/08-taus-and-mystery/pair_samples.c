#include "unknown_pair.h"

static const double m_w = 80.4;

mystery mystery_for(uint64_t seed)
{
    mrc_random random = mrc_random_for(seed, MRC_STREAM_EXERCISES, 0);
    const bool is_chargino = seed % 2 == 0;
    const double m_parent =
        is_chargino ? 108 + 10 * mrc_uniform(&random) : 85 + 30 * mrc_uniform(&random);
    const double lightest = is_chargino ? 15 : 25;
    const double heaviest = m_parent - (is_chargino ? m_w + 4 : 15);
    return (mystery){{m_parent, lightest + (heaviest - lightest) * mrc_uniform(&random)},
                     is_chargino ? m_w : 0};
}

/* The sum of the visible descendants of the parent at `place`, which follow it in the record. */
static mrc_vec4 visible_from(const mrc_truth *truth, size_t place)
{
    mrc_vec4 sum = {0};
    for (size_t i = place; truth->particles[i].pdg != MRC_NEUTRALINO; i++) {
        sum = truth->particles[i].has_decayed ? sum : mrc_vec4_add(sum, truth->particles[i].p);
    }
    return sum;
}

void make_events(mystery truth, uint64_t seed, mrc_stream stream, mrc_event *events, size_t count)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = truth.masses[parent];
    process.m_invisible = truth.masses[invisible];
    process.m_visible = truth.m_visible;
    process.parent_is_fermion = truth.m_visible > 0;
    process.resolution = 0.005;
    mrc_error error;
    mrc_generator *generator = mrc_generator_new(process, 0, &error);
    lesson_require(generator != NULL, &error);

    // The weights tell only the angle to the beam. No mass depends on that, so they are left out,
    // and the pairs fly off in all directions alike.
    for (size_t i = 0; i < count; i++) {
        mrc_random random = mrc_random_for(seed, stream, i);
        mrc_trial trial;
        mrc_generator_try(generator, &random, &trial);
        events[i] =
            mrc_event_from_beams(mrc_beams_symmetric(240), visible_from(&trial.truth, 0),
                                 visible_from(&trial.truth, trial.truth.count / 2), (mrc_vec4){0});
    }
    free(generator);
}
