#include "unknown_pair.h"

#include <Random123/philox.h>

static const double m_w = 80.4;

/* Between 0 and 1. */
static double share_from(uint64_t bits)
{
    return ((double)(bits >> 12) + 0.5) * 0x1p-52;
}

mystery mystery_for(uint64_t seed)
{
    // Teachers have handed out seeds, so this key must never change.
    const philox4x64_key_t key = {{seed, 4}};
    const philox4x64_ctr_t counter = {{0}};
    const philox4x64_ctr_t bits = philox4x64(counter, key);
    const double shares[mass_count] = {share_from(bits.v[3]), share_from(bits.v[2])};
    const bool is_chargino = seed % 2 == 0;
    const double m_parent = is_chargino ? 108 + 10 * shares[parent] : 85 + 30 * shares[parent];
    const double lightest = is_chargino ? 15 : 25;
    const double heaviest = m_parent - (is_chargino ? m_w + 4 : 15);
    return (mystery){{m_parent, lightest + (heaviest - lightest) * shares[invisible]},
                     is_chargino ? m_w : 0};
}

mrc_selection whole_decays(void)
{
    static const int smuon = 1000013, chargino = 1000024;
    mrc_selection selection = mrc_selection_default();
    selection.visible = MRC_VISIBLE_PARENTS;
    selection.parent_pdg = smuon;
    selection.more_parent_pdg = &chargino;
    selection.more_parent_count = 1;
    selection.eta_max = INFINITY;
    return selection;
}

void make_events(uint64_t seed, mrc_entry entries[sample_size])
{
    const mystery truth = mystery_for(seed);
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = truth.masses[parent];
    process.m_invisible = truth.masses[invisible];
    process.m_visible = truth.m_visible;
    process.parent_is_fermion = truth.m_visible > 0;
    process.resolution = resolution;
    mrc_sampling sampling = lesson_sampling(sample_size, seed);
    sampling.tuning_trials = 0;

    // The weights tell only the angle to the beam. No mass depends on that, so they are left out,
    // and the pairs fly off in all directions alike.
    mrc_simulation *simulation = lesson_simulate(process, whole_decays(), sampling);
    size_t count = 0;
    mrc_entry entry;
    while (mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        entry.weight = 1;
        entries[count] = entry;
        count += entry.verdict == MRC_SELECTED ? 1 : 0;
    }
    lesson_finish(simulation);
    if (count < sample_size) {
        lesson_fail("only %zu of %d trials gave an event", count, sample_size);
    }
}
