#include "harness/decays.h"
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

static const struct {
    const char *old, *replacement;
} harmless[] = {
    {"<event>", "<event npLO=\" -1 \" id='a>b'>"},
    {"<event>\n", "<event>"},
    {"</event>", "# aMCatNLO 2 5 3\n</event>"},
    {"</event>", "<rwgt>\n<wgt id='1'> 7 </wgt>\n</rwgt>\n</event>"},
    {"</event>", "<weights>\n1 2 3 4 5 6 7 8 9 10 11 12 13\n</weights>\n</event>"},
    {"</event>", "<weight name=\"sqme_prc\">3.5</weight>\n</event>"},
    {"<init>", "<header>\nEach <event> follows.\n<event>\n</header>\n<init>"},
    {"<init>", "<!--\n<event>\n-->\n<init>"},
    {"<init>", "<header><![CDATA[\n</header>\n<event>\n]]></header>\n<init>"},
    {"<LesHouchesEvents", "<?xml version=\"1.0\"?>\n<LesHouchesEvents"},
    {"</LesHouchesEvents>", "</LesHouchesEvents>\nWrote each <event> in 3 s"},
    {"</event>\n<event>", "</event>\n" LHE_TAIL LHE_HEAD "<event>"},
    {" 30 0 0 30 0", " .3D+02 0. -0.0E-000 3.0d1 -1e-6"},
    {" -1 0 0", " -9 0 0"},
};

TEST_EACH(lhe_as_generators_write_it, MRC_COUNT(harmless))
{
    expect_sample(
        write_file("events", replaced(LHE_SAMPLE, harmless[row].old, harmless[row].replacement)));
}

TEST(lhe_beams_may_be_unequal_and_weights_negative)
{
    const char *text = replaced(replaced(LHE_SAMPLE, "11 125 125", "11 150 100"), "0.5", "-0.5");
    const reading result = read_text(text, mrc_selection_default());
    EXPECT_NEAR4(result.first.event.missing, ((mrc_vec4){170, -30, -34, 42}), 0);
    EXPECT_NEAR(result.first.weight, -0.5, 0);
}

TEST(lhe_without_init_needs_the_collision_energy)
{
    expect_refusal(LHE_EVENT, 0, 1, "sqrt_s");
    mrc_selection selection = mrc_selection_default();
    selection.sqrt_s = 250;
    EXPECT_NEAR(read_text(LHE_EVENT, selection).first.event.missing.e, 170, 0);
}

TEST(broken_lhe_is_refused_at_its_line)
{
    expect_refusal(LHE_HEAD LHE_TAIL, 0, 6, "no events");
    expect_refusal(LHE_HEAD LHE_EVENT, 1, 14, "cut off");
    expect_refusal(replaced(LHE_SAMPLE, "6 1 0.5", "7 1 0.5"), 0, 14, "announces 7");
    expect_refusal(replaced(LHE_SAMPLE, "6 1 0.5", "5 1 0.5"), 0, 13, "announces 5");
    expect_refusal(replaced(LHE_SAMPLE, "0 40 0 40", "0 40 40"), 0, 10, "spin");
    expect_refusal(replaced(LHE_SAMPLE, "-11 11 125", "2212 2212 125"), 0, 6, "lepton collider");
}

