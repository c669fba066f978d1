#include "support/output_file.h"
#include "harness/files.h"
#include "harness/test.h"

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
