/* Numbers from what a tutorial program prints in its quick setting. */
#ifndef MRC_TESTS_PRINTED_H
#define MRC_TESTS_PRINTED_H

#include "harness/files.h"
#include "harness/test.h"

static inline const char *run_quickly(const char *program)
{
    const outcome run = shell("'" BUILD_FOLDER "/tutorials/%s' --quick", program);
    ck_assert_msg(run.status == 0, "%s", run.err);
    return run.out;
}

static inline const char *after(const char *text, const char *mark)
{
    EXPECT_HAS(text, mark);
    return strstr(text, mark) + strlen(mark);
}

/* The number at `place`, from 0, among those that follow `mark` on its line. */
static inline double number_after(const char *text, const char *mark, int place)
{
    text = after(text, mark);
    double number = NAN;
    for (; place >= 0; place--) {
        while (*(text += strcspn(text, "-0123456789\n")) == '-' &&
               strspn(text + 1, "0123456789") == 0) {
            text++;
        }
        ck_assert_msg(*text != '\n' && *text != '\0', "too few numbers after '%s'", mark);
        char *end = NULL;
        number = strtod(text, &end);
        text = end + (*end == '-' ? 1 : 0);
    }
    return number;
}

#endif
