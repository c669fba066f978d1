#include "support/output_file.h"
#include "harness/decays.h"
#include "harness/files.h"
#include "harness/test.h"

#include <errno.h>

static mrc_output_file begin(const char *path)
{
    mrc_output_file file;
    ck_assert(mrc_output_file_open(&file, path, NULL));
    fputs("new", file.stream);
    fflush(file.stream);
    return file;
}

TEST(a_file_is_replaced_only_by_a_whole_one)
{
    mrc_output_file file = begin(write_file("out", "old"));
    ck_assert_str_eq(read_file("out"), "old");
    mrc_output_file_discard(&file);
    ck_assert_str_eq(read_file("out"), "old");

    file = begin("out");
    ck_assert(mrc_output_file_commit(&file, NULL));
    ck_assert_str_eq(read_file("out"), "new");
    ck_assert_str_eq(shell("ls -A").out, ".err\n.out\nout\n");
}

TEST(a_link_and_permissions_survive)
{
    shell("echo old >real; chmod 640 real; ln -s real link");
    mrc_output_file file = begin("link");
    ck_assert(mrc_output_file_commit(&file, NULL));
    ck_assert_str_eq(read_file("real"), "new");
    EXPECT_HAS(shell("test -L link && ls -l real").out, "-rw-r-----");
}

TEST(a_missing_folder_is_named)
{
    mrc_output_file file;
    mrc_error error;
    ck_assert(!mrc_output_file_open(&file, "nowhere/out", &error));
    EXPECT_HAS(error.message, "nowhere/out");
}

TEST(a_chain_of_dangling_links_is_written_through)
{
    shell("mkdir a b; ln -s ../b/second a/first; ln -s \"$PWD/b/third\" b/second; "
          "ln -s ../real b/third");
    mrc_output_file file = begin("a/first");
    mrc_output_file_discard(&file);
    ck_assert(!file_exists("real"));

    file = begin("a/first");
    ck_assert(mrc_output_file_commit(&file, NULL));
    ck_assert_str_eq(read_file("real"), "new");
    ck_assert_str_eq(shell("find a b ! -type d ! -type l; find a b -type l | sort").out,
                     "a/first\nb/second\nb/third\n");
}

static const struct {
    const char *setting, *path;
    int cause;
} unwritable[] = {
    {"ln -s b a; ln -s a b", "a", ELOOP}, {"ln -s a a", "a", ELOOP},
    {"ln -s nowhere/out a", "a", ENOENT}, {"mkdir a", "a", EISDIR},
    {"echo old >a", "a/out", ENOTDIR},    {"ln -s /dev/fd/999 a", "a", EBADF},
};

TEST_EACH(what_cannot_be_written_is_left_alone_and_the_cause_is_given, MRC_COUNT(unwritable))
{
    const char *listing = "find . -name '[!.]*' -exec ls -dl {} +; find . -name '*.part'";
    const char *before = shell("%s; %s", unwritable[row].setting, listing).out;
    mrc_output_file file;
    mrc_error error;
    ck_assert(!mrc_output_file_open(&file, unwritable[row].path, &error));
    EXPECT_HAS(error.message, strerror(unwritable[row].cause));
    ck_assert_str_eq(shell("%s", listing).out, before);
}

TEST(what_takes_the_name_meanwhile_is_replaced_only_if_it_is_a_file)
{
    mrc_output_file file = begin("out");
    shell("mkfifo out");
    ck_assert(!mrc_output_file_commit(&file, NULL));
    ck_assert_str_eq(shell("test -p out && ls -A").out, ".err\n.out\nout\n");
}

TEST(gzip_holds_one_large_write_that_does_not_compress)
{
    static unsigned char bytes[300001];
    uint64_t seed = 1;
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (unsigned char)random_between(&seed, 0, 255);
    }
    const char *const names[] = {"plain", "packed.GZ"};
    for (size_t i = 0; i < MRC_COUNT(names); i++) {
        mrc_output_file file = begin(names[i]);
        ck_assert_uint_eq(fwrite(bytes, 1, sizeof bytes, file.stream), sizeof bytes);
        ck_assert(mrc_output_file_commit(&file, NULL));
    }
    ck_assert_int_eq(shell("gzip -dc <packed.GZ >unpacked && cmp unpacked plain").status, 0);
    EXPECT_HAS(shell("wc -c <plain").out, "300004");
}

TEST(a_link_cannot_hide_what_its_target_is_called)
{
    shell("ln -s real.gz a; ln -s real.xz b");
    mrc_output_file file = begin("a");
    ck_assert(mrc_output_file_commit(&file, NULL));
    ck_assert_str_eq(shell("gzip -dc real.gz").out, "new");
    ck_assert(!mrc_output_file_open(&file, "b", NULL) && !file_exists("real.xz"));
}
