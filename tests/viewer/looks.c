#include "harness/decays.h"
#include "paint/painter.h"
#include "paint/parts.h"
#include "viewer/views.h"

/* Nothing is rasterised, but all text is set and placed. */
static void expect_clean(view *state, double width, double height, const char *situation)
{
    static mrc_canvas canvas;
    const double scale = view_resize(state, width, height);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    canvas =
        (mrc_canvas){cairo_create(surface), mrc_typesetter_new(scale), .theme = view_theme(state)};
    cairo_scale(canvas.cairo, scale, scale);
    paint_everything(&canvas, state);
    EXPECT(cairo_status(canvas.cairo) == CAIRO_STATUS_SUCCESS);
    mrc_typesetter_free(canvas.typesetter);
    cairo_destroy(canvas.cairo);
    cairo_surface_destroy(surface);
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

static void act_at_random(view *state, uint64_t *seed)
{
    static const char keys[] = "npoabc,.+-suthvzl?e r12\n";
    const mrc_xy at = {random_between(seed, 0, state->size.x),
                       random_between(seed, 50, state->size.y)};
    const double choice = random_between(seed, 0, 1);
    if (choice < 0.4) {
        type(state, text_of("%c", keys[random_bits(seed) % (sizeof keys - 1)]));
    } else if (choice < 0.7) {
        view_move(state, at);
    } else if (choice < 0.9) {
        view_press(state, at);
    } else {
        view_release(state);
    }
    view_animate(state, 0.3);
    view_work(state, INFINITY);
}

TEST(painting_only_what_changed_gives_the_same_image_as_painting_all)
{
    enum { width = 600, height = 400 };
    view *state = view_of_preset("ww");
    const double scale = view_resize(state, width, height);
    painter *kept = painter_new(width, height, scale);
    uint64_t seed = 50;
    for (int i = 0; i < 120; i++) {
        act_at_random(state, &seed);
        painter *fresh = painter_new(width, height, scale);
        painter_paint(kept, state);
        painter_paint(fresh, state);
        ck_assert_msg(memcmp(cairo_image_surface_get_data(painter_image(kept)),
                             cairo_image_surface_get_data(painter_image(fresh)),
                             (size_t)4 * width * height) == 0,
                      "after action %d", i);
        EXPECT(!painter_paint(kept, state));
        painter_free(fresh);
    }
    painter_free(kept);
}
