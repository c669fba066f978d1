/* The user's own events, and the challenges. */
#include "draw/event/lab_view.h"
#include "export.h"
#include "state/challenges.h"
#include "viewer/views.h"

static mrc_xy tip_of(const view *state, mrc_vec4 p)
{
    const mrc_lab_view seen = mrc_lab_view_in(picture_of(state, PART_COLLISION), &state->scene,
                                              state->cameras[PART_COLLISION]);
    return mrc_lab_view_tip(&seen, p);
}

TEST(a_dragged_visible_follows_the_pointer_and_one_undo_takes_the_whole_drag_back)
{
    view *state = view_of_link("preset=boosted");
    const mrc_event before = state->scene.event;
    const mrc_xy from = tip_of(state, before.visible_a);
    view_press(state, from);
    view_move(state, from);
    EXPECT(!view_draft(state)->is_own);
    for (int i = 1; i <= 3; i++) {
        const mrc_xy to = {from.x - 15 * i, from.y + 10 * i};
        view_move(state, to);
        EXPECT_NEAR(mrc_xy_distance(tip_of(state, state->scene.event.visible_a), to), 0, 0.5);
    }
    view_release(state);
    const mrc_event after = state->scene.event;
    EXPECT_NEAR(mrc_vec4_mass_squared(after.visible_a), 0, 1e-9);
    EXPECT_NEAR(after.visible_a.e + after.missing.e, before.visible_a.e + before.missing.e, 1e-9);
    EXPECT_NEAR(state->scene.steps.masses.m_rc_min, mrc_masses_from_event(after, 0).m_rc_min, 1e-9);
    view_key(state, KEY_UNDO);
    EXPECT(!view_draft(state)->is_own && state->scene.event.visible_a.px == before.visible_a.px);
    view_key(state, KEY_REDO);
    EXPECT_NEAR(state->scene.event.visible_a.px, after.visible_a.px, 0);
}

TEST(the_invisible_can_be_dragged_in_the_collision)
{
    view *state = view_of_link("preset=boosted");
    drag(state, tip_of(state, state->scene.point.lab.invisible_a),
         tip_of(state, mrc_scene_point(&state->scene, 4, 45).lab.invisible_a));
    EXPECT_NEAR(state->phi, 4, 1e-9);
    EXPECT_NEAR(state->r, 45, 1e-9);
}

TEST(typed_momenta_give_the_event_and_in_the_end_the_reason_for_no_disc)
{
    view *state = view_of_link("preset=c-inside&tab=event");
    fill_in(state, FIELD_OBJECT, "30");
    EXPECT_NEAR(state->scene.steps.masses.m_rc_min, 55.59899, 1e-5);
    fill_in(state, FIELD_SQRT_S, "3,5");
    EXPECT_HAS(state->typing.error.message, "a number");
    view_key(state, KEY_ESCAPE);
    EXPECT_NEAR(state->scene.event.missing.e, 170, 1e-9);
    fill_in(state, FIELD_SQRT_S, "100");
    EXPECT_HAS(view_description(state).text, "No disc");
    EXPECT_HAS(mrc_scene_numbers_against_disc(&state->scene).text,
               "50.00~GeV of momentum with 30.00");
}

TEST(passing_through_the_fields_rounds_nothing)
{
    view *state = view_of_link("tab=event");
    click(state, DO_FIELD, FIELD_OBJECT);
    for (int i = 0; i < 20; i++) {
        view_key(state, KEY_TAB);
    }
    EXPECT(state->typing.focus == FIELD_OBJECT + 5 && !view_draft(state)->is_own);
}

