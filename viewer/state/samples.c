#include "state/samples.h"

#include "data/presets.h"
#include "state/sums.h"

#include <stdlib.h>
#include <string.h>

static size_t place_in_menu(const view *state, const sample *events)
{
    size_t place = 0;
    while (place < state->file_count && state->files[place] != events) {
        place++;
    }
    return place;
}

static void free_if_unused(const view *state, sample *events)
{
    if (events != state->events && events != state->earlier_events &&
        place_in_menu(state, events) == state->file_count) {
        sample_free(events);
    }
}

static void drop_from_menu(view *state, size_t place)
{
    sample *events = state->files[place];
    state->file_count--;
    for (size_t i = place; i < state->file_count; i++) {
        state->files[i] = state->files[i + 1];
    }
    free_if_unused(state, events);
}

static void forget_earlier(view *state)
{
    sample *earlier = state->earlier_events;
    state->earlier_events = NULL;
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
    while (state->file_count > 0) {
        drop_from_menu(state, 0);
    }
    free(state);
}

/* Goes to where the user left these events. */
static void switch_to(view *state, sample *events)
{
    sample *left = state->events;
    if (left != NULL) {
        left->bookmark = (bookmark){state->index, state->prior, state->seeks_event};
    }
    state->events = events;
    // A file that is still loading may yet turn out bad.
    if (events->reader == NULL || events == state->earlier_events) {
        forget_earlier(state);
    } else if (state->earlier_events == NULL && left != events) {
        state->earlier_events = left;
    }
    free_if_unused(state, left);
    state->prior = events->bookmark.prior;
    view_go_to(state, events->bookmark.index);
    state->seeks_event = events->bookmark.seeks_event && events->reader != NULL;
    state->sought = 0;
    view_restart_sums(state);
}

bool view_show(view *state, sample *events, size_t number, const mrc_error *error)
{
    if (events != NULL) {
        sample_load(events, 1);
    }
    if (events == NULL || events->count == 0) {
        view_say(state, "%s", events != NULL ? events->error.message : error->message);
        sample_free(events);
        return false;
    }
    if (events->path != NULL) {
        if (state->file_count == most_files) {
            drop_from_menu(state, 0);
        }
        state->files[state->file_count++] = events;
    }
    switch_to(state, events);
    state->seeks_event = number != 1;
    state->sought = number;
    return true;
}

bool view_open_file(view *state, const char *path)
{
    mrc_error error;
    state->overlay = OVERLAY_NONE;
    return view_show(state, sample_open(path, state->selection, &error), 0, &error);
}

void view_return_to_file(view *state, size_t place)
{
    switch_to(state, state->files[place]);
}

void view_open_preset(view *state, size_t index)
{
    mrc_error error;
    const bool takes_flags = state->has_selection_flags && index == state->flagged_preset;
    const mrc_selection selection = takes_flags ? state->preset_selection : preset_selection(index);
    if (view_show(state, preset_open(index, selection, &error), 0, &error) &&
        state->has_selection_flags && !takes_flags) {
        state->remark = mrc_phrase_of("The selection flags that you gave do not apply to this "
                                      "preset: it has its own beams and selection.");
    }
}

bool view_settle_sample(view *state)
{
    sample *events = state->events;
    if (events->has_failed && state->earlier_events != NULL) {
        view_say(state, "%s", events->error.message);
        if (events->path != NULL) {
            drop_from_menu(state, place_in_menu(state, events));
        }
        switch_to(state, state->earlier_events);
        return false;
    }
    forget_earlier(state);
    // A file that was opened again takes the place of its older reading.
    for (size_t i = state->file_count; events->path != NULL && i-- > 0;) {
        if (state->files[i] != events && strcmp(state->files[i]->path, events->path) == 0) {
            drop_from_menu(state, i);
        }
    }
    return true;
}
