/* The table of results that a tutorial program writes in its quick setting. */
#ifndef MRC_TESTS_RESULTS_H
#define MRC_TESTS_RESULTS_H

#include "harness/files.h"
#include "harness/test.h"

typedef struct result {
    const char *name;
    double value, error;
} result;

static inline const char *run_quickly(const char *program)
{
    const outcome run = shell("'" BUILD_FOLDER "/tutorials/%s' --quick", program);
    ck_assert_msg(run.status == 0, "%s", run.err);
    return read_file(text_of("%s-results.csv", program));
}

static inline result result_of(const char *results, const char *name)
{
    for (size_t row = 0; row + 1 < count_in(results, "\n"); row++) {
        if (strcmp(csv_cell(results, row, "name"), name) == 0) {
            return (result){name, csv_number(results, row, "value"),
                            csv_number(results, row, "error")};
        }
    }
    ck_abort_msg("there is no result '%s'", name);
    return (result){0};
}

/* Chance takes a right result beyond four of its errors once in 16,000 seeds. `allowance` is for
 * what is known to differ, and is not chance. */
static inline void expect_result(result found, double expected, double allowance)
{
    ck_assert_msg(fabs(found.value - expected) <= allowance + 4 * found.error,
                  "%s is %g +- %g, and not %g within %g", found.name, found.value, found.error,
                  expected, allowance);
}

#endif
