/* What the tutorial programs share, so that each can get on with its physics. They stop with a
 * message where a library would return an error. */
#ifndef MRC_TUTORIALS_LESSON_H
#define MRC_TUTORIALS_LESSON_H

#include <math.h>
#include <mrc/simulate.h>
#include <mrc/templates.h>
#include <stdio.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* The paper's 5 ab⁻¹, in fb⁻¹. */
static const double luminosity = 5000;

/* Reads the command line, PROGRAM [--quick] [FOLDER], and goes to that folder. */
void lesson_begin(int argc, char **argv);

/* With --quick there are some twenty times fewer trials. */
bool lesson_is_quick(void);
uint64_t lesson_trials(double in_full);

/* On a terminal, says what is going on. It is wiped by the next call, or by one with "". */
__attribute__((format(printf, 1, 2))) void lesson_progress(const char *format, ...);

__attribute__((format(printf, 1, 2))) _Noreturn void lesson_fail(const char *format, ...);
void lesson_require(bool has_worked, const mrc_error *error);

/* Returns `memory`, unless it is NULL. */
void *lesson_allocated(void *memory);

/* Text that grows in memory, and then becomes a file that appears whole or not at all. */
typedef struct draft {
    FILE *stream;
    char *text;
    size_t size;
} draft;

void draft_begin(draft *file);
void draft_save(draft *file, const char *path);

/* Notes a result for other programs to read. Its error is NAN if it has none. The second call
 * writes all of them as CSV, with the columns name, value and error. */
__attribute__((format(printf, 3, 4))) void lesson_result(double value, double error,
                                                         const char *name_format, ...);
void lesson_save_results(const char *path);

/* All radiation: from the beams, at an angle to them, and from the final leptons. */
mrc_process with_radiation(mrc_process process);

/* Weighted events. Different seeds give independent samples. */
mrc_sampling lesson_sampling(uint64_t trials, uint64_t seed);

/* These two go around a loop over mrc_simulation_next(). The second stops the program if that loop
 * was ended by an error, and closes the simulation. */
mrc_simulation *lesson_simulate(mrc_process process, mrc_selection selection,
                                mrc_sampling sampling);
void lesson_finish(mrc_simulation *simulation);

mrc_fit lesson_fit(mrc_nodes nodes, const mrc_fit_part *parts, size_t part_count);

static inline double lesson_clamp(double value, double low, double high)
{
    return fmin(fmax(value, low), high);
}

#endif
