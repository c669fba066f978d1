/** @file
 *  Weighted histograms. */
#ifndef MRC_HISTOGRAM_H
#define MRC_HISTOGRAM_H

#include <mrc/dataset.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup histogram Histograms
 *  Equal bins that keep Σw and Σw².
 *
 *  `#include <mrc/histogram.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** A histogram. */
typedef struct mrc_histogram mrc_histogram;

/** Makes an empty histogram with bins of equal width.
 *
 *  @param low       the lower edge of the first bin
 *  @param high      the upper edge of the last; both must be finite, and this one the greater
 *  @param bin_count how many bins, from 1 to 1,000
 *  @return a histogram to free with mrc_histogram_free(); NULL if an argument is out of range, or
 *          memory ran out */
MRC_API mrc_histogram *mrc_histogram_new(double low, double high, size_t bin_count);

/** Frees a histogram.
 *
 *  @param histogram may be NULL */
MRC_API void mrc_histogram_free(mrc_histogram *histogram);

/** Counts one value. The last bin includes its upper edge, since the mass variables pile up against
 *  their limits.
 *
 *  @param histogram the histogram
 *  @param value     if it is NaN or out of range, it is counted apart; see mrc_histogram_bin()
 *  @param weight    what it adds to its bin; 1 for a plain count */
MRC_API void mrc_histogram_fill(mrc_histogram *histogram, double value, double weight);

/** Fills in a variable of every selected event of some files.
 *
 *  @param histogram it stays as it was if this fails
 *  @param variable  as for mrc_variable_parse()
 *  @param sample    the files, their selection and their normalisation
 *  @param[out] error why it failed; may be NULL
 *  @return false if the variable has a mistake, or the files cannot be read or normalised */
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

/** Counts the values that were NaN. They are among those in the extra bin of mrc_histogram_bin().
 *
 *  @param histogram the histogram
 *  @return how many there were */
MRC_API double mrc_histogram_without_value(const mrc_histogram *histogram);

/** The number of bins.
 *
 *  @param histogram the histogram
 *  @return that number, without the extra bin for values out of range */
MRC_API size_t mrc_histogram_bin_count(const mrc_histogram *histogram);

/** The lower edge of a bin.
 *
 *  @param histogram the histogram
 *  @param bin       from 0; the number of bins gives the upper edge of the last
 *  @return the edge, in the unit of the values */
MRC_API double mrc_histogram_edge(const mrc_histogram *histogram, size_t bin);

/** What a bin holds.
 *
 *  @param histogram the histogram
 *  @param bin       from 0; the number of bins gives one extra bin, with every value that was too
 *                   low, too high or NaN
 *  @return its events and their weights; zeros past the extra bin */
MRC_API mrc_count mrc_histogram_bin(const mrc_histogram *histogram, size_t bin);

/** Finds the bin with the greatest weight.
 *
 *  @param histogram the histogram
 *  @return its index, from 0; the first, if several are equal */
MRC_API size_t mrc_histogram_peak(const mrc_histogram *histogram);

/** Finds the bin edge across which the weight falls or rises most.
 *
 *  @param histogram the histogram
 *  @param direction −1 for a fall, +1 for a rise
 *  @param window    how many bins are summed on each side of an edge; more of them even out the
 *                   noise
 *  @return the edge, in the unit of the values; NaN if the weight never changes in that
 *          direction */
MRC_API double mrc_histogram_steepest(const mrc_histogram *histogram, int direction, size_t window);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
