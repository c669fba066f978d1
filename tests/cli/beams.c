#include "harness/files.h"
#include "harness/test.h"

#include <stdlib.h>

/* Field `index`, from 0, of the text that starts here. */
static double field_of(const char *text, size_t index)
{
    char *end = NULL;
    double value = strtod(text, &end);
    for (; index > 0; index--) {
        value = strtod(end, &end);
    }
    return value;
}

static const char *next_line(const char *text)
{
    return strchr(text, '\n') + 1;
}

static mrc_vec4 momentum_in(const char *line)
{
    return (mrc_vec4){field_of(line, 9), field_of(line, 6), field_of(line, 7), field_of(line, 8)};
}

TEST(a_simulation_under_an_angle_keeps_sqrt_s_or_else_the_beam_energies)
{
    const char *const flags[] = {"--crossing-angle 30", "--sqrt-s 240 --crossing-angle 30",
                                 "--crossing-angle 30 --sqrt-s 240",
                                 "--beams 120:120 --crossing-angle 30"};
    for (size_t i = 0; i < MRC_COUNT(flags); i++) {
        const char *file = shell("mrc simulate pair -n 1 %s", flags[i]).out;
        const char *first = next_line(next_line(strstr(file, "<event>")));
        const mrc_vec4 sum = mrc_vec4_add(momentum_in(first), momentum_in(next_line(first)));
        // DD4hep's boost has βγ = tan(15 mrad).
        const double energy = i < 3 ? 240 * hypot(1, tan(0.015)) : 240;
        EXPECT_NEAR4(sum, ((mrc_vec4){energy, energy * sin(0.015), 0, 0}), 1e-9);
    }
}

TEST(an_angle_that_no_collider_has_is_refused)
{
    EXPECT_HAS(shell("mrc masses builtin:ww --crossing-angle 1500").err, "at most 1000");
    EXPECT_HAS(shell("mrc simulate pair --crossing-angle -1500").err, "at most 1000");
}

TEST(a_table_under_a_wrong_angle_draws_advice_that_works)
{
    const char *make = "mrc simulate mumu --isr --resolution 0.01 -n 200 --crossing-angle";
    const char *read = "mrc masses t.csv --columns miss= --sqrt-s 240";
    ck_assert_int_eq(shell("%s 0 | mrc masses - --momenta -o t.csv", make).status, 0);
    EXPECT_HAS(shell("%s --crossing-angle 30", read).err, "give --crossing-angle 0");
    ck_assert_ptr_null(strstr(shell("%s --crossing-angle 0", read).err, "crossed"));

    ck_assert_int_eq(shell("%s 30 | mrc masses - --momenta -o t.csv", make).status, 0);
    EXPECT_HAS(shell("%s", read).err, "crossed at 30 +- 1 mrad");
    EXPECT_HAS(shell("%s --crossing-angle -30", read).err, "crossed at 30 +- 1 mrad");
    const outcome right = shell("%s --crossing-angle 30 --cut 'px_a > 0'", read);
    EXPECT(right.status == 0 && strstr(right.err, "crossed") == NULL);
}

static const struct {
    const char *simulation, *nominal, *note;
} files[] = {
    {"pair --isr-angles --fsr", "--sqrt-s 240", NULL},
    {"tautau --tau-decay e,pi --beams 7:4", "--beams 7:4", NULL},
    {"tautau", "--sqrt-s 240", "massless"},
    {"pair --beam-spread 0.0017 --isr", "--sqrt-s 240", "room for the spread"},
    {"pair --beam-spread 0.01 --beams 150:110", "--beams 150:110", "room for the spread"},
    {"pair --crossing-angle -30", "--sqrt-s 240 --crossing-angle -30", "cannot take"},
    {"mumu --beams 7:4 --crossing-angle 83 --beam-spread 0.001", "--beams 7:4 --crossing-angle 83",
     "cannot take"},
    {"pair --resolution 0.002", "--sqrt-s 240", "cannot take"},
};

/* What ProcessContainer::constructProcess() of Pythia 8 needs: just two lines without a mother, of
 * status −1, and with no more energy than <init> gives the beams. */
TEST_EACH(a_file_suits_a_shower_or_says_why_not_and_keeps_its_nominal_beams, MRC_COUNT(files))
{
    const outcome run = shell("mrc simulate %s -n 200 -o in.lhe", files[row].simulation);
    const char *file = read_file("in.lhe");
    const char *init = next_line(strstr(file, "<init>"));
    for (const char *event = strstr(file, "<event>"); event != NULL;
         event = strstr(event + 1, "<event>")) {
        const char *line = next_line(next_line(event));
        for (size_t i = 0; line[0] != '<'; i++, line = next_line(line)) {
            EXPECT(i < 2 ? field_of(line, 1) == -1 && field_of(line, 9) <= field_of(init, 2 + i)
                         : field_of(line, 1) > 0 && field_of(line, 2) > 0);
        }
    }
    ck_assert_uint_eq(count_in(run.err, "note:"), files[row].note != NULL ? 1 : 0);
    if (files[row].note != NULL) {
        EXPECT_HAS(run.err, files[row].note);
        EXPECT_HAS(file, files[row].note);
    }

    const outcome own = shell("mrc masses in.lhe --momenta");
    EXPECT(own.status == 0 && strstr(own.err, "warning") == NULL);
    ck_assert_str_eq(own.out, shell("mrc masses in.lhe --momenta %s", files[row].nominal).out);
}
