/* Each preset is written out as a file in memory and read back like any other. */
#include "data/presets.h"

#include "analysis/search/regions.h"
#include "data/advice.h"
#include "data/stack.h"
#include "simulate/lhe_writer.h"
#include "support/array.h"
#include "support/error.h"

#include <string.h>

enum { trials_to_prepare = 20000, room_per_event = 2048 };

static const struct preset {
    const char *name, *title;
    enum { PYTHIA, SMUONS, SEARCH, TAUS, TYPED } source;
    double m_lsp;
    /* E, px, py and pz of V_a and then of V_b; and √s and the same of R, unless that is 240 GeV
     * and nothing. */
    const char *visibles, *rest;
} presets[preset_count] = {
    {"ww", "W pairs, with radiation", .source = PYTHIA},
    {"smuon-0", "Smuons of 115 GeV, massless LSP", SMUONS, .m_lsp = 0},
    {"smuon-40", "Smuons of 115 GeV, LSP of 40 GeV", SMUONS, .m_lsp = 40},
    {"smuon-80", "Smuons of 115 GeV, LSP of 80 GeV", SMUONS, .m_lsp = 80},
    {"smuon-110", "Smuons of 115 GeV, LSP of 110 GeV", SMUONS, .m_lsp = 110},
    {"tau", "Tau pairs, with beams of 7 and 4 GeV", .source = TAUS},
    {"by-hand", "The event to do by hand", TYPED, .visibles = "30,30,0,0,40,0,40,0"},
    {"c-inside", "C inside the disc", TYPED, .visibles = "60,60,0,0,40,0,40,0"},
    {"c-outside", "C outside the disc", TYPED, .visibles = "75,75,0,0,50,-14,48,0"},
    {"no-missing", "No missing momentum: a ball", TYPED, .visibles = "50,50,0,0,50,-50,0,0"},
    {"parallel", "Parallel visibles: C falls on O", TYPED, .visibles = "30,30,0,0,40,40,0,0"},
    {"opposite", "Opposite visibles: a point", TYPED, .visibles = "30,30,0,0,70,-70,0,0"},
    {"spheres-apart", "No solution: the spheres lie apart", TYPED,
     .visibles = "80,80,0,0,85,0,85,0"},
    {"sphere-inside", "No solution: one sphere is inside", TYPED,
     .visibles = "85,20,0,0,25,0,25,0"},
    {"above-half", "No solution: V has too much energy", TYPED,
     .visibles = "125,100,0,0,40,0,40,0"},
    {"boosted", "A photon kicks the pair: a boost", TYPED, .visibles = "50,-30,40,0,45,-30,-15,-30",
     .rest = "250,45,27,0,36"},
    {"smuon-search", "The smuon search, with backgrounds", .source = SEARCH},
};

const char *preset_name(size_t index)
{
    return presets[index].name;
}

const char *preset_title(size_t index)
{
    return presets[index].title;
}

size_t preset_named(const char *name)
{
    size_t index = 0;
    while (index < preset_count && strcmp(presets[index].name, name) != 0) {
        index++;
    }
    return index;
}

bool preset_is_typed(size_t index)
{
    return presets[index].source == TYPED;
}

choice preset_choice(size_t index)
{
    mrc_selection suitable = mrc_selection_default();
    if (presets[index].source == TAUS) {
        suitable.visible = MRC_VISIBLE_PARENTS;
        suitable.parent_pdg = MRC_TAU;
    } else if (presets[index].source == SEARCH) {
        suitable.visible = MRC_VISIBLE_MUONS;
    }
    return choice_of(suitable);
}

bool preset_add_cuts(size_t index, cut_list *cuts, mrc_error *error)
{
    if (presets[index].source != SEARCH) {
        return true;
    }
    mrc_regions *paper = mrc_regions_parse(mrc_regions_of_paper(), "the paper's regions", error);
    bool is_added = paper != NULL && cuts_put(cuts, new_slot, "delta_r > 0.4", error);
    for (size_t i = 0; is_added && i < paper->preselection_count; i++) {
        is_added = cuts_put(cuts, new_slot, paper->conditions[i].cut->text, error);
    }
    mrc_regions_free(paper);
    return is_added;
}

/* Weighted events, since few of equal weight would reach the tail in which the search is made. */
static bool add_backgrounds(sample *signal, mrc_error *error)
{
    const struct {
        const char *title;
        uint64_t trials;
    } kinds[] = {{"μμνν", 160000}, {"τμνν, ττνν", 30000}, {"ττ", 10000}, {"Zh", 4000}};
    for (size_t i = 0; i < MRC_COUNT(kinds); i++) {
        const mrc_sampling sampling = {kinds[i].trials, 1, true, kinds[i].trials / 8};
        sample *events = sample_simulate(mrc_paper_background(i), sampling, kinds[i].title,
                                         &signal->chosen, error);
        if (events == NULL || !stack_add(signal, events, error)) {
            return false;
        }
        events->has_jets = signal->has_jets;
    }
    return true;
}

