#include "state/samples.h"

#include "data/advice.h"
#include "data/presets.h"
#include "state/drags.h"
#include "state/panels.h"
#include "state/sums.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static size_t row_in_menu(const view *state, const sample *events)
{
    size_t row = 0;
    while (row < state->samples.file_count && state->samples.files[row] != events) {
        row++;
    }
    return row;
}

static void free_if_unused(const view *state, sample *events)
{
    if (events != state->events && events != state->samples.earlier &&
        row_in_menu(state, events) == state->samples.file_count) {
        sample_free(events);
    }
}

static void drop_from_menu(view *state, size_t row)
{
    sample *events = state->samples.files[row];
    state->samples.file_count--;
    for (size_t i = row; i < state->samples.file_count; i++) {
        state->samples.files[i] = state->samples.files[i + 1];
    }
    free_if_unused(state, events);
}

static void forget_earlier(view *state)
{
    sample *earlier = state->samples.earlier;
    state->samples.earlier = NULL;
    free_if_unused(state, earlier);
}

void view_free(view *state)
{
    if (state == NULL) {
        return;
    }
    sample *shown = state->events;
    state->events = NULL;
    free_if_unused(state, shown);
    forget_earlier(state);
    while (state->samples.file_count > 0) {
        drop_from_menu(state, 0);
    }
    cuts_clear(&state->flags.cuts);
    cuts_clear(&state->samples.preselection);
    folder_clear(&state->overlay.listing);
    free(state->samples.refused_path);
    free(state);
}

/* Goes to where the user left these events. */
static void switch_to(view *state, sample *events)
{
    view_release(state);
    sample *left = state->events;
    if (left != NULL) {
        left->bookmark = (bookmark){state->at.layer == 0 ? state->at.index : 0, state->prior,
                                    state->samples.seeks_event};
    }
    state->events = events;
    cuts_clear(&state->samples.preselection);
    if (events->path == NULL) {
        preset_add_cuts(events->preset, &state->samples.preselection, NULL);
    }
    // A file that is still loading may yet turn out bad.
    if (!events->is_loading || events == state->samples.earlier) {
        forget_earlier(state);
    } else if (state->samples.earlier == NULL && left != events) {
        state->samples.earlier = left;
    }
    free_if_unused(state, left);
    state->prior = events->bookmark.prior;
    state->typing.focus = FIELD_NONE;
    state->sidebar.page = 0;
    view_go_to(state, (stack_place){0, events->bookmark.index});
    state->samples.seeks_event = events->bookmark.seeks_event && events->is_loading;
    state->samples.sought = 0;
    const bool is_search = events->path == NULL && events->background_count > 0;
    state->task.tip = state->task.tip == search_tip ? 0 : state->task.tip;
    state->task.tip = is_search && !state->page.is_presenting && !state->page.is_bare
                          ? search_tip
                          : state->task.tip;
    view_suit_panels(state);
    view_restart_sums(state);
}

/* Returns the sample if it has an event; otherwise it is freed, and `error` says why. */
static sample *begun(sample *events, mrc_error *error)
{
    if (events != NULL) {
        sample_load(events, 1);
    }
    if (events != NULL && events->count == 0) {
        *error = events->error;
        sample_free(events);
        return NULL;
    }
    return events;
}

bool view_show(view *state, sample *events, size_t number, const mrc_error *error)
{
    mrc_error why = events == NULL ? *error : (mrc_error){0};
    if (events == NULL || (events->count == 0 && begun(events, &why) == NULL)) {
        view_say(state, "%s", view_worded(&why).message);
        return false;
    }
    // The reader warns of the cuts that it makes itself.
    for (size_t i = 0; i < new_slot; i++) {
        const cut *each = &events->cuts.slots[i];
        if (each->test != NULL && !each->names_column &&
            cuts_warning(&events->cuts, each->test->text, i, &why)) {
            sample_warn(events, "%s", view_worded(&why).message);
        }
    }
    if (events->path != NULL) {
        if (state->samples.file_count == most_files) {
            drop_from_menu(state, 0);
        }
        state->samples.files[state->samples.file_count++] = events;
    }
    switch_to(state, events);
    state->samples.seeks_event = number != 1;
    state->samples.sought = number;
    return true;
}

void view_note_refusal(view *state, const char *path)
{
    free(state->samples.refused_path);
    const bool can_retry = path != NULL && strcmp(path, "-") != 0 && access(path, R_OK) == 0;
    state->samples.refused_path = can_retry ? strdup(path) : NULL;
}

