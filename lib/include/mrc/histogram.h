/** @file
 *  Weighted histograms. */
#ifndef MRC_HISTOGRAM_H
#define MRC_HISTOGRAM_H

#include <mrc/dataset.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup histogram Histograms
 *  Equal bins that keep Σw and Σw². Part of `libmrc-analysis`.
 *  @{ */

/** A histogram. */
typedef struct mrc_histogram mrc_histogram;

/** An empty histogram of 1 to 1,000 bins from @p low to @p high, to free with mrc_histogram_free().
 *  NULL if the arguments make none, or memory ran out. */
MRC_API mrc_histogram *mrc_histogram_new(double low, double high, size_t bin_count);

/** Frees @p histogram, which may be NULL. */
MRC_API void mrc_histogram_free(mrc_histogram *histogram);

/** Counts one value. The last bin includes its upper edge, since our variables pile up against
 *  their limits. */
MRC_API void mrc_histogram_fill(mrc_histogram *histogram, double value, double weight);

/** Fills in @p variable, as for mrc_variable_parse(), of every selected event of @p sample. If that
 *  fails, it returns false and leaves the histogram as it was. @p error may be NULL. */
MRC_API bool mrc_histogram_fill_sample(mrc_histogram *histogram, const char *variable,
                                       mrc_sample sample, mrc_error *error);

/** Fills in a variable of every selected event of a dataset.
 *
 *  @param histogram  it stays as it was if this fails
 *  @param variable   as for mrc_variable_parse()
 *  @param dataset    it is read
 *  @param[out] error why it failed, if it did; may be NULL
 *  @return whether it succeeded */
MRC_API bool mrc_histogram_fill_dataset(mrc_histogram *histogram, const char *variable,
                                        mrc_dataset *dataset, mrc_error *error);

/** Checks a variable before any file is read. Unknown names pass, since they may be its columns.
 *
 *  @param variable       as for mrc_variable_parse()
 *  @param name           what the error calls it
 *  @param[out] is_in_gev whether its axis can be labelled in GeV
 *  @param[out] error     the mistake, if there is one; may be NULL
 *  @return whether it can be understood */
MRC_API bool mrc_histogram_check_variable(const char *variable, const char *name, bool *is_in_gev,
                                          mrc_error *error);

/** The bins that are wished for. */
typedef struct mrc_binning {
    double low;   /**< The lowest edge; NaN for a round range that holds all but far outliers. */
    double high;  /**< The highest edge, unless `low` is NaN. */
    size_t count; /**< From 1 to 1,000; 0 for about 50, of a round width. */
} mrc_binning;

/** Histograms of one variable with the same bins, one for each dataset.
 *
 *  @param datasets        they are read, and must pass mrc_dataset_check_together()
 *  @param count           how many there are
 *  @param variable        as for mrc_variable_parse()
 *  @param wished          the bins, as far as you know them
 *  @param[out] histograms room for @p count, each to free with mrc_histogram_free() on success
 *  @param[out] error      why it failed, if it did; may be NULL
 *  @return whether it succeeded */
MRC_API bool mrc_histograms_of_datasets(mrc_dataset *const *datasets, size_t count,
                                        const char *variable, mrc_binning wished,
                                        mrc_histogram **histograms, mrc_error *error);

/** The part of what lies in no bin that had no value at all.
 *
 *  @param histogram a histogram
 *  @return how many values were NaN */
MRC_API double mrc_histogram_without_value(const mrc_histogram *histogram);

/** How many bins @p histogram has. */
MRC_API size_t mrc_histogram_bin_count(const mrc_histogram *histogram);

/** The lower edge of @p bin, from 0. The bin count gives the upper edge of the last. */
MRC_API double mrc_histogram_edge(const mrc_histogram *histogram, size_t bin);

/** What @p bin holds. The bin count gives all that was below, above or NaN. */
MRC_API mrc_count mrc_histogram_bin(const mrc_histogram *histogram, size_t bin);

/** The bin with the greatest weight. */
MRC_API size_t mrc_histogram_peak(const mrc_histogram *histogram);

/** The edge across which the weight falls most, for a @p direction of −1, or rises most, for +1.
 *  Each side of an edge is the sum of @p window bins, which evens out their noise. NaN if it never
 *  does. */
MRC_API double mrc_histogram_steepest(const mrc_histogram *histogram, int direction, size_t window);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
