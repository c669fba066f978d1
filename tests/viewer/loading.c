#include "harness/samples.h"
#include "state/words.h"
#include "viewer/views.h"

TEST(a_dropped_file_shows_its_first_event_before_the_rest_is_read)
{
    view *state = view_of_preset("ww");
    EXPECT(view_open_file(state, write_file("two.lhe", LHE_SAMPLE)));
    EXPECT(state->events->count == 1 && state->scene.point.status == MRC_OK);
    view_work(state, INFINITY);
    EXPECT(state->events->count == 2 && state->counts.counted == 2 &&
           state->overlay.kind == OVERLAY_NONE);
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
        EXPECT(state->overlay.kind == OVERLAY_MESSAGE);
        EXPECT_HAS(state->overlay.message.message, files[i][1]);
        EXPECT(state->events->count == 200 && state->at.index == 6 && state->counts.counted == 200);
    }
}

TEST(a_file_with_nothing_selected_says_why)
{
    view *state = view_of_preset("by-hand");
    view_open_file(state, write_file("ww.lhe", replaced(LHE_SAMPLE, "13 1 1", "24 1 1")));
    view_work(state, INFINITY);
    EXPECT(state->overlay.kind == OVERLAY_WARNINGS);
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
        EXPECT(state->overlay.kind == OVERLAY_WARNINGS);
        EXPECT_HAS(message_text(state), "undecayed W bosons");
        EXPECT_HAS(message_text(state), "9900012");
        view_key(state, KEY_ESCAPE);
        EXPECT(state->overlay.kind == OVERLAY_NONE);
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
    ck_assert_uint_eq(state->at.index, 2);
    view_open_file(state, write_file("b", text_of(CSV_HEAD "%s%s%s", none, speck, none)));
    view_work(state, INFINITY);
    ck_assert_uint_eq(state->at.index, 1);
}

TEST(the_opening_disc_is_no_speck_under_the_prior)
{
    const view *state = view_of_link("preset=smuon-80&m-invisible=80");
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
    EXPECT(state->at.index == 1 && prior > 0 && state->prior == prior &&
           state->counts.counted == 2);
}

TEST(a_file_that_was_left_half_read_goes_on)
{
    view *state = view_of_preset("by-hand");
    view_open_file(state, write_file("mine.lhe", LHE_SAMPLE));
    view_open_preset(state, 0);
    choose(state, DO_FILE, 0);
    EXPECT(state->events->count == 2 && state->samples.earlier == NULL);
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
        EXPECT(state->samples.file_count == 1 && state->samples.files[0] == state->events);
    }
    for (int i = 0; i <= most_files; i++) {
        view_open_file(state, write_file(text_of("%d", i), LHE_SAMPLE));
    }
    ck_assert_uint_eq(state->samples.file_count, most_files);
    ck_assert_str_eq(state->samples.files[0]->title, "1");
}

TEST(a_preset_from_the_menu_says_that_the_flags_are_not_for_it)
{
    view *state = view_of_link("preset=ww&visible=muons");
    choose(state, DO_PRESET, 1);
    EXPECT_HAS(state->remark.text, "do not apply");
    choose(state, DO_PRESET, 0);
    EXPECT(*state->remark.text == '\0' && state->events->selected_count < 100);
    EXPECT(state->scene.point.status == MRC_OK);
}

TEST(a_file_is_found_and_opened_from_inside_the_window)
{
    shell("mkdir runs");
    write_file("runs/first.lhe", LHE_SAMPLE);
    write_file("runs/zweite-größe.csv", CSV_SAMPLE);
    view *state = view_of_preset("by-hand");
    type(state, "iabsent\n");
    EXPECT(state->overlay.kind == OVERLAY_FILES && state->overlay.listing.count == 0);
    EXPECT_HAS(state->typing.error.message, "no file");
    view_key(state, KEY_ESCAPE);
    type(state, "iru\ngröß\n");
    ck_assert_str_eq(state->events->title, "zweite-größe.csv");
    type(state, "i");
    ck_assert_str_eq(state->overlay.listing.names[1], "first.lhe");
    click(state, DO_NAME, 1);
    ck_assert_str_eq(state->events->title, "first.lhe");
    EXPECT(!view_is_typing(state));
}

TEST(a_tau_file_needs_no_restart)
{
    shell("mrc simulate tautau -n 200 --tau-decay pi -o taus.lhe");
    view *state = view_of_preset("by-hand");
    view_open_file(state, "taus.lhe");
    type(state, "");
    EXPECT(state->overlay.kind == OVERLAY_WARNINGS && state->events->selected_count == 0);
    click(state, DO_FORM, 0);
    click(state, DO_VISIBLE, MRC_VISIBLE_PARENTS);
    click(state, DO_APPLY_FORM, 0);
    EXPECT(state->events->selected_count > 150 && state->samples.file_count == 1);
    EXPECT(state->scene.steps.masses.m_rc_min < 1.777 &&
           state->scene.steps.masses.m_rc_max > 1.777);
}

TEST(a_refused_file_is_tried_again_with_what_it_lacked)
{
    view *state = view_of_preset("ww");
    EXPECT(!view_open_file(
        state,
        write_file("bare.csv", "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n30,30,0,0,40,0,40,0\n")));
    click(state, DO_FORM, 1);
    fill_in(state, FIELD_SETTING + SETTING_SQRT_S, "-3");
    EXPECT_HAS(state->typing.error.message, "above 0");
    view_key(state, KEY_ESCAPE);
    fill_in(state, FIELD_SETTING + SETTING_SQRT_S, "240");
    type(state, "\n");
    EXPECT_NEAR(state->scene.steps.masses.m_rc_min, 55.59899, 1e-5);
}
