#include "harness/test.h"

#include <ftw.h>
#include <stdio.h>
#include <unistd.h>

enum { most_tests = 256, seconds_per_test = 600 };

static struct {
    const TTest *test;
    size_t runs;
} registered[most_tests];
static size_t registered_count;

void test_register(const TTest *test, size_t runs)
{
    if (registered_count == most_tests) {
        abort();
    }
    registered[registered_count].test = test;
    registered[registered_count++].runs = runs;
}

void test_expect(int condition, const char *source, const char *file, int line)
{
    if (!condition) {
        ck_abort_msg("%s:%d: %s is false", file, line, source);
    }
}

void test_expect_near(double value, double wanted, double tolerance, const char *source,
                      const char *file, int line)
{
    if (!(fabs(value - wanted) <= tolerance)) {
        ck_abort_msg("%s:%d: %s is %.17g, not %.17g within %g", file, line, source, value, wanted,
                     tolerance);
    }
}

void test_expect_has(const char *text, const char *part, const char *file, int line)
{
    if (text == NULL || strstr(text, part) == NULL) {
        ck_abort_msg("%s:%d: '%s' is not in '%.1500s'", file, line, part,
                     text != NULL ? text : "(null)");
    }
}

double test_distance4(mrc_vec4 a, mrc_vec4 b)
{
    const mrc_vec4 difference = mrc_vec4_sub(a, b);
    return hypot(difference.e, mrc_vec3_length(mrc_vec4_momentum(difference)));
}

static char scratch[] = "/tmp/mrc-test-XXXXXX";

static void enter_empty_folder(void)
{
    char folder[sizeof scratch + 8];
    snprintf(folder, sizeof folder, "%s/XXXXXX", scratch);
    ck_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

int main(int argc, char **argv)
{
    if (mkdtemp(scratch) == NULL) {
        perror(scratch);
        return EXIT_FAILURE;
    }
    // A case for each test, so that CK_RUN_CASE=name runs just that one.
    Suite *suite = suite_create(argc > 1 ? argv[1] : "mrc");
    for (size_t i = 0; i < registered_count; i++) {
        TCase *test_case = tcase_create(registered[i].test->name);
        tcase_add_checked_fixture(test_case, enter_empty_folder, NULL);
        tcase_set_timeout(test_case, seconds_per_test);
        tcase_add_loop_test(test_case, registered[i].test, 0, (int)registered[i].runs);
        suite_add_tcase(suite, test_case);
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
