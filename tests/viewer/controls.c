#include "draw/event/curves.h"
#include "draw/event/region.h"
#include "draw/event/space.h"
#include "panels/plot.h"
#include "viewer/views.h"

TEST(dragging_near_a_named_point_gives_its_bound_exactly)
{
    view *state = view_of_preset("by-hand");
    const mrc_masses masses = state->scene.steps.masses;
    const mrc_xy start = on_disc(state, 1, 40);
    drag(state, start, on_disc(state, M_PI + 0.01, 200));
    EXPECT_NEAR(state->scene.point.m_rc, masses.m_rc_min, 1e-9);
    drag(state, start, on_disc(state, 2, 1));
    EXPECT_NEAR(state->scene.point.m_lsp, masses.m_lsp_max, 1e-9);
    drag(state, start, on_disc(state, 0.02, 25));
    EXPECT_NEAR(state->scene.point.m_rc, masses.m_rc_max, 1e-9);
    drag(state, start, on_disc(state, 4, 50));
    EXPECT_NEAR(state->phi, 4, 1e-9);
    EXPECT_NEAR(state->r, 50, 1e-9);
}

TEST(keys_and_buttons_jump_to_the_points)
{
    view *state = view_of_preset("c-outside");
    const mrc_masses masses = state->scene.steps.masses;
    type(state, "A");
    EXPECT_NEAR(state->scene.point.m_rc, masses.m_rc_min, 1e-9);
    click(state, DO_JUMP, 'C');
    EXPECT_NEAR(state->scene.point.m_rc, masses.m_rc_max, 1e-9);
    EXPECT_HAS(state->remark.text, "outside");
    type(state, ",");
    EXPECT_NEAR(state->phi * 180 / M_PI, 355, 1e-9);
}

TEST(i_can_be_dragged_in_the_other_panels_too)
{
    view *state = view_of_preset("by-hand");
    const mrc_scene *scene = &state->scene;
    const mrc_axes masses = mrc_region_axes_in(picture_of(state, PART_REGION), scene, NULL);
    drag(state, mrc_axes_to_page(&masses, 10, 80), mrc_axes_to_page(&masses, 40, 100));
    EXPECT_NEAR(scene->point.m_lsp, 40, 1e-9);
    EXPECT_NEAR(scene->point.m_rc, 100, 1e-9);

    const mrc_curve_axes curves = mrc_curve_axes_in(picture_of(state, PART_CURVES), scene);
    drag(state, mrc_axes_to_page(&curves.r, 5, 50), mrc_axes_to_page(&curves.r, 30, 50));
    EXPECT_NEAR(state->r, 30, 1e-9);

    const mrc_projection seen = mrc_space_projection(picture_of(state, PART_SPACE), scene,
                                                     state->cameras[PART_SPACE], MRC_STAGE_WHOLE);
    drag(state, mrc_project(&seen, scene->point.i),
         mrc_project(&seen, mrc_scene_point(scene, 5, 60).i));
    EXPECT_NEAR(state->phi, 5, 1e-9);
    EXPECT_NEAR(state->r, 60, 1e-9);
}

TEST(dragging_orbits_and_the_wheel_zooms)
{
    view *state = view_of_preset("by-hand");
    const mrc_camera before = state->cameras[PART_SPACE];
    const mrc_box picture = picture_of(state, PART_SPACE);
    drag(state, mrc_box_at(picture, 0.05, 0.05), mrc_box_at(picture, 0.5, 0.9));
    view_scroll(state, 3);
    EXPECT(state->cameras[PART_SPACE].azimuth < before.azimuth &&
           state->cameras[PART_SPACE].zoom > 1);
    EXPECT_NEAR(state->cameras[PART_SPACE].elevation, M_PI_2, 0);
    click(state, DO_VIEWPOINT, -1);
    EXPECT(state->cameras[PART_SPACE].azimuth == before.azimuth &&
           state->cameras[PART_SPACE].zoom == 1);
}

TEST(the_prior_shrinks_the_disc_and_takes_i_along)
{
    view *state = view_of_preset("by-hand");
    type(state, "a");
    const widget prior = widget_for(state, DO_SLIDE, SLIDER_PRIOR);
    const mrc_box track = slider_track(&prior);
    drag(state, mrc_box_at(track, 0, 0), mrc_box_at(track, 0.502, 0));
    EXPECT_NEAR(state->prior, 40, 0);
    EXPECT_NEAR(state->r, sqrt(6336 - 40 * 40), 1e-9);
    drag(state, mrc_box_at(track, 0, 0), mrc_box_at(track, 2, 0));
    EXPECT(state->scene.point.status == MRC_OK && state->r == 0);
}

