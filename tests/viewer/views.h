/* A viewer without a window, for a test to drive. */
#ifndef MRC_TESTS_VIEWS_H
#define MRC_TESTS_VIEWS_H

#include "draw/event/disc_view.h"
#include "harness/files.h"
#include "harness/test.h"
#include "input/input.h"
#include "layout/layout.h"
#include "start.h"
#include "state/loading.h"
#include "state/samples.h"

/* It is freed when the next one is made. */
static inline view *view_of_options(const options *given)
{
    static view *volatile state;
    view_free(state);
    state = view_start(given);
    ck_assert_ptr_nonnull(state);
    view_resize(state, 1440, 900);
    view_work(state, INFINITY);
    return state;
}

static inline view *view_of_link(const char *fragment)
{
    static options given;
    mrc_error error;
    ck_assert_msg(options_from_link(&given, fragment, &error), "%s", error.message);
    return view_of_options(&given);
}

static inline view *view_of_preset(const char *name)
{
    return view_of_link(text_of("preset=%s&event=1&panels=all", name));
}

static inline void type(view *state, const char *keys)
{
    for (; *keys != '\0'; keys++) {
        view_key(state, *keys == '\n' ? KEY_ENTER : (unsigned char)*keys);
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
    return places.insides[panel];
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
    ck_assert_msg(i < places.widget_count, "no widget for action %d with %d", what, argument);
    return places.widgets[i];
}

static inline void click(view *state, action what, int argument)
{
    const mrc_xy centre = mrc_box_at(widget_for(state, what, argument).box, 0.5, 0.5);
    drag(state, centre, centre);
}

static inline void fill_in(view *state, int which, const char *text)
{
    click(state, DO_FIELD, which);
    view_key(state, KEY_BACKSPACE);
    type(state, text_of("%s\n", text));
}

#endif