static mrc_process process_of(const struct preset *preset)
{
    mrc_process process =
        mrc_process_default(preset->source == TAUS ? MRC_PROCESS_TAU_PAIR : MRC_PROCESS_SMUON);
    process.m_invisible = preset->m_lsp;
    if (preset->source == TAUS) {
        process.beam_energy[0] = 7;
        process.beam_energy[1] = 4;
        process.tau_decays = MRC_TAU_TO_PION;
    }
    return process;
}

static size_t events_in(const struct preset *preset)
{
    return preset->source == SEARCH ? 6000 : 2000;
}

static bool simulate(FILE *stream, const struct preset *preset, mrc_error *error)
{
    mrc_lhe_job job = {process_of(preset), mrc_sampling_default(events_in(preset)),
                       trials_to_prepare, .note = preset->title};
    job.sampling.tuning_trials = trials_to_prepare;
    mrc_survey found;
    return mrc_simulate_to_stream(&job, stream, &found, error);
}

static sample *open_w_pairs(const struct preset *preset, const choice *chosen, const cut_list *cuts,
                            mrc_error *error)
{
    // Both its Ws are near their nominal mass, and nothing is lost, so the truth is on the disc.
    const size_t typical_event = 44;
    sample *events = sample_open("builtin:ww", chosen, cuts, error);
    char *title = events != NULL ? strdup(preset->title) : NULL;
    if (title != NULL) {
        free(events->title);
        events->title = title;
        free(events->path);
        events->path = NULL;
        events->showcase = typical_event - 1;
    }
    return events;
}

static sample *write_and_open(const struct preset *preset, const choice *chosen,
                              const cut_list *cuts, mrc_error *error)
{
    FILE *stream = fmemopen(NULL, events_in(preset) * room_per_event, "w+");
    if (stream == NULL) {
        mrc_error_set(error, preset->name, 0, "out of memory");
        return NULL;
    }
    if (preset->source == TYPED) {
        fprintf(stream, "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s,r_e,r_px,r_py,r_pz\n%s,%s\n",
                preset->visibles, preset->rest != NULL ? preset->rest : "240,0,0,0,0");
    } else if (!simulate(stream, preset, error)) {
        (void)fclose(stream);
        return NULL;
    }
    rewind(stream);
    return sample_open_stream(stream, preset->title, chosen, cuts, error);
}

static void warn_of_idle_flags(sample *events, const struct preset *preset,
                               const mrc_selection *given)
{
    static const char no_particles[] = "it has V_a and V_b, but no particles to choose from";
    const mrc_selection usual = mrc_selection_default();
    const bool is_typed = preset->source == TYPED;
    const struct {
        bool is_idle;
        const char *flag, *reason;
    } flags[] = {
        {given->weight_name != NULL, "{weight}", "its events have no named weights"},
        {given->columns != NULL, "{columns}", "it is no CSV file"},
        {is_typed && given->visible != usual.visible,
         given->visible == MRC_VISIBLE_PARENTS ? "{parent}" : "{visible}", no_particles},
        {is_typed && given->eta_max != usual.eta_max, "{eta_max}", no_particles},
        {is_typed && given->invisible_count > 0, "{invisible}", no_particles},
        {is_typed && given->missing != usual.missing, "{missing=truth}", no_particles},
    };
    for (size_t i = 0; i < MRC_COUNT(flags); i++) {
        if (flags[i].is_idle) {
            mrc_error why;
            mrc_error_set(&why, NULL, 0, "[setting] %-s does not apply to the preset %s: %s",
                          flags[i].flag, preset->name, flags[i].reason);
            sample_warn(events, "%s", view_worded(&why).message);
        }
    }
}

sample *preset_open(size_t index, const choice *chosen, const cut_list *cuts, mrc_error *error)
{
    const mrc_selection selection = choice_selection(chosen);
    const struct preset *preset = &presets[index];
    mrc_selection used = selection;
    if (preset->source == TYPED) {
        used = mrc_selection_default();
        used.sqrt_s = selection.sqrt_s;
        memcpy(used.beam_energy, selection.beam_energy, sizeof used.beam_energy);
        used.crossing_angle = selection.crossing_angle;
        used.head_on = selection.head_on;
        memcpy(used.m_invisible, selection.m_invisible, sizeof used.m_invisible);
    }
    used.weight_name = NULL;
    used.columns = NULL;
    const choice kept = choice_of(used);
    sample *events =
        (preset->source == PYTHIA ? open_w_pairs : write_and_open)(preset, &kept, cuts, error);
    if (events != NULL && preset->source == SEARCH && !add_backgrounds(events, error)) {
        sample_free(events);
        return NULL;
    }
    if (events != NULL) {
        events->preset = index;
        warn_of_idle_flags(events, preset, &selection);
    }
    return events;
}

sample *preset_open_preselected(size_t index, const choice *chosen, const cut_list *cuts,
                                mrc_error *error)
{
    cut_list all = {0};
    const bool has_all =
        preset_add_cuts(index, &all, error) && (cuts == NULL || cuts_add_all(&all, cuts, error));
    sample *events = has_all ? preset_open(index, chosen, &all, error) : NULL;
    cuts_clear(&all);
    return events;
}