bool view_open_file(view *state, const char *path)
{
    mrc_error error;
    state->overlay.kind = OVERLAY_NONE;
    const bool is_open = view_show(
        state, sample_open(path, &state->flags.chosen, &state->flags.cuts, &error), 0, &error);
    view_note_refusal(state, is_open ? NULL : path);
    return is_open;
}

static bool add_layer(sample *signal, const char *path, double cross_section, mrc_error *error)
{
    sample *layer = begun(sample_open(path, &signal->chosen, &signal->cuts, error), error);
    if (layer != NULL) {
        layer->dataset.sample.cross_section = cross_section;
    }
    return layer != NULL && stack_add(signal, layer, error);
}

bool view_add_background(view *state, const char *path, double cross_section)
{
    mrc_error error;
    state->overlay.kind = OVERLAY_NONE;
    state->typing.focus = FIELD_NONE;
    if (!add_layer(state->events, path, cross_section, &error)) {
        view_note_refusal(state, NULL);
        view_say(state, "%s", view_worded(&error).message);
        return false;
    }
    view_suit_panels(state);
    view_release(state);
    view_stack_changed(state);
    counts_restart(&state->counts);
    return true;
}

void view_remove_background(view *state, size_t layer)
{
    if (state->at.layer >= layer) {
        view_go_to(state, (stack_place){0, 0});
    }
    state->typing.focus = FIELD_NONE;
    stack_remove(state->events, layer);
    view_release(state);
    view_stack_changed(state);
    counts_restart(&state->counts);
}

static sample *reopened(const sample *old, const choice *chosen, const cut_list *cuts,
                        mrc_error *error)
{
    for (size_t layer = 0; layer < stack_depth(old); layer++) {
        const sample *each = stack_layer(old, layer);
        struct stat about;
        if (each->path != NULL && (stat(each->path, &about) != 0 || !S_ISREG(about.st_mode))) {
            mrc_error_set(error, each->title, 0,
                          "this needs it to be read again, but it is gone or came through a pipe");
            return NULL;
        }
    }
    sample *events = begun(old->path != NULL ? sample_open(old->path, chosen, cuts, error)
                                             : preset_open(old->preset, chosen, cuts, error),
                           error);
    for (size_t i = 0; events != NULL && i < old->background_count; i++) {
        const sample *layer = old->backgrounds[i];
        if (layer->path != NULL &&
            !add_layer(events, layer->path, layer->dataset.sample.cross_section, error)) {
            sample_free(events);
            return NULL;
        }
    }
    return events;
}

bool view_read_again(view *state, const choice *chosen, const cut_list *cuts, mrc_error *error)
{
    const sample *old = state->events;
    sample *events = reopened(old, chosen, cuts, error);
    if (events == NULL) {
        return false;
    }
    events->dataset.sample.cross_section = old->dataset.sample.cross_section;
    events->luminosity = old->luminosity;
    events->systematic = old->systematic;
    events->bookmark.prior = state->prior;
    events->warnings_are_known = chosen == &old->chosen;
    const tab open = state->sidebar.tab;
    view_show(state, events, 0, error);
    state->sidebar.tab = open;
    return true;
}

void view_return_to_file(view *state, size_t row)
{
    switch_to(state, state->samples.files[row]);
}

void view_open_preset(view *state, size_t index)
{
    mrc_error error;
    const bool takes_flags = state->flags.has_selection && index == state->flags.preset;
    const choice chosen = takes_flags ? state->flags.preset_chosen : preset_choice(index);
    sample *events =
        preset_open_preselected(index, &chosen, takes_flags ? &state->flags.cuts : NULL, &error);
    if (view_show(state, events, 0, &error) && state->flags.has_selection && !takes_flags) {
        state->remark = mrc_phrase_of("The selection flags that you gave do not apply to this "
                                      "preset: it has its own beams and selection.");
    }
}

bool view_settle_sample(view *state)
{
    sample *events = state->events;
    if (events->has_failed && state->samples.earlier != NULL) {
        view_say(state, "%s", view_worded(&events->error).message);
        view_note_refusal(state, events->path);
        if (events->path != NULL) {
            drop_from_menu(state, row_in_menu(state, events));
        }
        switch_to(state, state->samples.earlier);
        return false;
    }
    forget_earlier(state);
    // A file that was opened again takes the place of its older reading.
    for (size_t i = state->samples.file_count; events->path != NULL && i-- > 0;) {
        if (state->samples.files[i] != events &&
            strcmp(state->samples.files[i]->path, events->path) == 0) {
            drop_from_menu(state, i);
        }
    }
    return true;
}
