/** @file
 *  Counting events in signal regions, and choosing cuts. */
#ifndef MRC_SEARCH_H
#define MRC_SEARCH_H

#include <mrc/dataset.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup search Searches
 *  A search counts the events that pass a preselection and then fall in each of several regions,
 *  which may overlap. The manual's page on cuts has the form of the text that states them.
 *
 *  `#include <mrc/search.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** A preselection and its signal regions. Threads may share it. */
typedef struct mrc_regions mrc_regions;

/** The paper's smuon search, its Table I.
 *
 *  @return a constant text for mrc_regions_parse() */
MRC_API const char *mrc_regions_of_paper(void);

/** A background of the paper's smuon search. Each begins at its own threshold, since the signal
 *  would escape any cut that was made in generating it.
 *
 *  @param index from 0: μμνν; the same with one or two taus that decay to muons; ττ; and Zh
 *  @return the process; the last for any greater index */
MRC_API mrc_process mrc_paper_background(size_t index);

/** Understands a text that states a preselection and its signal regions.
 *
 *  @param text in the form that the manual's page on cuts gives
 *  @param name what messages call the text
 *  @param[out] error the line of a mistake, and its cause; may be NULL
 *  @return regions to free with mrc_regions_free(), or NULL */
MRC_API mrc_regions *mrc_regions_parse(const char *text, const char *name, mrc_error *error);

/** Like mrc_regions_parse(), for a text in a file.
 *
 *  @param path the file
 *  @param[out] error why it failed; may be NULL
 *  @return regions to free with mrc_regions_free(); NULL if the file cannot be read or has a
 *          mistake */
MRC_API mrc_regions *mrc_regions_read(const char *path, mrc_error *error);

/** Frees regions.
 *
 *  @param regions may be NULL */
MRC_API void mrc_regions_free(mrc_regions *regions);

/** The selection that some regions were written for.
 *
 *  @param regions the regions
 *  @return the default selection with their choice of V, and with jets if they need them */
MRC_API mrc_selection mrc_regions_selection(const mrc_regions *regions);

/** The name of a signal region.
 *
 *  @param regions the regions
 *  @param region  which one, from 0
 *  @return its name, which lives as long as @p regions; NULL past the last one */
MRC_API const char *mrc_regions_name(const mrc_regions *regions, size_t region);

/** The label of a cut of the preselection.
 *
 *  @param regions the regions
 *  @param cut     which one, from 0
 *  @return its label, which lives as long as @p regions; NULL past the last one */
MRC_API const char *mrc_regions_cut_label(const mrc_regions *regions, size_t cut);

/** The `systematic` that the text of some regions states.
 *
 *  @param regions the regions
 *  @return the background's relative uncertainty, for mrc_search_significance() */
MRC_API double mrc_regions_systematic(const mrc_regions *regions);

/** The counts of one search. */
typedef struct mrc_yields mrc_yields;

/** Makes empty counts.
 *
 *  @param regions where events are to be counted; they must outlive the counts
 *  @return counts to free with mrc_yields_free(), or NULL if memory ran out */
MRC_API mrc_yields *mrc_yields_new(const mrc_regions *regions);

/** Frees counts.
 *
 *  @param yields may be NULL */
MRC_API void mrc_yields_free(mrc_yields *yields);

/** Counts one event, selected or not.
 *
 *  @param yields      the counts
 *  @param entry       made with mrc_regions_selection()
 *  @param weight      in place of the entry's own
 *  @param[out] passed how many cuts of the preselection hold; may be NULL
 *  @param[out] error  why it failed, if it did; may be NULL
 *  @return false, with nothing counted, if a cut has a mistyped name or names a CSV column, which
 *          an entry lacks */
MRC_API bool mrc_yields_add(mrc_yields *yields, const mrc_entry *entry, double weight,
                            size_t *passed, mrc_error *error);

/** Counts every event of a dataset. Several add up, as backgrounds do; when all are counted, give
 *  them and the signal to mrc_dataset_check_together().
 *
 *  @param yields     the counts, which stay as they were if this fails
 *  @param dataset    it is read, and should have mrc_regions_selection(); a signal's listener is
 *                    warned of likely mistakes in the regions
 *  @param[out] error why it failed, if it did; may be NULL
 *  @return whether it succeeded */
MRC_API bool mrc_yields_count_dataset(mrc_yields *yields, mrc_dataset *dataset, mrc_error *error);

/** Counts one event, selected or not. Use mrc_yields_add(), which reports a mistake.
 *
 *  Here, if a cut has a mistyped name or names a CSV column, which an entry lacks, the weights
 *  become NaN.
 *
 *  @ingroup superseded
 *
 *  @param yields the counts
 *  @param entry  made with mrc_regions_selection()
 *  @param weight in place of the entry's own
 *  @return how many cuts of the preselection it passed */
MRC_API size_t mrc_yields_count(mrc_yields *yields, const mrc_entry *entry, double weight);

/** Counts every event of some files. Several samples add up, as backgrounds do, and must have one
 *  energy. The first sample's listener is warned of likely mistakes in the regions, such as those
 *  that mrc_cut_warning() finds.
 *
 *  @param yields the counts, which stay as they were if this fails
 *  @param sample the files and their normalisation; if its choice of V is the default, that of the
 *                regions is used
 *  @param[out] error why it failed; may be NULL
 *  @return whether it succeeded */
MRC_API bool mrc_yields_count_sample(mrc_yields *yields, mrc_sample sample, mrc_error *error);

/** The first line of the cut flow.
 *
 *  @param yields the counts
 *  @return all the events that were counted, selected or not */
MRC_API mrc_count mrc_yields_of_all(const mrc_yields *yields);

/** The events that pass no cut because they are empty, not finite or unphysical.
 *
 *  @param yields the counts
 *  @return those events */
MRC_API mrc_count mrc_yields_of_unusable(const mrc_yields *yields);

/** The part of the cut flow that comes before the preselection.
 *
 *  @param yields the counts
 *  @param cuts   how many of mrc_selection::cuts, from 0
 *  @return the events that have a V_a and a V_b, and pass that many cuts of their selection */
MRC_API mrc_count mrc_yields_after_selection(const mrc_yields *yields, size_t cuts);

/** One line of the preselection's cut flow.
 *
 *  @param yields the counts
 *  @param cut    which cut of the preselection, from 0
 *  @return the events that pass it and all before it; zeros past the last cut */
MRC_API mrc_count mrc_yields_after_cut(const mrc_yields *yields, size_t cut);

/** The yield of a signal region.
 *
 *  @param yields the counts
 *  @param region which one, from 0
 *  @return the events that pass the preselection and the region's cuts; zeros past the last
 *          region */
MRC_API mrc_count mrc_yields_in_region(const mrc_yields *yields, size_t region);

/** How a significance is measured. */
typedef enum mrc_statistic {
    MRC_STATISTIC_SIMPLE = 0, /**< s / √(s + b). */
    MRC_STATISTIC_ASIMOV = 1  /**< Z_A, as mrc_significance_asimov() gives it. */
} mrc_statistic;

/** The expected significance of a signal over a background.
 *
 *  @param statistic  how it is measured
 *  @param signal     s, the expected signal events
 *  @param background b, the expected background events
 *  @param systematic the background's relative uncertainty, such as 0.05; only Z_A uses it
 *  @return the significance in standard deviations; NaN unless s ≥ 0 and b > 0 */
MRC_API double mrc_search_significance(mrc_statistic statistic, double signal, double background,
                                       double systematic);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