/* Each form has its own way through the scanners. */
TEST(momenta_are_correctly_rounded_in_every_form)
{
    enum { count = 20000 };
    static double wanted[count];
    uint64_t seed = 42;
    FILE *file = fopen(write_file("events", ""), "w");
    ck_assert_ptr_nonnull(file);
    fputs(LHE_HEAD, file);
    for (int i = 0; i < count; i++) {
        const double size = pow(10, random_between(&seed, i % 2 == 0 ? -3 : -40, 5));
        const double value = size * random_between(&seed, -1, 1);
        const int digits = (int)(random_bits(&seed) % 21);
        const char *forms[] = {text_of("%.*g", digits, value), text_of("%+.*E", digits, value),
                               text_of("%.*f", digits, value)};
        const char *text = forms[i % 3];
        wanted[i] = strtod(text, NULL);
        fprintf(file, "<event>\n3 1 %s\n23 2 0 0 0 0 %s %s 0 1 0 0 9\n", text, text, text);
        fprintf(file, "13 1 1 1 0 0 %s%s 1e5 0 2e5 0 0 9\n", i % 7 == 0 ? "\t" : "", text);
        fputs("-13 1 1 1 0 0 0 40 0 40 0 0 9\n</event>\n", file);
    }
    fputs(LHE_TAIL, file);
    ck_assert_int_eq(fclose(file), 0);

    mrc_reader *reader = mrc_reader_open("events", mrc_selection_default(), NULL);
    for (int i = 0; i < count; i++) {
        mrc_entry entry;
        EXPECT(mrc_reader_next(reader, &entry, NULL) == MRC_READ_EVENT);
        EXPECT_NEAR(entry.weight, wanted[i], 0);
        EXPECT_NEAR(entry.event.visible_a.px, wanted[i], 0);
    }
    mrc_reader_close(reader);
}

static const char *const no_numbers[] = {"1.2.3", "-",   ".",     "1e",  "1e+1x",
                                         "12x",   "nan", "1e999", "--1", "*****"};

TEST_EACH(a_bad_number_costs_its_event_only_if_it_is_used, MRC_COUNT(no_numbers))
{
    const char *odd = no_numbers[row];
    expect_odd_event(replaced(LHE_SAMPLE, "0 40 0 40", text_of("0 %s 0 40", odd)),
                     MRC_UNREADABLE_PARTICLE, text_of("events:10: py is '%s'", odd));
    expect_odd_event(replaced(LHE_SAMPLE, "6 1 0.5", text_of("6 1 %s", odd)), MRC_UNREADABLE_WEIGHT,
                     "weight");
    const char *unused = replaced(LHE_SAMPLE, " 120 120 ", text_of(" %s 120 ", odd));
    const reading result =
        read_text(replaced(unused, " -13 165 ", text_of(" %s 165 ", odd)), mrc_selection_default());
    ck_assert_uint_eq(result.count, 2);
    EXPECT_NEAR4(result.last.event.missing, ((mrc_vec4){170, -30, -34, -8}), 0);
}

TEST(an_empty_lhe_event_is_counted)
{
    const char *const events[] = {"<event/>\n", "<event>\n</event>\n",
                                  "<event>\n0 1 3 0 0 0\n</event>\n"};
    const double weights[] = {0, 0, 3};
    for (size_t i = 0; i < MRC_COUNT(events); i++) {
        expect_odd_event(text_of(LHE_HEAD "%s" LHE_EVENT LHE_TAIL, events[i]), MRC_EMPTY_EVENT,
                         "no final particle");
        EXPECT_NEAR(read_path("events", mrc_selection_default()).first.weight, weights[i], 0);
    }
}

TEST(lhe_weights_go_by_name)
{
    const char *text =
        replaced(LHE_SAMPLE, "</event>",
                 "<rwgt>\n<wgt id='up'> 7 </wgt>\n<wgt id=\"2\">8</wgt></rwgt>\n</event>");
    mrc_selection selection = mrc_selection_default();
    selection.weight_name = "up";
    EXPECT_NEAR(read_text(text, selection).last.weight, 7, 0);
    selection.weight_name = "2";
    EXPECT_NEAR(read_text(text, selection).last.weight, 8, 0);
    selection.weight_name = "down";
    EXPECT_HAS(read_text(text, selection).error.message, "up, 2");
}

TEST(a_misspelt_closing_tag_is_shown)
{
    const char *const tags[] = {"</LesHouchesEvent>", "</leshouchesevents>",
                                "<\\LesHouchesEvents>"};
    for (size_t i = 0; i < MRC_COUNT(tags); i++) {
        const char *file = replaced(LHE_SAMPLE, "</LesHouchesEvents>", tags[i]);
        const reading result = read_text(text_of("%s%s", file, file), mrc_selection_default());
        EXPECT(!result.failed && result.count == 4);
        EXPECT_HAS(result.warnings, text_of("events:24: %s is taken", tags[i]));
    }
    expect_refusal(replaced(LHE_SAMPLE, "</event>", "</Event>"), 0, 14, "</Event> should be");
}
