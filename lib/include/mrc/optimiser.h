/** @file
 *  The best of many combinations of cuts. */
#ifndef MRC_OPTIMISER_H
#define MRC_OPTIMISER_H

#include <mrc/search.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup optimiser The cut optimiser
 *  It tries every combination of cuts of the form "variable > threshold". Among thousands of them
 *  some have little background by luck, so one counts only with over 25 effective background
 *  events, and is charged with their Monte Carlo error.
 *
 *  `#include <mrc/optimiser.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** The cuts to try on one variable, besides no cut at all. */
typedef struct mrc_cut_choice {
    const char *variable;     /**< As for mrc_variable_parse(). For upper limits, negate it. */
    const double *thresholds; /**< In rising order. */
    size_t count;             /**< How many there are. */
} mrc_cut_choice;

/** The signal and the background that pass each combination. */
typedef struct mrc_optimiser mrc_optimiser;

/** Makes an optimiser that has counted no events.
 *
 *  @param choices the thresholds of each variable, which are copied; they may make up to ten
 *                 million combinations
 *  @param count   how many variables there are, from 1 to 64
 *  @param[out] error why it failed; may be NULL
 *  @return an optimiser to free with mrc_optimiser_free(); NULL if a choice is unusable, there are
 *          too many, or memory ran out */
MRC_API mrc_optimiser *mrc_optimiser_new(const mrc_cut_choice *choices, size_t count,
                                         mrc_error *error);

/** Frees an optimiser.
 *
 *  @param optimiser may be NULL */
MRC_API void mrc_optimiser_free(mrc_optimiser *optimiser);

/** Counts one event in every combination of cuts that it passes.
 *
 *  @param optimiser the optimiser
 *  @param entry     the event; it is ignored unless it is selected
 *  @param weight    how many expected events it stands for; the entry's own weight is not used
 *  @param is_signal true for the signal, false for the background */
MRC_API void mrc_optimiser_count(mrc_optimiser *optimiser, const mrc_entry *entry, double weight,
                                 bool is_signal);

/** Forgets the signal, so that another can be tried against the same background.
 *
 *  @param optimiser the optimiser */
MRC_API void mrc_optimiser_clear_signal(mrc_optimiser *optimiser);

/** Finds the combination of cuts with the greatest significance.
 *
 *  @param optimiser  with its events counted
 *  @param statistic  how the significance is measured
 *  @param systematic the background's relative uncertainty, such as 0.05; only Z_A uses it
 *  @param used       only this many of the first variables are cut on
 *  @param[out] thresholds the best for each of those, or −∞ for no cut; may be NULL
 *  @return that significance; 0 if no combination has enough background to be judged */
MRC_API double mrc_optimiser_best(mrc_optimiser *optimiser, mrc_statistic statistic,
                                  double systematic, size_t used, double *thresholds);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
