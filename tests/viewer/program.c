/* mrc-view without a display. */
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#define HEADLESS "env -u DISPLAY -u WAYLAND_DISPLAY SDL_VIDEODRIVER=dummy mrc-view "

TEST(an_export_is_a_file_of_its_kind_and_size)
{
    write_file("in.lhe", LHE_SAMPLE);
    ck_assert_int_eq(
        shell(HEADLESS "in.lhe --event 2 --phi 30 --r 20 --step 6 --export a.pdf").status, 0);
    EXPECT_HAS(read_file("a.pdf"), "%PDF");
    ck_assert_int_eq(shell(HEADLESS "in.lhe --panel disc --size 500x400 --export a.svg").status, 0);
    EXPECT_HAS(read_file("a.svg"), "viewBox=\"0 0 500 400\"");
    ck_assert_uint_eq(count_in(read_file("a.svg"), "<image"), 0);
}

TEST(frames_are_numbered_and_start_at_the_point_given)
{
    shell(HEADLESS "--preset by-hand --panel disc --phi 0 --frames 4 --export f.png;" HEADLESS
                   "--preset by-hand --panel disc --phi 90 --export quarter.png");
    ck_assert_int_eq(shell("cmp f-0002.png quarter.png").status, 0);
    ck_assert_int_eq(shell("cmp f-0004.png quarter.png").status, 1);
    EXPECT(!file_exists("f-0005.png"));
}

TEST(with_no_display_it_prints_the_masses_and_overwrites_nothing)
{
    write_file("mrc-event-1.png", "mine");
    const outcome run = shell(HEADLESS "--preset by-hand");
    ck_assert_int_eq(run.status, 0);
    EXPECT_HAS(run.out, "m_RC^min = 55.59899");
    EXPECT_HAS(read_file("mrc-event-1-2.png"), "PNG");
    ck_assert_str_eq(read_file("mrc-event-1.png"), "mine");
}

static const struct {
    const char *arguments;
    int status;
    const char *says;
} mistakes[] = {
    {"in.png --event 3 --export out.png", 1, "no event 3"},
    {"cut.lhe --export out.png", 1, "cut.lhe:15"},
    {"absent --export out.png", 1, "absent"},
    {"in.png --export in.png", 2, "replace the input"},
    {"in.png --export out.jpg", 2, ".svg"},
    {"in.png --step 8", 2, "1 to 7"},
    {"in.png --panel all", 2, "curves"},
    {"in.png --panels disc,nothing", 2, "commas"},
    {"--throw 130:0 --export out.png", 1, "lighter than 120"},
    {"--va 1,2 --export out.png", 2, "E,px,py,pz"},
    {"in.png --background absent --export out.png", 1, "absent"},
    {"in.png --background cut.lhe --export out.png", 1, "cut.lhe:15"},
    {"--preset by-hand --lumi 5 --export out.png", 1, "--cross-section"},
    {"in.lhe --cross-section 1 --background in.png:1 --export in.png", 2, "replace the input"},
    {"in.png --preset ww", 2, "one file or one preset"},
};

TEST_EACH(a_mistake_is_named_and_nothing_is_written, MRC_COUNT(mistakes))
{
    write_file("in.png", LHE_SAMPLE);
    write_file("in.lhe", LHE_SAMPLE);
    write_file("cut.lhe", LHE_HEAD LHE_EVENT "<event>\n");
    const outcome run = shell(HEADLESS "%s", mistakes[row].arguments);
    ck_assert_int_eq(run.status, mistakes[row].status);
    EXPECT_HAS(run.err, mistakes[row].says);
    EXPECT(!file_exists("out.png"));
}

static const struct {
    const char *viewed, *read;
} flagged[] = {
    {"in.csv --beams 130:120 --crossing-angle 30", NULL},
    {"in.lhe --crossing-angle 30", NULL},
    {"--preset by-hand --beams 130:110 --crossing-angle 30",
     "hand.csv --beams 130:110 --crossing-angle 30"},
    {"--preset ww --event 1 --crossing-angle 14", "builtin:ww --crossing-angle 14"},
};

TEST_EACH(the_flags_give_the_masses_that_mrc_masses_does, MRC_COUNT(flagged))
{
    write_file("in.csv", CSV_SAMPLE);
    write_file("in.lhe", LHE_SAMPLE);
    write_file("hand.csv", CSV_HEAD "30,30,0,0,40,0,40,0,0,0,0,0,240,1\n");
    const outcome table =
        shell("mrc masses %s | awk -F, 'NR == 2 { printf \"%%.7g\", $4 }'",
              flagged[row].read != NULL ? flagged[row].read : flagged[row].viewed);
    EXPECT_HAS(shell(HEADLESS "%s", flagged[row].viewed).out,
               text_of("m_RC^min = %s GeV", table.out));
}

TEST(a_preset_keeps_the_choices_that_no_flag_replaces_and_names_idle_flags)
{
    outcome run = shell(HEADLESS "--preset tau --eta-max 5 --weight up --columns a=mu");
    EXPECT_HAS(run.out, "m_RC^min = ");
    EXPECT_HAS(run.err, "--weight does not apply to the preset tau");
    EXPECT_HAS(run.err, "--columns does not apply");
    ck_assert_uint_eq(count_in(run.err, "warning"), 2);
    run = shell(HEADLESS "--preset by-hand --parent 15 --missing truth");
    EXPECT_HAS(run.out, "m_RC^min = 55.59899");
    EXPECT_HAS(run.err, "--parent does not apply");
    EXPECT_HAS(run.err, "--missing truth does not apply");
}

TEST(the_opening_event_has_a_disc_under_the_prior)
{
    EXPECT_HAS(shell(HEADLESS "--preset ww --m-invisible 65").out, "m_RC^min = ");
}

static outcome check_layers(const char *folder)
{
    return shell("sh '" SOURCE_FOLDER "/tests/viewer/layers.sh' '%s' '" BUILD_FOLDER
                 "/viewer/libmrc-viewer.a'",
                 folder);
}

TEST(the_viewers_files_form_layers_without_a_circle)
{
    const outcome run = check_layers(SOURCE_FOLDER "/viewer");
    ck_assert_msg(run.status == 0, "%.900s%.2000s", run.out, run.err);
}

TEST_EACH(a_circle_or_a_use_of_an_upper_layer_is_noticed, 2)
{
    shell("mkdir state");
    // state/sums calls state/view.
    write_file("state/view.c",
               row == 0 ? "#include \"state/sums.h\"\n" : "#include \"paint/new.h\"\n");
    const outcome run = check_layers(".");
    EXPECT(run.status != 0);
    EXPECT_HAS(row == 0 ? run.err : run.out, "state/view");
}

TEST(a_mistake_in_a_cut_is_warned_of_once)
{
    write_file("in.lhe", LHE_SAMPLE);
    static const char *const samples[] = {"--preset ww", "--preset by-hand", "in.lhe",
                                          "--preset smuon-0 --background builtin:ww:100"};
    for (size_t i = 0; i < MRC_COUNT(samples); i++) {
        const outcome run =
            shell(HEADLESS "%s --cut 'delta_phi < 170' --panel disc --export a.svg", samples[i]);
        ck_assert_msg(run.status == 0 && count_in(run.err, "170 deg") == 1, "%s: %s", samples[i],
                      run.err);
    }
}
