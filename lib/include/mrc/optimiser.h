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
 * events, and is charged with their Monte Carlo error. Part of `libmrc-analysis`.
 *  @{ */

/** The cuts to try on one variable, besides no cut at all. */
typedef struct mrc_cut_choice {
    const char *variable;     /**< As for mrc_variable_parse(). For upper limits, negate it. */
    const double *thresholds; /**< In rising order. */
    size_t count;             /**< How many there are. */
} mrc_cut_choice;

/** The signal and the background that pass each combination. */
typedef struct mrc_optimiser mrc_optimiser;

/** Copies @p count choices, which may make up to ten million combinations. It returns an optimiser
 *  to free with mrc_optimiser_free(), or NULL. @p error may be NULL. */
MRC_API mrc_optimiser *mrc_optimiser_new(const mrc_cut_choice *choices, size_t count,
                                         mrc_error *error);

/** Frees @p optimiser, which may be NULL. */
MRC_API void mrc_optimiser_free(mrc_optimiser *optimiser);

/** Counts @p entry, if it is selected, as @p weight expected events of the signal or the
 *  background. */
MRC_API void mrc_optimiser_count(mrc_optimiser *optimiser, const mrc_entry *entry, double weight,
                                 bool is_signal);

/** Forgets the signal, so that another can be tried against the same background. */
MRC_API void mrc_optimiser_clear_signal(mrc_optimiser *optimiser);

/** The greatest significance; 0 if no combination has enough background to be judged.
 *
 *  @param optimiser  with its events counted
 *  @param statistic  as for mrc_search_significance()
 *  @param systematic the same
 *  @param used       only this many of the first variables are cut on
 *  @param[out] thresholds the best for each of those, or −∞ for no cut; may be NULL */
MRC_API double mrc_optimiser_best(mrc_optimiser *optimiser, mrc_statistic statistic,
                                  double systematic, size_t used, double *thresholds);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
