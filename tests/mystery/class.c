#include "mystery/program.h"

static void make_class(const char *names)
{
    write_file("names.txt", names);
    const outcome made = shell(MYSTERY "class secret.csv 1 names.txt out");
    ck_assert_msg(made.status == 0, "%s", made.err);
}

/* Seeds 1001 and 42 are 112.74 and 27.98 GeV, and 114.59 and 16.64 GeV. */
static void write_known_secret(void)
{
    write_file("secret.csv", "name,level,seed\n"
                             "Ada,1,0x00000000000003e9\n"
                             "\"Doe, Jo\",1,0x000000000000002a\n"
                             "Kim,1,0x0000000000000001\n"
                             "Ada,2,0x00000000000003e9\n");
}

TEST(a_class_is_handed_out_solved_and_marked)
{
    make_class("\xEF\xBB\xBFName\r\nAda\r\n\r\n\"Doe, Jo\"\r\nZoë ../x\r\n");
    ck_assert_str_eq(shell("LC_ALL=C ls out").out,
                     "Ada-1.csv\nDoe-Jo-1.csv\nZoë-x-1.csv\nanswers-1.csv\n");
    EXPECT_HAS(shell("ls -l secret.csv").out, "-rw-------");
    ck_assert_int_eq(shell("grep -ri 0x out").status, 1);

    // A student finds the masses from the file alone. The label is what `fit` refuses.
    EXPECT_HAS(shell(MYSTERY "fit out/Ada-1.csv").err, "is for you to solve");
    // A known seed takes the place of the random one, so that the test cannot fail by chance.
    write_known_secret();
    shell("rm -r out");
    make_class("Ada\nDoe, Jo\nKim\n");
    const char *fit = shell("tail -n +3 out/Ada-1.csv >in.csv && " MYSTERY "fit in.csv --csv").out;
    const char *answer =
        text_of(",1,%f,%f,,", csv_number(fit, 0, "m_parent"), csv_number(fit, 0, "m_invisible"));
    const char *form =
        replaced(read_file("out/answers-1.csv"), "Ada,1,,,,", text_of("Ada%s", answer));
    write_file("answers.csv", replaced(form, "Jo\",1,,,,", text_of("Jo\"%s", answer)));
    ck_assert_str_eq(shell(MYSTERY "mark secret.csv answers.csv").out,
                     "name,level,mark\nAda,1,right\n\"Doe, Jo\",1,wrong\nKim,1,no answer\n");
}

TEST(the_same_names_get_other_samples_under_another_secret)
{
    make_class("Ada\n");
    ck_assert_int_eq(shell(MYSTERY "class other.csv 1 names.txt other").status, 0);
    ck_assert_int_eq(shell("cmp out/Ada-1.csv other/Ada-1.csv").status, 1);
}

TEST(a_late_student_changes_nothing_for_the_others)
{
    make_class("Ada\n");
    const char *sample = read_file("out/Ada-1.csv"), *secret = read_file("secret.csv");
    write_file("out/answers-1.csv", "answers so far\n");
    make_class("Kim\nAda\n");
    EXPECT(strcmp(read_file("out/Ada-1.csv"), sample) == 0);
    EXPECT_HAS(read_file("secret.csv"), secret);
    EXPECT_HAS(read_file("out/Kim-1.csv"), "level 1, for Kim");
    ck_assert_str_eq(read_file("out/answers-1.csv"), "answers so far\n");

    const outcome mistyped = shell(MYSTERY "class secrte.csv 1 names.txt out");
    EXPECT_HAS(mistyped.err, "was not made from secrte.csv");
    EXPECT(strcmp(read_file("out/Ada-1.csv"), sample) == 0 && !file_exists("secrte.csv"));
}

TEST(a_bad_list_of_names_makes_no_class)
{
    static const char *const cases[][2] = {
        {"Ada\nKim\nada\n", "names.txt:3: 'ada' is there twice"},
        {"Jo Doe\nJo-Doe\n", "names.txt:2: 'Jo-Doe' and 'Jo Doe' would share a file"},
        {"Ada\n=1+1\n", "names.txt:2: a name has at most"},
        {"Answers\n", "names.txt:1: no file can be named"},
        {"\"Ada\",17\n", "names.txt:1: write one name on each line"},
        {"\"Ada\n", "names.txt:1: a quote is not closed"},
        {"name\n\n", "there are no names"},
    };
    for (size_t i = 0; i < MRC_COUNT(cases); i++) {
        write_file("names.txt", cases[i][0]);
        const outcome refused = shell(MYSTERY "class secret.csv 1 names.txt out");
        ck_assert_int_eq(refused.status, 1);
        EXPECT_HAS(refused.err, cases[i][1]);
        EXPECT(!file_exists("secret.csv") && !file_exists("out"));
    }
}

TEST(the_secret_is_not_handed_out_and_replaces_no_other_file)
{
    write_file("names.txt", "Ada\n");
    EXPECT_HAS(shell(MYSTERY "class out/secret.csv 1 names.txt out").err, "keep it elsewhere");
    EXPECT_HAS(shell(MYSTERY "class names.txt 1 names.txt out").err, "no column 'seed'");
    ck_assert_str_eq(shell("ls out; cat names.txt").out, "Ada\n");
}

TEST(answers_may_come_from_any_spreadsheet)
{
    write_known_secret();
    write_file("answers.csv", "\xEF\xBB\xBFTime;Level;Name;m_parent;m_invisible;m_parent_error\r\n"
                              "9:00;1;ADA;112,94 GeV;27,5;0,1\r\n;;;;;\r\n"
                              "9:05;1;Doe, Jo;114,59;18\r\n");
    const char *marks = shell(MYSTERY "mark secret.csv answers.csv --truth").out;
    ck_assert_str_eq(csv_cell(marks, 0, "mark"), "right");
    EXPECT_NEAR(csv_number(marks, 0, "true_m_parent"), 112.74, 0.001);
    EXPECT_NEAR(csv_number(marks, 0, "m_invisible_miss"), -0.48, 0.011);
    EXPECT_NEAR(csv_number(marks, 0, "m_parent_pull"), 2, 0.06);
    EXPECT(isnan(csv_number(marks, 0, "m_invisible_pull")));
    EXPECT_HAS(marks, "\"Doe, Jo\",1,wrong,charginos,114.59,16.64,");
    EXPECT_HAS(shell(MYSTERY "mark secret.csv answers.csv 1.5").out, "\"Doe, Jo\",1,right\n");
}

TEST(a_bad_answer_is_named_by_its_line_and_nobody_is_marked)
{
    write_known_secret();
    static const char *const cases[][2] = {
        {"Eve,1,100,40", ":3: the secret has no 'Eve' at level 1"},
        {"Kim,2,100,40", ":3: the secret has no 'Kim' at level 2"},
        {"Ada,1,100,40", ":3: 'Ada' has an answer already, on line 2"},
        {"Kim,1,heavy,40", ":3: 'heavy' is not a mass"},
        {"Kim,1,100000 MeV,40", ":3: '100000 MeV' is not a mass"},
        {"Kim,1,100,5,40,2", ":3: there are more cells"},
    };
    for (size_t i = 0; i < MRC_COUNT(cases); i++) {
        write_file("answers.csv",
                   text_of("name,level,m_parent,m_invisible\nAda,1,112,28\n%s\n", cases[i][0]));
        const outcome refused = shell(MYSTERY "mark secret.csv answers.csv");
        EXPECT(refused.status == 1 && refused.out[0] == '\0');
        EXPECT_HAS(refused.err, text_of("answers.csv%s", cases[i][1]));
    }
}
