#include "harness/files.h"
#include "harness/test.h"

enum { lessons = 11, exercises_each = 3 };

TEST_EACH(a_plausible_mistake_fails_and_draws_its_own_hint, (size_t)lessons *exercises_each)
{
    const int lesson = row / exercises_each + 1, exercise = row % exercises_each + 1;
    int mistake = 0;
    for (;; mistake++) {
        const outcome marked =
            shell("ulimit -c 0; MISTAKE=%d '" BUILD_FOLDER "/tests/mistakes-%d' %d >report; "
                  "status=$?; tr -s ' \\n' ' ' <report; exit $status",
                  mistake, lesson, exercise);
        if (strcmp(marked.err, "no more") == 0) {
            break;
        }
        ck_assert_msg(marked.status == 1 && marked.err[0] != '\0', "%d.%d lets '%s' pass", lesson,
                      exercise, marked.err);
        EXPECT_HAS(marked.out, text_of("exercise %d: not yet", exercise));
        EXPECT_HAS(marked.out, " given ");
        EXPECT_HAS(marked.out, " hint ");
        EXPECT_HAS(marked.out, marked.err);
    }
    EXPECT(mistake >= 2);
}
