/* What the tutorial programs share, so that each can get on with its physics. They stop with a
 * message where a library would return an error. */
#ifndef MRC_TUTORIALS_LESSON_H
#define MRC_TUTORIALS_LESSON_H

#include "fit/templates.h"
#include "draw/base/figure.h"
#include "simulate/observe.h"

/* The paper's 5 ab⁻¹, in fb⁻¹. */
static const double luminosity = 5000;

/* Reads the command line, PROGRAM [--quick] [FOLDER], and goes to that folder. */
void lesson_begin(int argc, char **argv);

/* With --quick there are some twenty times fewer trials. */
bool lesson_is_quick(void);
uint64_t lesson_trials(double in_full);

/* On a terminal, says what is going on. It is wiped by the next call, or by one with "". */
MRC_PRINTF(1, 2) void lesson_progress(const char *format, ...);

void lesson_require(bool has_worked, const mrc_error *error);
void *lesson_allocate(size_t size);

/* Tuned for a run of this many trials. Free it with free(). */
mrc_generator *lesson_generator(mrc_process process, uint64_t trials);

/* Makes a generator for `process`, and runs it. */
void lesson_simulate(mrc_process process, mrc_run run, void *sums, size_t size);

mrc_fit lesson_fit(const mrc_fit_input *input);

/* Writes NAME.png and NAME.pdf. A label that overlaps or is clipped is an error. */
void lesson_save_figure(const char *name, double width, double height,
                        void (*draw)(mrc_canvas *canvas, mrc_box page, const void *subject),
                        const void *subject);

#endif
