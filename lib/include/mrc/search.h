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
 *  which may overlap. The manual's page on cuts has the form of the text that states them. Part of
 *  `libmrc-analysis`.
 *  @{ */

/** A preselection and its signal regions. Threads may share it. */
typedef struct mrc_regions mrc_regions;

/** The text of the paper's smuon search, its Table I. */
MRC_API const char *mrc_regions_of_paper(void);

/** A background of the paper's smuon search. Each begins at its own threshold, since the signal
 *  would escape any cut that was made in generating it.
 *
 *  @param index from 0: μμνν; the same with one or two taus that decay to muons; ττ; and Zh
 *  @return the process; the last for any greater index */
MRC_API mrc_process mrc_paper_background(size_t index);

/** Understands @p text, which errors call @p name. It returns regions to free with
 *  mrc_regions_free(), or NULL. @p error may be NULL. */
MRC_API mrc_regions *mrc_regions_parse(const char *text, const char *name, mrc_error *error);

/** Like mrc_regions_parse(), for the file at @p path. */
MRC_API mrc_regions *mrc_regions_read(const char *path, mrc_error *error);

/** Frees @p regions, which may be NULL. */
MRC_API void mrc_regions_free(mrc_regions *regions);

/** The selection that @p regions were written for: their choice of V, and jets if they need them.
 */
MRC_API mrc_selection mrc_regions_selection(const mrc_regions *regions);

/** The name of region number @p region, from 0; NULL past the last. */
MRC_API const char *mrc_regions_name(const mrc_regions *regions, size_t region);

/** The label of cut number @p cut of the preselection, from 0; NULL past the last. */
MRC_API const char *mrc_regions_cut_label(const mrc_regions *regions, size_t cut);

/** The `systematic` of some regions.
 *
 *  @param regions the regions
 *  @return the share by which they take the background to be uncertain */
MRC_API double mrc_regions_systematic(const mrc_regions *regions);

/** The counts of one search. */
typedef struct mrc_yields mrc_yields;

/** Empty counts for @p regions, which must outlive them; NULL if memory ran out. */
MRC_API mrc_yields *mrc_yields_new(const mrc_regions *regions);

/** Frees @p yields, which may be NULL. */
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

/** Superseded by mrc_yields_add(). Counts @p entry, which mrc_regions_selection() should have made,
 * selected or not, with @p weight in place of its own. It returns how many cuts of the preselection
 * it passed. An entry has no CSV columns, so if a cut names one, or has a mistyped name, the
 * weights become NaN; mrc_cut_parse() tells which name it is. */
MRC_API size_t mrc_yields_count(mrc_yields *yields, const mrc_entry *entry, double weight);

/** Counts every event of @p sample, with the regions' choice of V if the sample has the default
 *  one. Several samples add up, as backgrounds do, and must have one
 *  energy. The first sample's listener is warned of any slip in the regions, as of those that
 *  mrc_cut_warning() finds. If it fails, it returns false and leaves the counts as they were. @p
 * error may be NULL.
 */
MRC_API bool mrc_yields_count_sample(mrc_yields *yields, mrc_sample sample, mrc_error *error);

/** All the events that were counted. */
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

/** Those that passed the preselection up to and with @p cut; none past the last cut. */
MRC_API mrc_count mrc_yields_after_cut(const mrc_yields *yields, size_t cut);

/** Those in @p region; none past the last region. */
MRC_API mrc_count mrc_yields_in_region(const mrc_yields *yields, size_t region);

/** How a significance is measured. */
typedef enum mrc_statistic {
    MRC_STATISTIC_SIMPLE = 0, /**< s / √(s + b). */
    MRC_STATISTIC_ASIMOV = 1  /**< Z_A, as mrc_significance_asimov() gives it. */
} mrc_statistic;

/** The significance of @p signal events over @p background. For Z_A, the background is uncertain by
 *  the share @p systematic. NaN unless the signal is 0 or more and the background above 0. */
MRC_API double mrc_search_significance(mrc_statistic statistic, double signal, double background,
                                       double systematic);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
