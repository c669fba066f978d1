#include "harness/decays.h"
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/event.h>

/* Events whose muons and neutrino add up to `total`, less what radiation takes unrecorded, under
 * an <init> of 120 GeV on 120 GeV. */
static const char *write_events(mrc_vec4 total, bool radiates, bool has_neutrino)
{
    uint64_t seed = 5;
    FILE *file = fopen(write_file("events", ""), "w");
    ck_assert_ptr_nonnull(file);
    fputs("<LesHouchesEvents>\n<init>\n11 -11 120 120 0 0 0 0 3 1\n2 0 1 1\n</init>\n", file);
    for (int i = 0; i < 200; i++) {
        const double loss = radiates ? 40 * pow(random_between(&seed, 0, 1), 9) : 0;
        const double a = random_between(&seed, 10, 40), b = random_between(&seed, 10, 40);
        fprintf(file, "<event>\n%d 1 1 0 0 0\n", has_neutrino ? 3 : 2);
        fprintf(file, "13 1 0 0 0 0 %.9f 0 0 %.9f 0 0 9\n", a, a);
        fprintf(file, "-13 1 0 0 0 0 0 %.9f 0 %.9f 0 0 9\n", b, b);
        if (has_neutrino) {
            fprintf(file, "14 1 0 0 0 0 %.9f %.9f %.9f %.9f 0 0 9\n", total.px - a, total.py - b,
                    total.pz + (i % 2 == 0 ? loss : -loss), total.e - a - b - loss);
        }
        fputs("</event>\n", file);
    }
    fputs(LHE_TAIL, file);
    ck_assert_int_eq(fclose(file), 0);
    return "events";
}

TEST(a_crossing_that_only_the_final_state_shows_draws_a_warning_with_the_flag)
{
    const mrc_vec4 total = mrc_beams_crossing(120, 120, 0.030);
    mrc_selection selection = mrc_selection_default();
    for (int radiates = 0; radiates < 2; radiates++) {
        selection.crossing_angle = 0;
        const char *path = write_events(total, radiates, true);
        EXPECT_HAS(read_path(path, selection).warnings, "--crossing-angle 30");
        selection.crossing_angle = 0.030;
        const reading right = read_path(path, selection);
        ck_assert_str_eq(right.warnings, "");
        const mrc_event event = right.first.event;
        EXPECT_NEAR(event.missing.px + event.visible_a.px, 240 * sin(0.015), 1e-9);
    }
}

TEST(other_energies_draw_a_warning_with_the_flag)
{
    mrc_selection selection = mrc_selection_default();
    EXPECT_HAS(read_path(write_events(mrc_beams_symmetric(250), false, true), selection).warnings,
               "fit --sqrt-s 250");
    EXPECT_HAS(read_path(write_events(mrc_beams_symmetric(230), true, true), selection).warnings,
               "fit --sqrt-s 230");
    const char *path = write_events(mrc_beams_crossing(140, 100, 0), false, true);
    EXPECT_HAS(read_path(path, selection).warnings, "fit --beams 140:100");
    selection.beam_energy[0] = 140;
    selection.beam_energy[1] = 100;
    ck_assert_str_eq(read_path(path, selection).warnings, "");
}

TEST(radiation_and_unrecorded_invisibles_draw_no_warning)
{
    const mrc_vec4 total = mrc_beams_symmetric(240);
    const mrc_selection selection = mrc_selection_default();
    ck_assert_str_eq(read_path(write_events(total, true, true), selection).warnings, "");
    ck_assert_str_eq(read_path(write_events(total, false, false), selection).warnings, "");
}

TEST(a_recoil_that_is_all_the_rest_draws_a_warning)
{
    const char *text = replaced(CSV_SAMPLE, "10,0,-6,8", "180,-30,-40,0");
    EXPECT_HAS(read_text(text, mrc_selection_default()).warnings, "--columns r=");
}
