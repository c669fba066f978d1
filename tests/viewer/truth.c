/* The true masses, and what the window says of the star. */
#include "harness/samples.h"
#include "viewer/views.h"

TEST(the_true_i_of_an_exact_event_is_on_the_rim)
{
    view *state = view_of_preset("tau");
    type(state, "t");
    for (size_t i = 0; i < 50; i++) {
        const mrc_scene *scene = &state->scene;
        EXPECT_NEAR(scene->truth.m_parent[0], 1.77693, 1e-6);
        EXPECT_NEAR(mrc_vec3_length(mrc_vec3_sub(scene->true_i, scene->steps.disc.o)),
                    scene->steps.disc.oa, 1e-6);
        type(state, "n");
    }
}

TEST(the_truth_is_found_through_the_copies_in_a_pythia_record)
{
    view *state = view_of_preset("ww");
    type(state, "t");
    size_t near_m_w = 0;
    for (size_t i = 0; i < state->events->count; i++) {
        view_go_to(state, (stack_place){0, i});
        near_m_w += fabs(state->scene.truth.m_parent[0] - 80.4) < 10 &&
                            state->scene.truth.m_invisible[0] < 0.01
                        ? 1
                        : 0;
    }
    ck_assert_uint_gt(near_m_w, 160);
}

TEST(without_mothers_the_flavour_tells_the_truth)
{
    view *state = view_of_preset("by-hand");
    type(state, "t");
    EXPECT_HAS(state->remark.text, "does not record");
    view_open_file(state, write_file("in", replaced(LHE_SAMPLE, "22 1 1 2", "-14 1 1 2")));
    EXPECT_NEAR(state->scene.truth.m_parent[0], sqrt(600), 1e-5);
}

static mrc_phrase verdict_on(const view *state)
{
    return mrc_true_event_verdict(&state->scene.truth, &state->scene.steps, 2);
}

TEST(the_w_pairs_open_on_an_event_that_bears_the_picture_out)
{
    view *state = view_of_preset("by-hand");
    view_open_preset(state, 0);
    type(state, "t");
    EXPECT_NEAR(state->scene.truth.m_parent[0], 80.4, 1);
    EXPECT_NEAR(state->scene.truth.m_parent[1], 80.4, 1);
    EXPECT_HAS(verdict_on(state).text, "on the disc");
}

TEST(the_note_names_what_took_the_star_off_the_disc)
{
    const char *const events[][2] = {{"5\n", "the parents weigh 92.24 and 85.78"},
                                     {"13\n", "is 25.92~GeV from the invisibles' sum"},
                                     {"22\n", "lacks 26.82~GeV"},
                                     {"44\n++++++++++++++++++++", "the prior is above"}};
    view *state = view_of_preset("ww");
    type(state, "t");
    for (size_t i = 0; i < MRC_COUNT(events); i++) {
        type(state, events[i][0]);
        EXPECT_HAS(verdict_on(state).text, "GeV off: ");
        EXPECT_HAS(verdict_on(state).text, events[i][1]);
    }
}

/* Each parent comes of a heavier particle that also gives a neutrino, which is no part of I. */
static const char cascade[] = LHE_HEAD "<event>\n"
                                       "12 1 1 250 0.0078 0.1\n"
                                       "-11 -1 0 0 0 0 0 0 125 125 0 0 9\n"
                                       "11 -1 0 0 0 0 0 0 -125 125 0 0 9\n"
                                       "1000024 2 1 2 0 0 0 0 0 125 125 0 9\n"
                                       "-1000024 2 1 2 0 0 0 0 0 125 125 0 9\n"
                                       "-1000013 2 3 3 0 0 0 0 -25 100 96.82 0 9\n"
                                       "14 1 3 3 0 0 0 0 25 25 0 0 9\n"
                                       "1000013 2 4 4 0 0 0 0 15 110 108.97 0 9\n"
                                       "-14 1 4 4 0 0 0 0 -15 15 0 0 9\n"
                                       "-13 1 5 5 0 0 0 40 0 40 0 0 9\n"
                                       "1000022 1 5 5 0 0 0 -40 -25 60 37.08 0 9\n"
                                       "13 1 7 7 0 0 30 0 0 30 0 0 9\n"
                                       "1000022 1 7 7 0 0 -30 0 15 80 72.63 0 9\n"
                                       "</event>\n" LHE_TAIL;

TEST(every_named_kind_is_a_parent)
{
    view *state = view_of_link("preset=by-hand&parent=1000013,2000013");
    view_open_file(state, write_file("cascade.lhe", cascade));
    type(state, "");
    const mrc_true_event *truth = &sample_at(state->events, 0)->truth;
    EXPECT_NEAR(truth->m_parent[0], sqrt(110 * 110 - 15 * 15), 1e-4);
    EXPECT_NEAR(truth->m_parent[1], sqrt(100 * 100 - 25 * 25), 1e-4);
    EXPECT_NEAR(truth->m_invisible[0], sqrt(80 * 80 - 30 * 30 - 15 * 15), 1e-4);
    EXPECT_NEAR(truth->m_invisible[1], sqrt(60 * 60 - 40 * 40 - 25 * 25), 1e-4);
}

static const char tops[] = LHE_HEAD "<event>\n"
                                    "12 1 1 250 0.0078 0.1\n"
                                    "-11 -1 0 0 0 0 0 0 125 125 0 0 9\n"
                                    "11 -1 0 0 0 0 0 0 -125 125 0 0 9\n"
                                    "6 2 1 2 0 0 0 0 0 125 125 0 9\n"
                                    "-6 2 1 2 0 0 0 0 0 125 125 0 9\n"
                                    "24 2 3 3 0 0 -45 0 0 80 66.14 0 9\n"
                                    "5 1 3 3 0 0 45 0 0 45 0 0 9\n"
                                    "-24 2 4 4 0 0 0 -45 0 80 66.14 0 9\n"
                                    "-5 1 4 4 0 0 0 45 0 45 0 0 9\n"
                                    "-13 1 5 5 0 0 -62.5 0 0 62.5 0 0 9\n"
                                    "14 1 5 5 0 0 17.5 0 0 17.5 0 0 9\n"
                                    "13 1 7 7 0 0 0 17.5 0 17.5 0 0 9\n"
                                    "-14 1 7 7 0 0 0 -62.5 0 62.5 0 0 9\n"
                                    "</event>\n" LHE_TAIL;

static double true_parent_mass(view *state, const char *contents)
{
    view_open_file(state, write_file("in.lhe", contents));
    type(state, "");
    return sample_at(state->events, 0)->truth.m_parent[0];
}

TEST(the_parent_is_the_last_ancestor_of_all_of_v_and_i)
{
    view *state = view_of_preset("by-hand");
    EXPECT_NEAR(true_parent_mass(state, tops), sqrt(80 * 80 - 45 * 45), 1e-4);
    EXPECT_NEAR(true_parent_mass(state, cascade), 125, 1e-4);
    state->flags.chosen.plain.visible = MRC_VISIBLE_PARENTS;
    state->flags.chosen.plain.parent_pdg = 6;
    EXPECT_NEAR(true_parent_mass(state, tops), 125, 1e-4);
}
