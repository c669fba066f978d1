/* Backgrounds and cuts, held to mrc search. */
#include "export.h"
#include "harness/samples.h"
#include "panels/plot.h"
#include "viewer/views.h"

static void drag_edge(view *state, part panel, int edge, double value)
{
    const plot seen = plot_in(picture_of(state, panel), state, panel);
    drag(state, plot_handle(&seen, edge), mrc_axes_to_page(&seen.axes, value, value));
}

static view *view_of_search(void)
{
    ck_assert_int_eq(
        shell("mrc simulate smuon -n 1500 --m-invisible 40 -o signal.lhe &&"
              "mrc simulate ww -n 3000 --final mu-mu -o ww.lhe && mrc simulate zh -n 500 -o zh.lhe")
            .status,
        0);
    view *state = view_of_link("visible=muons");
    view_open_file(state, "signal.lhe");
    EXPECT(view_add_background(state, "ww.lhe", 0) && view_add_background(state, "zh.lhe", 20));
    type(state, "");
    view_key(state, KEY_ESCAPE);
    return state;
}

static void expect_as_mrc_search(view *state, const char *flags)
{
    shell("rm -f mrc-cuts.txt");
    view_do(state, DO_EXPORT, EXPORT_CUTS);
    export_on_request(state);
    const outcome run =
        shell("mrc search signal.lhe --background ww.lhe --background zh.lhe:20 --regions "
              "mrc-cuts.txt %s | tail -n 1 | cut -d, -f2- | tr , ' '",
              flags);
    const yield signal = state->counts.sums.passing[0];
    const yield background = counts_background(&state->counts);
    const double ours[] = {signal.weight,
                           sqrt(signal.weight_squared),
                           (double)signal.events,
                           background.weight,
                           sqrt(background.weight_squared),
                           NAN,
                           counts_significance(&state->counts, state->events)};
    EXPECT(signal.events > 0 && background.events > 0);
    char *rest = (char *)run.out;
    for (size_t i = 0; i < MRC_COUNT(ours); i++) {
        const double theirs = strtod(rest, &rest);
        ck_assert_msg(isnan(ours[i]) || fabs(ours[i] - theirs) <= 1e-6 * ours[i],
                      "column %zu: %g, but %s%s", i, ours[i], run.out, run.err);
    }
}

TEST(dragged_and_typed_cuts_give_the_numbers_of_mrc_search)
{
    view *state = view_of_search();
    drag_edge(state, PART_HISTOGRAM, 0, 70.1);
    EXPECT(cuts_have(&state->events->cuts, "m_rc_min > 70"));
    expect_as_mrc_search(state, "");

    view_set_prior(state, 20);
    view_do(state, DO_PANEL, PART_SCATTER);
    view_do(state, DO_AGAINST, VARIABLE_M_LSP_MAX);
    type(state, "h");
    drag_edge(state, PART_SCATTER, 0, 100);
    drag_edge(state, PART_SCATTER, 3, 80);
    EXPECT(cuts_have(&state->events->cuts, "m_rc_max(20) > 100") &&
           cuts_have(&state->events->cuts, "m_lsp_max(20) < 80"));
    fill_in(state, FIELD_NEW_CUT, "not 85 < m_recoil < 95 and m_rc_min(0:10) > 5");
    fill_in(state, FIELD_NEW_CUT, "pt_jet <= 10");
    view_key(state, KEY_ESCAPE);
    fill_in(state, FIELD_LUMINOSITY, "300");
    fill_in(state, FIELD_SYSTEMATIC, "10");
    expect_as_mrc_search(state, "--lumi 300");
}

TEST(next_and_previous_go_through_what_passes_in_every_layer)
{
    view *state = view_of_search();
    fill_in(state, FIELD_NEW_CUT, "84 < m_rc_min < 88");
    view_key(state, KEY_HOME);
    size_t visited = 0;
    for (; *state->remark.text == '\0'; view_key(state, 'n')) {
        EXPECT(state->scene.steps.masses.m_rc_min > 84 && state->scene.steps.masses.m_rc_min < 88);
        visited++;
    }
    ck_assert_uint_eq(visited, state->counts.sums.passing[0].events +
                                   counts_background(&state->counts).events);
    EXPECT(state->at.layer > 0);
    click(state, DO_REMOVE_LAYER, 1);
    EXPECT(state->at.layer == 0 && state->events->background_count == 1);
}

TEST(an_edge_that_is_dragged_out_of_the_picture_is_gone)
{
    view *state = view_of_preset("smuon-0");
    drag_edge(state, PART_HISTOGRAM, 0, 60);
    drag_edge(state, PART_HISTOGRAM, 1, 90);
    EXPECT(cuts_have(&state->events->cuts, "60 < m_rc_min < 90"));
    drag_edge(state, PART_HISTOGRAM, 0, -20);
    EXPECT(cuts_have(&state->events->cuts, "m_rc_min < 90"));
    drag_edge(state, PART_HISTOGRAM, 1, 200);
    EXPECT(cuts_in_use(&state->events->cuts) == 0);
    ck_assert_uint_eq(state->counts.sums.passing[0].events, state->events->selected_count);
}

