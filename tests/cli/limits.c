/* Endless input, and outputs that fail. */
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

/* The address sanitizer reserves terabytes, so under it only the time is capped. */
#ifdef __SANITIZE_ADDRESS__
#define CAPS "ulimit -t 60; "
#else
#define CAPS "ulimit -t 20; ulimit -v 150000 2>/dev/null; "
#endif

static const struct {
    const char *start, *repeated, *says;
} endless[] = {
    {"", "yes x | tr -d '\\n'", "4 MiB"},
    {"", "yes ''", "empty"},
    {"<LesHouchesEvents>\n<header>\n", "yes \"$(printf %0999d 0)\"", "128 MiB"},
    {"<LesHouchesEvents>\n<!--\n", "yes \"$(printf %0999d 0)\"", "128 MiB"},
    {LHE_HEAD "<event>\n2000000000 1 1\n", "yes '22 1 0 0 0 0 1 0 0 1 0 0 9'", "50000"},
    {LHE_HEAD "<event>\n1 1 1\n22 1 1 2000000000 0 0 1 0 0 1 0 0 9\n", "yes", "200000"},
    {HEPMC3_HEAD "E 1 1 1\n", "yes 'V -1 0 [1,2,3]'", "200000"},
    {CSV_HEAD "\"", "yes", "quote"},
};

TEST_EACH(endless_input_is_refused_under_a_cap_on_time_and_memory, MRC_COUNT(endless))
{
    write_file("start", endless[row].start);
    const outcome run =
        shell("{ cat start; %s; } 2>/dev/null | (" CAPS "mrc masses -)", endless[row].repeated);
    ck_assert_msg(run.status == 1, "status %d: %s", run.status, run.err);
    EXPECT_HAS(run.err, endless[row].says);
}

TEST(a_full_disk_is_an_error_and_leaves_the_old_file)
{
    write_file("out.csv", "old");
    const outcome run = shell("(ulimit -f 4; mrc masses builtin:ww -o out.csv)");
    ck_assert_int_eq(run.status, 1);
    EXPECT_HAS(run.err, "out.csv: cannot write");
    ck_assert_str_eq(read_file("out.csv"), "old");
    ck_assert_str_eq(shell("ls -A").out, ".err\n.out\nout.csv\n");
}

TEST(a_closed_pipe_stops_the_reading)
{
    write_file("start", CSV_HEAD);
    const char *pipeline =
        "{ cat start; yes '30,30,0,0,40,0,40,0,0,0,0,0,240,1'; } 2>/dev/null | (" CAPS
        "mrc masses -) | head -n 2";
    const outcome quiet = shell("%s", pipeline);
    ck_assert_uint_eq(count_in(quiet.out, "\n"), 2);
    EXPECT_HAS(shell("trap '' PIPE; %s", pipeline).err, "cannot write");
}
