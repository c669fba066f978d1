/* A viewer without a window, for a test to drive. */
#ifndef MRC_TESTS_VIEWS_H
#define MRC_TESTS_VIEWS_H

#include "data/presets.h"
#include "draw/event/disc_view.h"
#include "harness/files.h"
#include "harness/test.h"
#include "state/input.h"
#include "state/layout.h"
#include "state/loading.h"
#include "state/samples.h"

/* It is freed when the next one is made. */
static inline view *view_of_preset(const char *name)
{
    static view *volatile state;
    size_t index = 0;
    while (strcmp(preset_name(index), name) != 0) {
        index++;
    }
    view_free(state);
    state = view_new(mrc_selection_default());
    mrc_error error;
    ck_assert(view_show(state, preset_open(index, preset_selection(index), &error), 1, &error));
    view_resize(state, 1440, 900);
    view_work(state, INFINITY);
    return state;
}

static inline void type(view *state, const char *keys)
{
    for (; *keys != '\0'; keys++) {
        view_key(state, *keys == '\n' ? KEY_ENTER : *keys);
    }
    view_work(state, INFINITY);
}

static inline void drag(view *state, mrc_xy from, mrc_xy to)
{
    view_press(state, from);
    view_move(state, to);
    view_release(state);
    view_work(state, INFINITY);
}

static inline mrc_box picture_of(const view *state, part panel)
{
    layout places;
    layout_of(state, &places);
    return layout_picture(&places, panel);
}

static inline mrc_xy on_disc(const view *state, double phi, double r)
{
    const mrc_disc_view seen = mrc_disc_view_in(picture_of(state, PART_DISC), &state->scene);
    return mrc_disc_view_to_page(&seen, phi, r);
}

static inline widget widget_for(const view *state, action what, int argument)
{
    layout places;
    layout_of(state, &places);
    size_t i = 0;
    while (i < places.widget_count &&
           (places.widgets[i].action != what || places.widgets[i].argument != argument)) {
        i++;
    }
    ck_assert_uint_lt(i, places.widget_count);
    return places.widgets[i];
}

static inline void click(view *state, action what, int argument)
{
    const mrc_xy centre = mrc_box_at(widget_for(state, what, argument).box, 0.5, 0.5);
    drag(state, centre, centre);
}

#endif