TEST(a_bad_cut_is_explained_and_a_column_is_cut_by_reading_again)
{
    view *state = view_of_link("tab=cuts");
    view_open_file(state,
                   write_file("in.csv", "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s,run\n"
                                        "30,30,0,0,40,0,40,0,240,7\n60,60,0,0,40,0,40,0,240,8\n"));
    type(state, "k");
    const char *const bad[][2] = {{"m_rc_min >", "cut"}, {"lap > 7", "lap"}};
    for (size_t i = 0; i < MRC_COUNT(bad); i++) {
        fill_in(state, FIELD_NEW_CUT, bad[i][0]);
        EXPECT_HAS(state->typing.error.message, bad[i][1]);
        view_key(state, KEY_ESCAPE);
        EXPECT(cuts_in_use(&state->events->cuts) == 0);
    }
    fill_in(state, FIELD_NEW_CUT, "run > 7");
    EXPECT(state->counts.sums.passing[0].events == 1 && state->at.index == 1);
    click(state, DO_REMOVE_CUT, 0);
    EXPECT(state->counts.sums.passing[0].events == 2 && state->samples.file_count == 1);
}

TEST(a_column_goes_before_a_younger_variable_of_its_name)
{
    view *state = view_of_link("tab=cuts");
    view_open_file(state,
                   write_file("in.csv", "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s,m_pair\n"
                                        "30,30,0,0,40,0,40,0,240,7\n60,60,0,0,40,0,40,0,240,8\n"));
    type(state, "k");
    fill_in(state, FIELD_NEW_CUT, "m_pair < 7.5");
    EXPECT(state->counts.sums.passing[0].events == 1 && state->at.index == 0);
    fill_in(state, FIELD_NEW_CUT, "e_a_pp > 40");
    EXPECT(state->counts.sums.passing[0].events == 0);
}

TEST(no_yield_is_given_for_layers_that_cannot_be_weighed)
{
    view *state = view_of_preset("smuon-0");
    view_add_background(state,
                        write_file("other.csv", CSV_HEAD "30,30,0,0,40,0,40,0,0,0,0,0,240,1\n"), 0);
    type(state, "k");
    mrc_error error;
    EXPECT(!view_can_weigh(state, &error));
    EXPECT_HAS(error.message, "other.csv: the file has no cross section");
    EXPECT_HAS(view_description(state).text, "b = –");
    fill_in(state, FIELD_CROSS_SECTION + 1, "2");
    EXPECT_NEAR(counts_background(&state->counts).weight, 2 * 5000, 1e-9);
    view_add_background(state, write_file("cut.lhe", LHE_HEAD LHE_EVENT "<event>\n"), 0);
    type(state, "");
    EXPECT(state->overlay.kind == OVERLAY_MESSAGE && state->events->background_count == 1);
}

TEST(the_same_events_in_two_layers_give_no_yield)
{
    ck_assert_int_eq(shell("mrc simulate pair -n 50 -o one && cp one copy").status, 0);
    view *state = view_of_preset("smuon-0");
    EXPECT(view_add_background(state, "one", 0) && view_add_background(state, "copy", 0));
    type(state, "");
    mrc_error error;
    EXPECT(!view_can_weigh(state, &error));
    EXPECT_HAS(error.message, "copy: it has the same events as one");
}

/* The paper's Table I has 5,900 events of background there. */
TEST(one_drag_in_the_search_finds_srl_01)
{
    view *state = view_of_link("preset=smuon-search");
    EXPECT(state->sidebar.tab == TAB_CUTS && view_shows(state, PART_HISTOGRAM));
    const double before = counts_significance(&state->counts, state->events);
    drag_edge(state, PART_HISTOGRAM, 0, 85);
    EXPECT(counts_significance(&state->counts, state->events) > 5 * before);
    EXPECT_NEAR(counts_background(&state->counts).weight, 5900, 1000);
    EXPECT_HAS(view_description(state).text, "found the paper's region SRL-01");
    drag_edge(state, PART_HISTOGRAM, 0, 105);
    EXPECT_HAS(view_description(state).text, "would miss");
    EXPECT(state->scene.steps.masses.m_rc_min > 105);
    click(state, DO_REMOVE_CUT, 0);
    EXPECT_HAS(view_description(state).text, "cuts are your own");
}

TEST(a_key_ends_the_drag_of_an_edge)
{
    for (const char *key = "h+nt"; *key != '\0'; key++) {
        view *state = view_of_preset("ww");
        const plot seen = plot_in(picture_of(state, PART_HISTOGRAM), state, PART_HISTOGRAM);
        view_press(state, plot_handle(&seen, 0));
        view_move(state, mrc_axes_to_page(&seen.axes, 40, 1));
        view_key(state, *key);
        view_move(state, mrc_axes_to_page(&seen.axes, 70, 1));
        EXPECT(cuts_in_use(&state->events->cuts) == 1 &&
               cuts_have(&state->events->cuts, "m_rc_min > 40"));
    }
}

TEST(a_typed_cut_with_a_mistake_is_taken_with_a_warning)
{
    view *state = view_of_link("preset=ww&tab=cuts");
    fill_in(state, FIELD_NEW_CUT, "m_vv > 100");
    EXPECT(state->overlay.kind == OVERLAY_NONE);
    fill_in(state, FIELD_NEW_CUT, "m_vv < 80");
    EXPECT(state->overlay.kind == OVERLAY_MESSAGE && cuts_have(&state->events->cuts, "m_vv < 80"));
    EXPECT_HAS(state->overlay.message.message, "m_vv");
    view_key(state, KEY_ESCAPE);
    fill_in(state, FIELD_CUT + 1, "");
    EXPECT(state->overlay.kind == OVERLAY_NONE);
}