TEST(a_thrown_decay_has_its_truth_on_the_disc_and_inside_the_bounds)
{
    view *state = view_of_link("tab=event");
    fill_in(state, FIELD_M_PARENT, "95");
    fill_in(state, FIELD_M_INVISIBLE, "25");
    for (int i = 0; i < 50; i++) {
        const double earlier = state->scene.event.visible_a.px;
        type(state, "d");
        const mrc_masses *masses = &state->scene.steps.masses;
        EXPECT(masses->m_rc_min <= 95 && masses->m_rc_max >= 95 && masses->m_lsp_max >= 25);
        EXPECT_NEAR(mrc_true_distance(&state->scene.truth, &state->scene.steps), 0, 1e-4);
        EXPECT(state->scene.event.visible_a.px != earlier);
    }
    fill_in(state, FIELD_M_PARENT, "121");
    type(state, "d");
    EXPECT_HAS(state->remark.text, "must be lighter");
}

TEST(a_saved_event_gives_mrc_masses_the_same_bounds_and_outlives_a_change_of_event)
{
    view *state = view_of_link("preset=tau&photon=0.5,0,0.3,0.4&throw=1.777:0");
    const double m_rc_min = state->scene.steps.masses.m_rc_min;
    click(state, DO_EXPORT, EXPORT_EVENT);
    export_on_request(state);
    const outcome run = shell("mrc masses mrc-own-event.csv | awk -F, 'NR == 2 { print $4 }'");
    EXPECT_NEAR(strtod(run.out, NULL), m_rc_min, 1e-9);
    type(state, "n");
    EXPECT(!view_draft(state)->is_own);
    view_key(state, KEY_UNDO);
    EXPECT_NEAR(state->scene.steps.masses.m_rc_min, m_rc_min, 0);
}

TEST(the_lightest_parent_has_to_be_found)
{
    view *state = view_of_link("challenge=1");
    for (int round = 0; round < 5; round++) {
        type(state, "a\n");
        EXPECT(!state->task.is_solved && view_hides_answers(state));
        EXPECT_HAS(banner_text(state), "Not yet");
        drag(state, on_disc(state, 1, 10), on_disc(state, 2.4, 200));
        EXPECT(!state->task.is_solved);
        drag(state, on_disc(state, 1, 10), on_disc(state, 3.2, 200));
        EXPECT(state->task.is_solved && !view_hides_answers(state));
        click(state, DO_CHALLENGE, CHALLENGE_LIGHTEST);
    }
    view_key(state, KEY_ESCAPE);
    EXPECT(state->task.challenge == CHALLENGE_NONE && !view_draft(state)->is_own);
}

TEST(some_events_could_be_w_pairs_and_some_could_not)
{
    view *state = view_of_link("challenge=2");
    int yeses = 0;
    for (int round = 0; round < 12; round++) {
        const mrc_masses masses = state->scene.steps.masses;
        const bool could_be = masses.m_rc_min < 80.4 && masses.m_ring_max > 80.4;
        yeses += could_be ? 1 : 0;
        click(state, DO_ANSWER, could_be ? ANSWER_NO : ANSWER_YES);
        EXPECT(!state->task.is_solved && view_hides_answers(state));
        click(state, DO_ANSWER, could_be ? ANSWER_YES : ANSWER_NO);
        EXPECT(state->task.is_solved && (!could_be || fabs(state->scene.point.m_rc - 80.4) < 1e-6));
        click(state, DO_CHALLENGE, CHALLENGE_W_PAIR);
    }
    EXPECT(yeses >= 3 && yeses <= 9);
}

TEST(equal_masses_are_refuted_only_by_an_event_that_other_masses_could_explain)
{
    view *state = view_of_link("challenge=3");
    type(state, "\n");
    EXPECT_HAS(banner_text(state), "Not yet");
    fill_in(state, FIELD_OBJECT + 5, "130");
    type(state, "\n");
    EXPECT_HAS(banner_text(state), "Too far");
    view_key(state, KEY_UNDO);
    drag(state, tip_of(state, state->scene.event.visible_b), tip_of(state, (mrc_vec4){0, 0, 0, 0}));
    EXPECT(state->task.is_solved && state->scene.steps.disc.status == MRC_SPHERES_DO_NOT_MEET);
}
