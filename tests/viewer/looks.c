#include "harness/samples.h"
#include "paint/parts.h"
#include "state/loading.h"
#include "state/samples.h"
#include "viewer/views.h"

/* Nothing is rasterised, but all text is set and placed. */
static void expect_clean(view *state, double width, double height, const char *situation)
{
    static mrc_canvas canvas;
    const double scale = view_resize(state, width, height);
    canvas = (mrc_canvas){mrc_surface_new(1, 1, scale), mrc_typesetter_new(scale),
                          .theme = view_theme(state)};
    paint_everything(&canvas, state);
    EXPECT(mrc_surface_is_sound(canvas.surface));
    mrc_typesetter_free(canvas.typesetter);
    mrc_surface_free(canvas.surface);
    ck_assert_msg(canvas.faults.count == 0, "%s, event %zu, %s, step %d, %gx%g: %s",
                  state->events->title, state->index + 1, situation, state->step, width, height,
                  canvas.faults.first.text);
}

TEST_EACH(no_label_overlaps_or_is_clipped_on_any_preset, preset_count)
{
    view *state = view_of_preset(preset_name((size_t)row));
    type(state, "t");
    const double sizes[][2] = {{1024, 700}, {1440, 900}, {3840, 2160}};
    for (size_t i = 0; i < MRC_COUNT(sizes); i++) {
        for (state->step = step_count; state->step >= 0; state->step--) {
            expect_clean(state, sizes[i][0], sizes[i][1], "as it opens");
        }
    }
    state->step = 0;
    for (const char *key = "aobc++vvvvhhhhhhhuzzm?e5?"; *key != '\0'; key++) {
        type(state, text_of("%c", *key));
        view_animate(state, 3);
        view_work(state, INFINITY);
        expect_clean(state, 1024, 700, key);
    }
}

TEST(no_label_overlaps_or_is_clipped_on_any_built_in_event)
{
    view *state = view_of_preset("ww");
    type(state, "t");
    for (size_t i = 0; i < state->events->count; i++) {
        view_go_to(state, i);
        view_set_point(state, (double)i, state->scene.steps.disc.oa * (double)(i % 5) / 4);
        expect_clean(state, 1024, 700, "");
    }
}

TEST(the_longest_message_and_title_fit_and_stay_text)
{
    view *state = view_of_preset("by-hand");
    const char *name = text_of("<b>*_{%0200d\xff.csv", 0);
    view_open_file(
        state,
        write_file(name,
                   "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s\n3e5,3e5,0,0,4e5,0,4e5,0,3e6\n"));
    view_say(state, "%s %s %s %s %s", name, name, name, name, name);
    expect_clean(state, 1024, 700, "");
}

TEST(a_full_menu_and_a_full_page_of_warnings_fit)
{
    view *state = view_of_preset("by-hand");
    for (int i = 0; i < most_files; i++) {
        view_open_file(state, write_file(text_of("<b>*_{%0200d", i), LHE_SAMPLE));
        view_work(state, INFINITY);
    }
    type(state, "m");
    expect_clean(state, 1200, 800, "the menu");
    type(state, "w");
    for (int i = 0; i < 18; i++) {
        sample_warn(state->events, "%s:12: <i>%0200d", state->events->title, i);
        expect_clean(state, 1200, 800, "the warnings");
    }
}

TEST(an_event_with_any_verdict_says_what_it_has)
{
    view *state = view_of_preset("by-hand");
    view_open_file(state, write_file("in.lhe", replaced(LHE_SAMPLE, "13 1 1", "22 1 1")));
    type(state, "");
    view_key(state, KEY_ESCAPE);
    type(state, "tu");
    for (mrc_verdict each = MRC_TOO_FEW_LEPTONS; each <= MRC_UNREADABLE_WEIGHT; each++) {
        state->events->chunks[0][0].verdict = each;
        view_go_to(state, 0);
        EXPECT_HAS(mrc_scene_why_no_disc(&state->scene).text, mrc_verdict_message(each));
        for (state->step = step_count; state->step >= 0; state->step--) {
            expect_clean(state, 1024, 700, mrc_verdict_message(each));
        }
    }
}