TEST(next_and_previous_skip_what_is_not_selected_but_a_number_does_not)
{
    view *state = view_of_preset("ww");
    size_t rejected = 1;
    while (sample_at(state->events, rejected)->verdict == MRC_SELECTED) {
        rejected++;
    }
    type(state, text_of("%zu\n", rejected + 1));
    EXPECT_HAS(mrc_scene_why_no_disc(&state->scene).text, "leptons");
    type(state, "pn");
    ck_assert_uint_eq(state->at.index, rejected + 1);
    type(state, "999\n");
    EXPECT_HAS(state->remark.text, "no event 999");
    view_key(state, KEY_HOME);
    type(state, "p");
    ck_assert_uint_eq(state->at.index, 0);
}

TEST(clicks_on_a_bin_go_through_its_events)
{
    view *state = view_of_preset("ww");
    type(state, "h");
    const mrc_axes axes = plot_in(picture_of(state, PART_HISTOGRAM), state, PART_HISTOGRAM).axes;
    const mrc_xy at = mrc_axes_to_page(&axes, 111, 1);
    const size_t bins = state->counts.bin_count;
    for (int i = 0; i < 3; i++) {
        const size_t before = state->at.index;
        drag(state, at, at);
        ck_assert_uint_ne(state->at.index, before);
        ck_assert_uint_eq(counts_bin(&state->counts, 0, bins, state->scene.steps.masses.m_rc_max),
                          counts_bin(&state->counts, 0, bins, 111));
    }
}

TEST(arrows_go_through_the_steps_and_escape_goes_back_one_level)
{
    view *state = view_of_preset("ww");
    type(state, "s");
    for (int i = 0; i < 9; i++) {
        view_key(state, KEY_RIGHT);
    }
    EXPECT(state->motion.step == step_count && state->at.index == 0);
    click(state, DO_ENLARGE, PART_DISC);
    type(state, "?");
    view_key(state, KEY_ESCAPE);
    EXPECT(state->overlay.kind == OVERLAY_NONE && state->panels.enlarged == PART_DISC);
    view_key(state, KEY_ESCAPE);
    EXPECT(state->panels.enlarged == PART_NONE && state->motion.step == step_count);
    view_key(state, KEY_ESCAPE);
    EXPECT(state->motion.step == 0);
}

TEST(a_held_key_toggles_once)
{
    const int toggles[] = {'s', 'z', 'l', 't', 'u', 'f',     '?',        'm',
                           'e', 'g', 'v', 'h', ' ', 'r',     'S',        'w',
                           'y', 'j', 'x', 'k', 'd', KEY_TAB, KEY_ESCAPE, KEY_ENTER};
    static view pressed;
    for (size_t i = 0; i < MRC_COUNT(toggles); i++) {
        view *state = view_of_preset("by-hand");
        type(state, toggles[i] > 'z' ? "szm" : "");
        view_key(state, toggles[i]);
        memcpy(&pressed, state, sizeof pressed);
        view_key_repeated(state, toggles[i]);
        ck_assert_mem_eq(&pressed, state, offsetof(view, scene));
    }
}

TEST(a_held_arrow_goes_on_but_closes_no_message)
{
    view *state = view_of_preset("tau");
    type(state, "1\na");
    for (int i = 0; i < 3; i++) {
        view_key_repeated(state, '.');
        view_key_repeated(state, KEY_RIGHT);
    }
    EXPECT_NEAR(state->phi * 180 / M_PI, 195, 1e-9);
    ck_assert_uint_eq(state->at.index, 3);
    type(state, "e");
    view_key_repeated(state, KEY_DOWN);
    view_key_repeated(state, KEY_DOWN);
    type(state, "\n");
    ck_assert_str_eq(state->wants.export_extension, "svg");
    view_open_file(state, "absent");
    view_key_repeated(state, KEY_RIGHT);
    EXPECT(state->overlay.kind == OVERLAY_MESSAGE && state->at.index == 3);
}

TEST(a_drag_ends_when_a_key_takes_its_panel_away)
{
    view *state = view_of_preset("by-hand");
    view_press(state, on_disc(state, 4, 50));
    type(state, "s");
    view_move(state, (mrc_xy){300, 300});
    EXPECT_NEAR(state->phi, 4, 1e-9);
    EXPECT_NEAR(state->r, 50, 1e-9);
}

