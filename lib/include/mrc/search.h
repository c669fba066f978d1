/** @file
 *  Counting events in signal regions, and choosing cuts. */
#ifndef MRC_SEARCH_H
#define MRC_SEARCH_H

#include <mrc/sample.h>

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

/** The counts of one search. */
typedef struct mrc_yields mrc_yields;

/** Empty counts for @p regions, which must outlive them; NULL if memory ran out. */
MRC_API mrc_yields *mrc_yields_new(const mrc_regions *regions);

/** Frees @p yields, which may be NULL. */
MRC_API void mrc_yields_free(mrc_yields *yields);

/** Counts @p entry, which mrc_regions_selection() should have made, selected or not, with @p weight
 * in place of its own. It returns how many cuts of the preselection it passed. An entry has no CSV
 * columns, so if a cut names one, or has a mistyped name, the weights become NaN; mrc_cut_parse()
 * tells which name it is. */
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
