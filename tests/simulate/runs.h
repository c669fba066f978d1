/* Short runs of the generator. */
#ifndef MRC_TESTS_RUNS_H
#define MRC_TESTS_RUNS_H

#include "harness/test.h"
#include "simulate/unweight.h"

static inline mrc_generator *generator_of(mrc_process process)
{
    mrc_error error;
    mrc_generator *generator = mrc_generator_new(process, 40000, &error);
    ck_assert_msg(generator != NULL, "%s", error.message);
    return generator;
}

/* VEGAS tames the rare large weights, on which so short a run's error would depend. */
static inline mrc_survey survey_of(mrc_process process)
{
    mrc_generator *generator = generator_of(process);
    mrc_survey survey;
    ck_assert(mrc_generator_adapt(generator, 60000, NULL) &&
              mrc_survey_of(generator, 80000, &survey, NULL));
    free(generator);
    EXPECT(survey.error < 0.02 * survey.cross_section);
    return survey;
}

/* In fb, to about 1% or better. */
static inline double rate_of(mrc_process process)
{
    return survey_of(process).cross_section;
}

static inline mrc_process at_energy(mrc_process_kind kind, double sqrt_s)
{
    mrc_process process = mrc_process_default(kind);
    process.beam_energy[0] = process.beam_energy[1] = sqrt_s / 2;
    return process;
}

#endif