TEST(a_sweep_comes_back_to_its_start_and_then_all_is_at_rest)
{
    view *state = view_of_preset("by-hand");
    const mrc_vec3 start = state->scene.point.i;
    for (const char *key = " r"; *key != '\0'; key++) {
        view_key(state, *key);
        EXPECT(view_animate(state, seconds_per_sweep / 4));
        EXPECT(mrc_vec3_length(mrc_vec3_sub(state->scene.point.i, start)) > 1);
        view_animate(state, 3 * seconds_per_sweep / 4);
        EXPECT_NEAR(mrc_vec3_length(mrc_vec3_sub(state->scene.point.i, start)), 0, 1e-9);
    }
    type(state, "r");
    EXPECT(!view_animate(state, 1) && !view_work(state, 0));
}

static const struct {
    const char *preset;
    double m_parent, m_invisible, parent_within, invisible_within;
} truths[] = {{"smuon-40", 115, 40, 1.5, 3},
              {"smuon-80", 115, 80, 1, 1},
              {"smuon-110", 115, 110, 1, 1},
              {"tau", 1.777, 0, 0.05, 0.2},
              {"ww", 80.4, 0, 3, 10}};

TEST_EACH(the_pile_grows_and_closes_in_on_the_true_masses, MRC_COUNT(truths))
{
    view *state = view_of_preset(truths[row].preset);
    type(state, "u");
    while (view_animate(state, 1)) {
        view_work(state, INFINITY);
    }
    view_work(state, INFINITY);
    EXPECT(state->pile.map.event_count > 0.99 * (double)state->events->selected_count);
    const mrc_pile_summit summit = mrc_pile_up_summit(&state->pile.map);
    EXPECT_NEAR(summit.m_parent, truths[row].m_parent, truths[row].parent_within);
    EXPECT_NEAR(summit.m_invisible, truths[row].m_invisible, truths[row].invisible_within);
}

TEST(the_first_minute_has_three_panels_and_a_tip_that_follows_the_user)
{
    view *state = view_of_link("");
    ck_assert_uint_eq(view_panels(state),
                      PANEL(PART_COLLISION) | PANEL(PART_DISC) | PANEL(PART_REGION));
    EXPECT_HAS(view_description(state).text, "Drag the green point");
    drag(state, on_disc(state, 1, 10), on_disc(state, 2, 20));
    EXPECT_HAS(view_description(state).text, "orange ring");
    click(state, DO_END_TIPS, 0);
    EXPECT(strstr(view_description(state).text, "orange ring") == NULL);
    click(state, DO_OVERLAY, OVERLAY_PANELS);
    click(state, DO_PANEL, PART_CURVES);
    EXPECT(view_shows(state, PART_CURVES));
    EXPECT(view_of_link("event=3")->task.tip == 0);
}

TEST(a_key_for_a_missing_panel_first_brings_it_up)
{
    view *state = view_of_link("");
    type(state, "h");
    EXPECT(view_shows(state, PART_HISTOGRAM) && state->counts.shown[0].which == VARIABLE_M_RC_MIN);
    type(state, "h");
    EXPECT(state->counts.shown[0].which == VARIABLE_M_RC_MAX);
}

TEST(a_lecture_hides_the_bounds_until_the_presenter_goes_on)
{
    view *state = view_of_link("preset=ww&event=44&present");
    for (int i = 0; i < 2; i++) {
        const size_t event = state->at.index;
        EXPECT_HAS(view_description(state).text, "m_RC^min = ?");
        view_key(state, KEY_PAGE_DOWN);
        EXPECT(state->at.index == event && !view_hides_answers(state));
        view_key(state, KEY_PAGE_DOWN);
        EXPECT(state->at.index > event && view_hides_answers(state));
    }
    view_key(state, KEY_ESCAPE);
    EXPECT(!state->page.is_compact && !view_hides_answers(state) && state->page.size.y == 800);
}

TEST(one_step_moves_into_the_next_and_comes_to_rest)
{
    view *state = view_of_link("preset=boosted&step=1");
    EXPECT(fabs(state->scene.steps.disc.pc - state->scene.steps.disc.oc) > 10);
    view_key(state, KEY_RIGHT);
    EXPECT_NEAR(view_stage(state), MRC_STAGE_LAB, 0);
    EXPECT(view_animate(state, 1) && view_stage(state) > MRC_STAGE_LAB &&
           view_stage(state) < MRC_STAGE_BOOST);
    const double under_way = view_stage(state);
    view_key(state, KEY_LEFT);
    EXPECT_NEAR(view_stage(state), under_way, 1e-12);
    EXPECT(!view_animate(state, 2) && view_stage(state) == MRC_STAGE_LAB);
}
