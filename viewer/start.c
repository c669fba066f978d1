#include "start.h"

#include "data/advice.h"
#include "data/presets.h"
#include "input/input.h"
#include "panels/panel.h"
#include "state/challenges.h"
#include "state/editing.h"
#include "state/loading.h"
#include "state/panels.h"
#include "state/samples.h"
#include "state/sums.h"

/* What the user did not choose stays as it suits the preset. */
static choice choice_for_preset(const options *given)
{
    choice chosen = choice_of(given->choice.selection);
    if (!options_have(given, "visible") && !options_have(given, "parent")) {
        const choice suitable = preset_choice((size_t)given->preset);
        chosen.plain.visible = suitable.plain.visible;
        chosen.plain.parent_pdg = suitable.plain.parent_pdg;
    }
    return chosen;
}

static sample *open_sample(view *state, const options *given, mrc_error *error)
{
    const mrc_selection *selection = &given->choice.selection;
    for (size_t i = 0; i < selection->cut_count; i++) {
        if (!cuts_put(&state->flags.cuts, new_slot, selection->cuts[i], error)) {
            return NULL;
        }
    }
    if (given->file != NULL) {
        return sample_open(given->file, &state->flags.chosen, &state->flags.cuts, error);
    }
    return (given->lacks_preselection ? preset_open : preset_open_preselected)(
        state->flags.preset, &state->flags.preset_chosen, &state->flags.cuts, error);
}

static bool show_sample(view *state, const options *given)
{
    state->flags.has_selection = given->has_own_selection;
    state->flags.preset = given->file != NULL ? preset_count : (size_t)given->preset;
    state->flags.preset_chosen = choice_for_preset(given);
    mrc_error error;
    sample *events = open_sample(state, given, &error);
    if (events != NULL) {
        // The event to open with should have a disc under the prior.
        events->bookmark.prior = given->prior;
        events->luminosity = given->luminosity > 0 ? given->luminosity : events->luminosity;
        events->dataset.sample.cross_section = given->cross_section;
        events->systematic =
            options_have(given, "systematic") ? given->systematic : events->systematic;
    }
    return view_show(state, events, (size_t)given->event, &error);
}

static bool add_backgrounds(view *state, const cli_sample_list *files)
{
    bool are_added = true;
    for (size_t i = 0; i < files->count && are_added; i++) {
        are_added = view_add_background(state, files->paths[i], files->numbers[i]);
    }
    return are_added;
}

static bool make_event(view *state, const options *given)
{
    static const char *const flags[object_count] = {"va", "vb", "photon"};
    draft own = view_draft_to_change(state);
    for (object each = 0; each < object_count; each++) {
        own.objects[each] =
            options_have(given, flags[each]) ? given->objects[each] : own.objects[each];
    }
    own.total = options_have(given, "total") ? given->total : own.total;
    if (!options_have(given, "throw")) {
        view_take_draft(state, own);
        return true;
    }
    mrc_error error;
    const uint64_t seed = given->seed > 0 ? given->seed : 1;
    if (!draft_throw(&own, given->thrown_masses[0], given->thrown_masses[1], seed, &error)) {
        view_say(state, "%s", view_worded(&error).message);
        return false;
    }
    view_take_throw(state, own);
    return true;
}

/* A flag that is about a panel brings it up. `flags` may be NULL. */
static void bring_up_for(view *state, const options *given, part panel, const char *flags)
{
    for (size_t i = 0; flags != NULL && i < given->command.flag_count; i++) {
        if (given->command.given[i] && cli_choice(given->command.flags[i].name, flags) >= 0) {
            state->panels.on_desk |= PANEL(panel);
            state->panels.pair = PANEL(panel);
            state->panels.are_chosen = true;
        }
    }
}

static void choose_panels(view *state, const options *given)
{
    if (options_have(given, "tab") ||
        (options_make_event(given) && !state->page.is_compact && given->challenge == 0)) {
        view_open_tab(state, options_have(given, "tab") ? (tab)given->tab.chosen : TAB_EVENT);
    }
    for (part each = 0; each < panel_count; each++) {
        bring_up_for(state, given, each, panel_of(each)->flags);
    }
    for (part each = panel_count; each-- > 0;) {
        if (part_turns(each) && options_have(given, panel_of(each)->turn_flag)) {
            turn_further(&state->cameras[each], given->turnings[each]);
            bring_up_for(state, given, each, panel_of(each)->turn_flag);
        }
    }
    if (given->panels != 0) {
        view_choose_panels(state, given->panels);
    }
}

static void arrange(view *state, const options *given)
{
    state->page.is_dark = given->theme.chosen == 1;
    state->panels.are_logarithmic = given->is_logarithmic;
    state->page.is_bare = given->is_bare;
    state->pile.is_whole = given->pile_is_whole;
    const int of_sample = given->presents || given->is_bare ? 0 : state->task.tip;
    view_present(state, given->presents);
    state->task.tip = given->has_any || given->file != NULL ? of_sample : 1;
    view_set_variable(state, 0, (variable)given->variable.chosen);
    view_set_variable(state, 1, (variable)given->against.chosen);
    view_set_pile_size(state, (double)given->pile_up);
    view_rebuild_scene(state);
    view_set_point(state,
                   isnan(given->phi_in_degrees) ? state->phi
                                                : fmod(given->phi_in_degrees, 360) * M_PI / 180,
                   isnan(given->r) ? state->r : given->r);
    if (given->r > state->r * (1 + 1e-6) && state->scene.point.status == MRC_OK) {
        state->remark =
            mrc_phrase_of("r is beyond the rim, so I is put on it, at %.7g GeV.", state->r);
    }
    view_set_viewpoint(state, given->viewpoint.chosen);
    choose_panels(state, given);
    view_set_step(state, (int)given->step);
    state->panels.enlarged = (part)given->panel.chosen;
    // The size is not known yet, so this is for a page that turns out to be compact.
    state->sidebar.is_open = options_have(given, "tab") && state->motion.step == 0;
    state->page.is_revealed = given->reveals;
    view_restage(state);
}

view *view_start(const options *given)
{
    view *state = view_new(given->choice.selection);
    if (state == NULL) {
        return NULL;
    }
    state->shows_truth = given->truth;
    if (!show_sample(state, given)) {
        state->flags.has_fallen_back = true;
        const choice usual = preset_choice(0);
        mrc_error error;
        if (!view_show(state, preset_open(0, &usual, NULL, &error), 0, &error)) {
            view_free(state);
            return NULL;
        }
        view_note_refusal(state, given->file);
    }
    // --r is in GeV, so it is for the event that was asked for and no other.
    while (state->samples.seeks_event && (!isnan(given->r) || options_make_event(given)) &&
           view_work(state, 0)) {
    }
    if (given->challenge > 0) {
        view_start_challenge(state, (challenge)given->challenge);
    }
    const overlay said = state->overlay.kind;
    state->flags.has_fallen_back = state->flags.has_fallen_back ||
                                   !add_backgrounds(state, &given->backgrounds) ||
                                   (options_make_event(given) && !make_event(state, given));
    state->overlay.kind = state->overlay.kind != OVERLAY_NONE ? state->overlay.kind : said;
    arrange(state, given);
    return state;
}
