/* Check tests that register themselves, so that none can be written and then left out. Each runs in
 * a process and an empty folder of its own. */
#ifndef MRC_TESTS_TEST_H
#define MRC_TESTS_TEST_H

#include "support/array.h"

#include <check.h>
#include <math.h>
#include <mrc/vector.h>
#include <string.h>

void test_register(const TTest *test, size_t runs);

/* Runs the body for `row` from 0 to below `runs`. */
#define TEST_EACH(name, runs)                                                                      \
    static void name(int row);                                                                     \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        static const TTest test = {#name, name, __FILE__, __LINE__};                               \
        test_register(&test, runs);                                                                \
    }                                                                                              \
    static void name(int row __attribute__((unused)))

#define TEST(name) TEST_EACH(name, 1)

/* Unlike Check's own assertions these cost nothing when they hold, so they suit long loops. */
#define EXPECT(condition) test_expect(condition, #condition, __FILE__, __LINE__)
#define EXPECT_NEAR(value, wanted, tolerance)                                                      \
    test_expect_near(value, wanted, tolerance, #value, __FILE__, __LINE__)
#define EXPECT_NEAR4(value, wanted, tolerance)                                                     \
    EXPECT_NEAR(test_distance4(value, wanted), 0, tolerance)
#define EXPECT_HAS(text, part) test_expect_has(text, part, __FILE__, __LINE__)

void test_expect(int condition, const char *source, const char *file, int line);
void test_expect_near(double value, double wanted, double tolerance, const char *source,
                      const char *file, int line);
void test_expect_has(const char *text, const char *part, const char *file, int line);

double test_distance4(mrc_vec4 a, mrc_vec4 b);

#endif
