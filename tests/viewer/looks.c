#include "data/presets.h"
#include "harness/samples.h"
#include "paint/glossary.h"
#include "paint/painter.h"
#include "paint/parts.h"
#include "viewer/views.h"

typedef struct survey_of_text {
    double least_size;
    mrc_phrase smallest, unexplained;
} survey_of_text;

static void survey_text(void *listener, mrc_font font, mrc_box box, const char *text)
{
    survey_of_text *seen = listener;
    if (font.size < seen->least_size && box.width > 0) {
        seen->least_size = font.size;
        seen->smallest = mrc_phrase_of("%s", text);
    }
    for (symbol found = symbol_in(font.literal ? "" : text); found.start != NULL;
         found = symbol_in(found.end)) {
        seen->unexplained =
            found.meaning == NULL ? mrc_phrase_of("%s", found.start) : seen->unexplained;
    }
}

/* Nothing is rasterised, but all text is set and placed. A window that is higher than wide is a
 * phone's. */
static void expect_clean(view *state, double width, double height, const char *situation)
{
    static mrc_canvas canvas;
    survey_of_text seen = {.least_size = INFINITY};
    const double scale = view_resize_dense(state, width, height, height > width ? 1 : 0);
    view_work(state, INFINITY);
    canvas = (mrc_canvas){mrc_surface_new(1, 1, scale), mrc_typesetter_new(scale),
                          .theme = view_theme(state), .on_text = survey_text, .listener = &seen};
    paint_everything(&canvas, state);
    EXPECT(mrc_surface_is_sound(canvas.surface));
    mrc_typesetter_free(canvas.typesetter);
    mrc_surface_free(canvas.surface);
    const char *where = text_of("%s, event %zu, %s, step %d, %gx%g", state->events->title,
                                state->at.index + 1, situation, state->motion.step, width, height);
    ck_assert_msg(canvas.faults.count == 0, "%s: %s", where, canvas.faults.first.text);
    ck_assert_msg(*seen.unexplained.text == '\0', "%s: no meaning for %s", where,
                  seen.unexplained.text);
    ck_assert_msg(!state->page.is_presenting || seen.least_size * scale >= 0.04 * height,
                  "%s: too small for a hall: %s", where, seen.smallest.text);
}

TEST_EACH(no_label_overlaps_or_is_clipped_on_any_preset, preset_count)
{
    view *state = view_of_preset(preset_name((size_t)row));
    click(state, DO_TAB, TAB_POINT);
    type(state, "t");
    const double sizes[][2] = {{1024, 700}, {1440, 900}, {3840, 2160}};
    for (size_t i = 0; i < MRC_COUNT(sizes); i++) {
        for (state->motion.step = step_count; state->motion.step >= 0; state->motion.step--) {
            expect_clean(state, sizes[i][0], sizes[i][1], "as it opens");
        }
    }
    state->motion.step = 0;
    for (const char *key = "aobc++vvvvhhhhhhhuzzm?e5?"; *key != '\0'; key++) {
        type(state, text_of("%c", *key));
        view_animate(state, 3);
        view_work(state, INFINITY);
        expect_clean(state, 1024, 700, key);
    }
}

static const struct {
    const char *link;
    double width, height;
} pages[] = {{"", 1280, 800},
             {"preset=boosted&present", 1920, 1080},
             {"preset=sphere-inside&present", 1024, 768},
             {"preset=smuon-40&present", 1920, 1080},
             {"", 360, 640},
             {"preset=tau&bare", 660, 480}};

/* A key that is not a letter is written as one that does nothing. */
TEST_EACH(every_mode_is_clean_on_every_kind_of_page, MRC_COUNT(pages))
{
    view *state = view_of_link(pages[row].link);
    const char *const tour = "t!>>>>>>!s>>>>>>!sxdxkhhkuu?>>>~m>~e~w~5~j!!~j<!!~j<<!!~";
    for (const char *key = tour; *key != '\0'; key++) {
        const char *named = strchr("!><~", *key);
        const int keys[] = {KEY_ENTER, key - tour < 9 ? KEY_TAB : KEY_RIGHT, KEY_DOWN, KEY_ESCAPE};
        view_key(state, named != NULL ? keys[strlen("!><~") - strlen(named)] : *key);
        view_animate(state, 3);
        expect_clean(state, pages[row].width, pages[row].height, key);
    }
    view_do(state, DO_FORM, 0);
    expect_clean(state, pages[row].width, pages[row].height, "the selection");
    view_do(state, DO_OVERLAY, OVERLAY_MAIN);
    expect_clean(state, pages[row].width, pages[row].height, "the main menu");
    view_do(state, DO_OVERLAY, OVERLAY_VARIABLES);
    expect_clean(state, pages[row].width, pages[row].height, "the variables");
}

TEST(a_symbol_explains_itself_under_the_pointer)
{
    view *state = view_of_link("preset=by-hand");
    painter *screen = painter_new(600, 400, view_resize(state, 600, 400));
    const mrc_box readout = widget_for(state, DO_JUMP, 'A').box;
    view_move(state, mrc_box_at(readout, 0.5, 0.5));
    painter_paint(screen, state);
    EXPECT_HAS(painter_tooltip(screen), "the parent is lightest");
    view_move(state, (mrc_xy){1, 1});
    EXPECT(painter_paint(screen, state) && painter_tooltip(screen) == NULL);
    painter_free(screen);
    EXPECT_HAS(symbol_in("so " MRC_M_RC "^{2}").meaning, "reconstructed");
    EXPECT_HAS(symbol_in("√*s*").meaning, "collision");
}

TEST(no_label_overlaps_or_is_clipped_on_any_built_in_event)
{
    view *state = view_of_preset("ww");
    type(state, "t");
    for (size_t i = 0; i < state->events->count; i++) {
        view_go_to(state, (stack_place){0, i});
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
        state->events->chunks[0]->events[0].verdict = each;
        view_go_to(state, (stack_place){0, 0});
        EXPECT_HAS(mrc_scene_why_no_disc(&state->scene).text, mrc_verdict_message(each));
        for (state->motion.step = step_count; state->motion.step >= 0; state->motion.step--) {
            expect_clean(state, 1024, 700, mrc_verdict_message(each));
        }
    }
}

static const char *const crowded_views[] = {"panels=all",
                                            "panels=all&preset=smuon-40&pile-up=9&tab=event",
                                            "panels=all&tab=cuts",
                                            "panels=histogram,scatter&present",
                                            "panels=space,scatter&bare",
                                            "step=4&panels=all"};

TEST_EACH(every_widget_stays_within_its_part, MRC_COUNT(crowded_views))
{
    const mrc_xy sizes[] = {{1440, 900}, {1920, 1080}, {1024, 768},
                            {840, 740},  {360, 740},   {740, 360}};
    view *state = view_of_link(crowded_views[row]);
    for (const mrc_xy *size = sizes; size < sizes + MRC_COUNT(sizes); size++) {
        view_resize_dense(state, size->x, size->y, 1);
        layout places;
        layout_of(state, &places);
        EXPECT(places.widget_count > 0);
        for (const widget *each = places.widgets; each < widgets_end(&places); each++) {
            const mrc_box room = places.parts[each->owner];
            ck_assert_msg(each->box.x >= room.x && mrc_box_right(each->box) <= mrc_box_right(room),
                          "'%s' overhangs at %gx%g", each->label.text, size->x, size->y);
        }
    }
}
