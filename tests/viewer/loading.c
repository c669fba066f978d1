#include "harness/samples.h"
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
    EXPECT_HAS(state->message.message, "undecayed W bosons");
}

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
        view_go_to(state, i);
        near_m_w +=
            fabs(state->scene.truth.m_parent[0] - 80.4) < 10 && state->scene.truth.m_invisible[0] < 0.01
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
