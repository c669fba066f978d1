#include "harness/files.h"
#include "harness/test.h"

/* The second event has no disc, since V_a has more than half of the energy. */
static const char events[] = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s,run\n"
                             "30,30,0,0,40,0,40,0,250,7\n"
                             "130,130,0,0,40,0,40,0,250,8\n"
                             "5,5,0,0,40,0,40,0,250,9\n";

TEST(an_added_column_is_exact_and_empty_where_it_is_unknown)
{
    write_file("in.csv", events);
    const char *table = shell("mrc masses in.csv --cut 'e_a > 10' --add 'third = e_a / 7' --add "
                              "run=run --add 'low=m_rc_min' --add 'is_light=m_rc_min <= 1e3'")
                            .out;
    EXPECT_NEAR(csv_number(table, 0, "third"), 30.0 / 7, 0);
    ck_assert_str_eq(csv_cell(table, 0, "low"), csv_cell(table, 0, "m_rc_min"));
    ck_assert_str_eq(csv_cell(table, 0, "is_light"), "1");
    EXPECT_NEAR(csv_number(table, 1, "third"), 130.0 / 7, 0);
    EXPECT_HAS(table, ",8,,\n3,1,not-selected,,,,,,,,,,,\n");
}

TEST(a_table_with_added_columns_reads_back)
{
    const char *flags = "--momenta --m-invisible 20 --add 'x=m_rc_min' --add m_pair=m_pair --add "
                        "'E, \"sum\"; in GeV=e_a+e_b' --add sqrt_s=sqrt_s --add pt_miss=pt_miss";
    const outcome first = shell("mrc masses builtin:ww %s", flags);
    EXPECT_HAS(first.out, ",b_pdg,x,m_pair,\"E, \"\"sum\"\"; in GeV\",sqrt_s,pt_miss\n");
    write_file("first.csv", first.out);
    ck_assert(strcmp(shell("mrc masses first.csv %s", flags).out, first.out) == 0);
}

TEST(a_row_may_have_many_added_columns)
{
    write_file("in.csv", events);
    const char *table = shell("mrc masses in.csv $(seq 200 | sed 's|.*|--add c&=&/7|')").out;
    EXPECT_NEAR(csv_number(table, 2, "c200"), 200.0 / 7, 0);
}

TEST(an_added_column_of_jets_has_them_looked_for)
{
    const char *added = shell("mrc masses builtin:ww --add j=pt_jet").out;
    const char *cut = shell("mrc masses builtin:ww --add j=pt_jet --cut 'pt_jet >= 0'").out;
    EXPECT(strcmp(added, cut) == 0);
}

static const struct {
    const char *flags, *message;
    int status;
} refusals[] = {
    {"--add e_a", "NAME=EXPRESSION", 2},
    {"--add 'e_a>=5'", "NAME=EXPRESSION", 2},
    {"--add x=", "character 1", 2},
    {"--add Weight=1", "already", 2},
    {"--add x=1 --add x=2", "already", 2},
    {"--add @x=1", "does not start with", 2},
    {"--momenta --add a_e=1", "already", 2},
    {"--momenta --add 'A E (MeV)=1'", "a part of the event", 2},
    {"--momenta --add b_charge=1", "a part of the event", 2},
    {"--add x=m_piar", "did you mean m_pair?", 1},
};

TEST_EACH(a_bad_added_column_is_refused_before_any_row, MRC_COUNT(refusals))
{
    const outcome refused = shell("mrc masses builtin:ww %s", refusals[row].flags);
    EXPECT_HAS(refused.err, refusals[row].message);
    ck_assert_int_eq(refused.status, refusals[row].status);
    ck_assert_str_eq(refused.out, "");
}
