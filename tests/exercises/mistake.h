/* Plausible wrong solutions to the exercises. Each function holds several, and the environment's
 * MISTAKE chooses one, from 0. */
#ifndef MRC_TESTS_MISTAKE_H
#define MRC_TESTS_MISTAKE_H

#include "checks/exercises.h"

/* Whether the mistake that follows is the chosen one. If so, it says on standard error what words
 * the checker's report should hold. */
bool draws(const char *words);

/* After a function's last mistake. It says "no more". */
double no_more(void);

static inline double square(double x)
{
    return x * x;
}

#endif
