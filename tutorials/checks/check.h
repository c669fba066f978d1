/* Marks the three exercises of one lesson. */
#ifndef MRC_TUTORIALS_CHECK_H
#define MRC_TUTORIALS_CHECK_H

#include "checks/exercises.h"

enum { exercise_count = 3 };

typedef struct exercise {
    /* Draws inputs, and calls given() and expect(). It is run once for each round, from 0. */
    void (*try_out)(uint64_t round);
    uint64_t rounds;
    const char *hint; /* For a wrong answer that diagnose() does not recognise. */
} exercise;

/* Each lesson_N.c of this folder defines them. */
extern const exercise exercises[exercise_count];

/* Adds a line to the inputs that a failure shows. Call it before the student's function. */
__attribute__((format(printf, 1, 2))) void given(const char *format, ...);
void given_vec4(const char *name, mrc_vec4 v);
void given_event(const char *name, mrc_event event);

/* Ends a case. The exercise is right if this holds in all of them. */
void expect(double answer, double right, double within);
void expect_vec3(mrc_vec3 answer, mrc_vec3 right, double within);

/* After expect(): if the case failed by giving `mistaken`, this hint replaces the general one. */
void diagnose(double mistaken, const char *hint);

/* Random numbers, which are the same in every run. */
double uniform(double low, double high);
double gaussian(double sigma);
double poisson(double mean);

#endif
