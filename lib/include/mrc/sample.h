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
 *  energies differ by over 0.5%, are refused. Part of `libmrc-analysis`.
 *  @{ */

/** Is told which cross section and energy were used, and of anything suspect. */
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

/** These files, with the default selection and their own weights. */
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
