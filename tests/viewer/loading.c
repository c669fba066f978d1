#include "state/loading.h"
#include "harness/samples.h"
#include "state/samples.h"
#include "viewer/views.h"

TEST(a_dropped_file_shows_its_first_event_before_the_rest_is_read)
{
    view *state = view_of_preset("ww");
    EXPECT(view_open_file(state, write_file("two.lhe", LHE_SAMPLE)));
    EXPECT(state->events->count == 1 && state->scene.point.status == MRC_OK);
    view_work(state, INFINITY);
    EXPECT(state->events->count == 2 && state->tally.counted == 2 &&
           state->overlay == OVERLAY_NONE);
    ck_assert_str_eq(state->events->title, "two.lhe");
}

TEST(a_bad_file_shows_its_message_and_leaves_the_sample)
{
    const char *const files[][2] = {{"Dear reader", "bad:1: "},
                                    {LHE_HEAD LHE_EVENT "<event>\n", "bad:15: "}};
    view *state = view_of_preset("ww");
    type(state, "7\n");
    for (size_t i = 0; i < MRC_COUNT(files); i++) {
        view_open_file(state, write_file("bad", files[i][0]));
        view_work(state, INFINITY);
        EXPECT(state->overlay == OVERLAY_MESSAGE);
        EXPECT_HAS(state->message.message, files[i][1]);
        EXPECT(state->events->count == 200 && state->index == 6 && state->tally.counted == 200);
    }
}

TEST(a_file_with_nothing_selected_says_why)
{
    view *state = view_of_preset("by-hand");
    view_open_file(state, write_file("ww.lhe", replaced(LHE_SAMPLE, "13 1 1", "24 1 1")));
    view_work(state, INFINITY);
    EXPECT(state->overlay == OVERLAY_WARNINGS);
    EXPECT_HAS(message_text(state), "undecayed W bosons");
    EXPECT_HAS(message_text(state), "No event was selected");
}

TEST(every_warning_is_shown_and_can_be_read_again)
{
    view *state = view_of_preset("by-hand");
    const char *odd = replaced(replaced(LHE_SAMPLE, "22 1 1", "24 1 1"), "14 1 1", "9900012 1 1");
    view_open_file(state, write_file("odd.lhe", odd));
    view_work(state, INFINITY);
    for (int i = 0; i < 2; i++) {
        EXPECT(state->overlay == OVERLAY_WARNINGS);
        EXPECT_HAS(message_text(state), "undecayed W bosons");
        EXPECT_HAS(message_text(state), "9900012");
        view_key(state, KEY_ESCAPE);
        EXPECT(state->overlay == OVERLAY_NONE);
        click(state, DO_OVERLAY, OVERLAY_WARNINGS);
    }
}

TEST(a_file_opens_on_its_first_event_with_a_disc_worth_seeing)
{
    static const char none[] = "130,130,0,0,40,0,40,0,0,0,0,0,240,1\n";
    static const char speck[] = "119,119,0,0,119,-119,0.1,0,0,0,0,0,240,1\n";
    view *state = view_of_preset("by-hand");
    view_open_file(state, write_file("a", text_of(CSV_HEAD "%s%s" CSV_EVENT, none, speck)));
    view_work(state, INFINITY);
    ck_assert_uint_eq(state->index, 2);
    view_open_file(state, write_file("b", text_of(CSV_HEAD "%s%s%s", none, speck, none)));
    view_work(state, INFINITY);
    ck_assert_uint_eq(state->index, 1);
}

TEST(the_opening_disc_is_no_speck_under_the_prior)
{
    view *state = view_of_preset("by-hand");
    mrc_error error;
    sample *events = preset_open(3, preset_selection(3), &error);
    EXPECT_HAS(events->title, "LSP of 80");
    events->bookmark.prior = 80;
    view_show(state, events, 0, &error);
    view_work(state, INFINITY);
    EXPECT(state->prior == 80 && state->scene.steps.disc.oa > 20);
}

static void choose(view *state, action what, int argument)
{
    type(state, "m");
    click(state, what, argument);
}

TEST(a_file_stays_in_the_menu_as_it_was_left)
{
    view *state = view_of_preset("by-hand");
    view_open_file(state, write_file("mine.lhe", LHE_SAMPLE));
    type(state, "");
    type(state, "n+");
    const double prior = state->prior;
    // As with standard input, there is nothing to read again.
    shell("rm mine.lhe");
    choose(state, DO_PRESET, 0);
    EXPECT(state->events->count == 200 && state->prior == 0);
    choose(state, DO_FILE, 0);
    ck_assert_str_eq(state->events->title, "mine.lhe");
    EXPECT(state->index == 1 && prior > 0 && state->prior == prior && state->tally.counted == 2);
}

TEST(a_file_that_was_left_half_read_goes_on)
{
    view *state = view_of_preset("by-hand");
    view_open_file(state, write_file("mine.lhe", LHE_SAMPLE));
    view_open_preset(state, 0);
    choose(state, DO_FILE, 0);
    EXPECT(state->events->count == 2 && state->earlier_events == NULL);
}

TEST(the_menu_holds_each_good_file_once_and_the_latest_ones)
{
    view *state = view_of_preset("by-hand");
    write_file("cut", LHE_HEAD LHE_EVENT "<event>\n");
    write_file("good", LHE_SAMPLE);
    const char *const names[] = {"good", "cut", "./good", "absent"};
    for (size_t i = 0; i < MRC_COUNT(names); i++) {
        view_open_file(state, names[i]);
        view_work(state, INFINITY);
        EXPECT(state->file_count == 1 && state->files[0] == state->events);
    }
    for (int i = 0; i <= most_files; i++) {
        view_open_file(state, write_file(text_of("%d", i), LHE_SAMPLE));
    }
    ck_assert_uint_eq(state->file_count, most_files);
    ck_assert_str_eq(state->files[0]->title, "1");
}

TEST(a_preset_from_the_menu_says_that_the_flags_are_not_for_it)
{
    view *state = view_of_preset("by-hand");
    state->has_selection_flags = true;
    state->flagged_preset = 0;
    state->preset_selection = mrc_selection_default();
    state->preset_selection.visible = MRC_VISIBLE_MUONS;
    choose(state, DO_PRESET, 1);
    EXPECT_HAS(state->remark.text, "do not apply");
    choose(state, DO_PRESET, 0);
    EXPECT(*state->remark.text == '\0' && state->events->selected_count < 100);
    EXPECT(state->scene.point.status == MRC_OK);
}
