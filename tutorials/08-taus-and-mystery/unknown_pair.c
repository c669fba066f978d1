#include "unknown_pair.h"

#include <Random123/philox.h>
#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

static const double m_w = 80.4;
static const char label[] = "# A mystery of level";

difficulty difficulty_of(int level)
{
    // Teachers have handed out seeds, so the ranges of the masses must never change, and no
    // tolerance may shrink. That of level 1 is for reading the tip by eye. The others are four
    // times the worked solution's error, rounded up to half a GeV; tools/mystery_levels.sh measures
    // it.
    static const difficulty levels[level_count] = {
        {sample_size, 0.005, {85, 115}, 25, 15, {0, 0}, 1},
        {4000, 0.02, {102, 116}, 25, 35, {0.25, 0.35}, 1},
        {12000, 0.03, {88, 104}, 25, 35, {0.5, 0.6}, 1.5},
    };
    return levels[level - 1];
}

int level_named(const char *text)
{
    return strlen(text) == 1 && text[0] >= '1' && text[0] <= '0' + level_count ? text[0] - '0' : 0;
}

/* The random bits of one seed and level. Each `use` has its own. */
enum { for_masses, for_simulations, for_mixing };
static philox4x64_ctr_t bits_for(uint64_t seed, int level, uint64_t use, uint64_t index)
{
    // Nor must this key.
    const philox4x64_key_t key = {{seed, 4}};
    const philox4x64_ctr_t counter = {{(uint64_t)level - 1, use, index}};
    return philox4x64(counter, key);
}

/* Between 0 and 1. */
static double share_from(uint64_t bits)
{
    return ((double)(bits >> 12) + 0.5) * 0x1p-52;
}

static double between(const double range[2], uint64_t bits)
{
    return range[0] + (range[1] - range[0]) * share_from(bits);
}

mystery mystery_for(uint64_t seed, int level)
{
    static const double charginos[] = {108, 118};
    const difficulty rules = difficulty_of(level);
    const philox4x64_ctr_t bits = bits_for(seed, level, for_masses, 0);
    const bool is_chargino = level == 1 && seed % 2 == 0;
    const double m_parent = between(is_chargino ? charginos : rules.m_parent, bits.v[3]);
    const double lsp[] = {is_chargino ? 15 : rules.lightest,
                          m_parent - (is_chargino ? m_w + 4 : rules.gap)};
    return (mystery){seed,
                     level,
                     {m_parent, between(lsp, bits.v[2])},
                     is_chargino ? m_w : 0,
                     between(rules.background, bits.v[1])};
}

bool is_solved_by(const mystery *truth, const double answer[mass_count], double within)
{
    return fabs(answer[parent] - truth->masses[parent]) <= within &&
           fabs(answer[invisible] - truth->masses[invisible]) <= within;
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

static mrc_process signal_of(const mystery *truth)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = truth->masses[parent];
    process.m_invisible = truth->masses[invisible];
    process.m_visible = truth->m_visible;
    process.parent_is_fermion = truth->m_visible > 0;
    process.resolution = difficulty_of(truth->level).resolution;
    return process;
}

static mrc_entry next_selected(mrc_simulation *simulation)
{
    mrc_error error = {.message = "too few trials gave an event"};
    mrc_entry entry;
    do {
        lesson_require(mrc_simulation_next(simulation, &entry, &error) == MRC_READ_EVENT, &error);
    } while (entry.verdict != MRC_SELECTED);
    entry.weight = 1;
    return entry;
}

static void make_clean_events(const mystery *truth, mrc_entry *entries, size_t count)
{
    mrc_sampling sampling = lesson_sampling(count, truth->seed);
    sampling.tuning_trials = 0;

    // The weights tell only the angle to the beam. No mass depends on that, so they are left out,
    // and the pairs fly off in all directions alike.
    mrc_simulation *simulation = lesson_simulate(signal_of(truth), whole_decays(), sampling);
    for (size_t i = 0; i < count; i++) {
        entries[i] = next_selected(simulation);
    }
    mrc_simulation_close(simulation);
}

/* Both kinds pass through one detector and one selection, and chance decides which comes next, so
 * only its momenta tell what an event is. Their number is fixed, so it tells no cross section. */
static void make_mixed_events(const mystery *truth, mrc_entry *entries, size_t count)
{
    mrc_process processes[] = {signal_of(truth), mrc_process_default(MRC_PROCESS_WW)};
    processes[1].finals = MRC_FINAL_MU_MU;
    processes[1].resolution = processes[0].resolution;
    mrc_simulation *sources[COUNT_OF(processes)];
    for (size_t i = 0; i < COUNT_OF(processes); i++) {
        mrc_sampling sampling = mrc_sampling_default(2 * count);
        sampling.seed = bits_for(truth->seed, truth->level, for_simulations, i).v[0];
        sources[i] =
            lesson_simulate(with_radiation(processes[i]), mrc_selection_default(), sampling);
    }
    for (size_t i = 0; i < count; i++) {
        const double chance = share_from(bits_for(truth->seed, truth->level, for_mixing, i).v[0]);
        entries[i] = next_selected(sources[chance < truth->background ? 1 : 0]);
    }
    mrc_simulation_close(sources[0]);
    mrc_simulation_close(sources[1]);
}

mrc_entry *make_events(const mystery *truth)
{
    const size_t count = difficulty_of(truth->level).events;
    mrc_entry *entries = lesson_allocated(calloc(count, sizeof *entries));
    if (truth->background > 0) {
        make_mixed_events(truth, entries, count);
    } else {
        make_clean_events(truth, entries, count);
    }
    return entries;
}

static void write_momentum(FILE *stream, mrc_vec4 v)
{
    fprintf(stream, ",%.6f,%.6f,%.6f,%.6f", v.e, v.px, v.py, v.pz);
}

void write_sample(const mystery *truth, const char *student, const char *path)
{
    const difficulty rules = difficulty_of(truth->level);
    const bool radiates = truth->background > 0;
    mrc_entry *entries = make_events(truth);
    draft file;
    draft_begin(&file);
    if (student != NULL || truth->level > 1) {
        fprintf(file.stream, "%s %d, for %s\n", label, truth->level,
                student != NULL ? student : "practice");
        fprintf(file.stream, "# Measured as with: --resolution %g%s\n", rules.resolution,
                radiates ? " --isr-angles --fsr" : "");
    }
    fprintf(file.stream, "sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz%s\n",
            radiates ? ",r_e,r_px,r_py,r_pz" : "");
    for (size_t i = 0; i < rules.events; i++) {
        fputs("240", file.stream);
        write_momentum(file.stream, entries[i].event.visible_a);
        write_momentum(file.stream, entries[i].event.visible_b);
        if (radiates) {
            write_momentum(file.stream, entries[i].recoil);
        }
        fputs("\n", file.stream);
    }
    free(entries);
    draft_save(&file, path);
}

bool is_homework(const char *path)
{
    // A look into a pipe would use up its start.
    struct stat status;
    gzFile file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? gzopen(path, "r") : NULL;
    if (file == NULL) {
        return false;
    }
    char start[sizeof label];
    const bool has_label = gzgets(file, start, sizeof start) != NULL && strcmp(start, label) == 0;
    gzclose(file);
    return has_label;
}
