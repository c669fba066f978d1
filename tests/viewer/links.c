/* A link, or a command, brings the view back. */
#include "harness/samples.h"
#include "link.h"
#include "viewer/views.h"

static const char *kept(char *text)
{
    const char *copy = text_of("%s", text);
    free(text);
    return copy;
}

static const char *const situations[][2] = {
    {"", "nn..+tl"},
    {"preset=by-hand&phi=77&r=31", "sy"},
    {"preset=tau&eta-max=2", "dhh"},
    {"preset=boosted&throw=80:5&seed=7", "dda"},
    {"va=30,0,40&vb=60,0,-20,10&sqrt-s=200", "vv"},
    {"preset=smuon-40&cut=m_rc_min%20%3E%2050&against=e_a&log&lumi=20&systematic=0.1", "+++"},
    {"challenge=2&bare", ""},
};

TEST_EACH(a_link_opens_the_view_that_it_was_made_of, MRC_COUNT(situations))
{
    view *state = view_of_link(situations[row][0]);
    type(state, situations[row][1]);
    state->task.tip = 0;
    state->remark = (mrc_phrase){""};
    const char *link = kept(view_link(state));
    const description before = view_description(state);
    const unsigned panels = view_panels(state);
    state = view_of_link(link);
    state->remark = (mrc_phrase){""};
    ck_assert_str_eq(view_description(state).text, before.text);
    ck_assert_uint_eq(view_panels(state), panels);
}

static void expect_same_turning(mrc_camera opened, mrc_camera left)
{
    EXPECT(is_turned(left));
    EXPECT_NEAR(remainder(opened.azimuth - left.azimuth, 2 * M_PI), 0, 1e-3);
    EXPECT_NEAR(opened.elevation, left.elevation, 1e-3);
    EXPECT_NEAR(opened.zoom, left.zoom, 1e-3);
    EXPECT_NEAR(opened.home_azimuth, left.home_azimuth, 0);
}

TEST(a_link_keeps_the_pictures_turned_and_zoomed)
{
    view *state =
        view_of_link("preset=smuon-40&view=side&pile-up=20&panels=collision,space,region");
    view_do(state, DO_IN_PANEL + PART_REGION, 0);
    for (part panel = PART_COLLISION; panel <= PART_SPACE; panel++) {
        const mrc_xy corner = mrc_box_at(picture_of(state, panel), 0.03, 0.5);
        drag(state, corner, (mrc_xy){corner.x + 90, corner.y - 30});
        view_move(state, corner);
        view_scroll(state, 3);
    }
    const mrc_camera left[] = {state->cameras[PART_SPACE], state->cameras[PART_COLLISION]};
    EXPECT(left[0].zoom > 1 && left[1].zoom > 1);
    state = view_of_link(kept(view_link(state)));
    expect_same_turning(state->cameras[PART_SPACE], left[0]);
    expect_same_turning(state->cameras[PART_COLLISION], left[1]);
    EXPECT(state->pile.is_whole);
    click(state, DO_IN_PANEL + PART_COLLISION, 0);
    EXPECT(!is_turned_or_zoomed(state->cameras[PART_COLLISION]) &&
           is_turned(state->cameras[PART_SPACE]));
}

TEST(a_link_holds_the_event_of_a_file_and_a_command_its_name)
{
    view *state = view_of_link("cut=e_a%3E1");
    view_open_file(state, write_file("it's mine.lhe", LHE_SAMPLE));
    type(state, "");
    type(state, "2\n");
    const double m_rc_min = state->scene.steps.masses.m_rc_min;
    const char *link = kept(view_link(state));
    EXPECT_HAS(shell("env -u DISPLAY -u WAYLAND_DISPLAY SDL_VIDEODRIVER=dummy %s",
                     kept(view_command(state)))
                   .out,
               text_of("m_RC^min = %.7g", m_rc_min));
    EXPECT(strstr(link, "mine") == NULL);
    EXPECT_NEAR(view_of_link(link)->scene.steps.masses.m_rc_min, m_rc_min, 1e-9);
}

static const char *const bad_links[][2] = {{"export=a.png", "not a setting"},
                                           {"background=other.lhe", "not a setting"},
                                           {"phi", "needs a value"},
                                           {"truth=1", "takes no value"},
                                           {"phi=%zz", "hexadecimal"},
                                           {"preset=%3Cb%3E", "not '<b>'"},
                                           {"step=9", ": step runs from 1 to 7"},
                                           {"seed=2", ": seed needs throw"},
                                           {"whole-pile", "needs pile-up"},
                                           {"turn=30", "two angles"},
                                           {"turn=0:0:0", "zoom from"},
                                           {"total=1,2,0,0", "more energy"}};

TEST_EACH(a_bad_link_is_named_and_leaves_the_usual_view, MRC_COUNT(bad_links))
{
    static options given;
    mrc_error error;
    EXPECT(!options_from_link(&given, text_of("preset=tau&%s", bad_links[row][0]), &error));
    EXPECT_HAS(error.message, bad_links[row][1]);
    EXPECT_HAS(view_of_options(&given)->events->title, "W pairs");
}

TEST(a_link_to_a_tab_opens_it_on_a_phone_too)
{
    view *state = view_of_link("preset=by-hand&tab=event");
    view_resize_dense(state, 390, 760, 1);
    layout places;
    layout_of(state, &places);
    EXPECT(places.parts[PART_SIDEBAR].width > 0);
}

TEST(the_description_has_the_step_the_help_and_what_a_link_could_not_have)
{
    view *state = view_of_link("preset=by-hand&step=4&r=999");
    EXPECT_HAS(view_description(state).text, "Step 4, Spheres. No invisible");
    EXPECT_HAS(view_description(state).text, "beyond the rim");
    type(state, "?");
    EXPECT_HAS(view_description(state).text, "D: throw a decay");
    EXPECT_HAS(view_description(state).text, "Q: quit");
}
