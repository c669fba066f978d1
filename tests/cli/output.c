/* Where -o leads, and what a failed write says. */
#include "harness/files.h"
#include "harness/test.h"

#include <errno.h>

#define MASSES "mrc masses builtin:ww"

static const char *const ways_into_a_log[] = {
    MASSES " -o /dev/stdout >>log",
    MASSES " -o /dev/stderr 2>>log",
    MASSES " -o /dev/fd/7 7>>log",
    MASSES " -o log >>log",
    MASSES " -o ./log 2>>log",
    "ln log twin; " MASSES " -o twin >>log",
    "ln -s /dev/stdout a; ln -s a b; " MASSES " -o b >>log",
    "ln -s /dev/fd folder; " MASSES " -o folder/7 7>>log",
    "{ echo before; " MASSES " -o /dev/stdout; } >log",
    "{ echo before; " MASSES " -o log; } >log",
#ifdef __linux__
    MASSES " -o /proc/self/fd/7 7>>log",
    MASSES " -o /proc/thread-self/fd/7 7>>log",
    "exec 7>>log; (exec 7>&-; " MASSES " -o /proc/$$/fd/7); :",
#endif
};

TEST_EACH(a_log_is_added_to_and_never_replaced, MRC_COUNT(ways_into_a_log))
{
    const char *table = shell(MASSES).out;
    write_file("log", "before\n");
    ck_assert_int_eq(shell("%s", ways_into_a_log[row]).status, 0);
    const char *wanted = text_of("before\n%s", table);
    EXPECT(strncmp(read_file("log"), wanted, strlen(wanted)) == 0);
}

TEST(what_the_shell_writes_next_follows_the_output)
{
    const char *table = shell(MASSES).out;
    shell("{ " MASSES " -o /dev/stdout; echo after; } >log");
    EXPECT(strcmp(read_file("log"), text_of("%safter\n", table)) == 0);
}

TEST(a_file_that_is_being_read_is_not_written)
{
    const char *events = shell("mrc simulate pair -n 3 | tee in.lhe").out;
    EXPECT_HAS(shell(MASSES " -o /dev/stdin <in.lhe").err, strerror(EBADF));
    EXPECT_HAS(shell("mrc masses in.lhe >>in.lhe").err, "is an input");
    EXPECT_HAS(shell("mrc masses in.lhe -o /dev/stdout >>in.lhe").err, "is an input");
    ck_assert_str_eq(read_file("in.lhe"), events);
}

TEST(messages_stay_out_of_the_file_when_standard_error_is_closed)
{
    shell(MASSES " builtin:ww -o closed 2>&-; " MASSES " builtin:ww -o open");
    ck_assert_int_eq(shell("cmp closed open").status, 0);
}

static const char *const commands[] = {MASSES, "mrc simulate pair -n 200",
                                       "mrc search builtin:ww --cross-section 1"};

TEST_EACH(a_name_in_gz_gets_gzip, MRC_COUNT(commands))
{
    const outcome run =
        shell("%s >plain && %s -o x.gz && gzip -t x.gz && gzip -dc x.gz | cmp plain", commands[row],
              commands[row]);
    ck_assert_msg(run.status == 0, "%s", run.err);
}

TEST(gzip_is_whole_or_not_at_all)
{
    write_file("x.gz", "old");
    ck_assert_int_eq(shell(MASSES " missing.lhe -o x.gz").status, 1);
    EXPECT_HAS(shell("(ulimit -f 4; " MASSES " -o x.gz)").err, strerror(EFBIG));
    ck_assert_str_eq(read_file("x.gz"), "old");
    ck_assert_str_eq(shell("ls -A").out, ".err\n.out\nx.gz\n");

    // A pipe cannot be taken back, but its reader can tell.
    shell("ln -s /dev/stdout pipe.gz");
    ck_assert_int_eq(shell(MASSES " -o pipe.gz | gzip -t").status, 0);
    ck_assert_int_ne(shell(MASSES " missing.lhe -o pipe.gz | gzip -t").status, 0);
}

TEST(other_packings_are_refused)
{
    const char *const endings[] = {".xz", ".bz2", ".zst", ".ZIP", ".tar.gz"};
    for (size_t i = 0; i < MRC_COUNT(endings); i++) {
        const outcome run = shell(MASSES " -o x.csv%s", endings[i]);
        ck_assert_int_eq(run.status, 2);
        EXPECT_HAS(run.err, text_of("cannot write %s files", endings[i]));
    }
    ck_assert_str_eq(shell("ls").out, "");
}

static void expect_cause(outcome run, int cause)
{
    ck_assert_msg(run.status == 1, "status %d: %s", run.status, run.err);
    EXPECT_HAS(run.err, text_of("cannot write: %s\n", strerror(cause)));
}

TEST_EACH(a_failed_write_gives_its_true_cause, MRC_COUNT(commands))
{
    const char *command = commands[row];
    expect_cause(shell("%s >&-", command), EBADF);
    // The limit would stop the message too, if that went to a file.
    const char *const limited[] = {"-o out", "-o out.gz", ">out"};
    for (size_t i = 0; i < MRC_COUNT(limited); i++) {
        EXPECT_HAS(shell("(ulimit -f 0; %s 2>&1 %s) | cat", command, limited[i]).out,
                   strerror(EFBIG));
    }
#ifdef __linux__
    expect_cause(shell("%s >/dev/full", command), ENOSPC);
    expect_cause(shell("%s -o /dev/fd/7 7>/dev/full", command), ENOSPC);
    expect_cause(shell("ln -s /dev/fd/7 full.gz; %s -o full.gz 7>/dev/full", command), ENOSPC);
#endif
}

TEST(a_pipe_that_loses_its_reader_says_so)
{
    const char *endless = "mrc simulate pair -n 1e9";
    expect_cause(shell("mkfifo pipe; head -n 1 pipe & %s -o pipe", endless), EPIPE);
    EXPECT_HAS(shell("trap '' PIPE; %s | head -n 1", endless).err, strerror(EPIPE));
}
