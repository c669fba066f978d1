/** @file
 *  Files of one process, scaled to a luminosity. */
#ifndef MRC_SAMPLE_H
#define MRC_SAMPLE_H

#include <mrc/reader.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup sample Samples
 *  A sample is the files of one process. With a luminosity, each run of the generator in them is
 *  scaled by its own sum of weights and counts by its number of events, so that the weights become
 *  the events that an experiment expects. Runs whose cross sections differ by over 25%, or whose
 *  energies differ by over 0.5%, are refused.
 *
 *  `#include <mrc/sample.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** A function of yours that is told which cross section and energy were used, and of anything
 *  suspect.
 *
 *  @param message    one line of text, which lasts only for the call; mrc_error_of() leads to its
 *                    code
 *  @param is_warning true for a warning, false for a note of what was assumed
 *  @param context    the `context` that you set beside the listener */
typedef void mrc_listener(const char *message, bool is_warning, void *context);

/** Start from mrc_sample_default(). */
typedef struct mrc_sample {
    const char *const *paths; /**< As for mrc_reader_open(). */
    size_t path_count;        /**< How many there are. */
    mrc_selection selection;  /**< How their events are selected. */
    double luminosity;        /**< In fb⁻¹. With 0, the weights stay as the files have them. */
    double cross_section;     /**< In fb. With 0, the files' own is used. */
    mrc_listener *listen;     /**< May be NULL. */
    void *context;            /**< For `listen`. */
} mrc_sample;

/** Describes some files as one sample. It opens none of them.
 *
 *  @param paths      as for mrc_reader_open(); they are not copied, so they must outlive the sample
 *  @param path_count how many there are
 *  @return a sample with the default selection, the files' own weights and no listener */
MRC_API mrc_sample mrc_sample_default(const char *const *paths, size_t path_count);

/** A sum over events. */
typedef struct mrc_count {
    double events;         /**< How many there were. */
    double weight;         /**< Σw. */
    double weight_squared; /**< Σw², the variance of Σw. */
} mrc_count;

/** @} */

#ifdef __cplusplus
}
#endif
#endif
