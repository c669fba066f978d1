/* How fast weighted events are made, on all cores. */
#include "simulate/unweight.h"
#include "support/clock.h"

#include <stdio.h>

static bool time_process(const char *name, mrc_process_kind kind, unsigned finals)
{
    const uint64_t trials = 3000000;
    mrc_process process = mrc_process_default(kind);
    process.finals = finals;
    mrc_survey survey;
    mrc_generator *generator =
        mrc_generator_for_unweighting(process, mrc_usual_tuning, mrc_usual_survey, &survey, NULL);
    const double start = mrc_seconds();
    const bool has_run = generator != NULL && mrc_survey_of(generator, trials, &survey, NULL);
    if (has_run) {
        printf("%-10s %5.2f million weighted events a second; unweighting keeps %.0f%%\n", name,
               1e-6 * (double)trials / (mrc_seconds() - start),
               100 * survey.cross_section / survey.ceiling);
    }
    free(generator);
    return has_run;
}

int main(void)
{
    return time_process("e mu nu nu", MRC_PROCESS_WW, MRC_FINAL_E_MU) &&
                   time_process("mu mu nu nu", MRC_PROCESS_WW, MRC_FINAL_MU_MU) &&
                   time_process("e e nu nu", MRC_PROCESS_WW, MRC_FINAL_E_E) &&
                   time_process("smuons", MRC_PROCESS_SMUON, 0)
               ? 0
               : 1;
}
